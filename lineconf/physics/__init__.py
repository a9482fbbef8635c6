"""Pure numpy in SI units, a file a topic. Leading array axes are stacks of designs."""

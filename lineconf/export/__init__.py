"""Results in the formats of other power system programs."""

"""From a case to frozen results with their steps, assumptions, warnings and checks."""

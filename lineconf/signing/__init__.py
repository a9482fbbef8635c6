"""Signing a memo, and proving later that it is what was signed."""

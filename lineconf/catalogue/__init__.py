"""Conductors and materials, as data."""

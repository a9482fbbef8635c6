"""Equations that can print themselves. No physics."""

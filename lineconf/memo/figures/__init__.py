"""The memo's figures, as SVG whose text stays text."""

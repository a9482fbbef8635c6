"""The layout, style and wording of the memo, and the starting cases."""

"""The outline as a workbook of live formulas."""

"""Internal: a whole ship as a workbook, and her tanks and loading conditions from tables."""

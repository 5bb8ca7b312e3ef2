"""Internal: results as words, JSON, tables and charts, for the terminal, the window and the report."""

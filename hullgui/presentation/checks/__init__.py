"""The class checks and where steel pays, as words, tables, charts and colours."""

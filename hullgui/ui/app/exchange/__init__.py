"""Internal: importing and exporting a section in the window."""

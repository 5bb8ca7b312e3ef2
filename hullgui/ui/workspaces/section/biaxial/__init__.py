"""The page for bending about both axes."""

"""The page for random accidents."""

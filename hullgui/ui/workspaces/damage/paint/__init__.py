"""The page on which damage is painted."""

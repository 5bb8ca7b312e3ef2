"""The page for the verdict."""

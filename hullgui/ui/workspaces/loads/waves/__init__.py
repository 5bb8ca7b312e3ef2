"""The page for the voyage and its wave loads."""

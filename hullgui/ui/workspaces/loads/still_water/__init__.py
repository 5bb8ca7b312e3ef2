"""The page for weights, flooding and still-water loads."""

"""The page for flooding, stability and still-water loads."""

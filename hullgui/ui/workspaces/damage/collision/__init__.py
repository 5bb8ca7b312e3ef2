"""The page for a collision from speed and mass."""

"""The page of the class checks."""

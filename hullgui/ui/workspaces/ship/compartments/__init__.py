"""The page on which the hull is divided into compartments and tanks."""

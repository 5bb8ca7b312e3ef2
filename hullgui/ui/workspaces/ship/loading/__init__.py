"""The page on which she is loaded, in named conditions."""

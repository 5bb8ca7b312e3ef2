"""The page for fabrication quality and for curves of the user's own."""

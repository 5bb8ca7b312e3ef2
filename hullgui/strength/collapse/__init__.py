"""Progressive collapse by Smith's method."""

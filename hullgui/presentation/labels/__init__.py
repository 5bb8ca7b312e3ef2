"""The labels of a midship drawing: what they say, and where they stand."""

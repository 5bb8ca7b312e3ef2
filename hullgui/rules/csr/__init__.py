"""The IACS Common Structural Rules."""

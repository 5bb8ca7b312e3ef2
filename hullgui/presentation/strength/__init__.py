"""A section's progressive collapse, as it is shown."""

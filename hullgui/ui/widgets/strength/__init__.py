"""The live view of the section's strength."""

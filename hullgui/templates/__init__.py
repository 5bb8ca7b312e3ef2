"""Internal: midship sections made from a few dimensions."""

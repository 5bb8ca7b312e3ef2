"""What lies on each face of a section's members. It depends on geometry alone, never on a thickness."""

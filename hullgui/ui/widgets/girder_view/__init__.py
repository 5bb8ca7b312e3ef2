"""The 3D view of a shell model."""

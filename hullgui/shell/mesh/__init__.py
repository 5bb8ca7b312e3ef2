"""Meshes plating and stiffeners for the shell solver: a cross-section of strips, drawn out along x."""

"""The page for shear and torsion."""

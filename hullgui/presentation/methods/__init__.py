"""Closed forms, biaxial bending, shear and torsion, as they are shown."""

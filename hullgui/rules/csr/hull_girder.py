"""The limits that the Common Structural Rules set for the hull girder. Stresses are for mild steel."""

SHORTEST_ULTIMATE_M = 150.0
"""The ultimate and the residual strength are checked from this length."""
BENDING_AT_SEA_MPA = (190.0, 140.0)
BENDING_IN_HARBOUR_MPA = (143.0, 105.0)
"""Amidships, and at her ends."""
SHEAR_AT_SEA_MPA = 120.0
SHEAR_IN_HARBOUR_MPA = 105.0
FULL_LOAD_WAVE_FACTOR = 1.3
"""On the sagging wave moment that a tanker meets in even full load."""
EMPTY_HOLD_DOUBLE_BOTTOM = 1.25
"""The double bottom's factor in hogging, for the empty holds of a ship in alternate loading."""

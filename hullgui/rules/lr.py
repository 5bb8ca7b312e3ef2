"""The damage that Lloyd's Register's naval rules assume, from Table 9 of Akpan et al. (2012)."""

GROUNDING_BREADTH_M = 5.0
GROUNDING_HEIGHT_M = 1.0
"""Or up to the inner bottom, if that is lower."""


def collision_penetration_m(breadth_m: float) -> float:
    """How deep a collision goes, at every level of the rules."""
    return breadth_m / 5

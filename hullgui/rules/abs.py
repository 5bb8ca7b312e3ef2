"""The damage that the ABS guide to residual strength (1995) assumes. Not checked against its text."""


def collision_height_m(depth_m: float) -> float:
    """How far a collision reaches down from the deck. It goes in to the inner skin."""
    return max(4.0, depth_m / 4)


def grounding_breadth_m(breadth_m: float) -> float:
    """How wide a grounding is. It leaves the inner bottom intact."""
    return max(4.0, breadth_m / 6)

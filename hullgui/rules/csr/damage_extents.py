"""The damage that the CSR's residual strength check assumes. Not checked against the rule text."""


def collision_extent(breadth_m: float, depth_m: float, is_double_sided: bool) -> tuple[float, float]:
    """The height down from the deck, and the penetration, in metres."""
    return (0.60 if is_double_sided else 0.75) * depth_m, breadth_m / 16


def grounding_extent(breadth_m: float, is_tanker: bool) -> tuple[float, float]:
    """The breadth and the height, in metres."""
    return 0.60 * breadth_m, min(breadth_m / (15 if is_tanker else 20), 2.0)

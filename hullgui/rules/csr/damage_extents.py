"""The damage that the CSR's residual strength check assumes. Not checked against the rule text."""

from hullgui.model.loads import RuleFactors


def collision_extent(
    breadth_m: float, depth_m: float, is_double_sided: bool, factors: RuleFactors
) -> tuple[float, float]:
    """The height down from the deck, and the penetration, in metres."""
    share = factors.collision_height_double_side if is_double_sided else factors.collision_height_single_side
    return share * depth_m, breadth_m / factors.collision_breadth_divisor


def grounding_extent(breadth_m: float, is_tanker: bool, factors: RuleFactors) -> tuple[float, float]:
    """The breadth and the height, in metres."""
    divisor = factors.grounding_divisor_tanker if is_tanker else factors.grounding_divisor_bulk_carrier
    return factors.grounding_breadth * breadth_m, min(breadth_m / divisor, factors.grounding_highest_m)

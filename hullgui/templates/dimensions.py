"""The dimensions that several templates share. Each default follows the dimensions before it."""

from __future__ import annotations

from collections.abc import Callable

from hullgui.templates.template import Dimension
from hullgui.templates.values import Values

Rule = Callable[[Values], float]


def share(ratio: float, key: str, least: float = 0.0, most: float = 1e9) -> Rule:
    """A default in proportion to another dimension, to the nearest tenth."""
    return lambda values: round(min(max(ratio * values[key], least), most), 1)


def particulars(
    lengths: tuple[float, float], length: float, breadth: float, depth: float, draught: float, block: float
) -> tuple[Dimension, ...]:
    """The main particulars, in the proportions of the ship given."""
    return (
        Dimension("length_m", "Length", "m", *lengths, length, "Rule length L. It sets the wave loads.", 1),
        Dimension(
            "breadth_m", "Breadth", "m", 4, 90, share(breadth / length, "length_m"), "Moulded breadth B."
        ),
        Dimension(
            "depth_m",
            "Depth",
            "m",
            2,
            45,
            share(depth / breadth, "breadth_m"),
            "Depth D to the deck at side.",
        ),
        Dimension("draught_m", "Draught", "m", 1, 35, share(draught / depth, "depth_m"), "Design draught T."),
        Dimension(
            "block_coefficient", "Block coefficient", "", 0.35, 1, block, "Displaced volume over L × B × T."
        ),
    )


def spacings(stiffeners: tuple[float, float], frames: tuple[float, float]) -> tuple[Dimension, ...]:
    """The dimensions for the spacing of stiffeners and of frames.

    Each default is a constant in mm, and so many mm for every metre of length.
    """

    def by_length(constant: float, per_metre: float) -> Rule:
        return lambda values: round(constant + per_metre * min(values["length_m"], 320), -1)

    return (
        stiffener_spacing(300, 1200, by_length(*stiffeners)),
        frame_spacing(600, 6500, by_length(*frames)),
    )


def stiffener_spacing(low: float, high: float, default: Rule) -> Dimension:
    """The dimension for the spacing of longitudinals, mm."""
    tooltip = "Between longitudinals. Each panel takes the nearest spacing that divides it evenly."
    return Dimension("stiffener_spacing_mm", "Stiffener spacing", "mm", low, high, default, tooltip, 0)


def frame_spacing(low: float, high: float, default: Rule) -> Dimension:
    """The dimension for the spacing of web frames, mm."""
    tooltip = "Between transverse web frames: the span of the longitudinals."
    return Dimension("frame_spacing_mm", "Frame spacing", "mm", low, high, default, tooltip, 0)


def bilge_radius(ratio: float) -> Dimension:
    """The dimension for the bilge radius, by default `ratio` of the depth."""
    tooltip = "Radius of the arc between bottom and side."
    return Dimension("bilge_radius_m", "Bilge radius", "m", 0.3, 12, share(ratio, "depth_m"), tooltip)


def double_bottom(ratio: float) -> Dimension:
    """The dimension for the double bottom's height, by default `ratio` of the depth."""
    tooltip = "Height of the inner bottom above the baseline."
    return Dimension("double_bottom_m", "Double bottom", "m", 0.6, 6, share(ratio, "depth_m", 0.8), tooltip)


def double_side(default: Rule) -> Dimension:
    """The dimension for the double side's width, m."""
    return Dimension(
        "double_side_m", "Double side", "m", 0.6, 8, default, "From the shell to the inner side."
    )


def hopper(width: Rule, height: Rule) -> tuple[Dimension, ...]:
    """The dimensions for the hopper's width and height, m."""
    return (
        Dimension(
            "hopper_width_m", "Hopper width", "m", 0.8, 20, width, "From the shell to the hopper's foot."
        ),
        Dimension("hopper_height_m", "Hopper height", "m", 1, 20, height, "From the baseline to its top."),
    )


def bulkheads(default: float | Rule) -> Dimension:
    """The dimension for the number of longitudinal bulkheads."""
    tooltip = "Longitudinal bulkheads in the cargo tanks: none, one on the centreline, or two."
    return Dimension("bulkheads", "Bulkheads", "", 0, 2, default, tooltip, 0)


CAMBER = Dimension(
    "camber_m", "Camber", "m", 0, 3, share(0.02, "breadth_m"), "Rise of the deck from side to centreline."
)

"""A frigate: rise of floor, a slack bilge, flared sides and several decks."""

from __future__ import annotations

import math
from itertools import pairwise

from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.templates import dimensions, parts
from hullgui.templates.members import TemplatePlate
from hullgui.templates.scantlings import Practice
from hullgui.templates.ship import check_proportions, ship_project
from hullgui.templates.template import Dimension, Template
from hullgui.templates.values import Values, require
from hullgui.templates.whole_ship import ship_types

_RISE_OF_FLOOR_DEG = 8.0
_FLARE_DEG = 6.0
_RISE = math.tan(math.radians(_RISE_OF_FLOOR_DEG))
_FLARE = math.tan(math.radians(_FLARE_DEG))
_LEAST_DECK_HEIGHT_M = 1.8


def _side_point(values: Values, z: float) -> Vector:
    return (values["breadth_m"] / 2 - (values["depth_m"] - z) * _FLARE, z)


def _bilge(values: Values) -> TemplatePlate:
    """The arc that touches both the floor and the side."""
    chine_y = _side_point(values, 0.0)[0] / (1 - _RISE * _FLARE)
    chine = (chine_y, chine_y * _RISE)
    turn = 90 - _FLARE_DEG - _RISE_OF_FLOOR_DEG
    reach_per_radius = math.tan(math.radians(turn / 2))
    room = min(0.6 * chine_y, 0.55 * values["depth_m"] - chine[1])
    require(values, "bilge_radius_m", "for this breadth and depth", most=room / reach_per_radius)
    reach = values["bilge_radius_m"] * reach_per_radius
    start, end = parts.along(chine, _RISE_OF_FLOOR_DEG, -reach), parts.along(chine, 90 - _FLARE_DEG, reach)
    return TemplatePlate("bilge", start, end, "bottom", "left", turn, bottom_share=0.85)


def _bottom(values: Values, bilge: TemplatePlate) -> list[TemplatePlate]:
    """The floor, and a double bottom over its middle."""
    edge = round(0.7 * bilge.start[0], 2)
    foot, height = (edge, edge * _RISE), values["double_bottom_m"]
    require(values, "double_bottom_m", "to clear the rise of floor", least=foot[1] + parts.CLEARANCE_M)
    require(values, "double_bottom_m", "for this depth", most=0.3 * values["depth_m"])
    return [
        TemplatePlate("keel", (0.0, 0.0), foot, "keel", "left", bottom_share=1),
        TemplatePlate("bottom", foot, bilge.start, "bottom", "left", bottom_share=1),
        bilge,
        TemplatePlate("centre girder", (0.0, 0.0), (0.0, height), "girder", "right"),
        TemplatePlate("side girder", foot, (edge, height), "girder", "left"),
        TemplatePlate("inner bottom", (0.0, height), (edge, height), "inner bottom", "right"),
    ]


def _design(values: Values) -> Project:
    check_proportions(values)
    depth, bilge = values["depth_m"], _bilge(values)
    members = _bottom(values, bilge)
    require(values, "deck_height_m", "to stay above the bilge", most=depth - bilge.end[1] - parts.CLEARANCE_M)
    below = (depth - bilge.end[1] - parts.CLEARANCE_M + 0.01) // values["deck_height_m"]
    levels = [round(depth - values["deck_height_m"] * index, 2) for index in range(int(below), 0, -1)]
    knots = [bilge.end, *(_side_point(values, z) for z in [*levels, depth])]
    members += [
        TemplatePlate(
            f"side {index + 1}", low, high, "side", "left", deck_share=0.9 if high == knots[-1] else 0
        )
        for index, (low, high) in enumerate(pairwise(knots))
    ]
    members += parts.deck(values, [0.0, parts.crown(values), values["breadth_m"] / 2])
    members += [
        TemplatePlate(f"no. {number} deck", (0.0, z), _side_point(values, z), "inner deck", "right")
        for number, z in enumerate(reversed(levels), start=2)
    ]
    return ship_project(values, members, Practice("DH36", "DH36", "AH32", naval=True))


FRIGATE = Template(
    "Frigate",
    "A slender hull of thin plating on closely spaced tees, with flared sides and several decks.",
    (
        *dimensions.particulars((60, 200), 120, 15, 9.4, 4.5, 0.5),
        dimensions.double_bottom(0.14),
        dimensions.bilge_radius(0.34),
        Dimension(
            "deck_height_m",
            "Deck height",
            "m",
            _LEAST_DECK_HEIGHT_M,
            4,
            dimensions.share(0.28, "depth_m", most=2.8),
            "Between decks. As many are fitted as stand above the bilge.",
        ),
        dimensions.CAMBER,
        *dimensions.spacings((380, 1.4), (900, 7.5)),
    ),
    _design,
    ship_types.WARSHIP,
)

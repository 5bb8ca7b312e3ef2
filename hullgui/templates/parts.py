"""Parts of the port half that several ship types share. The shell is walked from the keel outward and up."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from hullgui.model.geometry import Vector
from hullgui.templates.members import Group, TemplatePlate
from hullgui.templates.values import Values, require

CLEARANCE_M = 0.3
"""The least distance between two junctions."""


def divided(low: float, high: float, step: float) -> list[float]:
    """Divide a stretch into equal parts.

    From `low` to `high` in equal parts of about `step`, to the centimetre.
    """
    parts = max(1, round((high - low) / step))
    return [low, *(round(low + (high - low) * part / parts, 2) for part in range(1, parts)), high]


def numbered(name: str, index: int, count: int) -> str:
    """The name of one of `count` like members, numbered from 1 if there are several."""
    return name if count == 1 else f"{name} {index + 1}"


def bottom_shell(values: Values) -> list[TemplatePlate]:
    """The flat of bottom and the bilge."""
    half, radius = values["breadth_m"] / 2, values["bilge_radius_m"]
    require(values, "bilge_radius_m", "to leave a flat side", most=0.4 * values["depth_m"])
    require(values, "bilge_radius_m", "to leave a flat bottom", most=0.4 * half)
    turn = (half - radius, 0.0)
    # A tight bilge is steadied by its own curvature.
    stiffened = radius > 3.5 * values["stiffener_spacing_mm"] / 1000
    return [
        TemplatePlate("bottom", (0.0, 0.0), turn, "bottom", "left", bottom_share=1),
        TemplatePlate(
            "bilge", turn, (half, radius), "bottom", "left" if stiffened else None, 90, bottom_share=1
        ),
    ]


def wall(
    name: str, y: float, levels: Sequence[float], group: Group, side: Literal["left", "right"], top: float
) -> list[TemplatePlate]:
    """Vertical strakes between `levels`. The highest has the share `top` of the deck's thickness."""
    count = len(levels) - 1
    return [
        TemplatePlate(
            numbered(name, index, count),
            (y, low),
            (y, high),
            group,
            side,
            deck_share=top if index == count - 1 else 0.0,
        )
        for index, (low, high) in enumerate(pairwise(levels))
    ]


def deck_point(values: Values, y: float) -> Vector:
    """The point of the cambered deck at a place across the ship.

    The deck rises straight from the side to a flat crown.
    """
    half = values["breadth_m"] / 2
    rise = min((half - y) / (half - crown(values)), 1.0)
    return (y, values["depth_m"] + values["camber_m"] * rise)


def crown(values: Values) -> float:
    """How far out the flat middle of the deck reaches."""
    return round(0.1 * values["breadth_m"], 2)


def deck(values: Values, stations: Sequence[float]) -> list[TemplatePlate]:
    """The cambered deck between `stations` across the ship, where other plates meet it."""
    require(values, "camber_m", "for this breadth", most=0.06 * values["breadth_m"])
    count = len(stations) - 1
    return [
        TemplatePlate(
            numbered("deck", index, count),
            deck_point(values, inner),
            deck_point(values, outer),
            "deck",
            "right",
            deck_share=1,
        )
        for index, (inner, outer) in enumerate(pairwise(stations))
    ]


def double_bottom(values: Values, reach: float, girders: Sequence[float]) -> list[TemplatePlate]:
    """The inner bottom out to y = `reach`, on girders of which the first is on the centreline."""
    height = values["double_bottom_m"]
    require(values, "double_bottom_m", "for this depth", most=0.3 * values["depth_m"])
    names = ["centre girder", *(f"girder {index}" for index in range(1, len(girders)))]
    return [
        TemplatePlate(
            "inner bottom", (0.0, height), (reach, height), "inner bottom", "right", bottom_share=0.85
        ),
        *(
            TemplatePlate(name, (y, 0.0), (y, height), "girder", "right")
            for name, y in zip(names, girders, strict=True)
        ),
    ]


def hopper(values: Values, inset: float) -> TemplatePlate:
    """The slope from the inner bottom's edge up to `inset` from the side shell."""
    half, radius, height = values["breadth_m"] / 2, values["bilge_radius_m"], values["double_bottom_m"]
    require(values, "hopper_width_m", "to clear the bilge", least=radius + CLEARANCE_M)
    require(values, "hopper_width_m", "to reach inside the double side", least=inset + CLEARANCE_M)
    require(values, "hopper_width_m", "to leave an inner bottom", most=0.55 * half)
    require(values, "hopper_height_m", "to clear the bilge", least=radius + CLEARANCE_M)
    require(values, "hopper_height_m", "to rise above the inner bottom", least=height + CLEARANCE_M)
    require(values, "hopper_height_m", "for this depth", most=0.5 * values["depth_m"])
    foot, top = (half - values["hopper_width_m"], height), (half - inset, values["hopper_height_m"])
    return TemplatePlate("hopper", foot, top, "inner bottom", "right")


def stringers(values: Values, levels: Sequence[float]) -> list[TemplatePlate]:
    """Platforms across the double side."""
    half = values["breadth_m"] / 2
    inner = half - values["double_side_m"]
    return [
        TemplatePlate(numbered("stringer", index, len(levels)), (inner, z), (half, z), "girder", "right")
        for index, z in enumerate(levels)
    ]


def along(start: Vector, angle_deg: float, distance: float) -> Vector:
    """The point at `distance` from `start`, at an angle from the y axis toward z."""
    angle = math.radians(angle_deg)
    return (start[0] + distance * math.cos(angle), start[1] + distance * math.sin(angle))

"""Single-hull and double-hull tankers."""

from __future__ import annotations

from hullgui.model.project import Project
from hullgui.templates import dimensions, parts
from hullgui.templates.dimensions import share
from hullgui.templates.members import TemplatePlate
from hullgui.templates.scantlings import Practice
from hullgui.templates.ship import check_proportions, ship_project
from hullgui.templates.template import Template
from hullgui.templates.values import Values, require
from hullgui.templates.whole_ship import ship_types


def _bulkhead_y(values: Values) -> float | None:
    return (None, 0.0, round(0.2 * values["breadth_m"], 2))[int(values["bulkheads"])]


def _strake_levels(values: Values, low: float, high: float) -> list[float]:
    """Where the thickness of a deep wall steps down, with a narrower strake along the top."""
    depth = values["depth_m"]
    return [*parts.divided(low, round(high - 0.15 * depth, 2), max(0.28 * depth, 3.0)), high]


def _deck_and_bulkhead(values: Values, foot: float, stations: list[float]) -> list[TemplatePlate]:
    y = _bulkhead_y(values)
    deck = parts.deck(values, sorted({0.0, parts.crown(values), y or 0.0, *stations}))
    if y is None:
        return deck
    levels = _strake_levels(values, foot, parts.deck_point(values, y)[1])
    return deck + parts.wall("bulkhead", y, levels, "bulkhead", "right", top=0.75)


def _single_hull(values: Values) -> Project:
    check_proportions(values)
    half, depth = values["breadth_m"] / 2, values["depth_m"]
    members = parts.bottom_shell(values)
    levels = _strake_levels(values, values["bilge_radius_m"], depth)
    members += parts.wall("side", half, levels, "side", "left", top=1)
    members += _deck_and_bulkhead(values, 0.0, [half])
    if values["bulkheads"] != 1:
        crown = parts.deck_point(values, 0.0)
        low, high = round(0.12 * depth, 2), round(crown[1] - 0.1 * depth, 2)
        # Without its face plate, a girder's free edge would buckle under the hull girder's stress.
        face = round(0.008 * depth + 0.05, 2)
        members += [
            TemplatePlate("centre girder", (0.0, 0.0), (0.0, low), "girder", "right"),
            TemplatePlate("deck girder", (0.0, high), crown, "girder", "right"),
            TemplatePlate("centre girder face", (0.0, low), (face, low), "girder", None),
            TemplatePlate("deck girder face", (0.0, high), (face, high), "girder", None),
        ]
    return ship_project(values, members, Practice())


def _double_hull(values: Values) -> Project:
    check_proportions(values)
    half, depth = values["breadth_m"] / 2, values["depth_m"]
    require(values, "double_side_m", "to leave room for cargo", most=0.35 * half)
    inner = half - values["double_side_m"]
    members = parts.bottom_shell(values)
    hopper = parts.hopper(values, values["double_side_m"])
    foot = hopper.start[0]
    platforms = parts.divided(hopper.end[1], depth, max(0.25 * depth, 3.0))[:-1]
    sheer = round(depth - min(0.12 * depth, (depth - platforms[-1]) / 2), 2)
    members += parts.wall(
        "side", half, [values["bilge_radius_m"], *platforms, sheer, depth], "side", "left", 1
    )
    members += _deck_and_bulkhead(values, values["double_bottom_m"], [inner, half])
    # The girder between centre and hopper stands under the bulkhead, where there is one.
    middle = _bulkhead_y(values) or round(foot / 2, 2)
    if values["bulkheads"] == 2:
        room = half - middle - parts.CLEARANCE_M
        require(values, "hopper_width_m", "to stay outside the bulkheads", most=room)
    members += [*parts.double_bottom(values, foot, [0.0, middle, foot]), hopper]
    levels = [*platforms, sheer, parts.deck_point(values, inner)[1]]
    members += parts.wall("inner side", inner, levels, "bulkhead", "right", top=0.75)
    return ship_project(values, members + parts.stringers(values, platforms), Practice())


SINGLE_HULL_TANKER = Template(
    "Single-hull tanker",
    "One skin, with longitudinal bulkheads between the centre and wing tanks.",
    (
        *dimensions.particulars((60, 420), 315, 54, 28, 21, 0.83),
        dimensions.bulkheads(2),
        dimensions.bilge_radius(0.1),
        dimensions.CAMBER,
        *dimensions.spacings((480, 1.5), (2000, 9)),
    ),
    _single_hull,
    ship_types.SINGLE_HULL,
)

DOUBLE_HULL_TANKER = Template(
    "Double-hull tanker",
    "Cargo tanks inside a double bottom, hoppers and double sides.",
    (
        *dimensions.particulars((60, 420), 234, 42, 20, 14, 0.83),
        dimensions.bulkheads(lambda values: 1 if values["breadth_m"] < 52 else 2),
        dimensions.double_bottom(0.115),
        dimensions.double_side(share(0.05, "breadth_m", least=0.8)),
        dimensions.bilge_radius(0.11),
        *dimensions.hopper(
            lambda values: (
                max(values["double_side_m"], values["bilge_radius_m"]) + 0.06 * values["breadth_m"]
            ),
            lambda values: (
                max(values["double_bottom_m"], values["bilge_radius_m"]) + 0.15 * values["depth_m"]
            ),
        ),
        dimensions.CAMBER,
        *dimensions.spacings((470, 1.5), (1900, 9)),
    ),
    _double_hull,
    ship_types.TANKER,
)

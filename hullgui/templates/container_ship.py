"""A container ship."""

from __future__ import annotations

from dataclasses import replace

from hullgui.model.project import Project
from hullgui.templates import dimensions, parts
from hullgui.templates.dimensions import share
from hullgui.templates.members import TemplatePlate
from hullgui.templates.scantlings import Practice
from hullgui.templates.ship import check_proportions, ship_project
from hullgui.templates.template import Dimension, Template
from hullgui.templates.values import Values, require
from hullgui.templates.whole_ship import ship_types


def _design(values: Values) -> Project:
    check_proportions(values)
    half, depth, radius = values["breadth_m"] / 2, values["depth_m"], values["bilge_radius_m"]
    require(values, "double_side_m", "to leave room for cargo", most=0.35 * half)
    require(values, "coaming_height_m", "for this depth", most=0.2 * depth)
    members = parts.bottom_shell(values)
    # The hold steps up over the turn of the bilge.
    inner, tank_top = half - values["double_side_m"], values["double_bottom_m"]
    step_y = round(min(inner - 0.12 * half, half - radius - 2 * parts.CLEARANCE_M), 2)
    step_z = round(max(tank_top + 0.11 * depth, radius + 2 * parts.CLEARANCE_M), 2)
    girders = parts.divided(0.0, step_y, 5 * values["stiffener_spacing_mm"] / 1000)
    members += parts.double_bottom(values, step_y, girders)
    members += [
        TemplatePlate("step side", (step_y, tank_top), (step_y, step_z), "inner bottom", "right"),
        TemplatePlate("step top", (step_y, step_z), (half, step_z), "inner bottom", "right"),
    ]
    platforms = parts.divided(step_z, round(0.84 * depth, 2), max(0.22 * depth, 2.5))
    members += parts.wall("side", half, [radius, *platforms, depth], "side", "left", top=0.85)
    members += parts.wall("inner side", inner, [*platforms, depth], "bulkhead", "right", top=0.85)
    *lower, passage = parts.stringers(values, platforms[1:])
    members += [*lower, replace(passage, name="second deck", deck_share=0.25)]
    return ship_project(
        values, members + _deck_and_coaming(values, inner), Practice("EH40", inner_steel="AH32")
    )


def _deck_and_coaming(values: Values, inner: float) -> list[TemplatePlate]:
    half, depth = values["breadth_m"] / 2, values["depth_m"]
    top = depth + values["coaming_height_m"]
    lip = round(inner + 0.4 * values["double_side_m"], 2)
    return [
        TemplatePlate("deck", (inner, depth), (half, depth), "deck", "right", deck_share=1),
        TemplatePlate("coaming", (inner, depth), (inner, top), "deck", "right", deck_share=1),
        TemplatePlate("coaming top", (inner, top), (lip, top), "deck", None, deck_share=1),
    ]


CONTAINER_SHIP = Template(
    "Container ship",
    "A wide open hold, with thick high-strength steel in the narrow deck and the hatch coaming.",
    (
        *dimensions.particulars((80, 420), 285, 40, 24.2, 14, 0.65),
        dimensions.double_bottom(0.083),
        dimensions.double_side(share(0.055, "breadth_m", least=1.0, most=2.6)),
        dimensions.bilge_radius(0.17),
        Dimension(
            "coaming_height_m",
            "Coaming height",
            "m",
            0.4,
            4,
            share(0.075, "depth_m", most=2.2),
            "Of the continuous hatch coaming, above the deck.",
        ),
        *dimensions.spacings((470, 1.35), (2000, 4.2)),
    ),
    _design,
    ship_types.BOXSHIP,
)

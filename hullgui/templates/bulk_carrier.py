"""A single-side bulk carrier."""

from __future__ import annotations

import math
from dataclasses import replace

from hullgui.model.project import Project
from hullgui.templates import dimensions, parts
from hullgui.templates.members import TemplatePlate
from hullgui.templates.scantlings import Practice
from hullgui.templates.ship import check_proportions, ship_project
from hullgui.templates.template import Dimension, Template
from hullgui.templates.values import Values, require
from hullgui.templates.whole_ship import ship_types

# Steeper than the angle of repose, so that the cargo trims itself.
_TOPSIDE_SLOPE = math.tan(math.radians(30))


def _design(values: Values) -> Project:
    check_proportions(values)
    breadth, depth = values["breadth_m"], values["depth_m"]
    require(values, "hatch_width_m", "for this breadth", least=0.25 * breadth, most=0.75 * breadth)
    half, edge = breadth / 2, values["hatch_width_m"] / 2
    bottom, bilge = parts.bottom_shell(values)
    hopper = parts.hopper(values, 0.0)
    foot = hopper.start[0]
    girders = parts.divided(0.0, foot, 4.5 * values["stiffener_spacing_mm"] / 1000)
    # Floors stand between the web frames, so that the double bottom's longitudinals span half as far.
    floors = max(values["frame_spacing_mm"] / 2, values["stiffener_spacing_mm"])
    flat = [replace(bottom, end=(foot, 0.0)), *parts.double_bottom(values, foot, girders)]

    hatch_side = parts.deck_point(values, edge)
    knuckle = (edge, round(hatch_side[1] - max(0.04 * depth, parts.CLEARANCE_M), 2))
    shoulder = (half, round(knuckle[1] - _TOPSIDE_SLOPE * (half - edge), 2))
    require(values, "hopper_height_m", "to stay below the topside tank", most=shoulder[1] - parts.CLEARANCE_M)
    sheer = round((shoulder[1] + depth) / 2, 2)
    frames = values["stiffener_spacing_mm"]
    members = [
        *(replace(member, frame_spacing_mm=floors) for member in flat),
        replace(bottom, name="wing bottom", start=(foot, 0.0)),
        bilge,
        hopper,
        TemplatePlate("hopper side", bilge.end, hopper.end, "side", "left"),
        TemplatePlate(
            "hold side", hopper.end, shoulder, "side", None, frame_spacing_mm=frames, transverse=True
        ),
        *parts.wall("topside shell", half, [shoulder[1], sheer, depth], "side", "left", top=0.9),
        *parts.deck(values, [edge, half]),
        TemplatePlate("hatch side girder", knuckle, hatch_side, "bulkhead", None, deck_share=0.9),
        TemplatePlate("topside slope", knuckle, shoulder, "bulkhead", "left", deck_share=0.55),
    ]
    return ship_project(values, members, Practice("DH36", inner_steel="AH32"))


BULK_CARRIER = Template(
    "Bulk carrier",
    "An open hold between hopper and topside tanks, with a transversely framed single side.",
    (
        *dimensions.particulars((80, 360), 280, 45, 24.7, 18, 0.85),
        dimensions.double_bottom(0.1),
        dimensions.bilge_radius(0.1),
        *dimensions.hopper(
            lambda values: values["bilge_radius_m"] + 0.09 * values["breadth_m"],
            lambda values: (
                max(values["double_bottom_m"], values["bilge_radius_m"]) + 0.24 * values["depth_m"]
            ),
        ),
        Dimension(
            "hatch_width_m",
            "Hatch width",
            "m",
            2,
            60,
            dimensions.share(0.46, "breadth_m"),
            "The whole width of the opening. The deck between hatches carries no hull girder load.",
        ),
        dimensions.CAMBER,
        *dimensions.spacings((470, 1.4), (2000, 9)),
    ),
    _design,
    ship_types.BULKER,
)

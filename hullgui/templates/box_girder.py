"""A rectangular box with flat-bar stiffeners."""

from __future__ import annotations

from hullgui.model.catalogue import STEELS
from hullgui.model.profiles import FlatBar
from hullgui.model.project import Project
from hullgui.model.section import Section
from hullgui.templates import dimensions
from hullgui.templates.dimensions import share
from hullgui.templates.members import TemplatePlate, bays, plate_of
from hullgui.templates.template import Dimension, Template
from hullgui.templates.values import Values, require

_STEEL = "AH32"
_MOST_STIFFENERS_IN_A_WALL = 200


def _design(values: Values) -> Project:
    breadth, depth, spacing = values["breadth_m"], values["depth_m"], values["stiffener_spacing_mm"]
    shorter_mm, longer_mm = 1000 * min(breadth, depth), 1000 * max(breadth, depth)
    require(
        values, "stiffener_spacing_mm", "in a box this large", least=longer_mm / _MOST_STIFFENERS_IN_A_WALL
    )
    require(values, "stiffener_height_mm", "to fit inside the box", most=0.45 * shorter_mm)
    for key in ("flange_thickness_mm", "web_thickness_mm", "stiffener_thickness_mm"):
        require(values, key, "to be thin beside the panels", most=min(spacing, shorter_mm) / 5)
    require(values, "frame_spacing_mm", "with these stiffeners", least=spacing)
    half = breadth / 2
    members = [
        TemplatePlate("bottom", (0.0, 0.0), (half, 0.0), "bottom", "left"),
        TemplatePlate("side", (half, 0.0), (half, depth), "side", "left"),
        TemplatePlate("deck", (0.0, depth), (half, depth), "deck", "right"),
    ]
    bar = FlatBar(
        web_height_mm=values["stiffener_height_mm"], web_thickness_mm=values["stiffener_thickness_mm"]
    )
    thicknesses = (values[f"{part}_thickness_mm"] for part in ("flange", "web", "flange"))
    plates = tuple(
        plate_of(member, bays(member, members, spacing), thickness, _STEEL, bar)
        for member, thickness in zip(members, thicknesses, strict=True)
    )
    return Project(
        materials={_STEEL: STEELS[_STEEL]},
        profiles={bar.label(): bar},
        section=Section(mirror=True, frame_spacing_mm=values["frame_spacing_mm"], plates=plates),
    )


def _spacing(values: Values) -> float:
    sides = (1000 * values["breadth_m"], 1000 * values["depth_m"])
    return max(min(min(sides) / 4, 700), max(sides) / 100)


def _thickness(part: str, label: str, default: dimensions.Rule, tooltip: str) -> Dimension:
    return Dimension(f"{part}_thickness_mm", label, "mm", 1, 100, default, tooltip, 1)


BOX_GIRDER = Template(
    "Box girder",
    "A stiffened rectangular box, from a laboratory model to a pontoon.",
    (
        Dimension("breadth_m", "Breadth", "m", 0.3, 80, 10, "Between the middles of the two sides."),
        Dimension("depth_m", "Depth", "m", 0.2, 40, share(0.5, "breadth_m"), "From bottom to deck."),
        dimensions.stiffener_spacing(40, 2000, _spacing),
        dimensions.frame_spacing(100, 10_000, share(3.5, "stiffener_spacing_mm")),
        _thickness("flange", "Flange thickness", share(0.02, "stiffener_spacing_mm"), "Of deck and bottom."),
        _thickness("web", "Side thickness", share(6 / 7, "flange_thickness_mm"), "Of both sides."),
        Dimension(
            "stiffener_height_mm",
            "Stiffener height",
            "mm",
            10,
            1000,
            share(2 / 7, "stiffener_spacing_mm"),
            "Of the flat bars on all four walls.",
            0,
        ),
        _thickness(
            "stiffener", "Stiffener thickness", share(0.075, "stiffener_height_mm"), "Of the flat bars."
        ),
    ),
    _design,
)

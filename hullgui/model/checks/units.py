"""Dimensions that look as if they were given in the wrong unit."""

from __future__ import annotations

from collections.abc import Iterator

from hullgui.model.checks.problem import Problem
from hullgui.model.project import Ship, Structure, plate_place

LARGEST_SECTION_M = 150.0
"""The widest ships afloat are about 125 m."""
IMPOSSIBLE_SECTION_M = 500.0
THINNEST_MM = 0.5
FOIL_MM = 0.1
THICKEST_MM = 300.0
SHORTEST_SPAN_MM = 30.0
LOWEST_PROFILE_MM = 3.0
YIELD_STRAINS = (0.0004, 0.02)
"""Of any structural metal. A yield stress in ksi or kgf/mm² falls below."""
BREADTH_RATIOS = (0.9, 1.1)
DEPTH_RATIOS = (0.85, 1.7)
"""Coamings, trunks and superstructures rise above the moulded depth."""


def wrong_size(size: float) -> Iterator[Problem]:
    if size > LARGEST_SECTION_M:
        cause = f"the section is {size:g} m across; coordinates are in metres, not millimetres or centimetres"
        yield Problem("error" if size > IMPOSSIBLE_SECTION_M else "warning", cause, "section.plates")


def wrong_plate_units(structure: Structure) -> Iterator[Problem]:
    section = structure.section
    if section.frame_spacing_mm < SHORTEST_SPAN_MM:
        yield Problem("warning", _short_span(section.frame_spacing_mm), "section.frame_spacing_mm")
    for index, plate in enumerate(section.plates):
        thickness, causes = plate.thickness_mm, []
        if thickness < THINNEST_MM:
            causes.append(f"is {thickness:g} mm thick; thickness is in millimetres, not metres")
        elif thickness > THICKEST_MM:
            causes.append(f"is {thickness:g} mm thick, more than any hull plating")
        if plate.frame_spacing_mm and plate.frame_spacing_mm < SHORTEST_SPAN_MM:
            causes.append(_short_span(plate.frame_spacing_mm))
        for cause in causes:
            place, middle = plate_place(index, plate), plate.line.point(plate.line.length / 2)
            yield Problem("error" if thickness < FOIL_MM else "warning", cause, place, (index,), middle)


def wrong_steel_and_profile_units(structure: Structure) -> Iterator[Problem]:
    """Only the profiles and steels that are used."""
    section = structure.section
    rows = [row for plate in section.plates for row in plate.stiffeners if row.count]
    for name in dict.fromkeys(row.profile for row in rows):
        bar = structure.profiles[name].scantling()
        if bar.web_height < LOWEST_PROFILE_MM or bar.web_thickness < THINNEST_MM:
            cause = f"has a web of {bar.web_height:g} by {bar.web_thickness:g} mm; sizes are in millimetres"
            yield Problem("warning", cause, f"profiles.{name}")
    steels = [m.material for m in section.plates] + [m.material for m in rows]
    for name in dict.fromkeys(steels + [lump.material for lump in section.lumped_corners]):
        stress, modulus = structure.materials[name].yield_MPa, structure.materials[name].youngs_modulus_MPa
        if not YIELD_STRAINS[0] <= stress / modulus <= YIELD_STRAINS[1]:
            cause = f"no hull metal has a yield of {stress:g} and a modulus of {modulus:g}; both are in MPa"
            yield Problem("warning", cause, f"materials.{name}")


def against_particulars(ship: Ship, breadth: float, height: float, mirror: bool) -> Iterator[Problem]:
    """`breadth` and `height` are those of the plating, in metres."""
    if ship.breadth_m and not BREADTH_RATIOS[0] <= breadth / ship.breadth_m <= BREADTH_RATIOS[1]:
        is_half = not mirror and abs(2 * breadth / ship.breadth_m - 1) < 0.1
        cause = f"is {ship.breadth_m:g} m, but the section is {breadth:.4g} m wide"
        yield Problem("warning", cause + ("; should it be mirrored?" if is_half else ""), "ship.breadth_m")
    if ship.depth_m and not DEPTH_RATIOS[0] <= height / ship.depth_m <= DEPTH_RATIOS[1]:
        yield Problem(
            "warning", f"is {ship.depth_m:g} m, but the section is {height:.4g} m high", "ship.depth_m"
        )
    if ship.depth_m and ship.draught_m and ship.draught_m > ship.depth_m:
        cause = f"is {ship.draught_m:g} m, more than the depth of {ship.depth_m:g} m"
        yield Problem("warning", cause, "ship.draught_m")


def _short_span(spacing_mm: float) -> str:
    return f"frames are {spacing_mm:g} mm apart; frame spacing is in millimetres, not metres"

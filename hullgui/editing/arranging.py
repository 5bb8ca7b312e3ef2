"""Moving, deleting, copying and mirroring whatever is selected."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from hullgui.editing.corners import set_corners
from hullgui.editing.members import (
    TOLERANCE_MM,
    folded_to_port,
    opening,
    row_starting_at,
    section_of,
    shifted,
    touch_distance_m,
    with_plates,
    with_section,
    without,
)
from hullgui.editing.plating import add_plates
from hullgui.editing.reshaping import move_ends, move_junction
from hullgui.editing.selection import Edit, Selection
from hullgui.editing.stiffening import change_stiffeners
from hullgui.editing.symmetry import corner_images, image_of
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import on_centreline
from hullgui.model.names import free_name
from hullgui.model.placement import on_line
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, Plate, Section, StiffenerRow
from hullgui.runtime.errors import InputError

Entry = TypeVar("Entry")


def move(project: Project, selection: Selection, by: Vector) -> Edit:
    """Move the selection by (dy, dz) in metres.

    Plates take what is joined to them along. Stiffeners and openings slide on plates that stay.
    """
    section = section_of(project)
    sliding = Selection(stiffeners=frozenset(k for k in selection.stiffeners if k[0] not in selection.plates))
    project, slid = change_stiffeners(project, sliding, lambda i, row: _slid(section.plates[i], row, by))
    for index, number in selection.openings:
        if index not in selection.plates:
            project = _slide_opening(project, index, number, by)
    ends = {index: (section.plates[index].start_m, section.plates[index].end_m) for index in selection.plates}
    project = move_ends(project, {(i, n): shifted(pair[n], by) for i, pair in ends.items() for n in (0, 1)})
    lumps = [
        lump.replace(at_m=folded_to_port(shifted(lump.at_m, by), section.mirror))
        if index in selection.lumps
        else lump
        for index, lump in enumerate(section.lumped_corners)
    ]
    project = with_section(project, lumped_corners=lumps)
    if selection != Selection(junctions=selection.junctions):
        return Edit(project, replace(selection - sliding, junctions=frozenset()) | slid)
    moved = Selection()
    # The leading junction goes first, so that none lands on one that has yet to move.
    for point in sorted(selection.junctions, key=lambda point: -point[0] * by[0] - point[1] * by[1]):
        project, junction = move_junction(project, point, shifted(point, by))
        moved |= junction
    return Edit(project, moved)


def delete(project: Project, selection: Selection) -> Edit:
    """Remove the selected members. Deleting a junction removes its hard corner."""
    if selection.junctions:
        project = set_corners(project, selection.junctions, hard=False)
    section = section_of(change_stiffeners(project, selection, lambda *_: None).project)
    plates = list(section.plates)
    for index in {plate for plate, _ in selection.openings}:
        gone = {number for plate, number in selection.openings if plate == index}
        plates[index] = plates[index].replace(openings=without(plates[index].openings, gone))
    left, removed = without(plates, selection.plates), [plates[index] for index in selection.plates]
    corners = [c for c in section.hard_corners if not _lies_on(c, removed) or _lies_on(c, left)]
    lumps = without(section.lumped_corners, selection.lumps)
    return Edit(with_section(project, plates=left, hard_corners=corners, lumped_corners=lumps))


def extract(project: Project, selection: Selection) -> Project:
    """The selected plates and lumped corners as a project of their own, with all that they name."""
    section = section_of(project)
    plates = [section.plates[index] for index in sorted(selection.plates)]
    lumps = [section.lumped_corners[index] for index in sorted(selection.lumps)]
    if not plates and not lumps:
        raise InputError("select plates or lumped corners first; stiffeners go with their plates")
    rows = [row for plate in plates for row in plate.stiffeners]
    steels = {m.material for m in plates} | {m.material for m in rows} | {m.material for m in lumps}
    curves = {plate.curve for plate in plates} | {row.curve for row in rows}
    return Project.checked(
        materials={name: steel for name, steel in project.materials.items() if name in steels},
        profiles={row.profile: project.profiles[row.profile] for row in rows},
        curves={name: curve for name, curve in project.curves.items() if name in curves},
        section=Section.checked(
            frame_spacing_mm=section.frame_spacing_mm,
            plates=plates,
            lumped_corners=lumps,
            hard_corners=[corner for corner in section.hard_corners if _lies_on(corner, plates)],
        ),
    )


def paste(project: Project, piece: Project, by: Vector) -> Edit:
    """Add the members of `piece`, shifted. A name that means something else here gets a number."""
    materials, steel = _merged(project.materials, piece.materials)
    profiles, profile = _merged(project.profiles, piece.profiles)
    curves, curve = _merged(project.curves, piece.curves)
    source, section = section_of(piece), section_of(project)

    def names(member: Plate | StiffenerRow) -> dict[str, str | None]:
        return {"material": steel[member.material], "curve": member.curve and curve[member.curve]}

    plates = [
        on_line(
            plate,
            MidLine(shifted(plate.start_m, by), shifted(plate.end_m, by), plate.arc_deg),
            stiffeners=[row.replace(profile=profile[row.profile], **names(row)) for row in plate.stiffeners],
            **names(plate),
        )
        for plate in source.plates
    ]
    lumps = [
        lump.replace(
            at_m=folded_to_port(shifted(lump.at_m, by), section.mirror), material=steel[lump.material]
        )
        for lump in source.lumped_corners
    ]
    corners = [
        c.replace(at_m=folded_to_port(shifted(c.at_m, by), section.mirror)) for c in source.hard_corners
    ]
    project, added = add_plates(
        project.replace(materials=materials, profiles=profiles, curves=curves), plates
    )
    all_lumps = [*section.lumped_corners, *(lump for lump in lumps if lump not in section.lumped_corners)]
    all_corners = list(dict.fromkeys([*section.hard_corners, *corners]))
    project = with_section(project, lumped_corners=all_lumps, hard_corners=all_corners)
    return Edit(project, replace(added, lumps=frozenset(range(len(section.lumped_corners), len(all_lumps)))))


def mirror_copy(project: Project, selection: Selection) -> Edit:
    """Add the images, in the centreline, of the selected plates and lumped corners."""
    if section_of(project).mirror:
        raise InputError("the whole section is mirrored already; turn Mirror off to treat the sides apart")
    piece = extract(project, selection)
    source = section_of(piece)
    images = with_section(
        piece,
        plates=[image_of(plate) for plate in source.plates if not on_centreline(plate)],
        hard_corners=corner_images(source.hard_corners),
        lumped_corners=corner_images(source.lumped_corners),
    )
    return paste(project, images, (0.0, 0.0))


def _merged(
    own: Mapping[str, Entry], offered: Mapping[str, Entry]
) -> tuple[dict[str, Entry], dict[str, str]]:
    """Both tables as one, and the name that each offered entry has in it."""
    merged, names = dict(own), {}
    for name, entry in offered.items():
        alike = (known for known, other in merged.items() if other == entry and known.startswith(name))
        names[name] = name if merged.get(name, entry) == entry else next(alike, free_name(name, merged))
        merged[names[name]] = entry
    return merged, names


def _lies_on(corner: HardCorner, plates: list[Plate]) -> bool:
    return any(plate.line.distance_to(corner.at_m) <= touch_distance_m(plate) for plate in plates)


def _slide_mm(plate: Plate, low_mm: float, high_mm: float, by: Vector) -> float:
    """How far something between two places on a plate goes along it when pushed by a vector."""
    heading = plate.line.heading((low_mm + high_mm) / 2000)
    slide = 1000 * (by[0] * math.cos(heading) + by[1] * math.sin(heading))
    if low_mm + slide < -TOLERANCE_MM or (
        slide > 0 and high_mm + slide > plate.line.length * 1000 + TOLERANCE_MM
    ):
        raise InputError("that would move it off its plate")
    return max(slide, -low_mm)


def _slid(plate: Plate, row: StiffenerRow, by: Vector) -> StiffenerRow:
    return row_starting_at(row, row.first_mm + _slide_mm(plate, row.first_mm, row.positions_mm()[-1], by))


def _slide_opening(project: Project, index: int, number: int, by: Vector) -> Project:
    plate = section_of(project).plates[index]
    gaps = list(plate.openings)
    slide = _slide_mm(plate, gaps[number].from_mm, gaps[number].to_mm, by)
    gaps[number] = opening(gaps[number].from_mm + slide, gaps[number].to_mm + slide)
    return with_plates(project, {index: plate.replace(openings=gaps)})

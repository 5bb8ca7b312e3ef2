"""Adding, splitting and rounding plates, and cutting openings in them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

import numpy as np

from hullgui.editing.bays import bays
from hullgui.editing.lines import is_same
from hullgui.editing.members import (
    opening,
    part_of_plate,
    section_of,
    touch_distance_m,
    with_plates,
    with_section,
)
from hullgui.editing.selection import Edit, Selection, of_plates
from hullgui.editing.symmetry import to_port
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.names import free_name
from hullgui.model.placement import on_line
from hullgui.model.project import Project
from hullgui.model.section import Plate, Section
from hullgui.runtime.errors import InputError


def add_plates(project: Project, plates: Iterable[Plate]) -> Edit:
    """Add plates to the section.

    A name that is taken gets a number. A plate that is there already is left out.
    """
    section = section_of(project)
    offered = [part for plate in plates for part in (to_port(plate) if section.mirror else [plate])]
    names, added = {plate.name for plate in section.plates}, []
    lines = [plate.line for plate in (*section.plates, *offered)]
    middles = np.array([line.point(line.length / 2) for line in lines]).reshape(-1, 2)
    for index, plate in enumerate(offered, len(section.plates)):
        near = np.flatnonzero((abs(middles[:index] - middles[index]) <= TOLERANCE_M).all(axis=1))
        if not any(is_same(lines[index], lines[other], TOLERANCE_M) for other in near.tolist()):
            added.append(plate.replace(name=_unused(plate.name, names)))
    if offered and not added:
        raise InputError("there is a plate in that place already")
    grown = with_section(project, plates=[*section.plates, *added])
    return Edit(grown, of_plates(range(len(section.plates), len(section.plates) + len(added))))


def split(project: Project, cuts: Mapping[int, Sequence[float]]) -> Edit:
    """Cut plates, by index, at distances in metres. Stiffeners and openings stay where they are."""
    section = section_of(project)
    plates: list[Plate] = []
    parts: list[int] = []
    names = {plate.name for plate in section.plates}
    for index, plate in enumerate(section.plates):
        stations = _stations(plate, cuts[index]) if index in cuts else []
        if len(stations) <= 2:
            plates.append(plate)
            continue
        for low, high in pairwise(stations):
            name = _unused(plate.name, names) if low else plate.name
            parts.append(len(plates))
            plates.append(part_of_plate(plate, low, high).replace(name=name))
    if not parts:
        raise InputError("there is nothing to split: choose a place between the ends of a plate")
    return Edit(with_section(project, plates=plates), of_plates(parts))


def split_at_junctions(project: Project, indices: Iterable[int]) -> Edit:
    """Cut plates wherever others meet them. A plate that nothing meets between its ends is halved."""
    plates = section_of(project).plates
    cuts = {i: [bay.start for bay in bays(project, i)[1:]] or [plates[i].line.length / 2] for i in indices}
    return split(project, cuts)


def plates_at(section: Section, point: Vector) -> tuple[list[tuple[int, int]], list[int]]:
    """The plates that end at a point, each with 0 for its start or 1 for its end; and those that pass it."""
    ending: list[tuple[int, int]] = []
    passing = []
    near = {
        i: touch_distance_m(p)
        for i, p in enumerate(section.plates)
        if p.line.distance_to(point) <= touch_distance_m(p)
    }
    reach = max(near.values(), default=0.0)
    for index, plate in enumerate(section.plates):
        gaps = math.dist(plate.start_m, point), math.dist(plate.end_m, point)
        if min(gaps) <= reach:
            ending.append((index, gaps.index(min(gaps))))
        elif index in near:
            passing.append(index)
    return ending, passing


def round_corner(project: Project, point: Vector, radius: float) -> Edit:
    """Join the two straight plates that end at a point by a tangent arc, such as a bilge."""
    section = section_of(project)
    ending, passing = plates_at(section, point)
    if passing or len(ending) != 2 or any(section.plates[index].arc_deg for index, _ in ending):
        raise InputError("only a corner where two straight plates end can be rounded")
    legs = [(section.plates[index], end) for index, end in ending]
    first, second = (plate.line.heading(0) + math.pi * end for plate, end in legs)
    turn = math.remainder(second - first - math.pi, math.tau)
    if not 0.001 < abs(turn) < 3.1:
        raise InputError("these plates are in line, so there is no corner to round")
    per_radius, shortest = math.tan(abs(turn) / 2), min(plate.line.length for plate, _ in legs)
    cut = radius * per_radius
    if not TOLERANCE_M < cut < shortest - TOLERANCE_M:
        raise InputError(f"the radius must be above 0 and below {shortest / per_radius:.4g} m here")
    trimmed = [
        part_of_plate(plate, 0, plate.line.length - cut, keeps_end=True)
        if end
        else part_of_plate(plate, cut, plate.line.length)
        for plate, end in legs
    ]
    start, finish = ((plate.start_m, plate.end_m)[end] for plate, (_, end) in zip(trimmed, legs, strict=True))
    thicker = max((plate for plate, _ in legs), key=lambda plate: plate.thickness_mm)
    arc = on_line(thicker, MidLine(start, finish, math.degrees(turn)), name="", stiffeners=(), openings=())
    opened = with_plates(project, {index: plate for (index, _), plate in zip(ending, trimmed, strict=True)})
    drawn = [
        corner for corner in section.hard_corners if math.dist(corner.at_m, point) > touch_distance_m(thicker)
    ]
    return add_plates(with_section(opened, hard_corners=drawn), [arc])


def add_opening(project: Project, index: int, low: float, high: float) -> Edit:
    """Cut an opening between two distances along a plate, in metres. Those that it touches merge with it."""
    plate = section_of(project).plates[index]
    low_mm, high_mm = max(min(low, high), 0) * 1000, min(max(low, high), plate.line.length) * 1000
    if high_mm - low_mm < 1:
        raise InputError("an opening must be at least 1 mm wide")
    apart = [gap for gap in plate.openings if gap.to_mm < low_mm or gap.from_mm > high_mm]
    edges = [edge for gap in plate.openings if gap not in apart for edge in (gap.from_mm, gap.to_mm)]
    joined = opening(min([low_mm, *edges]), max([high_mm, *edges]))
    opened = with_plates(project, {index: plate.replace(openings=[*apart, joined])})
    return Edit(opened, Selection(openings=frozenset({(index, len(apart))})))


def _stations(plate: Plate, cuts: Iterable[float]) -> list[float]:
    stations, length = [0.0], plate.line.length
    for cut in sorted(cuts):
        if stations[-1] + TOLERANCE_M < cut < length - TOLERANCE_M:
            stations.append(cut)
    return [*stations, length]


def _unused(name: str, names: set[str]) -> str:
    """The name, renumbered if it is among `names`, which it joins."""
    if name and name in names:
        stem, _, last = name.rpartition(" ")
        name = free_name(stem, names, int(last)) if stem and last.isdecimal() else free_name(name, names)
    names.add(name)
    return name

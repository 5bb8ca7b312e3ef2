"""The small steps that the edits are made of."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from itertools import groupby
from typing import Any, TypeVar

from hullgui.editing.paths import with_values
from hullgui.model import fabrication
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.placement import on_line, tidy
from hullgui.model.project import Project, Structure, shared_structure
from hullgui.model.section import Opening, Plate, Section, StiffenerRow

TOLERANCE_MM = TOLERANCE_M * 1000
_EMPTY = Section(frame_spacing_mm=3000)

Member = TypeVar("Member")


def section_of(project: Project) -> Section:
    """The section to edit, which is an empty one if the project has none."""
    return project.section or _EMPTY


def structure_of(project: Project) -> Structure:
    """The section to edit, with the steels, profiles and curves that it names."""
    return shared_structure(section_of(project), project.materials, project.profiles, project.curves)


def with_section(project: Project, **changes: Any) -> Project:
    """The project with some fields of its section changed."""
    return project.replace(section=section_of(project).replace(**changes))


def with_plates(project: Project, changed: Mapping[int, Plate]) -> Project:
    """The project with some plates replaced, by index."""
    plates = section_of(project).plates
    return with_section(project, plates=[changed.get(index, plate) for index, plate in enumerate(plates)])


def with_member_field(project: Project, key: str, values: Mapping[fabrication.Member, Any]) -> Project:
    """The project with one field set on some plates and rows of stiffeners, each to its own value."""
    plates = dict(enumerate(section_of(project).plates))
    for (index, row), value in values.items():
        plates[index] = with_values(plates[index], {key if row is None else f"stiffeners.{row}.{key}": value})
    return with_plates(project, plates)


def without(members: Iterable[Member], indices: Collection[int]) -> list[Member]:
    """The members other than those at these indices."""
    return [member for index, member in enumerate(members) if index not in indices]


def shifted(point: Vector, by: Vector) -> Vector:
    """A point moved by (dy, dz), without rounding noise."""
    return tidy((point[0] + by[0], point[1] + by[1]))


def offset(start: Vector, end: Vector) -> Vector:
    """The step (dy, dz) from one point to another."""
    return (end[0] - start[0], end[1] - start[1])


def folded_to_port(point: Vector, mirror: bool) -> Vector:
    """The point as a mirrored section describes it: on the port side."""
    return tidy((abs(point[0]), point[1]) if mirror else point)


def touch_distance_m(plate: Plate) -> float:
    """How near to a plate's mid-line, in metres, a point is in its steel."""
    return plate.thickness_mm / 2000 + TOLERANCE_M


def row_starting_at(row: StiffenerRow, first_mm: float, **changes: Any) -> StiffenerRow:
    """The row with its first stiffener at a distance in millimetres from the plate's start."""
    return row.replace(first_mm=max(round(first_mm, 3), 0.0), **changes)


def sub_rows(row: StiffenerRow, numbers: Iterable[int], origin_mm: float = 0.0) -> list[StiffenerRow]:
    """Rows that hold only these stiffeners of `row`, measured from a new origin."""
    runs = [list(run) for _, run in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])]
    return [
        row_starting_at(row, row.first_mm + run[0][1] * row.spacing_mm - origin_mm, count=len(run))
        for run in runs
    ]


def rows_between(plate: Plate, low_mm: float, high_mm: float, *, inside: bool = True) -> list[StiffenerRow]:
    """The plate's stiffeners from `low_mm` up to `high_mm`, or all the others."""
    return [
        part
        for row in plate.stiffeners
        for part in sub_rows(
            row, (n for n, at in enumerate(row.positions_mm()) if (low_mm <= at < high_mm) == inside)
        )
    ]


def part_of_plate(plate: Plate, low: float, high: float, *, keeps_end: bool = False) -> Plate:
    """The plate between two distances in metres, with what is on it.

    A stiffener at `high` belongs to the next stretch, unless the plate ends there or `keeps_end` is set.
    """
    low_mm, high_mm = low * 1000, high * 1000
    margin = TOLERANCE_MM / 2
    limit = math.inf if high >= plate.line.length else high_mm + (margin if keeps_end else -margin)
    rows = [
        row_starting_at(row, row.first_mm - low_mm) for row in rows_between(plate, low_mm - margin, limit)
    ]
    gaps = [(max(gap.from_mm, low_mm), min(gap.to_mm, high_mm)) for gap in plate.openings]
    openings = [opening(start - low_mm, end - low_mm) for start, end in gaps if end - start > TOLERANCE_MM]
    return on_line(plate, plate.line.between(low, high), stiffeners=rows, openings=openings)


def opening(from_mm: float, to_mm: float) -> Opening:
    """An opening between two distances along a plate, without rounding noise."""
    return Opening.checked(from_mm=round(from_mm, 3), to_mm=round(to_mm, 3))

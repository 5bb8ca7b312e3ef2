"""Moving plates and junctions so that what was joined stays joined."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise

import numpy as np

from hullgui.editing.lines import crossing_along
from hullgui.editing.members import (
    offset,
    opening,
    row_starting_at,
    section_of,
    shifted,
    touch_distance_m,
    with_section,
)
from hullgui.editing.plating import plates_at, split
from hullgui.editing.selection import Edit, Selection
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.placement import on_line, tidy
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, Plate, Section, StiffenerRow
from hullgui.runtime.errors import InputError

End = tuple[int, int]
"""A plate's index, and 0 for its start or 1 for its end."""


def move_junction(project: Project, point: Vector, target: Vector) -> Edit:
    """Move the junction at a point to `target`.

    The plates that end there follow. One that passes through is bent, unless the target is on it.
    """
    section = section_of(project)
    target = tidy((max(target[0], 0.0), target[1]) if section.mirror else target)
    lines = {index: section.plates[index].line for index in plates_at(section, point)[1]}
    left = {i: [line.nearest(point)] for i, line in lines.items() if line.distance_to(target) > TOLERANCE_M}
    if left:
        project = split(project, left).project
    moved = move_ends(project, dict.fromkeys(plates_at(section_of(project), point)[0], target))
    corners = [
        after.replace(at_m=target) if math.dist(before.at_m, point) <= TOLERANCE_M else after
        for before, after in zip(section.hard_corners, section_of(moved).hard_corners, strict=True)
    ]
    return Edit(with_section(moved, hard_corners=corners), Selection(junctions=frozenset({target})))


def set_coordinate(project: Project, point: Vector, axis: int, value: float) -> Edit:
    """Give a junction another y (axis 0) or z (axis 1). On a plate that runs that way, it slides along."""
    section = section_of(project)
    target = (point[0], value) if axis else (value, point[1])
    for index in plates_at(section, point)[1]:
        line, across = section.plates[index].line, 0.0 if axis else math.pi / 2
        if abs(math.sin(line.heading(line.nearest(point)) - across)) > 0.5:
            target = crossing_along(line, target, across) or target
    return move_junction(project, point, target)


def move_ends(project: Project, targets: Mapping[End, Vector]) -> Project:
    """Move ends of plates to new places.

    Plates joined to those that move are stretched to follow, and stiffeners spread with their plating.
    """
    section = section_of(project)
    web = _Web(section, targets)
    web.settle()
    plates = [web.plate(index) for index in range(len(section.plates))]
    return with_section(project, plates=plates, hard_corners=[web.corner(c) for c in section.hard_corners])


class _Web:
    """The ends of all plates, as a movement spreads from plate to plate. Each end moves once at most."""

    def __init__(self, section: Section, targets: Mapping[End, Vector]) -> None:
        self._plates = section.plates
        self._before = np.array([(plate.start_m, plate.end_m) for plate in section.plates]).reshape(-1, 2)
        self._targets = dict(targets)
        self._moving = {index for index, _ in targets}

    def settle(self) -> None:
        waiting = sorted(self._moving)
        while waiting:
            host = waiting.pop(0)
            for ends in self._landings(host).values():
                free = [end for end in ends if end not in self._targets]
                if free and (by := self._displacement(host, free)):
                    self._targets |= {end: shifted(self._old(end), by) for end in free}
                    self._moving |= {index for index, _ in free}
                    waiting += [index for index, _ in free]

    def plate(self, index: int) -> Plate:
        plate = self._plates[index]
        if index not in self._moving:
            return plate
        line = self._line(index)
        if abs(line.length - plate.line.length) < 1e-7:
            return on_line(plate, line)
        spread = self._spread(index)
        rows = [_respaced(row, spread) for row in plate.stiffeners]
        gaps = [(spread(gap.from_mm), gap.to_mm - gap.from_mm, spread(gap.to_mm)) for gap in plate.openings]
        # An opening keeps its width, about its middle.
        starts = [(max((low + high - width) / 2, 0.0), width) for low, width, high in gaps]
        return on_line(
            plate, line, stiffeners=rows, openings=[opening(at, at + width) for at, width in starts]
        )

    def corner(self, corner: HardCorner) -> HardCorner:
        hosts = [
            i
            for i in sorted(self._moving)
            if self._plates[i].line.distance_to(corner.at_m) <= touch_distance_m(self._plates[i])
        ]
        for end in ((index, which) for index in hosts for which in (0, 1)):
            if math.dist(self._old(end), corner.at_m) <= TOLERANCE_M:
                return corner.replace(at_m=self._new(end))
        if not hosts:
            return corner
        distance_mm = self._spread(hosts[0])(self._plates[hosts[0]].line.nearest(corner.at_m) * 1000)
        return corner.replace(at_m=tidy(self._line(hosts[0]).point(distance_mm / 1000)))

    def _old(self, end: End) -> Vector:
        plate = self._plates[end[0]]
        return plate.end_m if end[1] else plate.start_m

    def _new(self, end: End) -> Vector:
        return self._targets.get(end) or self._old(end)

    def _line(self, index: int) -> MidLine:
        line = MidLine(self._new((index, 0)), self._new((index, 1)), self._plates[index].arc_deg)
        if line.length < TOLERANCE_M:
            raise InputError("that would leave a plate with no length")
        return line

    def _landings(self, host: int) -> dict[Vector, list[End]]:
        """The other plates' ends that lay on a plate before anything moved, by place."""
        line, reach = self._plates[host].line, touch_distance_m(self._plates[host])
        outline = np.array(line.polyline())
        low, high = outline.min(axis=0) - 2 * reach, outline.max(axis=0) + 2 * reach
        found = defaultdict(list)
        for row in np.flatnonzero(((self._before >= low) & (self._before <= high)).all(axis=1)).tolist():
            end = divmod(row, 2)
            if end[0] != host and line.distance_to(point := self._old(end)) <= reach:
                found[round(point[0], 3), round(point[1], 3)].append(end)
        return found

    def _displacement(self, host: int, ends: list[End]) -> Vector | None:
        """How far ends that met a plate in one place must go to meet it again; None if they still do."""
        point, reach = self._old(ends[0]), touch_distance_m(self._plates[host])
        before, after = self._plates[host].line, self._line(host)
        for own in ((host, 0), (host, 1)):
            if math.dist(self._old(own), point) <= reach:
                by = offset(self._old(own), self._new(own))
                return by if math.hypot(*by) > 1e-9 else None
        if abs(after.distance_to(point) - before.distance_to(point)) < 1e-6:
            return None
        distance = before.nearest(point)
        # The plate that stands most squarely on the host keeps its direction.
        heading = max(self._headings(ends), key=lambda own: abs(math.sin(own - before.heading(distance))))
        carried = after.point(distance / before.length * after.length)
        return offset(point, crossing_along(after, point, heading) or carried)

    def _headings(self, ends: list[End]) -> Iterator[float]:
        for index, which in ends:
            line = self._plates[index].line
            yield line.heading(which * line.length)

    def _spread(self, index: int) -> Callable[[float], float]:
        """From old to new millimetres along a plate. Each bay between junctions stretches by itself."""
        before, after = self._plates[index].line, self._line(index)
        landed = (ends[0] for ends in self._landings(index).values())
        pairs = sorted((before.nearest(self._old(end)), after.nearest(self._new(end))) for end in landed)
        reach = touch_distance_m(self._plates[index])
        inner = [pair for pair in pairs if reach < pair[0] < before.length - reach]
        ends = (0.0, 0.0), (before.length, after.length)
        stations = [ends[0], *inner, ends[1]]
        if any(later[1] <= earlier[1] for earlier, later in pairwise(stations)):
            stations = list(ends)
        old, new = 1000 * np.array(stations).T
        return lambda at_mm: float(np.interp(at_mm, old, new))


def _respaced(row: StiffenerRow, spread: Callable[[float], float]) -> StiffenerRow:
    first, last = spread(row.first_mm), spread(row.first_mm + (row.count - 1) * row.spacing_mm)
    spacing = round((last - first) / (row.count - 1), 3) if row.count > 1 else 0.0
    return row_starting_at(row, first, spacing_mm=spacing or row.spacing_mm)

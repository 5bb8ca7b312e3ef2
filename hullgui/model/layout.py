"""The whole section laid out: mirrored, corroded, with openings cut and every stiffener in its place."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from hullgui.model.geometry import MidLine, Vector
from hullgui.model.profiles import Scantling
from hullgui.model.project import Structure
from hullgui.model.section import LumpedCorner, Plate, StiffenerRow
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import give_way

TOLERANCE_M = 0.001
"""Points nearer than this are one point."""


@dataclass(frozen=True, slots=True)
class PlacedStiffener:
    plate_index: int
    row_index: int
    number: int
    """Its place in the row, from 0."""
    row: StiffenerRow
    distance_m: float
    """Along its strake."""
    root: Vector
    """On the plate's mid-thickness line, m."""
    normal: Vector
    """The unit vector along its web, away from the plate."""
    scantling: Scantling
    """After corrosion."""

    @property
    def key(self) -> tuple[int, int, int, Vector]:
        """Tells it from every other stiffener of the section, its own mirror image included."""
        return self.plate_index, self.row_index, self.number, self.root


@dataclass(frozen=True, slots=True, eq=False)
class Strake:
    """A plate, its mirror image, or a stretch of either between openings."""

    plate_index: int
    plate: Plate
    mirrored: bool
    line: MidLine
    thickness_mm: float
    """After corrosion."""
    stiffeners: tuple[PlacedStiffener, ...]


@owned
def strakes(structure: Structure) -> tuple[Strake, ...]:
    """Stiffeners beyond their plate or in an opening are left out; `problems` reports them."""
    laid: list[Strake] = []
    section, known = structure.section, dict[tuple[object, ...], Scantling]()
    for index, plate in enumerate(section.plates):
        give_way()
        thickness, scantlings = plate.thickness_mm - section.wastage_mm(plate, plate.thickness_mm), []
        for row in plate.stiffeners:
            if (key := (row.profile, row.corrosion, plate.group)) not in known:
                known[key] = net_scantling(structure, plate, row)
            scantlings.append(known[key])
        laid += _plate_strakes(plate, index, section.mirror, thickness, tuple(scantlings))
    return tuple(laid)


@lru_cache(maxsize=2048)
def _plate_strakes(
    plate: Plate, index: int, mirror: bool, thickness: float, scantlings: tuple[Scantling, ...]
) -> tuple[Strake, ...]:
    """A plate that an edit left alone keeps its strakes, whose identity then keys other caches."""
    lines = [plate.line]
    if mirror and on_centreline(plate):
        lines = [MidLine((0.0, plate.start_m[1]), (0.0, plate.end_m[1]))]
    elif mirror:
        lines.append(plate.line.mirrored())
    return tuple(
        strake
        for side, line in enumerate(lines)
        for strake in _lay(plate, index, line, side > 0, thickness, scantlings)
    )


def lumps(structure: Structure) -> list[tuple[int, LumpedCorner, Vector]]:
    """Each lumped corner with its index and place, mirror images included."""
    return [
        (index, lump, point)
        for index, lump in enumerate(structure.section.lumped_corners)
        for point in images(lump.at_m, structure.section.mirror)
    ]


def images(point: Vector, mirror: bool) -> list[Vector]:
    """A point and, unless it lies on the centreline, its mirror image."""
    return [point, (-point[0], point[1])] if mirror and not _central(point) else [point]


def on_centreline(plate: Plate) -> bool:
    """Whether the centreline runs within the plate, which then has no room for a mirror image beside it."""
    (y0, z0), (y1, z1) = plate.start_m, plate.end_m
    is_upright = abs(z1 - z0) > 10 * abs(y1 - y0) and not plate.arc_deg
    return is_upright and max(abs(y0), abs(y1)) <= max(plate.thickness_mm / 2000, TOLERANCE_M)


def net_scantling(structure: Structure, plate: Plate, row: StiffenerRow) -> Scantling:
    gross = structure.profiles[row.profile].scantling()
    return gross.thinned(
        structure.section.wastage_mm(plate, gross.web_thickness, row),
        structure.section.wastage_mm(plate, gross.flange_thickness, row),
    )


def solid_stretches(plate: Plate) -> Iterator[tuple[float, float]]:
    """The distances, in metres from the plate's start, between which there is no opening."""
    start, length = 0.0, plate.line.length
    if not plate.openings:
        yield start, length
        return
    gaps = sorted((opening.from_mm / 1000, opening.to_mm / 1000) for opening in plate.openings)
    for low, high in [*gaps, (length, length)]:
        if min(low, length) - start > TOLERANCE_M:
            yield start, min(low, length)
        start = max(start, high)


def _central(point: Vector) -> bool:
    return abs(point[0]) <= TOLERANCE_M


def _lay(
    plate: Plate,
    index: int,
    whole: MidLine,
    mirrored: bool,
    thickness: float,
    scantlings: tuple[Scantling, ...],
) -> Iterator[Strake]:
    for start, end in solid_stretches(plate):
        line = whole.between(start, end) if plate.openings else whole
        placed = []
        for row_index, (row, scantling) in enumerate(zip(plate.stiffeners, scantlings, strict=True)):
            sign = 1 if (row.side == "left") != mirrored else -1
            for number, position_mm in enumerate(row.positions_mm()):
                distance = min(max(position_mm / 1000, start), end)
                if abs(distance - position_mm / 1000) > TOLERANCE_M:
                    continue
                root, (ny, nz) = whole.point(distance), whole.left_normal(distance)
                if not (mirrored and _central(root)):
                    normal = (sign * ny, sign * nz)
                    placed.append(
                        PlacedStiffener(
                            index, row_index, number, row, distance - start, root, normal, scantling
                        )
                    )
        yield Strake(index, plate, mirrored, line, thickness, tuple(placed))

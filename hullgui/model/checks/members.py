"""Faults of single plates and of what stands on them."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from hullgui.model.checks.joints import FREE_END_MISS
from hullgui.model.checks.problem import Problem, row_problem
from hullgui.model.layout import TOLERANCE_M, PlacedStiffener, net_scantling, on_centreline, solid_stretches
from hullgui.model.network import Network
from hullgui.model.project import Structure, plate_place
from hullgui.runtime.progress import give_way

_SAME_DIRECTION = math.cos(math.radians(10))
_MOST_COMPARED = 8
_TWIN_THICKNESSES = 5.0
"""A plate this near the centreline leaves no room to weld a twin beside it."""
_COVERED_AT = (0.5, 1.0)
"""A web lies within a plate if it does so at these shares of its height."""


def across_centreline(structure: Structure) -> Iterator[Problem]:
    for index, plate in enumerate(structure.section.plates if structure.section.mirror else ()):
        if (point := min(plate.line.polyline()))[0] < -TOLERANCE_M and not on_centreline(plate):
            cause = f"reaches y = {point[0]:g} m, but a mirrored section describes y >= 0 only"
            yield Problem("error", cause, plate_place(index, plate), (index,), point)


def beside_centreline(structure: Structure, size: float) -> Iterator[Problem]:
    """Upright plates that may be meant once or twice. `size` is the section's, in metres."""
    for index, plate in enumerate(structure.section.plates if structure.section.mirror else ()):
        (y, z), (other_y, other_z) = sorted((plate.start_m, plate.end_m), key=lambda end: -abs(end[0]))
        near = max(FREE_END_MISS * size, _TWIN_THICKNESSES * plate.thickness_mm / 1000)
        if not TOLERANCE_M < abs(y) <= min(near, abs(other_z - z)) or abs(y - other_y) > abs(other_z - z) / 2:
            continue
        cause = f"lies {1000 * abs(y):.1f} mm off the centreline, "
        if on_centreline(plate):
            cause += "within its own thickness, so it counts once; put it at y = 0"
        else:
            cause += "so it counts twice, with its mirror image; put it at y = 0 if there is only one"
        yield Problem("warning", cause, plate_place(index, plate), (index,), (y, z))


def stiffeners_off_plates(structure: Structure) -> Iterator[Problem]:
    for index, plate in enumerate(structure.section.plates):
        for number, row in enumerate(plate.stiffeners):
            last, length = row.first_mm + (row.count - 1) * row.spacing_mm, plate.line.length * 1000
            if row.count and last > length + TOLERANCE_M * 1000:
                cause = f"a stiffener at {last:g} mm is off its plate, which is {length:g} mm long"
                yield row_problem("error", cause, index, plate, number, last)


def corroded_through(structure: Structure) -> Iterator[Problem]:
    for index, plate in enumerate(structure.section.plates):
        if (loss := structure.section.wastage_mm(plate, plate.thickness_mm)) >= plate.thickness_mm:
            cause = f"corrosion of {loss:g} mm leaves nothing of its {plate.thickness_mm:g} mm"
            middle = plate.line.point(plate.line.length / 2)
            yield Problem("error", cause, plate_place(index, plate), (index,), middle)
        for number, row in enumerate(plate.stiffeners):
            net = net_scantling(structure, plate, row)
            if row.count and (net.web_thickness <= 0 or (net.kind != "flat" and net.flange_thickness <= 0)):
                cause = f'corrosion leaves nothing of the web or flange of "{row.profile}"'
                yield row_problem("error", cause, index, plate, number, row.first_mm)


def faulty_openings(structure: Structure, plating: Network) -> Iterator[Problem]:
    if structure.section.plates and not plating.strakes:
        yield Problem("error", "the openings leave no plating", "section.plates")
    for index, plate in enumerate(structure.section.plates):
        if not plate.openings:
            continue
        length = plate.line.length
        for number, opening in enumerate(plate.openings):
            if opening.from_mm / 1000 >= length:
                cause = f"starts at {opening.from_mm:g} mm, beyond its plate, so it cuts nothing"
                place = f"{plate_place(index, plate)}.openings[{number}]"
                yield Problem("warning", cause, place, (index,), plate.end_m)
        edges = [at for low, high in solid_stretches(plate) for at in (low - TOLERANCE_M, high + TOLERANCE_M)]
        edges.sort()
        for number, row in enumerate(plate.stiffeners):
            on_plate = (at for at in row.positions_mm() if at / 1000 <= length + TOLERANCE_M)
            if lost := [at for at in on_plate if bisect_right(edges, at / 1000) % 2 == 0]:
                more = f", and {len(lost) - 1} more," if len(lost) > 1 else ""
                cause = f"the stiffener at {lost[0]:g} mm{more} would stand in an opening: left out"
                yield row_problem("warning", cause, index, plate, number, lost[0])


def doubled_stiffeners(structure: Structure, plating: Network) -> Iterator[Problem]:
    """Two webs in the same steel. Back to back, on either side of a plate, they are apart."""
    bars = _carrying(plating)
    size = max((bar.scantling.web_thickness for bar in bars), default=0.0) / 1000 + TOLERANCE_M
    cells: dict[tuple[int, int], list[PlacedStiffener]] = defaultdict(list)
    for bar in _crowded(bars, size):
        give_way()
        column, level = math.floor(bar.root[0] / size), math.floor(bar.root[1] / size)
        around = ((column + i, level + j) for i in (-1, 0, 1) for j in (-1, 0, 1))
        others = (other for cell in around if cell in cells for other in cells[cell][-_MOST_COMPARED:])
        if other := next((other for other in others if _coincide(bar, other)), None):
            twin = _row_place(structure, other)
            is_own_row = bar.key[:2] == other.key[:2]
            cause = (
                f"its stiffeners, {bar.row.spacing_mm:g} mm apart, overlap; spacing is in millimetres"
                if is_own_row and bar.number != other.number
                else f"a stiffener stands in the same place as one of {twin}, and both are counted"
            )
            yield _bar_problem(structure, bar, cause, other.plate_index)
        else:
            cells[column, level].append(bar)


def buried_stiffeners(structure: Structure, plating: Network, tree: shapely.STRtree) -> Iterator[Problem]:
    """A web that lies within another plate, as when a girder is drawn where a longitudinal was."""
    if not (bars := _carrying(plating)):
        return
    webs = np.array([(*bar.root, *bar.normal, bar.scantling.height / 1000) for bar in bars])
    middles, tips = (webs[:, :2] + webs[:, 2:4] * webs[:, 4:] * share for share in _COVERED_AT)
    reach = max(strake.thickness_mm for strake in plating.strakes) / 2000
    if reach <= 0:
        return
    found = tree.query(shapely.points(middles), predicate="dwithin", distance=reach)
    for number, index in found.T.tolist():
        bar, strake = bars[number], plating.strakes[index]
        gap = max(
            tree.geometries[index].distance(shapely.Point(points[number])) for points in (middles, tips)
        )
        if strake.plate_index != bar.plate_index and gap <= strake.thickness_mm / 2000:
            other = plate_place(strake.plate_index, strake.plate)
            cause = f"a stiffener lies within {other}, and both are counted"
            yield _bar_problem(structure, bar, cause, strake.plate_index)


def corners_off_plating(structure: Structure, plating: Network) -> Iterator[Problem]:
    applied = {node.drawn for node in plating.nodes}
    for index, corner in enumerate(structure.section.hard_corners):
        if index not in applied:
            y, z = corner.at_m
            cause = f"the entry at y = {y:g} m, z = {z:g} m has no effect: it is off the plating, or repeated"
            yield Problem("warning", cause, f"section.hard_corners[{index}]", (), corner.at_m)


def _carrying(plating: Network) -> list[PlacedStiffener]:
    return [bar for strake in plating.strakes for bar in strake.stiffeners if bar.row.continuous]


def _crowded(bars: list[PlacedStiffener], reach: float) -> list[PlacedStiffener]:
    """A quick sieve: those with a neighbour within reach as seen along each of two slanting directions."""
    for slant in (0.6, 2.1):
        cos, sin = math.cos(slant), math.sin(slant)
        along = [bar.root[0] * cos + bar.root[1] * sin for bar in bars]
        order = sorted(range(len(bars)), key=along.__getitem__)
        close = {index for a, b in pairwise(order) if along[b] - along[a] <= reach for index in (a, b)}
        bars = [bars[index] for index in sorted(close)]
    return bars


def _coincide(bar: PlacedStiffener, other: PlacedStiffener) -> bool:
    clearance = (bar.scantling.web_thickness + other.scantling.web_thickness) / 2000 * 0.9
    alignment = bar.normal[0] * other.normal[0] + bar.normal[1] * other.normal[1]
    return alignment > _SAME_DIRECTION and math.dist(bar.root, other.root) < clearance


def _row_place(structure: Structure, bar: PlacedStiffener) -> str:
    plate = structure.section.plates[bar.plate_index]
    return f"{plate_place(bar.plate_index, plate)}.stiffeners[{bar.row_index}]"


def _bar_problem(structure: Structure, bar: PlacedStiffener, cause: str, other_plate: int) -> Problem:
    return Problem(
        "warning", cause, _row_place(structure, bar), (bar.plate_index, other_plate), bar.root, bar.row_index
    )

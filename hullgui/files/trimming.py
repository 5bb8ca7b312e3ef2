"""Shortening imported plates that overlap a little, or that run past the centreline of a half section."""

from __future__ import annotations

import math
from collections.abc import Sequence

import shapely

from hullgui.files.extent import line_tree
from hullgui.model.geometry import MidLine
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.placement import on_line
from hullgui.model.section import Opening, Plate

LONGEST_TRIM_M = 0.05
_TRIM_SHARE = 0.1
_PARALLEL_SINE = 0.1


def longest_trim(line: MidLine) -> float:
    """The most, in metres, that is taken for a slip of the pen on this line."""
    return min(LONGEST_TRIM_M, _TRIM_SHARE * line.length) + 1e-9


def without_overlaps(plates: Sequence[Plate]) -> tuple[list[Plate], list[tuple[int, float]]]:
    """The plates with small overlaps at their seams cut away, and each cut plate's index and loss in m."""
    trimmed, cuts = list(plates), []
    ends = shapely.points([end for plate in plates for end in (plate.start_m, plate.end_m)])
    near = shapely.STRtree(ends).query(ends, predicate="dwithin", distance=1.5 * LONGEST_TRIM_M)
    for pair in sorted({(a // 2, b // 2) for a, b in near.T.tolist() if a // 2 < b // 2}):
        # An arc keeps its shape, and the thicker plate its width.
        order = sorted(pair, key=lambda i: (bool(plates[i].arc_deg), plates[i].thickness_mm, -i))
        for own, other in (order, order[::-1]):
            if shorter := _butted(trimmed[own], trimmed[other]):
                cuts.append((own, trimmed[own].line.length - shorter.line.length))
                trimmed[own] = shorter
                break
    return trimmed, cuts


def port_part(plate: Plate) -> Plate | None:
    """What lies at y >= 0 of a plate, with the stiffeners and openings there."""
    line = plate.line
    across = [y for y, _ in line.polyline()]
    if min(across) >= -TOLERANCE_M:
        return plate
    if max(across) <= TOLERANCE_M:
        return None
    centreline = MidLine((0.0, -1e6), (0.0, 1e6))
    met = shapely.get_coordinates(shapely.intersection(*line_tree([line, centreline]).geometries))
    cuts = sorted(line.nearest((y, z)) for y, z in met.tolist())
    low = cuts[0] if line.start[0] < 0 else 0.0
    high = cuts[-1] if line.end[0] < 0 else line.length
    if high - low <= TOLERANCE_M:
        return None
    part = _shortened(plate, low, high)
    start, end = ((0.0 if abs(y) <= TOLERANCE_M else y, z) for y, z in (part.start_m, part.end_m))
    return part.replace(start_m=start, end_m=end)


def _butted(plate: Plate, other: Plate) -> Plate | None:
    """The plate ending where the other begins, if it ran a little way along it and loses no stiffener."""
    line, beside = plate.line, other.line
    clearance = 0.9 * (plate.thickness_mm + other.thickness_mm) / 2000
    for seam in (beside.start, beside.end):
        at = line.nearest(seam)
        is_at_start = at < line.length / 2
        tip, lost = (line.start, at) if is_at_start else (line.end, line.length - at)
        along = beside.nearest(tip)
        if (
            2 * TOLERANCE_M < lost <= min(longest_trim(line), longest_trim(beside))
            and TOLERANCE_M < along < beside.length - TOLERANCE_M
            and max(line.distance_to(seam), beside.distance_to(tip)) <= clearance
            and abs(math.sin(line.heading(at) - beside.heading(along))) < _PARALLEL_SINE
        ):
            part = _shortened(plate, at, line.length) if is_at_start else _shortened(plate, 0.0, at)
            if sum(row.count for row in part.stiffeners) == sum(row.count for row in plate.stiffeners):
                return part.replace(start_m=seam) if is_at_start else part.replace(end_m=seam)
    return None


def _shortened(plate: Plate, low: float, high: float) -> Plate:
    low_mm, high_mm, margin_mm = 1000 * low, 1000 * high, 500 * TOLERANCE_M
    # Stiffeners past an end that is not cut stay, for the section's checks to name.
    last_mm = math.inf if high >= plate.line.length else high_mm + margin_mm
    rows = []
    for row in plate.stiffeners:
        if left := [at for at in row.positions_mm() if low_mm - margin_mm <= at <= last_mm]:
            rows.append(row.replace(first_mm=max(round(left[0] - low_mm, 3), 0.0), count=len(left)))
    spans = [(max(gap.from_mm, low_mm), min(gap.to_mm, high_mm)) for gap in plate.openings]
    openings = [Opening(from_mm=a - low_mm, to_mm=b - low_mm) for a, b in spans if b - a > margin_mm]
    return on_line(plate, plate.line.between(low, high), stiffeners=rows, openings=openings)

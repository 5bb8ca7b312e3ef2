"""Compiled: what shapes leave of plating, webs and flanges, each taken with its thickness. Metres.

Shapes come as `outlines.outline_edges`. A slab is a straight strip of steel: its ends y0, z0, y1, z1, half
its thickness, and 1 if its left face is the inboard one, -1 if its right face is, or 0 if neither.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.damage.severance import HAIRLINE
from hullgui.model.layout import TOLERANCE_M
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled

Slab = tuple[float, float, float, float, float, float]
Row = tuple[float, float, float, float, float]

# The columns of plating: a slab, the run that it is in, and its ends' positions along that run.
HALF, INBOARD, RUN, LOW, HIGH = range(4, 9)
# The columns of stiffeners: root, direction of the web, then as for plating, and the profile's sizes.
POSITION, WEB_HEIGHT, WEB_THICKNESS, FLANGE_WIDTH, FLANGE_THICKNESS = range(7, 12)

_KEEPS = 4
_NO_LENGTH_M = 1e-7
_NO_SHARE = 1e-4
_STEEP = 10.0
"""In half thicknesses. A shorter bevel at the edge of a hole is made a square cut of the same area."""


@compiled
def _overlap(low: float, high: float, start: float, end: float) -> float:
    return max(min(high, end) - max(low, start), 0.0) / (end - start)


@compiled
def _insert(values: Floats, count: int, value: float) -> int:
    """Into the first `count` values, which are in order."""
    place = count
    while place > 0 and values[place - 1] > value:
        values[place] = values[place - 1]
        place -= 1
    values[place] = value
    return count + 1


@compiled
def _lost(crossings: Floats, count: int, half: float, has_inboard_face: bool) -> float:
    """The share of the thickness that one shape takes, from where its outline crosses the slab's normal.

    From outboard it takes what it covers. A shape that is drawn on the moulded lines comes from inboard,
    and takes the whole thickness as it reaches the mid-line.
    """
    outer = inner = middle = 0.0
    for k in range(0, count - 1, 2):
        outer += _overlap(crossings[k], crossings[k + 1], -half, 0.0)
        inner += _overlap(crossings[k], crossings[k + 1], 0.0, half)
        middle += _overlap(crossings[k], crossings[k + 1], 0.0, min(TOLERANCE_M, half))
    if not has_inboard_face:
        return (outer + inner) / 2
    return outer * (1.0 + inner) / 2 + (1.0 - outer) * inner * middle


@compiled
def _keeps_at(place: float, near: Floats, count: int, slab: Slab, crossings: Floats) -> float:
    """`near` holds the edges along and across the slab. Where shapes overlap, the worst one counts."""
    keeps, found = 1.0, 0
    for k in range(count):
        u0, v0, u1, v1 = near[k, 0], near[k, 1], near[k, 2], near[k, 3]
        if (u0 <= place) != (u1 <= place):
            found = _insert(crossings, found, v0 + (v1 - v0) * (place - u0) / (u1 - u0))
        if k == count - 1 or near[k + 1, _KEEPS] != near[k, _KEEPS]:
            lost = _lost(crossings, found, slab[HALF], slab[INBOARD] != 0.0)
            keeps, found = min(keeps, 1.0 - lost * (1.0 - near[k, _KEEPS])), 0
    if keeps < _NO_SHARE:
        return 0.0
    return 1.0 if keeps > 1.0 - _NO_SHARE else keeps


@compiled
def _profile(slab: Slab, edges: Floats, near: Floats, work: Floats) -> int:
    """Split a slab into stretches of even thickness, and return their number.

    Row 0 of `work` receives their ends, from 0 to 1, and row 1 the share of the thickness that each keeps.
    """
    y0, z0, y1, z1, half, inboard = slab
    length = math.hypot(y1 - y0, z1 - z0)
    cos, sin, flip = (y1 - y0) / length, (z1 - z0) / length, -1.0 if inboard < 0.0 else 1.0
    places, count, marks = work[0], 0, 2
    places[0], places[1] = 0.0, length
    for k in range(len(edges)):
        u0 = (edges[k, 0] - y0) * cos + (edges[k, 1] - z0) * sin
        u1 = (edges[k, 2] - y0) * cos + (edges[k, 3] - z0) * sin
        if max(u0, u1) < 0.0 or min(u0, u1) > length:
            continue
        v0 = flip * ((edges[k, 1] - z0) * cos - (edges[k, 0] - y0) * sin)
        v1 = flip * ((edges[k, 3] - z0) * cos - (edges[k, 2] - y0) * sin)
        near[count, 0], near[count, 1], near[count, 2], near[count, 3] = u0, v0, u1, v1
        near[count, _KEEPS] = edges[k, _KEEPS]
        count += 1
        if abs(v0) <= half and 0.0 < u0 < length:
            marks = _insert(places, marks, u0)
        for level in (-half, 0.0, min(TOLERANCE_M, half), half):
            if (v0 <= level) != (v1 <= level):
                place = u0 + (u1 - u0) * (level - v0) / (v1 - v0)
                if 0.0 < place < length:
                    marks = _insert(places, marks, place)
    stretches, start = 0, 0.0
    for k in range(1, marks):
        end = places[k]
        if end - start > _NO_LENGTH_M or (k == marks - 1 and stretches == 0):
            work[1, stretches] = _keeps_at((start + end) / 2, near, count, slab, work[2])
            stretches += 1
            places[stretches], start = end / length, end
    places[stretches] = 1.0
    return stretches


@compiled
def _width_and_area(stretches: int, work: Floats) -> tuple[float, float]:
    """The shares that are left of a slab."""
    width = area = 0.0
    for k in range(stretches):
        if work[1, k] > 0.0:
            width += work[0, k + 1] - work[0, k]
            area += (work[0, k + 1] - work[0, k]) * work[1, k]
    return width, area


@compiled
def _bounds(edges: Floats) -> tuple[float, float, float, float]:
    y0 = z0 = math.inf
    y1 = z1 = -math.inf
    for k in range(len(edges)):
        y0, y1 = min(y0, edges[k, 0]), max(y1, edges[k, 0])
        z0, z1 = min(z0, edges[k, 1]), max(z1, edges[k, 1])
    return y0, z0, y1, z1


@compiled
def _misses(bounds: tuple[float, float, float, float], slab: Slab) -> bool:
    y0, z0, y1, z1, half, _ = slab
    return (
        max(y0, y1) + half < bounds[0]
        or max(z0, z1) + half < bounds[1]
        or min(y0, y1) - half > bounds[2]
        or min(z0, z1) - half > bounds[3]
    )


@compiled
def _follows(before: Row, after: Row) -> bool:
    return before[0] == after[0] and after[1] - before[2] < _NO_LENGTH_M


@compiled
def _worn_plating(plating: Floats, edges: Floats, near: Floats, work: Floats) -> list[Row]:
    """Rows of run, low, high, the share kept, and half the thickness."""
    rows, bounds = [(0.0, 0.0, 0.0, 0.0, 0.0) for _ in range(0)], _bounds(edges)
    for i in range(len(plating)):
        slab = (plating[i, 0], plating[i, 1], plating[i, 2], plating[i, 3], plating[i, 4], plating[i, 5])
        if _misses(bounds, slab):
            continue
        low, high = plating[i, LOW], plating[i, HIGH]
        for k in range(_profile(slab, edges, near, work)):
            if work[1, k] == 1.0:
                continue
            start, end = low + (high - low) * work[0, k], high - (high - low) * (1.0 - work[0, k + 1])
            row = (plating[i, RUN], start, end, work[1, k], slab[HALF])
            if len(rows) and _follows(rows[-1], row) and abs(rows[-1][3] - row[3]) < 1e-9:
                rows[-1] = (row[0], rows[-1][1], row[2], row[3], row[4])
            else:
                rows.append(row)
    return rows


@compiled
def _squared_off(rows: list[Row]) -> list[Row]:
    squared, first = [(0.0, 0.0, 0.0, 0.0, 0.0) for _ in range(0)], 0
    while first < len(rows):
        last, lost = first, (rows[first][2] - rows[first][1]) * (1.0 - rows[first][3])
        while rows[first][3] > 0.0 and last + 1 < len(rows):
            if rows[last + 1][3] == 0.0 or not _follows(rows[last], rows[last + 1]):
                break
            last += 1
            lost += (rows[last][2] - rows[last][1]) * (1.0 - rows[last][3])
        is_bevel = rows[first][3] > 0.0 and rows[last][2] - rows[first][1] <= _STEEP * rows[first][4]
        after_hole = first > 0 and _follows(rows[first - 1], rows[first])
        before_hole = last + 1 < len(rows) and _follows(rows[last], rows[last + 1])
        if is_bevel and after_hole and not before_hole:
            run, low, high, keeps, half = squared[-1]
            squared[-1] = (run, low, high + lost, keeps, half)
        elif is_bevel and before_hole and not after_hole:
            run, low, high, keeps, half = rows[last + 1]
            rows[last + 1] = (run, low - lost, high, keeps, half)
        else:
            for k in range(first, last + 1):
                squared.append(rows[k])
        first = last + 1
    return squared


@compiled
def _across(bar: Floats, level: float, width: float, half: float, inboard: float) -> Slab:
    """A slab square to a stiffener's web, `level` from its root."""
    y, z, dy, dz = bar[0] + level * bar[2], bar[1] + level * bar[3], bar[3] * width / 2, -bar[2] * width / 2
    return y - dy, z - dz, y + dy, z + dz, half, inboard


@compiled
def _web(bar: Floats, height: float, half: float) -> Slab:
    y, z = bar[0] + bar[HALF] * bar[2], bar[1] + bar[HALF] * bar[3]
    return y, z, y + height * bar[2], z + height * bar[3], half, 0.0


@compiled
def _worn_stiffener(
    bar: Floats, edges: Floats, near: Floats, work: Floats
) -> tuple[float, float, float, float]:
    """The shares left of the web's height and thickness, and of the flange's width and thickness.

    Steel counts only as far as it is still joined to the plating, and fades as that joint becomes a hairline.
    """
    foot = _across(bar, 0.0, bar[WEB_THICKNESS], bar[HALF], bar[INBOARD])
    width, area = _width_and_area(_profile(foot, edges, near, work), work)
    if width <= 0.5:
        return 0.0, 0.0, 0.0, 0.0
    footing = (2.0 * width - 1.0) * min(area / width / HAIRLINE, 1.0)
    joined, height, web = 1.0, 0.0, 0.0
    for k in range(_profile(_web(bar, bar[WEB_HEIGHT], bar[WEB_THICKNESS] / 2), edges, near, work)):
        joined = min(joined, work[1, k] / HAIRLINE)
        height += joined * (work[0, k + 1] - work[0, k])
        web += joined * (work[0, k + 1] - work[0, k]) * work[1, k]
    if height < _NO_SHARE:
        return 0.0, 0.0, 0.0, 0.0
    if bar[FLANGE_WIDTH] == 0.0:
        return height, footing * web / height, 1.0, 1.0
    half = bar[FLANGE_THICKNESS] / 2
    flange = _across(bar, bar[HALF] + bar[WEB_HEIGHT] + half, bar[FLANGE_WIDTH], half, 0.0)
    width, area = _width_and_area(_profile(flange, edges, near, work), work)
    return height, footing * web / height, joined * width, footing * area / width if width > 0.0 else 0.0


@compiled
def _is_in_hole(bar: Floats, rows: list[Row]) -> bool:
    for run, low, high, keeps, _ in rows:
        if run == bar[RUN] and keeps == 0.0 and low + TOLERANCE_M < bar[POSITION] < high - TOLERANCE_M:
            return True
    return False


@compiled
def _as_array(values: list[float], columns: int) -> Floats:
    array = np.empty((len(values) // columns, columns))
    for k in range(len(values)):
        array[k // columns, k % columns] = values[k]
    return array


@compiled
def wear(plating: Floats, stiffeners: Floats, edges: Floats, starts: Ints) -> tuple[Floats, Floats]:
    """What each of several damages takes. The edges of damage k are the rows from `starts[k]` to the next.

    Returns rows of damage, run, low, high and the share of the thickness kept, for the plating that is not
    whole; and rows of damage, stiffener and the four shares left of it, for the stiffeners that are not.
    A stiffener that stands in a hole has no row.
    """
    stretches, bars = [0.0 for _ in range(0)], [0.0 for _ in range(0)]
    for damage in range(len(starts) - 1):
        own = edges[starts[damage] : starts[damage + 1]]
        near, work, bounds = np.empty((len(own), 5)), np.empty((3, 5 * len(own) + 2)), _bounds(own)
        rows = _squared_off(_worn_plating(plating, own, near, work))
        for row in rows:
            for value in (float(damage), row[0], row[1], row[2], row[3]):
                stretches.append(value)
        for i in range(len(stiffeners)):
            bar = stiffeners[i]
            reach = max(bar[FLANGE_WIDTH], bar[WEB_THICKNESS]) / 2 + 2 * bar[HALF]
            if _misses(bounds, _web(bar, bar[WEB_HEIGHT] + bar[FLANGE_THICKNESS], reach)):
                continue
            if not _is_in_hole(bar, rows):
                left = _worn_stiffener(bar, own, near, work)
                if min(left[0], left[1], left[2], left[3]) < 1.0 - _NO_SHARE:
                    for value in (float(damage), float(i), left[0], left[1], left[2], left[3]):
                        bars.append(value)
    return _as_array(stretches, 5), _as_array(bars, 6)

"""Where a set of lines lies: its bounds, its symmetry, and whether it is half a ship."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M

_LOPSIDED = 0.35
"""A half section reaches past its centreline by less than this share of its half breadth."""


class Extent(NamedTuple):
    """The box around a set of lines, in their own unit: left and right in y, bottom and top in z."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)

    @property
    def middle(self) -> float:
        """Halfway across."""
        return (self.left + self.right) / 2

    @property
    def is_lopsided(self) -> bool:
        """Whether it reaches y = 0 and has little or nothing on one side of it."""
        near, far = sorted((-self.left, self.right))
        return -TOLERANCE_M <= near < _LOPSIDED * far


def bounds(lines: Sequence[MidLine]) -> Extent:
    """The box around one line or more, with the bulge of any arc."""
    points = np.array([point for line in lines for point in line.polyline()])
    return Extent(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())


def line_tree(lines: Sequence[MidLine]) -> shapely.STRtree:
    """A spatial index of the lines, in their order."""
    return shapely.STRtree([shapely.LineString(line.polyline()) for line in lines])


def is_symmetric(lines: Sequence[MidLine]) -> bool:
    """About its own middle, wherever that lies."""
    box = bounds(lines)
    return _lie_on([(2 * box.middle - y, z) for y, z in _samples(lines)], lines, 0.002 * box.size)


def is_half(lines: Sequence[MidLine]) -> bool:
    """Whether the lines are one side of a ship. A keel or a duct may be given whole, across y = 0."""
    box = bounds(lines)
    if not box.is_lopsided or is_symmetric(lines):
        return False
    beyond = [(-y, z) for y, z in _samples(lines) if y * box.middle < 0 and abs(y) > TOLERANCE_M]
    return _lie_on(beyond, lines, 0.005 * box.size)


def free_ends(lines: Sequence[MidLine], within: float) -> list[Vector]:
    """The ends that come no nearer than `within` to another line."""
    ends = [end for line in lines for end in (line.start, line.end)]
    end, line = line_tree(lines).query(shapely.points(ends), predicate="dwithin", distance=within)
    held = set(end[end // 2 != line].tolist())
    return [point for index, point in enumerate(ends) if index not in held]


def _samples(lines: Sequence[MidLine]) -> list[Vector]:
    return [line.point(share * line.length) for line in lines for share in (0, 0.5, 1)]


def _lie_on(points: Sequence[Vector], lines: Sequence[MidLine], within: float) -> bool:
    if not points:
        return True
    matched, _ = line_tree(lines).query(shapely.points(points), predicate="dwithin", distance=within)
    return len(set(matched.tolist())) == len(points)

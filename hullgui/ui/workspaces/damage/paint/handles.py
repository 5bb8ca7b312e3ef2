"""Where each kind of shape can be held with the mouse, and what dragging there makes of it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt

from hullgui.damage.outlines import rock_corners
from hullgui.damage.placing import Placement, placed_shape
from hullgui.model.damage import Box, Ellipse, Polygon, Rock, Shape
from hullgui.model.geometry import MidLine, Vector

Drag = Callable[[Vector], Shape]

LEAST_M = 0.001
_BLUNTEST_DEG = 175.0
_CURSOR = Qt.CursorShape


class Handle(NamedTuple):
    """A point, or with `end` an edge."""

    point: Vector
    drag: Drag
    cursor: Qt.CursorShape = _CURSOR.PointingHandCursor
    end: Vector | None = None

    def distance_to(self, point: Vector) -> float:
        if self.end is None or self.end == self.point:
            return math.dist(point, self.point)
        return MidLine(self.point, self.end).distance_to(point)


def tidy(point: Vector) -> Vector:
    """To the millimetre."""
    return round(point[0], 3), round(point[1], 3)


def size(length: float) -> float:
    return max(round(abs(length), 3), LEAST_M)


def moved(shape: Shape, start: Vector, point: Vector) -> Shape:
    return placed_shape(shape, Placement(tidy(start), tidy(point)))


def handles(shape: Shape) -> list[Handle]:
    """Points come before edges. A stroke has none: it can only be moved."""
    if isinstance(shape, Box):
        return _box_handles(shape)
    if isinstance(shape, Ellipse):
        return _ellipse_handles(shape)
    if isinstance(shape, Rock):
        return _rock_handles(shape)
    if isinstance(shape, Polygon):
        return [Handle(point, partial(_with_corner, shape, i)) for i, point in enumerate(shape.points_m)]
    return []


def _box_handles(box: Box) -> list[Handle]:
    def resized(y_end: int | None, z_end: int | None, point: Vector) -> Shape:
        y, z = (
            extent if end is None else sorted((extent[1 - end], value))
            for extent, end, value in zip((box.y_m, box.z_m), (y_end, z_end), tidy(point), strict=True)
        )
        return box.replace(y_m=y, z_m=z)

    y, z, ends = box.y_m, box.z_m, (0, 1)
    slants = (_CURSOR.SizeFDiagCursor, _CURSOR.SizeBDiagCursor)
    return [
        *(Handle((y[i], z[j]), partial(resized, i, j), slants[i == j]) for i in ends for j in ends),
        *(Handle((y[i], z[0]), partial(resized, i, None), _CURSOR.SizeHorCursor, (y[i], z[1])) for i in ends),
        *(Handle((y[0], z[j]), partial(resized, None, j), _CURSOR.SizeVerCursor, (y[1], z[j])) for j in ends),
    ]


def _ellipse_handles(ellipse: Ellipse) -> list[Handle]:
    centre, turn = complex(*ellipse.centre_m), cmath.rect(1, math.radians(ellipse.rotation_deg))

    def handle(key: str, axis: complex) -> Handle:
        def resized(point: Vector) -> Shape:
            return ellipse.replace(**{key: size(2 * ((complex(*point) - centre) / axis).real)})

        end = centre + axis * getattr(ellipse, key) / 2
        return Handle((end.real, end.imag), resized)

    axes = (("breadth_m", turn), ("height_m", 1j * turn))
    return [handle(key, sign * axis) for key, axis in axes for sign in (1, -1)]


def _rock_handles(rock: Rock) -> list[Handle]:
    def by_foot(point: Vector) -> Shape:
        return rock.replace(breadth_m=size(2 * (point[0] - rock.y_m)))

    def by_shoulder(point: Vector) -> Shape:
        height, inset = size(max(point[1] - rock.base_z_m, 0)), rock.breadth_m / 2 - abs(point[0] - rock.y_m)
        angle = 2 * math.degrees(math.atan2(max(inset, 0.0), height))
        return rock.replace(height_m=height, apex_angle_deg=min(round(angle, 1), _BLUNTEST_DEG))

    drags = (by_foot, by_foot, by_shoulder, by_shoulder)
    return [Handle(corner, drag) for corner, drag in zip(rock_corners(rock), drags, strict=True)]


def _with_corner(polygon: Polygon, index: int, point: Vector) -> Shape:
    return polygon.replace(points_m=(*polygon.points_m[:index], tidy(point), *polygon.points_m[index + 1 :]))

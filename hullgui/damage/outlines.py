"""The area that each damage shape covers."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.model.damage import Box, Damage, Ellipse, Eraser, Polygon, Rock, Shape
from hullgui.runtime.arrays import Floats

# Steel that lies exactly on a shape's edge counts as covered, whatever the rounding.
EDGE_M = 1e-8
_WORLD_M = 2e4
_ELLIPSE_POINTS = 256
_GROUP = 32


class Cutter(NamedTuple):
    """An area in which a damage removes or thins the steel."""

    area: BaseGeometry
    """A polygon or several, in metres."""
    keeps: float
    """The share of the thickness that is left inside it."""


@lru_cache(maxsize=8)
def cutters(damage: Damage) -> tuple[Cutter, ...]:
    """Where steel is lost or thinned: the shapes with their margins, less what was erased after them."""
    return tuple(_after_erasing(damage, reach))


def outline_edges(shapes: Sequence[Cutter]) -> Floats:
    """The cutters' straight edges, one cutter after another: rows of y0, z0, y1, z1 and the share kept."""
    rows = [np.empty((0, 5))]
    for area, keeps in shapes:
        corners, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(area)), return_index=True)
        edges = np.hstack([corners[:-1], corners[1:]])[ring[:-1] == ring[1:]]
        rows.append(np.column_stack([edges, np.full(len(edges), keeps)]))
    return np.concatenate(rows)


def holes(damage: Damage) -> BaseGeometry:
    """Where the hull is open. Margins and thinned steel are left out: they stay watertight."""
    return shapely.union_all([area for area, keeps in _after_erasing(damage, outline) if keeps == 0])


@lru_cache(maxsize=2048)
def outline(shape: Shape) -> BaseGeometry:
    """The shape as drawn, without its margin."""
    if isinstance(shape, Box):
        y0, y1, z0, z1 = (min(max(value, -_WORLD_M), _WORLD_M) for value in (*shape.y_m, *shape.z_m))
        return shapely.box(y0 - EDGE_M, z0 - EDGE_M, y1 + EDGE_M, z1 + EDGE_M)
    if isinstance(shape, Ellipse):
        return _ellipse(shape)
    if isinstance(shape, Polygon | Rock):
        corners = shape.points_m if isinstance(shape, Polygon) else rock_corners(shape)
        # A polygon that crosses itself becomes its loops, and a flat one a slit.
        return shapely.make_valid(shapely.Polygon(corners)).buffer(EDGE_M, join_style="bevel")
    return shapely.LineString([shape.points_m[0], *shape.points_m]).buffer(shape.radius_m)


@lru_cache(maxsize=2048)
def reach(shape: Shape) -> BaseGeometry:
    """The shape with its margin."""
    if isinstance(shape, Eraser) or not shape.margin_m:
        return outline(shape)
    return outline(shape).buffer(shape.margin_m + EDGE_M)


def rock_corners(rock: Rock) -> list[tuple[float, float]]:
    """Anticlockwise from the starboard foot."""
    foot, lean = rock.breadth_m / 2, math.tan(math.radians(rock.apex_angle_deg) / 2)
    height = min(rock.height_m, foot / lean) if lean else rock.height_m
    top, y, z = max(foot - height * lean, 0.0), rock.y_m, rock.base_z_m
    return [(y - foot, z), (y + foot, z), (y + top, z + height), (y - top, z + height)]


def _ellipse(shape: Ellipse) -> BaseGeometry:
    turn = np.linspace(0, 2 * math.pi, _ELLIPSE_POINTS, endpoint=False)
    points = (shape.breadth_m / 2 + EDGE_M) * np.cos(turn) + 1j * (shape.height_m / 2 + EDGE_M) * np.sin(turn)
    points = points * np.exp(1j * math.radians(shape.rotation_deg)) + complex(*shape.centre_m)
    return shapely.Polygon(np.column_stack([points.real, points.imag]))


def _after_erasing(damage: Damage, area_of: Callable[[Shape], BaseGeometry]) -> list[Cutter]:
    """One cutter for each share that is kept, so that many strokes cost no more to cut with than one."""
    areas: dict[float, list[BaseGeometry]] = defaultdict(list)
    erasers = [(index, shape) for index, shape in enumerate(damage.shapes) if isinstance(shape, Eraser)]
    tree = shapely.STRtree([outline(eraser) for _, eraser in erasers]) if erasers else None
    for index, shape in enumerate(damage.shapes):
        if isinstance(shape, Eraser):
            continue
        area = area_of(shape)
        if tree is not None:
            later = tuple(erasers[k][1] for k in sorted(tree.query(area)) if erasers[k][0] > index)
            area = _erased(area, later) if later else area
        if not area.is_empty:
            areas[shape.keeps].append(area)
    return [Cutter(_united(tuple(parts)), keeps) for keeps, parts in areas.items()]


@lru_cache(maxsize=2048)
def _erased(area: BaseGeometry, erasers: tuple[Eraser, ...]) -> BaseGeometry:
    return area.difference(_united(tuple(map(outline, erasers))))


@lru_cache(maxsize=256)
def _united(areas: tuple[BaseGeometry, ...]) -> BaseGeometry:
    """In groups, so that a stroke which is added or moved unites only its own group afresh."""
    if len(areas) > _GROUP:
        areas = tuple(_united(areas[start : start + _GROUP]) for start in range(0, len(areas), _GROUP))
    return areas[0] if len(areas) == 1 else shapely.union_all(areas)

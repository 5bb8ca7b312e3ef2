"""A damage in the sections that it reaches besides the one that it is drawn on. Light to import."""

from __future__ import annotations

import numpy as np
import shapely

from hullgui.assessment.ship.stretches import structure_for
from hullgui.damage.outlines import outline
from hullgui.damage.placing import Placement, placed_shape
from hullgui.model.damage import Box, Brush, Damage, Eraser, Polygon, Shape
from hullgui.model.network import network_of
from hullgui.model.project import Project, Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.errors import InputError

_HEIGHTS = 17
_SOLID = 0.05
"""Of a section's greatest half-breadth. Where it is narrower, as at a keel, it gives no scale."""
_SAME_BREADTH = 1e-3
_CLEARANCE = 0.05
"""Of the half-breadth: how far outboard a box ends that has been moved to another section."""


@owned
def carried_to(target: Structure, source: Structure, damage: Damage) -> Damage:
    """A damage that is drawn on `source`, as it lies in `target`.

    At each height it narrows or widens as the section does, so a hole in the side stays in the side.
    """
    heights, own, others = _half_breadths(source, target)
    if np.allclose(own, others, rtol=_SAME_BREADTH):
        return damage
    corners = np.vstack([network_of(each).chords.ends.reshape(-1, 2) for each in (source, target)])
    size = np.ptp(corners, axis=0).max()
    near = shapely.box(*(corners.min(axis=0) - size), *(corners.max(axis=0) + size))

    def carry(points: Floats) -> tuple[tuple[float, float], ...]:
        y, z = points.T
        return tuple(zip((y * np.interp(z, heights, others / own)).tolist(), z.tolist(), strict=True))

    shapes: list[Shape] = []
    for shape in damage.shapes:
        if isinstance(shape, Brush | Eraser):
            shapes.append(shape.model_copy(update={"points_m": carry(np.array(shape.points_m))}))
            continue
        for part in shapely.get_parts(outline(shape).intersection(near)):
            if part.area > 0:
                ring = part.exterior.segmentize(np.ptp(heights) / _HEIGHTS or size)
                shapes.append(
                    Polygon.model_construct(
                        points_m=carry(np.array(ring.coords)),
                        thinning_percent=shape.thinning_percent,
                        margin_m=shape.margin_m,
                    )
                )
    return damage.model_copy(update={"shapes": tuple(shapes)})


def moved_along(project: Project, damage: Damage, x_m: tuple[float, float]) -> Damage:
    """The damage at another place. It keeps its size, and moves across in a section of another breadth.

    One in her side stays as deep in it, and any other keeps its share of the half-breadth.
    """
    moved = damage.replace(x_m=x_m)
    area = shapely.union_all([outline(shape) for shape in damage.shapes if not isinstance(shape, Eraser)])
    if not project.has_plates or area.is_empty:
        return moved
    heights, own, others = _half_breadths(structure_for(project, damage), structure_for(project, moved))
    if np.allclose(own, others, rtol=_SAME_BREADTH):
        return moved
    left, low, right, high = area.bounds
    z = np.clip((low, high), heights[0], heights[-1]).mean()
    here, there = (float(np.interp(z, heights, each)) for each in (own, others))
    to_port, to_starboard = right >= here > left, left <= -here < right
    share = to_port - to_starboard if to_port or to_starboard else (left + right) / 2 / here
    if abs(share) > 1:  # It misses her as it is.
        return moved
    across = Placement((0.0, 0.0), (round(share * (there - here), 3), 0.0))
    side = round((1 + _CLEARANCE) * float(others.max()), 3)

    def move(shape: Shape) -> Shape:
        placed = placed_shape(shape, across)
        if not (isinstance(shape, Box) and isinstance(placed, Box)):
            return placed
        # An edge that lay outboard stays so, or a flared side would be left hanging over the hole.
        first = min(placed.y_m[0], -side) if shape.y_m[0] <= -here else placed.y_m[0]
        last = max(placed.y_m[1], side) if shape.y_m[1] >= here else placed.y_m[1]
        return placed.replace(y_m=(first, last))

    return moved.replace(shapes=[move(shape) for shape in damage.shapes])


def _half_breadths(source: Structure, target: Structure) -> tuple[Floats, Floats, Floats]:
    """Heights at which both sections have a breadth, and the half-breadth of each there."""
    try:
        chords = [network_of(each).chords.ends for each in (source, target)]
    except InputError:  # The section's own analysis reports it.
        chords = []
    if not chords or not all(map(len, chords)):
        return np.empty(0), np.empty(0), np.empty(0)
    low, high = max(each[:, 1::2].min() for each in chords), min(each[:, 1::2].max() for each in chords)
    # Between the extremes, since a cambered deck or a rise of floor has no breadth to speak of there.
    heights = np.linspace(low, high, 2 * _HEIGHTS + 1)[1::2]
    own, others = (_widest(each, heights) for each in chords)
    is_solid = (own > _SOLID * own.max()) & (others > _SOLID * others.max())
    return heights[is_solid], own[is_solid], others[is_solid]


def _widest(chords: Floats, heights: Floats) -> Floats:
    y0, z0, y1, z1 = chords[chords[:, 1] != chords[:, 3]].T
    along = (heights[:, None] - z0) / (z1 - z0)
    return np.asarray(np.abs(y0 + along * (y1 - y0)).max(axis=1, where=abs(along - 0.5) <= 0.5, initial=0))

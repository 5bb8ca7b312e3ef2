"""The hull and the spaces within her, cut into strips and reduced to the straight edges that bound them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.kernels import LENGTH, sum_runs
from hullgui.runtime.arrays import Floats, Ints

Shapes = NDArray[Any]
"""An array of shapely geometries."""
_STRIPS = 160


@dataclass(frozen=True, eq=False)
class Body:
    """A volume as one outline a strip."""

    edges: Floats
    """[row, edge], with the rows that `kernels` names. Outlines run anticlockwise."""
    strip: Ints
    """Of each edge."""

    def scaled(self, share: float) -> Body:
        """The body with only this share of its space counted. A negative share takes space away."""
        edges = self.edges.copy()
        edges[LENGTH] *= share
        return replace(self, edges=edges)

    def immerse(self, level_m: float, slope: float, heel_rad: float, strips: int) -> Floats:
        """[(volume, its moment across, its moment in height), strip] below a surface, in level axes."""
        starts = np.append(np.flatnonzero(np.diff(self.strip, prepend=-1)), len(self.strip))
        sums = sum_runs(self.edges, starts, np.full(len(starts) - 1, level_m), slope, heel_rad)
        return np.array([np.bincount(self.strip[starts[:-1]], row, strips) for row in sums])


def join_bodies(bodies: Sequence[Body]) -> Body:
    """One body of the edges of several, in their order."""
    return Body(np.hstack([each.edges for each in bodies]), np.concatenate([each.strip for each in bodies]))


class Strips:
    """A hull cut across into thin strips, each as its section at mid-length."""

    def __init__(self, hull: HullForm, steps_m: Iterable[float]) -> None:
        """An even grid is cut again at `steps_m`, so that a step in load is integrated exactly.

        A step beyond the hull adds a strip without buoyancy.
        """
        self.hull = hull
        self.ends_m = np.unique(np.append(np.linspace(*hull.ends_m, _STRIPS + 1), list(steps_m)).round(9))
        self.x_m = (self.ends_m[1:] + self.ends_m[:-1]) / 2
        self.lengths_m = np.diff(self.ends_m)
        self.reach_m = 2 * float(np.abs(self.ends_m).max() + hull.half_breadths_m.max())
        self.reach_m += 2 * float(np.abs(hull.waterlines_m).max())
        """No point of the ship lies this far from the origin."""

    def between(self, aft_m: float, fore_m: float) -> Ints:
        """The strips of the hull that reach into this length."""
        aft, fore = max(aft_m, self.hull.ends_m[0]), min(fore_m, self.hull.ends_m[1])
        return np.flatnonzero((self.ends_m[1:] > aft + 1e-8) & (self.ends_m[:-1] < fore - 1e-8))

    @cached_property
    def sections(self) -> Shapes:
        """The hull's section in each strip."""
        return valid_areas(np.asarray(shapely.polygons(self.hull.outlines(self.x_m))))

    @cached_property
    def hull_body(self) -> Body:
        within = self.between(*self.hull.ends_m)
        return self.body_of(self.sections[within], within)

    def body_of(self, shapes: Shapes, strips: Ints) -> Body:
        """The body that has these shapes in these strips."""
        plain = shapely.orient_polygons(shapely.simplify(shapes, 1e-9 * self.reach_m))
        pieces, shape = shapely.get_parts(plain, return_index=True)
        rings, piece = shapely.get_rings(pieces, return_index=True)
        points, ring = shapely.get_coordinates(rings, return_index=True)
        joined = ring[1:] == ring[:-1]
        strip = strips[shape[piece[ring[1:][joined]]]]
        rows = [*points[:-1][joined].T, *points[1:][joined].T, self.x_m[strip], self.lengths_m[strip]]
        return Body(np.array(rows), strip)


def valid_areas(shapes: Shapes) -> Shapes:
    """The shapes without self-crossings, and without the parts that have no area."""
    return np.asarray(shapely.make_valid(shapes, method="structure", keep_collapsed=False))

"""The buoyant part of each strip of the hull, under any waterline.

Flooding is treated as lost buoyancy: a compartment open to the sea counts as a hole in the section,
weighted by its permeability.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.model.loading import Compartment
from hullgui.runtime.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Immersion:
    """What lies under a waterline, with one value a strip."""

    breadth_m: Floats
    """Of the buoyant waterline."""
    area_m2: Floats
    moment_m3: Floats
    """Of the area about the keel, level and across the ship, positive to port."""
    depth_moment_m3: Floats
    """Of the area about the waterline."""


@dataclass(frozen=True, eq=False)
class Strips:
    """The straight edges that bound the buoyant area of every strip, in one flat list."""

    ends_m: Floats
    edges: Floats
    """[edge, (start, end), (y, z)]."""
    strip: Ints
    share: Floats
    """1 for the hull, and minus the permeability for a flooded space."""

    @property
    def x_m(self) -> Floats:
        return (self.ends_m[1:] + self.ends_m[:-1]) / 2

    @property
    def lengths_m(self) -> Floats:
        return np.diff(self.ends_m)

    def immerse(self, keel_depth_m: Floats, heel_rad: float) -> Immersion:
        """With each strip's keel at this depth, and the port side down by this angle.

        By Green's theorem, with integrands that vanish on the waterline, only the edges' wet parts count.
        """
        cos, sin = np.cos(heel_rad), np.sin(heel_rad)
        y, z = self.edges[..., 0].T, self.edges[..., 1].T
        across, depth = y * cos + z * sin, keel_depth_m[self.strip] + y * sin - z * cos
        wet = np.maximum(depth, 0)
        drop = depth[1] - depth[0]
        slope = np.divide(across[1] - across[0], drop, out=np.zeros_like(drop), where=np.abs(drop) > 1e-12)
        (a, b), (p, q) = across + slope * (wet - depth), wet
        width = self.share * (b - a) * (p + q > 0)
        terms = (1.0, (p + q) / 2, (a * (2 * p + q) + b * (p + 2 * q)) / 6, (p * p + p * q + q * q) / 6)
        count = len(self.ends_m) - 1
        return Immersion(*(np.bincount(self.strip, width * term, count).astype(float) for term in terms))


def cut_into_strips(hull: HullForm, ends_m: Floats, flooded: Iterable[Compartment] = ()) -> Strips:
    """Cut the hull at `ends_m`, which must include the ends of the flooded compartments."""
    x = (ends_m[1:] + ends_m[:-1]) / 2
    outlines = hull.outlines(x)
    edges = np.stack([outlines, np.roll(outlines, -1, axis=1)], axis=2).reshape(-1, 2, 2)
    parts = [(edges, np.repeat(np.arange(len(x)), outlines.shape[1]), np.ones(len(edges)))]
    parts += _flooded_edges(outlines, x, flooded)
    return Strips(ends_m, *(np.concatenate(column) for column in zip(*parts, strict=True)))


def compartment_box(room: Compartment) -> shapely.Polygon:
    """The compartment's bounds in the plane of a section."""
    (left, right), (low, high) = room.y_m or (-1e4, 1e4), room.z_m or (-1e4, 1e4)
    return shapely.box(left, low, right, high)


def _flooded_edges(
    outlines: Floats, x: Floats, flooded: Iterable[Compartment]
) -> Iterator[tuple[Floats, Ints, Floats]]:
    dry = None
    # Space that two compartments share floods once, with the higher permeability.
    for room in sorted(flooded, key=lambda room: -room.permeability):
        if dry is None:
            dry = np.asarray(
                shapely.make_valid(shapely.polygons(outlines), method="structure", keep_collapsed=False)
            )
        within = np.flatnonzero((x > room.x_m[0]) & (x < room.x_m[1]))
        box = compartment_box(room)
        spaces = shapely.orient_polygons(shapely.intersection(dry[within], box))
        dry[within] = shapely.difference(dry[within], box)
        pieces, space = shapely.get_parts(spaces, return_index=True)
        rings, piece = shapely.get_rings(pieces, return_index=True)
        points, ring = shapely.get_coordinates(rings, return_index=True)
        joined = ring[1:] == ring[:-1]
        edges = np.stack([points[:-1], points[1:]], axis=1)[joined]
        yield edges, within[space[piece[ring[1:][joined]]]], np.full(len(edges), -room.permeability)

"""The plating that keeps the sea out."""

from __future__ import annotations

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import network_of
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned


@owned
def shell_of(structure: Structure) -> BaseGeometry:
    """The mid-lines of the plating that is not within a closed cell: all of it, in a single open skin."""
    lines = shapely.MultiLineString(network_of(structure).chords.ends.reshape(-1, 2, 2).tolist())
    steel = shapely.buffer(lines, TOLERANCE_M, quad_segs=1)
    outlines = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(steel)))
    return shapely.intersection(
        lines, shapely.union_all(np.asarray(outlines)).boundary.buffer(1.1 * TOLERANCE_M)
    )

"""The cells of a cross-section: the spaces that its plating encloses. Light to import."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.model.network import network_of
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned

_NEAR_MISS = 0.005
"""Of the section's larger dimension: a plate that ends this near to another is taken to reach it."""
_DOUBTFUL_GAP = 0.02
"""Likewise: a wider gap than a near miss stays open, and up to this width it may be a slip."""
_SLIVER = 1e-5
"""Of the area within the section's outline."""


@dataclass(frozen=True)
class Gap:
    """Where a plate stops a little short of another, so that the spaces on its two sides are one."""

    at_m: tuple[float, float]
    width_m: float


@dataclass(frozen=True)
class SectionCells:
    """The closed spaces of a section, on the plates' mid-lines, with y to port and z up."""

    outlines: tuple[shapely.Polygon, ...] = ()
    gaps: tuple[Gap, ...] = ()

    def index_at(self, y_m: float, z_m: float) -> int | None:
        """The cell that holds a point, or None if it lies outside them all or right on a plate."""
        holding = np.flatnonzero(shapely.contains_xy(np.array(self.outlines, dtype=object), y_m, z_m))
        return int(holding[0]) if len(holding) else None

    def point_in(self, index: int) -> tuple[float, float]:
        """A point well within a cell, as a compartment's `cells_m` names it."""
        outline = self.outlines[index]
        circle = shapely.maximum_inscribed_circle(outline, outline.length / 500)
        y, z = shapely.get_coordinates(circle)[0].round(4).tolist()
        return y + 0.0, z + 0.0

    @property
    def envelope(self) -> BaseGeometry:
        """All the cells as one area."""
        return shapely.union_all(self.outlines)


@owned
def cells_of(structure: Structure) -> SectionCells:
    """The cells of a section. A manhole is taken as covered, and so is a hatch."""
    network = network_of(_without_openings(structure))
    chords, size = network.chords, max(network.extent)
    if not len(chords.ends):
        return SectionCells()
    # Plates that meet within a tolerance must share a point exactly, or the cell between them would leak.
    joints = np.empty((chords.joints.max() + 1, 2))
    joints[chords.joints.ravel()] = chords.ends.reshape(-1, 2)
    lines = np.asarray(shapely.linestrings(joints[chords.joints]))
    bridges, gaps = _bridge_near_misses(joints, chords.joints, lines, size)
    lids = _lids(joints)
    grid = 1e-7 * size
    noded = shapely.union_all([*lines, *bridges, *lids], grid_size=10.0 ** np.floor(np.log10(grid)))
    found = shapely.get_parts(shapely.polygonize(shapely.get_parts(noded)))
    plating = shapely.multilinestrings(lines)
    open_lids = [lid for lid in lids if lid.centroid.distance(plating) > 1e-3 * size]
    least = _SLIVER * shapely.area(found).sum()
    cells = [cell for cell in found if cell.area > least and not _is_on_deck(cell, open_lids, grid)]
    cells.sort(key=lambda cell: (round(cell.centroid.y, 3), cell.centroid.x))
    return SectionCells(tuple(cells), tuple(gaps))


def _without_openings(structure: Structure) -> Structure:
    section = structure.section
    if not any(plate.openings for plate in section.plates):
        return structure
    plates = tuple(plate.model_copy(update={"openings": ()}) for plate in section.plates)
    whole = section.model_copy(update={"plates": plates})
    return Structure(whole, structure.materials, structure.profiles, structure.curves)


def _bridge_near_misses(
    joints: Floats, pairs: np.ndarray, lines: np.ndarray, size_m: float
) -> tuple[list[shapely.LineString], list[Gap]]:
    """Short lines from free ends across the plating that they nearly reach, and the gaps left open."""
    bridges, gaps = [], []
    for joint in np.flatnonzero(np.bincount(pairs.ravel()) == 1):
        own, end = np.argwhere(pairs == joint)[0]
        tip = joints[joint]
        ahead = tip - joints[pairs[own, 1 - end]]
        links = shapely.get_coordinates(shapely.shortest_line(shapely.Point(tip), lines))[1::2] - tip
        widths = np.hypot(*links.T)
        # The plating that this plate stands on lies behind its tip.
        is_ahead = links @ ahead > -0.5 * widths * np.hypot(*ahead)
        widths[~is_ahead | (np.arange(len(lines)) == own)] = np.inf
        nearest = int(widths.argmin())
        if widths[nearest] <= _NEAR_MISS * size_m:
            bridges.append(shapely.LineString([tip, tip + 1.001 * links[nearest]]))
        elif widths[nearest] <= _DOUBTFUL_GAP * size_m:
            gaps.append(Gap((float(tip[0]), float(tip[1])), float(widths[nearest])))
    return bridges, gaps


def _lids(joints: Floats) -> list[shapely.LineString]:
    """The upward sides of the section's convex outline, which close any hatch."""
    outline = shapely.MultiPoint(joints.tolist()).convex_hull
    if not outline.area:
        return []
    corners = shapely.get_coordinates(shapely.orient_polygons(outline))
    run, rise = np.diff(corners, axis=0).T
    return [shapely.LineString(corners[side : side + 2]) for side in np.flatnonzero(-run > np.abs(rise))]


def _is_on_deck(cell: shapely.Polygon, lids: list[shapely.LineString], tolerance_m: float) -> bool:
    """Whether a cell is only the open air under a lid, as between a coaming and the deck's edge."""
    for lid in lids:
        if cell.distance(lid.centroid) < 10 * tolerance_m and cell.centroid.y > lid.bounds[1]:
            return True
    return False

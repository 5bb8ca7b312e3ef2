"""Carrying a shape from a drawn section to another place along the hull."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.cells import SectionCells
from hullgui.runtime.arrays import Floats

if TYPE_CHECKING:  # It brings scipy, which the window must start without.
    from hullgui.loads.hydrostatics.hull_form import HullForm

_LEAST_RATIO = 0.01
_AS_WIDE = 0.95
"""Of a section's breadth: where the hull is this wide, the section fits it as drawn."""
_PIECES = 8
"""A straight plate bends as it is fitted, so it is cut into this many pieces over the ship's depth."""


@dataclass(frozen=True)
class DrawnSection:
    """What the hydrostatics need of a cross-section: its size, its cells and where it holds."""

    name: str | None
    """None for the main section."""
    drawn_at_m: tuple[float, float]
    """The length of the ship that it was drawn for. For the main section that is a single place."""
    holds_m: tuple[tuple[float, float], ...]
    """The stretches over which it holds or is borrowed."""
    breadth_m: float
    depth_m: float
    cells: SectionCells


class HullFit:
    """Narrows a section's shapes at each height as the hull narrows, so a wing tank stays at the side."""

    def __init__(self, hull: HullForm, section: DrawnSection, x_m: Floats) -> None:
        """It fits to the places `x_m`."""
        own = hull.half_breadths(np.array([_matching_place(hull, section)]))[0]
        is_solid = own > 0.05 * own.max()
        self._heights = hull.waterlines_m[is_solid]
        self._ratios = np.maximum(hull.half_breadths(x_m)[:, is_solid] / own[is_solid], _LEAST_RATIO)
        self._piece_m = float(np.ptp(hull.waterlines_m)) / _PIECES
        side, depth = max(section.breadth_m, 2 * hull.half_breadths_m.max()), hull.waterlines_m[-1]
        self._bounds = shapely.box(-side, hull.waterlines_m[0] - depth, side, depth + section.depth_m)

    def carry(self, shape: BaseGeometry, places: np.ndarray) -> np.ndarray:
        """The shape at some of the places, given by their indices."""
        if not self._bounds.contains(shape):
            shape = shape.intersection(self._bounds)
        shape = shape.segmentize(self._piece_m)
        y, z = shapely.get_coordinates(shape).T
        ratios = [np.interp(z, self._heights, row) for row in self._ratios[places]]
        points = np.column_stack([np.ravel(y * np.array(ratios)), np.tile(z, len(places))])
        return np.asarray(shapely.set_coordinates(np.full(len(places), shape, dtype=object), points))


def _matching_place(hull: HullForm, section: DrawnSection) -> float:
    """The section's own place or, if it is too wide for the hull there, the nearest that it fits."""
    own = sum(section.drawn_at_m) / 2
    places = np.append(own, np.linspace(*hull.ends_m, 1001))
    breadths = hull.breadths_m(places)
    fitting = places[breadths >= _AS_WIDE * min(section.breadth_m, breadths.max())]
    return float(fitting[np.abs(fitting - own).argmin()])

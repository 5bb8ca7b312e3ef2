"""The hull as a grid of half-breadths, from an offsets table or generated from the particulars."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.optimize import brentq
from shapely.geometry.base import BaseGeometry

from hullgui.loads.particulars import Particulars
from hullgui.model.loading import Offsets
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

_BOX_FROM = 0.995
_FINEST_SECTION = 0.4
_LOOSEST_FIT = 0.25
"""How far a table's length, breadth or depth may stray from the particulars before a wrong unit is likely."""


@dataclass(frozen=True, eq=False)
class HullForm:
    """The hull's surface: linear between stations and waterlines, with a watertight deck at the top."""

    stations_m: Floats
    waterlines_m: Floats
    half_breadths_m: Floats
    """[station, waterline]."""

    @property
    def ends_m(self) -> tuple[float, float]:
        return float(self.stations_m[0]), float(self.stations_m[-1])

    def half_breadths(self, x_m: Floats, z_m: Floats | None = None) -> Floats:
        """[x, z], at the hull's own waterlines unless heights are given."""
        grid = np.column_stack([np.interp(x_m, self.stations_m, line) for line in self.half_breadths_m.T])
        if z_m is None:
            return grid
        return np.array([np.interp(z_m, self.waterlines_m, row, left=0) for row in grid])

    def outlines(self, x_m: Floats) -> Floats:
        """[x, vertex, (y, z)]: each section, anticlockwise from the keel."""
        port = self.half_breadths(x_m)
        y = np.hstack([port, -port[:, ::-1]])
        z = np.concatenate([self.waterlines_m, self.waterlines_m[::-1]])
        return np.stack([y, np.broadcast_to(z, y.shape)], axis=-1)

    def section(self, x_m: float) -> BaseGeometry:
        return shapely.make_valid(shapely.Polygon(self.outlines(np.array([x_m]))[0]))

    def profile(self) -> Floats:
        """Rows of x and z around the hull as seen from the side, anticlockwise."""
        is_solid = np.maximum(self.half_breadths_m[:, 1:], self.half_breadths_m[:, :-1]) > 0
        keel = self.waterlines_m[is_solid.argmax(axis=1)]
        deck = [(x, self.waterlines_m[-1]) for x in self.ends_m[::-1]]
        return np.vstack([np.column_stack([self.stations_m, keel]), deck])

    def volume_m3(self, draught_m: float) -> float:
        """Displaced upright and on an even keel."""
        return float(np.trapezoid(self.areas_m2(self.stations_m, draught_m), self.stations_m))

    def areas_m2(self, x_m: Floats, draught_m: float) -> Floats:
        """Of the sections at these places, below a level waterline. They are zero beyond her ends."""
        heights = self._heights_to(draught_m)
        is_within = (x_m >= self.stations_m[0]) & (x_m <= self.stations_m[-1])
        return np.where(is_within, 2 * np.trapezoid(self.half_breadths(x_m, heights), heights), 0.0)

    def draught_m(self, volume_m3: float) -> float:
        """At which she displaces this volume on an even keel; her depth if she never does."""
        keel, deck = map(float, self.waterlines_m[[0, -1]])
        if volume_m3 >= self.volume_m3(deck):
            return deck
        return float(brentq(lambda draught: self.volume_m3(draught) - volume_m3, keel, deck))

    def metacentre_m(self, draught_m: float) -> float:
        """KM, upright and on an even keel."""
        x, heights = np.linspace(*self.ends_m, 161), self._heights_to(draught_m)
        half = self.half_breadths(x, heights)
        about_keel = 2 * np.trapezoid(half * heights, heights) + 2 / 3 * half[:, -1] ** 3
        return float(np.trapezoid(about_keel, x) / self.volume_m3(draught_m))

    def breadths_m(self, x_m: Floats) -> Floats:
        """The greatest breadth of the section at each place."""
        return np.asarray(2 * self.half_breadths(x_m).max(axis=1))

    def _heights_to(self, draught_m: float) -> Floats:
        return np.append(self.waterlines_m[self.waterlines_m < draught_m], draught_m)


def hull_form(ship: Particulars, offsets: Offsets | None) -> HullForm:
    """The hull of an offsets table, or without one a hull generated from the particulars."""
    return _generated(ship) if offsets is None else _tabled(ship, offsets)


def _tabled(ship: Particulars, offsets: Offsets) -> HullForm:
    x, z, y = map(np.array, (offsets.stations_m, offsets.waterlines_m, offsets.half_breadths_m))
    slack = _LOOSEST_FIT * ship.length_m
    if abs(x[0]) > slack or abs(x[-1] - ship.length_m) > slack:
        cause = (
            f"the stations run from {x[0]:g} to {x[-1]:g} m, but the ship from 0 (aft) to {ship.length_m:g} m"
        )
        raise InputError(cause, "loads.offsets")
    if abs(2 * y.max() / ship.breadth_m - 1) > _LOOSEST_FIT:
        cause = f"the largest half-breadth is {y.max():g} m, but the ship is {ship.breadth_m:g} m wide"
        raise InputError(cause, "loads.offsets")
    if not z[0] < ship.draught_m <= z[-1] * (1 + _LOOSEST_FIT) or z[-1] > 2 * ship.depth_m:
        cause = f"the waterlines run from {z[0]:g} to {z[-1]:g} m, but the ship is {ship.depth_m:g} m deep"
        raise InputError(f"{cause} and draws {ship.draught_m:g} m", "loads.offsets")
    # Many tables stop near the design waterline, and others go on into bulwarks that hold no buoyancy.
    heights = np.append(z[z < ship.depth_m], ship.depth_m)
    hull = HullForm(x, heights, HullForm(x, z, y).half_breadths(x, heights))
    if hull.volume_m3(ship.draught_m) < 0.02 * ship.length_m * ship.breadth_m * ship.draught_m:
        raise InputError(f"the hull has next to no volume below {ship.draught_m:g} m", "loads.offsets")
    return hull


def _generated(ship: Particulars) -> HullForm:
    """Symmetric fore and aft, wall-sided above the waterline, and of exactly the given block coefficient."""
    block = ship.block_coefficient
    if block >= _BOX_FROM:
        sides = np.full((2, 2), block * ship.breadth_m / 2)
        return HullForm(np.array([0, ship.length_m]), np.array([0, ship.depth_m]), sides)
    volume = block * ship.length_m * ship.breadth_m * ship.draught_m
    try:
        fullness = brentq(lambda trial: _shaped(ship, trial).volume_m3(ship.draught_m) - volume, 0.05, 0.9999)
    except ValueError:
        raise InputError(f"no hull can be generated for {block:g}", "ship.block_coefficient") from None
    return _shaped(ship, fullness)


def _shaped(ship: Particulars, block: float) -> HullForm:
    """Power curves for the waterline, the areas and each section, with the usual form coefficients."""
    midship = 1 / (1 + (1 - block) ** 3.5)
    prismatic, waterplane = block / midship, (1 + 2 * block) / 3
    along = -np.cos(np.linspace(0, np.pi, 41))
    areas, breadths = midship * _taper(along, prismatic), _taper(along, waterplane)
    fullness = np.clip(areas / breadths, min(_FINEST_SECTION, block), 1 - 1e-9)[:, None]
    heights = np.linspace(0, 1, 13) ** 2.5
    heights[1] = 1e-4  # A flat bottom.
    shape = 1 - (1 - heights) ** (fullness / (1 - fullness))
    y = ship.breadth_m / 2 * breadths[:, None] * np.column_stack([shape, shape[:, -1]])
    return HullForm(ship.length_m * (along + 1) / 2, np.append(heights * ship.draught_m, ship.depth_m), y)


def _taper(along: Floats, coefficient: float) -> Floats:
    """A curve over -1 to 1 with a rounded top of 1, and about this mean."""
    inside = np.minimum(np.abs(along), 1 - 1e-4)
    if coefficient >= 2 / 3:
        return np.asarray(1 - inside ** (coefficient / (1 - coefficient)))
    return np.asarray((1 - inside**2) ** min((coefficient**-2 - 1) / 1.25, 30))

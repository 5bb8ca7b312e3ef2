"""Sharing a load among tanks or holds, so that she floats as wanted and bends little.

This is a quick estimate on strips of the hull. The ship's hydrostatics are worked out from its result.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import lsq_linear

from hullgui.loads.particulars import GRAVITY
from hullgui.model.loading import WeightBlock
from hullgui.rules.customary import still_water_moments
from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import SEA_WATER_T_M3
from hullgui.templates.whole_ship.arrangement import Room
from hullgui.templates.whole_ship.lines import Lines

_STRIPS, _LAYERS = 100, 60
# Each of these misses counts as much as the others.
_DRAUGHT_MISS = 0.002
"""Of the design draught."""
_TRIM_MISS = 0.0004
"""Of the length."""
_MOMENT_MISS = 0.3
"""The root mean square of the moment along her, over the rule's still-water moment amidships."""
_SHARE_MISS = 0.15
"""The root mean square of how far the loads stray from the usual, over their most."""


class Stowage:
    """One hull in strips. A mass curve is in tonnes for each strip."""

    def __init__(self, lines: Lines) -> None:
        self._lines, self.ship, self.hull = lines, lines.ship, lines.hull()
        self._ends_m = np.linspace(0, self.ship.length_m, _STRIPS + 1)
        self._x_m, self._step_m = (self._ends_m[1:] + self._ends_m[:-1]) / 2, self.ship.length_m / _STRIPS
        self._layer_m = self.ship.depth_m / _LAYERS
        self._z_m = (np.arange(_LAYERS) + 0.5) * self._layer_m
        self._half_m = self.hull.half_breadths(self._x_m, self._z_m)
        self.displacement_t = SEA_WATER_T_M3 * self.hull.volume_m3(self.ship.draught_m)

    def volumes_m3(self, room: Room) -> Floats:
        """What a compartment can hold in each strip."""
        space = room.compartment
        if room.midship is not None:
            areas = room.midship.area * self._lines.breadth_share(self._x_m, room.midship.centroid.y)
        else:
            assert space.y_m and space.z_m
            widths = np.clip(self._half_m, *space.y_m) - np.clip(-self._half_m, *space.y_m)
            areas = widths @ self._heights_within(*space.z_m)
        return np.asarray(space.permeability * areas * self._lengths_within(*space.x_m))

    def spread(self, blocks: Sequence[WeightBlock]) -> Floats:
        """The mass curve of weights."""
        curves = (b.mass_t * self._lengths_within(b.aft_m, b.fore_m) / (b.fore_m - b.aft_m) for b in blocks)
        return sum(curves, np.zeros(_STRIPS))

    def share_out(
        self, fixed_t: Floats, most_t: Sequence[Floats], usual: float, draught_m: float, trim_m: float
    ) -> Floats:
        """The share, 0 to 1, of each mass curve of `most_t` to add to the fixed one. Trim is by the bow."""
        ship, count = self.ship, len(most_t)
        lever = self._x_m / ship.length_m - 0.5
        water = draught_m + trim_m * lever
        immersed = np.clip(water[:, None] - self._z_m + self._layer_m / 2, 0, self._layer_m)
        per_area = 2 * SEA_WATER_T_M3 * self._step_m
        buoyancy = per_area * (self._half_m * immersed).sum(axis=1)
        per_metre = per_area * self._half_m[:, min(int(draught_m / self._layer_m), _LAYERS - 1)]
        # One column for each load, and a last one for what is out of balance without them.
        loads = np.column_stack([*most_t, fixed_t - buoyancy])
        motions = np.column_stack([np.ones(_STRIPS), lever])
        lifts = per_metre[:, None] * motions
        sinkage, trim = moved = np.linalg.solve(motions.T @ lifts, motions.T @ loads)
        moments = (loads - lifts @ moved).cumsum(axis=0).cumsum(axis=0) * self._step_m * GRAVITY / 1000
        rule, _ = still_water_moments(ship.length_m, ship.breadth_m, ship.block_coefficient, np.array([0.5]))
        moments[:, -1] -= self._lines.ship_type.hogging * rule * np.cos(np.pi * lever) ** 2
        misses = np.vstack(
            [
                sinkage / (_DRAUGHT_MISS * ship.draught_m),
                trim / (_TRIM_MISS * ship.length_m),
                moments / (_MOMENT_MISS * rule * _STRIPS**0.5),
                np.column_stack([np.eye(count), np.full(count, -usual)]) / (_SHARE_MISS * count**0.5),
            ]
        )
        return np.asarray(lsq_linear(misses[:, :-1], -misses[:, -1], (0, 1), method="bvls").x)

    def _lengths_within(self, aft_m: float, fore_m: float) -> Floats:
        return np.diff(np.clip(self._ends_m, aft_m, fore_m))

    def _heights_within(self, low_m: float, high_m: float) -> Floats:
        return np.diff(np.clip(np.arange(_LAYERS + 1) * self._layer_m, low_m, high_m))

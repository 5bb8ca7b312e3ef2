"""A hull that has the midship section's outline amidships, and the ship's block coefficient."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import Particulars
from hullgui.model.loading import Offsets
from hullgui.runtime.arrays import Floats
from hullgui.templates.whole_ship.ship_types import ShipType

# Shares of the length and of the depth. They lie closer where the hull curves most.
_END_STATIONS = np.array([0, 0.0125, 0.025, 0.0375, 0.05, 0.075, 0.1, 0.125, 0.15])
_STATIONS = np.concatenate([_END_STATIONS, np.linspace(0.2, 0.8, 13), 1 - _END_STATIONS[::-1]])
_WATERLINES = np.array([0, 0.01, 0.025, 0.05, 0.08, 0.12, 0.17, 0.24, 0.32, 0.42, 0.55, 0.7, 0.85, 1])
_KEEL_POWER, _DECK_POWER = 1.8, 4.5
"""Of the curves along which the bottom and the deck narrow. The deck's is fuller, so the ends flare."""
_COUNTER_LENGTH, _COUNTER_HEIGHT = 0.06, 0.8
"""The stern rises over this share of the length to this share of the draught."""


@dataclass(frozen=True, eq=False)
class Lines:
    """The midship outline, narrowed towards the ends, and more at the keel than at the deck."""

    ship: Particulars
    ship_type: ShipType
    midship_m: Floats
    """Its half-breadth at each waterline."""
    fineness: float
    """Up to 1, the share of her length that is not parallel. Beyond, the ends grow finer still."""

    def breadth_share(self, x_m: float | Floats, z_m: float | Floats) -> Floats:
        """Her breadth at a place and height over that amidships, ahead of the counter."""
        along, kind = np.asarray(x_m) / self.ship.length_m, self.ship_type
        run = min(self.fineness * kind.run, 0.5)
        entrance = min(self.fineness - run, 0.5)
        aft, fore = np.maximum(1 - along / run, 0), np.maximum(1 - (1 - along) / entrance, 0)
        keel_power = _KEEL_POWER / max(self.fineness, 1)
        deck_power = _DECK_POWER / max(self.fineness - 1, 1) ** 2
        keel = 1 - aft**keel_power - fore**keel_power
        deck = 1 - (1 - kind.transom) * aft**deck_power - fore**deck_power
        below_deck = np.maximum(1 - np.asarray(z_m) / self.ship.depth_m, 0)
        return np.asarray(deck + (keel - deck) * below_deck**kind.flare_power)

    def hull(self) -> HullForm:
        """To the millimetre."""
        ship = self.ship
        x, z = (ship.length_m * _STATIONS).round(3), (ship.depth_m * _WATERLINES).round(3)
        counter = _COUNTER_HEIGHT * ship.draught_m * (1 - _STATIONS / _COUNTER_LENGTH)[:, None]
        above_counter = np.where(counter > 1e-9, np.clip((z - counter) / (0.4 * ship.draught_m), 0, 1), 1)
        y = self.midship_m * self.breadth_share(x[:, None], z) * np.sqrt(above_counter)
        return HullForm(x, z, np.maximum(y, 0).round(3))

    def offsets(self) -> Offsets:
        hull = self.hull()
        return Offsets.checked(
            stations_m=hull.stations_m.tolist(),
            waterlines_m=hull.waterlines_m.tolist(),
            half_breadths_m=hull.half_breadths_m.tolist(),
        )


def draw_lines(ship: Particulars, ship_type: ShipType, midship: BaseGeometry) -> Lines:
    """The lines around a midship section that come nearest to her block coefficient."""
    heights = np.clip(ship.depth_m * _WATERLINES, 1e-5, ship.depth_m - 1e-5)
    levels = shapely.linestrings([[(0, z), (ship.breadth_m, z)] for z in heights])
    half_breadths = shapely.length(shapely.intersection(levels, shapely.convex_hull(midship)))
    volume = ship.block_coefficient * ship.length_m * ship.breadth_m * ship.draught_m
    full, fine = 0.1, 4.0
    for _ in range(12):
        lines = Lines(ship, ship_type, half_breadths, (full + fine) / 2)
        if lines.hull().volume_m3(ship.draught_m) > volume:
            full = lines.fineness
        else:
            fine = lines.fineness
    return lines

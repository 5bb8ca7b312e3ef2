"""The two coefficients of her hull form that UR S11A needs."""

from __future__ import annotations

import numpy as np

from hullgui.loads.hydrostatics.hull_form import hull_form
from hullgui.loads.particulars import Particulars
from hullgui.model.loading import Offsets
from hullgui.rules.ur_s11a import bow_flare


def measure_waterplane_and_flare(ship: Particulars, offsets: Offsets) -> tuple[float, float]:
    """Cw and fBow of an offsets table, at the scantling draught."""
    hull, heights = hull_form(ship, offsets), np.array([ship.draught_m, ship.depth_m])

    def areas_from(aft_m: float) -> list[float]:
        x = np.append(aft_m, hull.stations_m[hull.stations_m > aft_m])
        return [float(2 * np.trapezoid(line, x)) for line in hull.half_breadths(x, heights).T]

    (whole, _), (waterplane, deck) = areas_from(hull.ends_m[0]), areas_from(0.8 * ship.length_m)
    flare = bow_flare(deck, waterplane, ship.length_m, ship.depth_m - ship.draught_m)
    return min(whole / (ship.length_m * ship.breadth_m), 1.0), max(flare, 0.0)

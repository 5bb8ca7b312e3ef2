"""Makes the side view of a ship from her analysis."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.stretches import Stretch, sections_along
from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.loaded_ship import LoadedShip
from hullgui.loads.hydrostatics.spaces import Space
from hullgui.model.project import Project
from hullgui.presentation.ship.side import Range, ShipProfile, SideSpace
from hullgui.runtime.errors import InputError

_WATER_T_M3 = (0.995, 1.05)


def ship_profile(project: Project) -> ShipProfile:
    """The same object while her hull, sections and tanks stay. A faulty loading leaves the hull bare."""
    ship, stretches = analyse_ship(project), sections_along(project) if project.section else ()
    try:
        return ship.keep(_profile, ship.hull, stretches, ship.spaces, ship.loaded)
    except InputError:  # The results that rest on the loading report its fault.
        return ShipProfile(ship.hull.profile(), stretches)


def waterline_at_ends(ship: ShipAnalysis, afloat: Afloat | None) -> Range | None:
    """The sea's height on the centreline at the hull's two ends, or None if she is lost."""
    if afloat is None:
        return None
    stern, bow = afloat.draught_aft_m + afloat.trim_m * np.array(ship.hull.ends_m) / ship.particulars.length_m
    return float(stern), float(bow)


def _profile(
    hull: HullForm, stretches: tuple[Stretch, ...], spaces: tuple[Space, ...], loaded: LoadedShip
) -> ShipProfile:
    keel, deck = map(float, hull.waterlines_m[[0, -1]])
    sides = []
    for index, space in enumerate(spaces):
        _, low, _, high = (0, keel, 0, keel) if space.outline.is_empty else space.outline.bounds
        low, high, tank = max(low, keel), min(high, deck), loaded.tanks.get(index)
        level = min(tank.liquid.level_m, high) if tank else None
        is_water = _WATER_T_M3[0] <= (space.density_t_m3 or 0) <= _WATER_T_M3[1]
        sides.append(SideSpace(space.name, space.x_m, (low, high), space.centre_m[1], level, is_water))
    return ShipProfile(hull.profile(), stretches, tuple(sides))

"""The voyage's bending moments on one section, to mark on its interaction curve."""

from __future__ import annotations

import numpy as np
import shapely

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import casualty_of
from hullgui.assessment.ship.chain import LoadsAlong, loads_along
from hullgui.loads.combinations import combine
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats


def find_section_moments(project: Project, damage: Damage | None, section: str | None) -> Floats:
    """The same as `section_moments`, without judging her. `section` is None for the main one."""
    if not lacking_particulars(project.ship):
        casualty = casualty_of(project, damage)
        states = casualty, *(casualty.with_only(each.flooded) for each in casualty.lesser)
        return np.vstack([section_moments(loads_along(project, each), section) for each in states])
    if section is not None:  # Typed-in loads and imported RAOs tell of the main section alone.
        return np.empty((0, 2))
    ship = analyse_ship(project)
    return _outermost(combine(ship.still_water().cases, ship.voyage().combinations()[1]))


def section_moments(loads: LoadsAlong, section: str | None) -> Floats:
    """Rows of vertical and horizontal moment in MN·m, with the casualty's flooding.

    They are the outermost at the section's stations within the damage or, without one, wherever it is drawn.
    """
    stations = loads.stations
    is_own = np.array([each.section == section for each in stations.stretches])[stations.stretch_index]
    is_shown = stations.weakening == 1 if stations.weakening.any() else ~stations.is_assumed
    return _outermost(loads.combinations[is_own & is_shown])


def _outermost(loads: Floats) -> Floats:
    if not loads.size:
        return np.empty((0, 2))
    outline = shapely.convex_hull(shapely.linestrings(loads.reshape(-1, 4)[:, :2]))
    return np.unique(shapely.get_coordinates(outline), axis=0)

"""The still-water loads of each of her loading conditions, intact and with a hold flooded."""

from __future__ import annotations

from collections import deque
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hullgui.assessment.checks.results import OwnLoads, Situation
from hullgui.assessment.ship.inputs import loads_of
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import ResultWarning, Warnings, caution

if TYPE_CHECKING:
    from hullgui.assessment.ship.floating import FloatingShip

TYPED_NAME = "Typed-in loads"
_FULL_LOAD = 0.9
"""Of the scantling draught. A ship that floats deeper is in full load."""
_latest: deque[FloatingShip] = deque(maxlen=1)
"""The next ship takes over her hull and her subdivision."""


class LoadingSurvey(NamedTuple):
    """Her loading conditions as the checks take them."""

    conditions: tuple[OwnLoads, ...] = ()
    full_load: tuple[OwnLoads, ...] = ()
    """Those of them in which she floats at about her scantling draught."""
    afloat: tuple[tuple[str, FloatingShip], ...] = ()
    warnings: Warnings = ()


def survey_loading(project: Project, x_m: Floats) -> LoadingSurvey:
    """The typed-in loads if there are any, and otherwise those of each condition that has weights."""
    loads = loads_of(project)
    if loads.still_water:
        return _typed(project, x_m)
    if not (loads.weights or any(each.weights for each in loads.conditions)):
        return LoadingSurvey()
    if lacking := lacking_particulars(project.ship):
        return LoadingSurvey(warnings=(caution("loading-at-fault", cause=f"ship.{lacking[0]} is missing"),))
    from hullgui.assessment.ship.floating import INTACT, FloatingShip  # It brings scipy, which loads slowly.

    found, full, afloat = [], [], []
    warnings: list[ResultWarning] = []
    names: list[str | None] = [each.name for each in loads.conditions]
    for chosen in names or [None]:
        name = chosen or "Her loading"
        ship = FloatingShip(project.in_condition(chosen), next(iter(list(_latest)), None))
        try:
            if not ship.loading.weights:
                warnings.append(caution("condition-left-out", name=name))
                continue
            if not ship.has_real_weights:
                continue
            floats = ship.flotation(INTACT).afloat
        except InputError as error:
            warnings.append(caution("loading-at-fault", cause=str(error)))
            continue
        _latest.append(ship)
        if floats is None:
            warnings.append(caution("lost-as-loaded"))
            continue
        found.append(_along(name, "sea", ship, INTACT, x_m))
        afloat.append((name, ship))
        if floats.draught_m >= _FULL_LOAD * ship.particulars.draught_m:
            full.append(found[-1])
    return LoadingSurvey(tuple(found), tuple(full), tuple(afloat), tuple(warnings))


def flood_each_hold(
    project: Project, survey: LoadingSurvey, x_m: Floats
) -> tuple[tuple[OwnLoads, ...], Warnings]:
    """The loads with each hold of a bulk carrier flooded alone, in each condition."""
    rooms = loads_of(project).compartments
    holds = [index for index, room in enumerate(rooms) if room.use_in("bulk-carrier") == "bulk-hold"]
    if not holds or not survey.afloat:
        return (), (caution("holds-not-flooded"),)
    found, lost = [], []
    for condition, ship in survey.afloat:
        for index in holds:
            name, flooded = f"{condition}, {rooms[index].name} flooded", frozenset([index])
            if ship.flotation(flooded).afloat:
                found.append(_along(name, "flooded", ship, flooded, x_m))
            else:
                lost.append(name)
    return tuple(found), (caution("lost-with-hold-flooded", cases=tuple(lost)),) if lost else ()


def _along(
    name: str, situation: Situation, ship: FloatingShip, flooded: frozenset[int], x_m: Floats
) -> OwnLoads:
    """In the vertical plane, as a loading manual gives them: a list takes nothing off."""
    afloat = ship.flotation(flooded).positions[0]
    moment, shear = (np.interp(x_m, afloat.x_m, curve) for curve in (afloat.moment_MNm, afloat.shear_MN))
    return OwnLoads(name, situation, moment, shear)


def _typed(project: Project, x_m: Floats) -> LoadingSurvey:
    from hullgui.loads.hydrostatics.still_water import spread_typed_loads

    loads = loads_of(project)
    assert loads.still_water
    positions = x_m / project.particular("length_m")
    spread = spread_typed_loads(loads.still_water, loads.section_position, positions)[:, 0]
    return LoadingSurvey((OwnLoads(TYPED_NAME, "sea", spread[:, 0], spread[:, 3]),))

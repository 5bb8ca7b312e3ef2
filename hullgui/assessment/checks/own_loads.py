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
from hullgui.runtime.warnings import Level, ResultWarning, Warnings, caution, merge_warnings

if TYPE_CHECKING:
    from hullgui.assessment.ship.floating import FloatingShip

TYPED_NAME = "Typed-in loads"
_FULL_LOAD = 0.9
"""Of the scantling draught. A ship that floats deeper is in full load."""
_DEEPEST = 1.03
"""Of the scantling draught. It leaves room for fresh water, and for a hull form that is not quite hers."""
_TYPED_LATITUDE = 1.1
"""How many times the typed-in moment that of a condition may be, for two programs that differ."""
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
    weighed = _survey_weights(project, x_m)
    if not loads_of(project).still_water:
        return weighed
    typed = _typed(project, x_m)
    largest = float(np.abs(typed.moment_MNm).max())
    moments = {each.name: float(np.abs(each.moment_MNm).max()) for each in weighed.conditions}
    worst = max(moments, key=moments.__getitem__, default=None)
    if worst is None or moments[worst] <= _TYPED_LATITUDE * largest:
        return LoadingSurvey((typed,))
    hidden = caution("typed-below-condition", name=worst, typed_MNm=largest, own_MNm=moments[worst])
    return LoadingSurvey((typed,), warnings=(hidden,))


def _survey_weights(project: Project, x_m: Floats) -> LoadingSurvey:
    loads = loads_of(project)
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
            warnings += [each for each in ship.warnings if each.level != Level.INFO]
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
        if (draught := ship.loaded_particulars.draught_m) > _DEEPEST * (most := ship.particulars.draught_m):
            warnings.append(caution("deeper-than-draught", name=name, floats_m=draught, draught_m=most))
    return LoadingSurvey(tuple(found), tuple(full), tuple(afloat), merge_warnings(warnings))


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


def _typed(project: Project, x_m: Floats) -> OwnLoads:
    from hullgui.loads.hydrostatics.still_water import spread_typed_loads

    loads = loads_of(project)
    assert loads.still_water
    positions = x_m / project.particular("length_m")
    spread = spread_typed_loads(loads.still_water, loads.section_position, positions)[:, 0]
    return OwnLoads(TYPED_NAME, "sea", spread[:, 0], spread[:, 3])

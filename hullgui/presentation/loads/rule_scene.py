"""Everything that the view of the rule loads and checks shows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.class_failure import class_failure, with_class_failure
from hullgui.assessment.ship.inputs import loads_of, rule_loads, rule_ship_of
from hullgui.assessment.ship.rule_checks import RuleCheck, check_ship
from hullgui.loads.rule_loads import RuleLoads, rule_loads_at
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads.labels import (
    ALONG_LABEL,
    RULE_LOAD_LABELS,
)
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.warnings import Warnings, danger, info

_ROLES = {
    "wave_hogging_MNm": "hogging",
    "wave_sagging_MNm": "sagging",
    "still_water_hogging_MNm": "hogging",
    "still_water_sagging_MNm": "sagging",
    "wave_horizontal_MNm": "green",
    "wave_torque_MNm": "purple",
}


class RuleScene(NamedTuple):
    """The formulas' loads at the section and along the ship, and the checks of the section."""

    here: RuleLoads
    chart: LineChart
    checks: list[RuleCheck]
    """That of the worst intact section, and then that of the damage."""
    warnings: Warnings


def rule_scene(project: Project, damage: Damage | None, method: Method) -> RuleScene:
    """Work out the rule loads, and check the section if there is one."""
    ship, loads = rule_ship_of(project), loads_of(project)
    here = rule_loads_at(ship, loads.section_position)
    along = [rule_loads_at(ship, share) for share in np.linspace(0, 1, 101).tolist()]
    chart, warnings = _chart(along, here.position, ship.particulars.length_m), rule_loads(project).warnings
    if not project.has_plates:
        return RuleScene(here, chart, [], (info("no-section"), *warnings))
    try:
        found = [check_ship(project, each, method)[0] for each in dict.fromkeys((None, damage))]
    except InputError as error:
        return RuleScene(here, chart, [], (danger("section-at-fault", cause=plainly(error)), *warnings))
    failure = class_failure(project)
    found = [with_class_failure(each, failure) for each in found]
    checks = found if found[-1].condition != "intact" else found[:1]
    return RuleScene(here, chart, checks, found[-1].warnings)


def _chart(along: list[RuleLoads], position: float, length_m: float) -> LineChart:
    x, series = np.array([rule.position * length_m for rule in along]), []
    for key, role in _ROLES.items():
        y = np.array([getattr(rule, key) for rule in along]) * (-1 if role == "sagging" else 1)
        series.append(Series(RULE_LOAD_LABELS[key][0], x, y, "dashed" if "still" in key else "line", role))
    reach = np.nanmax([np.abs(each.y) for each in series])
    series.append(
        Series("The section", np.full(2, position * length_m), np.array([-reach, reach]), "dotted", "muted")
    )
    return LineChart(
        f"{RULE_LABELS[along[0].rule]}: moments along the ship", ALONG_LABEL, "Moment (MN·m)", series
    )

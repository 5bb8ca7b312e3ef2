"""Everything that the view of the rule loads and checks shows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.girder import girder_of
from hullgui.assessment.ship.rule_checks import RuleCheck, check_rules
from hullgui.loads.particulars import loads_of
from hullgui.loads.rule_loads import RuleLoads, rule_formulas
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly


class RuleScene(NamedTuple):
    here: RuleLoads
    along: list[RuleLoads]
    length_m: float
    checks: list[RuleCheck]
    hindrance: str
    """Why there are no checks."""


def rule_scene(project: Project, damage: Damage | None, method: Method) -> RuleScene:
    along = [rule_formulas(project, share) for share in np.linspace(0, 1, 101).tolist()]
    checks, hindrance = [], ""
    if not project.has_plates:
        hindrance = "Draw a section in the Section workspace, and it is checked against these loads."
    else:
        try:
            beams = [
                girder_of(project.structure, each, method.curves) for each in dict.fromkeys((None, damage))
            ]
            by_condition = {
                c.condition: c for c in (check_rules(project, b, method.fixed_axis) for b in beams)
            }
            checks, hindrance = list(by_condition.values()), beams[-1].statement
        except InputError as error:
            hindrance = f"No check: {plainly(error)}."
    return RuleScene(
        rule_formulas(project, loads_of(project).section_position),
        along,
        project.particular("length_m"),
        checks,
        hindrance,
    )

"""All that a project allows to be said of her loads, as `hullgui loads` and the report give it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.breach import flooding_the_holed
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.operability import Operability, find_operability
from hullgui.assessment.ship.rule_checks import RuleCheck, check_rules
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.particulars import lacking_particulars, rule_particulars
from hullgui.loads.rule_loads import RuleLoads, rule_loads_at
from hullgui.loads.waves.long_term import LongTerm
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.seaway import Component
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, danger, info, merge_warnings

Flooding = Literal["saved", "reached", "none"]


@dataclass(eq=False)
class LoadsSummary:
    """The loads, the check and the verdict. A part that lacks its data is None, and a warning says why."""

    ship: ShipAnalysis
    amidships: RuleLoads
    """By the formulas alone."""
    check: RuleCheck | None = None
    still_water: StillWater | None = None
    voyage: Voyage | None = None
    long_term: dict[Component, LongTerm] | None = None
    verdict: Verdict | None = None
    polar: Operability | None = None
    omissions: Warnings = ()

    @property
    def warnings(self) -> Warnings:
        lifetime = self.long_term["vertical"] if self.long_term else None
        parts = (
            self.ship.rule_loads(),
            self.verdict,
            self.check,
            self.still_water,
            self.voyage,
            lifetime,
            self.polar,
        )
        return merge_warnings(self.omissions, *(part.warnings for part in parts if part))


def summarise_loads(project: Project, flood: Flooding = "saved", damage: str | None = None) -> LoadsSummary:
    """Work out the loads alone, which need no section."""
    amidships = rule_loads_at(rule_particulars(project.ship), 0.5, loads_of(project).factors)
    if lacking := tuple(lacking_particulars(project.ship)):
        return LoadsSummary(
            analyse_ship(project), amidships, omissions=(info("particulars-lacking", keys=lacking),)
        )
    ship = analyse_ship(_flooded(project, flood, damage))
    found = LoadsSummary(ship, amidships, still_water=ship.still_water(), voyage=ship.voyage())
    try:
        found.long_term = ship.long_term()
    except InputError as error:
        found.omissions = (info("no-long-term", cause=error.cause),)
    return found


def summarise_ship(
    project: Project, damage: str | None, curves: CurveFamily, fixed_axis: bool, flood: Flooding, polar: bool
) -> LoadsSummary:
    """Work out the loads, and judge the section under them if there is one."""
    drawn = None if damage is None else project.damage(damage)
    found = summarise_loads(project, flood, damage)
    try:
        beam = girder_of(project.structure, drawn, curves)
    except InputError as error:
        if drawn:
            raise
        omission = danger("section-at-fault", cause=str(error)) if project.section else info("no-section")
        return replace(found, omissions=(omission, *found.omissions))
    found.check = check_rules(project, beam, fixed_axis)
    if found.voyage:
        flooded = project.replace(loads=found.ship.loads)
        found.verdict = judge_ship(flooded, drawn, curves)
        found.polar = find_operability(flooded, drawn, curves) if polar else None
    return found


def _flooded(project: Project, flood: Flooding, damage: str | None) -> Project:
    if flood not in ("saved", "reached", "none"):
        raise InputError(f'must be "saved", "reached" or "none", not "{flood}"', "flood")
    if flood == "saved":
        return project
    if flood == "none":
        return project.replace(loads=loads_of(project).flooding(set()))
    if damage is None:
        raise InputError("flooding what the damage reaches needs the name of a damage", "damage")
    return project.replace(loads=flooding_the_holed(project, project.damage(damage)))

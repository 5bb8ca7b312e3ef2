"""All that a project allows to be said of her loads, as `hullgui loads` and the report give it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.casualty import ready_to_flood
from hullgui.assessment.ship.class_failure import class_failure, with_class_failure
from hullgui.assessment.ship.damage_table import DamageVerdict, judge_every_damage
from hullgui.assessment.ship.flooding import Flooding
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.inputs import rule_ship_of
from hullgui.assessment.ship.operability import Operability, find_operability
from hullgui.assessment.ship.rule_checks import RuleCheck, check_ship
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.loads.hydrostatics.stability import Stability
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.particulars import lacking_particulars
from hullgui.loads.rule_loads import RuleLoads, rule_loads_at
from hullgui.loads.waves.long_term import LongTerm
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.seaway import Component
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, danger, info, merge_warnings


@dataclass(eq=False)
class LoadsSummary:
    """The loads, the check and the verdict. A part that lacks its data is None, and a warning says why."""

    ship: ShipAnalysis
    amidships: RuleLoads
    """By the formulas alone."""
    flooded: frozenset[int] = frozenset()
    checks: tuple[RuleCheck, ...] = ()
    """Of each section that the damage cuts, or else of each drawn one, worst first."""
    still_water: StillWater | None = None
    stability: Stability | None = None
    voyage: Voyage | None = None
    long_term: dict[Component, LongTerm] | None = None
    verdict: Verdict | None = None
    polar: Operability | None = None
    damages: tuple[DamageVerdict, ...] | None = None
    own_warnings: Warnings = ()
    """Why a part is missing, and doubts about her flooding."""

    @property
    def check(self) -> RuleCheck | None:
        """The worst of the checks."""
        return self.checks[0] if self.checks else None

    @property
    def flooded_names(self) -> list[str]:
        return [self.ship.loads.compartments[index].name for index in sorted(self.flooded)]

    @property
    def warnings(self) -> Warnings:
        lifetime = self.long_term["vertical"] if self.long_term else None
        afloat = (self.still_water, self.stability, self.voyage, lifetime, self.polar)
        parts = (self.ship.rule_loads(), self.verdict, *self.checks, *afloat)
        return merge_warnings(self.own_warnings, *(part.warnings for part in parts if part))


def summarise_loads(
    project: Project,
    flood: Flooding = "saved",
    damage: Damage | None = None,
    left_dry: frozenset[int] = frozenset(),
) -> LoadsSummary:
    """Work out the loads and the stability alone, which need no section. `left_dry` is a casualty's."""
    amidships = rule_loads_at(rule_ship_of(project), 0.5)
    if lacking := tuple(lacking_particulars(project.ship)):
        omission = info("particulars-lacking", keys=lacking)
        return LoadsSummary(analyse_ship(project), amidships, own_warnings=(omission,))
    if flood == "reached" and damage is None:
        raise InputError("flooding what the damage reaches needs the name of a damage", "damage")
    ship = analyse_ship(ready_to_flood(project, flood))
    flooded = ship.flooded_by(damage, flood) - left_dry
    found = LoadsSummary(
        ship,
        amidships,
        flooded,
        still_water=ship.still_water(flooded),
        stability=ship.stability(flooded),
        voyage=ship.voyage(flooded=flooded),
        own_warnings=ship.flooding_warnings(damage, flooded | left_dry) if damage else (),
    )
    try:
        found.long_term = ship.long_term(flooded=flooded)
    except InputError as error:
        found.own_warnings += (info("no-long-term", cause=error.cause),)
    return found


def summarise_ship(
    project: Project,
    damage: str | None,
    method: Method,
    flood: Flooding = "saved",
    polar: bool = False,
    all_damages: bool = False,
) -> LoadsSummary:
    """Work out the loads in the chosen condition, and judge her under them if she has a section."""
    drawn = None if damage is None else project.damage(damage)
    is_table_alone = all_damages and drawn is None and flood == "reached"
    own_flood: Flooding = "none" if is_table_alone else flood
    found = summarise_loads(project, own_flood, drawn)
    try:
        for name in (None, *(each.name for each in project.sections)):
            section_girder(project, name, None, method)
    except InputError as error:
        if project.section and (drawn or all_damages):
            raise
        omission = danger("section-at-fault", cause=str(error)) if project.section else info("no-section")
        return replace(found, own_warnings=(omission, *found.own_warnings))
    verdict = judge_ship(project, drawn, method, flood=own_flood) if found.voyage else None
    if verdict and verdict.casualty.left_dry:  # The tables show her as she is judged.
        found = summarise_loads(project, own_flood, drawn, verdict.casualty.left_dry)
    failure = class_failure(project)
    found.checks = tuple(with_class_failure(each, failure) for each in check_ship(project, drawn, method))
    if verdict:
        found.verdict = verdict
        found.polar = find_operability(project, drawn, method, flood=own_flood) if polar else None
        found.damages = judge_every_damage(project, method, flood=flood) if all_damages else None
    return found

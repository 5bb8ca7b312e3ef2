"""The ultimate strength check by her rule, and the residual one in the CSR's form for any drawn damage.

They have the loads and the factors of the class checks. As the rules do, they take the edges that a damage
cuts as supported.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hullgui.assessment.checks.design_loads import SENSES, DesignLoads, design_loads
from hullgui.assessment.checks.net_scantlings import girder_scantlings
from hullgui.assessment.checks.ultimate import factored_moment, vertical_peaks
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.ship.curve_doubts import usage_doubt
from hullgui.assessment.ship.girders import attributed, naming_section, section_girder, takes_steel
from hullgui.assessment.ship.stretches import section_name_for, sections_along, stretch_at
from hullgui.damage.outlines import holes
from hullgui.damage.shell import shell_of
from hullgui.model.damage import Damage, Eraser
from hullgui.model.method import Method
from hullgui.model.network import network_of
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.model.rules import RuleName
from hullgui.rules.requirements import (
    Condition,
    full_load_factors,
    material_factor_on_strength,
    partial_factors,
)
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, info, merge_warnings

_GROUNDING_HEIGHT = 1 / 3
"""Of the section's height. Damage that reaches higher is judged as a collision, the stricter case."""


@dataclass(frozen=True)
class SenseCheck:
    """Load against capacity in hogging or sagging, factored and positive. No peak gives no capacity."""

    demand_MNm: float
    capacity_MNm: float | None

    @property
    def usage(self) -> float | None:
        return self.demand_MNm / self.capacity_MNm if self.capacity_MNm else None


@dataclass(frozen=True)
class RuleCheck:
    """The ultimate strength check of an intact girder, or the residual check of a damaged one."""

    condition: Condition
    hogging: SenseCheck
    sagging: SenseCheck
    warnings: Warnings = ()
    usage_by_intact_factors: float | None = None
    """Of a residual check: the figure that can be set beside the intact ship's usage."""
    section: str | None = None
    """The name of the section; None for the main one."""
    x_m: float = math.nan
    """The place of the loads, in the sense that governs."""
    rule: RuleName = "s11"
    usage_without_holes: float | None = None
    """Of a residual check: the intact check's usage, with any thinning. She must pass that check too."""

    @property
    def usage(self) -> float | None:
        """The larger of the two, or the intact check's if that governs; None unless both are known."""
        hogging, sagging = self.hogging.usage, self.sagging.usage
        return (
            None
            if hogging is None or sagging is None
            else max(hogging, sagging, self.usage_without_holes or 0.0)
        )

    @property
    def passed(self) -> bool | None:
        return None if self.usage is None else self.usage <= 1

    @property
    def senses(self) -> dict[str, SenseCheck]:
        return {"hogging": self.hogging, "sagging": self.sagging}


def check_ship(project: Project, damage: Damage | None, method: Method) -> tuple[RuleCheck, ...]:
    """The check of each section that a damage cuts or, without one, of each drawn one. The worst is first."""
    method, loads = method.replace(cut_edges="supported"), design_loads(project)
    every = list(dict.fromkeys(stretch.section for stretch in sections_along(project))) or [None]
    every = [name for name in every if len(loads.places_of(name))] or every
    names = _sections_cut(project, damage, method) if damage else every
    others = ((_intact_usage(project, loads, name, method), name) for name in every if name not in names)
    usage, worst = max(others, key=lambda other: other[0], default=(0.0, None))
    elsewhere = caution("fails-elsewhere", section=worst, usage=usage) if usage > 1 else None
    checks = []
    for name in names:
        beam = section_girder(project, name, damage, method)
        found = _check(project, loads, name, beam, damage, method.fixed_axis)
        checks.append(replace(found, warnings=merge_warnings(found.warnings, [elsewhere])))
    return tuple(sorted(checks, key=lambda check: -math.inf if check.usage is None else -check.usage))


def check_rules(project: Project, beam: Girder, fixed_axis: bool = False) -> RuleCheck:
    """The check of a girder of any of the project's sections: intact, or residual if it is damaged."""
    names = (section_name_for(project, beam.damage), None, *(each.name for each in project.sections))
    name = next((each for each in names if project.structure_of(each) == beam.structure), None)
    return _check(project, design_loads(project, is_live=True), name, beam, beam.damage, fixed_axis)


def _sections_cut(project: Project, damage: Damage, method: Method) -> list[str | None]:
    """The section at the damage's middle, and any other within its length from which it takes steel."""
    middle, (aft, fore) = section_name_for(project, damage), damage.x_m or (0.0, 0.0)
    spanned = (
        each.section for each in sections_along(project) if max(aft, each.x_m[0]) < min(fore, each.x_m[1])
    )
    return [
        name
        for name in dict.fromkeys((middle, *spanned))
        if name == middle or takes_steel(section_girder(project, name, damage, method))
    ]


def _extent(project: Project, section: str | None, damage: Damage | None) -> list[tuple[float, float]]:
    """Where a section holds or is borrowed; with a placed damage, within that."""
    aft, fore = (damage and damage.x_m) or (-math.inf, math.inf)
    own = (each.x_m for each in sections_along(project) if each.section == section)
    return [(max(low, aft), min(high, fore)) for low, high in own if max(low, aft) <= min(high, fore)]


def _is_assumed(project: Project, section: str | None, x_m: tuple[float, float]) -> bool:
    """Whether a damage's middle lies where this section is borrowed, or it meets the section only there."""
    if (stretch := stretch_at(project, sum(x_m) / 2)) is None or stretch.section == section:
        return bool(stretch and stretch.is_assumed)
    own = (each for each in sections_along(project) if each.section == section)
    return all(each.is_assumed for each in own if each.x_m[0] < x_m[1] and each.x_m[1] > x_m[0])


def _intact_usage(project: Project, loads: DesignLoads, section: str | None, method: Method) -> float:
    """A section that is at fault gives 0: it has its own error, and the verdict's."""
    try:
        beam, _ = _on_rule_scantlings(project, section, section_girder(project, section, None, method))
    except InputError:
        return 0.0
    return (
        _compare(loads, _places(project, loads, section, None), beam, "intact", method.fixed_axis).usage
        or 0.0
    )


def _on_rule_scantlings(project: Project, section: str | None, beam: Girder) -> tuple[Girder, Warnings]:
    """Net under UR S11A and the CSR. UR S11 has no such check, so the section is taken as it is given."""
    if project.chosen_rule == "s11":
        girder = girder_of(beam.structure, beam.damage, beam.family, "supported")
        return girder, (info("ultimate-not-required"),)
    with naming_section(project, section):
        net = girder_scantlings(project, section, project.chosen_rule)
        return girder_of(net.structure, beam.damage, beam.family, "supported"), net.warnings


def _places(project: Project, loads: DesignLoads, section: str | None, damage: Damage | None) -> Floats:
    """The x within a placed damage, or else where the section is drawn; nearest the main section first."""
    own = loads.given.section_position * loads.length_m
    if damage and damage.x_m:
        ranges = _extent(project, section, damage) or [damage.x_m]
    elif damage and section is None:
        ranges = []
    else:
        ranges = [each.x_m for each in loads.stretches if each.section == section and not each.is_assumed]
        if len(ruled := loads.x_m[loads.places_of(section)]):
            first, last = ruled[0], ruled[-1]
            ranges = [
                (max(aft, first), min(fore, last)) for aft, fore in ranges if aft <= last and fore >= first
            ]
    x_m = np.concatenate([loads.x_m.clip(aft, fore) for aft, fore in ranges or [(own, own)]])
    x_m = np.unique(x_m.clip(0, loads.length_m))
    return np.asarray(x_m[np.abs(x_m - own).argsort()])


def _compare(
    loads: DesignLoads, x_m: Floats, beam: Girder, condition: Condition, fixed_axis: bool
) -> RuleCheck:
    """The factored loads where each sense is worst, against the girder's ultimate moments."""
    factors = partial_factors(loads.rule, loads.factors, condition, fixed_axis)
    demands = {s: factored_moment(loads, loads.ultimate_still_water("sea", s), s, factors) for s in SENSES}
    if condition == "intact" and (laden := loads.full_load_sagging()):
        in_full_load = factored_moment(loads, laden, "sagging", full_load_factors(loads.factors))
        demands["sagging"] = np.maximum(demands["sagging"], in_full_load)
    capacities, senses = vertical_peaks(beam, fixed_axis) / (factors.hogging, factors.sagging), []
    for demand, capacity in zip(demands.values(), capacities.tolist(), strict=True):
        along = np.interp(x_m, loads.x_m, demand)
        worst = int(np.argmax(along >= along.max() * (1 - 1e-9)))
        senses.append((SenseCheck(float(along[worst]), finite_or_none(capacity)), float(x_m[worst])))
    _, place = max(senses, key=lambda each: each[0].usage or 0.0)
    return RuleCheck(condition, senses[0][0], senses[1][0], x_m=place, rule=loads.rule)


def _check(
    project: Project,
    loads: DesignLoads,
    section: str | None,
    drawn: Girder,
    damage: Damage | None,
    fixed_axis: bool,
) -> RuleCheck:
    beam, scantling_warnings = _on_rule_scantlings(project, section, drawn)
    x_m, condition = _places(project, loads, section, damage), _condition(beam, loads.given.damage_kind)
    found, own = _compare(loads, x_m, beam, condition, fixed_axis), []
    if found.usage is None and not beam.failure:
        own.append(danger("check-without-strength"))
    if not damage and not len(loads.places_of(section)):
        own.append(info("sections-outside-rule", sections=(section,)))
    if damage and damage.shapes and condition == "intact":
        own.append(info("damage-opens-nothing") if takes_steel(beam) else caution("damage-takes-no-steel"))
    if damage and damage.x_m and _is_assumed(project, section, damage.x_m):
        own.append(caution("check-on-assumed-section"))
    if loads.given.flooded or (condition != "intact" and loads.loading.conditions):
        own.append(info("check-ignores-loading"))
    if condition != "intact":
        undamaged = _compare(loads, x_m, _without_holes(beam), "intact", fixed_axis)
        residual, after = found.usage, _compare(loads, x_m, beam, "intact", fixed_axis).usage
        found = replace(found, usage_by_intact_factors=after, usage_without_holes=undamaged.usage)
        if residual is not None and found.usage != residual:
            own.append(info("intact-check-governs", residual=residual, usage=found.usage))
        own.append(info("residual-factors-unconfirmed"))
        if after is not None:
            own.append(info("residual-by-intact-factors", before=undamaged.usage, after=after))
        if undamaged.passed is False:
            own.append(caution("fails-intact", usage=undamaged.usage))
    doubt = _curves_doubt(project, loads, drawn, found) if found.passed else None
    if condition != "intact" and found.passed and not doubt:
        doubt = _curves_doubt(project, loads, _without_holes(drawn), undamaged)
    own += [doubt] if doubt else []
    of_girder = attributed(beam.warnings, section, "check" if loads.rule == "s11" else "net-check")
    warnings = merge_warnings(
        own, of_girder, loads.moment_warnings("sea"), scantling_warnings, project_warnings(project)
    )
    return replace(found, warnings=warnings, section=section)


def _curves_doubt(
    project: Project, loads: DesignLoads, drawn: Girder, check: RuleCheck
) -> ResultWarning | None:
    """The residual check has no factor on the strength that would allow for the curves' error."""
    material = material_factor_on_strength(loads.rule, loads.factors)
    usages = np.array([check.hogging.usage, check.sagging.usage], dtype=np.float64)
    beam = girder_of(drawn.structure, drawn.damage, drawn.family, "supported")
    return usage_doubt(project, beam, usages, material if check.condition == "intact" else 1.0)


def _condition(beam: Girder, chosen: Literal["auto", "collision", "grounding"]) -> Condition:
    """Intact until the damage opens the shell; then the user's choice, or else by the hole's height."""
    hole = holes(beam.damage) if beam.damage else None
    if hole is None or not takes_steel(beam) or not hole.intersects(shell_of(beam.structure)):
        return "intact"
    if chosen != "auto":
        return chosen
    heights = network_of(beam.structure).chords.ends[:, 1::2]
    return (
        "grounding" if hole.bounds[3] <= heights.min() + _GROUNDING_HEIGHT * np.ptp(heights) else "collision"
    )


def _without_holes(beam: Girder) -> Girder:
    """The same ship before she was holed: with the wastage that the damage holds, and nothing else."""
    shapes = beam.damage.shapes if beam.damage else ()
    wastage = tuple(shape for shape in shapes if isinstance(shape, Eraser) or shape.keeps)
    return girder_of(beam.structure, Damage(name="", shapes=wastage), beam.family, "supported")

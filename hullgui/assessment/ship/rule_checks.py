"""The ultimate and residual strength checks in the form of the Common Structural Rules.

As the rules do, they take the edges that a damage cuts as supported.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.ship.girders import section_girder, takes_steel
from hullgui.assessment.ship.inputs import loads_of, rule_loads
from hullgui.assessment.ship.stretches import MIDDLE_BODY, section_name_for, sections_along, stretch_at
from hullgui.damage.outlines import holes
from hullgui.damage.shell import shell_of
from hullgui.loads.particulars import lacking_particulars, rule_particulars
from hullgui.loads.rule_loads import RuleLoads, rule_loads_at
from hullgui.model.damage import Damage, Eraser
from hullgui.model.method import Method
from hullgui.model.network import network_of
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.rules.csr.hull_girder import Condition, PartialFactors, partial_factors
from hullgui.runtime.caches import owned
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, danger, info, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Interaction

_FULL_LOADS = (0.4, 0.65)
"""Shares of the length between which both rule moments are at their largest."""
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
    """The place of the rule loads."""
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
    method = method.replace(cut_edges="supported")
    every = list(dict.fromkeys(stretch.section for stretch in sections_along(project))) or [None]
    names = _sections_cut(project, damage, method) if damage else every
    others = ((_intact_usage(project, name, method), name) for name in every if name not in names)
    usage, worst = max(others, key=lambda other: other[0], default=(0.0, None))
    elsewhere = caution("fails-elsewhere", section=worst, usage=usage) if usage > 1 else None
    checks = []
    for name in names:
        found = _check(
            project, name, section_girder(project, name, damage, method), damage, method.fixed_axis
        )
        found = _with_loading(project, found, damage, is_live=False)
        checks.append(replace(found, warnings=merge_warnings(found.warnings, [elsewhere])))
    return tuple(sorted(checks, key=lambda check: -math.inf if check.usage is None else -check.usage))


def check_rules(project: Project, beam: Girder, fixed_axis: bool = False) -> RuleCheck:
    """The check of a girder of any of the project's sections: intact, or residual if it is damaged."""
    names = (section_name_for(project, beam.damage), None, *(each.name for each in project.sections))
    name = next((each for each in names if project.structure_of(each) == beam.structure), None)
    by_the_rules = girder_of(beam.structure, beam.damage, beam.family, "supported")
    found = _check(project, name, by_the_rules, beam.damage, fixed_axis)
    return _with_loading(project, found, beam.damage, is_live=True)


def rule_loads_along(project: Project, position: float) -> RuleLoads:
    """The rule loads at a share of the length. The user's own are spread as the formulas' are."""
    loads = loads_of(project)
    if position == loads.section_position:
        return rule_loads(project)
    ship, at_main = rule_particulars(project.ship), rule_loads(project)
    here, there = (rule_loads_at(ship, each, loads.factors) for each in (position, loads.section_position))
    own = {
        key: value * getattr(here, key) / getattr(there, key)
        for key, value in loads.overrides
        if value is not None and getattr(there, key) > 0
    }
    return replace(here, **own, warnings=at_main.warnings)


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


def _intact_usage(project: Project, section: str | None, method: Method) -> float:
    """A section that is at fault gives 0: it has its own error, and the verdict's."""
    try:
        peaks = _peaks(section_girder(project, section, None, method), method.fixed_axis)
    except InputError:
        return 0.0
    rule = rule_loads_along(project, _position(project, section, None))
    factors = partial_factors(loads_of(project).factors, "intact", method.fixed_axis)
    return RuleCheck("intact", *_checks(rule, factors, peaks)).usage or 0.0


def _with_loading(project: Project, check: RuleCheck, damage: Damage | None, is_live: bool) -> RuleCheck:
    """The check, with a caution if her own loading bends her more than its still-water moments allow for."""
    loads = loads_of(project)
    if lacking_particulars(project.ship) or not (loads.carried_weights or loads.still_water):
        return check
    from hullgui.assessment.ship.permissible import check_permissible  # It brings scipy, which loads slowly.

    rule = rule_loads_along(project, check.x_m / project.particular("length_m"))
    factor = partial_factors(loads.factors, check.condition, fixed_axis=False).still_water
    spare = {
        sense: (part.capacity_MNm - part.demand_MNm) / factor if part.capacity_MNm and factor else math.inf
        for sense, part in check.senses.items()
    }
    ranges = _extent(project, check.section, damage)
    over = check_permissible(project, ranges, rule, rule_loads_along(project, 0.5), spare, is_live)
    return replace(check, warnings=merge_warnings(over, check.warnings))


def _position(project: Project, section: str | None, damage: Damage | None) -> float:
    """Where the rule loads are largest within a placed damage, or else where the section holds."""
    own, length = loads_of(project).section_position, project.particular("length_m")
    if damage and damage.x_m:
        ranges = _extent(project, section, damage) or [damage.x_m]
    elif section is None and (damage or not MIDDLE_BODY[0] <= own <= MIDDLE_BODY[1]):
        return own
    else:
        ranges = [
            each.x_m for each in sections_along(project) if each.section == section and not each.is_assumed
        ]
    fullest = min(max(own, _FULL_LOADS[0]), _FULL_LOADS[1])
    nearest = (min(max(fullest, aft / length, 0.0), fore / length, 1.0) for aft, fore in ranges)
    return max(0.0, min(nearest, key=lambda position: abs(position - fullest), default=own))


def _check(
    project: Project, section: str | None, beam: Girder, damage: Damage | None, fixed_axis: bool
) -> RuleCheck:
    position, loads = _position(project, section, damage), loads_of(project)
    rule, x_m = rule_loads_along(project, position), position * project.particular("length_m")
    condition, peaks = _condition(beam, loads.damage_kind), _peaks(beam, fixed_axis)

    def check(kind: Condition, ultimate: Interaction) -> RuleCheck:
        return RuleCheck(kind, *_checks(rule, partial_factors(loads.factors, kind, fixed_axis), ultimate))

    found, own = check(condition, peaks), []
    if found.usage is None and not beam.failure:
        own.append(danger("check-without-strength"))
    if damage and damage.shapes and condition == "intact":
        own.append(info("damage-opens-nothing") if takes_steel(beam) else caution("damage-takes-no-steel"))
    if damage and damage.x_m and _is_assumed(project, section, damage.x_m):
        own.append(caution("check-on-assumed-section"))
    if loads.carried_weights or loads.flooded or loads.still_water is not None:
        own.append(info("check-ignores-loading"))
    if condition != "intact":
        undamaged = check("intact", _peaks(_without_holes(beam), fixed_axis))
        residual, after = found.usage, check("intact", peaks).usage
        found = replace(found, usage_by_intact_factors=after, usage_without_holes=undamaged.usage)
        if residual is not None and found.usage != residual:
            own.append(info("intact-check-governs", residual=residual, usage=found.usage))
        own.append(info("residual-factors-unconfirmed"))
        if found.usage_by_intact_factors is not None:
            own.append(
                info(
                    "residual-by-intact-factors", before=undamaged.usage, after=found.usage_by_intact_factors
                )
            )
        if undamaged.passed is False:
            own.append(caution("fails-intact", usage=undamaged.usage))
    warnings = merge_warnings(rule.warnings, own, beam.warnings, project_warnings(project))
    return replace(found, warnings=warnings, section=section, x_m=x_m)


@owned
def _peaks(beam: Girder, fixed_axis: bool) -> Interaction:
    return beam.ultimate_moments([HOGGING_DEG, SAGGING_DEG], fixed_axis)


def _checks(rule: RuleLoads, factors: PartialFactors, peaks: Interaction) -> tuple[SenseCheck, SenseCheck]:
    def check(index: int, still_water: float, wave: float, divisor: float) -> SenseCheck:
        capacity = float(peaks.ultimate_MNm[index]) / divisor if peaks.converged[index] else None
        return SenseCheck(factors.still_water * still_water + factors.wave * wave, capacity)

    return (
        check(0, rule.still_water_hogging_MNm, rule.wave_hogging_MNm, factors.hogging),
        check(1, rule.still_water_sagging_MNm, rule.wave_sagging_MNm, factors.sagging),
    )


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

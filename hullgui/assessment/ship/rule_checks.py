"""The ultimate and residual strength checks in the form of the Common Structural Rules."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.ship.inputs import loads_of, rule_loads
from hullgui.damage.outlines import cutters
from hullgui.loads.rule_loads import RuleLoads
from hullgui.model.network import network_of
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.rules.csr.hull_girder import Condition, PartialFactors, partial_factors
from hullgui.runtime.warnings import Warnings, caution, danger, info, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Interaction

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

    @property
    def usage(self) -> float | None:
        """The larger of the two; None unless both are known."""
        hogging, sagging = self.hogging.usage, self.sagging.usage
        return None if hogging is None or sagging is None else max(hogging, sagging)

    @property
    def passed(self) -> bool | None:
        return None if self.usage is None else self.usage <= 1

    @property
    def senses(self) -> dict[str, SenseCheck]:
        return {"hogging": self.hogging, "sagging": self.sagging}


def check_rules(project: Project, beam: Girder, fixed_axis: bool = False) -> RuleCheck:
    """The intact check of an undamaged girder, or the residual check of a damaged one."""
    rule, loads = rule_loads(project), loads_of(project)
    condition, peaks = _condition(beam, loads.damage_kind), _peaks(beam, fixed_axis)

    def check(kind: Condition, ultimate: Interaction) -> RuleCheck:
        return RuleCheck(kind, *_checks(rule, partial_factors(loads.factors, kind, fixed_axis), ultimate))

    found, own = check(condition, peaks), []
    if found.usage is None and not beam.failure:
        own.append(danger("check-without-strength"))
    if loads.weights or loads.flooded or loads.still_water is not None:
        own.append(info("check-ignores-loading"))
    if condition != "intact":
        undamaged = check("intact", _peaks(girder_of(beam.structure, None, beam.family), fixed_axis))
        found = replace(found, usage_by_intact_factors=check("intact", peaks).usage)
        own.append(info("residual-factors-unconfirmed"))
        if found.usage_by_intact_factors is not None:
            own.append(
                info(
                    "residual-by-intact-factors", before=undamaged.usage, after=found.usage_by_intact_factors
                )
            )
        if undamaged.passed is False:  # The residual check's lower loads would hide that.
            own.append(caution("fails-intact", usage=undamaged.usage))
    return replace(
        found, warnings=merge_warnings(rule.warnings, own, beam.warnings, project_warnings(project))
    )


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
    """Intact until the damage takes some steel; then the user's choice, or else by the damage's height."""
    whole = girder_of(beam.structure, None, beam.family).elements.fibres.area.sum()
    if beam.damage is None or beam.elements.fibres.area.sum() > whole * (1 - 1e-9):
        return "intact"
    if chosen != "auto":
        return chosen
    heights = network_of(beam.structure).chords.ends[:, 1::2]
    top = max(cutter.area.bounds[3] for cutter in cutters(beam.damage))
    return "grounding" if top <= heights.min() + _GROUNDING_HEIGHT * np.ptp(heights) else "collision"

"""The ultimate and residual strength checks in the form of the Common Structural Rules."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from hullgui.assessment.section.girder import Girder, girder_of
from hullgui.damage.outlines import cutters
from hullgui.loads.particulars import loads_of
from hullgui.loads.rule_loads import rule_loads
from hullgui.model.network import network_of
from hullgui.model.project import Project
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Interaction

Condition = Literal["intact", "collision", "grounding"]

_GROUNDING_HEIGHT = 1 / 3
"""Of the section's height. Damage that reaches higher is judged as a collision, the stricter case."""
_OWN_LOADING_NOTE = (
    "The rule check takes no account of the weights, the flooding or typed-in loads. The verdict does."
)


@dataclass(frozen=True)
class Check:
    """Both moments are factored and positive. There is no capacity if the collapse run found no peak."""

    demand_MNm: float
    capacity_MNm: float | None

    @property
    def usage(self) -> float | None:
        return self.demand_MNm / self.capacity_MNm if self.capacity_MNm else None


@dataclass(frozen=True)
class RuleCheck:
    condition: Condition
    hogging: Check
    sagging: Check
    notes: tuple[str, ...]
    usage_by_intact_factors: float | None = None
    """Of a residual check: the figure that can be set beside the intact ship's usage."""
    fails_undamaged: bool = False
    """Of a residual check, whose lower loads could otherwise hide that."""

    @property
    def usage(self) -> float | None:
        """The larger of the two; None unless both are known."""
        hogging, sagging = self.hogging.usage, self.sagging.usage
        return None if hogging is None or sagging is None else max(hogging, sagging)

    @property
    def passed(self) -> bool | None:
        return None if self.usage is None else self.usage <= 1

    @property
    def outcome(self) -> str:
        if self.passed is None:
            return "no result"
        return ("PASS, but fails intact" if self.fails_undamaged else "PASS") if self.passed else "FAIL"

    @property
    def level(self) -> Literal["good", "warning", "bad"]:
        """The colour of the outcome."""
        return ("warning" if self.fails_undamaged else "good") if self.passed else "bad"

    @property
    def title(self) -> str:
        return "Intact check" if self.condition == "intact" else f"Residual check, {self.condition}"


def usage_text(usage: float | None) -> str:
    """Never rounded down onto the limit, where it would read as a pass."""
    if usage is None:
        return NO_NUMBER
    return f"{max(usage, 1.01) if usage > 1 else usage:.2f}"


def check_rules(project: Project, beam: Girder, fixed_axis: bool = False) -> RuleCheck:
    """The intact check of an undamaged girder, or the residual check of a damaged one."""
    rule, loads, condition = rule_loads(project), loads_of(project), condition_of(project, beam)
    notes, peaks = rule.notes, _peaks(beam, fixed_axis)
    if loads.weights or loads.flooded or loads.still_water is not None:
        notes += (_OWN_LOADING_NOTE,)
    strictly = RuleCheck("intact", *_checks(project, "intact", peaks, fixed_axis), notes)
    if condition == "intact":
        return strictly
    whole = _peaks(girder_of(beam.structure, None, beam.family), fixed_axis)
    undamaged = RuleCheck("intact", *_checks(project, "intact", whole, fixed_axis), ())
    notes += ("The residual check's default load factors are unconfirmed: it does not show compliance.",)
    if strictly.usage is not None:
        notes += (
            "The residual check has its own factors. By those of the intact check, this damage takes the "
            f"usage from {usage_text(undamaged.usage)} to {usage_text(strictly.usage)}.",
        )
    checks = _checks(project, condition, peaks, fixed_axis)
    return RuleCheck(condition, *checks, notes, strictly.usage, undamaged.passed is False)


def _peaks(beam: Girder, fixed_axis: bool) -> Interaction:
    return beam.ultimate_moments([HOGGING_DEG, SAGGING_DEG], fixed_axis)


def _checks(
    project: Project, condition: Condition, peaks: Interaction, fixed_axis: bool
) -> tuple[Check, Check]:
    rule, factors = rule_loads(project), loads_of(project).factors
    if condition == "intact":
        still, wave = factors.still_water, factors.wave * factors.heading
        divisors = [
            factors.material * factors.double_bottom_hogging,
            factors.material * factors.double_bottom_sagging,
        ]
    else:
        still, wave = factors.residual_still_water, factors.residual_wave
        rotation = (
            factors.neutral_axis_collision if condition == "collision" else factors.neutral_axis_grounding
        )
        divisors = [rotation if fixed_axis else 1.0] * 2  # A free axis has rotated already.
    demands = (
        still * rule.still_water_hogging_MNm + wave * rule.wave_hogging_MNm,
        still * rule.still_water_sagging_MNm + wave * rule.wave_sagging_MNm,
    )
    hogging, sagging = (
        Check(demand, float(peak) / divisor if found else None)
        for demand, peak, found, divisor in zip(
            demands, peaks.ultimate_MNm, peaks.converged, divisors, strict=True
        )
    )
    return hogging, sagging


def condition_of(project: Project, beam: Girder) -> Condition:
    """Intact until the damage takes some steel; then the user's choice, or else by the damage's height."""
    whole = girder_of(beam.structure, None, beam.family).elements.fibres.area.sum()
    if beam.damage is None or beam.elements.fibres.area.sum() > whole * (1 - 1e-9):
        return "intact"
    chosen = loads_of(project).damage_kind
    if chosen != "auto":
        return chosen
    heights = network_of(beam.structure).chords.ends[:, 1::2]
    top = max(cutter.area.bounds[3] for cutter in cutters(beam.damage))
    return "grounding" if top <= heights.min() + _GROUNDING_HEIGHT * np.ptp(heights) else "collision"

"""From the probabilities of one wave to the safety level of a life."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import special

from hullgui.assessment.reliability.results import ReliabilityResult
from hullgui.assessment.reliability.stiffener_check import ModulusCheck
from hullgui.assessment.reliability.targets import over_years
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.model.studies import StiffenerStudy
from hullgui.probability.analysis import disagreement
from hullgui.probability.estimate import Estimate, index_of
from hullgui.probability.form import Influence
from hullgui.runtime.warnings import ResultWarning, caution, merge_warnings


class HeadingEstimate(NamedTuple):
    """The probability of yielding in one wave, in one loading condition at one heading."""

    condition: str
    heading_deg: float
    share: float
    """Of all the waves of a life."""
    answer: Estimate
    check: Estimate
    """By sampling if the answer is not sampled, else by FORM."""
    influences: Callable[[], tuple[Influence, ...]]


class StiffenerDesign(NamedTuple):
    """One scantling of the stiffener, over a life of `waves_per_year` for `years`."""

    name: str
    modulus_cm3: float
    headings: Sequence[HeadingEstimate]
    years: float
    waves_per_year: float

    @property
    def worst(self) -> HeadingEstimate:
        return max(self.headings, key=lambda heading: heading.share * (heading.answer.probability or 0))

    @property
    def one_wave(self) -> Estimate:
        return self._summed([heading.answer for heading in self.headings])

    @property
    def one_wave_check(self) -> Estimate:
        return self._summed([heading.check for heading in self.headings])

    def failures(self, one_wave: Estimate) -> float:
        """The expected number in a life. Waves are independent, so it is a Poisson process."""
        return (one_wave.probability or 0) * self.years * self.waves_per_year

    def safety_level(self, one_wave: Estimate) -> float | None:
        """The probability of no failure in a life."""
        return math.exp(-self.failures(one_wave)) if one_wave.converged else None

    def _summed(self, estimates: Sequence[Estimate]) -> Estimate:
        method, samples = estimates[0].method, sum(estimate.samples for estimate in estimates)
        for estimate in estimates:
            if not estimate.converged:
                return Estimate(method, reason=estimate.reason, samples=samples)
        parts = np.array(
            [c.share * (e.probability or 0) for c, e in zip(self.headings, estimates, strict=True)]
        )
        total = float(np.clip(parts.sum(), 1e-300, 1 - 1e-16))
        if not samples:
            return Estimate(method, index_of(total))
        cov = float(np.linalg.norm(parts / total * [estimate.cov or 0 for estimate in estimates]))
        interval = total * (1 - 1.96 * cov), min(total * (1 + 1.96 * cov), 1.0)
        return Estimate(method, index_of(total), interval=interval, samples=samples, cov=cov)


@dataclass(frozen=True, eq=False, kw_only=True)
class LifeResult(ReliabilityResult):
    """The probability that a stiffener never yields in the ship's life."""

    study: StiffenerStudy
    designs: Sequence[StiffenerDesign]
    """As designed, and then the alternatives."""
    deterministic: ModulusCheck
    safety_level: float
    target_level: float | None
    specs: Sequence[VariableSpec]
    influences: Sequence[Influence]
    """At the worst heading."""


def judge_life(
    study: StiffenerStudy,
    designs: Sequence[StiffenerDesign],
    deterministic: ModulusCheck,
    specs: Sequence[VariableSpec],
    warnings: list[ResultWarning],
) -> LifeResult:
    """Hold the first design against the study's target. `warnings` are those of its inputs."""
    design, annual = designs[0], study.target_annual_probability
    target = None if annual is None else 1 - over_years(annual, study.years)
    answer, check = design.one_wave, design.one_wave_check
    failures, checked = design.failures(answer), design.safety_level(check)
    meets = None if target is None else math.exp(-failures) >= target
    approximate, sampled = (check, answer) if answer.samples else (answer, check)
    own = [disagreement(approximate, sampled, answer.method, one_wave=True)]
    if answer.cov is not None and answer.cov > (wanted := study.solver.target_cov):
        own.append(caution("sample-limit-reached", samples=answer.samples, cov=answer.cov, target_cov=wanted))
    if answer.interval and target is not None:
        highest, lowest = (math.exp(-end * study.years * study.waves_per_year) for end in answer.interval)
        if lowest <= target <= highest:
            own.append(caution("target-within-error"))
    if check.samples and target is not None and checked is not None and (checked >= target) != meets:
        meets = None
        own.append(caution("sampling-overturns"))
    return LifeResult(
        study=study,
        warnings=merge_warnings(warnings, own),
        beta=float(special.ndtri_exp(-failures)),
        probability=-math.expm1(-failures),
        meets_target=meets,
        designs=designs,
        deterministic=deterministic,
        safety_level=math.exp(-failures),
        target_level=target,
        specs=specs,
        influences=design.worst.influences(),
    )

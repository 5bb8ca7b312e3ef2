"""What the results of all five questions share, and the result of one limit state."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.model.studies import Study
from hullgui.model.variables import Correlation
from hullgui.probability.analysis import Reliability
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, merge_warnings


class NoAnswer(Exception):
    """Ends a run whose next step has no result. Its arguments are warnings, of which a danger says why."""


@dataclass(frozen=True, eq=False, kw_only=True)
class ReliabilityResult:
    """A study's answer. Each question adds its own figures; this class alone stands for a run with none."""

    study: Study
    """As it was run."""
    warnings: Warnings
    """Its own, and those of the girder and the loads that it rests on."""
    converged: bool = True
    beta: float | None = None
    probability: float | None = None
    meets_target: bool | None = None
    """None without a target or an answer, and if sampling contradicts the verdict."""


@dataclass(frozen=True, eq=False, kw_only=True)
class LimitStateResult(ReliabilityResult):
    """The probability that one limit state is below 0, by several methods, against a target."""

    reliability: Reliability
    specs: Sequence[VariableSpec]
    target: float | None
    """The highest probability that is accepted, over the study's own time."""
    computed: Mapping[str, Marginal] = field(default_factory=dict)
    """The strengths and loads whose distributions the run worked out, in the units of their specs."""
    estimated_correlations: Sequence[Correlation] = ()

    @classmethod
    def judge(
        cls,
        study: Study,
        specs: Sequence[VariableSpec],
        joint: Joint,
        reliability: Reliability,
        target: float | None,
        warnings: Sequence[ResultWarning],
    ) -> Self:
        """Hold a solved limit state against its target. `warnings` are those of its inputs."""
        answer, check, meets, own = reliability.answer, reliability.sampled_check, None, []
        if answer.probability is None:
            own.append(danger("method-no-answer", method=answer.method, reason=answer.reason))
        elif target is not None:
            meets = answer.probability <= target
            if answer.interval and answer.interval[0] <= target <= answer.interval[1]:
                own.append(caution("target-within-error"))
            if check and check.probability is not None and (check.probability <= target) != meets:
                meets = None
                own.append(caution("sampling-overturns"))
        computed = [spec.name for spec in specs if not (spec.default or spec.name in study.variables)]
        return cls(
            study=study,
            warnings=merge_warnings(warnings, reliability.warnings, own),
            converged=answer.converged,
            beta=answer.beta,
            probability=answer.probability,
            meets_target=meets,
            reliability=reliability,
            specs=specs,
            target=target,
            computed={name: joint.marginals[name] for name in computed if name in joint.marginals},
            estimated_correlations=joint.correlations[len(study.correlations) :],
        )

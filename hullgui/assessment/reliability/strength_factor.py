"""The model factor on an ultimate moment from the collapse solver, and whether the answer hangs on it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import special

from hullgui.assessment.reliability.results import LimitStateResult
from hullgui.assessment.reliability.variables import VariableSpec, model_factor
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.model_error import MODEL_ERRORS
from hullgui.assessment.section.overestimates import counted_once_shares
from hullgui.model.studies import SectionStudy
from hullgui.model.variables import Variable, scattered
from hullgui.probability.analysis import estimate
from hullgui.probability.problem import ReliabilityProblem, Values
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import caution, merge_warnings

_SENSES = {"hogging": [0], "sagging": [1], "worse": [0, 1]}


def assumed_factor(name: str) -> VariableSpec:
    """For a strength that no family of curves gives: the user's own, or that in shear or torsion."""
    return model_factor(name, 0.10, "Assumed")


def curves_factor(name: str, study: SectionStudy, girder: Callable[[], Girder], bending: str) -> VariableSpec:
    """For the study's curves. The mean also takes out what the rule's count twice in this girder."""

    def default() -> Variable:
        error = MODEL_ERRORS[study.curves]
        source = f"{study.curves.capitalize()} curves against the shell model and tested girders"
        share = float(counted_once_shares(girder())[_SENSES[bending]].min()) if study.curves == "rule" else 1
        if share < 0.995:
            source += f"; times {share:.2f} for unstiffened plating"
        return scattered("normal", round(error.mean * share, 3), error.cov, source)

    return VariableSpec(name, default=default)


def with_factor_doubt(
    result: LimitStateResult,
    study: SectionStudy,
    problem: ReliabilityProblem,
    names: Sequence[str],
    progress: Progress,
    unaffected: float = 0.0,
) -> LimitStateResult:
    """With a caution if a mean at the end of its 90 % interval would put the answer across the target.

    `names` are the factors from `curves_factor`; one that the user gave is not doubted. The answer moves by
    as much as FORM's index of `problem`. `unaffected` is the part of the probability that needs no collapse.
    """
    names = [name for name in names if name not in study.variables]
    own, target = result.probability, result.target
    if not names or result.meets_target is None or own is None or target is None or unaffected >= target:
        return result
    doubt = MODEL_ERRORS[study.curves].mean_doubt
    scale = 1 - doubt if result.meets_target else 1 + doubt

    def margin(values: Values) -> Floats:
        return problem.limit_state({**values, **{name: scale * values[name] for name in names}})

    form = study.solver.replace(method="form")
    known = [each for each in result.reliability.estimates if each.method == "form" and problem.costly]
    before = (known[0] if known else estimate(problem, form, progress)).beta
    after = estimate(replace(problem, limit_state=margin), form, progress).beta
    if before is None or after is None:
        return result
    breaks = np.clip((own - unaffected) / (1 - unaffected), 0, 1)
    other = unaffected + (1 - unaffected) * float(special.ndtr(special.ndtri(breaks) + before - after))
    if (other <= target) == result.meets_target:
        return result
    mean = problem.joint.marginals[names[0]].mean
    warning = caution("model-factor-decides", mean=mean, other_mean=scale * mean, probabilities=(own, other))
    return replace(result, warnings=merge_warnings(result.warnings, [warning]))

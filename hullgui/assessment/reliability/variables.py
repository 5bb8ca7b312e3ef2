"""The variables that a question asks for, and how a study fills them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from hullgui.model.studies import StudyBase
from hullgui.model.variables import Correlation, Variable, constant, scattered
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal, marginal
from hullgui.runtime.errors import InputError

LOWEST_SHARE = 0.05
"""Of its mean: where a physical quantity's distribution is cut off, so that none is sampled below 0."""


class VariableSpec(NamedTuple):
    name: str
    meaning: str = ""
    unit: str = ""
    default: Callable[[], Variable] | None = None
    """Asked for only if the study gives no variable. None if the run itself computes the distribution."""
    physical: bool = False
    """A size, a stress or a stiffness, which must stay above 0."""
    in_limit_state: bool = True
    """False if it only feeds a computed variable, so that it cannot be correlated."""

    def variable(self, study: StudyBase) -> Variable | None:
        return study.variables.get(self.name) or (self.default() if self.default else None)


def model_factor(name: str, of_what: str, cov: float, source: str, mean: float = 1.0) -> VariableSpec:
    return VariableSpec(
        name, f"Model uncertainty of {of_what}", "", lambda: scattered("normal", mean, cov, source)
    )


def fixed(name: str, meaning: str, value: float, source: str) -> VariableSpec:
    return VariableSpec(name, meaning, "", lambda: constant(value, source), physical=True)


def marginals_of(slots: Sequence[VariableSpec], study: StudyBase) -> dict[str, Marginal]:
    """Of the slots that are not left for the run to compute."""
    names = [slot.name for slot in slots]
    for name in study.variables:
        if name not in names:
            raise InputError(f"is not used by this study, which has {', '.join(names)}", f"variables.{name}")
    return {slot.name: _marginal(slot, variable) for slot in slots if (variable := slot.variable(study))}


def _marginal(slot: VariableSpec, variable: Variable) -> Marginal:
    if not slot.physical:
        return marginal(variable)
    if variable.mean <= 0:
        raise InputError(f"the mean must be above 0, not {variable.mean:g}", f"variables.{slot.name}")
    return marginal(variable).above(LOWEST_SHARE * variable.mean)


def sign_warnings(study: StudyBase, *names: str) -> list[str]:
    """Elsewhere a sagging moment is negative, so one may be typed so here by mistake."""
    return [
        f"{name} is below 0, so it relieves the hull. If it adds to the load, give its size, "
        "in sagging as in hogging."
        for name in names
        if name in study.variables and study.variables[name].mean < 0
    ]


def joint_of(
    marginals: Mapping[str, Marginal], study: StudyBase, estimated: Iterable[Correlation] = ()
) -> Joint:
    """The study's own correlations stand in place of estimated ones for the same pair."""
    given = {frozenset(pair[:2]) for pair in study.correlations}
    return Joint(marginals, [*study.correlations, *(p for p in estimated if frozenset(p[:2]) not in given)])

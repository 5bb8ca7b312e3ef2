"""The variables that a question asks for, and how a study fills them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from hullgui.model.studies import StudyBase
from hullgui.model.variables import Correlation, Variable, constant, scattered
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal, marginal
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import ResultWarning, caution

LOWEST_SHARE = 0.05
"""Of its mean: where a physical quantity's distribution is cut off, so that none is sampled below 0."""


class VariableSpec(NamedTuple):
    """A variable that a question asks for, with its default."""

    name: str
    meaning: str = ""
    """Only where the name is made up at run time. `presentation` has the meanings of the fixed names."""
    unit: str = ""
    default: Callable[[], Variable] | None = None
    """Asked for only if the study gives no variable. None if the run itself computes the distribution."""
    physical: bool = False
    """A size, a stress or a stiffness, which must stay above 0."""
    in_limit_state: bool = True
    """False if it only feeds a computed variable, so that it cannot be correlated."""

    def variable(self, study: StudyBase) -> Variable | None:
        return study.variables.get(self.name) or (self.default() if self.default else None)


def model_factor(name: str, cov: float, source: str, mean: float = 1.0) -> VariableSpec:
    """A normal factor for the error of a model."""
    return VariableSpec(name, default=lambda: scattered("normal", mean, cov, source))


def constant_factor(name: str, value: float, source: str) -> VariableSpec:
    """A factor without unit that is constant by default."""
    return VariableSpec(name, default=lambda: constant(value, source), physical=True)


def marginals_of(specs: Sequence[VariableSpec], study: StudyBase) -> dict[str, Marginal]:
    """The distributions of the variables that are not left for the run to compute."""
    names = [spec.name for spec in specs]
    for name in study.variables:
        if name not in names:
            raise InputError(f"is not used by this study, which has {', '.join(names)}", f"variables.{name}")
    return {spec.name: _marginal(spec, variable) for spec in specs if (variable := spec.variable(study))}


def _marginal(spec: VariableSpec, variable: Variable) -> Marginal:
    if not spec.physical:
        return marginal(variable)
    if variable.mean <= 0:
        raise InputError(f"the mean must be above 0, not {variable.mean:g}", f"variables.{spec.name}")
    return marginal(variable).above(LOWEST_SHARE * variable.mean)


def sign_warnings(study: StudyBase, *names: str) -> list[ResultWarning]:
    """Cautions for loads below 0. Elsewhere a sagging moment is negative, so one may be typed so here."""
    return [
        caution("load-relieves-hull", name=name)
        for name in names
        if name in study.variables and study.variables[name].mean < 0
    ]


def joint_of(
    marginals: Mapping[str, Marginal], study: StudyBase, estimated: Iterable[Correlation] = ()
) -> Joint:
    """The variables together. The study's own correlations replace estimated ones for the same pair."""
    given = {frozenset(pair[:2]) for pair in study.correlations}
    return Joint(marginals, [*study.correlations, *(p for p in estimated if frozenset(p[:2]) not in given)])

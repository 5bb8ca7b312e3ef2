"""A study as it stands before it is run: its limit state, its variables and its first fault."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from hullgui.assessment.reliability.stiffener_geometry import PickedStiffener, pick
from hullgui.assessment.reliability.studies import QUESTIONS
from hullgui.assessment.reliability.variables import VariableSpec, marginals_of
from hullgui.assessment.reliability.voyage.study import in_own_condition
from hullgui.model.project import Project
from hullgui.model.studies import Study
from hullgui.model.variables import Variable
from hullgui.probability.formula import parse
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal, of_family
from hullgui.runtime.errors import InputError


class VariableRow(NamedTuple):
    """One variable of a study, with its distribution."""

    spec: VariableSpec
    variable: Variable | None
    """None, as is the marginal, if the run computes it."""
    marginal: Marginal | None


@dataclass
class StudyPreview:
    """What the wizard shows of a study before it is run."""

    study: Study
    limit_state: str
    entries: list[VariableRow] = field(default_factory=list)
    stiffener: PickedStiffener | None = None
    fault: InputError | None = None


def preview(project: Project, study: Study) -> StudyPreview:
    """Read a study as far as its first fault, without running it."""
    question = QUESTIONS[study.kind]
    seen = StudyPreview(study, question.limit_state(study))
    try:
        if study.kind == "stiffener" and study.at_m is not None:
            seen.stiffener = pick(project.structure, study.at_m)
        specs = question.variable_specs(project, study)
        strays = [
            VariableSpec(name, "Not used: remove it")
            for name in study.variables.keys() - {s.name for s in specs}
        ]
        seen.entries = [VariableRow(spec, _variable_if_known(spec, study), None) for spec in specs + strays]
        marginals = marginals_of(specs, study)
        seen.entries = [entry._replace(marginal=marginals.get(entry.spec.name)) for entry in seen.entries]
        if study.kind == "formula":
            parse(study.limit_state, study.variables)
        if study.kind in ("strength", "voyage") and (damage := vars(study)["damage"]) is not None:
            project.damage(damage)
        if study.kind == "voyage":
            in_own_condition(project, study)
        _check_correlations(seen)
    except InputError as fault:
        seen.fault = fault
    return seen


def _variable_if_known(spec: VariableSpec, study: Study) -> Variable | None:
    """A default that the project cannot give leaves its row there, for the user to fill."""
    try:
        return spec.variable(study)
    except InputError:
        return None


def _check_correlations(seen: StudyPreview) -> None:
    # A normal variable stands in for one that is yet to be computed.
    stand_in = of_family("normal", 0, 1)
    marginals = {e.spec.name: e.marginal or stand_in for e in seen.entries if e.spec.in_limit_state}
    Joint(marginals, seen.study.correlations)

"""The user's own limit state."""

from __future__ import annotations

from dataclasses import replace

from hullgui.assessment.reliability.outcome import Outcome
from hullgui.assessment.reliability.variables import VariableSpec, joint_of, marginals_of
from hullgui.assessment.reliability.wording import outcome_of
from hullgui.model.project import Project
from hullgui.model.questions import EXAMPLE
from hullgui.model.studies import FormulaStudy
from hullgui.probability.analysis import analyse
from hullgui.probability.formula import parse
from hullgui.probability.problem import formula_problem
from hullgui.runtime.progress import Progress


def limit_state(study: FormulaStudy) -> str:
    return study.limit_state


def slots(project: Project, study: FormulaStudy) -> list[VariableSpec]:
    return [VariableSpec(name) for name in study.variables]


def run(project: Project, study: FormulaStudy, progress: Progress) -> Outcome:
    formula, variables = parse(study.limit_state, study.variables), slots(project, study)
    problem = formula_problem(formula, joint_of(marginals_of(variables, study), study))
    outcome = outcome_of(analyse(problem, study.solver, progress), variables, study.target_probability)
    notes = list(outcome.notes)
    if examples := [name for name in formula.names if study.variables[name].source == EXAMPLE]:
        notes.insert(0, f"These variables still have their example values: {', '.join(examples)}.")
    if unused := sorted(study.variables.keys() - formula.names):
        notes.append(f"The formula does not use {', '.join(unused)}.")
    return replace(outcome, notes=notes)

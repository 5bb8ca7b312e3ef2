"""The user's own limit state."""

from __future__ import annotations

from hullgui.assessment.reliability.results import LimitStateResult
from hullgui.assessment.reliability.variables import VariableSpec, joint_of, marginals_of
from hullgui.model.project import Project
from hullgui.model.studies import FormulaStudy
from hullgui.model.variables import EXAMPLE
from hullgui.probability.analysis import analyse
from hullgui.probability.formula import parse
from hullgui.probability.problem import formula_problem
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import caution, info


def limit_state(study: FormulaStudy) -> str:
    """The formula as the user wrote it."""
    return study.limit_state


def variable_specs(project: Project, study: FormulaStudy) -> list[VariableSpec]:
    """The user's own variables, which have no defaults."""
    return [VariableSpec(name) for name in study.variables]


def run(project: Project, study: FormulaStudy, progress: Progress) -> LimitStateResult:
    """Find the probability that the formula is below 0."""
    formula, specs = parse(study.limit_state, study.variables), variable_specs(project, study)
    problem = formula_problem(formula, joint_of(marginals_of(specs, study), study))
    warnings = []
    if examples := tuple(name for name in formula.names if study.variables[name].source == EXAMPLE):
        warnings.append(caution("example-variables", names=examples))
    if unused := sorted(study.variables.keys() - formula.names):
        warnings.append(info("unused-variables", names=tuple(unused)))
    solved = analyse(problem, study.solver, progress)
    return LimitStateResult.judge(study, specs, problem.joint, solved, study.target_probability, warnings)

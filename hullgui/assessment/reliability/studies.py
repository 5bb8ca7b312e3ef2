"""Runs any saved study."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Protocol

from hullgui.assessment.reliability import intact, own_formula, stiffener, strength_scatter
from hullgui.assessment.reliability.results import NoAnswer, ReliabilityResult
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.assessment.reliability.voyage import study as voyage
from hullgui.model.explain import unknown_name
from hullgui.model.project import Project
from hullgui.model.studies import ReliabilityMethod, Study
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import merge_warnings


class QuestionModule(Protocol):
    """What the module of each question provides."""

    def limit_state(self, study: Any) -> str: ...

    def variable_specs(self, project: Project, study: Any) -> list[VariableSpec]: ...

    def run(self, project: Project, study: Any, progress: Progress) -> ReliabilityResult: ...


QUESTIONS: dict[str, QuestionModule] = {
    "strength": strength_scatter,
    "intact": intact,
    "voyage": voyage,
    "stiffener": stiffener,
    "formula": own_formula,
}


def find_study(project: Project, name: str | None = None) -> Study:
    """The saved study of this name, or without a name the first."""
    if not project.studies:
        raise InputError("the project has no study; make one under Reliability in the window", "studies")
    for study in project.studies:
        if name in (None, study.name):
            return study
    raise unknown_name("study", str(name), (study.name for study in project.studies), "studies")


def run_study(
    project: Project,
    study: Study | str | None = None,
    *,
    method: ReliabilityMethod | None = None,
    seed: int | None = None,
    samples: int | None = None,
    condition: str | None = None,
    progress: Progress | None = None,
) -> ReliabilityResult:
    """Run a study, given itself or by name. The other arguments stand in for the study's own."""
    study = find_study(project, study) if study is None or isinstance(study, str) else study
    changes = {"method": method, "seed": seed, "max_samples": samples}
    chosen = study.replace(solver=study.solver.replace(**{k: v for k, v in changes.items() if v is not None}))
    if samples is not None and chosen.kind == "strength":
        chosen = chosen.replace(samples=samples)
    if condition is not None and chosen.kind == "voyage":
        chosen = chosen.replace(condition=condition)
    project = project.in_condition(condition)
    with _placed(project, study):
        try:
            return QUESTIONS[study.kind].run(project, chosen, progress or Progress())
        except NoAnswer as reason:
            return ReliabilityResult(study=chosen, warnings=merge_warnings(reason.args), converged=False)


@contextmanager
def _placed(project: Project, study: Study) -> Iterator[None]:
    """Gives a fault within a saved study its whole place in the file."""
    try:
        yield
    except InputError as error:
        key = error.place.replace("[", ".").partition(".")[0]
        if key not in type(study).model_fields or study not in project.studies:
            raise
        place = f'studies[{project.studies.index(study)}] ("{study.name}").{error.place}'
        raise InputError(error.cause, place) from None

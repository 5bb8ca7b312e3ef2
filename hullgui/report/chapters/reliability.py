"""The chapter on the saved reliability studies. Each is run afresh, with its own seed."""

from __future__ import annotations

from hullgui.assessment.reliability.inputs import input_tables
from hullgui.assessment.reliability.outcome import Outcome
from hullgui.assessment.reliability.studies import run_study
from hullgui.model.project import Project
from hullgui.model.studies import Study
from hullgui.presentation.tables import OutcomeCell
from hullgui.presentation.warnings.wording import Colour
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import (
    NO_RESULT,
    Blocks,
    Callout,
    Finding,
    Heading,
    catch_input_errors,
    warnings,
)
from hullgui.report.drawings.charts import figures
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import equal_stage


def reliability(subject: Subject, progress: Progress) -> Blocks:
    studies = subject.project.studies
    for index, study in enumerate(studies):
        stage = equal_stage(progress, index, len(studies))
        stage.report(0)
        yield Heading(f"Study “{study.name}”")
        yield from catch_input_errors(f"Study “{study.name}”", _study(subject.project, study, stage))


def _study(project: Project, study: Study, progress: Progress) -> Blocks:
    yield from input_tables(project, study)
    outcome = run_study(project, study, progress=progress)
    level = _level(outcome)
    yield Callout(outcome.sentence, level, "Result" if outcome.converged else NO_RESULT)
    yield from warnings(outcome.notes)
    yield from outcome.tables
    yield from figures(f"Study “{study.name}”.", outcome.charts)
    summary = outcome.sentence + " Read its notes." * bool(outcome.notes)
    yield Finding(f"Study “{study.name}”", OutcomeCell(summary, level) if level == "bad" else summary)


def _level(outcome: Outcome) -> Colour:
    if not outcome.converged or outcome.meets_target is False:
        return "bad"
    return "good" if outcome.meets_target else "note"

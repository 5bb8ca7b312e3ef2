"""The chapter on the saved reliability studies. Each is run afresh, with its own seed."""

from __future__ import annotations

from hullgui.assessment.reliability.studies import run_study
from hullgui.model.project import Project
from hullgui.model.studies import Study
from hullgui.presentation.reliability.inputs import input_tables
from hullgui.presentation.reliability.view import study_view
from hullgui.presentation.tables import OutcomeCell
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import (
    NO_RESULT,
    Blocks,
    Callout,
    Finding,
    Heading,
    catch_input_errors,
    warning_callouts,
)
from hullgui.report.drawings.charts import figures
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import equal_stage


def reliability(subject: Subject, progress: Progress) -> Blocks:
    """Write the chapter on the saved studies. One that cannot be run does not stop the others."""
    studies = subject.project.studies
    for index, study in enumerate(studies):
        stage = equal_stage(progress, index, len(studies))
        stage.report(0)
        yield Heading(f"Study “{study.name}”")
        yield from catch_input_errors(f"Study “{study.name}”", _study(subject.project, study, stage))


def _study(project: Project, study: Study, progress: Progress) -> Blocks:
    yield from input_tables(project, study)
    result = run_study(project, study, progress=progress)
    view = study_view(result)
    yield Callout(view.sentence, view.colour, "Result" if result.converged else NO_RESULT)
    yield from warning_callouts(view.warnings)
    yield from view.tables
    yield from figures(f"Study “{study.name}”.", view.charts)
    summary = view.summary if view.colour == "note" else OutcomeCell(view.summary, view.colour)
    yield Finding(f"Study “{study.name}”", summary)

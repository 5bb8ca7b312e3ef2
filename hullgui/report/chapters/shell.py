"""The chapter on the saved runs of the shell model."""

from __future__ import annotations

from hullgui.model.shell_results import SavedShellRun
from hullgui.presentation.shell.review import ShellReview, checks_table, quick_curves
from hullgui.presentation.shell.standing import bent_steel, setting_name, still_holds, subject_name
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Finding, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import draw_line_chart
from hullgui.report.drawings.girder import girder_drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number


def shell_runs(subject: Subject, progress: Progress) -> Blocks:
    """Each saved run beside the quick method. None is run afresh."""
    yield Paragraph(
        "These runs of the nonlinear shell model are saved with the project. Each bends a short length of "
        "the girder past its peak, with imperfections and residual stress, and with a neutral axis that is "
        f"free to rotate. The rest of this report uses progressive collapse with {subject.method_text}."
    )
    for index, result in enumerate(subject.project.shell_results):
        progress.report(index / len(subject.project.shell_results))
        yield from _run(subject, result)


def _run(subject: Subject, result: SavedShellRun) -> Blocks:
    choices, quick = result.choices, None
    if still_holds(subject.project, result):
        quick = quick_curves(*bent_steel(subject.project, choices), choices.direction_deg, subject.method)
    review = ShellReview(result, quick, is_stale=quick is None)
    name = f"{subject_name(choices)}, {setting_name(choices)}"
    yield Heading(f"Run: {name}{' (stale)' if review.is_stale else ''}")
    yield review.table()
    yield from warning_callouts(review.warnings)
    drawings, caption = [draw_line_chart(review.chart())], f"{number(result.elements, 1)} shell elements."
    if result.picture:
        drawings.append(girder_drawing(result.picture))
        caption += f" The girder is shown at its peak, with displacements × {result.picture.magnification:g}."
    yield Figure(caption, drawings)
    if result.checks:
        yield checks_table(result.checks)
    yield Finding(f"Shell model: {name}", review.ultimate)

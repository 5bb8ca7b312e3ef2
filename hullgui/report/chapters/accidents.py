"""The chapter on the saved study of random accidents, and the saved collision."""

from __future__ import annotations

from hullgui.assessment.residual.collision_estimate import estimate_collision
from hullgui.assessment.residual.study import run_study
from hullgui.model.accidents import AccidentStudy, Collision, StudySettings
from hullgui.presentation.damage import accidents as accident_text
from hullgui.presentation.damage.collision import collision_figures, plan_chart
from hullgui.presentation.strength.tables import qualified_cell
from hullgui.presentation.tables import Table
from hullgui.report.chapters.echo import in_two_columns, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import (
    Blocks,
    Figure,
    Finding,
    Heading,
    Paragraph,
    catch_input_errors,
    warning_callouts,
)
from hullgui.report.drawings.charts import PLOT_HEIGHT, draw_line_chart
from hullgui.report.drawings.section import damage_drawing
from hullgui.runtime.progress import Progress


def accidents(subject: Subject, progress: Progress) -> Blocks:
    """The chapter's blocks: the collision, and then the study."""
    study, collision = subject.project.accident_study, subject.project.collision
    if collision or (study and study.source == "speed-and-mass"):
        yield Heading("A collision from speed and mass")
        yield from catch_input_errors(
            "Collision from speed and mass", _collision(subject, collision or Collision())
        )
    if study:
        yield Heading(f"Random {study.kind}s")
        yield from catch_input_errors(f"Random {study.kind}s", _study(subject, study, progress))


def _study(subject: Subject, saved: StudySettings, progress: Progress) -> Blocks:
    study = AccidentStudy(**vars(saved), **vars(subject.method))
    unused = [] if study.method == "design-equations" else ["equations"]
    yield in_two_columns("The study", settings(study, unused))
    if study.source == "speed-and-mass":
        traffic = (subject.project.collision or Collision()).traffic
        yield in_two_columns("Random speeds (Weibull) and angle (normal)", settings(traffic))
    result = run_study(subject.project, study, progress)
    yield Paragraph(f"{accident_text.heading(result)}. {accident_text.breach_sentence(result)}")
    yield from warning_callouts(result.warnings, said=subject.intact.warnings)
    yield accident_text.statistics_table(result)
    yield Figure(
        "The losses, and the fitted distributions.",
        list(map(draw_line_chart, accident_text.loss_charts(result))),
    )
    if equations := result.basis.equations:
        yield Table("The design equations", (), [[formula] for formula in accident_text.formulas(equations)])
    if worst := result.worst.tolist():
        yield accident_text.worst_table(result)
        drawings = [
            damage_drawing(subject.project.structure, result.damage(i), f"Sample {i + 1}", PLOT_HEIGHT)
            for i in worst[:2]
        ]
        yield Figure("The worst of them, drawn.", drawings)
    hogging, sagging = (accident_text.percent(found.mean) for found in result.statistics)
    losses = qualified_cell(f"hogging {hogging}, sagging {sagging}", result.warnings)
    yield Finding(f"Mean loss in random {study.kind}s", losses)


def _collision(subject: Subject, collision: Collision) -> Blocks:
    yield in_two_columns("The striking ship", settings(collision.striking))
    yield in_two_columns("The encounter", settings(collision, ["striking", "traffic"]))
    found = estimate_collision(subject.project, collision, subject.method)
    rows = collision_figures(found)
    (_, hogging), (_, sagging) = rows[-2:]
    yield in_two_columns("The damage", rows)
    yield from warning_callouts(found.warnings, said=subject.intact.warnings)
    drawings = [
        damage_drawing(subject.project.structure, found.damage, "At its deepest", PLOT_HEIGHT),
        draw_line_chart(plan_chart(found)),
    ]
    yield Figure("The hole.", drawings)
    losses = qualified_cell(f"hogging {hogging}, sagging {sagging}", found.warnings)
    yield Finding("Loss in the collision from speed and mass", losses)

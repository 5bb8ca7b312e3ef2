"""The chapter on the saved study of random accidents, and the saved collision."""

from __future__ import annotations

from hullgui.assessment.residual.collision_estimate import estimate_collision
from hullgui.assessment.residual.study import run_study
from hullgui.damage.statistics import Description
from hullgui.model.accidents import AccidentStudy, Collision, StudySettings
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.damage import accidents as accident_text
from hullgui.presentation.damage.collision import collision_figures
from hullgui.presentation.tables import Table
from hullgui.report.chapters.echo import in_two_columns, settings
from hullgui.report.chapters.strength import SENSES
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Finding, Heading, Paragraph, catch_input_errors, warnings
from hullgui.report.drawings.charts import PLOT_HEIGHT, draw_line_chart
from hullgui.report.drawings.marks import Drawing
from hullgui.report.drawings.section import damage_drawing
from hullgui.runtime.progress import Progress

_WORST_HEADER = ("Sample", "Loss in hogging", "Loss in sagging", "Steel lost", "Inner hull")


def accidents(subject: Subject, progress: Progress) -> Blocks:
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
    yield from warnings(result.notes, said=subject.intact.notes)
    yield Table("Loss of ultimate moment", ("", "Hogging", "Sagging"), accident_text.statistics_rows(result))
    yield Figure("The losses, and the fitted distributions.", list(map(_losses, SENSES, result.statistics)))
    if equations := result.basis.equations:
        yield Table("The design equations", (), [[formula] for formula in equations.formulas()])
    if worst := result.worst.tolist():
        yield Table("The worst accidents", _WORST_HEADER, accident_text.worst_rows(result))
        drawings = [
            damage_drawing(subject.project.structure, result.damage(i), f"Sample {i + 1}", PLOT_HEIGHT)
            for i in worst[:2]
        ]
        yield Figure("The worst of them, drawn.", drawings)
    hogging, sagging = (accident_text.percent(found.mean) for found in result.statistics)
    yield Finding(f"Mean loss in random {study.kind}s", f"hogging {hogging}, sagging {sagging}")


def _losses(sense: str, found: Description) -> Drawing:
    series = [Series("samples", found.edges, found.shares_percent, "histogram")] if found.size else []
    for name, fit in (("Weibull", found.weibull), ("exponential", found.exponential)):
        if fit:
            series.append(Series(name, *found.curve(fit), "line" if name == "Weibull" else "dashed"))
    plot = LineChart(sense.capitalize(), "Loss (%)", "Samples (%)", series)
    return draw_line_chart(plot, ["blue" if sense == "hogging" else "red", "green", "text"])


def _collision(subject: Subject, collision: Collision) -> Blocks:
    yield in_two_columns("The striking ship", settings(collision.striking))
    yield in_two_columns("The encounter", settings(collision, ["striking", "traffic"]))
    found = estimate_collision(subject.project, collision, subject.method)
    rows = collision_figures(found)
    (_, hogging), (_, sagging) = rows[-2:]
    yield in_two_columns("The damage", rows)
    yield from warnings(found.notes)
    names = ("struck ship", "striking bow", "hole")
    outlines = [Series(name, each[:, 0], each[:, 1]) for name, each in zip(names, found.plan, strict=True)]
    plan = LineChart("Seen from above", "Forward of amidships (m)", "To port (m)", outlines)
    drawings = [
        damage_drawing(subject.project.structure, found.damage, "At its deepest", PLOT_HEIGHT),
        draw_line_chart(plan, ["steel", "blue", "bad"], equal_axes=True),
    ]
    yield Figure("The hole.", drawings)
    yield Finding("Loss in the collision from speed and mass", f"hogging {hogging}, sagging {sagging}")

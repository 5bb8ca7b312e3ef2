"""The chapter on the project's damages."""

from __future__ import annotations

from hullgui.assessment.residual.scenarios import Scenario, compare_scenarios
from hullgui.assessment.section.girder import apply_damage
from hullgui.model.damage import Damage, Eraser, Shape
from hullgui.presentation.strength.tables import property_rows, scenario_headings, scenario_row
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.report.chapters.echo import exact, label, listing
from hullgui.report.chapters.strength import SENSES, curvature_plot, interaction_plot
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Callout, Figure, Finding, Heading, Paragraph
from hullgui.report.drawings.charts import PLOT_HEIGHT
from hullgui.report.drawings.marks import SERIES
from hullgui.report.drawings.section import damage_drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.runtime.stages import Stage

_COLOURS = ("faint", *SERIES[:-1])
_MOST_POINTS = 40
_NO_LOSS_PERCENT = 1e-7


def damages(subject: Subject, progress: Progress) -> Blocks:
    project, moments = subject.project, subject.moment_unit
    found = compare_scenarios(project.structure, project.damages, subject.method, Stage(progress, 0, 0.5))
    yield Paragraph(f"Residual strength by progressive collapse, with {subject.method_text}.")
    rows = [scenario_row(scenario, moments[1]) for scenario in found]
    yield from listing("Ultimate moments, intact and damaged", scenario_headings(moments[0]), rows)
    for start in range(1, len(found), len(_COLOURS) - 1):
        some = [found[0], *found[start : start + len(_COLOURS) - 1]]
        curves = [("intact" if each.name is None else each.name, each.interaction) for each in some]
        caption = "The ultimate moment in every direction, with the neutral axis free to rotate."
        yield Figure(caption, [interaction_plot(curves, moments, _COLOURS, wide=True)])
    for index, (damage, scenario) in enumerate(zip(project.damages, found[1:], strict=True)):
        progress.report(0.5 + 0.5 * index / len(project.damages))
        yield from _damage(subject, damage, scenario, found[0])


def _damage(subject: Subject, damage: Damage, scenario: Scenario, intact: Scenario) -> Blocks:
    beam, moments = (
        apply_damage(subject.intact, damage) if damage.shapes else subject.intact,
        subject.moment_unit,
    )
    yield Heading(f"Damage “{damage.name}”")
    drawings = [damage_drawing(beam.structure, damage, "Extent", PLOT_HEIGHT)]
    if not beam.failure:
        drawings.append(curvature_plot(scenario.curves, moments, intact.curves))
    yield Figure(f"“{damage.name}” takes {scenario.area_lost_percent:z.1f} % of the steel.", drawings)
    if beam.statement:
        yield Callout(beam.statement, "bad" if beam.failure else "warning")
    elif scenario.area_lost_percent < _NO_LOSS_PERCENT:
        yield Callout("This damage takes no steel: check that its shapes lie on the section.", "warning")
    shapes = [(index, *_shape_cells(shape)) for index, shape in enumerate(damage.shapes, 1)]
    yield from listing("Its shapes", ("No.", "Shape", "Size and place", "Steel inside", "Margin (m)"), shapes)
    if not beam.failure:
        rows = property_rows([subject.intact.properties, beam.properties], moments)
        yield Table("Section properties", ("", "Intact", "Damaged"), rows)
    parts = [
        f"{sense} {quantity(curve.ultimate_MNm * moments[1], moments[0])} ({left:.0f} %)"
        if curve.ultimate_MNm and left
        else f"{sense}: {curve.status}"
        for sense, curve, left in zip(SENSES, scenario.curves, scenario.residual_percent, strict=True)
    ]
    value = OutcomeCell(f"None: {beam.failure}", "bad") if beam.failure else ", ".join(parts)
    yield Finding(f"Strength left after “{damage.name}”", value)


def _shape_cells(shape: Shape) -> tuple[str, str, str, float | None]:
    sizes = []
    for key, value in shape:
        if key == "points_m" and len(value) > _MOST_POINTS:
            sizes.append(f"{len(value)} points, as drawn")
        elif key in ("y_m", "z_m") and isinstance(value, tuple):
            sizes.append(f"{label(key)}: {exact(value[0])} to {exact(value[1])}")
        elif key not in ("kind", "thinning_percent", "margin_m"):
            sizes.append(f"{label(key)}: {exact(value)}")
    if isinstance(shape, Eraser):
        return shape.kind, "\n".join(sizes), "restored", None
    effect = f"thinned by {shape.thinning_percent:g} %" if shape.keeps else "removed"
    return shape.kind, "\n".join(sizes), effect, shape.margin_m or None

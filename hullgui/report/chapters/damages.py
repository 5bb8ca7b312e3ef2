"""The chapter on the project's damages."""

from __future__ import annotations

from hullgui.assessment.residual.scenarios import (
    Scenario,
    compare_scenarios,
    intact_scenarios,
    with_their_intact,
)
from hullgui.model.damage import Damage, Eraser, Shape
from hullgui.presentation.damage.painted import (
    DAMAGE_ROLES,
    parts_table,
    scenario_charts,
    scenario_table,
)
from hullgui.presentation.strength.charts import curvature_chart
from hullgui.presentation.strength.tables import SENSES, property_rows, qualified_cell
from hullgui.presentation.tables import Table
from hullgui.report.chapters.echo import exact, label, listing
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Finding, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import PLOT_HEIGHT, draw_line_chart
from hullgui.report.drawings.marks import TEXT_WIDTH
from hullgui.report.drawings.section import damage_drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.runtime.stages import Stage

_MOST_POINTS = 40
_TREATMENTS = {
    "free": "The remaining steel is analysed as it stands: cut edges are free, and a panel that has lost a "
    "support is wider.",
    "supported": "As in the rules, what is left of each element keeps its intact curve: cut edges are "
    "taken as supported.",
}


def damages(subject: Subject, progress: Progress) -> Blocks:
    """The chapter's blocks: the damages side by side, and then each by itself."""
    project, moments = subject.project, subject.moment_unit
    found = compare_scenarios(project, subject.method, Stage(progress, 0, 0.5))
    treatment = _TREATMENTS[subject.method.cut_edges]
    yield Paragraph(f"Residual strength by progressive collapse, with {subject.method_text}. {treatment}")
    yield scenario_table(found, moments)
    intact, damaged = intact_scenarios(found), [each for each in found if each.name is not None]
    for start in range(0, len(damaged), len(DAMAGE_ROLES)):
        shown = with_their_intact(damaged[start : start + len(DAMAGE_ROLES)], found)
        _, rings = scenario_charts(shown, moments, project)
        caption = "The ultimate moment in every direction, with the neutral axis free to rotate."
        yield Figure(caption, [draw_line_chart(rings, width=TEXT_WIDTH, height=1.4 * PLOT_HEIGHT)])
    for index, scenario in enumerate(damaged):
        progress.report(0.5 + 0.5 * index / len(damaged))
        assert scenario.girder.damage is not None
        yield from _damage(subject, scenario.girder.damage, scenario, intact[scenario.section])


def _damage(subject: Subject, damage: Damage, scenario: Scenario, intact: Scenario) -> Blocks:
    girder, moments = scenario.girder, subject.moment_unit
    place = f" in section “{scenario.section}”" if scenario.section else ""
    yield Heading(f"Damage “{damage.name}”{place}")
    drawings = [damage_drawing(girder.structure, damage, "Extent", PLOT_HEIGHT)]
    if not girder.failure:
        drawings.append(draw_line_chart(curvature_chart(scenario.curves, moments, intact.curves)))
    yield Figure(f"“{damage.name}” takes {scenario.area_lost_percent:z.1f} % of the steel.", drawings)
    yield from warning_callouts(scenario.warnings, said=subject.intact.warnings)
    if both := girder.parted_and_held(subject.method.fixed_axis):
        yield parts_table(both, moments)
    shapes = [(index, *_shape_cells(shape)) for index, shape in enumerate(damage.shapes, 1)]
    yield from listing("Its shapes", ("No.", "Shape", "Size and place", "Steel inside", "Margin (m)"), shapes)
    if not girder.failure:
        rows = property_rows([intact.girder.properties, girder.properties], moments)
        yield Table("Section properties", ("", "Intact", "Damaged"), rows)
    parts = [
        f"{sense} {quantity(curve.ultimate_MNm * moments[1], moments[0])} ({left:.0f} %)"
        if curve.ultimate_MNm and left
        else f"{sense}: {curve.status}"
        for sense, curve, left in zip(SENSES, scenario.curves, scenario.residual_percent, strict=True)
    ]
    value = qualified_cell(
        f"None: {girder.failure}" if girder.failure else ", ".join(parts), scenario.warnings
    )
    yield Finding(f"Strength left after “{damage.name}”{place}", value)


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

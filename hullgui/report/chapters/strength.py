"""The chapters on the intact section: progressive collapse, and the formulas beside it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from hullgui.assessment.section.biaxial import fitted_exponents
from hullgui.assessment.section.closed_forms import TITLES
from hullgui.assessment.section.girder import Girder
from hullgui.model.capacity import Capacity
from hullgui.model.fabrication import plate_label
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.methods import tables
from hullgui.presentation.methods.json import closed_forms, shear_and_torsion
from hullgui.presentation.strength.charts import curvature_chart, interaction_chart, ring_series
from hullgui.presentation.strength.tables import PER_KM, MomentUnit, property_rows
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.report.chapters.echo import in_two_columns
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Finding, Heading, Paragraph, warnings
from hullgui.report.drawings.charts import PLOT_HEIGHT, draw_line_chart
from hullgui.report.drawings.marks import TEXT_WIDTH, Drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import NO_NUMBER, number, quantity
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse, Interaction
from hullgui.strength.curves.tabulation import STRAINS

SENSES = ("hogging", "sagging")
_PANELS_DRAWN = 6
_STRAIN_DRAWN = 3.0


def strength(subject: Subject, progress: Progress) -> Blocks:
    beam, moments = subject.intact, subject.moment_unit
    yield Heading("Section properties")
    rows = property_rows([beam.properties], moments)
    yield in_two_columns("Properties of the intact section", [(label, value) for label, value in rows])
    yield Heading("Ultimate moments")
    count = number(len(beam.elements), 1)
    yield Paragraph(f"By progressive collapse of {count} elements, with {subject.method_text}.")
    peaks = [beam.collapse(angle, subject.method.fixed_axis) for angle in (HOGGING_DEG, SAGGING_DEG)]
    yield _peak_table(beam, peaks, moments)
    for sense, peak in zip(SENSES, peaks, strict=True):
        yield Finding(f"Ultimate {sense} moment, intact", _ultimate(peak, moments))
    progress.report(0.4)
    capacity = subject.project.capacity or Capacity()
    points = []
    if outside := capacity.points_for(None):
        vertical, horizontal = np.transpose(outside.points_MNm)
        points.append(Series(outside.name or "another analysis", horizontal, vertical, "points"))
    envelope = interaction_plot([("", beam.interaction())], moments, ["navy", "red"], points)
    caption = "The intact section. The interaction curve always has a neutral axis that is free to rotate."
    yield Figure(caption, [curvature_plot(peaks, moments), envelope])
    progress.report(0.7)
    fits = [asdict(fit) for fit in fitted_exponents(beam, capacity.equal_exponents)]
    plastic = beam.properties.plastic_moment_MNm if beam.properties else None
    if table := tables.fit_rows(fits, tables.moment_text(plastic)):
        yield Table("The interaction curve fitted by (Mv/Mvu)^n + (Mh/Mhu)^m = 1", table[0], table[1:])
    yield Heading("Load-shortening curves")
    caption = (
        "The commonest elements that can buckle, each with one plate that has it. Compression is positive."
    )
    yield Figure(caption, [_element_plot(beam)])


def formulas(subject: Subject, progress: Progress) -> Blocks:
    project, method = subject.project, subject.method
    result = closed_forms(project, curves=method.curves, fixed_axis=method.fixed_axis)
    yield Heading("Closed forms")
    yield Paragraph("Design formulas for the intact section, as a check on the progressive collapse.")
    header, *rows = tables.closed_form_rows(result, TITLES)
    yield Table("Ultimate vertical moment by each method", header, rows)
    if panels := list(tables.critical_panel_sentences(result)):
        meaning = (
            "Lambda is its column slenderness, beta its plate slenderness and phi its strength over yield."
        )
        yield Paragraph(f"{'. '.join(panels)}. Each is the {result['panel_choice']} of its flange. {meaning}")
    yield from warnings(tables.closed_form_warnings(result, TITLES))
    progress.report(0.3)
    yield Heading("Shear and torsion")
    result = shear_and_torsion(project, curves=method.curves)
    yield Table("Capacities of the intact section, each load alone", (), tables.shear_rows(result))
    yield from warnings(result["notes"], said=subject.intact.notes)


def curvature_plot(
    peaks: Sequence[Collapse], moments: MomentUnit, intact: Sequence[Collapse] = ()
) -> Drawing:
    """Hogging and sagging, with the intact section's dashed beside them if given."""
    return draw_line_chart(curvature_chart(peaks, moments, intact))


def interaction_plot(
    curves: Sequence[tuple[str, Interaction]],
    moments: MomentUnit,
    colours: Sequence[str],
    points: Sequence[Series] = (),
    wide: bool = False,
) -> Drawing:
    """Closed curves, and points in MN·m."""
    plot = interaction_chart([*(ring_series(label, each) for label, each in curves), *points], moments)
    if wide:
        return draw_line_chart(plot, colours, width=TEXT_WIDTH, height=1.4 * PLOT_HEIGHT, equal_axes=True)
    return draw_line_chart(plot, colours, equal_axes=True)


def _ultimate(peak: Collapse, moments: MomentUnit) -> str:
    if peak.ultimate_MNm is None:
        return OutcomeCell(str(peak.status), "bad")
    return quantity(peak.ultimate_MNm * moments[1], moments[0])


def _peak_table(beam: Girder, peaks: Sequence[Collapse], moments: MomentUnit) -> Table:
    def row(sense: str, peak: Collapse) -> list[str]:
        cells = [NO_NUMBER] * 3
        if peak.ultimate_MNm is not None and beam.properties:
            cells = [
                f"{100 * peak.ultimate_MNm / beam.properties.plastic_moment_MNm:.1f}",
                number(float(peak.curvature_per_m[peak.peak_index]) * PER_KM, 3),
                f"{peak.neutral_axis_deg(peak.peak_index):z.1f}",
            ]
        return [sense.capitalize(), _ultimate(peak, moments), *cells]

    header = ("", "Ultimate moment", "of plastic (%)", "At curvature (1/km)", "Neutral axis from level (°)")
    return Table("Ultimate vertical moments", header, list(map(row, SENSES, peaks)))


def _element_plot(beam: Girder) -> Drawing:
    elements, shown = beam.elements, (STRAINS >= 0) & (STRAINS <= _STRAIN_DRAWN)
    counts = np.bincount(elements.element_panel, minlength=len(elements.panels))
    buckling = counts * [panel.kind != "corner" for panel in elements.panels]
    counts = buckling if buckling.any() else counts
    series = []
    for row in np.argsort(-counts, kind="stable")[: min(_PANELS_DRAWN, np.count_nonzero(counts))]:
        plate = int(elements.element_plate[elements.element_panel == row][0])
        place = plate_label(beam.structure.section, plate) if plate >= 0 else "lumped"
        label = f"{counts[row]} × {elements.panels[row].kind} ({place})"
        series.append(Series(label, STRAINS[shown], beam.curves[row][shown]))
    plot = LineChart("Stress and strain", "Strain over yield strain", "Stress over yield stress", series)
    return draw_line_chart(plot, width=TEXT_WIDTH)

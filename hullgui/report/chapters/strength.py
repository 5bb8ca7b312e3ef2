"""The chapters on the intact section: progressive collapse, and the formulas beside it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from hullgui.assessment.section.biaxial import fitted_exponents
from hullgui.assessment.section.closed_forms import compare_senses
from hullgui.assessment.section.combined_loads import capacity_warnings
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.overestimates import overestimate_warnings
from hullgui.model.capacity import Capacity
from hullgui.model.fabrication import plate_label
from hullgui.model.problems import project_warnings
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.methods import tables
from hullgui.presentation.methods.closed_forms import closed_form_table, describe_panels, range_notes
from hullgui.presentation.methods.json import shear_and_torsion
from hullgui.presentation.shell.standing import shell_points
from hullgui.presentation.strength.charts import (
    SHORTENING_LABELS,
    curvature_chart,
    interaction_chart,
    ring_series,
)
from hullgui.presentation.strength.tables import PER_KM, SENSES, MomentUnit, property_rows, ultimate_text
from hullgui.presentation.tables import Table
from hullgui.report.chapters.echo import in_two_columns
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Finding, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import draw_line_chart
from hullgui.report.drawings.marks import TEXT_WIDTH, Drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import NO_NUMBER, number
from hullgui.strength.collapse.results import Collapse
from hullgui.strength.curves.tabulation import STRAINS

_PANELS_DRAWN = 6
_STRAIN_DRAWN = 3.0


def strength(subject: Subject, progress: Progress) -> Blocks:
    """The chapter on the intact section's properties, ultimate moments and load-shortening curves."""
    beam, moments = subject.intact, subject.moment_unit
    yield Heading("Section properties")
    rows = property_rows([beam.properties], moments)
    yield in_two_columns("Properties of the intact section", [(label, value) for label, value in rows])
    yield Heading("Ultimate moments")
    count = number(len(beam.elements), 1)
    yield Paragraph(f"By progressive collapse of {count} elements, with {subject.method_text}.")
    peaks = beam.peaks(subject.method.fixed_axis)
    yield _peak_table(beam, peaks, moments)
    for sense, peak in zip(SENSES, peaks, strict=True):
        yield Finding(f"Ultimate {sense} moment, intact", ultimate_text(peak, moments))
    high = overestimate_warnings(beam, subject.project.shell_results)
    yield from warning_callouts((*beam.warnings, *high), said=project_warnings(subject.project))
    progress.report(0.4)
    capacity = subject.project.capacity or Capacity()
    points = []
    if outside := capacity.points_for(None):
        vertical, horizontal = np.transpose(outside.points_MNm)
        points.append(Series(outside.name or "another analysis", horizontal, vertical, "points"))
    points.append(shell_points(subject.project, None, None))
    rings = interaction_chart([ring_series("", beam.interaction()), *points], moments)
    envelope = draw_line_chart(rings, ["navy", "red"])
    caption = "The intact section. The interaction curve always has a neutral axis that is free to rotate."
    yield Figure(caption, [draw_line_chart(curvature_chart(peaks, moments)), envelope])
    progress.report(0.7)
    if fits := tables.fit_json(fitted_exponents(beam, capacity.equal_exponents)):
        yield tables.fit_table(fits, (), _moment_text(beam))
    yield Heading("Load-shortening curves")
    caption = (
        "The commonest elements that can buckle, each with one plate that has it. Compression is positive."
    )
    yield Figure(caption, [_element_plot(beam)])


def formulas(subject: Subject, progress: Progress) -> Blocks:
    """The chapter on the closed forms, and on shear and torsion."""
    beam, capacity = subject.intact, subject.project.capacity or Capacity()
    both = compare_senses(beam, capacity.critical_panel, subject.method.fixed_axis)
    yield Heading("Closed forms")
    yield Paragraph("Design formulas for the intact section, as a check on the progressive collapse.")
    yield closed_form_table(both, _moment_text(beam))
    if panels := describe_panels(beam, both):
        meaning = (
            "Lambda is its column slenderness, beta its plate slenderness and phi its strength over yield."
        )
        yield Paragraph(f"{' '.join(panels)} Each is the {capacity.critical_panel} of its flange. {meaning}")
    yield from warning_callouts(range_notes(both))
    progress.report(0.3)
    yield Heading("Shear and torsion")
    table = tables.shear_table(shear_and_torsion(subject.project, curves=beam.family))
    yield table._replace(title="Capacities of the intact section, each load alone")
    yield from warning_callouts(capacity_warnings(beam, capacity, None), said=beam.warnings)


def _moment_text(beam: Girder) -> tables.Moment:
    return tables.moment_text(beam.properties.plastic_moment_MNm if beam.properties else None)


def _peak_table(beam: Girder, peaks: Sequence[Collapse], moments: MomentUnit) -> Table:
    def row(sense: str, peak: Collapse) -> list[str]:
        cells = [NO_NUMBER] * 3
        if peak.ultimate_MNm is not None and beam.properties:
            cells = [
                f"{100 * peak.ultimate_MNm / beam.properties.plastic_moment_MNm:.1f}",
                number(float(peak.curvature_per_m[peak.peak_index]) * PER_KM, 3),
                f"{peak.neutral_axis_deg(peak.peak_index):z.1f}",
            ]
        return [sense.capitalize(), ultimate_text(peak, moments), *cells]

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
    plot = LineChart("Stress and strain", *SHORTENING_LABELS, series)
    return draw_line_chart(plot, width=TEXT_WIDTH)

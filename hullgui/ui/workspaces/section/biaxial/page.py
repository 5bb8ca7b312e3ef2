"""Bending about both axes: the envelopes, a typed pair of moments, the fit, and outside points."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from hullgui.assessment.section.girder import Girder
from hullgui.model.capacity import LARGEST_LOAD
from hullgui.presentation.methods.tables import fit_json, fit_table, reserve_outcome
from hullgui.presentation.strength.tables import qualified_cell
from hullgui.runtime.quantities import NO_NUMBER, number, quantity
from hullgui.runtime.warnings import info
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import CheckField, ChoiceField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, row, split
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.section.biaxial.envelope_plot import EnvelopePlot
from hullgui.ui.workspaces.section.method_page import MethodPage
from hullgui.ui.workspaces.section.stress_layer import StressLayer, StressPicture

if TYPE_CHECKING:
    from hullgui.assessment.section.biaxial import BiaxialStudy, MomentPair, OutsideComparison, Stresses
    from hullgui.files.interaction_points import ImportedPoints
    from hullgui.runtime.progress import Progress

_EXAMPLE_SHARE = 0.8
"""Of the ultimate sagging moment."""
_NO_POINTS = "Import the ultimate moments of a finite element analysis to compare them with this curve."


class BiaxialPage(MethodPage):
    """Shows the girder's envelopes, and its reserve and stresses under a pair of moments."""

    help_topic = "guide/biaxial"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Calculating the envelopes")
        self._shown: tuple[Girder, BiaxialStudy] | None = None
        self._example: MomentPair | None = None
        self._imported: ImportedPoints | None = None
        self.stresses = StressLayer()
        self.canvas.layers.append(self.stresses)
        self.plot = EnvelopePlot()
        self.reserve = Reading(
            "Reserve factor", "The factor by which both moments can grow before the girder collapses."
        )
        self.factors = Label(role="muted", wrap=True)
        self.kind = ChoiceField(
            "Nonlinear stresses follow each element's load-shortening curve. Elastic ones are beam theory's.",
            [("Nonlinear", "nonlinear"), ("Elastic", "elastic")],
        )
        self.equal = CheckField(
            "Equal exponents, m = n", "Fit one exponent to each quadrant in place of two."
        )
        self.difference = Reading(
            "Difference, RMS",
            "How far the points lie from the ultimate moments computed in their directions.",
        )
        self.source = Label(role="muted", wrap=True)
        self.import_button = button(
            "Import…",
            "Read a CSV or XLSX table with the columns vertical and horizontal.",
            self.import_points,
        )
        self.remove_button = button("Remove", "Take these points out of the project.", self._remove_points)
        self.table = ResultTable(snug=True)
        self.table.setToolTip(
            tooltip("(Mv/Mvu)^n + (Mh/Mhu)^m = 1. A quadrant is named by its side in tension.")
        )
        self._reader = Worker(self, "Reading the points")
        self._reader.finished.connect(self._keep_points)
        self._reader.failed.connect(self._refuse_points)
        bench.document.replaced.connect(self._reader.drop)
        self._arrange()
        self.kind.edited.connect(self._display_pair)
        self.equal.edited.connect(self._set_equal)
        self.plot.clicked.connect(self._apply_at)

    def _arrange(self) -> None:
        moments = form(
            ("Vertical", self.load_field("vertical_MNm")),
            ("Horizontal", self.load_field("horizontal_MNm")),
            ("Stresses", self.kind),
        )
        side = SidePanel(
            *(Label("Applied moments", "heading"), moments, self.reserve, self.factors),
            *(Label("Fitted equation", "heading"), Label("(Mv/Mvu)ⁿ + (Mh/Mhu)ᵐ = 1"), self.equal),
            *(Label("Outside points", "heading"), row(self.import_button, self.remove_button)),
            *(self.difference, self.source, STRETCH),
        )
        panes = split((split((self.plot, 1), (self.canvas, 1)), 5), (self.table, 2), vertical=True)
        self.setLayout(row(side, (column((panes, 1), self.warnings, margin=6), 1), spacing=0))

    def job(self) -> Callable[[Girder], tuple[BiaxialStudy, MomentPair | None]]:
        loads, settings = self.loads, self.settings
        points = settings.points_for(self.damage_name)
        self.equal.set_value(settings.equal_exponents)
        self.remove_button.setEnabled(points is not None)

        def work(beam: Girder) -> tuple[BiaxialStudy, MomentPair | None]:
            from hullgui.assessment.section.biaxial import biaxial_study  # scipy.optimize loads slowly.

            study = biaxial_study(beam, loads, points, settings.equal_exponents)
            return study, None if study.pair else _example_pair(beam)

        return work

    def display(self, beam: Girder, outcome: tuple[BiaxialStudy, MomentPair | None]) -> None:
        result, self._example = outcome
        self._shown = (beam, result)
        self.plot.display(result, self.unit, self.factor, self.bench.shell_points)
        outside, imported = result.outside, self._imported
        fits = fit_json(outside.fits if outside else ())
        self.table.set_table(fit_table(fit_json(result.fits), fits, self.moment))
        is_fresh = imported and outside and imported.points.points_MNm == outside.source.points_MNm
        notes = imported.notes if imported and is_fresh else []
        assumed = (info("table-import-note", note=note) for note in notes)
        self.warnings.display(result.warnings, self.girder_warnings, assumed)
        self._display_outside(result.outside)
        self._display_pair()

    def clear(self, message: str) -> None:
        self._shown = self.stresses.picture = None
        self.plot.say(message)
        self.table.set_rows([])
        self.reserve.set(NO_NUMBER)
        self.factors.clear()
        self.canvas.tool.hint = ""
        self._display_outside(None)

    def import_points(self, path: Path | None = None) -> None:
        """For the condition that is shown."""
        path = path or dialogs.file_to_open(self, "Import interaction points", "Tables (*.csv *.xlsx *.txt)")
        damage = self.damage_name

        def work(_: Progress) -> tuple[str | None, ImportedPoints]:
            from hullgui.files.interaction_points import read_interaction_points

            return damage, read_interaction_points(str(path))

        if path is not None:
            self._reader.submit(work)

    def _keep_points(self, outcome: tuple[str | None, ImportedPoints]) -> None:
        damage, self._imported = outcome
        points = self._imported.points
        self.edit_settings("Import interaction points", lambda settings: settings.with_points(damage, points))
        self.bench.tell(f"Imported {len(points.points_MNm)} points.")

    def _refuse_points(self, message: str) -> None:
        dialogs.show_error(self, "The points were not imported", message)

    def _remove_points(self) -> None:
        self.edit_settings(
            "Remove interaction points", lambda settings: settings.with_points(self.damage_name, None)
        )

    def _set_equal(self, equal: bool) -> None:
        self.edit_settings("Change the fit", lambda settings: settings.replace(equal_exponents=equal))

    def _apply_at(self, horizontal: float, vertical: float) -> None:
        if max(abs(horizontal), abs(vertical)) < LARGEST_LOAD:
            horizontal, vertical = (float(f"{value:.3g}") / self.factor for value in (horizontal, vertical))
            self.set_loads(vertical_MNm=vertical, horizontal_MNm=horizontal)

    def _display_outside(self, outside: OutsideComparison | None) -> None:
        self.difference.setVisible(outside is not None)
        if outside is None:
            self.source.setText(_NO_POINTS)
            return
        mean = "" if outside.mean_percent is None else f"mean {outside.mean_percent:+z.1f} %"
        largest = "" if outside.largest_percent is None else f"largest {outside.largest_percent:+z.1f} %"
        rms = qualified_cell(quantity(outside.rms_percent, "%", 2), outside.warnings)
        self.difference.set(rms, mean, largest)
        count = f"{len(outside.compared)} of {len(outside.difference_percent)} points compared"
        unfitted = "" if outside.fits else " Too few in any quadrant for a fit."
        self.source.setText(f"{outside.source.name[:24]}: {count}.{unfitted}")

    def _display_pair(self) -> None:
        if self._shown is None:
            return
        beam, pair = self._shown[0], self._shown[1].pair
        drawn = pair or self._example
        state: Stresses | None = getattr(drawn, self.kind.value()) if drawn else None
        self.stresses.picture = _picture(beam, state) if state else None
        self.canvas.steel.role = "faint" if state else "steel"
        self.canvas.tool.hint = "" if state else _why_no_stresses(pair)
        if state and drawn and not pair:
            size = self.moment(drawn.moment_MNm)
            self.canvas.tool.hint = f"An example, at {size} sagging. Type your moments, or click the plot."
        self.canvas.update()
        self._display_reserve(pair)

    def _display_reserve(self, pair: MomentPair | None) -> None:
        self.factors.clear()
        if pair is None:
            self.reserve.set(NO_NUMBER, "no moment applied")
            return
        outcome = reserve_outcome(pair.reserve_factor, self.girder_warnings)
        if pair.reserve_factor is None:
            self.reserve.set(outcome, str(pair.status))
            return
        self.reserve.set(outcome, f"{self.moment(pair.moment_MNm)} at {pair.direction_deg:.1f}°")
        self.factors.setText(
            f"Factor to first yield: {number(pair.first_yield_factor, 3)}\n"
            f"To the plastic moment: {number(pair.plastic_factor, 3)}"
        )


def _example_pair(beam: Girder) -> MomentPair | None:
    """What is drawn until the user applies a moment."""
    from hullgui.assessment.section.biaxial import moment_pair

    ultimate = None if beam.failure else beam.peaks()[1].ultimate_MNm
    return moment_pair(beam, -float(f"{_EXAMPLE_SHARE * ultimate:.2g}"), 0.0) if ultimate else None


def _picture(beam: Girder, state: Stresses) -> StressPicture:
    extremes = (int(state.stress.argmax()), int(state.stress.argmin()))
    marks = [(tuple(state.points[index]), quantity(float(state.stress[index]), "MPa")) for index in extremes]
    return StressPicture(beam, state.in_fibres, plane=state.plane, marks=marks)


def _why_no_stresses(pair: MomentPair | None) -> str:
    if pair is None:
        return "Type a pair of moments, or click the plot, to see the stresses."
    if pair.reserve_factor is None:
        return f"No stresses: {pair.status}."
    return "The girder collapses before it carries these moments."

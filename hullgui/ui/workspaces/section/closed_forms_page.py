"""The closed forms beside progressive collapse, with the stresses that each presumes."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from hullgui.assessment.section.closed_forms import (
    CLOSED_FORMS,
    ClosedFormMoment,
    MethodComparison,
    compare_senses,
)
from hullgui.assessment.section.girder import Girder
from hullgui.presentation.methods.closed_forms import (
    TITLES,
    closed_form_table,
    describe_panel,
    describe_premise,
)
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import ChoiceField
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.section.method_page import MethodPage
from hullgui.ui.workspaces.section.stress_layer import StressLayer, StressPicture

_SENSES = ("Hogging", "Sagging")
_COLUMNS_A_SENSE = 3

Both = tuple[MethodComparison, MethodComparison]


class ClosedFormsPage(MethodPage):
    """Lists each method's ultimate moment, and draws the stresses of the chosen one."""

    help_topic = "guide/closed-forms"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Comparing the closed forms")
        self._shown: tuple[Girder, Both] | None = None
        self._method = "paik_mansour"
        self.stresses = StressLayer()
        self.canvas.layers.append(self.stresses)
        self.sense = ChoiceField("The bending whose stresses are drawn.", zip(_SENSES, range(2), strict=True))
        self.sense.set_value(1)
        self.choice = ChoiceField(
            "Which panel of the compression flange stands for the girder in the first four formulas.",
            [("Commonest", "commonest"), ("Weakest", "weakest")],
        )
        self.panel = Label(role="muted", wrap=True)
        self.table = ResultTable()
        self.table.setToolTip(tooltip("Choose a row to see the stresses that its method presumes."))
        self.plot = Plot("", "Stress, tension positive (MPa)", "Height z (m)")
        self.at_collapse = self.plot.points("orange", TITLES["progressive_collapse"], size=5)
        self.presumed = self.plot.points("accent", size=5)
        self.chart = Plot("", "", "")
        self.chart.set_categories("left", list(TITLES.values())[::-1])
        self.bars = {role: self.chart.bars(role, horizontal=True) for role in ("steel", "accent", "orange")}
        self.collapse_line = self.chart.line("text", stroke="dashed", width=1)
        self.chart.setToolTip(
            tooltip("The dashed line is progressive collapse. An orange formula is outside its range.")
        )
        self.title, self.premise = Label(role="heading", wrap=True), Label(wrap=True)

        choices = row(Label("Draw"), self.sense, Label("Critical panel"), self.choice, (self.panel, 1))
        notes = SidePanel(self.title, self.premise, self.warnings, STRETCH, characters=46)
        pictures = split((self.canvas, 6), (self.plot, 4), (self.chart, 4))
        panes = split((pictures, 5), (split((self.table, 5), (notes, 3)), 3), vertical=True)
        self.setLayout(column(choices, (panes, 1), margin=6))
        self.sense.edited.connect(self._display_method)
        self.choice.edited.connect(self._choose_panel)
        self.table.currentCellChanged.connect(self._choose_cell)

    def job(self) -> Callable[[Girder], Both]:
        choice, fixed_axis = self.settings.critical_panel, self.bench.method.fixed_axis
        self.choice.set_value(choice)
        return lambda beam: compare_senses(beam, choice, fixed_axis)

    def display(self, beam: Girder, result: Both) -> None:
        self._shown = (beam, result)
        self.table.set_table(closed_form_table(result, self.moment))
        if self.table.currentRow() < 0:
            self.table.setCurrentCell(list(TITLES).index(self._method), 0)
        self._display_method()

    def clear(self, message: str) -> None:
        self._shown = self.stresses.picture = None
        self.table.set_rows([])
        self.plot.say(message)
        self.chart.say("The comparison appears with the results.")
        for label in (self.title, self.premise, self.panel):
            label.clear()

    def _choose_panel(self, choice: str) -> None:
        self.edit_settings(
            "Choose the critical panel", lambda settings: settings.replace(critical_panel=choice)
        )

    def _choose_cell(self, line: int, place: int, _: int, previous_place: int) -> None:
        if line < 0 or self._shown is None:
            return
        self._method = list(TITLES)[line]
        if place > 0 and place != previous_place:
            self.sense.set_value((place - 1) // _COLUMNS_A_SENSE)
        self._display_method()

    def _display_method(self) -> None:
        if self._shown is None:
            return
        beam, comparison = self._shown[0], self._shown[1][self.sense.value()]
        estimate, critical = comparison.estimates[self._method], comparison.critical
        self.stresses.picture = StressPicture(
            beam, estimate.stress_MPa, critical.elements if critical else None
        )
        self.canvas.steel.role = "faint"
        self.canvas.update()
        self.panel.setText(describe_panel(beam, critical))
        outcome = estimate.status if estimate.moment_MNm is None else self.moment(estimate.moment_MNm)
        self.title.setText(f"{TITLES[self._method]}, {self.sense.currentText().lower()}: {outcome}")
        self.premise.setText(describe_premise(self._method, estimate))
        self.warnings.display(estimate.warnings, self.girder_warnings)
        self._plot(beam, estimate, comparison.estimates["progressive_collapse"])
        self._chart(comparison)

    def _chart(self, comparison: MethodComparison) -> None:
        estimates = [comparison.estimates[key] for key in reversed(TITLES)]
        plastic = comparison.estimates["plastic"].moment_MNm or 1.0
        sizes = np.array([100 * (estimate.moment_MNm or 0.0) / plastic for estimate in estimates])
        kinds = ["accent" if key in CLOSED_FORMS else "steel" for key in reversed(TITLES)]
        roles = np.where([bool(estimate.warnings) for estimate in estimates], "orange", kinds)
        self.chart.say("")
        self.chart.set_labels(x=f"{self.sense.currentText()}, % of plastic")
        for role, bars in self.bars.items():
            bars.set(sizes[roles == role], np.flatnonzero(roles == role))
        self.collapse_line.set([sizes[-1] or np.nan] * 2, [-0.6, len(sizes) - 0.4])
        self.chart.set_range((0.0, 1.08 * float(sizes.max()) or 1.0), (-0.6, len(sizes) - 0.4))

    def _plot(self, beam: Girder, estimate: ClosedFormMoment, collapse: ClosedFormMoment) -> None:
        fibres = beam.elements.fibres
        self.plot.say("")
        self.presumed.relabel(TITLES[self._method])
        for series, stress in ((self.at_collapse, collapse.stress_MPa), (self.presumed, estimate.stress_MPa)):
            if stress is None:
                series.clear()
            else:
                drawn = (fibres.area > 0) & np.isfinite(stress)
                series.set(stress[drawn], fibres.z[drawn])

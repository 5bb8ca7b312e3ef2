"""Fits a variable to pasted data."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from hullgui.model.variables import Variable
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import number
from hullgui.runtime.words import capitalised
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Banner, tooltip

if TYPE_CHECKING:
    from hullgui.probability.fitting import Fit

_POOR_FIT = 1.0
"""An Anderson-Darling statistic above this rejects a fitted family at about the 1 % level."""


class FitDialog(QDialog):
    """Fits distributions to pasted values, and gives the chosen one to a variable."""

    def __init__(self, parent: QWidget, name: str, unit: str, use: Callable[[str, Variable], object]) -> None:
        super().__init__(parent)
        self._name, self._use = name, use
        self._fits: list[Fit] = []
        self.setWindowTitle(f"Fit {name} to data")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.data = QPlainTextEdit()
        self.data.setPlaceholderText(f"Paste the values here, one to a line{f', in {unit}' if unit else ''}.")
        self.data.setToolTip(tooltip("One column or one row of measured values. A heading may come first."))
        self.data.setTabChangesFocus(True)
        self.table = ResultTable(["Distribution", "Mean", "sd", "Misfit (Anderson-Darling)"])
        self.plot = Plot("", f"{name} ({unit})" if unit else name, "Density × sd")
        self._bars, self._curve = self.plot.histogram("muted", "Data"), self.plot.line("accent", "Fit")
        self.banner = Banner()
        self.use = button(
            "Use this fit", "Give the variable the selected distribution.", self._apply, primary=True
        )
        self._worker = Worker(self, "Fitting")
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._clear)
        self.data.textChanged.connect(self._submit)
        self.table.currentCellChanged.connect(self._draw_selected)
        body = row((self.data, 1), (column((self.plot, 3), (self.table, 2)), 3))
        cancel = button("Cancel", "Leave the variable as it is.", self.reject)
        self.setLayout(column((body, 1), self.banner, row(STRETCH, cancel, self.use), margin=10))
        self.resize(800, 540)
        self._clear("")

    def _submit(self) -> None:
        text = self.data.toPlainText()
        self.use.setEnabled(False)
        self._worker.submit(lambda _: _fitted(text))

    def _clear(self, cause: str) -> None:
        self._fits = []
        self.table.set_rows([])
        self.plot.say("Paste data on the left to see it with its best fit.")
        self.banner.say(cause and f"{capitalised(cause)}.", "warning")
        self.use.setEnabled(False)

    def _show(self, found: tuple[Floats, list[Fit]]) -> None:
        values, self._fits = found
        self._sd = float(values.std(ddof=1))
        heights, edges = np.histogram(values, min(40, int(len(values) ** 0.5) + 1), density=True)
        self.plot.say("")
        self._bars.set(edges, heights * self._sd)
        rows = [
            [v.distribution, number(v.mean), number(v.spread), f"{misfit:.2f}"] for v, misfit in self._fits
        ]
        self.table.set_rows(rows)
        self.table.setCurrentCell(0, 0)
        self._draw_selected()
        is_poor = self._fits[0].misfit > _POOR_FIT
        advice = "None of these fits them well." if is_poor else "The best fit is first."
        self.banner.say(f"{len(values)} values. {advice}", "warning" if is_poor else "note")
        self.use.setEnabled(True)

    def _draw_selected(self) -> None:
        if 0 <= self.table.currentRow() < len(self._fits):
            from hullgui.probability.marginals import marginal

            values, density = marginal(self._fits[self.table.currentRow()].variable).density(3.0)
            self._curve.set(values, density * self._sd)

    def _apply(self) -> None:
        self._use(self._name, self._fits[max(self.table.currentRow(), 0)].variable)
        self.accept()


def _fitted(text: str) -> tuple[Floats, list[Fit]]:
    from hullgui.files.study_tables import pasted_values
    from hullgui.probability.fitting import fit_distributions

    values = np.array(pasted_values(text))
    return values, fit_distributions(values)

"""The project's damages side by side, as a table and as curves."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.residual.scenarios import Scenario, compare_scenarios
from hullgui.presentation.strength.tables import scenario_headings, scenario_row, shown_curve, shown_ring
from hullgui.runtime.quantities import moment_unit
from hullgui.ui.app.theme import SERIES
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.layouts import column, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.plots.series import Line
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.damage.calculation_page import CalculationPage

_ROLES = [role for role in SERIES if role != "steel"]
_HINT = f"Select rows to choose which are drawn, up to {len(_ROLES)}. Double-click a row to open it in Paint."
_NO_DAMAGE = "Paint a damage or add a rule case on the Paint page, and it is compared here."
_LONGEST_LABEL = 36


class ComparePage(CalculationPage):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Comparing the damages")
        self.scenarios: list[Scenario] = []
        self.table = ResultTable()
        self.hint = Label(role="muted", wrap=True)
        self.curves = Plot("Moment and curvature; hogging is positive", "Curvature (1/km)", "Moment")
        self.envelopes = Plot("Interaction", "Horizontal moment", "Vertical moment", equal_axes=True)
        self._lines = [_lines(self.curves), _lines(self.envelopes)]
        self._factor = 1.0
        plots = split((self.curves, 1), (self.envelopes, 1))
        self.setLayout(column(self.hint, (split((self.table, 1), (plots, 2), vertical=True), 1), margin=8))
        self.table.itemSelectionChanged.connect(self._draw)
        self.table.cellActivated.connect(self._open)

    def refresh(self) -> None:
        project, method = self.bench.project, self.bench.method
        self.follow(
            project.damages,
            lambda progress: compare_scenarios(project.structure, project.damages, method, progress),
        )

    def withdraw(self, message: str) -> None:
        self.scenarios = []
        self.table.set_rows([])
        self.hint.setText(message)
        for plot in (self.curves, self.envelopes):
            plot.say(message)

    def display(self, result: list[Scenario]) -> None:
        self.scenarios = result
        unit, self._factor = moment_unit(result[0].curves[0].ultimate_MNm or 0.0)
        self.table.set_headings(scenario_headings(unit))
        self.table.set_rows([scenario_row(scenario, self._factor) for scenario in result])
        self.hint.setText(_HINT if len(result) > 1 else _NO_DAMAGE)
        self.curves.set_labels(y=f"Moment ({unit})")
        self.envelopes.set_labels(x=f"Horizontal moment ({unit})", y=f"Vertical moment ({unit})")
        for plot in (self.curves, self.envelopes):
            plot.say("")
        self._draw()

    def _draw(self) -> None:
        if not self.scenarios:
            return
        chosen = sorted({index.row() for index in self.table.selectedIndexes()} - {0})
        drawn = [self.scenarios[0], *([self.scenarios[row] for row in chosen] or self.scenarios[1:])]
        for place, (curve, envelope) in enumerate(zip(*self._lines, strict=True)):
            if place >= len(drawn):
                curve.clear()
                envelope.clear()
                continue
            scenario = drawn[place]
            for line in (curve, envelope):
                line.relabel("intact" if scenario.name is None else scenario.name[:_LONGEST_LABEL])
            hogging, sagging = map(shown_curve, scenario.curves)
            curvature, moment = np.hstack([-sagging[:, ::-1], hogging])
            curve.set(curvature, moment * self._factor)
            envelope.set(*shown_ring(scenario.interaction) * self._factor)

    def _open(self, row: int) -> None:
        self.bench.show_damage(self.scenarios[row].name)
        self.bench.go_to("Damage", "Paint")


def _lines(plot: Plot) -> list[Line]:
    return [plot.line("steel", stroke="dashed", width=1.5), *(plot.line(role) for role in _ROLES)]

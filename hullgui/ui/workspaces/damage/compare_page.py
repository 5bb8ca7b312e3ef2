"""The project's damages side by side, as a table and as curves."""

from __future__ import annotations

from hullgui.assessment.residual.scenarios import (
    Scenario,
    compare_scenarios,
    damages_by_section,
    with_their_intact,
)
from hullgui.presentation.damage.painted import DAMAGE_ROLES, scenario_charts, scenario_table
from hullgui.runtime.quantities import moment_unit
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.layouts import column, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.damage.calculation_page import CalculationPage

_HINT = f"Select up to {len(DAMAGE_ROLES)} rows to draw. Double-click a row to open it in Paint."
_NO_DAMAGE = "Paint a damage or add a rule case on the Paint page, and it is compared here."


class ComparePage(CalculationPage):
    """Lists the strength left by every damage, and draws the curves of the selected ones."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Comparing the damages")
        self.scenarios: list[Scenario] = []
        self._moments = moment_unit(0.0)
        self.table = ResultTable(snug=True)
        self.hint = Label(role="muted", wrap=True)
        self.curves, self.envelopes = Plot(), Plot()
        plots = split((self.curves, 1), (self.envelopes, 1))
        self.setLayout(
            column(self.hint, (split((self.table, 1), (plots, 2), vertical=True), 1), self.warnings, margin=8)
        )
        self.table.itemSelectionChanged.connect(self._draw)
        self.table.cellActivated.connect(self._open)

    def refresh(self) -> None:
        project, method = self.bench.project, self.bench.method
        sections = damages_by_section(project) if project.has_plates else {}
        inputs = [(name, project.structure_of(name), damages) for name, damages in sections.items()]
        self.follow(inputs, lambda progress: compare_scenarios(project, method, progress))
        self._draw()  # A run of the shell model adds a point, and changes no scenario.

    def withdraw(self, message: str) -> None:
        super().withdraw(message)
        self.scenarios = []
        self.table.set_rows([])
        self.hint.setText(message)
        for plot in (self.curves, self.envelopes):
            plot.say(message)

    def display(self, result: list[Scenario]) -> None:
        self.scenarios = result
        self._moments = moment_unit(result[0].curves[0].ultimate_MNm or 0.0)
        self.table.set_table(scenario_table(result, self._moments))
        self.hint.setText(_HINT if len(result) > 1 else _NO_DAMAGE)
        self._draw()

    def _draw(self) -> None:
        if not self.scenarios:
            return
        rows = sorted({index.row() for index in self.table.selectedIndexes()})
        chosen = [self.scenarios[row] for row in rows if self.scenarios[row].name is not None]
        drawn = with_their_intact(chosen or self.scenarios, self.scenarios)
        self.warnings.display(*(scenario.warnings for scenario in drawn))
        for plot, chart in zip(
            (self.curves, self.envelopes),
            scenario_charts(drawn, self._moments, self.bench.project),
            strict=True,
        ):
            plot.draw(chart)

    def _open(self, row: int) -> None:
        self.bench.show_section(self.scenarios[row].section)
        self.bench.show_damage(self.scenarios[row].name)
        self.bench.go_to("Damage", "Paint")

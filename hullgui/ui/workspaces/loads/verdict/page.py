"""Can she make port?"""

from __future__ import annotations

from PySide6.QtWidgets import QTabWidget

from hullgui.presentation.loads.tables import combinations_table, polar_table
from hullgui.presentation.loads.verdict import verdict_chart, verdict_headline, verdict_reason
from hullgui.presentation.loads.verdict_scene import VerdictScene, verdict_scene
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.runtime.warnings import info
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import NumberField
from hullgui.ui.widgets.headline import Headline
from hullgui.ui.widgets.layouts import column, form, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.loads.verdict.polar_chart import PolarChart


class VerdictPage(LoadsPage[VerdictScene]):
    """The page of the verdict, its load combinations and the polar chart."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Judging the voyage")
        self.headline, self.reason = Headline(), Label(wrap=True)
        self.plot = Plot("", "", "", equal_axes=True)
        self.table = ResultTable()
        self.polar, self.limits = PolarChart(), ResultTable()
        charts = QTabWidget()
        charts.addTab(self.polar, "Polar chart")
        charts.addTab(self.limits, "As a table")
        required = NumberField(
            "", "She is safe if all loads can be multiplied by more than this.", low=0.1, high=10
        )
        top = NumberField("kn", "The speed of the chart's outermost ring.", low=1, high=60)
        settings = form(
            ("Required safety factor", self.bind("verdict.required_safety_factor", required)),
            ("Chart's top speed", self.bind("verdict.top_speed_kn", top)),
        )
        header = row((column(self.headline, self.reason, spacing=0), 1), settings, spacing=20)
        cases = split((self.plot, 7), (self.table, 3), vertical=True)
        self.arrange(holder(header), (split((cases, 10), (charts, 9)), 1))

    def obstacle(self) -> str:
        advice = "Draw a section in the Section workspace: the verdict needs its strength."
        return super().obstacle() or ("" if self.bench.project.has_plates else advice)

    def calculation(self) -> Work:
        state = self.bench.project, self.bench.damage, self.bench.method
        return lambda progress: verdict_scene(*state, progress)

    def display(self, view: VerdictScene) -> None:
        judged = view.verdict
        self.headline.say(verdict_headline(judged))
        self.reason.setText(f"{view.condition} {verdict_reason(judged)}")
        table = combinations_table(judged)
        header = ["\n".join(heading.rsplit(" ", 1)) for heading in table.header]  # To fit beside the chart.
        self.table.set_table(table._replace(header=header))
        if judged.resistance:
            self.plot.draw(verdict_chart(judged, ("MN·m", 1.0)))
        else:
            self.plot.say(verdict_reason(judged))
        axis = [info("verdict-axis-free")] if self.bench.method.fixed_axis else []
        if isinstance(view.chart, str):
            self._withdraw_chart(view.chart)
            self.warnings.display(judged.warnings, axis)
        else:
            self.polar.display(view.chart, [response.leg for response in judged.voyage.legs])
            self.limits.set_table(polar_table(view.chart))
            self.warnings.display(judged.warnings, view.chart.warnings, axis)

    def withdraw(self, message: str) -> None:
        self.headline.say(NO_NUMBER)
        self.reason.setText(" ")
        self.table.set_rows([])
        self.plot.say(message)
        self._withdraw_chart("The chart appears with the verdict.")

    def _withdraw_chart(self, message: str) -> None:
        self.polar.say(message)
        self.limits.set_rows([])

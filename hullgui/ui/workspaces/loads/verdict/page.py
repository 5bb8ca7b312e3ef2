"""Can she make port?"""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtWidgets import QTabWidget

from hullgui.presentation.loads.stability import screen_table
from hullgui.presentation.loads.verdict import verdict_headline, verdict_reason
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
from hullgui.ui.workspaces.loads.still_water.inputs import limits_form
from hullgui.ui.workspaces.loads.verdict.later_views import DamagesView, PolarView
from hullgui.ui.workspaces.loads.verdict.stations import StationsView


class VerdictPage(LoadsPage[VerdictScene]):
    """The page of the verdict: along the ship, her stability, the polar chart and every damage."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Judging the voyage")

    def assemble(self) -> Iterator[None]:
        bench = self.bench
        self.headline, self.reason = Headline(), Label(wrap=True)
        required = NumberField(
            "", "She is safe if all loads can be multiplied by more than this.", low=0.1, high=10
        )
        top = NumberField("kn", "The speed of the chart's outermost ring.", low=1, high=60)
        self.along = StationsView(bench)
        yield
        self.lever_plot, self.screen_table = Plot(), ResultTable()
        self.polar = PolarView(bench, holder(form(("Top speed", self.bind("verdict.top_speed_kn", top)))))
        self.damages = DamagesView(bench)
        screen = column(Label("Stability screen", "heading"), (self.screen_table, 1), margin=8)
        beside = holder(column((screen, 1), (limits_form(self), 1), spacing=0))
        yield
        self.tabs = QTabWidget()
        self.tabs.addTab(self.along, "Along the ship")
        self.tabs.addTab(split((self.lever_plot, 3), (beside, 2)), "Stability")
        self.tabs.addTab(self.polar, "Polar chart")
        self.tabs.addTab(self.damages, "Every damage")
        setting = form(("Required safety factor", self.bind("verdict.required_safety_factor", required)))
        header = column(row((self.headline, 1), setting, spacing=20), self.reason, spacing=0)
        self.arrange(holder(header), (self.tabs, 1))
        self.polar.warned.connect(self._display_warnings)
        self._worker.finished.connect(self._start_the_rest)
        self._worker.failed.connect(self._start_the_rest)

    def obstacle(self) -> str:
        advice = "Draw a section in the Section workspace: the verdict needs its strength."
        return super().obstacle() or ("" if self.bench.project.has_plates else advice)

    def refresh(self) -> None:
        for view in (self.polar, self.damages):
            view.follow(self.obstacle())
        super().refresh()

    def calculation(self) -> Work:
        state = self.bench.project, self.bench.damage, self.bench.method
        return lambda progress: verdict_scene(*state, progress)

    def display(self, scene: VerdictScene) -> None:
        verdict = scene.verdict
        self.headline.say(verdict_headline(verdict))
        self.reason.setText(f"{scene.condition} {verdict_reason(verdict)}")
        self.along.display(scene)
        if len(verdict.stability.heels_deg):
            self.lever_plot.draw(scene.levers)
        else:
            self.lever_plot.say(verdict_reason(verdict))
        self.screen_table.set_table(screen_table(verdict.stability))
        self._display_warnings()

    def withdraw(self, message: str) -> None:
        self.headline.say(NO_NUMBER)
        self.reason.setText(" ")
        self.along.withdraw(message)
        self.lever_plot.say(message)
        self.screen_table.set_rows([])

    def _start_the_rest(self) -> None:
        """The headline comes first."""
        self.polar.start()
        self.damages.start()

    def _display_warnings(self) -> None:
        if self.result:
            axis = [info("verdict-axis-free")] if self.bench.method.fixed_axis else []
            self.warnings.display(self.result.verdict.warnings, self.polar.warnings, axis)

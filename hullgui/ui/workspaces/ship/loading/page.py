"""Loading conditions, with how she floats and bends in each."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtCore import QItemSelectionModel

from hullgui.presentation.loads.labels import AFLOAT_LABELS
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.headline import Headline
from hullgui.ui.widgets.layouts import column, holder, row, split
from hullgui.ui.widgets.loads.curve_plot import CurvePlot
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.side_view.view import SideView
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.text import FittedLabel
from hullgui.ui.workspaces.ship.loading.inputs import ConditionInputs

if TYPE_CHECKING:
    from hullgui.presentation.ship.loading import LoadingScene

_AT_REST = ("displacement_t", "draught_aft_m", "draught_fore_m", "heel_deg")


class LoadingPage(LoadsPage["LoadingScene"]):
    """The page on which the intact ship is loaded."""

    help_topic = "guide/ship"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Floating the ship")
        self.readings = {key: Reading(AFLOAT_LABELS[key][0], "Intact, at rest.") for key in _AT_REST}
        self.readings["gm_m"] = Reading("GM", "The metacentric height upright, with free surfaces.")
        self.outcome = Headline()
        self.outcome.setToolTip("Her righting levers against the limits on Loads > Still water.")

    def assemble(self) -> Iterator[None]:
        self.condition = ConditionInputs(self)
        yield
        self.side_view = SideView(
            "Tanks of water are green, and others orange. A click selects those behind it."
        )
        self.lever_plot, self.shear_plot = Plot(), CurvePlot()
        self.moment_plot = CurvePlot(is_lowest=True)
        yield
        screen = column(FittedLabel("Stability screen", "muted"), self.outcome, FittedLabel(), spacing=0)
        curves = holder(column((self.shear_plot, 9), (self.moment_plot, 11), spacing=2))
        results = split((self.side_view, 2), (split((self.lever_plot, 2), (curves, 3)), 3), vertical=True)
        readings = row(*((each, 1) for each in self.readings.values()), (screen, 1))
        self.arrange(readings, (split((self.condition, 7), (results, 13)), 1))
        self.side_view.clicked.connect(self._select_tanks)
        self.condition.tanks.selectionModel().selectionChanged.connect(self._mark_tanks)

    def refresh(self) -> None:
        self.condition.display(self.loads, self.result.spaces if self.result else ())
        super().refresh()

    def calculation(self) -> Work:
        project = self.bench.project

        def work(_: Progress) -> LoadingScene:
            from hullgui.presentation.ship.loading import loading_scene

            return loading_scene(project)

        return work

    def display(self, scene: LoadingScene) -> None:
        self.condition.display(self.loads, scene.spaces)
        for key, reading in self.readings.items():
            reading.set(scene.figures[key])
        self.outcome.say(scene.screen)
        self.side_view.show_profile(scene.profile)
        self.side_view.show_waterline(scene.waterline_m)
        self.lever_plot.draw(scene.levers)
        self.shear_plot.draw(scene.curves.shear)
        self.moment_plot.draw(scene.curves.moment)
        self.warnings.display(scene.warnings)

    def withdraw(self, message: str) -> None:
        self.condition.display(self.loads, ())
        for reading in self.readings.values():
            reading.set(NO_NUMBER)
        self.outcome.say(NO_NUMBER)
        self.side_view.say(message)
        self.lever_plot.say("Her righting levers appear with the results.")
        for plot in (self.shear_plot, self.moment_plot):
            plot.say("The curves along the ship appear with the results.")

    def _select_tanks(self, x_m: float, z_m: float) -> None:
        table, behind = self.condition.tanks, self.result.profile.spaces_at(x_m, z_m) if self.result else []
        self.condition.tabs.setCurrentIndex(0)
        table.clearSelection()
        for number, index in enumerate(self.condition.tank_indices):
            if index in behind:
                cell = table.table.index(number, table.column_of("filling"))
                table.selectionModel().setCurrentIndex(cell, QItemSelectionModel.SelectionFlag.Select)
                table.setFocus()

    def _mark_tanks(self) -> None:
        indices, rows = self.condition.tank_indices, self.condition.tanks.chosen_rows
        self.side_view.show_cut(None, [index for number, index in enumerate(indices) if number in rows])

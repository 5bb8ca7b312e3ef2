"""Load against capacity along the ship, for bending, shear and torsion."""

from __future__ import annotations

import pyqtgraph as pg
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from hullgui.presentation.loads.along import strength_charts
from hullgui.presentation.loads.labels import place_text
from hullgui.presentation.loads.verdict_scene import VerdictScene
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.plots.series import pen
from hullgui.ui.widgets.text import tooltip

_AXES = {"bending": "Hogging (MN·m)", "shear": "Shear (MN)", "torsion": "Torque (MN·m)"}


class _AlongPlot(Plot):
    """One of a stack. Only the lowest has the legend and the label of x, which all share."""

    def __init__(self, is_lowest: bool) -> None:
        self.is_lowest = is_lowest
        super().__init__()
        self.setMinimumHeight(100)
        self.setToolTip(tooltip("Click to see the section there, with its interaction curve and its loads."))
        self.item.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("0") * 9)
        self.chosen = pg.InfiniteLine(pen=pen("text"))
        self.item.addItem(self.chosen, ignoreBounds=True)
        theme.changed.connect(self._colour_chosen)

    def _colour_chosen(self) -> None:
        self.chosen.setPen(pen("text"))

    def _arrange_legend(self) -> None:
        if self.is_lowest:
            super()._arrange_legend()
        else:
            self.legend.arrange([], self.width())


class AlongPlots(QWidget):
    """The three plots above one another, on one axis from stern to bow."""

    picked = Signal(float)
    """The x of a click, in metres."""

    def __init__(self) -> None:
        super().__init__()
        self.plots = {mode: _AlongPlot(mode == "torsion") for mode in _AXES}
        self.setLayout(column(*zip(self.plots.values(), (11, 8, 11), strict=True), spacing=0))
        for plot in self.plots.values():
            plot.clicked.connect(self._pick)

    def display(self, scene: VerdictScene) -> None:
        """For a ship that floats."""
        verdict = scene.verdict
        for mode, chart in strength_charts(verdict, scene.intact).items():
            plot = self.plots[mode]
            along = chart.x_label if plot.is_lowest else ""
            title = ""
            if mode == verdict.mode and verdict.x_m is not None:
                title = f"{mode.capitalize()} governs at {place_text(verdict.x_m)}"
            plot.draw(chart._replace(title=title, x_label=along, y_label=_AXES[mode]))
            plot.set_range(x=scene.profile.ends_m)

    def mark(self, x_m: float) -> None:
        """The station that is shown beside the plots."""
        for plot in self.plots.values():
            plot.chosen.setValue(x_m)

    def say(self, message: str) -> None:
        for mode, plot in self.plots.items():
            plot.say(message if mode == "bending" else f"Load against capacity in {mode} appears here.")

    def _pick(self, x_m: float) -> None:
        self.picked.emit(x_m)

"""The ultimate moment in every direction."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import Signal

from hullgui.assessment.section.girder import DIRECTIONS
from hullgui.presentation.charts import Series
from hullgui.presentation.shell.standing import SHELL
from hullgui.presentation.strength.charts import (
    BASELINE,
    DAMAGED,
    INTACT,
    LOADS,
    interaction_chart,
    ring_name,
)
from hullgui.presentation.strength.snapshot import GirderStrength, Snapshot
from hullgui.presentation.strength.tables import shown_ring
from hullgui.ui.app.workbench import LoadPoint
from hullgui.ui.widgets.plots.plot import Plot, steady_limit
from hullgui.ui.widgets.plots.series import PlotSeries
from hullgui.ui.widgets.text import tooltip


class InteractionPlot(Plot):
    """The live interaction curve with the load points. A click picks a direction of bending."""

    direction_picked = Signal(float)

    def __init__(self) -> None:
        super().__init__(equal_axes=True)
        self.setToolTip(tooltip("Hogging is up. Click the curve to see the collapse in that direction."))
        self.baseline = self.line("muted", BASELINE, stroke="dotted")
        self.intact = self.line("steel", INTACT, stroke="dashed", width=1)
        self.shown = self.line("accent")
        self.ray = self.line("green", width=1)
        self.chosen = self.points("green", size=9)
        self.loads = self.points("damage", LOADS, symbol="x", size=9)
        self.shell = self.points("orange", SHELL, symbol="s", size=9)
        self._factor = 1.0
        self.clicked.connect(self._pick)

    def display(self, snapshot: Snapshot, loads: Sequence[LoadPoint], shell: Series) -> None:
        unit, self._factor = snapshot.moment_unit
        # Its tab bears the title.
        self.set_axes(interaction_chart((), (unit, self._factor))._replace(title=""))
        shown, condition = snapshot.shown, DAMAGED if snapshot.damaged else INTACT
        unsolved = 0 if shown.girder.failure else int((~shown.interaction.converged).sum())
        self.shown.relabel(ring_name(condition, snapshot.method.fixed_axis, unsolved))
        self._draw_envelope(self.shown, shown)
        self._draw_envelope(self.intact, snapshot.damaged and snapshot.intact)
        self._draw_envelope(self.baseline, snapshot.baseline)
        self.loads.set(
            [p.horizontal_MNm * self._factor for p in loads], [p.vertical_MNm * self._factor for p in loads]
        )
        self.shell.set(shell.x * self._factor, shell.y * self._factor)

        size, angle = snapshot.chosen.ultimate_MNm, math.radians(snapshot.chosen.direction_deg)
        ray = np.array([0.0, size * self._factor] if size else [])
        self.ray.set(ray * math.sin(angle), ray * math.cos(angle))
        self.chosen.set(self.ray.x[1:], self.ray.y[1:])

        frame = (self.intact if snapshot.damaged else self.shown, self.baseline, self.loads, self.shell)
        x, y = (np.abs(np.concatenate([getattr(series, axis) for series in frame])) for axis in "xy")
        if np.isfinite(x).any():
            width, height = (steady_limit(1.04 * float(np.nanmax(values))) for values in (x, y))
            self.set_range((-width, width), (-height, height))

    def _draw_envelope(self, series: PlotSeries, condition: GirderStrength | None) -> None:
        if condition is None or not condition.interaction.converged.any():
            series.clear()
        else:
            series.set(*shown_ring(condition.interaction) * self._factor)

    def _pick(self, horizontal: float, vertical: float) -> None:
        step = 360 / DIRECTIONS
        self.direction_picked.emit(round(math.degrees(math.atan2(horizontal, vertical)) / step) * step % 360)

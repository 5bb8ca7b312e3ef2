"""The samples of a study as a cloud of points, and one of them on the section."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from hullgui.assessment.ship.carrying import moved_along
from hullgui.model.damage import Damage
from hullgui.runtime.arrays import Floats, Ints
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.damage.editing import keep_and_show

if TYPE_CHECKING:
    from hullgui.assessment.residual.study_result import StudyResult

DRAWN = 1_500
"""More points than this would hide one another and slow the window."""


class SampleCloud(Plot):
    """Plots each accident's loss against its size. A click picks a sample."""

    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__("", "", "Loss (%)")
        self.setToolTip(
            tooltip(f"The first {DRAWN} samples and the worst ten. Click one to see it on the section.")
        )
        self._clouds = [self.points(name, name, size=4, alpha=130) for name in ("hogging", "sagging")]
        # The worst change as the study runs, and the many others are then not drawn anew.
        self._worst = [self.points(name, size=5) for name in ("hogging", "sagging")]
        self._mark = self.points("text", size=12, alpha=0)
        self._rows: Ints = np.empty(0, np.int64)
        self._x: Floats = np.empty((0, 2))
        self._loss: Floats = np.empty((0, 2))
        self.clicked.connect(self._pick)

    def display(self, result: StudyResult) -> None:
        self._rows = rows = np.union1d(np.arange(min(len(result), DRAWN)), result.worst)
        self._loss = result.loss_percent[rows]
        if result.damage_index is None:
            self._x = np.repeat(100 * result.strengths.area_lost[rows, None], 2, axis=1)
            self.set_labels("Loss against steel removed", "Share of the section's area (%)")
        else:
            self._x = result.damage_index[rows]
            self.set_labels("Loss against damage index", "Grounding damage index")
        self.say("")
        for clouds, among in ((self._clouds, rows < DRAWN), (self._worst, rows >= DRAWN)):
            for cloud, x, loss in zip(clouds, self._x.T, self._loss.T, strict=True):
                cloud.set(x[among & np.isfinite(loss)], loss[among & np.isfinite(loss)])

    def mark(self, index: int | None) -> None:
        shown = (self._rows == index)[:, None] & np.isfinite(self._loss)
        self._mark.set(self._x[shown], self._loss[shown])

    def _pick(self, x: float, loss: float) -> None:
        if self.message.isHidden() and np.isfinite(self._loss).any():
            across, up = self.item.vb.viewPixelSize()
            distance = np.hypot((self._x - x) / across, (self._loss - loss) / up)
            self.picked.emit(int(self._rows[np.nanargmin(distance) // 2]))


class SampleView(QWidget):
    """Draws one accident on the main section, and offers to keep it as a damage."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.damage: Damage | None = None
        self.canvas = SectionCanvas()
        self.canvas.setMinimumHeight(120)
        self.caption = Label(wrap=True)
        self.keep = button(
            "Keep", "Add this accident to the project as a damage, and open it in Paint.", self._keep
        )
        self.setLayout(column((self.canvas, 1), row((self.caption, 1), self.keep), spacing=2))

    def display(self, damage: Damage | None = None, caption: str = "") -> None:
        self.damage = damage
        self.canvas.display(self._bench.project, damage)
        self.canvas.fit()
        self.caption.setText(caption)
        self.keep.setEnabled(bool(damage and damage.shapes))

    def _keep(self) -> None:
        if (damage := self.damage) and damage.x_m:  # It is drawn on the main section, wherever it lies.
            damage = moved_along(self._bench.project, damage.replace(x_m=None), damage.x_m)
        if damage:
            keep_and_show(self._bench, damage)

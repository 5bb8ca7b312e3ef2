"""A plot's axes, title and view."""

from __future__ import annotations

from typing import Any

import pyqtgraph as pg
from PySide6.QtWidgets import QGraphicsGridLayout

from hullgui.ui.widgets.plots.items import QuickAxis
from hullgui.ui.widgets.plots.legend import Legend

_GRID_ALPHA = 33
_TITLE_PIXELS = 30


class PlotFrame(pg.GraphicsWidget):  # type: ignore[misc]
    """Stands in for pyqtgraph's PlotItem, which spends 10 ms on a hidden form of options for each plot.

    `vb` is the ViewBox.
    """

    def __init__(self) -> None:
        super().__init__()
        self.vb = pg.ViewBox(parent=self, enableMenu=False)
        self.axes = {side: QuickAxis(side) for side in ("left", "bottom")}
        self.title, self.legend = pg.LabelItem("", parent=self), Legend()
        self._is_log_y = False
        self._grid = grid = QGraphicsGridLayout()
        self.setLayout(grid)
        grid.setContentsMargins(2, 2, 10, 2)
        grid.setSpacing(0)
        grid.addItem(self.title, 0, 1)
        grid.addItem(self.vb, 1, 1)
        grid.addItem(self.legend, 3, 0, 1, 2)
        for axis, place in zip(self.axes.values(), ((1, 0), (2, 1)), strict=True):
            # Before any label is set, or the ticks are scaled with no sign of it.
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=1, maxTextLevel=1)
            axis.linkToView(self.vb)
            axis.setZValue(0.5)
            grid.addItem(axis, *place)
        grid.setRowStretchFactor(1, 100)
        grid.setColumnStretchFactor(1, 100)
        self.showGrid(x=True, y=True)

    def getAxis(self, side: str) -> QuickAxis:
        return self.axes[side]

    def hideAxis(self, side: str) -> None:
        self.axes[side].hide()

    def showGrid(self, x: bool | None = None, y: bool | None = None) -> None:
        for side, is_shown in (("bottom", x), ("left", y)):
            if is_shown is not None:
                self.axes[side].setGrid(is_shown and _GRID_ALPHA)

    def addItem(self, item: Any, ignoreBounds: bool = False) -> None:
        self.vb.addItem(item, ignoreBounds=ignoreBounds)
        if self._is_log_y and hasattr(item, "setLogMode"):
            item.setLogMode(False, True)

    def set_log_y(self) -> None:
        if not self._is_log_y:
            self._is_log_y = True
            for item in (*self.vb.addedItems, *self.axes.values()):
                if hasattr(item, "setLogMode"):
                    item.setLogMode(False, True)

    def set_title(self, markup: str, **style: Any) -> None:
        self.title.setVisible(bool(markup))
        if markup:
            self.title.setText(markup, **style)
        self.title.setMinimumWidth(0)
        self.title.setMaximumHeight(_TITLE_PIXELS if markup else 0)
        self._grid.setRowFixedHeight(0, _TITLE_PIXELS if markup else 0)

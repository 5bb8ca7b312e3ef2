"""Filled shapes in a plot."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGraphicsPathItem

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.plots.series import PlotSeries, Stroke, pen


class Patches(PlotSeries):
    """Filled shapes of one colour in a plot."""

    def __init__(
        self, role: str, name: str, changed: Callable[[], None], alpha: int, edge: tuple[str, float, Stroke]
    ) -> None:
        super().__init__(QGraphicsPathItem(), role, name, changed)
        self._alpha, self._edge = alpha, edge

    def set_outlines(self, outlines: Iterable[ArrayLike]) -> None:
        """Each is rows of x and y, all running the same way round."""
        gap = [[np.nan, np.nan]]
        rings = [np.vstack([ring, ring[:1], gap]) for ring in map(np.asarray, outlines)]
        self.set(*np.vstack(rings or [np.empty((0, 2))]).T)

    def restyle(self) -> None:
        self.item.setPen(pen(*self._edge))
        self.item.setBrush(theme.colour(self.role, self._alpha))

    def _draw(self) -> None:
        path = pg.arrayToQPath(self.x, self.y, connect="finite")
        path.setFillRule(Qt.FillRule.WindingFill)
        self.item.setPath(path)


class PatchPlot(Plot):
    """A plot that is a picture: it has filled shapes, and the mouse neither pans nor zooms it."""

    def __init__(self, title: str, x_label: str, y_label: str, *, equal_axes: bool = False) -> None:
        super().__init__(title, x_label, y_label, equal_axes=equal_axes)
        self.item.showGrid(x=False, y=False)
        self.item.vb.setMouseEnabled(x=False, y=False)
        self.view.setAntialiasing(True)

    def patches(self, role: str, name: str, alpha: int, edge: tuple[str, float, Stroke]) -> Patches:
        """`edge` is the outline's role, width and stroke."""
        return self._add(Patches(role, name, self._arrange_legend, alpha, edge))

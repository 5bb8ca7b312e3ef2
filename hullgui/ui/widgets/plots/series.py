"""The things that a plot shows. Each is made once and then given new data."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QPen

from hullgui.runtime.arrays import Floats
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.plots.items import CurveItem, MarkItem, NoteItem

Stroke = Literal["solid", "dashed", "dotted"]
_PEN_STYLES = {"solid": Qt.PenStyle.SolidLine, "dashed": Qt.PenStyle.DashLine, "dotted": Qt.PenStyle.DotLine}


def pen(role: str, width: float = 1.0, stroke: Stroke = "solid") -> Any:
    """A pen in a colour of the theme, whose width follows the screen's and the theme's scale."""
    # pyqtgraph's pens are cosmetic, so their width is in device pixels.
    pixels = width * theme.scale * QGuiApplication.primaryScreen().devicePixelRatio()
    return pg.mkPen(theme.colour(role), width=pixels, style=_PEN_STYLES[stroke])


class PlotSeries:
    """Data in a plot. One with a name and data is in the legend and in the exported table."""

    def __init__(self, item: Any, role: str, name: str, changed: Callable[[], None]) -> None:
        self.item = item
        self.role = role
        self.name = name
        self.caption = ""
        """In the legend, in place of the name. Series with one caption share an entry."""
        self.x: Floats = np.empty(0)
        self.y: Floats = np.empty(0)
        self._changed = changed

    def set(self, x: ArrayLike, y: ArrayLike) -> None:
        """NaN leaves a gap."""
        x, y = np.asarray(x, dtype=np.float64), np.asarray(y, dtype=np.float64)
        if np.array_equal(x, self.x) and np.array_equal(y, self.y):
            return
        appears_or_goes = bool(len(y)) != bool(len(self.y))
        self.x, self.y = x, y
        self._draw()
        if appears_or_goes:
            self._changed()

    def clear(self) -> None:
        if len(self.x) or len(self.y):
            self.set((), ())

    def relabel(self, name: str, role: str | None = None) -> None:
        if (name, role or self.role) != (self.name, self.role):
            self.name, self.role = name, role or self.role
            self.restyle()
            self._changed()

    def restyle(self) -> None:
        raise NotImplementedError

    def _draw(self) -> None:
        self.item.setData(self.x, self.y)


class Line(PlotSeries):
    """A curve in a plot. A point without a value leaves a gap."""

    def __init__(
        self, role: str, name: str, changed: Callable[[], None], stroke: Stroke, width: float
    ) -> None:
        super().__init__(CurveItem(), role, name, changed)
        self._stroke: Stroke = stroke
        self._width = width

    def restyle(self) -> None:
        self.item.pen = pen(self.role, self._width, self._stroke)
        self.item.update()


class Points(PlotSeries):
    """Markers in a plot, with no line between them."""

    def __init__(
        self, role: str, name: str, changed: Callable[[], None], symbol: str, size: float, alpha: int
    ) -> None:
        super().__init__(MarkItem(symbol), role, name, changed)
        self._size = size
        self._alpha = alpha

    def restyle(self) -> None:
        edge = pen(self.role, 1.5 if self._alpha == 0 else 0.5) if self._size > 5 else pg.mkPen(None)
        self.item.set_style(self._size * theme.scale, edge, pg.mkBrush(theme.colour(self.role, self._alpha)))


class Histogram(PlotSeries):
    """A histogram in a plot. `x` holds the bins' edges, so it is one longer than `y`."""

    def __init__(self, role: str, name: str, changed: Callable[[], None]) -> None:
        super().__init__(pg.PlotDataItem(fillLevel=0), role, name, changed)

    def restyle(self) -> None:
        self.item.setPen(pen(self.role))
        self.item.setFillBrush(theme.colour(self.role, 80))

    def _draw(self) -> None:
        self.item.setData(self.x, self.y, stepMode="center" if len(self.y) else None)


class Bars(PlotSeries):
    """Upright bars at `x`; or, if `horizontal`, bars of length `x` at `y`."""

    def __init__(
        self, role: str, name: str, changed: Callable[[], None], width: float, horizontal: bool
    ) -> None:
        super().__init__(pg.BarGraphItem(x=[], height=[], width=width), role, name, changed)
        self._width = width
        self._horizontal = horizontal

    def restyle(self) -> None:
        self.item.setOpts(brush=theme.colour(self.role, 200), pen=pen(self.role))

    def _draw(self) -> None:
        if self._horizontal:
            self.item.setOpts(x=self.x / 2, width=np.abs(self.x), y=self.y, height=self._width)
        else:
            self.item.setOpts(x=self.x, height=self.y)


class Note:
    """Plain text at a point of the plot. `anchor` is the share of its width and height that lies there."""

    def __init__(self, role: str, anchor: tuple[float, float]) -> None:
        self.item = NoteItem(anchor)
        self.role = role

    def set(self, text: str, x: float = 0.0, y: float = 0.0) -> None:
        self.item.text, count = text, int(bool(text))
        self.item.setData(np.full(count, x), np.full(count, y))

    def clear(self) -> None:
        self.set("")

    def restyle(self) -> None:
        self.item.pen, self.item.font = QPen(theme.colour(self.role)), QGuiApplication.font()
        self.item.update()

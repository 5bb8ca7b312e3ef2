"""A legend under the plot, where it covers no data. It wraps to the plot's width."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter
from PySide6.QtWidgets import QApplication, QGraphicsWidget

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.plots.series import Line, PlotSeries, Points

_SWATCH, _GAP = 20.0, 12.0


class Legend(QGraphicsWidget):
    """The key to a plot's named series."""

    def __init__(self) -> None:
        super().__init__()
        self._entries: list[tuple[PlotSeries, str, QPointF]] = []

    @property
    def names(self) -> list[str]:
        return [series.name for series, _, _ in self._entries]

    def arrange(self, shown: Sequence[PlotSeries], width: float) -> None:
        metrics = QFontMetricsF(QApplication.font())
        x, y, self._entries = _GAP, 4.0, []
        for caption, series in {each.caption or each.name: each for each in shown}.items():
            text = metrics.elidedText(caption, Qt.TextElideMode.ElideRight, width - _SWATCH - 3 * _GAP)
            needed = _SWATCH + 4 + metrics.horizontalAdvance(text)
            if x > _GAP and x + needed > width - _GAP:
                x, y = _GAP, y + metrics.height()
            self._entries.append((series, text, QPointF(x, y + metrics.height() / 2)))
            x += needed + _GAP
        height = y + metrics.height() + 2 if shown else 0.0
        self.setMinimumHeight(height)
        self.setMaximumHeight(height)
        self.update()

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(QApplication.font())
        metrics = QFontMetricsF(painter.font())
        for series, text, place in self._entries:
            painter.save()
            painter.translate(place)
            painter.setPen(theme.colour("muted"))
            painter.drawText(QPointF(_SWATCH + 4, (metrics.ascent() - metrics.descent()) / 2), text)
            _draw_swatch(painter, series)
            painter.restore()


def _draw_swatch(painter: QPainter, series: PlotSeries) -> None:
    if isinstance(series, Line):
        painter.setPen(series.item.pen)
        painter.drawLine(QLineF(0, 0, _SWATCH, 0))
    elif isinstance(series, Points):
        series.item.draw_mark(painter, QPointF(_SWATCH / 2, 0), 8)
    else:
        painter.fillRect(QRectF(4, -5, _SWATCH - 8, 10), theme.colour(series.role, 160))

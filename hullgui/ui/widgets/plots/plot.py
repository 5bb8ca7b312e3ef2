"""The one kind of plot: themed, with plain units, a legend, an empty state and export."""

from __future__ import annotations

import html
import math
from collections.abc import Sequence
from itertools import chain, cycle, zip_longest
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QApplication, QMenu, QSizePolicy, QWidget

from hullgui.presentation.charts import LineChart, Series
from hullgui.runtime.arrays import Floats
from hullgui.ui.app.theme import SERIES, theme
from hullgui.ui.widgets import pictures
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.plots.frame import PlotFrame
from hullgui.ui.widgets.plots.series import Bars, Histogram, Line, Note, PlotSeries, Points, Stroke
from hullgui.ui.widgets.text import Label

Added = TypeVar("Added", bound=PlotSeries)
Range = tuple[float, float]

_MANY_POINTS = 200


def steady_limit(value: float) -> float:
    """An axis limit rounded up in steps of about 12 %, so that small edits leave the axes alone."""
    return float(10 ** (math.ceil(20 * math.log10(value)) / 20)) if value > 0 else 1.0


class Plot(QWidget):
    """A chart in the window's theme.

    Colours are roles of the theme. `item` holds pyqtgraph's axes and view, for what is not offered here.
    """

    clicked = Signal(float, float)
    """A left click, in the axes' coordinates."""

    def __init__(
        self, title: str = "", x_label: str = "", y_label: str = "", *, equal_axes: bool = False
    ) -> None:
        super().__init__()
        self.series: list[PlotSeries] = []
        self._notes: list[Note] = []
        self._charted: dict[tuple[object, ...], list[PlotSeries]] = {}
        self._texts = ("", "", "")
        self._home: tuple[Range | None, Range | None] = (None, None)
        self.view, self.item = pg.GraphicsView(), PlotFrame()
        self.view.setCentralItem(self.item)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        # The scene paints its own ground, so the page behind it need not be painted first.
        self.view.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.item.vb.setAspectLocked(equal_axes)
        self.legend = self.item.legend
        self.message = Label(role="muted", wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(16)
        self.message.setAutoFillBackground(True)
        self.message.setBackgroundRole(self.palette().ColorRole.Base)
        self.message.setParent(self)
        self.message.hide()
        self.setLayout(column(self.view))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(180, 130)
        self.view.scene().sigMouseClicked.connect(self._click)
        theme.changed.connect(self._restyle)
        self._texts = (title, x_label, y_label)
        self._restyle()

    def draw(self, chart: LineChart) -> dict[str, PlotSeries]:
        """Show a chart of `presentation`, and return its series by label.

        Items of the same look are reused, so this is quick enough to follow a drag. Series that were added
        by hand stay.
        """
        self.set_axes(chart)
        if chart.equal_axes and not self.item.vb.state["aspectLocked"]:
            self.item.vb.setAspectLocked(True)
        unused, drawn = {look: list(items) for look, items in self._charted.items()}, {}
        for data, next_role in zip(chart.series, cycle(SERIES)):
            look = (data.style, role := data.role or next_role, data.symbol, len(data.x) > _MANY_POINTS)
            if unused.get(look):
                series = unused[look].pop(0)
            else:
                self._charted.setdefault(look, []).append(series := self._series_for(data, role))
            series.relabel(data.label)
            series.set(data.x, np.where(data.y > 0, data.y, np.nan) if chart.log_y else data.y)
            drawn[data.label] = series
        for series in chain.from_iterable(unused.values()):
            series.clear()
        if chart.log_y:
            self._mark_decades(np.concatenate([data.y for data in chart.series]))
        return drawn

    def set_axes(self, chart: LineChart) -> None:
        """Show the plot with a chart's title and axis labels, for series that are added by hand."""
        self.say("")
        self.set_labels(chart.title, chart.x_label, chart.y_label)

    def line(self, role: str, name: str = "", *, stroke: Stroke = "solid", width: float = 2.0) -> Line:
        return self._add(Line(role, name, self._arrange_legend, stroke, width))

    def points(
        self, role: str, name: str = "", *, symbol: str = "o", size: float = 8, alpha: int = 255
    ) -> Points:
        """With `alpha` 0 the marks are hollow."""
        return self._add(Points(role, name, self._arrange_legend, symbol, size, alpha))

    def histogram(self, role: str, name: str = "") -> Histogram:
        return self._add(Histogram(role, name, self._arrange_legend))

    def bars(self, role: str, name: str = "", *, width: float = 0.7, horizontal: bool = False) -> Bars:
        return self._add(Bars(role, name, self._arrange_legend, width, horizontal))

    def note(self, role: str = "text", anchor: tuple[float, float] = (0.5, 1.0)) -> Note:
        note = Note(role, anchor)
        note.restyle()
        self._notes.append(note)
        self.item.addItem(note.item, ignoreBounds=True)
        return note

    def set_labels(self, title: str | None = None, x: str | None = None, y: str | None = None) -> None:
        texts = tuple(
            old if new is None else new for old, new in zip(self._texts, (title, x, y), strict=True)
        )
        if texts != self._texts:
            self._texts = (texts[0], texts[1], texts[2])
            self._write_labels()

    def set_categories(self, side: str, names: Sequence[str]) -> None:
        """Name the positions 0, 1, 2… of the "left" or "bottom" axis."""
        self.item.getAxis(side).setTicks([list(enumerate(names)), []])

    def set_range(self, x: Range | None = None, y: Range | None = None) -> None:
        """The home view; None follows the data. Asking for the same again leaves the user's zoom alone."""
        if (x, y) != self._home:
            self._home = (x, y)
            self.go_home()

    def go_home(self) -> None:
        x, y = self._home
        if x or y:
            self.item.vb.setRange(xRange=x, yRange=y, padding=0)
        self.item.vb.enableAutoRange(x=x is None, y=y is None)

    def say(self, message: str) -> None:
        """Empty the plot and show a message in its place; with no message, show the plot again."""
        for each in self._contents() if message else ():
            each.clear()
        if message != self.message.text():
            self.message.setText(message)
            self.message.setVisible(bool(message))
            self.message.raise_()

    def join_frame(self) -> None:
        """Paint new data together with the rest of the window. The scene would ask for a turn of its own."""
        QApplication.sendPostedEvents(self.view.scene(), QEvent.Type.MetaCall)

    def table(self) -> list[list[str | float | None]]:
        """A heading row, then two columns for each named series."""
        _, x_label, y_label = self._texts
        columns: list[list[str | float | None]] = []
        for series in self._named():
            columns.append([f"{series.name}: {x_label or 'x'}", *series.x.tolist()])
            columns.append([f"{series.name}: {y_label or 'y'}", *series.y.tolist()])
        return [[None if cell != cell else cell for cell in cells] for cells in zip_longest(*columns)]

    def export(self, path: Path) -> None:
        """PNG, SVG or CSV, by the extension."""
        if path.suffix.lower() == ".csv":
            from hullgui.files.tables.writer import write_table

            write_table(path, self.table())
        else:
            pictures.save_picture(self, self._draw, path)

    def menu(self) -> QMenu:
        menu, name = QMenu(self), self._texts[0] or "plot"
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction("Reset view", self.go_home)
        menu.addSeparator()
        pictures.add_picture_actions(menu, self, self._draw, name)
        menu.addAction(
            "Save as CSV…", lambda: pictures.save_as(self, "Table (*.csv)", f"{name}.csv", self.export)
        )
        return menu

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.menu().popup(event.globalPos())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.message.setGeometry(self.rect())
        if event.size().width() != event.oldSize().width():
            self._arrange_legend()
            self._write_labels()
        if self.item.vb.state["aspectLocked"]:
            self.go_home()

    def sizeHint(self) -> QSize:
        return QSize(380, 260)

    def _series_for(self, data: Series, role: str) -> PlotSeries:
        match data.style:
            case "histogram":
                return self.histogram(role)
            case "points":
                return self.points(role, symbol=data.symbol, size=5 if len(data.x) > _MANY_POINTS else 8)
            case "rings":
                return self.points(role, symbol=data.symbol, size=15, alpha=0)
            case "line":
                return self.line(role)
            case stroke:
                return self.line(role, stroke=stroke, width=1.3)

    def _mark_decades(self, values: Floats) -> None:
        """A logarithmic axis. Its own ticks crowd together over a short range, so only decades are marked."""
        self.item.set_log_y()
        if len(powers := np.log10(values[values > 0])):
            low, high = int(np.floor(powers.min() - 0.01)), int(np.ceil(powers.max()))
            marked = range(high, low - 1, -((high - low) // 6 + 1))
            self.item.getAxis("left").setTicks(
                [[(power, f"1e{power}" if power else "1") for power in marked], []]
            )
            self.set_range(y=(low - 0.05 * (high - low), high + 0.05 * (high - low)))

    def _add(self, series: Added) -> Added:
        series.restyle()
        self.series.append(series)
        self.item.addItem(series.item)
        return series

    def _contents(self) -> list[PlotSeries | Note]:
        return [*self.series, *self._notes]

    def _named(self) -> list[PlotSeries]:
        """The series in the legend or, if none has a name, all that have data."""
        filled = [series for series in self.series if len(series.y)]
        return [series for series in filled if series.name] or filled

    def _arrange_legend(self) -> None:
        self.legend.arrange([series for series in self._named() if series.name], self.width())

    def _click(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if event.double():
            self.go_home()
        elif self.item.vb.sceneBoundingRect().contains(event.scenePos()):
            point = self.item.vb.mapSceneToView(event.scenePos())
            self.clicked.emit(point.x(), point.y())

    def _draw(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), theme.colour("surface"))
        self.view.scene().render(
            painter, QRectF(self.rect()), self.view.mapToScene(self.rect()).boundingRect()
        )

    def _restyle(self) -> None:
        self.view.setBackground(theme.colour("surface"))
        for axis in self.item.axes.values():
            axis.setPen(theme.colour("muted"))
            axis.setTextPen(theme.colour("muted"))
            axis.setTickFont(QApplication.font())
        for each in self._contents():
            each.restyle()
        self._write_labels()
        self._arrange_legend()

    def _write_labels(self) -> None:
        title, x_label, y_label = self._texts
        size = f"{QApplication.font().pointSizeF():.1f}pt"
        # A title wider than the plot would push the axes out of view.
        title = self.fontMetrics().elidedText(
            title, Qt.TextElideMode.ElideRight, int(self.width() * 0.88) - 70
        )
        self.item.set_title(html.escape(title), color=theme.colour("text"), size=size, bold=True)
        style = {"color": theme.colour("muted").name(), "font-size": size}
        for side, text in (("bottom", html.escape(x_label)), ("left", html.escape(y_label))):
            if (text, style) != ((axis := self.item.getAxis(side)).labelText, axis.labelStyle):
                axis.setLabel(text, **style)

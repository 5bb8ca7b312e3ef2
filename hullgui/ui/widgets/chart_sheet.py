"""A study's charts and tables as widgets."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QScrollArea, QSizePolicy, QWidget

from hullgui.presentation.charts import BarChart, Chart
from hullgui.presentation.tables import Table, numeric_columns
from hullgui.ui.widgets.layouts import STRETCH, column, holder
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label

_LONGEST_LABEL = 48
_SHORT_LABEL = 24
"""Charts with longer names than this stand two abreast, to leave their bars room."""


def chart_widget(chart: Chart) -> Plot:
    """Make the plot that shows a line chart or a bar chart."""
    if isinstance(chart, BarChart):
        plot, count = Plot(chart.title, chart.value_label, ""), len(chart.values)
        plot.bars("accent", horizontal=True).set(list(chart.values)[::-1], np.arange(count))
        labels = [
            text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…" for text in chart.labels
        ]
        plot.set_categories("left", labels[::-1])
        plot.set_range(y=(-0.6, count - 0.4))
        plot.item.showGrid(y=False)
        # Left to itself the axis drops the names that it has no room for.
        plot.item.getAxis("left").setWidth(max(map(plot.fontMetrics().horizontalAdvance, ["", *labels])) + 14)
        return plot
    plot = Plot()
    plot.draw(chart)
    return plot


class _WholeTable(ResultTable):
    """As tall as its rows, so that the page scrolls and the table does not."""

    def __init__(self, table: Table) -> None:
        self._numeric = numeric_columns(table)
        super().__init__(table.header, text_columns=table.text_columns)
        self.horizontalHeader().setStretchLastSection(False)
        self.set_rows(table.rows)
        for index in range(self.columnCount()):
            self.setColumnWidth(index, self.columnWidth(index) + 14)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        across, down, frame = self.horizontalHeader(), self.verticalHeader(), 2 * self.frameWidth()
        return QSize(across.length() + frame, across.sizeHint().height() + down.length() + frame)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def _holds_words(self, index: int) -> bool:
        return super()._holds_words(index) or not self._numeric[index]


class ChartSheet(QScrollArea):
    """Shows charts or tables, made anew for each result."""

    def __init__(self) -> None:
        super().__init__()
        self.plots: list[Plot] = []
        self.tables: dict[str, ResultTable] = {}
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)

    def show_charts(self, charts: Sequence[Chart]) -> None:
        self.plots = [chart_widget(chart) for chart in charts]
        labels = [label for chart in charts if isinstance(chart, BarChart) for label in chart.labels]
        is_narrow = max(map(len, labels), default=0) <= _SHORT_LABEL
        grid, columns = QGridLayout(), 3 if is_narrow and len(charts) in (3, 5, 6) else 2
        grid.setContentsMargins(0, 4, 0, 0)
        for index, plot in enumerate(self.plots):
            plot.setMinimumHeight(16 * self.fontMetrics().height())
            line, place = divmod(index, columns)
            grid.addWidget(plot, line, place, 1, columns - place if plot is self.plots[-1] and line else 1)
        self._fill(holder(grid))

    def show_tables(self, tables: Sequence[Table]) -> None:
        self.tables = {table.title: _WholeTable(table) for table in tables}
        parts = [column(Label(title, "heading"), table, spacing=2) for title, table in self.tables.items()]
        self._fill(holder(column(*parts, STRETCH, margin=4, spacing=12)))

    def _fill(self, content: QWidget) -> None:
        if (old := self.takeWidget()) is not None:
            old.deleteLater()
        self.setWidget(content)

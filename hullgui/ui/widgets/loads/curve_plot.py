"""A still-water curve along the ship."""

from __future__ import annotations

from hullgui.presentation.charts import LineChart
from hullgui.ui.widgets.plots.plot import Plot


class CurvePlot(Plot):
    """One of a stack of low plots along the ship. They have no titles, and only the lowest names its x."""

    def __init__(self, *, is_lowest: bool = False) -> None:
        super().__init__()
        self._is_lowest = is_lowest
        self.setMinimumHeight(110)
        self.item.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("0") * 9)

    def set_axes(self, chart: LineChart) -> None:
        super().set_axes(chart._replace(title="", x_label=chart.x_label if self._is_lowest else ""))

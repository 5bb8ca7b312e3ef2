"""A histogram with the distributions that were fitted to it."""

from __future__ import annotations

from hullgui.presentation.charts import LineChart
from hullgui.ui.widgets.plots.plot import Plot

_SHOWN_PERCENT = 99.7


def draw_distribution(plot: Plot, chart: LineChart) -> None:
    """Show a chart whose first series is a histogram, leaving the last of a long tail out of view."""
    if not chart.series:
        plot.say("No sample has a result.")
        return
    plot.draw(chart)
    edges, shares = chart.series[0].x, chart.series[0].y
    last = int(shares.cumsum().searchsorted(_SHOWN_PERCENT))
    plot.set_range(x=(0.0, float(edges[min(last + 2, len(edges) - 1)])))

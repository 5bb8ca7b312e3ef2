"""A chart as plain data, which the window and the report each draw in their way."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from hullgui.runtime.arrays import Floats

Style = Literal["line", "dashed", "dotted", "points", "rings", "histogram"]


class Series(NamedTuple):
    """One line, set of points or histogram. One with a label is in the legend."""

    label: str
    x: Floats
    y: Floats
    """NaN where there is no result."""
    style: Style = "line"
    """A histogram's x are the edges of its bins. Rings are large hollow marks that single points out."""
    role: str = ""
    """Its colour, as a role of the theme. Without one it takes the next of the series colours."""
    symbol: str = "o"
    """Of points in the window: "o", "s" for a square, "d" for a diamond or "t1" for a triangle."""


class LineChart(NamedTuple):
    """Series on a pair of axes, whose labels carry their units."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    log_y: bool = False
    equal_axes: bool = False


class BarChart(NamedTuple):
    """One horizontal bar for each label."""

    title: str
    value_label: str
    labels: Sequence[str]
    values: Sequence[float]


Chart = LineChart | BarChart

"""Line plots, histograms and bar charts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import cycle

import numpy as np

from hullgui.presentation.charts import BarChart, Chart, LineChart, Series
from hullgui.report.content import Figure
from hullgui.report.drawings.axes import BELOW, LEFT, RIGHT, SMALL, Axes, KeyEntry, key, span_of
from hullgui.report.drawings.marks import (
    HALF_WIDTH,
    SERIES,
    TEXT_WIDTH,
    Drawing,
    Mark,
    Shape,
    Words,
    guessed_width,
    rectangle,
    shortened,
)
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import number

PLOT_HEIGHT = 140.0
_TITLE = 8.0
_TOP = 16.0
_BAR = 12.0
_MOST_BARS = 30
_INK_OF_ROLE = {"hogging": "blue", "sagging": "red", "accent": "navy", "damage": "bad"}
_MARKS = ("points", "rings")


def draw_line_chart(
    plot: LineChart,
    colours: Sequence[str] = SERIES,
    *,
    width: float = HALF_WIDTH,
    height: float = PLOT_HEIGHT,
    equal_axes: bool = False,
) -> Drawing:
    """Draw a line chart. `height` is that of the frame. A point without a value leaves a gap."""
    drawn = [
        (series, points, _look(series, _INK_OF_ROLE.get(series.role, series.role) or colour))
        for series, colour in zip(plot.series, cycle(colours))
        if np.isfinite(points := _points(series, plot.log_y)).all(axis=1).any()
    ]
    everything = np.concatenate([np.empty((0, 2)), *(points for _, points, _ in drawn)])
    x, y = (span_of(values) for values in everything[np.isfinite(everything).all(axis=1)].T)
    if plot.log_y:
        y = (math.floor(y[0]), math.ceil(y[1]))
    axes = Axes(x, y, _TOP, width - LEFT - RIGHT, height, plot.log_y)
    axes = axes.equalled() if equal_axes or plot.equal_axes else axes
    marks = [_title(plot.title, width), *axes.frame(plot.x_label, plot.y_label)]
    marks += [look._replace(paths=_paths(series, axes.place(points))) for series, points, look in drawn]
    if not drawn:
        marks.append(Words("No result", LEFT + axes.width / 2, _TOP + height / 2, _TITLE, "muted", "middle"))
    entries = [KeyEntry(series.label, look, series.style in _MARKS) for series, _, look in drawn]
    legend, bottom = key(entries, axes.bottom + BELOW - 2, width)
    return Drawing(width, bottom, marks + legend)


def draw_bar_chart(chart: BarChart, width: float = HALF_WIDTH) -> Drawing:
    """Draw a chart of horizontal bars. Of very many, the largest are drawn and the title says so."""
    values = np.nan_to_num(np.array(chart.values, dtype=np.float64), posinf=0, neginf=0)
    shown = np.sort(np.argsort(-np.abs(values), kind="stable")[:_MOST_BARS])
    title = chart.title + (f" (largest {_MOST_BARS})" if len(shown) < len(values) else "")
    labels = [_in_lines(chart.labels[index], 0.48 * width) for index in shown]
    left = max([LEFT, *(guessed_width(text, SMALL) + 4 for lines in labels for text in lines)])
    pitch = _BAR + SMALL * (max(map(len, labels), default=1) - 1)
    height = max(pitch * len(shown), min(PLOT_HEIGHT, 2.5 * _BAR * len(shown)), _BAR)
    axes = Axes(span_of(np.append(values, 0)), (0, 1), _TOP, width - left - 34, height, left=left)
    marks = [_title(title, width), *axes.frame(chart.value_label, None)]
    for place, (index, label) in enumerate(zip(shown, labels, strict=True)):
        y = _TOP + (place + 0.5) * height / len(shown)
        zero, end = axes.place([[0, 0], [values[index], 0]])[:, 0].tolist()
        marks += [
            Shape([rectangle(zero, y - 4, end - zero, 8)], fill="blue" if values[index] >= 0 else "red"),
            *(
                Words(text, left - 4, y + 2.4 + (SMALL + 0.5) * (row - (len(label) - 1) / 2), anchor="end")
                for row, text in enumerate(label)
            ),
            Words(number(round(chart.values[index], 3), 2), width - 2, y + 2.4, SMALL, "muted", "end"),
        ]
    return Drawing(width, axes.bottom + BELOW - 2, marks)


def _in_lines(label: str, width: float) -> list[str]:
    """On one line if it fits, and else on the two that are most alike in length."""
    words = label.split()
    if guessed_width(label, SMALL) <= width or len(words) < 2:
        return [shortened(label, width, SMALL)]
    halves = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, len(words)))
    return [shortened(text, width, SMALL) for text in min(halves, key=lambda pair: max(map(len, pair)))]


def figures(caption: str, charts: Sequence[Chart]) -> Iterator[Figure]:
    """Arrange charts two to a figure; one that is left over takes the whole width."""
    for start in range(0, len(charts), 2):
        pair = charts[start : start + 2]
        width = HALF_WIDTH if len(pair) == 2 else TEXT_WIDTH
        drawings = [
            draw_bar_chart(c, width) if isinstance(c, BarChart) else draw_line_chart(c, width=width)
            for c in pair
        ]
        yield Figure(caption, drawings)


def _title(text: str, width: float) -> Mark:
    return Words(shortened(text, width, 0.92 * _TITLE), 0, _TITLE + 1, _TITLE, "navy", bold=True)


def _look(series: Series, colour: str) -> Shape:
    if series.style == "histogram":
        return Shape([], colour, 0.4, colour, 0.35)
    if series.style == "rings":
        return Shape([], colour, 7.0)
    if series.style == "points":
        return Shape([], colour, 4.0 if len(series.x) < 20 else 2.2)
    return Shape([], colour, 1.3 if series.style == "line" else 0.9, dashed=series.style != "line")


def _points(series: Series, log_y: bool) -> Floats:
    x, y = np.asarray(series.x, dtype=np.float64), np.asarray(series.y, dtype=np.float64)
    if series.style == "histogram":
        x, y = x.repeat(2), np.concatenate([[0], y.repeat(2), [0]])
    return np.column_stack([x, np.log10(np.where(y > 0, y, np.nan)) if log_y else y])


def _paths(series: Series, placed: Floats) -> list[Floats]:
    known = np.isfinite(placed).all(axis=1)
    if series.style in _MARKS:
        runs = list(np.unique(placed[known].round(1), axis=0)[:, None])
    else:
        edges = np.flatnonzero(np.diff(np.concatenate([[0], known, [0]])))
        runs = [placed[start:end] for start, end in edges.reshape(-1, 2)]
    # A lone point is drawn as the round end of a very short line.
    return [run if len(run) > 1 else np.vstack([run, run + 0.02]) for run in runs]

"""A frame with ticks, labels and a key, and the mapping from values to paper."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.report.drawings.marks import Mark, Shape, Words, guessed_width, line, rectangle, shortened
from hullgui.runtime.arrays import Floats

SMALL = 7.0
LEFT, RIGHT, BELOW = 40.0, 8.0, 28.0
"""The room that a frame needs beside and below it."""
KEY_LINE = 11.0

Span = tuple[float, float]

_TICK_SPACING = 42.0
_SAMPLE = 12.0
_WIDEST_LABEL = 200.0


class KeyEntry(NamedTuple):
    """One entry of a chart's key: a label, and how its line or marker looks."""

    label: str
    look: Shape
    """Its paths are ignored."""
    is_point: bool = False


def ticks(span: Span, count: float) -> list[tuple[float, str]]:
    """About `count` round values within the span, each with its text."""
    rough = (span[1] - span[0]) / max(count, 2)
    power = math.floor(math.log10(rough))
    factor = min((1, 2, 5, 10), key=lambda each: abs(math.log(each * 10.0**power / rough)))
    step, power = factor * 10.0**power, power + (factor == 10)
    values = [index * step for index in range(math.ceil(span[0] / step), math.floor(span[1] / step) + 1)]
    largest = max(map(abs, span))
    if power < -4 or largest >= 1e6:
        digits = math.floor(math.log10(largest)) - power + 1
        return [(value, f"{value:.{max(digits, 1)}g}") for value in values]
    return [(value, f"{value:z,.{max(0, -power)}f}".replace(",", "\N{NO-BREAK SPACE}")) for value in values]


def span_of(values: Floats, margin: float = 0.05) -> Span:
    """The range of an axis that shows these values, with a margin, except beyond an end that lies at zero."""
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    spare = margin * (high - low)
    if spare <= 1e-12 * max(abs(low), abs(high)):
        return low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    return low - spare * (low != 0), high + spare * (high != 0)


@dataclass(frozen=True)
class Axes:
    """The frame and scales of a chart. With `log_y`, the y values given to it are already logarithms."""

    x: Span
    y: Span
    top: float
    width: float
    height: float
    log_y: bool = False
    left: float = LEFT

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def scale(self) -> float:
        """Points for each unit of x."""
        return self.width / (self.x[1] - self.x[0])

    def equalled(self) -> Axes:
        """With one span widened, so that both have the same scale."""
        scale = min(self.scale, self.height / (self.y[1] - self.y[0]))
        x, y = (
            ((low + high - room / scale) / 2, (low + high + room / scale) / 2)
            for (low, high), room in ((self.x, self.width), (self.y, self.height))
        )
        return Axes(x, y, self.top, self.width, self.height)

    def place(self, points: Floats | Sequence[Sequence[float]]) -> Floats:
        """Any array whose last axis is x and y."""
        factors = np.array([self.scale, -self.height / (self.y[1] - self.y[0])])
        placed: Floats = (np.asarray(points) - (self.x[0], self.y[0])) * factors + (self.left, self.bottom)
        return placed

    def frame(self, x_label: str, y_label: str | None) -> Iterator[Mark]:
        """Without a `y_label` there are no ticks of y."""
        right, middle = self.left + self.width, self.left + self.width / 2
        for value, text in ticks(self.x, self.width / (1.2 * _TICK_SPACING)):
            x = float(self.place([[value, 0]])[0, 0])
            yield Shape([line(x, self.top, x, self.bottom)], "grid" if value else "faint", 0.4)
            yield Words(text, x, self.bottom + 10, SMALL, "muted", "middle")
        for value, text in self._y_ticks() if y_label is not None else ():
            y = float(self.place([[0, value]])[0, 1])
            yield Shape([line(self.left, y, right, y)], "grid" if value else "faint", 0.4)
            yield Words(text, self.left - 3, y + 2.4, SMALL, "muted", "end")
        yield Shape([rectangle(self.left, self.top, self.width, self.height)], "faint")
        yield Words(shortened(x_label, self.width + LEFT, SMALL), middle, self.bottom + 21, anchor="middle")
        if y_label:
            text = shortened(y_label, self.height + BELOW, SMALL)
            yield Words(
                text, self.left - LEFT + 7, self.top + self.height / 2, anchor="middle", turn_deg=90.0
            )

    def _y_ticks(self) -> list[tuple[float, str]]:
        count = self.height / (0.75 * _TICK_SPACING)
        if not self.log_y:
            return ticks(self.y, count)
        powers = range(math.ceil(self.y[0]), math.floor(self.y[1]) + 1)
        return [(power, f"1e{power}" if power else "1") for power in powers[:: len(powers) // 9 + 1]]


def key(entries: Sequence[KeyEntry], top: float, width: float) -> tuple[list[Mark], float]:
    """The marks of a key in as many lines as it needs, and the y below it."""
    marks: list[Mark] = []
    x, y = LEFT, top
    for entry in (entry for entry in entries if entry.label):
        label = shortened(entry.label, min(width - LEFT - 2 * _SAMPLE, _WIDEST_LABEL), SMALL)
        needed = _SAMPLE + 4 + guessed_width(label, SMALL)
        if not marks or x + needed > width:
            x, y = LEFT, y + KEY_LINE
        inset = _SAMPLE / 2 - 0.01 if entry.is_point else 0.0
        sample = line(x + inset, y - 5.5, x + _SAMPLE - inset, y - 5.5)
        marks += [
            entry.look._replace(paths=[rectangle(x, y - 8.5, _SAMPLE, 6) if entry.look.fill else sample]),
            Words(label, x + _SAMPLE + 4, y - 3),
        ]
        x += needed + 6
    return marks, y

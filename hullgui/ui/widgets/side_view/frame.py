"""Where the parts of a side view lie, and the mapping between metres and pixels."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from hullgui.presentation.ship.side import Range, ShipProfile

_MOST_STRETCH = 4.0
"""Heights are stretched by up to this, so that a double bottom can be hit with the mouse."""
_CHART_SHARE = 0.47


@dataclass(frozen=True)
class Scale:
    """Maps values onto pixels, linearly."""

    values: Range
    pixels: Range

    def to_pixel(self, value: float) -> float:
        return self.pixels[0] + (value - self.values[0]) * self.pixels_per_unit

    def to_value(self, pixel: float) -> float:
        return self.values[0] + (pixel - self.pixels[0]) / self.pixels_per_unit

    @property
    def pixels_per_unit(self) -> float:
        return (self.pixels[1] - self.pixels[0]) / (self.values[1] - self.values[0])

    def step(self, least_pixels: float) -> float:
        """The smallest round value (1, 2 or 5 times a power of ten) that spans this many pixels."""
        least = least_pixels / abs(self.pixels_per_unit)
        power = 10.0 ** math.floor(math.log10(least))
        return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)

    def ticks(self, least_pixels: float) -> list[float]:
        step = self.step(least_pixels)
        first, last = math.ceil(self.values[0] / step - 1e-9), math.floor(self.values[1] / step + 1e-9)
        return [float(number * step) for number in np.arange(first, last + 1)]


@dataclass(frozen=True)
class SideFrame:
    """From the top: the band of sections, the hull with the bow to the right, a chart if any, the x axis."""

    x: Scale
    z: Scale
    band: QRectF
    hull: QRectF
    chart: QRectF
    line: float
    """The height of a line of text."""

    def to_screen(self, point: tuple[float, float]) -> QPointF:
        """Of (x, z) in metres."""
        return QPointF(self.x.to_pixel(point[0]), self.z.to_pixel(point[1]))

    def box(self, x_m: Range, z_m: Range) -> QRectF:
        return QRectF(self.to_screen((x_m[0], z_m[1])), self.to_screen((x_m[1], z_m[0])))

    def across(self, x_m: Range, part: QRectF) -> QRectF:
        """A length of the ship within one part of the view."""
        left, right = map(self.x.to_pixel, x_m)
        return QRectF(left, part.top(), right - left, part.height())


def lay_out(profile: ShipProfile, room: QRectF, line: float, has_chart: bool) -> SideFrame:
    """Fit the ship into a widget whose lines of text are `line` pixels high."""
    margin = (3.5 if has_chart else 3) * line
    left, width = room.left() + margin, max(room.width() - margin - 1.2 * line, 10.0)
    band = QRectF(left, room.top() + 6, width, 1.5 * line if profile.stretches else 0.0)
    top = band.bottom() + 4
    height = max(room.bottom() - (1.3 if has_chart else 2.4) * line - top, 20.0)
    hull = QRectF(left, top, width, height * (1 - _CHART_SHARE) if has_chart else height)
    chart = QRectF(left, hull.bottom(), width, height - hull.height())
    x = Scale(profile.ends_m, (left, left + width))
    keel, deck = profile.heights_m
    tall = max(min(hull.height() - 1.7 * line, _MOST_STRETCH * (deck - keel) * x.pixels_per_unit), 5.0)
    floor = hull.center().y() + tall / 2 + 0.35 * line
    return SideFrame(x, Scale((keel, deck), (floor, floor - tall)), band, hull, chart, line)

"""The mapping between the section's metres and the screen."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF

from hullgui.model.geometry import Vector
from hullgui.runtime.arrays import Floats

Bounds = tuple[float, float, float, float]
"""The lowest y and z, then the highest, in metres."""

_SCALE_LIMITS = (0.02, 2e5)


@dataclass(frozen=True)
class Viewport:
    """Maps between the section's metres and the canvas's pixels.

    y is drawn to the right and z up, true to scale.
    """

    width: float
    height: float
    centre: Vector = (0.0, 0.0)
    scale: float = 20.0
    """Pixels to the metre."""

    def to_screen(self, point: Vector) -> QPointF:
        return QPointF(
            self.width / 2 + (point[0] - self.centre[0]) * self.scale,
            self.height / 2 - (point[1] - self.centre[1]) * self.scale,
        )

    def to_world(self, place: QPointF) -> Vector:
        return (
            self.centre[0] + (place.x() - self.width / 2) / self.scale,
            self.centre[1] - (place.y() - self.height / 2) / self.scale,
        )

    def pixels(self, points: Floats) -> Floats:
        """`to_screen` for an array whose rows are one or more pairs of y and z."""
        pairs, placed = points.reshape(-1, 2), np.empty((points.size // 2, 2))
        placed[:, 0] = self.width / 2 + (pairs[:, 0] - self.centre[0]) * self.scale
        placed[:, 1] = self.height / 2 - (pairs[:, 1] - self.centre[1]) * self.scale
        return placed.reshape(points.shape)

    @property
    def bounds(self) -> Bounds:
        return (*self.to_world(QPointF(0, self.height)), *self.to_world(QPointF(self.width, 0)))

    def grid_step(self, least_pixels: float = 55.0) -> float:
        """The smallest round length (1, 2 or 5 times a power of ten) that spans this many pixels."""
        least = least_pixels / self.scale
        power = 10.0 ** math.floor(math.log10(least))
        return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)

    def fitted(self, bounds: Bounds, margin: float = 40.0) -> Viewport:
        y0, z0, y1, z1 = bounds
        room = (max(self.width - 2 * margin, 20.0), max(self.height - 2 * margin, 20.0))
        scale = min(room[0] / max(y1 - y0, 1e-3), room[1] / max(z1 - z0, 1e-3))
        return replace(self, centre=((y0 + y1) / 2, (z0 + z1) / 2), scale=_limited(scale))

    def panned(self, by: QPointF) -> Viewport:
        return replace(
            self, centre=(self.centre[0] - by.x() / self.scale, self.centre[1] + by.y() / self.scale)
        )

    def zoomed(self, factor: float, about: QPointF) -> Viewport:
        zoomed = replace(self, scale=_limited(self.scale * factor))
        return zoomed.panned(about - zoomed.to_screen(self.to_world(about)))


def _limited(scale: float) -> float:
    return min(max(scale, _SCALE_LIMITS[0]), _SCALE_LIMITS[1])

"""The damage densities of IMO resolution MEPC.110(49). All are independent; locations are centres."""

from __future__ import annotations

import numpy as np

from hullgui.runtime.arrays import Floats


class Density:
    """Piecewise linear from 0, scaled to integrate to 1. A piece (a, b, end) is a + b x up to `end`."""

    def __init__(self, *pieces: tuple[float, float, float]) -> None:
        constant, self._slope, ends = np.array(pieces, dtype=np.float64).T
        self._start = np.concatenate([[0.0], ends[:-1]])
        self._first = constant + self._slope * self._start
        width = ends - self._start
        self._mass = np.concatenate([[0.0], np.cumsum(width * (self._first + self._slope * width / 2))])
        moment = constant * (ends**2 - self._start**2) / 2 + self._slope * (ends**3 - self._start**3) / 3
        self.mean = float(moment.sum() / self._mass[-1])

    def quantile(self, share: Floats) -> Floats:
        """The values below which those shares of the probability lie."""
        mass = share * self._mass[-1]
        piece = np.searchsorted(self._mass[1:-1], mass, side="right")
        rest, first = mass - self._mass[piece], self._first[piece]
        # The root of the quadratic in the form that holds for a level piece too.
        divisor = first + np.sqrt(np.maximum(first**2 + 2 * self._slope[piece] * rest, 0.0))
        values: Floats = self._start[piece] + 2 * rest / np.maximum(divisor, 1e-300)
        return values


SIDE_PENETRATION = Density((24.96, -399.2, 0.05), (9.44, -88.8, 0.1), (0.56, 0, 0.3))
"""As a share of the breadth."""
SIDE_HEIGHT = Density((3.83, -11.1, 0.3), (0.5, 0, 1))
"""As a share of the depth."""
SIDE_LEVEL = Density((0, 1, 0.25), (-1, 5, 0.5), (1.5, 0, 1))
"""Above the baseline, as a share of the depth."""
SIDE_LENGTH = Density((11.95, -84.5, 0.1), (6.65, -31.5, 0.2), (0.35, 0, 0.3))
"""As a share of the length."""

BOTTOM_PENETRATION = Density((14.5, -134, 0.1), (1.1, 0, 0.3))
"""As a share of the depth."""
BOTTOM_BREADTH = Density((4, -12, 0.3), (0.4, 0, 0.9), (-10.4, 12, 1))
"""As a share of the breadth."""
BOTTOM_LENGTH = Density((4.5, -13.33, 0.3), (0.5, 0, 0.8))
"""As a share of the length."""
BOTTOM_PLACE = Density((0.2, 0.8, 0.5), (-1.4, 4, 1))
"""From aft, as a share of the length."""

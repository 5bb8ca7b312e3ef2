"""Fits (Mv/Mvu)^n + (Mh/Mhu)^m = 1 to ultimate moments, one quadrant at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from hullgui.model.capacity import HIGHEST_EXPONENT, LOWEST_EXPONENT
from hullgui.runtime.arrays import Floats
from hullgui.strength.formulas.interaction import power_sum_usage

QUADRANTS = {
    "hogging, port": (1, 1),
    "sagging, port": (-1, 1),
    "sagging, starboard": (-1, -1),
    "hogging, starboard": (1, -1),
}
"""Named by the side in tension, with the signs of the vertical and the horizontal moment."""

_ON_AXIS = math.sin(math.radians(0.05))
_CAPACITY_RANGE = 3.0
"""A capacity that is fitted, and not given, stays within this factor of the largest moment about its axis."""


@dataclass(frozen=True)
class QuadrantFit:
    """Errors are of the equation's moment against each point's, in that point's direction."""

    quadrant: str
    vertical_MNm: float
    horizontal_MNm: float
    vertical_exponent: float
    horizontal_exponent: float
    largest_error_percent: float
    """Positive where the equation promises more than the points."""
    rms_error_percent: float
    point_count: int

    def outline(self, count: int = 46) -> tuple[Floats, Floats]:
        """Vertical and horizontal moments along the equation, with their signs."""
        angle = np.linspace(0, math.pi / 2, count)
        ratios = np.array([np.cos(angle), np.sin(angle)])
        mv, mh = ratios / power_sum_usage(list(ratios), (self.vertical_exponent, self.horizontal_exponent))
        signs = QUADRANTS[self.quadrant]
        return signs[0] * self.vertical_MNm * mv, signs[1] * self.horizontal_MNm * mh


def quadrant_of(vertical: float, horizontal: float) -> str:
    """The name of the quadrant that a vertical and a horizontal moment lie in. Zero counts as positive."""
    signs = (1 if vertical >= 0 else -1, 1 if horizontal >= 0 else -1)
    return next(name for name, own in QUADRANTS.items() if own == signs)


def fit_quadrants(vertical: Floats, horizontal: Floats, equal_exponents: bool = False) -> list[QuadrantFit]:
    """By least squares. Points that are NaN are left out, and so is a quadrant with too few points."""
    points = np.column_stack([vertical, horizontal])
    fits = []
    for name, signs in QUADRANTS.items():
        turned = points * signs
        inside = (turned >= -_ON_AXIS * np.hypot(*turned.T)[:, None]).all(axis=1)
        fits.append(_fit(name, np.abs(turned[inside]), equal_exponents))
    return [fit for fit in fits if fit]


def _fit(quadrant: str, points: Floats, equal_exponents: bool) -> QuadrantFit | None:
    """A point on an axis gives that axis's capacity, which otherwise is fitted too."""
    on_axis = points[:, ::-1] <= _ON_AXIS * np.hypot(*points.T)[:, None]
    between = np.arctan2(*points[~on_axis.any(axis=1)].T)
    unknown = np.flatnonzero(~on_axis.any(axis=0))
    exponents = min(1 if equal_exponents else 2, len(np.unique(between.round(3))) - len(unknown))
    if exponents < 1:
        return None
    known = np.array(
        [points[on, axis].mean() if on.any() else points[:, axis].max() for axis, on in enumerate(on_axis.T)]
    )

    def equation(values: Floats) -> tuple[Floats, tuple[float, float]]:
        capacities = known.copy()
        capacities[unknown] *= values[exponents:]
        return capacities, (float(values[0]), float(values[exponents - 1]))

    def errors(values: Floats) -> Floats:
        capacities, powers = equation(values)
        return 1 / power_sum_usage(list((points / capacities).T), powers) - 1

    rows = [(1.7, LOWEST_EXPONENT, HIGHEST_EXPONENT)] * exponents
    start, low, high = np.array(rows + [(1.05, 1 / _CAPACITY_RANGE, _CAPACITY_RANGE)] * len(unknown)).T
    best = least_squares(errors, start, bounds=(low, high), gtol=1e-12).x
    (capacities, powers), percent = equation(best), 100 * errors(best)
    largest, rms = float(percent[np.abs(percent).argmax()]), float(np.sqrt(np.mean(percent**2)))
    return QuadrantFit(
        quadrant, float(capacities[0]), float(capacities[1]), *powers, largest, rms, len(points)
    )

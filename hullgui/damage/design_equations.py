"""Strength lost, in percent, from a damage's dimensions alone (Primorac and Parunov, 2015).

Every pair, and every pair of columns, is hogging and then sagging.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval

from hullgui.damage.accidents import Collisions, Groundings
from hullgui.runtime.arrays import Bools, Floats

Pair = tuple[float, float]
Polynomials = tuple[tuple[float, ...], ...]
"""For hogging and for sagging, the coefficients of x, x² and so on. There is no constant term."""

CONDITIONS = ("hogging", "sagging")
_DOMINANT_WEIGHT = 100.0
_FEWEST_FOR_A_CUBIC = 50


class CollisionEquations(NamedTuple):
    """Cubics in x, the percentage of the depth that is damaged, from the deck down."""

    outer: Polynomials
    both: Polynomials | None
    """With the inner shell lost too. None for a single side."""

    def between(self, upper_percent: Floats, lower_percent: Floats, both_shells: bool) -> Floats:
        """For damage between two depths below the deck. It can come out slightly negative."""
        cubics = self.both if both_shells and self.both else self.outer
        return evaluate(cubics, lower_percent) - evaluate(cubics, upper_percent)

    def losses(self, collisions: Collisions) -> Floats:
        upper, lower = _depths_percent(collisions)
        is_through = collisions.through_inner_skin()[:, None]
        return np.where(is_through, self.between(upper, lower, True), self.between(upper, lower, False))


class Slopes(NamedTuple):
    """Of the strength ratio against the share of the breadth that one bottom has lost."""

    outer: Pair
    inner: Pair

    @property
    def correction(self) -> Floats:
        """What the inner bottom counts for, beside the outer."""
        outer, inner = np.array(self.outer), np.array(self.inner)
        ratio: Floats = np.divide(inner, outer, out=np.zeros(2), where=outer < 0)
        return ratio.clip(0)

    def damage_index(self, groundings: Groundings) -> Floats:
        """The grounding damage index."""
        inner = groundings.inner_breadth()[:, None] * self.correction
        return (groundings.breadth[:, None] + inner) / groundings.form.breadth


class GroundingEquations(NamedTuple):
    """The loss in a grounding, as a quadratic in the grounding damage index."""

    slopes: Slopes
    quadratics: Polynomials
    """The loss in percent against the grounding damage index."""

    def losses(self, groundings: Groundings) -> Floats:
        return evaluate(self.quadratics, self.slopes.damage_index(groundings))


Equations = CollisionEquations | GroundingEquations

PUBLISHED_COLLISION = CollisionEquations(
    outer=((0.2233738, -0.0045967, 0.0000298), (0.2912896, -0.0030543, 0.0000107)),
    both=((0.3760094, -0.0068157, 0.0000417), (0.4809863, -0.0042945, 0.0000118)),
)
PUBLISHED_GROUNDING = GroundingEquations(
    Slopes(outer=(-0.253, -0.174), inner=(-0.189, -0.057)), quadratics=((30.72, 0.36), (14.76, 19.41))
)


def evaluate(polynomials: Polynomials, x: Floats) -> Floats:
    """The two polynomials' values. `x` has one column for both conditions, or one for each."""
    columns = np.broadcast_to(x.reshape(len(x), -1), (len(x), 2)).T
    return np.column_stack(
        [polyval(at, (0.0, *terms)) for at, terms in zip(columns, polynomials, strict=True)]
    )


def fit_line(x: Floats, losses: Floats) -> Pair:
    """The slopes through the origin, leaving out losses that are NaN."""
    (hogging,), (sagging,) = (_least_squares(x[:, None], loss, keep_mean=False) for loss in losses.T)
    return hogging, sagging


def fit_collisions(collisions: Collisions, losses: Floats) -> CollisionEquations:
    """Fit the cubics to the losses in percent that these collisions cause."""
    upper, lower = _depths_percent(collisions)
    terms, through = _powers(lower, 3) - _powers(upper, 3), collisions.through_inner_skin()

    def cubics(among: Bools) -> Polynomials:
        return tuple(_least_squares(terms[among], loss[among]) for loss in losses.T)

    if min(through.sum(), (~through).sum()) < _FEWEST_FOR_A_CUBIC:
        return CollisionEquations(cubics(np.full(len(through), True)), None)
    return CollisionEquations(cubics(~through), cubics(through))


def fit_groundings(groundings: Groundings, losses: Floats, slopes: Slopes) -> GroundingEquations:
    """Fit the quadratics to the losses in percent that these groundings cause."""
    pairs = zip(slopes.damage_index(groundings).T, losses.T, strict=True)
    return GroundingEquations(slopes, tuple(_least_squares(_powers(index, 2), loss) for index, loss in pairs))


def _depths_percent(collisions: Collisions) -> tuple[Floats, Floats]:
    """Of each damage's upper and lower edge, below the deck."""
    form = collisions.form
    upper, lower = (100 * (form.deck_z - z) / form.depth for z in (collisions.high_z, collisions.low_z))
    return upper, lower


def _powers(x: Floats, degree: int) -> Floats:
    return x[:, None] ** np.arange(1, degree + 1)


def _least_squares(terms: Floats, loss: Floats, keep_mean: bool = True) -> tuple[float, ...]:
    """With `keep_mean` the residuals sum to zero, which they do not by themselves without a constant term."""
    rows = np.column_stack([terms, loss])[np.isfinite(loss)]
    if keep_mean:
        rows = np.vstack([rows, _DOMINANT_WEIGHT * rows.sum(axis=0)])
    return tuple(np.linalg.lstsq(rows[:, :-1], rows[:, -1])[0].tolist())

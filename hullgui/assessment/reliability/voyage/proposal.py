"""Importance sampling of accidents: each round is drawn towards those that have mattered so far."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hullgui.damage.accidents import VARIABLES
from hullgui.model.accidents import AccidentKind
from hullgui.runtime.arrays import Floats

PLAIN_SHARE = 0.2
"""Of every round is drawn as accidents happen, which keeps every weight below its inverse."""
_LARGE_SHARE = 0.2
_SIZES = {"collision": (0, 1, 4), "grounding": (1, 2, 4)}
"""Which of an accident's uniform numbers make it deep, broad and long."""
_EDGES = np.array([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.88, 0.94, 0.98, 1])
_WIDTHS = np.diff(_EDGES)
_LEARNING_ROUNDS = 3
"""The rounds before this one are aimed less well, and count for less."""
_ENOUGH_TO_FIT = 60
"""Accidents, counted by their effective number. Fewer would fit their noise."""


class Mean(NamedTuple):
    """A sampled probability, with its coefficient of variation."""

    value: float
    cov: float

    @property
    def interval(self) -> tuple[float, float]:
        """At 95 %. It is symmetric in the logarithm of the odds, since rare accidents skew the estimate."""
        if self.value <= 0:
            return 0.0, 0.0
        if self.value >= 1:  # It was cut off there, and its error remains.
            return float(np.exp(-1.96 * self.cov)), 1.0
        reach = float(np.exp(min(1.96 * self.cov / (1 - self.value), 50)))
        low, high = (self.value * factor / (1 + self.value * (factor - 1)) for factor in (1 / reach, reach))
        return low, high


class AccidentProposal:
    """Draws the uniform numbers of accidents.

    Each round is weighed by its own density. To weigh all by their mixture would lower the answer, because
    later rounds crowd where the earlier ones happened to find the most.

    A density is a table of the probabilities of the bins of each number, which are independent.
    """

    def __init__(self, kind: AccidentKind, is_plain: bool, random: np.random.Generator) -> None:
        self._is_plain, self._random = is_plain, random
        self._plain = np.tile(_WIDTHS, (VARIABLES, 1))
        self._large = self._plain.copy()
        self._sizes = list(_SIZES[kind])
        self._large[self._sizes] = 0.15 * _WIDTHS + 0.85 * np.diff(_EDGES**5)
        self._bins = np.empty((0, VARIABLES), dtype=np.int64)
        self._raw: Floats = np.empty(0)
        self._rounds = 0
        self.weights: Floats = np.empty(0)
        """Of every accident so far. They add up to 1."""

    def draw(self, count: int, outcomes: Sequence[Floats]) -> Floats:
        """The next round. Each of `outcomes` says how much every accident so far adds to one probability."""
        aimed = [self._fitted(each) for each in outcomes if each.any()] or [self._large]
        each = int(count * (1 - PLAIN_SHARE - _LARGE_SHARE) / len(aimed))
        parts = [(each, density) for density in aimed] + [(int(count * _LARGE_SHARE), self._large)]
        parts = [] if self._is_plain else parts
        parts.append((count - sum(size for size, _ in parts), self._plain))
        uniform = np.concatenate([self._from(*part) for part in parts])
        bins, columns = np.searchsorted(_EDGES[1:-1], uniform, side="right"), np.arange(VARIABLES)
        density = sum(size / count * (table / _WIDTHS)[columns, bins].prod(axis=1) for size, table in parts)
        self._rounds += 1
        say = 1 if self._is_plain else min(self._rounds, _LEARNING_ROUNDS)
        self._bins, self._raw = np.concatenate([self._bins, bins]), np.append(self._raw, say / density)
        self.weights = self._raw / self._raw.sum()
        return uniform

    def largest(self, count: int) -> Floats:
        """Accidents of the greatest size that there is, at random places. They count in no mean."""
        uniform = self._from(count, self._plain)
        uniform[:, self._sizes] = 1 - 1e-12
        return uniform

    def mean(self, values: Floats) -> Mean:
        """Over accidents as they happen, from a value for each that was drawn."""
        mean = float(self.weights @ values)
        if mean <= 0:
            return Mean(0.0, np.inf)
        return Mean(min(mean, 1.0), float(np.linalg.norm(self.weights * (values / mean - 1))))

    def _from(self, count: int, density: Floats) -> Floats:
        reached = np.column_stack([np.zeros(VARIABLES), density.cumsum(axis=1)])
        columns = [np.interp(self._random.random(count), each, _EDGES) for each in reached]
        return np.column_stack(columns).clip(1e-12, 1 - 1e-12)

    def _fitted(self, outcome: Floats) -> Floats:
        """Where the outcome comes from, flattened until enough accidents have a say."""
        for power in (1.0, 0.7, 0.5, 0.35, 0.25):
            shares = self.weights * (outcome / outcome.max()) ** power
            shares /= shares.sum()
            if (effective := 1 / (shares @ shares)) >= _ENOUGH_TO_FIT:
                break
        fit = np.array([np.bincount(bins, shares, len(_WIDTHS)) for bins in self._bins.T])
        trust = 0.9 * effective / (effective + len(_WIDTHS) / 2)
        return np.asarray(trust * fit + (1 - trust) * self._large)

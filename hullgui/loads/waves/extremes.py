"""The distribution of the largest load over several sea states."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hullgui.runtime.arrays import Floats


@dataclass(frozen=True, eq=False)
class ExtremeDistribution:
    """F(x) = exp(-sum of N exp(-x² / 2 m0)): up-crossings of a high level arrive as a Poisson stream.

    It describes the largest load of one sign. Both arrays have one entry a sea state.
    """

    variances: Floats
    cycles: Floats

    def exceedances(self, level: ArrayLike) -> Floats:
        """How often the level is expected to be crossed."""
        return np.asarray(self._terms(level).sum(axis=-1))

    def cdf(self, level: ArrayLike) -> Floats:
        return np.asarray(np.exp(-self.exceedances(level)))

    def sf(self, level: ArrayLike) -> Floats:
        return np.asarray(-np.expm1(-self.exceedances(level)))

    def pdf(self, level: ArrayLike) -> Floats:
        slope = (self._terms(level) / self._safe_variances).sum(axis=-1) * np.maximum(level, 0)
        return np.asarray(slope * self.cdf(level))

    def ppf(self, probability: ArrayLike) -> Floats:
        with np.errstate(divide="ignore"):
            return self.level_exceeded(-np.log(probability))

    def isf(self, probability: ArrayLike) -> Floats:
        """The level exceeded with this probability; exact far into the tail."""
        with np.errstate(divide="ignore"):
            return self.level_exceeded(-np.log1p(-np.asarray(probability)))

    def level_exceeded(self, times: ArrayLike) -> Floats:
        """The inverse of `exceedances`."""
        live = (self.variances > 0) & (self.cycles > 0)
        if not live.any():
            return np.zeros(np.shape(times))
        rates, logs = 0.5 / self.variances[live], np.log(self.cycles[live])
        target = np.log(np.clip(times, 1e-300, self.cycles[live].sum()))[..., None]
        # The log of the sum is convex in x², so Newton's method climbs to the root from its largest term.
        square = np.maximum(((logs - target) / rates).max(axis=-1, keepdims=True), 0)
        for _ in range(100):
            terms = np.exp(logs - rates * square - target)
            total = terms.sum(axis=-1, keepdims=True)
            square += np.log(total) * total / (terms * rates).sum(axis=-1, keepdims=True)
            if np.all(np.abs(total - 1) < 1e-11):
                break
        return np.asarray(np.sqrt(np.maximum(square[..., 0], 0)))

    @property
    def most_probable(self) -> float:
        """The level crossed once, which lies at the mode to within a fraction of a per cent."""
        return float(self.level_exceeded(1.0))

    @property
    def _safe_variances(self) -> Floats:
        return np.where(self.variances > 0, self.variances, 1.0)

    def _terms(self, level: ArrayLike) -> Floats:
        square = np.square(np.maximum(level, 0.0))[..., None]
        return np.asarray(self.cycles * (self.variances > 0) * np.exp(-square / (2 * self._safe_variances)))

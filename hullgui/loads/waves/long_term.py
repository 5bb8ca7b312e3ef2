"""Long-term statistics of the wave loads in the North Atlantic."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.extremes import ExtremeDistribution
from hullgui.loads.waves.response import Encounter
from hullgui.loads.waves.spectra import BRETSCHNEIDER_TZ_OVER_TP, WHOLE_BAND, bretschneider
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.rules.rec34 import CROSSING_PERIODS_S, HEIGHTS_M, OCCURRENCES
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, merge_warnings

DESIGN_PROBABILITY = 1e-8
HEADINGS_DEG = np.arange(0.0, 360.0, 30.0)
PEAK_PERIODS_S = CROSSING_PERIODS_S / BRETSCHNEIDER_TZ_OVER_TP
_FITTED_PROBABILITIES = np.logspace(-2, -10, 17)


@dataclass(frozen=True, eq=False)
class LongTermFit:
    """One load cycle exceeds x with probability exp(-(x / scale) ** shape). MN·m, or MN for shear."""

    heading_deg: float | None
    """None for all headings together, each as likely as the others."""
    shape: float
    """NaN, with a scale of zero, where there is no load."""
    scale: float
    cycles_per_hour: float
    cycles: ExtremeDistribution
    """The sum over the sea states that was fitted: `exceedances(x)` is one cycle's probability."""

    def level(self, probability: float = DESIGN_PROBABILITY) -> float:
        """The load that one cycle exceeds with this probability: from the sum itself, not from the fit."""
        return float(self.cycles.level_exceeded(probability))

    def fitted_level(self, probability: Floats) -> Floats:
        return np.asarray(self.scale * (-np.log(probability)) ** (1 / self.shape))


@dataclass(frozen=True, eq=False)
class LongTerm:
    """One load over a life in the North Atlantic, for each heading and for all together."""

    headings: tuple[LongTermFit, ...]
    overall: LongTermFit
    warnings: Warnings


def long_term_loads(raos: RaoSet, speed: float) -> dict[Component, LongTerm]:
    """Every load at a speed in knots, in Bretschneider seas with cos² spreading, from all headings."""
    energies = HEIGHTS_M**2 @ OCCURRENCES
    climate = energies @ np.array([bretschneider(WHOLE_BAND, 1.0, period) for period in PEAK_PERIODS_S])
    if fault := raos.band_fault(climate):
        raise InputError(f"for the North Atlantic, {fault}", "loads.raos")
    spectra = np.array([bretschneider(raos.frequencies, 1.0, period) for period in PEAK_PERIODS_S])
    moments = Encounter(raos, HEADINGS_DEG, speed, short_crested=True).moments(spectra)
    row, column = np.nonzero(OCCURRENCES)
    variances = moments.m0[..., column] * HEIGHTS_M[row] ** 2
    hourly = moments.crossings(1.0)[..., column] * OCCURRENCES[row, column] / OCCURRENCES.sum()
    off_speed = None if raos.covers_speed(speed) else caution("long-term-speed-off-raos", speed_kn=speed)
    return {
        name: LongTerm(
            tuple(map(_fit, HEADINGS_DEG.tolist(), variances[index], hourly[index])),
            _fit(None, variances[index].ravel(), hourly[index].ravel() / len(HEADINGS_DEG)),
            merge_warnings(raos.warnings, [off_speed]),
        )
        for index, name in enumerate(COMPONENTS)
    }


def _fit(heading_deg: float | None, variances: Floats, hourly: Floats) -> LongTermFit:
    """A straight line on Weibull paper, over the probabilities that matter for strength."""
    rate = float(hourly.sum())
    cycles = ExtremeDistribution(variances, hourly / (rate or 1.0))
    if rate == 0:
        return LongTermFit(heading_deg, math.nan, 0.0, 0.0, cycles)
    levels = cycles.level_exceeded(_FITTED_PROBABILITIES)
    slope, intercept = np.polyfit(np.log(-np.log(_FITTED_PROBABILITIES)), np.log(levels), 1)
    return LongTermFit(heading_deg, float(1 / slope), math.exp(intercept), rate, cycles)

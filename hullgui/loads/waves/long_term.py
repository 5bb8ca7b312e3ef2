"""Long-term statistics of the wave loads in the North Atlantic."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.extremes import ExtremeDistribution
from hullgui.loads.waves.response import Encounter
from hullgui.loads.waves.spectra import BRETSCHNEIDER_TZ_OVER_TP, WHOLE_BAND, bretschneider, jonswap
from hullgui.model.seaway import COMPONENTS, Component, WaveClimateName
from hullgui.rules import rec34
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, info, merge_warnings

DESIGN_PROBABILITY = 1e-8
HEADINGS_DEG = np.arange(0.0, 360.0, 30.0)
_FITTED_PROBABILITIES = np.logspace(-2, -10, 17)


class WaveClimate(NamedTuple):
    """A table of how often each sea occurs, with the spectrum and the spreading that go with it."""

    heights_m: Floats
    peak_periods_s: Floats
    occurrences: Floats
    """[height, period]."""
    peak_enhancement: float | None = None
    """Of a JONSWAP spectrum. Without it the spectrum is Bretschneider's."""
    spreading_power: int = 2

    def spectra(self, frequencies: Floats) -> Floats:
        """[period, frequency], for a significant height of 1 m."""
        if gamma := self.peak_enhancement:
            return np.array([jonswap(frequencies, 1.0, period, gamma) for period in self.peak_periods_s])
        return np.array([bretschneider(frequencies, 1.0, period) for period in self.peak_periods_s])


CLIMATES: dict[WaveClimateName, WaveClimate] = {
    "rec34-rev1": WaveClimate(
        rec34.HEIGHTS_M, rec34.CROSSING_PERIODS_S / BRETSCHNEIDER_TZ_OVER_TP, rec34.OCCURRENCES
    ),
    "rec34-rev2": WaveClimate(
        rec34.REV2_HEIGHTS_M,
        rec34.REV2_MEAN_PERIODS_S / rec34.REV2_MEAN_OVER_PEAK_PERIOD,
        rec34.REV2_OCCURRENCES,
        rec34.REV2_PEAK_ENHANCEMENT,
        rec34.REV2_SPREADING_POWER,
    ),
}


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


def long_term_loads(
    raos: RaoSet, speed: float, table: WaveClimateName = "rec34-rev1"
) -> dict[Component, LongTerm]:
    """Every load at a speed in knots, in the short-crested seas of a table, from all headings."""
    climate = CLIMATES[table]
    heights, occurrences = climate.heights_m, climate.occurrences
    if fault := raos.band_fault(heights**2 @ occurrences @ climate.spectra(WHOLE_BAND)):
        raise InputError(f"for the North Atlantic, {fault}", "loads.raos")
    spectra = climate.spectra(raos.frequencies)
    moments = Encounter(raos, HEADINGS_DEG, speed, True, power=climate.spreading_power).moments(spectra)
    row, column = np.nonzero(occurrences)
    variances = moments.m0[..., column] * heights[row] ** 2
    hourly = moments.crossings(1.0)[..., column] * occurrences[row, column] / occurrences.sum()
    off_speed = None if raos.covers_speed(speed) else caution("long-term-speed-off-raos", speed_kn=speed)
    unconfirmed = info("north-atlantic-rev2") if table == "rec34-rev2" else None
    return {
        name: LongTerm(
            tuple(map(_fit, HEADINGS_DEG.tolist(), variances[index], hourly[index])),
            _fit(None, variances[index].ravel(), hourly[index].ravel() / len(HEADINGS_DEG)),
            merge_warnings(raos.warnings, [off_speed, raos.check_speed(speed, HEADINGS_DEG), unconfirmed]),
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

"""Wave loads for every heading, speed and wave period, per metre of significant height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.along import RaosAlong, on_one_side
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.response import Encounter, can_spread, equivalent_waves
from hullgui.loads.waves.spectra import BRETSCHNEIDER_TZ_OVER_TP, WHOLE_BAND, leg_spectrum
from hullgui.model.seaway import Leg
from hullgui.rules.rec34 import CROSSING_PERIODS_S
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import checkpoint
from hullgui.runtime.warnings import Warnings, info, merge_warnings

HEADINGS_DEG = np.arange(0.0, 360.0, 15.0)
BREAKING_STEEPNESS = 1 / 7
"""The height over the length at which a wave breaks in deep water."""
_SPEEDS = 6
# Half a second apart where ships respond most, so that no JONSWAP peak slips between two of them.
_CROSSING_PERIODS_S = np.union1d(CROSSING_PERIODS_S, np.arange(4.0, 12.0))


@dataclass(frozen=True, eq=False)
class SeaSweep:
    """The wave loads from which a polar chart is made."""

    speeds_kn: Floats
    covered: Bools
    """For each of HEADINGS_DEG, whether there are RAOs. The loads are for those headings alone."""
    peak_periods_s: Floats
    highest_m: Floats
    """For each period, the Hs at which a wave of that height and period would break."""
    hours: float
    loads: Floats
    """[speed, heading, period, case, component]: magnitudes of the equivalent waves' loads for Hs = 1 m.

    With RAOs along the ship, the station comes first.
    """
    warnings: Warnings


def sweep_seas(
    source: RaoSet | RaosAlong, legs: tuple[Leg, ...], short_crested: bool, top_speed_kn: float
) -> SeaSweep:
    """Try every sea. Each lasts as long as the whole voyage, and has its first leg's kind of spectrum."""
    raos = source if isinstance(source, RaoSet) else source.main
    hours, covered = sum(leg.hours for leg in legs), raos.covers(HEADINGS_DEG)
    seas = _seas(raos, legs[0])
    if not covered.any():
        raise InputError("the imported RAOs cover no heading that is a multiple of 15°", "loads.raos")
    spread = short_crested and can_spread(raos, HEADINGS_DEG[covered])
    spectra = np.array([leg_spectrum(raos.frequencies, sea) for sea in seas])
    speeds, periods = np.linspace(0, top_speed_kn, _SPEEDS), [sea.peak_period_s for sea in seas]
    sweep = []
    for speed in speeds:
        checkpoint()
        is_symmetric = bool(covered.all()) and _is_symmetric(raos, speed)
        tried = on_one_side(HEADINGS_DEG) if is_symmetric else HEADINGS_DEG[covered]
        headings, which = np.unique(tried, return_inverse=True)
        encounter = Encounter(source, headings, speed, spread, is_symmetric)
        moments = encounter.moments(spectra)
        extremes = np.moveaxis(moments.level_met_once(moments.positive_maxima(hours)), -3, -1)
        at_peaks = np.stack([encounter.at_peaks(period)[1] for period in periods], axis=-3)
        sweep.append(equivalent_waves(extremes, at_peaks)[1].take(which, axis=-4))
    own = [info("chart-steepness")]
    if len(seas) < len(_CROSSING_PERIODS_S):
        own.append(info("chart-periods-limited", shortest_s=periods[0], longest_s=periods[-1]))
    if not all(map(raos.covers_speed, speeds)):
        own.append(info("chart-speeds-off-raos"))
    too_fast = raos.check_speed(top_speed_kn, ())
    if not too_fast and raos.check_speed(top_speed_kn, HEADINGS_DEG):
        own.append(
            info("keeps-pace-with-waves", speed_kn=top_speed_kn)
        )  # It lowers only a corner of the chart.
    warnings = merge_warnings(own, raos.warnings, [too_fast])
    highest = BREAKING_STEEPNESS * GRAVITY * np.square(periods) / (2 * np.pi)
    return SeaSweep(speeds, covered, np.array(periods), highest, hours, np.stack(sweep, axis=-5), warnings)


def _is_symmetric(raos: RaoSet, speed_kn: float) -> bool:
    """Whether seas from port and from starboard give the same amplitudes."""
    amplitudes = np.abs(raos.at(HEADINGS_DEG, speed_kn))
    return bool(
        np.allclose(amplitudes[:, 1:], amplitudes[:, :0:-1], rtol=1e-9, atol=1e-12 * amplitudes.max())
    )


def _seas(raos: RaoSet, pattern: Leg) -> list[Leg]:
    periods = (_CROSSING_PERIODS_S / BRETSCHNEIDER_TZ_OVER_TP).tolist()
    every = [pattern.replace(significant_height_m=1.0, peak_period_s=period) for period in periods]
    seas = [sea for sea in every if not raos.band_fault(leg_spectrum(WHOLE_BAND, sea))]
    if not seas:
        raise InputError(raos.band_fault(leg_spectrum(WHOLE_BAND, every[len(every) // 2])), "loads.raos")
    return seas

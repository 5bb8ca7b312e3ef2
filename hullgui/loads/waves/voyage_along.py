"""The wave loads of a voyage at every station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.loads.raos.along import RaosAlong
from hullgui.loads.waves.response import Encounter, SpectralMoments, equivalent_waves
from hullgui.loads.waves.voyage import LegResponse, raised_extremes
from hullgui.runtime.arrays import Floats, interpolate_rows
from hullgui.runtime.progress import checkpoint
from hullgui.runtime.warnings import Warnings


@dataclass(frozen=True, eq=False)
class VoyageAlong:
    """A voyage's equivalent waves along the ship. Arrays run over stations, then legs, then leading loads."""

    x_m: Floats
    amplitudes_m: Floats
    frequencies_rad_s: Floats
    loads: Floats
    """[station, leg, case, component]: magnitudes in MN·m, with shear in MN."""
    warnings: Warnings = ()
    vertical_factors: tuple[float, float] = (1.0, 1.0)
    """On the vertical moment of `loads`, in hogging and in sagging."""

    def at(self, x_m: Floats) -> VoyageAlong:
        """The same at other stations, between which it is linear."""
        parts = (self.amplitudes_m, self.frequencies_rad_s, self.loads)
        amplitudes, frequencies, loads = (interpolate_rows(x_m, self.x_m, part) for part in parts)
        return VoyageAlong(x_m, amplitudes, frequencies, loads, self.warnings, self.vertical_factors)


def voyage_along(raos: RaosAlong, at_main: tuple[LegResponse, ...]) -> VoyageAlong:
    """The loads at all stations at once, in the seas of the legs that were met at the main section."""
    legs, frequencies, at_peaks = [], [], []
    for response in at_main:
        checkpoint()
        leg = response.leg
        encounter = Encounter(raos, np.array([leg.heading_deg]), leg.speed_kn, response.short_crested)
        moments = encounter.moments(response.wave_spectrum[None])
        legs.append(
            (leg, SpectralMoments(moments.m0[..., 0, 0], moments.m2[..., 0, 0], moments.m4[..., 0, 0]))
        )
        peaks, there = encounter.at_peaks(leg.peak_period_s)
        frequencies.append(peaks[:, 0])
        at_peaks.append(there[:, 0])
    amplitudes, loads = equivalent_waves(raised_extremes(legs).swapaxes(0, 1), np.stack(at_peaks, axis=1))
    leading = np.stack(frequencies, axis=1)[..., : amplitudes.shape[-1]]
    return VoyageAlong(raos.x_m, amplitudes, leading, loads, raos.warnings)

"""The linear response to irregular seas: spectral moments, short-term extremes and equivalent waves."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.along import RaosAlong, on_one_side
from hullgui.loads.raos.estimates import direction_cosines
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.constants import KNOT_M_S

_SPREAD_DEG = np.arange(-75.0, 76.0, 15.0)
_SEA_BAND_OVER_PEAK = 3.5
"""Above this multiple of its peak frequency a sea has under 1 % of its energy."""


@dataclass(frozen=True, eq=False)
class SpectralMoments:
    """Spectral moments over the frequency of encounter. The three arrays share one shape."""

    m0: Floats
    m2: Floats
    m4: Floats

    @property
    def crossing_rate_hz(self) -> Floats:
        """Zero up-crossings a second."""
        return np.asarray(np.sqrt(_ratio(self.m2, self.m0)) / (2 * np.pi))

    @property
    def regularity(self) -> Floats:
        """Up-crossings for each peak: 1 for a narrow band."""
        return _ratio(self.m2, np.sqrt(self.m0 * self.m4))

    def crossings(self, hours: float) -> Floats:
        return 3600 * hours * self.crossing_rate_hz

    def positive_maxima(self, hours: float) -> Floats:
        return self.crossings(hours) * _ratio(1 + self.regularity, 2 * self.regularity)

    def level_met_once(self, cycles: Floats) -> Floats:
        """The amplitude that one in this many Rayleigh cycles exceeds; never less than their r.m.s."""
        return np.asarray(np.sqrt(2 * self.m0 * np.log(np.maximum(cycles, np.e))))


class Encounter:
    """The ship at one speed and several headings, in a long-crested sea or one spread as a power of cos.

    With RAOs along the ship, every result has the station as a further, first axis. If the RAOs' amplitudes
    are the same on both sides, `is_symmetric` halves the work, but then there is no `covariance`.
    """

    def __init__(
        self,
        raos: RaoSet | RaosAlong,
        headings_deg: Floats,
        speed_kn: float,
        short_crested: bool,
        is_symmetric: bool = False,
        power: int = 2,
    ) -> None:
        offsets = _SPREAD_DEG if short_crested else np.zeros(1)
        every = (headings_deg[:, None] + offsets) % 360
        directions, which = np.unique(on_one_side(every) if is_symmetric else every, return_inverse=True)
        shares = np.cos(np.radians(offsets)) ** power
        self._spread = np.zeros((len(headings_deg), len(directions)))
        rows = np.arange(len(headings_deg))[:, None]
        np.add.at(self._spread, (rows, which.reshape(len(rows), -1)), shares / shares.sum())
        self.frequencies = own = raos.frequencies
        self._steps = np.convolve(np.diff(own), [0.5, 0.5])
        self._values = raos.at(directions, speed_kn)
        self._met = own - own**2 * speed_kn * KNOT_M_S / GRAVITY * direction_cosines(directions)[0][:, None]
        self._squares = np.square(np.abs(self._values) if np.iscomplexobj(self._values) else self._values)
        self._mean_squares = self._spread @ self._squares

    @property
    def amplitudes(self) -> Floats:
        """[component, heading, frequency]: the RAOs, as their r.m.s. over the directions of the sea."""
        return np.asarray(np.sqrt(self._mean_squares))

    def moments(self, spectra: Floats) -> SpectralMoments:
        """[component, heading, sea] for wave spectra [sea, frequency]."""
        energy, met = (spectra * self._steps).T, self._met[..., None] ** 2
        weights = np.concatenate([np.ones_like(met) * energy, met * energy, met**2 * energy], axis=-1)
        rows = self._squares.reshape(-1, *self._met.shape)
        by_direction = (rows.swapaxes(0, 1) @ weights).swapaxes(0, 1)
        by_heading = (self._spread @ by_direction).reshape(*self._mean_squares.shape[:-1], -1)
        m0, m2, m4 = np.split(by_heading, 3, axis=-1)
        return SpectralMoments(m0, m2, m4)

    def covariance(self, spectrum: Floats) -> Floats:
        """[component, component] of simultaneous loads, at the first heading. It needs a set with phases."""
        scaled = (self._values * np.sqrt(np.outer(self._spread[0], spectrum * self._steps))).reshape(4, -1)
        return np.asarray((scaled @ scaled.conj().T).real)

    def at_peaks(self, peak_period_s: float) -> tuple[Floats, Floats]:
        """Where each load's RAO peaks [heading, leader], and all RAOs there [heading, leader, component].

        A peak among waves too short for this sea to hold is passed over.
        """
        highest = _SEA_BAND_OVER_PEAK * 2 * np.pi / peak_period_s
        count = max(1, int(np.searchsorted(self.frequencies, highest)))
        peaks = self._highest_peaks.copy()
        too_short = peaks >= count
        peaks[too_short] = self._mean_squares[too_short, :count].argmax(axis=-1)
        peaks = peaks.swapaxes(-1, -2)
        there = self._mean_squares.ravel()[self._row_starts + peaks[..., None]]
        return self.frequencies[peaks], np.sqrt(there)

    @cached_property
    def _row_starts(self) -> Ints:
        """[heading, 1, component]: where each RAO begins among all the mean squares."""
        starts = np.arange(0, self._mean_squares.size, len(self.frequencies))
        return starts.reshape(self._mean_squares.shape[:-1]).swapaxes(-1, -2)[..., None, :]

    @cached_property
    def _highest_peaks(self) -> Ints:
        return np.asarray(self._mean_squares.argmax(axis=-1))


def can_spread(raos: RaoSet, headings_deg: Floats) -> bool:
    """Whether the RAOs cover the directions of short-crested seas from these headings."""
    return bool(raos.covers((headings_deg[:, None] + _SPREAD_DEG).ravel()).all())


def equivalent_waves(extremes: Floats, raos_at_peaks: Floats) -> tuple[Floats, Floats]:
    """The regular waves that bring vertical moment, horizontal moment and torque in turn to their extremes.

    Returns their amplitudes [..., case] and the loads' magnitudes [..., case, component]. Shear takes its own
    extreme in every case.
    """
    amplitudes = _ratio(extremes, np.diagonal(raos_at_peaks, axis1=-2, axis2=-1))[..., :3]
    loads = amplitudes[..., None] * raos_at_peaks[..., :3, :]
    leaders = np.arange(3)
    loads[..., leaders, leaders] = extremes[..., :3]
    loads[..., 3] = extremes[..., 3:]
    return amplitudes, loads


def _ratio(top: Floats, bottom: Floats) -> Floats:
    """Zero where there is no response."""
    return np.divide(top, bottom, out=np.zeros(np.shape(top)), where=bottom > 0)

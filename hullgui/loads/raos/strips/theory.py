"""Radiation and diffraction by strips, at any speed and heading."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.estimates import direction_cosines
from hullgui.loads.raos.floating import ShipAtRest, WaveResponse, frequencies_of, running_sum
from hullgui.loads.raos.load_sum import LoadSum
from hullgui.loads.raos.strips.potentials import solve_section, unit_normals
from hullgui.loads.raos.strips.sections import HALF_PANELS, cut_wet_sections
from hullgui.loads.raos.strips.wave_pressure import integrate_waves
from hullgui.runtime.arrays import Complexes, Floats, Ints
from hullgui.runtime.constants import KNOT_M_S
from hullgui.runtime.progress import checkpoint

_SLOWEST, _FASTEST, _SOLVED = 0.05, 5.5, 24
"""The sections are solved at this many frequencies, between these multiples of √(g/B)."""
_ROOTS = np.linspace(_SLOWEST**0.25, _FASTEST**0.25, _SOLVED)
_WAVES_OVER_LENGTH = np.concatenate(
    [
        np.geomspace(3000, 40, 6)[:-1],
        np.geomspace(40, 6, 12)[:-1],
        np.geomspace(6, 0.15, 58)[:-1],
        np.geomspace(0.15, 0.05, 11),
    ]
)
"""The lengths of the waves in which her response is found. They are close enough to resolve that of roll."""
_WAVES_AT_ONCE = 400
"""Keeps the working arrays within the processor's cache."""

# A section's three loads at X are, about the origin, (_AT_ORIGIN + X _BY_LEVER) times them.
_AT_ORIGIN = np.eye(6, 3, -1)
_BY_LEVER = np.zeros((6, 3))
_BY_LEVER[4, 1], _BY_LEVER[5, 0] = -1, 1


class StripSolver:
    """The loads at some stations of a floating ship. Making one solves the flow around all her sections."""

    def __init__(self, ship: ShipAtRest, stations_m: Floats, half_panels: int = HALF_PANELS) -> None:
        self._ship, self._unit_rad_s = ship, math.sqrt(GRAVITY / ship.breadth_m)
        self.frequencies = frequencies_of(_WAVES_OVER_LENGTH * ship.length_m)
        self._sections = sections = cut_wet_sections(ship, stations_m, half_panels)
        self.sum = LoadSum(ship, sections, stations_m)
        numbers = _ROOTS**8 / ship.breadth_m
        self._potentials = np.empty((_SOLVED, len(sections.starts), 3), complex)
        self._added = np.zeros((len(sections.lids), 3, 3, _SOLVED), complex)
        for strip in np.flatnonzero(np.diff(sections.first)):
            checkpoint()
            own = slice(*sections.first[strip : strip + 2])
            starts, ends = sections.starts[own], sections.ends[own]
            self._potentials[:, own] = potentials = solve_section(starts, ends, sections.lids[strip], numbers)
            pushes = unit_normals(starts, ends).T * np.abs(ends - starts)
            self._added[strip] = np.moveaxis(-ship.water_density_t_m3 * pushes @ potentials, 0, -1)

    def respond(self, frequencies: Floats, headings_deg: Floats, speed_kn: float) -> WaveResponse:
        """Her loads and motions in each of these regular waves."""
        parts, count = (
            [],
            min(math.ceil(len(frequencies) * len(headings_deg) / _WAVES_AT_ONCE), len(frequencies)),
        )
        for some in np.array_split(frequencies, count):
            checkpoint()
            parts.append(self._respond(some, headings_deg, speed_kn * KNOT_M_S))
        return WaveResponse(*(np.concatenate(each, axis=-1) for each in zip(*parts, strict=True)))

    def _respond(self, frequencies: Floats, headings_deg: Floats, speed: float) -> WaveResponse:
        met = frequencies - np.outer(direction_cosines(headings_deg)[0], frequencies**2) * speed / GRAVITY
        # Where she keeps pace with the waves nothing would hold her in surge, sway and yaw.
        senses = np.where(met < 0, -1.0, 1.0)
        met = senses * np.maximum(np.abs(met), np.minimum(_SLOWEST * self._unit_rad_s, frequencies))
        rows, shares = _cubic_shares((np.abs(met) / self._unit_rad_s) ** 0.25)
        integrals = integrate_waves(
            self._sections, frequencies, headings_deg, self._potentials, rows, shares, senses
        )
        weights = np.zeros((*met.shape, _SOLVED))
        np.put_along_axis(weights, rows[..., None] + np.arange(4), shares, axis=-1)
        added: np.ndarray = (self._added.reshape(-1, _SOLVED) @ weights.reshape(-1, _SOLVED).T).reshape(
            -1, 3, 3, *met.shape
        )
        added.imag *= senses
        phases = self.sum.wave_phases(frequencies, headings_deg)
        span, moment, at_cuts = (each[:, None] for each in phases[:3])
        scattered = integrals[6:].swapaxes(0, 1) * (
            -1j * self._ship.water_density_t_m3 * GRAVITY / frequencies
        )
        waves = self.sum.undisturbed_wave(integrals, phases)
        waves += self._force(
            met, speed, scattered * span, scattered * moment, self.sum.at_cuts(scattered) * at_cuts
        )
        radiate = partial(self._radiate, met, speed, added)
        return self.sum.respond(met, waves, self._whole_radiation(met, speed, added), radiate)

    def _force(
        self, met: Floats, speed: float, spans: Complexes, moments: Complexes, at_cuts: Complexes
    ) -> Complexes:
        """[cut, 6, ...]: the force (iω - U d/dx) q of the water's momentum q, summed by parts.

        It takes the integrals of q and of X q over each strip, and q at each cut, all as [place, 3, ...].
        """
        plain, levered = running_sum(spans), running_sum(moments[:, :2])
        force = np.zeros((len(plain), 6, *met.shape), complex)
        force[:, 1:4], turning = 1j * met * plain, 1j * met * levered
        if speed:
            ends = at_cuts[:, :2] * self.sum.cuts[:, None, None, None]
            force[:, 1:4] += speed * (at_cuts[0] - at_cuts)
            turning += speed * (plain[:, :2] + ends[0] - ends)
        force[:, 4], force[:, 5] = -turning[:, 1], turning[:, 0]
        return force

    def _radiate(self, met: Floats, speed: float, added: Complexes, motions: Complexes) -> Complexes:
        """The force aft of each cut from her motions. A section moves at `uniform` + X `growing`."""
        turned = np.array([motions[5], -motions[4], np.zeros(met.shape)])
        uniform, growing = 1j * met * motions[1:4] - speed * turned, 1j * met * turned
        fixed = -(added[:, :, 0] * uniform[0] + added[:, :, 1] * uniform[1] + added[:, :, 2] * uniform[2])
        per_metre = -(added[:, :, 0] * growing[0] + added[:, :, 1] * growing[1])
        span, first, second = (each[:, None, None, None] for each in self._strip_moments())
        at_cuts = self.sum.at_cuts(fixed) + self.sum.at_cuts(per_metre) * self.sum.cuts[:, None, None, None]
        return self._force(
            met, speed, fixed * span + per_metre * first, fixed * first + per_metre * second, at_cuts
        )

    def _whole_radiation(self, met: Floats, speed: float, added: Complexes) -> Complexes:
        """[heading, frequency, force, motion]: what `_radiate` gives at her bow."""
        plain, first, second = np.moveaxis(np.tensordot(self._strip_moments(), added, 1), (1, 2), (-2, -1))
        rate = 1j * met[..., None, None]
        load, lever = rate * _AT_ORIGIN + speed * _BY_LEVER, rate * _BY_LEVER
        uniform, growing = rate * _AT_ORIGIN.T - speed * _BY_LEVER.T, rate * _BY_LEVER.T
        stern, aftmost = self.sum.cuts[0], np.moveaxis(added[0], (0, 1), (-2, -1))
        shed = speed * (_AT_ORIGIN + stern * _BY_LEVER) @ aftmost @ (uniform + stern * growing)
        along = load @ (plain @ uniform + first @ growing) + lever @ (first @ uniform + second @ growing)
        return np.asarray(-along - shed)

    def _strip_moments(self) -> Floats:
        """[power, strip]: the integrals of 1, X and X²."""
        powers = np.arange(1, 4)[:, None]
        return np.asarray(np.diff(self.sum.cuts**powers) / powers)


def _cubic_shares(roots: Floats) -> tuple[Ints, Floats]:
    """The first of the four solved frequencies around each, and their weights in a cubic through them."""
    place = np.interp(roots, _ROOTS, np.arange(_SOLVED))
    rows = np.clip(place.astype(np.int64) - 1, 0, _SOLVED - 4)
    a, b, c, d = (place - rows - node for node in range(4))
    return rows, np.stack([-b * c * d / 6, a * c * d / 2, -a * b * d / 2, a * b * c / 6], axis=-1)

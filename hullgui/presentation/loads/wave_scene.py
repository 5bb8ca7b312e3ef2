"""The frames of the ship moving in a regular wave, with her bending moment along the length."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.regular_waves import ShipInWave
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import quantity


class WaveFrame(NamedTuple):
    """One instant. Arrays run over `x_m`, and heights are from where things lie in still water."""

    phase_deg: float
    x_m: Floats
    sea_m: Floats
    rise_m: Floats
    """Of the ship. The sea stands `sea_m - rise_m` higher on her side than in still water."""
    heave_m: float
    pitch_deg: float
    """Positive with the bow down."""
    moment_MNm: Floats
    """Of still water and the wave together, positive in hogging."""


def wave_frame(wave: ShipInWave, phase_deg: float) -> WaveFrame:
    """At a phase of 0 a crest is amidships. The phase grows by 360° in `wave.period_s`."""
    turn = cmath.exp(1j * math.radians(phase_deg))
    return WaveFrame(
        phase_deg,
        wave.x_m,
        (wave.elevation_m * turn).real,
        (wave.rise_m * turn).real,
        (wave.heave_m * turn).real,
        math.degrees((wave.pitch_rad * turn).real),
        wave.still_water_MNm + (wave.wave_MNm * turn).real,
    )


def worst_phase_deg(wave: ShipInWave) -> float:
    """The phase of the largest moment anywhere along her."""
    station = int((np.abs(wave.still_water_MNm) + np.abs(wave.wave_MNm)).argmax())
    return (
        float(-np.angle(wave.wave_MNm[station], deg=True) + (180 if wave.still_water_MNm[station] < 0 else 0))
        % 360
    )


def wave_caption(wave: ShipInWave) -> str:
    """The wave in a line."""
    size = f"{quantity(wave.wavelength_m, 'm', 3)} long and {quantity(2 * wave.amplitude_m, 'm', 3)} high"
    return f"A wave {size}, at a heading of {wave.heading_deg:g}° and {wave.speed_kn:g} kn"


def sea_surface(wave: ShipInWave, x_m: Floats, phase_deg: float) -> Floats:
    """The sea over her centreline at any places, in metres above the still water."""
    along = 2 * math.pi / wave.wavelength_m * math.cos(math.radians(wave.heading_deg))
    turns = math.radians(phase_deg) - along * (x_m - wave.x_m[0])
    return np.asarray((wave.elevation_m[0] * np.exp(1j * turns)).real)

"""Wave spectra over circular frequency, in m² s/rad."""

from __future__ import annotations

import math

import numpy as np

from hullgui.model.seaway import Leg
from hullgui.runtime.arrays import Floats

BRETSCHNEIDER_TZ_OVER_TP = (1.25 * math.pi) ** -0.25

WHOLE_BAND = np.geomspace(0.04, 40.0, 801)
"""Frequencies in rad/s that hold any sea's energy, close enough to resolve a JONSWAP peak."""


def bretschneider(frequencies: Floats, height_m: float, peak_period_s: float) -> Floats:
    """The spectrum of a developed sea, also known as the two-parameter Pierson-Moskowitz spectrum."""
    ratio = (2 * math.pi / peak_period_s / frequencies) ** 4
    return np.asarray(5 / 16 * height_m**2 * ratio / frequencies * np.exp(-1.25 * ratio))


def jonswap(frequencies: Floats, height_m: float, peak_period_s: float, gamma: float = 3.3) -> Floats:
    """The spectrum of a growing sea, whose peak is raised by `gamma`."""
    peak = 2 * math.pi / peak_period_s
    width = np.where(frequencies <= peak, 0.07, 0.09)
    enhancement = gamma ** np.exp(-((frequencies - peak) ** 2) / (2 * (width * peak) ** 2))
    alpha = 0.0624 / (0.23 + 0.0336 * gamma - 0.185 / (1.9 + gamma))
    return np.asarray(alpha * 16 / 5 * bretschneider(frequencies, height_m, peak_period_s) * enhancement)


def leg_spectrum(frequencies: Floats, leg: Leg) -> Floats:
    """The spectrum of a leg's sea."""
    if leg.spectrum == "bretschneider":
        return bretschneider(frequencies, leg.significant_height_m, leg.peak_period_s)
    return jonswap(frequencies, leg.significant_height_m, leg.peak_period_s, leg.peak_enhancement)

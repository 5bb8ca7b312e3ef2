"""Load-shortening curves as rows of strain and stress ratio, and the steps by which they are traced."""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.strength.curves.imperfect.layers import Layers
from hullgui.strength.curves.imperfect.ritz import Shapes, shorten

LEAST_AMPLITUDE = 1e-3
"""A perfect member would stay straight past its buckling load. This is about 1/80 000 of its length."""
STEEPEST_FALL = 3.0
"""In elastic slopes. A snap is spread over this much strain, so that results are continuous."""

ALL_STEEL = np.array([[0.0, 1.0]])
"""The curves of a member in which no layer follows one."""

_STOPS = np.concatenate([np.arange(1, 25) / 16, np.geomspace(1.5, 8.0, 17)[1:]])
_BEYOND = np.geomspace(1.0, 128.0, 15)[1:]


def trace(shapes: Shapes, layers: Layers, amplitudes: Floats, bend: float) -> list[Floats]:
    """The curve of a member whose first deflections start at these amplitudes, then those of its parts."""
    initial = np.zeros(len(shapes.linear))
    initial[1 : 1 + len(amplitudes)] = amplitudes
    initial[1] = math.hypot(initial[1], LEAST_AMPLITUDE)
    strain, *stresses = shorten(shapes, layers, initial, _STOPS, bend)
    if strain[-1] < _STOPS[-1] - 1e-6:
        raise InputError(
            "the imperfect curve of a panel could not be traced: check its sizes, or use the rule curves",
            "section",
        )
    return [_completed(strain, stress) for stress in stresses]


def _completed(strain: Floats, stress: Floats) -> Floats:
    """Past the last stop, stress goes on falling by the power of strain that it had."""
    stress = np.maximum(stress, 0.0)
    fall = stress[-1] / max(np.interp(strain[-1] / 2, strain, stress), 1e-12)
    tail = stress[-1] * _BEYOND ** math.log2(min(max(fall, 0.5), 1.0))
    return np.array([np.concatenate([strain, strain[-1] * _BEYOND]), np.concatenate([stress, tail])])


def sampled(curve: Floats, strains: Floats) -> Floats:
    """The stress at rising strains. Each takes the highest since the one before, so no peak is missed."""
    grid = np.union1d(curve[0][curve[0] < strains[-1]], strains)
    slant = STEEPEST_FALL * grid
    stress = np.maximum.accumulate(np.interp(grid, curve[0], curve[1]) + slant) - slant
    nodes = np.searchsorted(grid, strains)
    return np.maximum(np.maximum.reduceat(stress, np.concatenate([[0], nodes[:-1]])), stress[nodes])

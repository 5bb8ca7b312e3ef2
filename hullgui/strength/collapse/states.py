"""Where each fibre stands on its curve under a given strain plane."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.curves.tabulation import STRAINS
from hullgui.strength.elements.arrays import Fibres


class State(IntEnum):
    """What has become of a fibre, for colouring the section."""

    ELASTIC = 0
    YIELDED_IN_TENSION = 1
    YIELDED_IN_COMPRESSION = 2
    BUCKLED = 3


class FibreStates(NamedTuple):
    """Strain and stress are ratios to yield, compression positive."""

    strain: Floats
    stress: Floats
    state: Ints


def fibre_states(fibres: Fibres, curves: Floats, plane: Floats, slip: Floats | float = 0.0) -> FibreStates:
    """Where the fibres stand under a strain plane, to which `slip` adds a stretch in each.

    A fibre has buckled once it is past the peak of a curve that falls, or that stops short of yield.
    """
    strain = (
        -(plane[0] + slip + plane[1] * fibres.y + plane[2] * fibres.z) * fibres.modulus / fibres.yield_stress
    )
    place = np.interp(strain, STRAINS, np.arange(len(STRAINS)))
    node = np.minimum(place.astype(np.int64), len(STRAINS) - 2)
    below, above = curves[fibres.curve, node], curves[fibres.curve, node + 1]

    top = curves.max(axis=1, keepdims=True)
    peak_strain = STRAINS[np.argmax(curves >= top - 1e-9, axis=1)]
    holds_yield = curves[:, -1] >= 1 - 1e-9
    state = np.select(
        [strain <= -1, holds_yield[fibres.curve] & (strain >= 1), strain >= peak_strain[fibres.curve]],
        [State.YIELDED_IN_TENSION, State.YIELDED_IN_COMPRESSION, State.BUCKLED],
        State.ELASTIC,
    )
    return FibreStates(strain, below + (above - below) * (place - node), state)

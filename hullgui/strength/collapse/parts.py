"""The parts into which damage has cut a section. They bend to one curvature, but may slide on one another."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats, Ints


class Parts(NamedTuple):
    """Part 0 is the main one. Each of the others has a neutral axis of its own."""

    of_fibre: Ints
    grip: Floats
    """The share of its own squash load that each part can pass to the main one; 0 if it is cut loose."""


def one_part(fibre_count: int) -> Parts:
    """A section that bends as a whole."""
    return Parts(np.zeros(fibre_count, dtype=np.int64), np.ones(1))

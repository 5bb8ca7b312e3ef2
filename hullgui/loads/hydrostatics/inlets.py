"""Where the sea would run through a hole into a compartment, and how far under water that lies."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.runtime.arrays import Floats


@dataclass(frozen=True, eq=False)
class Inlet:
    """One connected part of a hole, at one place along a compartment that it opens."""

    x_m: float
    in_shell: Floats
    """Rows of y and z, where it cuts her outer plating."""
    in_compartment: Floats
    """Rows of y and z, around what it takes of the compartment."""

    def depth_m(self, afloat: Afloat, length_m: float) -> float:
        """How far the still sea stands above its sill, negative if below. The sea must pass both places."""
        level = afloat.draught_aft_m + afloat.trim_m * self.x_m / length_m
        down = np.array([math.tan(math.radians(afloat.heel_deg)), -1.0])
        return level + min(float((points @ down).max()) for points in (self.in_shell, self.in_compartment))

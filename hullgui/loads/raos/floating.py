"""The ship as the waves meet her: a closed hull at rest in the water, with all that she carries as mass.

The level axes have X forward from amidships, Y level to port from the keel, and Z up from the still water.
Trim lowers each section without turning it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import GRAVITY
from hullgui.runtime.arrays import Complexes, Floats

MOTIONS = ("surge", "sway", "heave", "roll", "pitch", "yaw")
"""The order of the motions in every array. They are right-handed about the level axes."""


@dataclass(frozen=True, eq=False)
class ShipAtRest:
    """All that a calculation of wave loads needs to know of a ship in one floating position."""

    hull: HullForm
    length_m: float
    afloat: Afloat
    masses: Floats
    """[(tonnes, moment across, moment above the keel, roll inertia about the keel), strip of `afloat`]."""
    water_density_t_m3: float
    axis_z_m: float
    """The height on her centreline about which moments are taken."""
    roll_damping_MNms: float | None = None
    """Viscous damping. Without it, a usual share of the critical damping is taken."""

    @property
    def heel_rad(self) -> float:
        return math.radians(self.afloat.heel_deg)

    @property
    def breadth_m(self) -> float:
        return 2 * float(self.hull.half_breadths_m.max())

    def keel_depth_m(self, x_m: Floats) -> Floats:
        """How far the baseline lies under the water, on her centreline."""
        return np.asarray(self.afloat.draught_aft_m * math.cos(self.heel_rad) + self.afloat.slope * x_m)


class WaveResponse(NamedTuple):
    """To regular waves of 1 m amplitude. A value v stands for Re(v exp(iωt)), at the frequency of encounter.

    A crest is over the keel amidships at t = 0.
    """

    loads: Complexes
    """[station, component, heading, frequency] in the section's axes: MN·m, with shear in MN."""
    motions: Complexes
    """[motion, heading, frequency] of the origin of the level axes, in m and rad."""


def frequencies_of(wavelengths_m: Floats) -> Floats:
    """In rad/s, in deep water."""
    return np.asarray(np.sqrt(2 * np.pi * GRAVITY / wavelengths_m))


def running_sum(parts: Complexes | Floats) -> np.ndarray:
    """The sums aft of each boundary between parts, along the first axis. The first is zero."""
    sums = np.zeros((len(parts) + 1, *parts.shape[1:]), parts.dtype)
    np.cumsum(parts, axis=0, out=sums[1:])
    return sums

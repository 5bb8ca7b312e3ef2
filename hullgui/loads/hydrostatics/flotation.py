"""The ship at rest in still water, intact or flooded, with her loads along the length."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from hullgui.loads.hydrostatics.stability import Stability
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning


@dataclass(frozen=True, eq=False)
class Afloat:
    """The ship at rest, and her still-water loads along the length.

    Draughts are on the centreline, in the ship's axes. Heel is positive with the port side down.

    Weight and buoyancy have one value a strip; the loads, one at each of `x_m`, the strips' ends. Shear is
    the weight less the buoyancy aft of x. Shear and moment (positive in hogging) act in the vertical plane,
    square to her keel. Torque is positive when the part aft of x would lift its port side.
    """

    displacement_t: float
    centre_of_gravity_m: tuple[float, float, float]
    draught_aft_m: float
    draught_fore_m: float
    heel_deg: float
    slope: float
    """The tangent of her angle of trim, positive by the bow."""
    freeboard_m: float
    """The least height of the deck's edge above the water; negative when it is immersed."""
    x_m: Floats
    weight_MN_per_m: Floats
    buoyancy_MN_per_m: Floats
    shear_MN: Floats
    moment_MNm: Floats
    torque_MNm: Floats
    excess: Floats
    """[(tonnes, moment across, moment in height), strip] of weight less buoyancy, in level axes."""

    @property
    def draught_m(self) -> float:
        return (self.draught_aft_m + self.draught_fore_m) / 2

    @property
    def trim_m(self) -> float:
        """Positive by the bow."""
        return self.draught_fore_m - self.draught_aft_m

    @property
    def largest_shear_MN(self) -> float:
        return float(np.abs(self.shear_MN).max())

    @property
    def largest_hogging_MNm(self) -> float:
        return float(self.moment_MNm.max())

    @property
    def largest_sagging_MNm(self) -> float:
        return abs(float(self.moment_MNm.min()))

    @property
    def largest_torque_MNm(self) -> float:
        return float(np.abs(self.torque_MNm).max())

    def loads_at(self, x_m: float | Floats, added_moment_MNm: float | Floats = 0.0) -> Floats:
        """Vertical and horizontal moment, torque and shear at x, in the section's own axes.

        For several places they are [place, component].
        """
        curves = (self.moment_MNm, self.torque_MNm, self.shear_MN)
        moment, torque, shear = (np.interp(x_m, self.x_m, curve) for curve in curves)
        bending = moment + added_moment_MNm
        cos, sin = math.cos(math.radians(self.heel_deg)), math.sin(math.radians(self.heel_deg))
        # Forces that twist her also act along her keel when she trims, and so bend her sideways.
        sideways = self.slope * torque
        vertical, horizontal = bending * cos + sideways * sin, sideways * cos - bending * sin
        return np.asarray(np.array([vertical, horizontal, torque, shear * cos]).T + 0.0)


@dataclass(frozen=True)
class Flotation:
    """Whether the ship floats, and how."""

    status: Literal["afloat", "sinks", "capsizes"]
    afloat: Afloat | None = None
    """If she lolls, on the worse side."""
    loss: ResultWarning | None = None
    """Why she is lost."""
    stability: Stability = field(default_factory=Stability)
    other_side: Afloat | None = None
    """Her second position of rest, if she can loll either way."""

    @property
    def positions(self) -> tuple[Afloat, ...]:
        """Each way in which she can lie: none, one or two."""
        return tuple(each for each in (self.afloat, self.other_side) if each)

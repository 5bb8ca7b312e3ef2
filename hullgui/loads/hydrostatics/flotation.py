"""The ship afloat in still water, intact or flooded, with her loads along the length."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from hullgui.loads.hydrostatics.buoyancy import Strips, compartment_box, cut_into_strips
from hullgui.loads.hydrostatics.equilibrium import PLUNGED_DEG, Attitude, Balance, ShipLost, plunge
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.weights import Loading, MassCurve, mass_curve
from hullgui.loads.particulars import GRAVITY, Particulars
from hullgui.model.loading import Compartment, entry_error
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning

_STRIPS = 160
_MN_PER_TONNE = GRAVITY / 1000


@dataclass(frozen=True, eq=False)
class Afloat:
    """The ship at rest, and her still-water loads along the length.

    Draughts are on the centreline, in the ship's axes. Heel is positive with the port side down.

    Weight and buoyancy have one value a strip; the loads, one at each of `x_m`, the strips' ends. Shear is
    the weight less the buoyancy aft of x. Shear and moment (positive in hogging) act in the vertical plane.
    Torque is positive when the part aft of x would lift its port side.
    """

    displacement_t: float
    centre_of_gravity_m: tuple[float, float, float]
    draught_aft_m: float
    draught_fore_m: float
    heel_deg: float
    freeboard_m: float
    """The least height of the deck's edge above the water; negative when it is immersed."""
    x_m: Floats
    weight_MN_per_m: Floats
    buoyancy_MN_per_m: Floats
    shear_MN: Floats
    moment_MNm: Floats
    torque_MNm: Floats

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

    def loads_at(self, x_m: float, added_moment_MNm: float = 0.0) -> Floats:
        """Vertical and horizontal moment, torque and shear at x, in the section's own axes."""
        curves = (self.moment_MNm, self.torque_MNm, self.shear_MN)
        moment, torque, shear = (np.interp(x_m, self.x_m, curve) for curve in curves)
        moment += added_moment_MNm
        heel = math.radians(self.heel_deg)
        return (
            np.array([moment * math.cos(heel), -moment * math.sin(heel), torque, shear * math.cos(heel)])
            + 0.0
        )


@dataclass(frozen=True)
class Flotation:
    """Whether the ship floats, and how."""

    status: Literal["afloat", "sinks", "capsizes"]
    afloat: Afloat | None = None
    loss: ResultWarning | None = None
    """Why she is lost."""


def check_compartments(hull: HullForm, compartments: tuple[Compartment, ...]) -> None:
    """Raise InputError for a compartment outside the hull."""
    (aft, fore), side = hull.ends_m, hull.half_breadths_m.max()
    keel, deck = hull.waterlines_m[[0, -1]]
    for index, room in enumerate(compartments):
        left, low, right, high = compartment_box(room).bounds
        if (
            room.x_m[0] >= fore
            or room.x_m[1] <= aft
            or max(left, -right) >= side
            or low >= deck
            or high <= keel
        ):
            raise entry_error("compartments", index, room.name, "lies wholly outside the hull")


def solve_flotation(
    ship: Particulars,
    hull: HullForm,
    loading: Loading,
    flooded: tuple[Compartment, ...],
    section_x_m: float,
    torsion_axis_z_m: float,
) -> Flotation:
    """Float the ship with these compartments open to the sea. A strip ends exactly at `section_x_m`."""
    ends = _strip_ends(hull, loading, flooded, section_x_m)
    masses = mass_curve(ship, loading, cut_into_strips(hull, ends))
    strips, density = cut_into_strips(hull, ends, flooded), loading.water_density_t_m3
    try:
        attitude = Balance(strips, masses.total_t / density, masses.centre_m).solve()
        if abs(attitude.slope) > math.tan(math.radians(PLUNGED_DEG)):
            raise plunge(attitude.slope)
    except ShipLost as lost:
        return Flotation(lost.fate, loss=lost.warning)
    return Flotation("afloat", _integrate(ship, hull, strips, masses, attitude, density, torsion_axis_z_m))


def _strip_ends(hull: HullForm, loading: Loading, flooded: tuple[Compartment, ...], x_m: float) -> Floats:
    """An even grid, cut again at every step in weight or buoyancy so that each is integrated exactly."""
    steps = [x for block in loading.weights for x in (block.aft_m, block.fore_m)]
    steps += [x for room in flooded for x in room.x_m]
    steps.append(x_m)
    ends = np.concatenate([np.linspace(*hull.ends_m, _STRIPS + 1), np.clip(steps, *hull.ends_m)])
    return np.unique(ends.round(9))


def _integrate(
    ship: Particulars,
    hull: HullForm,
    strips: Strips,
    masses: MassCurve,
    attitude: Attitude,
    density: float,
    axis_z_m: float,
) -> Afloat:
    cos, sin = math.cos(attitude.heel_rad), math.sin(attitude.heel_rad)
    lengths, lift = strips.lengths_m, density * _MN_PER_TONNE
    weight, buoyancy = masses.mass_t / lengths * _MN_PER_TONNE, attitude.immersion.area_m2 * lift
    shear = _running_sum((weight - buoyancy) * lengths)
    about_keel = attitude.immersion.moment_m3 * lift * lengths
    about_keel -= (masses.y_moment_tm * cos + masses.z_moment_tm * sin) * _MN_PER_TONNE
    torque = _running_sum(about_keel) + shear * axis_z_m * sin
    moment = _running_sum((shear[1:] + shear[:-1]) / 2 * lengths)
    aft, fore = ((attitude.keel_depth_m + attitude.slope * x) / cos for x in (0, ship.length_m))
    deck_edge = hull.waterlines_m[-1] * cos - hull.half_breadths_m[:, -1] * abs(sin)
    noise = 1e-9 * masses.total_t * _MN_PER_TONNE
    x, y, z = map(float, masses.centre_m)
    return Afloat(
        displacement_t=masses.total_t,
        centre_of_gravity_m=(x, y, z),
        draught_aft_m=round(float(aft), 7),
        draught_fore_m=round(float(fore), 7),
        heel_deg=math.degrees(attitude.heel_rad),
        freeboard_m=float(np.min(deck_edge - attitude.keel_depth_m - attitude.slope * hull.stations_m)),
        x_m=strips.ends_m,
        weight_MN_per_m=weight,
        buoyancy_MN_per_m=buoyancy,
        shear_MN=_without_noise(shear, noise),
        moment_MNm=_without_noise(moment, noise * ship.length_m),
        torque_MNm=_without_noise(torque, noise * ship.breadth_m),
    )


def _running_sum(parts: Floats) -> Floats:
    return np.concatenate([[0.0], np.cumsum(parts)])


def _without_noise(values: Floats, noise: float) -> Floats:
    """Rounding error would otherwise be plotted and printed as if it were a load."""
    return np.where(np.abs(values) < noise, 0.0, values)

"""The ship's mass, strip by strip."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.loads.hydrostatics.buoyancy import Strips, cut_into_strips
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import Particulars
from hullgui.model.loading import WeightBlock, entry_error
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

_USUAL_KG_OVER_DEPTH = 0.55
_LEAST_GM_OVER_BREADTH = 0.04
_HIGHEST_OVER_DEPTH = 6.0
"""Leaves room for masts and deck cargo, and still catches a height given in millimetres."""


@dataclass(frozen=True)
class Loading:
    """What the ship weighs, and the water that she floats in."""

    weights: tuple[WeightBlock, ...]
    water_density_t_m3: float
    centre_of_gravity_z_m: float | None = None

    @property
    def mass_t(self) -> float:
        return sum(block.mass_t for block in self.weights)

    @property
    def assumes_centre_of_gravity(self) -> bool:
        placed = self.weights and all(block.z_m is not None for block in self.weights)
        return self.centre_of_gravity_z_m is None and not placed


@dataclass(frozen=True, eq=False)
class MassCurve:
    """The mass of each strip, with its moments about the centreline and the baseline."""

    x_m: Floats
    mass_t: Floats
    y_moment_tm: Floats
    z_moment_tm: Floats

    @property
    def total_t(self) -> float:
        return float(self.mass_t.sum())

    @property
    def centre_m(self) -> Floats:
        return (
            np.array([self.mass_t @ self.x_m, self.y_moment_tm.sum(), self.z_moment_tm.sum()]) / self.total_t
        )


def mass_curve(ship: Particulars, loading: Loading, intact: Strips) -> MassCurve:
    """Spread the weights over the strips. Without any, each weighs what it displaces at her draught."""
    design = intact.immerse(np.full(len(intact.x_m), ship.draught_m), 0.0)
    height = loading.centre_of_gravity_z_m
    if height is None:
        below_water = (design.breadth_m**3 / 12 - design.depth_moment_m3) @ intact.lengths_m
        metacentre = ship.draught_m + float(below_water / (design.area_m2 @ intact.lengths_m))
        height = min(
            _USUAL_KG_OVER_DEPTH * ship.depth_m, metacentre - _LEAST_GM_OVER_BREADTH * ship.breadth_m
        )
    if not loading.weights:
        mass = design.area_m2 * intact.lengths_m * loading.water_density_t_m3
        return MassCurve(intact.x_m, mass, np.zeros_like(mass), mass * height)
    rows = [(b.aft_m, b.fore_m, b.mass_t, b.y_m, height if b.z_m is None else b.z_m) for b in loading.weights]
    aft, fore, mass, y, z = np.array(rows).T
    passed = np.clip((intact.ends_m[:, None] - aft) / (fore - aft), 0, 1)
    passed[0], passed[-1] = 0, 1  # What overhangs within the tolerance goes to the end strips.
    shares = np.diff(passed, axis=0)
    return MassCurve(intact.x_m, shares @ mass, shares @ (mass * y), shares @ (mass * z))


def blocks_matching_buoyancy(
    ship: Particulars, hull: HullForm, density_t_m3: float, count: int
) -> tuple[WeightBlock, ...]:
    """Equal lengths that weigh what they displace at the design draught: a start to edit from."""
    strips = cut_into_strips(hull, np.linspace(*hull.ends_m, 8 * count + 1))
    masses = mass_curve(ship, Loading((), density_t_m3), strips).mass_t.reshape(count, -1).sum(axis=1)
    ends = strips.ends_m[::8].round(3).tolist()
    return tuple(
        WeightBlock(
            name=f"Block {index + 1}", aft_m=ends[index], fore_m=ends[index + 1], mass_t=float(f"{mass:.5g}")
        )
        for index, mass in enumerate(masses)
    )


def check_weights(hull: HullForm, loading: Loading) -> None:
    """Raise InputError for a block outside the hull, or for blocks without any mass."""
    aft, fore = hull.ends_m
    slack, side = 1e-4 * (fore - aft), hull.half_breadths_m.max()
    keel, top = hull.waterlines_m[0], _HIGHEST_OVER_DEPTH * hull.waterlines_m[-1]
    for index, block in enumerate(loading.weights):
        cause = ""
        if block.aft_m < aft - slack or block.fore_m > fore + slack:
            cause = (
                f"runs from {block.aft_m:g} to {block.fore_m:g} m, outside the hull ({aft:g} to {fore:g} m)"
            )
        elif abs(block.y_m) > side:
            cause = f"lies at y = {block.y_m:g} m, outside the hull (half-breadth {side:g} m)"
        elif block.z_m is not None and not keel <= block.z_m <= top:
            cause = f"lies at z = {block.z_m:g} m, below the keel or far above the deck"
        if cause:
            raise entry_error("weights", index, block.name, cause)
    if loading.weights and loading.mass_t < 1e-6:
        raise InputError("the blocks have no mass", "loads.weights")

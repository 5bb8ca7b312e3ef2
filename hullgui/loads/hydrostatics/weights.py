"""The ship's fixed weights, strip by strip. The liquid in her tanks moves, and is not among them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import Particulars
from hullgui.model.loading import WeightBlock, entry_error
from hullgui.model.loads import Loads
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

SUGGESTED_BLOCKS = 20
ROLL_RADIUS_OVER_BREADTH = 0.35
"""The radius of gyration in roll of a mass that is given none."""
_USUAL_KG_OVER_DEPTH = 0.55
_LEAST_GM_OVER_BREADTH = 0.04
_LEAST_GM_M = 0.35
"""Keeps the guess for a small ship from failing the stability screen by itself."""
_HIGHEST_OVER_DEPTH = 6.0
"""Leaves room for masts and deck cargo, and still catches a height given in millimetres."""
_LONGEST_OVERHANG = 0.1
"""Of the hull's length."""
_POINT_LENGTH_M = 0.002
"""A point weight is spread over this, so that the shear on each side of it is known."""


@dataclass(frozen=True)
class Loading:
    """What the ship carries in one condition, and the water that she floats in."""

    weights: tuple[WeightBlock, ...]
    water_density_t_m3: float
    centre_of_gravity_z_m: float | None = None
    """Of the weights that have no height of their own; without weights, of the whole ship."""
    fillings_percent: tuple[float, ...] = ()
    """Of each compartment."""

    @property
    def mass_t(self) -> float:
        """Of the fixed weights."""
        return sum(block.mass_t for block in self.weights)

    @property
    def spans_m(self) -> Floats:
        """[block, (aft, fore)], over which each weight is spread."""
        spans = np.array([(block.aft_m, block.fore_m) for block in self.weights]).reshape(-1, 2)
        widening = np.maximum(_POINT_LENGTH_M - np.diff(spans), 0) / 2
        return np.asarray(spans + widening * [-1, 1])


@dataclass(frozen=True, eq=False)
class MassCurve:
    """The fixed mass of each strip, with its moments about the centreline and the baseline."""

    mass_t: Floats
    y_moment_tm: Floats
    z_moment_tm: Floats
    roll_inertia_tm2: Floats
    """About the keel."""
    guessed_t: float
    """How much of her mass stands at a height that is only guessed."""
    guessed_z_m: float


def mass_curve(
    ship: Particulars, hull: HullForm, loading: Loading, ends_m: Floats, liquids: Floats
) -> MassCurve:
    """Spread the weights over the strips, given [(mass, y moment, z moment), strip] of the tanks' liquid.

    Without any weights, each strip with its liquid weighs what it displaces at her draught.
    """
    given, density = loading.centre_of_gravity_z_m, loading.water_density_t_m3
    height = _usual_height(ship, hull) if given is None else given
    if not loading.weights:
        whole = _displaced_t(ship, hull, density, ends_m)
        liquid, _, liquid_z_moment = liquids
        guessed = float(whole.sum()) if given is None else 0.0
        solid, z_moment = whole - liquid, whole * height - liquid_z_moment
        inertia = usual_roll_inertia(ship, np.array([solid, 0 * whole, z_moment]))
        return MassCurve(solid, 0 * whole, z_moment, inertia, guessed, height)
    rows = [(b.mass_t, b.y_m, height if b.z_m is None else b.z_m) for b in loading.weights]
    (mass, y, z), (aft, fore) = np.array(rows).T, loading.spans_m.T
    shares = np.diff(np.clip((ends_m[:, None] - aft) / (fore - aft), 0, 1), axis=0)
    guessed = sum(block.mass_t for block in loading.weights if block.z_m is None and given is None)
    usual = ROLL_RADIUS_OVER_BREADTH * ship.breadth_m
    radii = np.array([usual if b.roll_radius_m is None else b.roll_radius_m for b in loading.weights])
    inertia = shares @ (mass * (radii**2 + y**2 + z**2))
    return MassCurve(shares @ mass, shares @ (mass * y), shares @ (mass * z), inertia, guessed, height)


def usual_roll_inertia(ship: Particulars, masses: Floats) -> Floats:
    """About the keel, of [(tonnes, their two moments), strip] with the usual radius of their own."""
    mass, across, up = masses
    own = mass * (ROLL_RADIUS_OVER_BREADTH * ship.breadth_m) ** 2
    is_real = mass > 1e-6 * ship.breadth_m**3 / len(mass)
    return np.asarray(own + np.divide(across**2 + up**2, mass, out=np.zeros(len(mass)), where=is_real))


def blocks_matching_buoyancy(
    ship: Particulars, hull: HullForm, density_t_m3: float, count: int
) -> tuple[WeightBlock, ...]:
    """Equal lengths that weigh what they displace at the design draught: a start to edit from."""
    fine = np.linspace(*hull.ends_m, 8 * count + 1)
    masses = _displaced_t(ship, hull, density_t_m3, fine).reshape(count, -1).sum(axis=1)
    ends = fine[::8].round(3).tolist()
    return tuple(
        WeightBlock(
            name=f"Block {index + 1}", aft_m=ends[index], fore_m=ends[index + 1], mass_t=float(f"{mass:.5g}")
        )
        for index, mass in enumerate(masses)
    )


def follows_buoyancy(ship: Particulars, hull: HullForm, loading: Loading) -> bool:
    """Whether most of the weights are only her buoyancy over again, to any scale, as suggested ones are.

    Such weights bend her by nothing, which no real loading does.
    """
    if len(loading.weights) < 8:
        return False
    fine = np.linspace(*hull.ends_m, 8 * SUGGESTED_BLOCKS + 1)
    aft_of = np.append(0, _displaced_t(ship, hull, 1.0, fine).cumsum())
    displaced = np.diff(np.interp(loading.spans_m, fine, aft_of))[:, 0]
    ratios = np.array([block.mass_t for block in loading.weights]) / np.maximum(displaced, 1e-9)
    usual = np.median(ratios)
    is_matched = np.abs(ratios - usual) < 0.005 * usual
    # A few even blocks on a box, or equal holds on a parallel body, are a real loading.
    is_prism = np.ptp(np.diff(aft_of)) < 1e-6 * aft_of[-1] / len(fine)
    if is_prism and len(ratios) < SUGGESTED_BLOCKS:
        return False
    lengths = np.diff(loading.spans_m)[is_matched, 0]
    is_most = (
        lengths.sum() > 0.75 * np.ptp(fine) and usual * displaced[is_matched].sum() > 0.75 * loading.mass_t
    )
    return bool(is_most and is_matched.mean() > 0.7)


def check_weights(hull: HullForm, loads: Loads) -> None:
    """Raise InputError for a weight of the chosen condition that is off the ship, or if they have no mass."""
    lists = {"weights": loads.weights}
    if condition := loads.chosen_condition:
        lists[f"conditions[{loads.conditions.index(condition)}].weights"] = condition.weights
    for key, blocks in lists.items():
        for index, block in enumerate(blocks):
            if cause := _fault(hull, block):
                raise entry_error(key, index, block.name, cause)
    if (weights := loads.carried_weights) and (total := sum(block.mass_t for block in weights)) < 1e-6:
        raise InputError(f"the blocks have no mass: they sum to {total:g} t", "loads.weights")


def _fault(hull: HullForm, block: WeightBlock) -> str:
    aft, fore = hull.ends_m
    slack, side = _LONGEST_OVERHANG * (fore - aft), hull.half_breadths_m.max()
    keel, top = hull.waterlines_m[0], _HIGHEST_OVER_DEPTH * hull.waterlines_m[-1]
    if block.aft_m <= aft - slack or block.fore_m >= fore + slack:
        return (
            f"runs from {block.aft_m:g} to {block.fore_m:g} m, outside the hull ({aft:g} to {fore:g} m); "
            f"an overhang must be less than {slack:g} m"
        )
    if abs(block.y_m) > side:
        return f"lies at y = {block.y_m:g} m, outside the hull (half-breadth {side:g} m)"
    if block.z_m is not None and not keel <= block.z_m <= top:
        return f"lies at z = {block.z_m:g} m, below the keel or far above the deck"
    return ""


def _displaced_t(ship: Particulars, hull: HullForm, density_t_m3: float, ends_m: Floats) -> Floats:
    return hull.areas_m2((ends_m[1:] + ends_m[:-1]) / 2, ship.draught_m) * np.diff(ends_m) * density_t_m3


def _usual_height(ship: Particulars, hull: HullForm) -> float:
    least_gm = max(_LEAST_GM_OVER_BREADTH * ship.breadth_m, min(_LEAST_GM_M, 0.1 * ship.breadth_m))
    return min(_USUAL_KG_OVER_DEPTH * ship.depth_m, hull.metacentre_m(ship.draught_m) - least_gm)

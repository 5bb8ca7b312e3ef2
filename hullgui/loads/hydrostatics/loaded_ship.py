"""A ship in one loading condition, ready to be floated with any flooding.

Flooding is lost buoyancy: a compartment open to the sea is a hole in the hull, weighted by its
permeability. A flooded tank has lost its liquid.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from hullgui.loads.hydrostatics.buoyancy import join_bodies
from hullgui.loads.hydrostatics.equilibrium import (
    CAPSIZED_DEG,
    PLUNGED_DEG,
    Attitude,
    Balance,
    Fluid,
    Heeling,
)
from hullgui.loads.hydrostatics.flotation import Afloat, Flotation
from hullgui.loads.hydrostatics.layout import Layout
from hullgui.loads.hydrostatics.stability import (
    GUESS_ERROR_OVER_DEPTH,
    DeckAtRest,
    GuessedHeight,
    Stability,
    check_guess,
    screen_stability,
)
from hullgui.loads.hydrostatics.tanks import Tank, fill_tank
from hullgui.loads.hydrostatics.weights import Loading, follows_buoyancy, mass_curve, usual_roll_inertia
from hullgui.loads.particulars import GRAVITY, Particulars
from hullgui.model.loads import StabilityLimits
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import Recent
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import ResultWarning, danger, merge_warnings

_MN_PER_TONNE = GRAVITY / 1000
_KEPT_FLOODINGS = 2_048


class LoadedShip:
    """Floats a ship with any set of compartments flooded, and keeps each result."""

    def __init__(
        self, ship: Particulars, layout: Layout, loading: Loading, limits: StabilityLimits, axis_z_m: float
    ) -> None:
        """Torques and moments are taken about the height `axis_z_m` on her centreline."""
        self._ship, self._layout, self._loading, self._limits = ship, layout, loading, limits
        self._strips, self._axis_z_m = layout.strips, axis_z_m
        filled = (fill_tank(layout, index, filling) for index, filling in enumerate(loading.fillings_percent))
        self.tanks: dict[int, Tank] = {index: tank for index, tank in enumerate(filled) if tank}
        """Those that hold liquid, by the index of their compartment."""
        strips = self._strips
        liquids = sum((tank.upright for tank in self.tanks.values()), np.zeros((3, len(strips.x_m))))
        self._masses = masses = mass_curve(ship, strips.hull, loading, strips.ends_m, liquids)
        self._solid = np.array([masses.mass_t, masses.y_moment_tm, masses.z_moment_tm])
        self._solid_tm = np.array([masses.mass_t @ strips.x_m, *self._solid[1:].sum(axis=1)])
        self.liquid_t = float(liquids[0].sum())
        self.displacement_t = float(masses.mass_t.sum()) + self.liquid_t
        """Intact."""
        # A lightship that follows her buoyancy is a fair guess, if the tanks hold a real cargo.
        is_mostly_fixed = self.liquid_t < 0.25 * self.displacement_t
        self.has_suggested_weights = is_mostly_fixed and follows_buoyancy(ship, strips.hull, loading)
        self._flotations: Recent[Flotation] = Recent(_KEPT_FLOODINGS)

    def flotation(self, flooded: frozenset[int]) -> Flotation:
        """How she floats with these compartments open to the sea."""
        return self._flotations.get(flooded, lambda: self._float(flooded))

    def masses_afloat(self, afloat: Afloat) -> Floats:
        """[(tonnes, moment across, moment in height, roll inertia), strip] about the keel, in level axes.

        They are all that the closed hull holds as she floats: her weights, her liquids and her floodwater.
        """
        heel, strips = math.radians(afloat.heel_deg), self._strips
        level = afloat.draught_aft_m * math.cos(heel)
        displaced = strips.hull_body.immerse(level, afloat.slope, heel, len(strips.x_m))
        whole = afloat.excess + self._loading.water_density_t_m3 * displaced
        liquids = usual_roll_inertia(self._ship, whole - _to_level(heel) @ self._solid)
        return np.vstack([whole, self._masses.roll_inertia_tm2 + liquids])

    def _float(self, flooded: frozenset[int]) -> Flotation:
        strips, density = self._strips, self._loading.water_density_t_m3
        tanks = [tank.liquid for index, tank in self.tanks.items() if index not in flooded]
        mass = float(self._masses.mass_t.sum()) + sum(each.volume_m3 * each.density_t_m3 for each in tanks)
        if mass <= 0:
            cause = "the tanks hold more than she displaces at her draught, and no weights are given"
            raise InputError(cause, "loads.weights")
        hull = join_bodies([strips.hull_body, *self._layout.flooded_bodies(flooded)])
        most = density * float(hull.immerse(strips.reach_m, 0.0, 0.0, len(strips.x_m))[0].sum())
        if most <= mass:
            return _sunk(danger("sinks", buoyancy_percent=max(100 * most / mass, 0.0)))
        sea = Fluid(hull, mass / density, density, self._ship.draught_m)
        balance = Balance(sea, tanks, self._solid_tm, strips.reach_m)
        if balance.upright.has_plunged:
            return _plunged(balance.upright)
        heelings, guess = balance.heelings(self._limits.range_deg), self._guess(mass, bool(flooded))
        if heelings[0].rest is None:
            return self._capsized(heelings[0], balance.gm_m, guess)
        sides = []
        for heeling in heelings:
            if heeling.rest is None:
                continue
            if heeling.rest.has_plunged:
                return _plunged(heeling.rest)
            afloat = self._integrate(sea, tanks, heeling.rest)
            deck = DeckAtRest(afloat.freeboard_m >= 0, self._end_freeboard_m(heeling.rest))
            sides.append((screen_stability(heeling, balance.gm_m, deck, self._limits, guess), afloat))
        sides.sort(key=lambda side: (side[0].passes, -round(abs(side[1].heel_deg), 6)))
        (stability, afloat), *others = sides
        return Flotation("afloat", afloat, None, stability, others[0][1] if others else None)

    def _end_freeboard_m(self, attitude: Attitude) -> float:
        hull = self._strips.hull
        level = max(attitude.state[0] + attitude.slope * x for x in hull.ends_m)
        return float(hull.waterlines_m[-1] - level / math.cos(attitude.heel_rad))

    def _guess(self, mass_t: float, is_flooded: bool) -> GuessedHeight | None:
        if not self._masses.guessed_t:
            return None
        error = GUESS_ERROR_OVER_DEPTH * self._ship.depth_m * min(abs(self._masses.guessed_t) / mass_t, 1.0)
        return GuessedHeight(self._masses.guessed_z_m, error, not (is_flooded or self._loading.weights))

    def _capsized(self, heeling: Heeling, gm_m: float, guess: GuessedHeight | None) -> Flotation:
        loss = danger("capsizes", side=heeling.side, heel_deg=CAPSIZED_DEG)
        deck = DeckAtRest(False, 0.0)  # She has no rest, so her levers alone judge the guess.
        warnings = merge_warnings(
            [loss], check_guess(heeling, False, deck, self._limits, guess) if guess else ()
        )
        stability = Stability(heeling.heels_deg, heeling.gz_m, heeling.side, gm_m, warnings=warnings)
        return Flotation("capsizes", loss=loss, stability=stability)

    def _integrate(self, sea: Fluid, tanks: Sequence[Fluid], attitude: Attitude) -> Afloat:
        ship, strips, hull = self._ship, self._strips, self._strips.hull
        heel, slope, lengths = attitude.heel_rad, attitude.slope, strips.lengths_m
        cos, sin = math.cos(heel), math.sin(heel)
        # Each is [(tonnes, their moment across, their moment in height), strip], in level axes.
        lift, *liquids = (
            fluid.density_t_m3 * fluid.body.immerse(level, slope, heel, len(lengths))
            for fluid, level in zip((sea, *tanks), attitude.state, strict=False)
        )
        to_level = _to_level(heel)
        weight = sum(liquids, to_level @ self._solid)
        # When she trims, part of each vertical force acts along her keel and bends her by its height.
        force, across, height = _running_sum(weight - lift) * _MN_PER_TONNE / math.hypot(1, slope)
        moment = _running_sum((force[1:] + force[:-1]) / 2 * lengths)
        moment -= slope * (height - force * self._axis_z_m * cos)
        torque = force * self._axis_z_m * sin - across
        mass, y_moment, z_moment = map(float, to_level.T @ weight.sum(axis=1))
        keel = attitude.state[0] + slope * hull.stations_m
        aft, fore = ((attitude.state[0] + slope * x) / cos for x in (0, ship.length_m))
        deck_edge = hull.waterlines_m[-1] * cos - hull.half_breadths_m[:, -1] * abs(sin)
        noise = 1e-9 * mass * _MN_PER_TONNE
        return Afloat(
            displacement_t=mass,
            centre_of_gravity_m=(
                float(weight[0] @ strips.x_m) / mass,
                round(y_moment / mass, 9) + 0.0,
                z_moment / mass,
            ),
            draught_aft_m=round(float(aft), 7),
            draught_fore_m=round(float(fore), 7),
            heel_deg=math.degrees(heel),
            slope=slope,
            freeboard_m=float(np.min(deck_edge - keel)),
            x_m=strips.ends_m,
            weight_MN_per_m=weight[0] / lengths * _MN_PER_TONNE,
            buoyancy_MN_per_m=lift[0] / lengths * _MN_PER_TONNE,
            shear_MN=_without_noise(force, noise),
            moment_MNm=_without_noise(moment, noise * ship.length_m),
            torque_MNm=_without_noise(torque, noise * ship.breadth_m),
            excess=weight - lift,
        )


def _to_level(heel_rad: float) -> Floats:
    """Turns a mass and its two moments from her own axes into level ones."""
    cos, sin = math.cos(heel_rad), math.sin(heel_rad)
    return np.array([[1, 0, 0], [0, cos, sin], [0, -sin, cos]])


def _sunk(loss: ResultWarning) -> Flotation:
    return Flotation("sinks", loss=loss, stability=Stability(warnings=(loss,)))


def _plunged(attitude: Attitude) -> Flotation:
    return _sunk(danger("plunges", end="bow" if attitude.slope > 0 else "stern", trim_deg=PLUNGED_DEG))


def _running_sum(parts: Floats) -> Floats:
    sums = np.zeros((*parts.shape[:-1], parts.shape[-1] + 1))
    np.cumsum(parts, axis=-1, out=sums[..., 1:])
    return sums


def _without_noise(values: Floats, noise: float) -> Floats:
    """Rounding error would otherwise be plotted and printed as if it were a load."""
    return np.where(np.abs(values) < noise, 0.0, values)

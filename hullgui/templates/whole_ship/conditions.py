"""Her two loading conditions: at the design draught, and without cargo."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hullgui.model.loading import LoadingCondition, WeightBlock
from hullgui.model.loads import Loads
from hullgui.runtime.arrays import Floats
from hullgui.templates.whole_ship.arrangement import Room, Use
from hullgui.templates.whole_ship.lightship import block, lengths_between_bulkheads, weigh_lightship
from hullgui.templates.whole_ship.lines import Lines
from hullgui.templates.whole_ship.stowage import Stowage

Fillings = dict[str, float]
"""In per cent, by the name of the tank."""

_CONSUMABLES: tuple[Use, ...] = ("fuel", "fresh water")
_DEPARTURE_PERCENT, _BALLAST_PERCENT, _LIGHT_PERCENT = 95.0, 50.0, 10.0
_FULLEST_CARGO_PERCENT, _USUAL_CARGO_SHARE = 98.0, 0.97
_OIL_DENSITIES = (0.72, 1.0)
_TRIM_BY_THE_STERN = 0.006
"""Of the length, in ballast: it keeps the propeller under water."""
_WARSHIP_STORES = 0.04
"""Of the design displacement."""
_HEAVY_BOXES_LOW = 0.88
"""The height of the containers' centre in a hold, over that of the hold's."""
_ON_AFTER_DECK, _MOST_ON_DECK = 0.05, 0.6
"""Shares of the containers' mass."""
_DECK_STACK_HEIGHT = 1.35
"""Of its centre, over her depth."""


def load_ship(lines: Lines, rooms: Sequence[Room]) -> Loads:
    """Her compartments, her lightship and her two conditions."""
    loader = _Loader(lines, rooms)
    conditions = loader.load_warship() if lines.ship_type.is_naval else loader.load_merchant_ship()
    return Loads.checked(
        weights=loader.lightship,
        compartments=[room.compartment for room in loader.rooms],
        conditions=conditions,
    )


class _Loader:
    """Loads one ship. Doing so settles her cargo's density, or a warship's outfit."""

    def __init__(self, lines: Lines, rooms: Sequence[Room]) -> None:
        self._lines, self._ship, self._type, self.rooms = lines, lines.ship, lines.ship_type, list(rooms)
        self._stowage = stowage = Stowage(lines)
        self._volumes = {room.compartment.name: stowage.volumes_m3(room) for room in rooms}
        self.lightship = weigh_lightship(lines, rooms, stowage.displacement_t)

    def load_merchant_ship(self) -> list[LoadingCondition]:
        fillings, cargo = self._consumables(_DEPARTURE_PERCENT), []
        if self._type.cargo == "oil":
            self._choose_oil(self._deadweight_left_t(fillings))
            fillings |= self._fill("cargo", fillings, _FULLEST_CARGO_PERCENT, self._ship.draught_m, 0.0)
        else:
            cargo = self._stow_holds(fillings)
        return [_condition("Laden", fillings, cargo), self._ballast("Ballast", _BALLAST_PERCENT)]

    def load_warship(self) -> list[LoadingCondition]:
        ship, fillings = self._ship, self._consumables(_DEPARTURE_PERCENT)
        length, mass = ship.length_m, _WARSHIP_STORES * self._stowage.displacement_t
        stores = [block("Stores and ammunition", (0.1 * length, 0.84 * length), mass, 0.45 * ship.depth_m)]
        spans = lengths_between_bulkheads(self.rooms)
        sizes = [fore - aft for aft, fore in spans]
        masses = self._share_dry_load(spans, sizes, fillings, stores)
        height = np.clip(self._height_for_gm(sum(masses), fillings, stores) / ship.depth_m, 0.3, 0.9)
        self.lightship += [
            block(f"Outfit {number}", span, each, float(height) * ship.depth_m)
            for number, (span, each) in enumerate(zip(spans, masses, strict=True), start=1)
            if each > 0
        ]
        return [_condition("Deep", fillings, stores), self._ballast("Light", _LIGHT_PERCENT)]

    def _ballast(self, name: str, consumables_percent: float) -> LoadingCondition:
        fillings, ship = self._consumables(consumables_percent), self._ship
        trim = 0.0 if self._type.is_naval else -_TRIM_BY_THE_STERN * ship.length_m
        draught = self._type.ballast_draught * ship.draught_m
        return _condition(name, fillings | self._fill("ballast", fillings, 100.0, draught, trim), [])

    def _choose_oil(self, cargo_t: float) -> None:
        """Take the oil that brings her to her marks with the tanks all but full."""
        room_m3 = sum(self._volumes[room.compartment.name].sum() for room in self._used_for("cargo"))
        filled_m3 = room_m3 * _FULLEST_CARGO_PERCENT / 100 * _USUAL_CARGO_SHARE
        density = round(float(np.clip(cargo_t / filled_m3, *_OIL_DENSITIES)), 2)
        self.rooms = [
            replace(room, compartment=room.compartment.replace(density_t_m3=density))
            if room.use == "cargo"
            else room
            for room in self.rooms
        ]

    def _fill(self, use: Use, others: Fillings, most: float, draught_m: float, trim_m: float) -> Fillings:
        """Fill the tanks of one use, to `most` per cent at most. Those abreast of each other fill alike."""
        abreast = defaultdict(list)
        for room in self._used_for(use):
            abreast[room.compartment.x_m].append(room.compartment.name)
        curves = [self._liquids_t(dict.fromkeys(names, most)) for names in abreast.values()]
        shares = self._stowage.share_out(self._fixed_t(others), curves, _USUAL_CARGO_SHARE, draught_m, trim_m)
        groups = zip(abreast.values(), shares, strict=True)
        return {name: float(round(most * share)) for names, share in groups for name in names}

    def _stow_holds(self, fillings: Fillings) -> list[WeightBlock]:
        holds = self._used_for("hold")
        sizes = [float(self._volumes[room.compartment.name].sum()) for room in holds]
        assert holds[0].midship is not None
        in_hold, on_deck = holds[0].midship.centroid.y, _DECK_STACK_HEIGHT * self._ship.depth_m
        has_containers, deck_share = self._type.cargo == "containers", 0.0
        blocks = []
        if has_containers:
            in_hold *= _HEAVY_BOXES_LOW
            aft_of_house = (0.0, 0.6 * holds[0].compartment.x_m[0])
            mass = _ON_AFTER_DECK * self._deadweight_left_t(fillings)
            blocks.append(block("Containers on the after deck", aft_of_house, mass, on_deck))
        masses = self._share_dry_load([room.compartment.x_m for room in holds], sizes, fillings, blocks)
        if has_containers:
            height = self._height_for_gm(sum(masses), fillings, blocks)
            deck_share = float(np.clip((height - in_hold) / (on_deck - in_hold), 0, _MOST_ON_DECK))
        cargo = "Containers" if has_containers else "Cargo"
        for room, mass in zip(holds, masses, strict=True):
            name, x_m = room.compartment.name.lower(), room.compartment.x_m
            blocks.append(block(f"{cargo} in {name}", x_m, (1 - deck_share) * mass, in_hold))
            blocks.append(block(f"{cargo} on {name}", x_m, deck_share * mass, on_deck))
        return [each for each in blocks if each.mass_t > 0]

    def _share_dry_load(
        self,
        spans: Sequence[tuple[float, float]],
        sizes: Sequence[float],
        fillings: Fillings,
        carried: Sequence[WeightBlock],
    ) -> list[float]:
        """The tonnes on each length that bring her to her marks: by its size, as far as her trim allows."""
        stowage = self._stowage
        left = max(self._deadweight_left_t(fillings) - sum(each.mass_t for each in carried), 1.0)
        most = [2 * left * size / sum(sizes) for size in sizes]
        curves = [stowage.spread([block("", span, mass, 0)]) for span, mass in zip(spans, most, strict=True)]
        fixed = self._fixed_t(fillings) + stowage.spread(carried)
        shares = stowage.share_out(fixed, curves, 0.5, self._ship.draught_m, 0.0)
        return [float(mass * share) for mass, share in zip(most, shares, strict=True)]

    def _height_for_gm(self, mass_t: float, fillings: Fillings, carried: Sequence[WeightBlock]) -> float:
        """The height at which the rest of her load gives her type's GM, before free surfaces."""
        assert self._type.gm_over_breadth is not None
        known = [(each.mass_t, each.z_m or 0.0) for each in (*self.lightship, *carried)]
        for room in self.rooms:
            if (name := room.compartment.name) in fillings:
                z_m = room.midship.centroid.y if room.midship else sum(room.compartment.z_m or ()) / 2
                known.append((float(self._liquids_t({name: fillings[name]}).sum()), z_m))
        metacentre = self._stowage.hull.metacentre_m(self._ship.draught_m)
        centre = metacentre - self._type.gm_over_breadth * self._ship.breadth_m
        return centre + sum(mass * (centre - z_m) for mass, z_m in known) / max(mass_t, 1.0)

    def _used_for(self, use: Use) -> list[Room]:
        return [room for room in self.rooms if room.use == use]

    def _consumables(self, percent: float) -> Fillings:
        return {room.compartment.name: percent for room in self.rooms if room.use in _CONSUMABLES}

    def _liquids_t(self, fillings: Fillings) -> Floats:
        densities = {room.compartment.name: room.compartment.density_t_m3 or 0.0 for room in self.rooms}
        curves = [self._volumes[name] * densities[name] * share / 100 for name, share in fillings.items()]
        return np.asarray(np.sum(curves, axis=0))

    def _fixed_t(self, fillings: Fillings) -> Floats:
        return self._stowage.spread(self.lightship) + self._liquids_t(fillings)

    def _deadweight_left_t(self, fillings: Fillings) -> float:
        return self._stowage.displacement_t - float(self._fixed_t(fillings).sum())


def _condition(name: str, fillings: Fillings, weights: Sequence[WeightBlock]) -> LoadingCondition:
    filled = tuple((tank, percent) for tank, percent in fillings.items() if percent)
    return LoadingCondition(name=name, weights=tuple(weights), fillings_percent=filled)

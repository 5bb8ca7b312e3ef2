"""The RAOs at every station. The ship's calculations read them through `RaosAlong` alone."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from typing import Protocol

import numpy as np

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import Particulars
from hullgui.loads.raos.computed import on_frequencies
from hullgui.loads.raos.estimates import (
    STRIP_HEADINGS_DEG,
    EstimateBasis,
    closed_form_moment,
    estimate_frequencies,
    strip_loads_along,
)
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.model.loads import RuleFactors
from hullgui.model.seaway import COMPONENTS, RaoTable
from hullgui.rules.csr.loads import wave_torque
from hullgui.rules.ur_s11 import wave_moment_factor, wave_shears
from hullgui.runtime.arrays import Floats, interpolate_rows
from hullgui.runtime.caches import Recent
from hullgui.runtime.warnings import Warnings, caution, info

INTERVALS = 40
"""Between the perpendiculars. Every corner of the rules' distributions then falls on a station."""
_LEAST_SHARE = 0.25
"""Of a load's largest value along the ship. A table for a place with less says little about the rest."""


class RaosAlong(Hashable, Protocol):
    """A source of RAOs along the whole ship, in MN·m (shear in MN) per metre of wave amplitude."""

    @property
    def x_m(self) -> Floats:
        """The stations, rising from stern to bow. The main section is one of them."""

    @property
    def frequencies(self) -> Floats:
        """Of the waves, in rad/s."""

    @property
    def main(self) -> RaoSet:
        """The RAOs at the main section. The headings, speeds and seas that they cover hold everywhere."""

    @property
    def warnings(self) -> Warnings:
        """What qualifies the RAOs away from the main section."""

    def at(self, headings_deg: Floats, speed_kn: float) -> Floats:
        """The amplitudes [station, component, heading, frequency]."""

    def at_place(self, x_m: float) -> RaoSet:
        """The RAOs at any one place, with their phases."""


def wave_stations(hull: HullForm, length_m: float, *places_m: float) -> Floats:
    """Equal steps between the perpendiculars, her ends, and these places."""
    return np.unique(np.append(np.linspace(0, length_m, INTERVALS + 1), (*hull.ends_m, *places_m)).round(9))


class SpreadRaos:
    """Computed or estimated RAOs at each station, and imported ones spread as the rule loads are."""

    def __init__(self, main: RaoSet, basis: EstimateBasis) -> None:
        self.main, self.frequencies, self._basis = main, main.frequencies, basis
        length = basis.ship.length_m
        own = round(basis.position * length, 9)
        self.x_m: Floats = wave_stations(basis.hull, length, own)
        self._main_index = int(np.searchsorted(self.x_m, own))
        self._rule = np.array([_rule_shape(basis.ship, x / length) for x in self.x_m])
        self.warnings = self._warnings()
        self._strips = np.empty(0)
        self._recent: Recent[Floats] = Recent(3)  # The polar chart asks for the same at each speed.
        if set(main.estimated) - {"vertical"}:
            strips = strip_loads_along(basis.hull, basis.ship, self.x_m, basis.torsion_axis_z_m)
            self._strips = np.abs(strips) * basis.water_density_t_m3

    def at(self, headings_deg: Floats, speed_kn: float) -> Floats:
        """The amplitudes [station, component, heading, frequency]."""
        at_main = np.abs(self.main.at(headings_deg, speed_kn))
        values = np.empty((len(self.x_m), *at_main.shape))
        if computed := self.main.computed:
            sizes = np.abs(computed.loads(headings_deg, speed_kn))
            values = on_frequencies(self.frequencies, computed.frequencies, sizes)
        for index, name in enumerate(COMPONENTS):
            if name in self.main.imported:
                values[:, index] = np.multiply.outer(self._shares(self._rule)[:, index], at_main[index])
            elif computed:
                continue
            elif name == "vertical":
                amidships = closed_form_moment(self._basis, self.frequencies, headings_deg, speed_kn)
                values[:, index] = np.multiply.outer(self._rule[:, index], amidships)
            else:
                estimate = partial(self._estimate, index, headings_deg)
                values[:, index] = self._recent.get((index, headings_deg.tobytes()), estimate)
        values[self._main_index] = at_main
        return values

    def at_place(self, x_m: float) -> RaoSet:
        """The RAOs at any one place, with their phases."""
        if abs(x_m - self.x_m[self._main_index]) < 1e-6:
            return self.main
        position = x_m / self._basis.ship.length_m
        shares = dict(zip(COMPONENTS, self._shares(_rule_shape(self._basis.ship, position)), strict=True))
        tables = tuple(_scaled(table, shares[table.component]) for table in self.main.tables)
        basis = replace(self._basis, position=position) if self.main.estimated else None
        return RaoSet(tables, basis, (*self.main.warnings, *self.warnings), self.main.computed, x_m)

    def _estimate(self, component: int, headings_deg: Floats) -> Floats:
        """[station, heading, frequency]. She is the same on both sides, and so are the amplitudes."""
        one_side = on_one_side(headings_deg)
        known = estimate_frequencies(self._basis.ship.length_m)
        by_heading = interpolate_rows(one_side, STRIP_HEADINGS_DEG, self._strips[:, component].swapaxes(0, 1))
        values = interpolate_rows(self.frequencies, known, np.ascontiguousarray(by_heading.T))
        values[(self.frequencies < known[0]) | (self.frequencies > known[-1])] = 0
        return np.ascontiguousarray(np.moveaxis(values, 0, -1))

    def _shares(self, rule: Floats) -> Floats:
        """[..., component]: the rule's loads over those at the main section."""
        here = self._rule[self._main_index]
        return np.asarray(rule / np.maximum(here, 0.1 * _LEAST_SHARE * self._rule.max(axis=0)))

    def _warnings(self) -> Warnings:
        imported = self.main.imported
        if not imported:
            return ()
        shares = dict(zip(COMPONENTS, self._rule[self._main_index] / self._rule.max(axis=0), strict=True))
        if min(shares[name] for name in imported) < _LEAST_SHARE:
            return (caution("raos-from-an-end", x_m=float(self.x_m[self._main_index])),)
        return (info("raos-spread", components=imported),)


def on_one_side(headings_deg: Floats) -> Floats:
    """The headings, with those of seas from port mirrored to starboard."""
    return 180 - np.abs(180 - headings_deg % 360)


def _rule_shape(ship: Particulars, position: float) -> Floats:
    """[component]: how the rules spread each wave load along her. The moments' factor is 1 amidships."""
    position, factors = min(max(position, 0.0), 1.0), RuleFactors()
    length, breadth, block = ship.length_m, ship.breadth_m, ship.block_coefficient
    constants = factors.torque_quarter_length, factors.torque_amidships
    moment = wave_moment_factor(position)
    torque = wave_torque(length, breadth, ship.depth_m, ship.draught_m, block, position, constants)
    shear = np.max(wave_shears(length, breadth, block, np.array([position])))
    return np.abs([moment, moment, torque, shear])


def _scaled(table: RaoTable, share: float) -> RaoTable:
    rows = (np.array(table.amplitudes_MNm_per_m) * share).tolist()
    return table.model_copy(update={"amplitudes_MNm_per_m": tuple(map(tuple, rows))})

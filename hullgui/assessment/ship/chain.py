"""From a casualty to the loads and capacities at every station. The verdict and the studies read this."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.stations import Stations, place_stations
from hullgui.assessment.ship.strength_along import StrengthAlong, strength_along
from hullgui.assessment.ship.wave_loads import waves_along
from hullgui.loads.combinations import combine
from hullgui.loads.waves.voyage_along import VoyageAlong
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, merge_warnings

_NO_LOAD = 1e-9
"""A usage below this is rounding error."""
_SAME_FACTOR = 1e-6


class LargestLoads(NamedTuple):
    """The largest of each load at each station, still water and waves together. None is negative."""

    hogging_MNm: Floats
    sagging_MNm: Floats
    horizontal_MNm: Floats
    torque_MNm: Floats
    shear_MN: Floats


@dataclass(frozen=True, eq=False)
class LoadsAlong:
    """The loads at every station, in MN·m, with shear in MN."""

    stations: Stations
    still_water: Floats
    """[station, case, component]. There is no case if she is lost."""
    waves: VoyageAlong
    warnings: Warnings
    loss: ResultWarning | None
    """Why she does not float, if she does not."""
    waves_flooded: frozenset[int] = frozenset()
    """The flooding that the wave loads are for."""
    share: float = 1.0
    """What counts of the loads. It is below 1 only in a state that fades out as a hole goes under water."""

    @cached_property
    def combinations(self) -> Floats:
        """[station, leg, leading load, still-water case and signs, component]."""
        loads = combine(self.still_water[:, None, None], self.waves.loads, self.waves.vertical_factors)
        return self.share * loads.reshape(*loads.shape[:3], 4 * self.still_water.shape[1], 4)

    @cached_property
    def largest(self) -> LargestLoads:
        loads = self.combinations.reshape(len(self.stations), -1, 4)
        vertical = loads[..., 0]
        _, horizontal, torque, shear = np.abs(loads).max(axis=1, initial=0).T
        hogging, sagging = vertical.max(axis=1, initial=0), (-vertical).max(axis=1, initial=0)
        return LargestLoads(hogging, sagging, horizontal, torque, shear)


@dataclass(frozen=True, eq=False)
class StationChecks:
    """The loads against the capacities at every station of a ship that floats."""

    loads: LoadsAlong
    strength: StrengthAlong

    @property
    def stations(self) -> Stations:
        return self.loads.stations

    @cached_property
    def usage(self) -> Floats:
        """Of each of the loads' combinations. Failure is above 1."""
        return self.strength.usage(self.loads.combinations)

    @cached_property
    def safety_factors(self) -> Floats:
        """At each station: 0 where no girder is left, infinite without load, NaN with unknown strength."""
        return safety_factor_of(self.usage.reshape(len(self.stations), -1).max(axis=1))

    @cached_property
    def governing(self) -> int:
        """The station with the lowest factor, or one without any. Of equals, a drawn one goes first."""
        factors = np.nan_to_num(self.safety_factors, nan=-1.0, posinf=np.inf)
        is_lowest = factors <= factors.min() + _SAME_FACTOR * abs(factors.min())
        drawn = np.flatnonzero(is_lowest & ~self.stations.is_assumed)
        equals: Sequence[int] = (drawn if len(drawn) else np.flatnonzero(is_lowest)).tolist()
        return equals[len(equals) // 2]

    @cached_property
    def worst_loads(self) -> Floats:
        """[station, component]: the combination that gives each station its factor."""
        count = len(self.stations)
        worst = self.usage.reshape(count, -1).argmax(axis=1)
        return np.asarray(self.loads.combinations.reshape(count, -1, 4)[np.arange(count), worst])

    def shares(self, station: int) -> dict[str, float]:
        """The usage by bending, shear and torsion alone, in a station's worst combination."""
        if (strength := self.strength.resistance_at(station)) is None:
            return {}
        vertical, horizontal, torque, shear = self.worst_loads[station]
        return {
            "bending": float(strength.bending_usage(vertical, horizontal)),
            "shear": float(abs(shear) / (strength.shear_MN or np.inf)),
            "torsion": float(abs(torque) / (strength.torque_MNm or np.inf)),
        }

    def mode(self, station: int) -> str | None:
        """Which of `shares` is the largest; None without a load or a girder."""
        shares = {name: share for name, share in self.shares(station).items() if share > _NO_LOAD}
        return max(shares, key=shares.__getitem__, default=None)


def safety_factor_of(usage: Floats) -> Floats:
    """One over the usage, and infinite where there is no load."""
    return np.where(usage <= _NO_LOAD, np.inf, 1 / np.maximum(usage, _NO_LOAD))


def loads_along(project: Project, casualty: Casualty, last_waves: bool = False) -> LoadsAlong:
    """The stations of a casualty and the loads on them. This needs no section.

    With `last_waves`, wave loads that are not yet known give way to the last ones, and a caution says so.
    """
    ship, stations = analyse_ship(project), place_stations(project, casualty)
    still = ship.still_water_along(casualty.flooded, stations.x_m)
    wet = ship.flooding_with_waves_at_hand(casualty.flooded) if last_waves else casualty.flooded
    waves, voyage = waves_along(ship, wet).at(stations.x_m), ship.voyage(flooded=wet)
    stale = caution("waves-updating") if wet != casualty.flooded and not still.loss else None
    warnings = merge_warnings(still.warnings, [stale], voyage.warnings, waves.warnings)
    return LoadsAlong(stations, still.cases, waves, warnings, still.loss, wet)


def check_stations(
    project: Project, casualty: Casualty, method: Method, last_waves: bool = False
) -> StationChecks:
    """The loads and capacities of one casualty. Look at `loads.loss` first: a lost ship has no factors."""
    loads = loads_along(project, casualty, last_waves)
    return StationChecks(loads, strength_along(project, loads.stations, casualty.damage, method))

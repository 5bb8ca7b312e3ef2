"""The ways in which a ship can break: each is one load case at one station."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.voyage.places import Places
from hullgui.assessment.reliability.voyage.steel import HOGGING, PORT, SAGGING, SHEAR, TORQUE
from hullgui.assessment.reliability.voyage.variables import components_of, load_cases, typed_names
from hullgui.assessment.reliability.voyage.waves import WavesAlong
from hullgui.model.studies import VoyageStudy
from hullgui.runtime.arrays import Bools, Floats, Ints

_WAVE_WEIGHTS = np.array([0.8, 1.4, 2.4])
"""Of the wave loads beside the still water's. They span the likeliest failures, from calm to storm."""
_LEAST_USAGE = 0.6
"""Of the highest in the ship. A way with less adds nothing to her probability."""


class Sea(NamedTuple):
    """The voyage made longer or rougher, by factors on every leg's hours and wave height."""

    duration: float = 1.0
    height: float = 1.0


class Ways(NamedTuple):
    """Ways to break, a row each. Vertical moments are positive in the case's sense of bending."""

    x_m: Floats
    case: Ints
    """An index of the study's load cases."""
    still_water: Floats
    """[way, load], for the loads that the study counts, as are the other tables."""
    waves: Floats
    growth: Floats
    scatter: Floats
    """These three are as in `WaveStatistics`."""
    leads: Bools
    is_negative: Bools
    """Whether the leader is at its largest below 0, as in sagging."""
    capacities: Floats
    spreads: Floats
    exponents: Floats

    def rows(self, rows: Ints | Bools) -> Ways:
        return Ways._make(column[rows] for column in self)


def join_ways(parts: Sequence[Ways]) -> Ways:
    """Put several lists of ways end to end."""
    return Ways._make(np.concatenate(columns) for columns in zip(*parts, strict=True))


class WayFinder:
    """Picks the ways that matter from all of a ship's stations and a study's load cases."""

    def __init__(
        self,
        study: VoyageStudy,
        waves: WavesAlong,
        plating_exponent: float,
        vertical_factors: tuple[float, float] = (1.0, 1.0),
    ) -> None:
        """`vertical_factors` multiply the waves' vertical moment in hogging and in sagging."""
        self.cases, self._waves, self._plating_exponent = load_cases(study), waves, plating_exponent
        self._components = components = components_of(study)
        self._has_typed = bool(typed_names(study))
        self._leader = np.array([components.index(case.leader) for case in self.cases])
        self._is_sagging = np.array([case.bending == "sagging" for case in self.cases])
        self._turn = np.ones((len(self.cases), len(components)))
        self._turn[self._is_sagging, 0] = -1
        self._wave_turn = self._turn.copy()
        self._wave_turn[:, 0] *= np.where(self._is_sagging, vertical_factors[1], vertical_factors[0])
        self._signs = np.array([case.sign if case.leader else case.sense for case in self.cases])

    def find(self, places: Places, sea: Sea, is_whole: bool = False) -> Ways:
        """The ways that can govern. If `is_whole`, also the worst of each load case and of each station."""
        statistics, turn, count = self._waves.at(places.x_m), self._turn, len(self._components)
        # These run over stations, still-water cases, load cases and loads.
        still = places.still_water[:, :, None, self._components] * turn
        growth = statistics.growth[:, self._leader]
        longer = np.maximum(1 + growth * np.log(sea.duration), 1e-6)
        waves = statistics.loads[:, self._leader] * (sea.height * self._signs[:, None] * self._wave_turn)
        waves *= np.sqrt(longer)[..., None]
        scatter = sea.height * statistics.scatter[:, self._leader] * self._wave_turn[..., None]
        side = np.zeros(still.shape[:3], dtype=np.int64)
        columns = np.empty(still.shape, dtype=np.int64)
        columns[..., 0], columns[..., -1] = np.where(self._is_sagging, SAGGING, HOGGING), SHEAR
        if count > 2:
            side += still[..., 1] + waves[:, None, :, 1] < 0
            columns[..., 1], columns[..., 2] = PORT + side, TORQUE
        station = np.arange(len(still))[:, None, None]
        capacities = places.capacities[station[..., None], columns]
        exponents = places.exponents[station, self._is_sagging.astype(np.int64), side]
        if self._has_typed:  # The computed values would rank them wrongly, and there is only one station.
            is_kept = np.ones(side.shape, dtype=bool)
        else:
            loads = still + _WAVE_WEIGHTS[:, None, None, None, None] * waves[:, None]
            margin = np.multiply.outer(_WAVE_WEIGHTS / 2, np.linalg.norm(scatter, axis=-1))[:, :, None]
            np.abs(loads[..., 1:], out=loads[..., 1:])
            is_kept = self._worst(np.maximum(loads + margin, 0) / capacities, exponents, is_whole)
        station, _, case = kept = np.nonzero(is_kept)
        return Ways(
            places.x_m[station],
            case,
            still[kept],
            waves[station, case],
            (growth / longer)[station, case],
            scatter[station, case],
            np.eye(count, dtype=bool)[self._leader[case]],
            self._signs[case] < 0,
            capacities[kept],
            places.spreads[station[:, None], columns[kept]],
            exponents[kept],
        )

    def _worst(self, ratios: Floats, exponents: Floats, is_whole: bool) -> Bools:
        """`ratios` are loads over capacities, for each weight of the waves."""
        usage = ratios.max(axis=-1)
        if ratios.shape[-1] > 2:
            power = self._plating_exponent
            usage = np.maximum(usage, (ratios[..., 2:] ** power).sum(axis=-1) ** (1 / power))
        highest = np.maximum(usage.max(axis=(1, 2, 3), keepdims=True), 1e-30)
        usage /= highest
        # The limit state at about the load under which she first breaks ranks the stations as it matters.
        rank = np.maximum(
            ((ratios / highest[..., None]) ** exponents).sum(axis=-1), usage ** exponents[..., -1]
        )
        weights, stations, stills, cases = rank.shape
        worst = rank.reshape(weights, -1, cases).argmax(axis=1)
        weight, case = np.indices(worst.shape)
        matters = usage.reshape(weights, -1, cases)[weight, worst, case] >= (0 if is_whole else _LEAST_USAGE)
        matters[0, rank[0].max(axis=(0, 1)).argmax()] = True
        is_kept = np.zeros((stations, stills, cases), dtype=bool)
        is_kept.reshape(-1, cases)[worst[matters], case[matters]] = True
        if is_whole:
            for each in rank.reshape(weights, stations, -1):
                is_kept.reshape(stations, -1)[np.arange(stations), each.argmax(axis=1)] = True
        return is_kept

"""The statistics of the voyage's wave loads along the ship, as she floats with one flooding."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import ShipAnalysis
from hullgui.assessment.ship.wave_loads import voyage_at, waves_along
from hullgui.loads.particulars import lacking_particulars
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.seaway import COMPONENTS
from hullgui.runtime.arrays import Floats, interpolate_rows
from hullgui.runtime.progress import Progress

CROSSINGS = 0.1
"""How often the voyage is expected to cross the level at which `WaveStatistics.loads` are given."""
_RARE_CROSSINGS = 1e-4
_PLACES = np.arange(1, 20, 2) / 20
"""Shares of the length."""


class WaveStatistics(NamedTuple):
    """The wave loads when each one in turn is at its largest. Arrays begin [station, leading load]."""

    loads: Floats
    """[..., load]: the leader at the level that is crossed CROSSINGS times, and the others' means then."""
    growth: Floats
    """Of the level's square, as a share of it, for each factor of e by which crossings are rarer."""
    scatter: Floats
    """[..., load, load]: takes standard normal values to the others' departures from their means."""


class WavesAlong(NamedTuple):
    """The statistics at rising places, between which they are linear."""

    x_m: Floats
    statistics: WaveStatistics

    def at(self, x_m: Floats) -> WaveStatistics:
        if len(self.x_m) == 1:
            return WaveStatistics._make(np.repeat(part, len(x_m), axis=0) for part in self.statistics)
        return WaveStatistics._make(interpolate_rows(x_m, self.x_m, part) for part in self.statistics)


def voyage_of(ship: ShipAnalysis, x_m: float, flooded: frozenset[int]) -> Voyage:
    """The voyage at a place. A ship without particulars has only that at her main section."""
    return ship.voyage() if lacking_particulars(ship.ship) else voyage_at(ship, x_m, flooded)


def wave_statistics(
    ship: ShipAnalysis,
    components: Sequence[int],
    only_m: float | None,
    flooded: frozenset[int],
    progress: Progress,
) -> WavesAlong:
    """The statistics of these loads along the whole ship, or at one place only.

    Each load has the size that the verdict gives it at every station. How the loads go together changes
    slowly along her, so that is worked out at a few places.
    """
    if only_m is not None:
        return _worked_out(ship, components, np.array([only_m]), flooded, progress)
    chain = waves_along(ship, flooded)
    largest = chain.loads.max(axis=1)
    sizes = np.column_stack([largest[:, min(index, largest.shape[1] - 1), index] for index in components])
    places = np.unique(np.append(_PLACES * ship.particulars.length_m, ship.x_m()).round(9))
    places = places[interpolate_rows(places, chain.x_m, sizes)[:, 0] > 0] if sizes[:, 0].any() else places
    known = _worked_out(ship, components, places, flooded, progress).statistics
    there = interpolate_rows(places, chain.x_m, sizes)
    relative = _scaled(known, np.divide(1, there, out=np.zeros_like(there), where=there > 0))
    return WavesAlong(chain.x_m, _scaled(WavesAlong(places, relative).at(chain.x_m), sizes))


def _scaled(statistics: WaveStatistics, factors: Floats) -> WaveStatistics:
    """With each load multiplied by its factor [station, load]."""
    loads, growth, scatter = statistics
    return WaveStatistics(loads * factors[:, None], growth, scatter * factors[:, None, :, None])


def _worked_out(
    ship: ShipAnalysis, components: Sequence[int], x_m: Floats, flooded: frozenset[int], progress: Progress
) -> WavesAlong:
    rows = []
    for index, place in enumerate(x_m.tolist()):
        progress.report(index / len(x_m))
        voyage = voyage_of(ship, place, flooded)
        rows.append([_led_by(voyage, components, leader) for leader in range(len(components))])
    parts = ([[led[part] for led in row] for row in rows] for part in range(len(WaveStatistics._fields)))
    return WavesAlong(x_m, WaveStatistics._make(map(np.array, parts)))


def _led_by(voyage: Voyage, components: Sequence[int], leader: int) -> tuple[Floats, float, Floats]:
    """Given the leader, the others are jointly normal. Each leg counts as often as it holds the extreme."""
    extreme, count = voyage.distribution(COMPONENTS[components[leader]]), len(components)
    level, rare = extreme.level_exceeded([CROSSINGS, _RARE_CROSSINGS]).tolist()
    live = np.flatnonzero(extreme.variances > 0)
    if not level:
        return np.zeros(count), 0.0, np.zeros((count, count))
    shares = extreme.cycles[live] * np.exp(-(level**2) / (2 * extreme.variances[live]))
    shares /= shares.sum()
    covariances = np.array([voyage.legs[leg].covariance[np.ix_(components, components)] for leg in live])
    slopes = covariances[:, leader] / covariances[:, leader, leader, None]
    loads = level * shares @ slopes
    apart = level * slopes - loads
    left = (
        covariances - slopes[:, :, None] * covariances[:, None, leader] + apart[:, :, None] * apart[:, None]
    )
    sizes, axes = np.linalg.eigh(np.tensordot(shares, left, 1))
    growth = ((rare / level) ** 2 - 1) / math.log(CROSSINGS / _RARE_CROSSINGS)
    return loads, growth, axes * np.sqrt(np.maximum(sizes, 0)) @ axes.T

"""The chain's stations as a study needs them: still-water loads, and strengths that scatter."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.voyage.steel import DIRECTIONS_DEG, SHEAR, SteelScatter
from hullgui.assessment.section.resistance import Resistance
from hullgui.assessment.ship.strength_along import StrengthAlong
from hullgui.runtime.arrays import Floats, Ints

Scatters = Mapping[tuple[str | None, bool], SteelScatter]
"""By a section's name, and whether it is damaged."""


class Places(NamedTuple):
    """Stations of one ship after one casualty, a row each. Loads are in MN·m, with shear in MN."""

    x_m: Floats
    still_water: Floats
    """[station, case, component]"""
    capacities: Floats
    """[station, capacity]: the medians. Infinite for a load that cannot be checked."""
    spreads: Floats
    """The standard deviations of their logarithms."""
    exponents: Floats
    """[station, hogging or sagging, port or starboard, load]"""

    def rows(self, stations: Ints) -> Places:
        return Places._make(column[stations] for column in self)


def capacities_of(resistance: Resistance | None) -> Floats:
    """One row of capacities as drawn; zeros if no girder is left."""
    if resistance is None:
        return np.zeros(SHEAR + 1)
    moments = resistance.ultimate_moments(np.array(list(DIRECTIONS_DEG.values())))
    return np.append(moments, [resistance.torque_MNm or np.inf, resistance.shear_MN or np.inf])


def places_along(strength: StrengthAlong, still_water: Floats, scatters: Scatters) -> Places:
    """Every station of the chain. Where most of the loss is felt, the scatter is the damaged girder's."""
    stations = strength.stations
    vertical, horizontal, torque, shear = strength.fit.T
    drawn = np.column_stack([vertical, vertical, horizontal, horizontal, torque, shear])
    some = next(iter(scatters.values()))
    spreads, exponents = np.empty_like(drawn), np.empty((len(drawn), *some.exponents.shape))
    for section in strength.sections:
        shares = stations.weakening[section.stations]
        for share in np.unique(shares).tolist():
            rows = section.stations[shares == share]
            scatter = scatters[section.name, share > 0.5 and section.damaged is not None]
            drawn[rows] *= capacities_of(section.weakened(share)) * np.exp(scatter.logarithms.mean(axis=0))
            spreads[rows], exponents[rows] = scatter.logarithms.std(axis=0, ddof=1), scatter.exponents
    return Places(stations.x_m, still_water, drawn, spreads, exponents)


def one_place(x_m: float, resistance: Resistance, still_water: Floats, scatter: SteelScatter) -> Places:
    """The main section of a ship that has no stations."""
    logarithms = scatter.logarithms
    capacities = capacities_of(resistance) * np.exp(logarithms.mean(axis=0))
    columns = (x_m, still_water, capacities, logarithms.std(axis=0, ddof=1), scatter.exponents)
    return Places._make(np.array([column]) for column in columns)

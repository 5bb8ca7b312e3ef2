"""The places along the ship at which her strength is checked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.stretches import Stretch, sections_along
from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.loads.raos.along import INTERVALS
from hullgui.model.project import Project
from hullgui.runtime.arrays import Bools, Floats, Ints

_PEAKS = 12
"""How many of each still-water curve's highest peaks get a station."""


@dataclass(frozen=True, eq=False)
class Stations:
    """Places from stern to bow. Where two stretches meet, each has a station at the same x."""

    x_m: Floats
    stretches: tuple[Stretch, ...]
    stretch_index: Ints
    weakening: Floats
    """The share of the damage's loss of strength that each feels: 1 within the damage."""

    def __len__(self) -> int:
        return len(self.x_m)

    def stretch_of(self, station: int) -> Stretch:
        return self.stretches[int(self.stretch_index[station])]

    @property
    def is_assumed(self) -> Bools:
        """Whether each has a borrowed section."""
        return np.array([each.is_assumed for each in self.stretches])[self.stretch_index]

    def nearest(self, x_m: float) -> int:
        return int(np.abs(self.x_m - x_m).argmin())


def place_stations(project: Project, casualty: Casualty) -> Stations:
    """Evenly along her, and wherever the loads or the strength have a corner, a step or a peak."""
    ship, stretches = analyse_ship(project), sections_along(project)
    places = [ship.x_m(), *np.linspace(0, ship.particulars.length_m, INTERVALS + 1)]
    places += [x for room in ship.loads.compartments for x in room.x_m]
    places += [*(casualty.x_m or ()), *(casualty.weakened_m or ())]
    for afloat in ship.flotation(casualty.flooded).positions:
        places += _peaks(afloat)
    every, parts = np.unique(np.round(places, 9)), []
    for aft, fore in (stretch.x_m for stretch in stretches):
        parts.append([aft, *every[(every > aft + 1e-6) & (every < fore - 1e-6)], fore])
    x_m, index = np.concatenate(parts), np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    return Stations(x_m, stretches, index, casualty.weakening(x_m))


def _peaks(afloat: Afloat) -> list[float]:
    """Where the still-water loads are largest, as they are at the ends of a heavy weight."""
    places = []
    for curve in map(np.abs, (afloat.moment_MNm, afloat.shear_MN, afloat.torque_MNm)):
        tops = 1 + np.flatnonzero((curve[1:-1] > curve[:-2]) & (curve[1:-1] >= curve[2:]))
        places += afloat.x_m[tops[np.argsort(-curve[tops])[:_PEAKS]]].tolist()
    return places

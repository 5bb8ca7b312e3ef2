"""From a loaded ship and a flooding to her computed RAOs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.loaded_ship import LoadedShip
from hullgui.loads.raos.computed import ComputedRaos, Theory
from hullgui.loads.raos.floating import ShipAtRest
from hullgui.model.section import Section
from hullgui.runtime.warnings import caution, info, merge_warnings

_TUNNEL = 0.1
"""Of a section's breadth: water this wide between two bodies makes them two hulls."""


class WaveSettings(NamedTuple):
    """What computed RAOs rest on, besides the loaded ship and her flooding."""

    theory: Theory
    hull: HullForm
    length_m: float
    stations_m: tuple[float, ...]
    water_density_t_m3: float
    axis_z_m: float
    roll_damping_MNms: float | None
    is_twin_hull: bool


def compute_raos(loaded: LoadedShip, flooded: frozenset[int], given: WaveSettings) -> ComputedRaos | None:
    """Her RAOs as she floats with this flooding; None if she does not float."""
    flotation = loaded.flotation(flooded)
    if (afloat := flotation.afloat) is None:
        return None
    masses, settings = loaded.masses_afloat(afloat), (given.axis_z_m, given.roll_damping_MNms)
    ship = ShipAtRest(given.hull, given.length_m, afloat, masses, given.water_density_t_m3, *settings)
    doubts = [
        caution("twin-hull") if given.is_twin_hull else None,
        caution("waves-unstable-upright") if flotation.stability.lolls else None,
        info("liquids-frozen") if flooded or loaded.tanks else None,
    ]
    return ComputedRaos(ship, np.array(given.stations_m), given.theory, merge_warnings(doubts))


def has_twin_hulls(section: Section, draught_m: float) -> bool:
    """Whether the plates below the waterline leave open water between two bodies."""
    wet = [plate for plate in section.plates if min(plate.start_m[1], plate.end_m[1]) < draught_m]
    spans = [sorted((plate.start_m[0], plate.end_m[0])) for plate in wet]
    spans += [[-high, -low] for low, high in spans] if section.mirror else []
    if len(spans) < 2:
        return False
    starts, ends = np.array(sorted(spans)).T
    return bool((starts[1:] - np.maximum.accumulate(ends)[:-1]).max() > _TUNNEL * (ends.max() - starts[0]))

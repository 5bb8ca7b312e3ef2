"""How far fore and aft of a damage the steel in its way takes up load again. Light to import."""

from __future__ import annotations

import math

import numpy as np
import shapely

from hullgui.damage.outlines import cutters
from hullgui.model.damage import Damage
from hullgui.model.network import network_of
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned

SPREAD_DEG = 15.0
"""The angle to the ship's length at which load spreads in from each edge of a hole. It is unconfirmed."""


def allowance_of(structure: Structure, damage: Damage) -> float:
    """The damage's own allowance in metres, or else the default for it in this section."""
    return default_allowance(structure, damage) if damage.allowance_m is None else damage.allowance_m


def default_allowance(structure: Structure, damage: Damage) -> float:
    """The length in metres of the wedge of idle steel that the widest part of the damage leaves."""
    return _widest_part(structure, without_place(damage)) / 2 / math.tan(math.radians(SPREAD_DEG))


def without_place(damage: Damage) -> Damage:
    """The damage as a section sees it, so that a move along the ship leaves the section's analysis alone."""
    return Damage.model_construct(
        name=damage.name, shapes=damage.shapes, held_by_frames=damage.held_by_frames
    )


@owned
def _widest_part(structure: Structure, damage: Damage) -> float:
    """The largest breadth or height of a connected part of the damage, as far as it lies in the section."""
    points = network_of(structure).chords.ends.reshape(-1, 2)
    if not len(points):
        return 0.0
    section = shapely.box(*(points.min(axis=0) - 1e-6), *(points.max(axis=0) + 1e-6))
    within = shapely.union_all([cutter.area for cutter in cutters(damage)]).intersection(section)
    if within.is_empty:
        return 0.0
    bounds = shapely.bounds(shapely.get_parts(within))
    return float(np.max(bounds[:, 2:] - bounds[:, :2]))

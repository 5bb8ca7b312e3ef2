"""A casualty: the steel that is lost, where along the ship, and what is flooded."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.allowance import allowance_of
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.assumed_flooding import LesserFlooding, lesser_floodings
from hullgui.assessment.ship.flooding import Flooding, flooded_by_choice
from hullgui.assessment.ship.stretches import structure_for
from hullgui.assessment.ship.suggestions import with_compartments
from hullgui.model.damage import Damage, Polygon
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats

_SHORTEST_ALLOWANCE_M = 1e-3
"""Stands in for none, so that there is a station on each side of the step."""


@dataclass(frozen=True)
class Casualty:
    """What has befallen the ship. The default is nothing."""

    damage: Damage | None = None
    x_m: tuple[float, float] | None = None
    """The damage's aft and fore end."""
    allowance_m: float = 0.0
    """How far fore and aft of those the girder is still weakened."""
    flooded: frozenset[int] = frozenset()
    """Indices of compartments."""
    lesser: tuple[LesserFlooding, ...] = ()
    """The states in which she may stay instead, because some of that flooding is only assumed."""
    left_dry: frozenset[int] = frozenset()
    """If this is such a state, the holed compartments that the sea has not reached."""

    def with_only(self, flooded: frozenset[int]) -> Casualty:
        """One of its states, as if that were certain."""
        return replace(self, flooded=flooded, lesser=(), left_dry=self.flooded - flooded)

    @property
    def assumed(self) -> frozenset[int]:
        """The flooded compartments that may stay dry."""
        return self.flooded - self.lesser[0].flooded if self.lesser else frozenset()

    @property
    def weakened_m(self) -> tuple[float, float] | None:
        """The aft and fore end of the damage with its allowance."""
        if self.x_m is None:
            return None
        reach = max(self.allowance_m, _SHORTEST_ALLOWANCE_M)
        return self.x_m[0] - reach, self.x_m[1] + reach

    def weakening(self, x_m: Floats) -> Floats:
        """The share of the damage's loss of strength that is felt at each place: 1 within it, 0 far off."""
        if self.x_m is None or (ends := self.weakened_m) is None:
            return np.zeros(len(x_m))
        return np.interp(x_m, (ends[0], *self.x_m, ends[1]), (0, 1, 1, 0)).round(5)


def ready_to_flood(project: Project, flood: Flooding) -> Project:
    """The project, with suggested compartments if it has none and what a damage reaches is to be flooded."""
    return with_compartments(project) if flood == "reached" else project


def casualty_of(project: Project, damage: Damage | None, flood: Flooding = "saved") -> Casualty:
    """A damage at its place, with what it floods. Without a damage, only the marked flooding is left."""
    ship = analyse_ship(project)
    flooded = ship.flooded_by(damage, flood)
    if damage is None:
        return Casualty(flooded=flooded)
    allowance = allowance_of(structure_for(project, damage), damage)
    lesser = lesser_floodings(ship, damage, flooded, flooded_by_choice(ship.loads, damage, flood))
    return Casualty(damage, ship.damage_extent(damage), allowance, flooded, lesser)


def casualty_of_hole(
    project: Project, hole: BaseGeometry, x_m: tuple[float, float], flooded: Set[int] | None = None
) -> Casualty:
    """An area of the section that is lost over a length. Unless told otherwise, it floods what it opens."""
    outlines = [part.exterior for part in shapely.get_parts(hole) if part.area > 0]
    shapes = [Polygon.model_construct(points_m=tuple(ring.coords)) for ring in outlines]
    damage = Damage.model_construct(name="", shapes=tuple(shapes), x_m=x_m)
    wet = analyse_ship(project).opened_by(hole, x_m) if flooded is None else frozenset(flooded)
    return Casualty(damage, x_m, allowance_of(structure_for(project, damage), damage), wet)

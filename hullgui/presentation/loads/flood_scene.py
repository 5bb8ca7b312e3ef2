"""Everything that the view of the flooded ship shows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.breach import assumed_by, reached_by
from hullgui.assessment.ship.suggestions import with_compartments
from hullgui.loads.hydrostatics.flotation import Afloat, Flotation
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.layout import Layout
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.model.damage import Damage
from hullgui.model.loading import Compartment
from hullgui.model.project import Project
from hullgui.presentation.loads.tables import afloat_table
from hullgui.presentation.tables import Table
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Warnings, info, merge_warnings


@dataclass(frozen=True, eq=False)
class FloodScene:
    """The hull, her compartments and how she floats, ready to draw."""

    project: Project
    hull: HullForm
    compartments: tuple[Compartment, ...]
    """The project's, or suggested ones if it has none."""
    reached: set[int]
    intact: Flotation
    flooded: Flotation
    still_water: StillWater
    section_x_m: float
    figures: Table
    warnings: Warnings
    layout: Layout
    wet: frozenset[int]
    """The compartments that are open to the sea."""

    def crossing(self, x_m: float) -> list[int]:
        """The compartments that a section at x cuts."""
        return list(self.spaces(x_m))

    def spaces(self, x_m: float) -> dict[int, BaseGeometry]:
        """Their shapes within the hull."""
        return self.layout.outlines_at(x_m)

    def extent(self, room: Compartment) -> tuple[tuple[float, float], tuple[float, float]]:
        """The least and greatest y, and the same of z, of one of the compartments as it is drawn."""
        left, low, right, high = self.layout.shapes[self.compartments.index(room)].drawn.bounds
        return (left, right), (low, high)

    def waterline(self, afloat: Afloat, x_m: Floats, y_m: Floats) -> Floats:
        """The height of the sea's surface in the ship's axes."""
        along = afloat.trim_m * x_m / self.project.particular("length_m")
        return np.asarray(afloat.draught_aft_m + along + y_m * math.tan(math.radians(afloat.heel_deg)))


def flood_scene(project: Project, damage: Damage | None) -> FloodScene:
    """Float the ship, and find what the damage reaches."""
    ship = analyse_ship(project)
    wet, divided = ship.flooded_by(damage), analyse_ship(with_compartments(project))
    assumed = assumed_by(ship, damage)
    names = tuple(ship.loads.compartments[index].name for index in sorted(assumed))
    note = info("flooding-assumed", compartments=names) if names else None
    still, flooded = ship.still_water(wet), ship.flotation(wet)
    return FloodScene(
        project,
        ship.hull,
        divided.loads.compartments,
        reached_by(divided, damage),
        ship.flotation(INTACT),
        flooded,
        still,
        ship.x_m(),
        afloat_table(ship, wet),
        merge_warnings(ship.flooding_warnings(damage, wet), [note], still.warnings),
        divided.layout,
        wet,
    )

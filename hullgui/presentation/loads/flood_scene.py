"""Everything that the view of the flooded ship shows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis, analyse_ship
from hullgui.assessment.ship.breach import check_flooding, reached_by
from hullgui.assessment.ship.suggestions import suggested_compartments
from hullgui.loads.hydrostatics.buoyancy import compartment_box
from hullgui.loads.hydrostatics.flotation import Afloat, Flotation
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.model.damage import Damage
from hullgui.model.loading import Compartment
from hullgui.model.project import Project
from hullgui.presentation.loads.tables import afloat_table
from hullgui.presentation.tables import Table
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Warnings, merge_warnings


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

    def crossing(self, x_m: float) -> list[int]:
        """The compartments that a section at x cuts."""
        return [index for index, room in enumerate(self.compartments) if room.x_m[0] <= x_m < room.x_m[1]]

    def spaces(self, x_m: float) -> dict[int, BaseGeometry]:
        """Their shapes within the hull."""
        section = self.hull.section(x_m)
        return {i: section.intersection(compartment_box(self.compartments[i])) for i in self.crossing(x_m)}

    def waterline(self, afloat: Afloat, x_m: Floats, y_m: Floats) -> Floats:
        """The height of the sea's surface in the ship's axes."""
        along = afloat.trim_m * x_m / self.project.particular("length_m")
        return np.asarray(afloat.draught_aft_m + along + y_m * math.tan(math.radians(afloat.heel_deg)))


def flood_scene(project: Project, damage: Damage | None) -> FloodScene:
    """Float the ship, and find what the damage reaches."""
    ship = analyse_ship(project)
    still, rooms = ship.still_water(), ship.loads.compartments or suggested_compartments(project)
    reached = reached_by(ShipAnalysis(project.ship, ship.loads.replace(compartments=rooms), ship), damage)
    intact, flooded = ship.flotation(INTACT), ship.flotation()
    warnings = merge_warnings([flooded.loss, check_flooding(ship, damage)], still.warnings)
    return FloodScene(
        project, ship.hull, rooms, reached, intact, flooded, still, ship.x_m(), afloat_table(ship), warnings
    )

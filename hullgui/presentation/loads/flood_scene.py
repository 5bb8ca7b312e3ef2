"""Everything that the view of the flooded ship shows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.breach import flooding_doubt, reached_by
from hullgui.loads.hydrostatics.buoyancy import compartment_box
from hullgui.loads.hydrostatics.flotation import Afloat, Flotation, solve_flotation
from hullgui.loads.hydrostatics.hull_form import HullForm, hull_of
from hullgui.loads.hydrostatics.still_water import StillWater, still_water
from hullgui.loads.hydrostatics.subdivision import suggested_compartments
from hullgui.loads.particulars import loads_of
from hullgui.model.damage import Damage
from hullgui.model.loading import Compartment
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats


@dataclass(frozen=True, eq=False)
class FloodScene:
    project: Project
    hull: HullForm
    compartments: tuple[Compartment, ...]
    """The project's, or suggested ones if it has none."""
    reached: set[int]
    intact: Flotation
    flooded: Flotation
    still_water: StillWater
    notes: tuple[str, ...]

    @property
    def section_x_m(self) -> float:
        return loads_of(self.project).section_position * self.project.particular("length_m")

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
    loads, still = loads_of(project), still_water(project)
    rooms = loads.compartments or suggested_compartments(project)
    reached = reached_by(project.replace(loads=loads.replace(compartments=rooms)), damage)
    doubt = flooding_doubt(project, damage)
    notes = (doubt.note, *still.notes) if doubt else still.notes
    intact, flooded = solve_flotation(project, flooded=False), solve_flotation(project)
    return FloodScene(project, hull_of(project), rooms, reached, intact, flooded, still, notes)

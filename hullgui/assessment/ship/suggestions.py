"""Compartments and weights for the user to start from."""

from __future__ import annotations

from functools import partial

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.compartments import cells_at
from hullgui.assessment.ship.inputs import loads_of
from hullgui.loads.hydrostatics import subdivision, weights
from hullgui.model.loading import Compartment, WeightBlock
from hullgui.model.project import Project


def suggested_compartments(project: Project) -> tuple[Compartment, ...]:
    """Peaks, an engine room and six holds, divided into the cells of the section if there is one."""
    return subdivision.divide_hull(analyse_ship(project).hull, partial(cells_at, project))


def with_compartments(project: Project) -> Project:
    """The project itself if it has compartments, and else with the suggested ones."""
    loads = loads_of(project)
    if loads.compartments:
        return project
    return project.replace(loads=loads.replace(compartments=suggested_compartments(project)))


def blocks_matching_buoyancy(
    project: Project, count: int = weights.SUGGESTED_BLOCKS
) -> tuple[WeightBlock, ...]:
    """Equal lengths that weigh what they displace at the design draught."""
    ship = analyse_ship(project)
    return weights.blocks_matching_buoyancy(ship.particulars, ship.hull, ship.loads.water_density_t_m3, count)

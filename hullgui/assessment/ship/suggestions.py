"""Compartments and weights for the user to start from."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.loads.hydrostatics import subdivision, weights
from hullgui.model.loading import Compartment, WeightBlock
from hullgui.model.network import network_of
from hullgui.model.project import Project


def suggested_compartments(project: Project) -> tuple[Compartment, ...]:
    """Equal holds, divided at the long bulkheads and decks of the section if there is one."""
    ship = analyse_ship(project)
    ends = network_of(project.structure).chords.ends if project.section else np.empty((0, 4))
    return subdivision.divide_hull(ship.particulars, ship.hull, ends)


def blocks_matching_buoyancy(project: Project, count: int = 20) -> tuple[WeightBlock, ...]:
    """Equal lengths that weigh what they displace at the design draught."""
    ship = analyse_ship(project)
    return weights.blocks_matching_buoyancy(ship.particulars, ship.hull, ship.loads.water_density_t_m3, count)

"""Edits that make a project's flooding follow a damage."""

from __future__ import annotations

from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.assumed_flooding import lesser_floodings
from hullgui.assessment.ship.flooding import flooded_by_choice
from hullgui.assessment.ship.suggestions import with_compartments
from hullgui.model.damage import Damage
from hullgui.model.project import Project


def reached_by(ship: ShipAnalysis, damage: Damage | None) -> set[int]:
    """The indices of the compartments that a damage opens, whether or not they are flooded."""
    breach = ship.breach(damage) if ship.loads.compartments else None
    return set(breach.opened) if breach else set()


def assumed_by(ship: ShipAnalysis, damage: Damage | None) -> frozenset[int]:
    """The indices of the compartments that a damage is only assumed to flood."""
    if damage is None:
        return frozenset()
    flooded = ship.flooded_by(damage)
    lesser = lesser_floodings(ship, damage, flooded, flooded_by_choice(ship.loads, damage, "saved"))
    return flooded - lesser[0].flooded if lesser else frozenset()


def give_place_to(project: Project, damage: Damage) -> Project:
    """The project in which a damage has its place, and so floods what it opens. It has compartments."""
    project = with_compartments(project)
    aft, fore = analyse_ship(project).damage_extent(damage)
    placed = damage.replace(x_m=(round(aft, 3), round(fore, 3)))
    return project.replace(damages=[placed if each.name == damage.name else each for each in project.damages])

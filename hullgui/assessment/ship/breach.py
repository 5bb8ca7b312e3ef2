"""Which compartments a drawn damage opens to the sea."""

from __future__ import annotations

from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.suggestions import suggested_compartments
from hullgui.damage.outlines import holes
from hullgui.loads.hydrostatics.subdivision import compartments_reached
from hullgui.model.damage import Damage
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.runtime.warnings import ResultWarning, caution


def reached_by(ship: ShipAnalysis, damage: Damage | None) -> set[int]:
    """The indices of the compartments that a damage reaches."""
    if damage is None or not (rooms := ship.loads.compartments):
        return set()
    return compartments_reached(ship.hull, rooms, holes(damage), ship.x_m(), ship.damage_length_m)


def flooding_the_holed(project: Project, damage: Damage | None) -> Loads:
    """The loads with just what the damage reaches flooded, among suggested compartments if there are none."""
    loads = loads_of(project)
    loads = loads.replace(compartments=loads.compartments or suggested_compartments(project))
    return loads.flooding(reached_by(ShipAnalysis(project.ship, loads, analyse_ship(project)), damage))


def check_flooding(ship: ShipAnalysis, damage: Damage | None) -> ResultWarning | None:
    """Warn if the marked flooding does not match the damage."""
    loads = ship.loads
    if loads.still_water is not None:
        return None
    if damage is None or holes(damage).is_empty:
        return caution("flooded-without-hole") if loads.flooded else None
    if not loads.compartments:
        return caution("no-compartments")
    dry = tuple(loads.compartments[index].name for index in sorted(reached_by(ship, damage) - loads.flooded))
    return caution("holed-but-dry", compartments=dry) if dry else None

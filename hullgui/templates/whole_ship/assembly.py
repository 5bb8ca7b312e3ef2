"""Putting a whole ship together around her midship section."""

from __future__ import annotations

from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.stretches import section_name_for
from hullgui.loads.hydrostatics.cells import cells_of
from hullgui.loads.particulars import full_particulars
from hullgui.model.capacity import Capacity
from hullgui.model.loads import VerdictSettings
from hullgui.model.method import Method
from hullgui.model.project import Project, Ship
from hullgui.templates.whole_ship.arrangement import arrange
from hullgui.templates.whole_ship.conditions import load_ship
from hullgui.templates.whole_ship.further_sections import add_sections
from hullgui.templates.whole_ship.lines import Lines, draw_lines
from hullgui.templates.whole_ship.ship_types import ShipType
from hullgui.templates.whole_ship.warping import warping_torque

_TORQUE_NOTE = (
    "The entered ultimate torque is an estimate, not a test or a finite element result: the torque at which "
    "the open length first yields in warping, held by the engine room and the bow. It does not follow edits."
)


def complete_ship(project: Project, ship_type: ShipType) -> Project:
    """Give a template's midship section a hull, further sections, compartments, loading and a voyage."""
    project = project.replace(ship=(project.ship or Ship()).replace(kind=ship_type.kind))
    lines = draw_lines(full_particulars(project.ship), ship_type, cells_of(project.structure).envelope)
    project = add_sections(project, lines)
    loads = load_ship(lines, arrange(project, lines)).replace(
        offsets=lines.offsets(),
        voyage=ship_type.voyage,
        verdict=VerdictSettings(top_speed_kn=ship_type.top_speed_kn),
    )
    if ship_type.cargo != "containers":
        return project.replace(loads=loads)
    notes = f"{project.notes} {_TORQUE_NOTE}"
    return project.replace(loads=loads, capacity=_enter_torques(project, lines), notes=notes)


def _enter_torques(project: Project, lines: Lines) -> Capacity:
    """For the main section, intact and with each damage, since the program leaves warping out."""
    aft, fore = lines.ship_type.middle_body
    capacity, length = Capacity(), (fore - aft) * lines.ship.length_m
    amidships = [damage for damage in project.damages if section_name_for(project, damage) is None]
    for damage in (None, *amidships):
        fibres = section_girder(project, None, damage, Method()).elements.fibres
        torque = warping_torque(fibres.y, fibres.z, fibres.area, fibres.yield_stress, length)
        capacity = capacity.with_torque(damage.name if damage else None, float(f"{torque:.3g}"))
    return capacity

"""Putting a whole ship together around her midship section."""

from __future__ import annotations

from hullgui.assessment.checks.design_loads import design_loads
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import section_name_for
from hullgui.loads.hydrostatics.cells import cells_of
from hullgui.loads.particulars import full_particulars
from hullgui.model.capacity import Capacity
from hullgui.model.loads import Loads, VerdictSettings
from hullgui.model.method import Method
from hullgui.model.project import Project, Ship
from hullgui.model.spaces import CellUse
from hullgui.rules.csr.hull_girder import EMPTY_HOLD_DOUBLE_BOTTOM
from hullgui.templates.whole_ship.arrangement import arrange
from hullgui.templates.whole_ship.conditions import load_ship
from hullgui.templates.whole_ship.further_sections import add_sections
from hullgui.templates.whole_ship.lines import Lines, draw_lines
from hullgui.templates.whole_ship.ship_types import ShipType
from hullgui.templates.whole_ship.sizing import size_section, without_unused_profiles
from hullgui.templates.whole_ship.warping import warping_torque

_TORQUE_NOTE = (
    "The entered ultimate torque is an estimate, not a test or a finite element result: the torque at which "
    "the open length first yields in warping, held by the engine room and the bow. It does not follow edits."
)


def complete_ship(project: Project, ship_type: ShipType, keeps_steel: bool = False) -> Project:
    """Give a template's midship section a hull, further sections, compartments, loading and a voyage.

    Unless she keeps her steel, every section then gets what it lacks to pass her rule.
    """
    project = project.replace(
        ship=(project.ship or Ship()).replace(kind=ship_type.kind, bow_flare=ship_type.bow_flare)
    )
    lines = draw_lines(full_particulars(project.ship), ship_type, cells_of(project.structure).envelope)
    project = add_sections(project, lines)
    loads = load_ship(lines, arrange(project, lines)).replace(
        offsets=lines.offsets(),
        voyage=ship_type.voyage,
        verdict=VerdictSettings(top_speed_kn=ship_type.top_speed_kn),
    )
    section = project.structure.section.replace(spaces=_midship_uses(loads, lines))
    project = project.replace(loads=loads, section=section)
    if not keeps_steel:
        project = _size_by_rule(project, lines)
    if ship_type.cargo != "containers":
        return project
    notes = f"{project.notes} {_TORQUE_NOTE}"
    return project.replace(capacity=_enter_torques(project, lines), notes=notes)


def _midship_uses(loads: Loads, lines: Lines) -> list[CellUse]:
    """So that the main section knows its spaces when it is exported, or her compartments are removed."""
    middle = lines.ship.length_m / 2
    rooms = (room for room in loads.compartments if room.x_m[0] <= middle < room.x_m[1])
    # The starboard cells follow their mirror images.
    port = (room for room in rooms if not room.name.endswith("starboard"))
    points = ((point, room.use) for room in port for point in room.cells_m)
    return [CellUse(at_m=point, use=use) for point, use in points if use]


def _size_by_rule(project: Project, lines: Lines) -> Project:
    own = loads_of(project)
    if lines.ship_type.cargo == "bulk":  # She may be loaded in alternate holds.
        own = own.replace(factors=own.factors.replace(double_bottom_hogging=EMPTY_HOLD_DOUBLE_BOTTOM))
    loads = design_loads(project.replace(loads=own))
    # The further sections take their scantlings from the main one, so they are drawn again.
    project = add_sections(size_section(project, None, loads), lines)
    for section in project.sections:
        project = size_section(project, section.name, loads)
    return without_unused_profiles(project)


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

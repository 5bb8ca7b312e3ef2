"""The cells of the project's sections, from which compartments take their shape. Light to import."""

from __future__ import annotations

from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import sections_along, structure_at
from hullgui.loads.hydrostatics.cells import SectionCells, cells_of
from hullgui.loads.hydrostatics.fitting import DrawnSection
from hullgui.model.network import network_of
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError


def cells_at(project: Project, x_m: float) -> SectionCells:
    """The cells of the section that holds at x, to pick a compartment's from. None without a section."""
    return cells_of(structure_at(project, x_m)) if project.section else SectionCells()


def drawn_sections(project: Project) -> tuple[DrawnSection, ...]:
    """Each section that holds somewhere along the ship. One that is empty or at fault is left out."""
    if project.section is None:
        return ()
    loads, stretches = loads_of(project), sections_along(project)
    main = loads.section_position * project.particular("length_m")
    places: dict[str | None, tuple[float, float]] = {each.name: each.x_m for each in project.sections}
    places[None] = main, main
    needs_cells = any(room.cells_m for room in loads.compartments)
    drawn = []
    for name, place in places.items():
        holds, structure = (
            tuple(each.x_m for each in stretches if each.section == name),
            project.structure_of(name),
        )
        try:
            breadth, depth = network_of(structure).extent
        except InputError:
            if needs_cells:
                raise
            continue  # The section's own analysis reports it, and boxes need no section.
        if holds and breadth:
            cells = cells_of(structure) if needs_cells else SectionCells()
            drawn.append(DrawnSection(name, place, holds, breadth, depth, cells))
    return tuple(drawn)

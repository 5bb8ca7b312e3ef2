"""Saying what a cell of the section is used for."""

from __future__ import annotations

from hullgui.editing.members import section_of, structure_of, with_section
from hullgui.loads.hydrostatics.cells import cells_of
from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.model.spaces import CellUse, SpaceUse
from hullgui.runtime.errors import InputError


def with_cell_use(project: Project, point_m: Vector, use: SpaceUse | None) -> Project:
    """Give the cell around a point a use, or with None take it away. Raises InputError outside all cells."""
    cells = cells_of(structure_of(project))
    if (index := cells.index_at(*point_m)) is None:
        raise InputError(
            f"y = {point_m[0]:g} m, z = {point_m[1]:g} m lies in no closed cell", "section.spaces"
        )
    entries = section_of(project).spaces
    kept = [each for each in entries if cells.index_at(*each.at_m) != index]
    if use is None and len(kept) == len(entries) and section_of(project).mirror:
        # The cell had its use from its mirror image.
        kept = [each for each in entries if cells.index_at(-each.at_m[0], each.at_m[1]) != index]
    return with_section(
        project, spaces=[*kept, CellUse(at_m=cells.point_in(index), use=use)] if use else kept
    )

"""Setting one value on every selected member of a kind."""

from __future__ import annotations

from typing import Any

from hullgui.editing.listings.listing import Listing
from hullgui.editing.listings.members import Plates, Stiffeners, fields_of
from hullgui.editing.members import section_of
from hullgui.editing.reshaping import move_ends
from hullgui.editing.selection import Edit, Selection, of_rows
from hullgui.editing.stiffening import change_stiffeners
from hullgui.model.project import Project

_ENDS = {"y1": (0, 0), "z1": (0, 1), "y2": (1, 0), "z2": (1, 1)}
"""For each coordinate of a plate, its end and its axis."""


def selected_records(project: Project, selection: Selection, listing: Listing) -> list[dict[str, Any]]:
    """The records that the inspector shows for the selection.

    Part of a stiffener row reads as the row that it would become.
    """
    if (
        isinstance(listing, Stiffeners)
        and selection.stiffeners != of_rows(section_of(project), selection.rows).stiffeners
    ):
        project, selection = change_stiffeners(project, selection, lambda _, row: row)
    indices = listing.indices(project, selection)
    records = listing.records(project) if indices else []
    return [records[index] for index in indices]


def set_value(project: Project, selection: Selection, listing: Listing, key: str, value: Any) -> Edit:
    """Set one value on all selected members.

    Unlike an entry in a table, a plate's coordinate takes what is joined to it along.
    """
    if isinstance(listing, Stiffeners):
        return change_stiffeners(
            project, selection, lambda _, row: row.replace(**fields_of(row, {key: value}))
        )
    if isinstance(listing, Plates) and key in _ENDS:
        (end, axis), plates = _ENDS[key], section_of(project).plates
        points = {index: (plates[index].start_m, plates[index].end_m)[end] for index in selection.plates}
        targets = {(index, end): (y, value) if axis else (value, z) for index, (y, z) in points.items()}
        return Edit(move_ends(project, targets), selection)
    changes = {index: {key: value} for index in listing.indices(project, selection)}
    return Edit(listing.changed(project, changes), selection)

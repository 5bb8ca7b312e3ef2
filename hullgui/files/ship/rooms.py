"""What one row of a table says about a compartment."""

from __future__ import annotations

from typing import Any, TypeVar

from hullgui.files.tables.source import TableRow
from hullgui.model.base import Frozen
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import number_or_none

Entry = TypeVar("Entry", bound=Frozen)


def checked_at(row: TableRow, model: type[Entry], fields: dict[str, Any]) -> Entry:
    """Build an entry of the project; a fault is placed at the row, and at its column if there is one."""
    try:
        return model.checked(fields)
    except InputError as error:
        key = error.place.partition("_")[0]
        raise (
            row.error(key, error.cause) if key in row.table.sources else row.error(None, str(error))
        ) from None


def room_fields(row: TableRow) -> dict[str, Any]:
    """The fields of a compartment that the row gives, but for its name and its bulkheads."""
    fields: dict[str, Any] = {}
    for axis in "yz":
        if row.has(f"{axis}_min") or row.has(f"{axis}_max"):
            fields[f"{axis}_m"] = tuple(sorted(row.number(f"{axis}_{end}") for end in ("min", "max")))
    if row.has("cells"):
        fields["cells_m"] = _cells(row)
    if row.has("permeability"):
        in_percent = row.unit("permeability") == "%"
        share = row.number("permeability", "%" if in_percent else "")
        fields["permeability"] = share / 100 if in_percent or share > 1 else share
    if row.has("flooded"):
        if row.text("flooded").casefold() not in ("yes", "no"):
            raise row.error("flooded", "must be yes or no")
        fields["flooded"] = row.text("flooded").casefold() == "yes"
    if row.has("liquid"):
        fields["liquid"] = row.text("liquid")
    if row.has("density") and (density := row.number("density")):
        fields["density_t_m3"] = density
    if row.has("filling"):
        fields["filling_percent"] = row.number("filling")
    if row.has("use"):
        fields["use"] = row.text("use").casefold().replace(" ", "-")
    return fields


def _cells(row: TableRow) -> list[list[float | None]]:
    points = [[number_or_none(word) for word in pair.split()] for pair in row.text("cells").split(";")]
    if any(len(point) != 2 or None in point for point in points):
        raise row.error("cells", 'must be the y and z of a point in each cell, such as "5 1; 9.5 6"')
    return points

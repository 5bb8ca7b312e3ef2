"""A tank list or a table of loading conditions. Rows add compartments, or change those of their name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.totals import sum_label
from hullgui.files.loads.weight_rows import RowLengths
from hullgui.files.ship.fillings import TankRow, filled_loads
from hullgui.files.ship.rooms import checked_at, room_fields
from hullgui.files.ship.tank_columns import likeness
from hullgui.files.ship.tank_shapes import named_shape
from hullgui.files.tables.account import skipped_row
from hullgui.files.tables.headings import plain_name
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.model.loading import WATERS_T_M3, Compartment
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import counted

if TYPE_CHECKING:
    from hullgui.loads.hydrostatics.spaces import Space

_MOST_ROWS = 500
_CAPACITY_TOLERANCE = 0.05
_DENSEST_T_M3 = 20
_WATER_NAMES = {"wb": "ballast", "ballastwater": "ballast", "sw": "sea water", "fw": "fresh water"}


def tanks_from(table: SourceTable, sheets: Sequence[Sheet], project: Project) -> ImportedLoads:
    """The project's compartments and conditions with those of the table. What it does not name stays."""
    from hullgui.assessment.ship.analysis import analyse_ship  # Too slow to load on the interface thread.

    imported, loads = ImportedLoads(project), project.loads or Loads()
    imported.account_for(table, sheets, likeness)
    table = _with_density_unit(table, imported)
    records = [record for record in table.records() if _is_entry(record, loads, imported)]
    if not 0 < len(records) <= _MOST_ROWS:
        raise InputError(f"the table has {len(records)} tanks; it may have from 1 to {_MOST_ROWS}")
    if not table.sources.keys().isdisjoint({"aft", "fore"}):
        imported.defaults.append("x_from")
    lengths, rooms, rows = RowLengths(table, records, imported), list(loads.compartments), []
    for record in records:
        if record.has("aft") != record.has("fore") and not any(map(record.has, ("aft_frame", "fore_frame"))):
            raise record.error("fore" if record.has("aft") else "aft", "a number is needed for each bulkhead")
        rows.append(_entered(record, lengths.ends_m(record), rooms, imported))
        if [plain_name(row.name) for row in rows].count(plain_name(rows[-1].name)) > 1:
            raise record.error("name", "stands in an earlier row too; each needs a name of its own")
    if kept := len(rooms) - sum(row.room is not None for row in rows):
        imported.note(f"The table does not name {counted(kept, 'compartment')} of hers, which she keeps.")
    loads = loads.replace(compartments=rooms)
    spaces = analyse_ship(project.replace(loads=loads)).spaces
    _check_capacities(rows, spaces, imported)
    loads = filled_loads(table, rows, loads, spaces, imported)
    imported.settings = {key: getattr(loads, key) for key in ("compartments", "conditions", "weights")}
    imported.spaces = spaces
    return imported


def _with_density_unit(table: SourceTable, imported: ImportedLoads) -> SourceTable:
    source = table.sources.get("density")
    values = [row.number("density") for row in table.records() if row.has("density")] if source else []
    if not source or source.unit or not values or min(filter(None, values), default=0) <= _DENSEST_T_M3:
        return table
    imported.note("Densities without a unit are taken to be in kg/m³.")
    return replace(table, sources={**table.sources, "density": replace(source, unit="kg/m³")})


def _is_entry(record: TableRow, loads: Loads, imported: ImportedLoads) -> bool:
    is_known = any(plain_name(room.name) == plain_name(record.text("name")) for room in loads.compartments)
    is_bare = record.is_remark() and not any(map(record.has, ("aft_frame", "liquid", "permeability")))
    if is_bare and not (is_known and record.table.grid):
        reason = "a subheading or a remark"
    elif sum_label(record) and not is_known:
        reason = "a total"
    elif not record.has("name"):
        raise record.error("name", "a name is needed")
    else:
        return True
    imported.skipped.append(skipped_row(record, reason))
    return False


def _entered(
    record: TableRow, x_m: tuple[float, float] | None, rooms: list[Compartment], imported: ImportedLoads
) -> TankRow:
    """Puts the row's compartment among `rooms`, unless the row is only a weight."""
    name, fields = record.text("name"), room_fields(record)
    fields.pop("filling_percent", None)
    twins = [index for index, room in enumerate(rooms) if plain_name(room.name) == plain_name(name)]
    if len(twins) > 1:
        raise record.error("name", f"{len(twins)} of her compartments are called that; rename them first")
    old: dict[str, Any] = dict(rooms[twins[0]]) if twins else {"name": name}
    if x_m:
        fields["x_m"] = x_m
    elif not twins:
        raise record.error("name", f'she has no compartment "{name[:60]}"; give its aft and fore bulkheads')
    if "density_t_m3" not in fields and fields.get("liquid", old.get("liquid")) != old.get("liquid"):
        fields["density_t_m3"] = _density(record, imported)
    if not twins and x_m and "cells_m" not in fields and not {"y_m", "z_m"} <= fields.keys():
        if found := named_shape(imported.project, name, x_m):
            fields = found[0] | fields
            imported.doubt(f'"{name}" has no limits across and up, so it is taken as {found[1]}.')
        elif not fields.get("density_t_m3") and (record.table.grid or record.has("mass")):
            return TankRow(record, name, x_m, None)
        else:
            cause = "its name does not tell its shape; give y min, y max, z min and z max, or make it first"
            raise record.error("name", cause)
    room = checked_at(record, Compartment, old | fields)
    if twins:
        rooms[twins[0]] = room
    else:
        rooms.append(room)
        if "permeability" not in fields:
            imported.note(f"A new compartment without a permeability has {room.permeability:g}.")
    return TankRow(record, room.name, room.x_m, twins[0] if twins else len(rooms) - 1)


def _density(record: TableRow, imported: ImportedLoads) -> float | None:
    """Of a liquid that is named without one. None for what may be dry cargo."""
    liquid = plain_name(record.text("liquid"))
    waters = {plain_name(name): density for name, density in WATERS_T_M3.items()}
    density = waters.get(plain_name(_WATER_NAMES.get(liquid, liquid)))
    if density:
        imported.note(f'"{record.text("liquid")}" is taken to have a density of {density:g} t/m³.')
    return density


def _check_capacities(rows: Sequence[TankRow], spaces: Sequence[Space], imported: ImportedLoads) -> None:
    for row in rows:
        if row.room is not None and row.record.has("capacity"):
            listed, found = row.record.number("capacity"), spaces[row.room].capacity_m3
            if abs(found - listed) > _CAPACITY_TOLERANCE * listed:
                imported.doubt(f'"{row.name}" is listed with {listed:g} m³, and holds {found:.0f} m³ here.')

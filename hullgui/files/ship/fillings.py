"""The amounts of a tank list, in per cent, tonnes or cubic metres, as fillings and dry weights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.ship.rooms import checked_at
from hullgui.files.ship.tank_columns import amount_unit, condition_name
from hullgui.files.tables.headings import plain_name
from hullgui.files.tables.questions import COLUMN, OpenQuestion
from hullgui.files.tables.source import Source, SourceTable, TableRow
from hullgui.files.units import conversion
from hullgui.model.loading import LoadingCondition, WeightBlock
from hullgui.model.loads import Loads

if TYPE_CHECKING:
    from hullgui.loads.hydrostatics.spaces import Space

_ROUNDING_PERCENT = 0.05


class TankRow(NamedTuple):
    """One row of a tank list. `room` is its compartment's index, or None for a weight that has none."""

    record: TableRow
    name: str
    x_m: tuple[float, float]
    room: int | None


def filled_loads(
    table: SourceTable,
    rows: Sequence[TankRow],
    loads: Loads,
    spaces: Sequence[Space],
    imported: ImportedLoads,
) -> Loads:
    """The loads with each column of amounts. A plain filling or mass is for the chosen condition."""
    columns: dict[str | None, Source] = {}
    if key := next((key for key in ("mass", "filling") if key in table.sources), None):
        source, chosen = table.sources[key], loads.chosen_condition
        columns[chosen.name if chosen else None] = replace(
            source, unit=source.unit or table.columns[key].unit
        )
        if chosen:
            imported.note(f'The amounts under "{table.heading_of(key)}" go to the condition "{chosen.name}".')
        if key == "mass" and (table.grid or "capacity" in table.sources):
            heading = table.heading_of(key)
            imported.doubt(f'"{heading}" is read as what is aboard. Skip it if it is what a full tank holds.')
        if key == "mass" and "filling" in table.sources:
            imported.note("Where a row has both a mass and a filling, the mass is read.")
    known = {plain_name(each.name): each.name for each in loads.conditions}
    for index in sorted(table.grid):
        name = condition_name(table, index)
        if not name or (name := known.get(plain_name(name), name)) in columns:
            cause = "needs the name of a condition that no other column has; rename it, or skip it"
            raise OpenQuestion((COLUMN,), cause, table.column_place(index), table.file)
        columns[name] = Source(index, amount_unit(table, index) or table.answers.get("amounts_in", ""))
    for condition, source in columns.items():
        amounts = replace(table, sources={**table.sources, "mass": source})
        if source.index in table.grid:
            amounts = replace(amounts, sources={k: s for k, s in amounts.sources.items() if k != "filling"})
        fillings, weights = _column(amounts, rows, spaces, imported)
        loads = _with_amounts(loads, condition, fillings, weights, imported)
    return loads


def _column(
    table: SourceTable, rows: Sequence[TankRow], spaces: Sequence[Space], imported: ImportedLoads
) -> tuple[dict[str, float], list[WeightBlock]]:
    fillings, weights = {}, []
    for row in rows:
        record, space = TableRow(table, row.record.index), None if row.room is None else spaces[row.room]
        amount, unit, key = _amount(record)
        if space and space.density_t_m3:
            full = {"%": 100.0, "m³": space.capacity_m3, "t": space.capacity_m3 * space.density_t_m3}[unit]
            if not 0 <= amount <= full * (1 + _ROUNDING_PERCENT / 100):
                cause = f'must be from 0 to {full:.5g} {unit}, at which "{row.name}" is full'
                raise record.error(key, cause + ("" if unit == "%" else "; check its shape and permeability"))
            fillings[row.name] = amount if unit == "%" else amount and min(100 * amount / full, 100.0)
        elif amount and unit != "t":
            raise record.error(
                key, f'"{row.name}" has no density to say with what; give one, or its mass in t'
            )
        else:
            fields = {"name": row.name, "aft_m": row.x_m[0], "fore_m": row.x_m[1], "mass_t": amount}
            centre = {"y_m": round(space.centre_m[1], 3), "z_m": round(space.centre_m[2], 3)} if space else {}
            weights.append(checked_at(record, WeightBlock, fields | centre))
            if amount:
                height = "at the centre of its compartment" if space else "with no height of its own"
                imported.doubt(
                    f'"{row.name}" has no density, so it is a dry weight, evenly spread, {height}.'
                )
    return fillings, weights


def _amount(record: TableRow) -> tuple[float, str, str]:
    """The row's amount, its unit of %, t or m³, and the key of its column. A blank is nothing."""
    key = "mass" if record.has("mass") or "filling" not in record.table.sources else "filling"
    if not record.has(key) or record.text(key).casefold() in ("empty", "nil"):
        return 0.0, "%", key
    if record.text(key).casefold() == "full":
        return 100.0, "%", key
    given = record.unit(key) or ("%" if key == "filling" else "")
    if not given:
        raise record.question(key, "amounts_in", "has no unit, so it may be in per cent or in tonnes")
    unit = next((unit for unit in ("%", "m³") if conversion(given, unit)), "t")
    return record.number(key, unit), unit, key


def _with_amounts(
    loads: Loads,
    name: str | None,
    fillings: dict[str, float],
    weights: list[WeightBlock],
    imported: ImportedLoads,
) -> Loads:
    named, carried = {plain_name(block.name) for block in weights}, [b for b in weights if b.mass_t]

    def merged(old: Sequence[WeightBlock]) -> list[WeightBlock]:
        return [*(block for block in old if plain_name(block.name) not in named), *carried]

    if fillings and 0 < max(fillings.values()) <= 1:
        imported.doubt("No tank of a column is filled over 1 %. Write a full tank as 100, not as 1.")
    if name is None:
        rooms = [
            r.replace(filling_percent=fillings.get(r.name, r.filling_percent)) for r in loads.compartments
        ]
        loads = loads.replace(compartments=rooms, weights=merged(loads.weights))
        own, others = set(), loads.weights
    else:
        conditions = {each.name: each for each in loads.conditions}
        old = conditions.get(name) or LoadingCondition.checked(name=name)
        pairs = list((dict(old.fillings_percent) | fillings).items())
        conditions[name] = old.replace(fillings_percent=pairs, weights=merged(old.weights))
        loads = loads.replace(conditions=tuple(conditions.values()))
        own, others = (
            {plain_name(block.name) for block in carried},
            loads.weights + tuple(b for b in old.weights if plain_name(b.name) not in named),
        )
    aboard = own | {plain_name(tank) for tank, filling in fillings.items() if filling}
    for block in others:
        if block.mass_t and plain_name(block.name) in aboard:
            imported.doubt(f'"{block.name}" stands among her weights already. Both would count.')
    return loads

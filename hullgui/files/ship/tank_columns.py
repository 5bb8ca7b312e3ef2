"""The columns of a tank list, which may have loading conditions across it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hullgui.files.loads import weight_columns
from hullgui.files.tables.account import unread_columns
from hullgui.files.tables.columns import guess_table, table_at
from hullgui.files.tables.headings import match_heading, readings, unit_in, words
from hullgui.files.tables.headings import optional_column as _column
from hullgui.files.tables.rows import number_count, split_quantity
from hullgui.files.tables.sheet import Sheet, cell_text
from hullgui.files.tables.source import SourceTable
from hullgui.files.units import conversion, is_unit

_OF_WEIGHTS = {column.key: column for column in weight_columns.COLUMNS}
_LIMIT = "limit bound boundary"
COLUMNS = (
    replace(_OF_WEIGHTS["name"], required=True),
    *(_OF_WEIGHTS[key] for key in ("aft", "fore", "aft_frame", "fore_frame")),
    _column("y_min", "m", "y1,y from,from y,starboard", _LIMIT),
    _column("y_max", "m", "y2,y to,to y,port", _LIMIT),
    _column("z_min", "m", "z1,z from,from z,bottom,floor,lower", f"{_LIMIT} z tank", "bottom floor"),
    _column("z_max", "m", "z2,z to,to z,top,upper", f"{_LIMIT} z tank", "top"),
    _column("cells"),
    _column("permeability", "", "perm", "", "permeability"),
    _column("flooded"),
    _column("liquid", "", "content,contents,fluid,medium,product,cargo,inhalt", "type", "liquid fluid"),
    _column("density", "t/m³", "sg,rho,specific gravity,dens,dichte", "liquid cargo relative", "density"),
    _column("capacity", "m³", "volume,vol", "100 full net total max"),
    _column(
        "filling",
        "%",
        "fill,filled,full,percent,per cent,percent full,füllung",
        "level ratio",
        "fill filling",
    ),
    _column("mass", "t", "weight,wt,tonnes,tons,masse,gewicht", "liquid filled", is_additive=True),
)
AMOUNTS = ("filling", "mass")
_NO_CONDITION = frozenset(
    words(
        "lcg tcg vcg kg fsm moment inertia surface sounding ullage number id item capacity volume max length"
    )
)


def proposed_tanks(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """The table of tanks. A column of amounts under any other name is taken as a loading condition."""
    table = guess_table(sheets, COLUMNS)
    if heading_row is not None:
        table = table_at(table.sheet, heading_row, COLUMNS)
    table = weight_columns.with_frame_columns(table)
    amounts = [
        i for i, text in enumerate(table.headings[:500]) if match_heading(text, COLUMNS).key in AMOUNTS
    ]
    grid = {index for index in amounts if _group(table, index)}
    grid |= {
        index
        for index in unread_columns(table)[:500]
        if index not in amounts and _holds_amounts(table, index)
    }
    sources = {key: source for key, source in table.sources.items() if source.index not in grid}
    table = replace(table, sources=sources, grid=frozenset(grid))
    # The mass counts for more than the filling, since our tank's capacity differs a little from the yard's.
    weighed = {condition_name(table, i) for i in grid if conversion(amount_unit(table, i), "t")}
    spare = {i for i in grid if amount_unit(table, i) == "%" and condition_name(table, i) in weighed}
    left_out = {**table.left_out, **dict.fromkeys(spare, "the mass in this condition is read")}
    return replace(table, grid=table.grid - spare, left_out=left_out)


def likeness(table: SourceTable, index: int) -> str:
    """A column of per cents looks like the filling."""
    is_percent = any(split_quantity(cell)[1] == "%" for cell in table.cells_under(index))
    return "filling" if is_percent else ""


def condition_name(table: SourceTable, index: int) -> str:
    """The name of the condition that a column of amounts belongs to."""
    heading = table.heading(index)
    name = next((name for name, unit in readings(heading) if is_unit(unit)), heading)
    return " ".join((_group(table, index) or name).split())


def amount_unit(table: SourceTable, index: int) -> str:
    """The unit that heads a column of amounts; empty if there is none."""
    unit = unit_in(table.heading(index))
    if is_unit(unit):
        return "%" if conversion(unit, "%") else unit
    key = match_heading(table.heading(index), COLUMNS).key
    return {"filling": "%", "mass": "t"}.get(key, "%" if "%" in table.heading(index) else "")


def _group(table: SourceTable, index: int) -> str:
    """The condition's name in the row above a heading such as "Filling", or to the left of that cell."""
    if match_heading(table.heading(index), COLUMNS).key not in AMOUNTS:
        return ""
    top = table.heading_rows.start
    is_own_row = match_heading(cell_text(table.sheet.cell(top, index)), COLUMNS).key in AMOUNTS
    if (row := top - 1 if is_own_row else top) < 0:
        return ""
    # A text in the first column is the table's title.
    above = next((cell for i in range(index, 0, -1) if (cell := cell_text(table.sheet.cell(row, i)))), "")
    return "" if match_heading(above, COLUMNS).key else above


def _holds_amounts(table: SourceTable, index: int) -> bool:
    heading, unit = table.heading(index), amount_unit(table, index)
    if not heading or index in table.left_out or not _NO_CONDITION.isdisjoint(words(heading)):
        return False
    if unit and not any(conversion(unit, each) for each in ("%", "t", "m³")):
        return False
    cells = [split_quantity(cell)[0] for cell in table.cells_under(index)]
    return bool(unit) or (bool(cells) and index > 0 and 2 * number_count(cells) >= len(cells))

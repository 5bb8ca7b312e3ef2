"""The columns of a loading table, and how they are found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hullgui.files.tables.columns import bare_table, guess_table, has_heading, table_at
from hullgui.files.tables.headings import optional_column as _column
from hullgui.files.tables.headings import unit_in
from hullgui.files.tables.rows import number_count
from hullgui.files.tables.sheet import Sheet, cell_text
from hullgui.files.tables.source import Source, SourceTable
from hullgui.files.units import is_unit
from hullgui.runtime.errors import InputError

_MOSTLY = 0.8
_LIMIT = "x limit position extent bound boundary bulkhead bhd location longitudinal distance coordinate"
_CENTRE = "cg,cog,centre of gravity,centre,arm,lever"


def _centre(axis: str, word: str, others: str) -> str:
    return ",".join(
        [others, f"{axis}g", *(f"{lead} {name}" for lead in (axis, word) for name in _CENTRE.split(","))]
    )


COLUMNS = (
    _column(
        "name",
        "",
        "block,item,description,tank,compartment,designation,load,space,bezeichnung,benennung,omschrijving",
        "weight id number",
        "",
    ),
    _column("aft", "m", "aft x,x aft,aft end,from,start,x1,xa,x min,begin,von,van", _LIMIT, "aft start"),
    _column(
        "fore", "m", "fore x,x fore,fore end,fwd,x fwd,forward,to,end,x2,xf,x max,bis,tot", _LIMIT, "fore"
    ),
    replace(
        _column("mass", "t", "weight,w,wt,tonnes,tons,masse,gewicht,massa", "total item", is_additive=True),
        required=True,
    ),
    _column(
        "lcg",
        "m",
        _centre("x", "longitudinal", "x,cg,cog,centre of gravity,position,xs"),
        "",
        "lcg xcg xg cog cg centroid gravity",
    ),
    _column("y", "m", _centre("y", "transverse", "tcg,ys"), "position", "tcg ycg yg"),
    _column("z", "m", _centre("z", "vertical", "vcg,kg,zs"), "position height", "vcg zcg zg kg"),
    _column("length", "m", "extent,spread", "longitudinal"),
    _column("moment", "t·m", "longitudinal moment,l moment,lmom,lcg moment,x moment,ml", is_additive=True),
    _column("y_moment", "t·m", "transverse moment,t moment,tmom,tcg moment", is_additive=True),
    _column("z_moment", "t·m", "vertical moment,v moment,vmom,vcg moment,kg moment", is_additive=True),
    _column("aft_frame", "", "from frame,start frame", "number end"),
    _column("fore_frame", "", "to frame,end frame", "number"),
)


def proposed_weights(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """The table of weights. Without a heading it holds aft end, fore end, mass, y and z, and any names."""
    table = guess_table(sheets, COLUMNS)
    if heading_row is not None:
        table = table_at(table.sheet, heading_row, COLUMNS)
    elif len(table.sources) < 2 and not has_heading(table.sheet):
        table = bare_table(table.sheet, COLUMNS)
    if not table.heading_rows:
        return _in_order(table)
    table = with_frame_columns(table)
    spare = {"moment": "lcg", "length": "fore", "aft_frame": "aft", "fore_frame": "fore"}
    spare |= {"y_moment": "y", "z_moment": "z"}
    left_out = {
        table.sources[key].index: f"the {better} column gives the same"
        for key, better in spare.items()
        if key in table.sources and better in table.sources
    }
    if "lcg" in table.sources:  # The moments about the other axes may be headed alike.
        table = replace(table, columns={k: column for k, column in table.columns.items() if k != "moment"})
    sources = {key: source for key, source in table.sources.items() if source.index not in left_out}
    return replace(table, sources=sources, left_out=left_out)


def with_frame_columns(table: SourceTable) -> SourceTable:
    """The table with its ends as frame numbers if they are headed by "#", the shipyards' sign for those."""
    framed = {key: f"{key}_frame" for key in ("aft", "fore") if "#" in table.heading_of(key)}
    return replace(table, sources={framed.get(key, key): source for key, source in table.sources.items()})


def likeness(table: SourceTable, index: int) -> str:
    """A column whose numbers lie between the ends of their rows looks like the centre of gravity."""
    if not {"aft", "fore"} <= table.sources.keys() or "moment" in table.sources:
        return ""
    unit = unit_in(table.heading(index))
    trial = replace(table, sources={**table.sources, "lcg": Source(index, unit if is_unit(unit) else "")})
    rows = []
    for record in trial.records():
        try:
            rows.append([record.number(key) for key in ("aft", "fore", "lcg")])
        except InputError:
            continue  # Not a weight, or reported when the row is read.
    if len(rows) < 2:
        return ""
    aft, fore, values = np.array(rows).T
    is_inside = ((aft < values) & (values < fore)) | ((aft == values) & (values == fore))
    # From another origin, one shift puts each between its ends; that tells only if some rows lie apart.
    fits_shifted = len(rows) > 2 and aft.max() > fore.min() and (aft - values).max() < (fore - values).min()
    return "lcg" if is_inside.mean() >= _MOSTLY or fits_shifted else ""


def _in_order(table: SourceTable) -> SourceTable:
    width = min(max((len(table.sheet.rows[index]) for index in table.data_rows), default=0), 50)
    cells = {index: column for index in range(width) if (column := table.cells_under(index))}
    numeric = [index for index, column in cells.items() if 2 * number_count(column) >= len(column)]
    names = [index for index in cells if index not in numeric]
    if len(numeric) > 3 and len(first := cells[numeric[0]]) > 2:
        is_count = [cell_text(cell) for cell in first] == [str(number + 1) for number in range(len(first))]
        numeric = numeric[1:] if is_count else numeric
    keys = ("aft", "fore", "mass", "y", "z", "lcg")
    sources = {key: Source(index) for key, index in zip(keys, numeric, strict=False)}
    table = replace(table, sources=sources | ({"name": Source(names[0])} if names else {}))
    if "y" in sources and likeness(table, sources["y"].index):
        return replace(
            table, sources={key: table.sources[key] for key in table.sources if key not in ("y", "z")}
        )
    return table

"""The columns of an RAO table, and how they are found."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from hullgui.files.loads.grid import find_grid
from hullgui.files.loads.hydrostar import is_hydrostar
from hullgui.files.tables.columns import bare_table, guess_table, has_heading, table_at
from hullgui.files.tables.headings import match_heading
from hullgui.files.tables.headings import optional_column as _column
from hullgui.files.tables.sheet import Cell, Sheet, cell_text
from hullgui.files.tables.source import Source, SourceTable
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.typed_numbers import number_or_none

_NAMES: dict[Component, str] = {
    "vertical": "vertical moment,vertical bending moment,vbm,vwbm,mv,my",
    "horizontal": "horizontal moment,horizontal bending moment,hbm,hwbm,mh,mz",
    "torsion": "torque,torsional moment,torsion moment,tm,mt,mx",
    "shear": "shear force,vertical shear force,vertical shear,vsf,sf,fz",
}
_CLUES = {"vertical": "vbm", "horizontal": "hbm", "torsion": "torque torsion torsional", "shear": "vsf"}
_LOADS = tuple(
    _column(key, "", names, "rao amplitude magnitude wave at section per a ζa zeta", _CLUES[key])
    for key, names in _NAMES.items()
)
COLUMNS = (
    _column("frequency", "", "freq,wave frequency,omega,w,ω,f", "circular angular"),
    _column("period", "s", "wave period,t"),
    *_LOADS,
    _column("amplitude", "", "rao,amp,rao amplitude,magnitude"),
    _column("phase", "deg", "", "angle rao lag lead"),
    _column(
        "heading",
        "deg",
        "wave heading,direction,wave direction,beta,mu,chi,β,μ,χ,wave angle,encounter angle,hdg,dir,head",
        "relative rel incident incidence ship 180 0 sea seas is",
        "heading direction dir hdg course bearing incidence",
    ),
    _column(
        "speed", "kn", "ship speed,forward speed,velocity,v,u,vs", "vessel", "speed velocity froude fn knots"
    ),
    _column("component", "", "load,response"),
    *(
        _column(f"{key} phase", "deg", ",".join(f"{name} phase" for name in names.split(",")), "angle rao")
        for key, names in _NAMES.items()
    ),
)
_WAVE_HEADING = re.compile(
    r"(\D*?)([-−]?\d+(?:[.,]\d+)?) ?(?:°|deg\w*\.?)? ?(?:[(\[](.*)[)\]])?", re.IGNORECASE
)


def proposed_raos(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """A list if it has a column of amplitudes; else a grid of headings. A Hydrostar file has no columns."""
    if is_hydrostar("\n".join(cell_text(row[0]) for row in sheets[0].rows[:200] if row)):
        return SourceTable(sheets[0], {}, {}, range(0))
    table = guess_table(sheets, COLUMNS)
    if heading_row is not None:
        table = table_at(table.sheet, heading_row, COLUMNS)
    if table.sources.keys().isdisjoint({"amplitude", *COMPONENTS}) and heading_row != -1:
        if grid := find_grid(
            sheets, heading_row, COLUMNS, lambda cell: wave_heading(cell) is not None, least=1
        ):
            corner = min(grid.grid) - 1
            is_bare = not grid.sources and not grid.heading(corner)
            return replace(grid, sources={"frequency": Source(corner)}) if is_bare else grid
        if heading_row is None and not table.sources and not has_heading(table.sheet):
            table = bare_table(table.sheet, COLUMNS)
    if not table.heading_rows:
        filled = [index for index in range(3) if table.cells_under(index)]
        keys = ("frequency", "amplitude", "phase")
        return replace(table, sources={keys[index]: Source(index) for index in filled})
    if {"frequency", "period"} <= table.sources.keys():
        sources = {key: source for key, source in table.sources.items() if key != "period"}
        return replace(
            table, sources=sources, left_out={table.sources["period"].index: "the frequency is read"}
        )
    return table


def wave_heading(cell: Cell) -> tuple[float, Component | None, str] | None:
    """The heading, and any load and unit, in a grid's label such as 180, "150°" or "VBM 90 (kNm/m)"."""
    if not isinstance(cell, str):
        return cell, None, ""
    found = _WAVE_HEADING.fullmatch(cell[:100])
    value = number_or_none(found[2] if found else cell)
    if value is None or (found and "phase" in found[1].casefold()):
        return None
    unit = found[3] or "" if found else ""
    return value, named_load(found[1]) if found else None, "" if unit.casefold() in ("deg", "°") else unit


def named_load(name: str) -> Component | None:
    key = match_heading(name, _LOADS).key
    return next((component for component in COMPONENTS if component == key), None)


def likeness(table: SourceTable, index: int) -> str:
    """A column of a few round angles looks like the headings."""
    if table.grid:
        return ""
    values = [number_or_none(cell_text(cell)) for cell in table.cells_under(index)]
    is_round = all(value is not None and abs(value) <= 360 and value % 7.5 == 0 for value in values)
    return "heading" if is_round and 2 * len(set(values)) <= len(values) else ""

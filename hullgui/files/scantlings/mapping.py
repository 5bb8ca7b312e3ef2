"""Which sheet, heading and columns of a file hold the section."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from hullgui.files.scantlings.layout import COLUMNS, DRAWING_AXES, FIELDS
from hullgui.files.sheet import Sheet, cell_text, column_letters
from hullgui.files.table_columns import (
    Source,
    SourceTable,
    guess_table,
    match_heading,
    plain_name,
    table_at,
    unit_named,
)
from hullgui.runtime.errors import InputError

_ROW_TYPES = {plain_name(kind).removesuffix("s"): kind for kind in FIELDS} | {
    "steel": "material",
    "strake": "plate",
    "longitudinal": "stiffeners",
    "particular": "setting",
}


def row_type(word: str) -> str | None:
    """The type of row that a cell or a sheet's name means, in the singular or the plural."""
    return _ROW_TYPES.get(plain_name(word).removesuffix("s"))


def proposed_table(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """The table of plates, with the columns whose headings are understood."""
    likely = [sheet for sheet in sheets if row_type(sheet.name) in (None, "plate")] or sheets
    table = guess_table(likely, COLUMNS + DRAWING_AXES)
    if heading_row is not None:
        if heading_row >= len(table.sheet.rows):
            raise InputError(f"has only {len(table.sheet.rows)} rows, so row {heading_row + 1} is no heading")
        table = table_at(table.sheet, heading_row, COLUMNS + DRAWING_AXES)
    sources = dict(table.sources)
    if {"x1", "x2", "y1", "y2"} <= sources.keys() and not {"z1", "z2"} & sources.keys():
        for axis, drawn in (("z1", "y1"), ("z2", "y2"), ("y1", "x1"), ("y2", "x2")):
            sources[axis] = replace(sources[drawn], chosen=True)
    if "type" in sources and not _names_row_types(table, sources["type"].index):
        del sources["type"]  # A column of the user's own, such as deck, side, bottom.
    if "type" not in sources and "name" not in sources and "plate" in sources:
        sources["name"] = sources.pop("plate")
    columns = {column.key: column for column in COLUMNS}
    return replace(table, columns=columns, sources={key: sources[key] for key in sources if key in columns})


def with_column(table: SourceTable, index: int, key: str | None, unit: str | None = None) -> SourceTable:
    """The table with the column at `index` given a meaning, or none. Without `unit`, the heading's holds."""
    sources = {
        k: replace(source, chosen=True) for k, source in table.sources.items() if source.index != index
    }
    if key is not None:
        named = unit_named(table.sheet, table.heading_row, index) if unit is None else unit
        sources[key] = Source(index, named, chosen=True)
    return replace(table, sources=sources)


def mapped(table: SourceTable, mapping: Mapping[str, str]) -> SourceTable:
    """`mapping` takes a column's name, with a unit if need be, to a heading or a letter of the sheet."""
    for name, heading in mapping.items():
        key, _, unit = match_heading(name, COLUMNS)
        if not key:
            known = ", ".join(column.key for column in COLUMNS)
            raise InputError(f'there is no column "{name}" to map; the columns are {known}')
        table = with_column(table, _index_of(table, heading), key, unit or None)
    return table


def _index_of(table: SourceTable, heading: str) -> int:
    headings = table.headings
    letters = [column_letters(index) for index in range(max(map(len, table.sheet.rows)))]
    for names, wanted in (
        (headings, heading),
        (letters, heading),
        ([plain_name(text) for text in headings], plain_name(heading)),
        ([plain_name(text.partition("(")[0].partition("[")[0]) for text in headings], plain_name(heading)),
    ):
        if wanted in names:
            return names.index(wanted)
    found = ", ".join(f'"{text}"' for text in headings if text)
    place = table.sheet.place(max(table.heading_row, 0))
    raise InputError(f'no column is headed "{heading}"; this row has {found or "no headings"}', place)


def _names_row_types(table: SourceTable, index: int) -> bool:
    rows = table.sheet.rows[table.heading_row + 1 :]
    return any(row_type(cell_text(row[index])) for row in rows if index < len(row))

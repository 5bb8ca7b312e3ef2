"""The user's word on where a table is and what its columns hold."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from hullgui.files.tables.headings import match_heading, plain_name, readings, unit_in
from hullgui.files.tables.sheet import Sheet, column_letters
from hullgui.files.tables.source import Source, SourceTable
from hullgui.files.units import is_unit
from hullgui.runtime.errors import InputError

GRID = "grid"
"""In place of a key, the meaning of a column that is headed by a value."""

Proposer = Callable[[Sequence[Sheet], int | None], SourceTable]
"""Finds one kind of table in some sheets, under the row of a given index or wherever it is."""


@dataclass(frozen=True)
class TableOptions:
    """How to read a table, where the file alone does not tell."""

    columns: Mapping[str, str] = field(default_factory=dict)
    """From a column's name, with a unit if need be, to a heading or a letter of the sheet."""
    skip_columns: Sequence[str] = ()
    """Headings or letters."""
    sheet: str | None = None
    heading_row: int | None = None
    """As a spreadsheet numbers it; 0 for a table without a heading."""
    answers: Mapping[str, Any] = field(default_factory=dict)


def chosen_table(sheets: Sequence[Sheet], propose: Proposer, options: TableOptions) -> SourceTable:
    """The proposed table, with the user's options laid over it."""
    if options.sheet is not None:
        named = [sheet for sheet in sheets if sheet.name.casefold() == options.sheet.casefold()]
        if not named:
            names = ", ".join(f'"{sheet.name}"' for sheet in sheets[:30] if sheet.name)
            raise InputError(f'has no sheet "{options.sheet}" with anything on it; it has {names or "none"}')
        sheets = named
    row = options.heading_row
    if row is not None:
        longest = max(len(sheet.rows) for sheet in sheets)
        sheets = [sheet for sheet in sheets if row <= len(sheet.rows)]
        if not sheets:
            raise InputError(f"has only {longest} rows, so row {row} is no heading")
    table = propose(sheets, None if row is None else row - 1)
    for heading in options.skip_columns:
        table = with_column(table, _index_of(table, heading), None)
    for name, heading in options.columns.items():
        key, _, unit = match_heading(name, tuple(table.columns.values()))
        if not key:
            raise InputError(
                f'there is no column "{name}" to map; the columns are {", ".join(table.columns)}'
            )
        table = with_column(table, _index_of(table, heading), key, unit or None)
    return with_answers(table, options.answers)


def with_answers(table: SourceTable, answers: Mapping[str, Any]) -> SourceTable:
    """None is no answer."""
    given = {key: answer for key, answer in answers.items() if answer is not None}
    return replace(table, answers={**table.answers, **given})


def with_column(table: SourceTable, index: int, key: str | None, unit: str | None = None) -> SourceTable:
    """The table with the column at `index` given a meaning, or none. Without `unit`, the heading's holds."""
    sources = {other: source for other, source in table.sources.items() if source.index != index}
    left_out = {other: reason for other, reason in table.left_out.items() if other != index}
    grid = table.grid - {index}
    if key is None:
        left_out[index] = "left out, as you chose"
        twin = next((other for other, source in table.sources.items() if source.index == index), None)
        sources |= _twin_of(table, twin, {index, *left_out}) if twin else {}
    elif key == GRID:
        grid |= {index}
    else:
        named = unit_in(table.heading(index))
        sources[key] = Source(index, (named if is_unit(named) else "") if unit is None else unit, chosen=True)
    return replace(table, sources=sources, left_out=left_out, grid=grid)


def _twin_of(table: SourceTable, key: str, barred: set[int]) -> dict[str, Source]:
    """Another column with a heading of the same meaning, to take the place of one that is skipped."""
    for index, heading in enumerate(table.headings):
        match = match_heading(heading, tuple(table.columns.values()))
        if match.key == key and index not in barred | table.used:
            return {key: Source(index, match.unit)}
    return {}


def _index_of(table: SourceTable, heading: str) -> int:
    headings = list(table.headings)
    letters = [column_letters(index) for index in range(max(map(len, table.sheet.rows)))]
    for names, wanted in (
        (headings, heading),
        (letters, heading),
        ([plain_name(text) for text in headings], plain_name(heading)),
        ([plain_name(next(readings(text), ("",))[0]) for text in headings], plain_name(heading)),
        ([plain_name(text.partition("(")[0].partition("[")[0]) for text in headings], plain_name(heading)),
    ):
        if wanted in names:
            return names.index(wanted)
    found = ", ".join(f'"{text}"' for text in headings if text)
    place = table.sheet.place(table.heading_rows.start)
    raise InputError(f'no column is headed "{heading}"; this row has {found or "no headings"}', place)

"""Between a record's values and the cells that people type, copy and paste."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from hullgui.editing.listings.listing import Column, Record
from hullgui.files.tables.sheet import Cell, Sheet, cell_text
from hullgui.files.units import conversion, converted
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import number_or_none
from hullgui.ui.widgets.entry import typed_number

_WITH_UNIT = re.compile(r"(?P<number>.*[\d.,])\s*(?P<unit>[^\d\s.,+-][^\s\d]*2?)")
_HEADING = re.compile(r"(?P<label>[^(\[]*)([(\[](?P<unit>.*)[)\]])?")
_TRUTHS = dict.fromkeys(("yes", "true", "1", "x"), True) | dict.fromkeys(("no", "false", "0"), False)


class PasteTarget(NamedTuple):
    """The column that pasted cells go to, and the unit that they are in."""

    column: Column
    unit: str = ""


def cell_of(column: Column, value: Any) -> str | float:
    """A value as a spreadsheet should hold it."""
    if column.kind == "check":
        return "yes" if value else "no"
    value = next((label for label, each in column.choices if each == value), value)
    return "" if value is None else value if isinstance(value, str) else float(value)


def text_of(column: Column, value: Any, digits: int = 7) -> str:
    """A value as the table shows it."""
    cell = cell_of(column, value)
    return cell if isinstance(cell, str) else f"{cell:.{digits}g}"


def parse_cell(target: PasteTarget, cell: Cell, sheet: Sheet | None = None) -> Any:
    """The value of a typed or pasted cell. The other cells of its `sheet` may tell what its comma means."""
    column, text = target.column, cell_text(cell).strip()
    if not text and column.blank and column.kind != "text":
        return None
    if column.kind in ("choice", "check"):
        return _choice(column, text)
    if not column.is_number:
        return text
    number, unit = text, target.unit
    if number_or_none(text) is None and (found := _WITH_UNIT.fullmatch(text)):
        number, unit = found["number"], found["unit"]
    if (factor := conversion(unit or column.unit, column.unit)) is None:
        raise InputError(f'"{text[:60]}" is not a number' + (f" in {column.unit}" if column.unit else ""))
    value = converted(sheet.number(number) if sheet else typed_number(number), factor)
    if column.kind == "whole" and not value.is_integer():
        raise InputError(f"must be a whole number, not {value:g}")
    return int(value) if column.kind == "whole" else value


def pasted_changes(
    sheet: Sheet, columns: list[Column], rows: Sequence[int], selected: Sequence[Column]
) -> dict[int, Record]:
    """The changes made by pasting over `rows` in the `selected` columns, as a spreadsheet would.

    One cell fills the selection. A first row of headings puts each column in its place, in its unit.
    """
    lines = [(number, line) for number, line in enumerate(sheet.rows) if any(cell != "" for cell in line)]
    if not lines:
        raise InputError("the clipboard holds no cells")
    targets: list[PasteTarget | None] = [PasteTarget(each) for each in columns[columns.index(selected[0]) :]]
    places: Sequence[int] = range(rows[0], rows[0] + len(sheet.rows))
    if len(lines) > 1 and (headed := _headed(columns, lines[0][1])):
        targets, lines = headed, lines[1:]
    elif len(lines) == len(lines[0][1]) == 1:
        targets, places = [PasteTarget(column) for column in selected], rows
        lines = [(lines[0][0], lines[0][1] * len(selected))] * len(rows)
    elif all(len(line) == 1 for _, line in lines):  # A gap in one column is an empty cell, not a spacer.
        lines = [(number, sheet.rows[number] or [""]) for number in range(lines[-1][0] + 1)]
    changes = {}
    for place, (number, line) in zip(places, lines, strict=False):
        if any(cell != "" for cell in line[len(targets) :]):
            cause = f"has {len(line)} cells, but there is room for {len(targets)}"
            raise InputError(cause, f"pasted {sheet.place(number)}")
        changes[place] = _record(sheet, number, targets, line)
    return changes


def _record(sheet: Sheet, number: int, targets: list[PasteTarget | None], line: list[Cell]) -> Record:
    record = {}
    for position, (target, cell) in enumerate(zip(targets, line, strict=False)):
        if target and target.column.kind != "derived":
            try:
                record[target.column.key] = parse_cell(target, cell, sheet)
            except InputError as error:
                raise InputError(
                    error.cause, f"pasted {sheet.place(number, position)} ({target.column.label})"
                ) from None
    return record


def _headed(columns: list[Column], line: list[Cell]) -> list[PasteTarget | None]:
    """The columns that a line names, or nothing unless most of its cells are headings."""
    known = {name.casefold(): column for column in columns for name in (column.key, column.label)}
    targets: list[PasteTarget | None] = []
    for cell in line:
        found = _HEADING.fullmatch(cell_text(cell).strip())
        column = known.get(found["label"].strip().casefold()) if found else None
        targets.append(PasteTarget(column, found["unit"] or "") if column and found else None)
    if 2 * sum(target is not None for target in targets) <= sum(cell != "" for cell in line):
        return []
    for cell, target in zip(line, targets, strict=True):
        if target is None and cell != "":
            raise InputError(f'"{cell_text(cell)[:60]}" is no column of this table', "pasted headings")
    return targets


def _choice(column: Column, text: str) -> Any:
    choices = column.choices or (("yes", True), ("no", False))
    values = {label.casefold(): value for label, value in choices}
    if column.kind == "check" or any(value is True for _, value in column.choices):
        values |= _TRUTHS | ({"": False} if column.kind == "check" else {})
    elif not column.choices:
        raise InputError("there is nothing to choose from")
    if text.casefold() not in values:
        raise InputError(f'must be {" or ".join(label for label, _ in choices)}, not "{text[:60]}"')
    return values[text.casefold()]

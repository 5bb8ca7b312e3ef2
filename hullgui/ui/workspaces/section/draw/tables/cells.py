"""Between a listing's values and the cells that people type, copy and paste."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from hullgui.editing.listings.listing import Column, Listing, Record
from hullgui.files.sheet import Cell, Sheet, cell_text
from hullgui.files.units import conversion, converted
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import parse_number
from hullgui.ui.workspaces.section.draw.library import LIBRARIES

_WITH_UNIT = re.compile(r"(?P<number>.*[\d.,])\s*(?P<unit>[^\d\s.,+-][^\s\d]*2?)")
_HEADING = re.compile(r"(?P<label>[^(\[]*)([(\[](?P<unit>.*)[)\]])?")
_TRUTHS = {"true": True, "false": False, "1": True, "0": False}


class PasteTarget(NamedTuple):
    """The column that pasted cells go to, and the unit that they are in."""

    column: Column
    unit: str = ""


def shown(column: Column, value: Any) -> str | float:
    """A value as its cell holds it."""
    if column.kind == "choice":
        return next(label for label, each in column.choices if each == value)
    return "" if value is None else value if isinstance(value, str) else float(value)


def shown_text(column: Column, value: Any) -> str:
    cell = shown(column, value)
    return cell if isinstance(cell, str) else f"{cell:.10g}"


def parsed(target: PasteTarget, cell: Cell, sheet: Sheet | None = None) -> Any:
    """`sheet` is where a pasted cell came from, whose other cells may tell what its comma means."""
    column, text = target.column, cell_text(cell).strip()
    if column.kind == "choice":
        return _choice(column, text)
    if column.kind not in ("number", "whole"):
        return text
    if not text and column.blank:
        return None
    number, unit = (
        (found["number"], found["unit"]) if (found := _WITH_UNIT.fullmatch(text)) else (text, target.unit)
    )
    if (factor := conversion(unit or column.unit, column.unit)) is None:
        raise InputError(f'"{text[:60]}" is not a number' + f" in {column.unit}" * bool(column.unit))
    value = converted(sheet.number(number) if sheet else parse_number(number), factor)
    if column.kind == "whole" and not value.is_integer():
        raise InputError(f"must be a whole number, not {value:g}")
    return int(value) if column.kind == "whole" else value


def pasted(listing: Listing, sheet: Sheet, rows: Sequence[int], columns: Sequence[int]) -> dict[int, Record]:
    """The changes made by pasting over the selected `rows` and `columns`, as a spreadsheet would.

    One cell fills the selection. A first row of headings puts each column in its place, in its unit.
    """
    lines = [(number, line) for number, line in enumerate(sheet.rows) if any(cell != "" for cell in line)]
    if not lines:
        raise InputError("the clipboard holds no cells")
    targets: list[PasteTarget | None] = [PasteTarget(column) for column in listing.columns[columns[0] :]]
    places: Sequence[int] = range(rows[0], rows[0] + len(lines))
    if len(lines) > 1 and (headed := _headed(listing, lines[0][1])):
        targets, lines = headed, lines[1:]
    elif len(lines) == len(lines[0][1]) == 1:
        targets, places = [PasteTarget(listing.columns[index]) for index in columns], rows
        lines = [(lines[0][0], lines[0][1] * len(columns))] * len(rows)
    changes = {}
    for place, (number, line) in zip(places, lines, strict=False):
        if any(cell != "" for cell in line[len(targets) :]):
            raise InputError(
                f"has {len(line)} cells, but there is room for {len(targets)}",
                f"pasted {sheet.place(number)}",
            )
        changes[place] = _record(sheet, number, targets, line)
    return changes


def with_library(
    project: Project, listing: Listing, changes: Mapping[int, Record]
) -> tuple[Project, dict[int, Record]]:
    """The project with the steels and profiles that the changes name, and the changes in its names."""
    resolved = {index: dict(record) for index, record in changes.items()}
    names: dict[tuple[str, str], str] = {}
    for column in (column for column in listing.columns if column.kind in LIBRARIES):
        for index, record in resolved.items():
            if (text := record.get(column.key)) is not None:
                try:
                    if (column.kind, text) not in names:
                        project, names[column.kind, text] = LIBRARIES[column.kind].adopt(project, text)
                except InputError as error:
                    raise listing.fault(InputError(error.cause, column.key), index) from None
                record[column.key] = names[column.kind, text]
    return project, resolved


def _record(sheet: Sheet, number: int, targets: list[PasteTarget | None], line: list[Cell]) -> Record:
    record = {}
    for position, (target, cell) in enumerate(zip(targets, line, strict=False)):
        if target and target.column.kind != "derived":
            try:
                record[target.column.key] = parsed(target, cell, sheet)
            except InputError as error:
                raise InputError(
                    error.cause, f"pasted {sheet.place(number, position)} ({target.column.label})"
                ) from None
    return record


def _headed(listing: Listing, line: list[Cell]) -> list[PasteTarget | None]:
    """Nothing unless most of the line's cells are headings of this listing."""
    known = {name.casefold(): column for column in listing.columns for name in (column.key, column.label)}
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
    values = {label.casefold(): value for label, value in column.choices}
    if isinstance(column.choices[0][1], bool):
        values |= _TRUTHS
    if text.casefold() not in values:
        raise InputError(f'must be {" or ".join(label for label, _ in column.choices)}, not "{text[:60]}"')
    return values[text.casefold()]

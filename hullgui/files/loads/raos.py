"""RAOs from a table, or from a Hydrostar file."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from hullgui.files.loads.grid import check_beside_grid, grid_cells
from hullgui.files.loads.hydrostar import hydrostar_entries, is_hydrostar
from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.rao_columns import likeness, named_load, proposed_raos, wave_heading
from hullgui.files.loads.rao_file import Answers, RaoEntry, RaoFile
from hullgui.files.loads.rao_reference import at_the_section
from hullgui.files.safe_io import read_bytes
from hullgui.files.tables.account import skipped_row
from hullgui.files.tables.delimited import decode
from hullgui.files.tables.questions import COLUMN, OpenQuestion
from hullgui.files.tables.reader import sheets_of
from hullgui.files.tables.rows import number_count, split_quantity
from hullgui.files.tables.sheet import Cell, Sheet, cell_text, check_size
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.units import conversion
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.errors import InputError, naming_file
from hullgui.runtime.typed_numbers import parse_number

_QUESTION_KEYS = {
    "component": "rao_load",
    "frequency_unit": "rao_frequency_unit",
    "moment_unit": "rao_moment_unit",
    "force_unit": "rao_force_unit",
    "head_sea_deg": "rao_head_sea",
    "heading_deg": "rao_heading",
    "speed_kn": "rao_speed",
}
_HEAD_SEA = re.compile(
    r"\b(180|0) ?(?:°|deg\w*)? ?(?:=|is|:) ?(?:a )?head(?:[ -]?(?:sea|wave)|\b)"
    r"|head[ -]?(?:sea|wave)s? ?(?:=|is|are|:) ?(180|0)\b",
    re.IGNORECASE,
)
_NUMBER = r"(-?\d+(?:[.,]\d+)?)"
_STATED_HEADING = re.compile(
    rf"\b(?:heading|direction)(?: angle)? ?(?:\(deg\))? ?[=:]? ?{_NUMBER}", re.IGNORECASE
)
_STATED_SPEED = re.compile(rf"\bspeed ?[=:]? ?{_NUMBER} ?(knots?|kn|kts?|m/s)\b", re.IGNORECASE)
_NAMED_SEA = re.compile(
    r"\b(head|beam|following|bow|quartering|oblique)[ -](?:seas?|waves?)\b", re.IGNORECASE
)
_SEA_HEADINGS = {"head": 180.0, "beam": 90.0, "following": 0.0}


class _Stated(NamedTuple):
    """What a title or a subheading says of the rows below it."""

    heading_deg: float | None = None
    speed_kn: float | None = None

    def after(self, row: Sequence[Cell]) -> _Stated:
        text = _HEAD_SEA.sub("", _line(row))
        heading, speed = _STATED_HEADING.search(text), _STATED_SPEED.search(text)
        return _Stated(
            parse_number(heading[1]) if heading else self.heading_deg,
            round(parse_number(speed[1]) * (conversion(speed[2], "kn") or 1), 2) if speed else self.speed_kn,
        )


def read_raos(path: str | PathLike[str]) -> RaoFile:
    """Its `questions` are what the file leaves unsaid, and `tables(answers)` are for the project."""
    with naming_file(path):
        sheets = rao_sheets(path)
        return _content(replace(proposed_raos(sheets), file=str(path)), sheets, ImportedLoads(Project()))


def rao_sheets(path: str | PathLike[str]) -> list[Sheet]:
    """A file's sheets. A Hydrostar file is one sheet, with a line in each row."""
    with naming_file(path):
        content = read_bytes(Path(path))
        # Taking out the zero bytes lets the headers show in any Unicode encoding.
        if not is_hydrostar(content[:20_000].replace(b"\0", b"").decode("ascii", "ignore")):
            return sheets_of(content)
        lines = decode(content)[0].splitlines()
        check_size(len(lines), 0)
        return [Sheet([[line.strip()] for line in lines])]


def raos_from(table: SourceTable, sheets: Sequence[Sheet], project: Project) -> ImportedLoads:
    """One table for each load and speed, with the table's answers for what the file leaves unsaid."""
    imported = ImportedLoads(project)
    content = _content(table, sheets, imported)
    given = {field: table.answers[key] for field, key in _QUESTION_KEYS.items() if key in table.answers}
    answers = Answers(**{field: float(v) if field == "head_sea_deg" else v for field, v in given.items()})  # type: ignore[arg-type]
    asked = content.questions(answers.component)
    if "heading_deg" in asked and answers.heading_deg is None:
        answers = replace(answers, heading_deg=_named_sea(table, imported))
    imported.defaults += [_QUESTION_KEYS[question] for question in asked]
    content = replace(
        content, entries=at_the_section(content.entries, table.answers.get("rao_reference"), imported)
    )
    try:
        imported.raos = content.tables(answers)
    except InputError as error:
        if missing := content.unanswered(answers):
            raise OpenQuestion(
                tuple(_QUESTION_KEYS[key] for key in missing), error.cause, file=error.file
            ) from None
        raise
    if "heading_deg" in asked and answers.heading_deg is None:
        imported.note("The file gives no heading, so its RAOs are taken to hold for all headings.")
    if "speed_kn" in asked and "rao_speed" not in table.answers:
        imported.note("The file gives no speed, so 0 kn is assumed.")
    return imported


def _named_sea(table: SourceTable, imported: ImportedLoads) -> float | None:
    """The heading, with 180 as a head sea, of a table whose title says "beam seas" or the like."""
    for index, row in enumerate(table.sheet.rows[: table.heading_rows.stop]):
        if found := _NAMED_SEA.search(_HEAD_SEA.sub("", _line(row))):
            heading, place = _SEA_HEADINGS.get(found[1].casefold()), table.sheet.place(index)
            if heading is None:
                raise OpenQuestion(("rao_heading",), f'speaks of "{found[0]}", but gives no angle', place)
            imported.note(f'"{found[0]}" in {place} is taken as a heading of {heading:g}°.')
            return heading
    return None


def _content(table: SourceTable, sheets: Sequence[Sheet], imported: ImportedLoads) -> RaoFile:
    rows = table.sheet.rows
    if table.columns:
        _check_columns(table)
        imported.account_for(table, sheets, likeness)
        stated = next(filter(None, (_HEAD_SEA.search(_line(row)) for row in rows[:20] + rows[-20:])), None)
        entries, head_sea = list(_entries(table, imported)), float(stated[1] or stated[2]) if stated else None
    else:
        entries, head_sea = list(hydrostar_entries([_line(row, None) for row in rows])), 180.0
    if not entries:
        raise InputError("holds no RAO values")
    return RaoFile(table.file, Path(table.file).name, entries, head_sea)


def _line(row: Sequence[Cell], longest: int | None = 500) -> str:
    return " ".join(cell_text(cell) for cell in row if cell != "")[:longest]


def _check_columns(table: SourceTable) -> None:
    place, keys = table.sheet.place(table.heading_rows.start), table.sources.keys()
    is_chosen = any(source.chosen for source in table.sources.values())
    if (
        not table.heading_rows
        and not is_chosen
        and any(cell != "" for i in table.data_rows for cell in table.sheet.rows[i][3:])
    ):
        cause = "a table of more than frequency, amplitude and phase needs a row of headings"
    elif keys.isdisjoint({"frequency", "period"}):
        cause = 'no column is headed "frequency" (of the wave, not of encounter) or "period"'
    elif not table.grid and keys.isdisjoint({"amplitude", *COMPONENTS}):
        cause = 'no column is headed "amplitude", "vertical", "horizontal", "torsion" or "shear"'
    else:
        if table.grid:
            check_beside_grid(table)
        return
    raise OpenQuestion((COLUMN,), cause, place)


def _entries(table: SourceTable, imported: ImportedLoads) -> Iterator[RaoEntry]:
    records, stated = {record.index: record for record in table.records()}, _Stated()
    for index, row in enumerate(table.sheet.rows):
        record = records.get(index)
        is_data = record is not None and _is_data(record)
        if record and is_data:
            yield from _record_entries(record, stated)
        elif index not in table.heading_rows and (now := stated.after(row)) != stated:
            stated, place = now, table.sheet.place(index)
            imported.note(f"The heading or speed stated in {place} holds for the rows below it.")
            line = skipped_row(TableRow(table, index), table.why_not_data(index))
            imported.skipped = [other for other in imported.skipped if other != line]
        elif record:
            imported.skipped.append(skipped_row(record, "a subheading or a remark"))


def _is_data(record: TableRow) -> bool:
    """A row of data has a number where one belongs, and is no statement such as "Heading, 90"."""
    cells = [split_quantity(record.cell_at(index))[0] for index in record.table.used]
    return bool(number_count(cells)) and _Stated().after(record.cells) == _Stated()


def _record_entries(record: TableRow, stated: _Stated) -> Iterator[RaoEntry]:
    table, sources = record.table, record.table.sources
    wave = "frequency" if "frequency" in sources else "period"
    unit = record.unit(wave) or ("s" if wave == "period" else "")
    frequency = record.number(wave, unit)
    heading = record.number("heading") if "heading" in sources else stated.heading_deg
    speed = record.number("speed") if "speed" in sources else stated.speed_kn
    for column, amplitude, place in grid_cells(record):
        label = wave_heading(table.heading(column))
        if label is None:
            raise InputError("is no wave heading in degrees", table.column_place(column))
        yield RaoEntry(
            label[1] or _load_of(record), frequency, unit, amplitude, label[2], None, label[0], speed, place
        )
    loads = [key for key in ("amplitude", *COMPONENTS) if key in sources]
    for key in loads:
        phase_key = "phase" if len(loads) == 1 and "phase" in sources else f"{key} phase"
        phase = record.number(phase_key) if record.has(phase_key) else None
        component = named_load(key) or _load_of(record)
        amplitude = record.number(key, record.unit(key))
        yield RaoEntry(
            component, frequency, unit, amplitude, record.unit(key), phase, heading, speed, record.place(key)
        )


def _load_of(record: TableRow) -> Component | None:
    if "component" not in record.table.sources:
        return None
    if component := named_load(record.text("component")):
        return component
    raise record.error("component", f'"{record.text("component")[:40]}" is none of {", ".join(COMPONENTS)}')

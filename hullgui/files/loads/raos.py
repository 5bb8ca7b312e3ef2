"""RAOs from a CSV or XLSX table, or from a Hydrostar file."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from os import PathLike
from pathlib import Path

from hullgui.files.delimited import decode
from hullgui.files.loads.hydrostar import hydrostar_entries, is_hydrostar
from hullgui.files.loads.matrix import Matrix, find_matrix
from hullgui.files.loads.rao_file import RaoEntry, RaoFile
from hullgui.files.safe_io import read_bytes
from hullgui.files.sheet import Sheet, cell_text
from hullgui.files.table_columns import (
    SourceTable,
    TableRow,
    WantedColumn,
    find_table,
    guess_table,
    match_heading,
)
from hullgui.files.table_reader import sheets_of
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.errors import InputError, naming_file

_NAMES: dict[Component, tuple[str, ...]] = {
    "vertical": ("vertical moment", "vertical bending moment", "vbm", "mv", "my"),
    "horizontal": ("horizontal moment", "horizontal bending moment", "hbm", "mh", "mz"),
    "torsion": ("torque", "torsional moment", "torsion moment", "tm", "mt", "mx"),
    "shear": ("shear force", "vertical shear force", "vsf", "sf", "fz"),
}
_LOADS = tuple(
    WantedColumn(
        key,
        "",
        tuple(form.format(n) for n in (key, *names) for form in ("{}", "{} rao", "rao {}", "{} amplitude")),
        False,
    )
    for key, names in _NAMES.items()
)
_WAVES = (
    WantedColumn("frequency", "", ("freq", "wave frequency", "omega", "w", "ω", "f"), False),
    WantedColumn("period", "s", ("wave period", "t"), False),
)
_COLUMNS = (
    *_WAVES,
    *_LOADS,
    WantedColumn("amplitude", "", ("rao", "amp", "rao amplitude", "magnitude"), False),
    WantedColumn("phase", "deg", (), False),
    WantedColumn("heading", "deg", ("wave heading", "direction", "wave direction", "beta"), False),
    WantedColumn("speed", "kn", ("ship speed", "forward speed"), False),
    WantedColumn("component", "", ("load", "response"), False),
    *(
        WantedColumn(f"{key} phase", "deg", tuple(f"{n} phase" for n in names), False)
        for key, names in _NAMES.items()
    ),
)
_BARE = (_WAVES[0], WantedColumn("amplitude"), WantedColumn("phase", "deg", required=False))
_HEAD_SEA = re.compile(
    r"\b(180|0) ?(?:°|deg\w*)? ?(?:=|is|:) ?(?:a )?head[ -]?(?:sea|wave)"
    r"|head[ -]?(?:sea|wave)s? ?(?:=|is|are|:) ?(180|0)\b",
    re.IGNORECASE,
)


def read_raos(path: str | PathLike[str]) -> RaoFile:
    """Its `questions` are what the file leaves unsaid, and `tables(answers)` are for the project."""
    with naming_file(path):
        entries, head_sea = _entries(read_bytes(Path(path)))
        if not entries:
            raise InputError("holds no RAO values")
    return RaoFile(str(path), Path(path).name, entries, head_sea)


def _entries(content: bytes) -> tuple[list[RaoEntry], float | None]:
    # Taking out the zero bytes lets the headers show in any Unicode encoding.
    if is_hydrostar(content[:20_000].replace(b"\0", b"").decode("ascii", "ignore")):
        return list(hydrostar_entries(decode(content)[0])), 180.0
    sheets = sheets_of(content)
    found = guess_table(sheets, _COLUMNS).sources
    if found.keys().isdisjoint({"amplitude", *COMPONENTS}) and (
        matrix := find_matrix(sheets, least_columns=1)
    ):
        return list(_matrix_entries(matrix)), _head_sea(matrix.sheet)
    table = find_table(sheets, _COLUMNS if found else _BARE, headerless=True)
    _check_columns(table)
    return [entry for record in table.records() for entry in _record_entries(record)], _head_sea(table.sheet)


def _check_columns(table: SourceTable) -> None:
    place = table.sheet.place(max(table.heading_row, 0))
    if table.heading_row < 0 and any(cell != "" for row in table.sheet.rows for cell in row[len(_BARE) :]):
        raise InputError("a table of more than frequency, amplitude and phase needs a row of headings", place)
    if table.sources.keys().isdisjoint({"frequency", "period"}):
        raise InputError('no column is headed "frequency" (of the wave, not of encounter) or "period"', place)
    if table.sources.keys().isdisjoint({"amplitude", *COMPONENTS}):
        raise InputError(
            'no column is headed "amplitude", "vertical", "horizontal", "torsion" or "shear"', place
        )


def _record_entries(record: TableRow) -> Iterator[RaoEntry]:
    sources = record.table.sources
    wave = "frequency" if "frequency" in sources else "period"
    unit = record.unit(wave) or ("s" if wave == "period" else "")
    frequency = record.number(wave, unit)
    heading, speed = (record.number(key) if key in sources else None for key in ("heading", "speed"))
    loads = [key for key in ("amplitude", *COMPONENTS) if key in sources]
    for key in loads:
        phase_key = "phase" if len(loads) == 1 and "phase" in sources else f"{key} phase"
        phase = record.number(phase_key) if record.has(phase_key) else None
        component = _named_load(key) or _load_of(record)
        amplitude = record.number(key, record.unit(key))
        yield RaoEntry(
            component, frequency, unit, amplitude, record.unit(key), phase, heading, speed, record.place(key)
        )


def _named_load(name: str) -> Component | None:
    key = match_heading(name, _LOADS)[0]
    return next((component for component in COMPONENTS if component == key), None)


def _load_of(record: TableRow) -> Component | None:
    if "component" not in record.table.sources:
        return None
    if component := _named_load(record.text("component")):
        return component
    raise record.error("component", f'"{record.text("component")[:40]}" is none of {", ".join(COMPONENTS)}')


def _matrix_entries(matrix: Matrix) -> Iterator[RaoEntry]:
    key, _, unit = match_heading(matrix.corner, _WAVES)
    if matrix.corner and not key:
        cause = 'the first column must be headed "frequency" (of the wave, not of encounter) or "period"'
        raise InputError(cause, matrix.sheet.place(matrix.heading_row, matrix.first_column))
    unit = unit or ("s" if key == "period" else "")
    for frequency, heading, amplitude, place in matrix.entries():
        yield RaoEntry(None, frequency, unit, amplitude, "", None, heading, None, place)


def _head_sea(sheet: Sheet) -> float | None:
    """The convention, if a line above the table states it, as in "180 = head sea"."""
    lines: Sequence[str] = [" ".join(map(cell_text, row))[:500] for row in sheet.rows[:20]]
    stated = next(filter(None, map(_HEAD_SEA.search, lines)), None)
    return float(stated[1] or stated[2]) if stated else None

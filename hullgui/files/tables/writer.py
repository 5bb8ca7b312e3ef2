"""The one way out for tables. Text stays text in a spreadsheet, and reads back unchanged."""

from __future__ import annotations

import codecs
import io
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from hullgui.files.safe_io import write_atomically
from hullgui.files.tables.sheet import FORMULA_STARTS, cell_text, column_letters, guarded
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import doubtful_mark

Value = str | float | bool | None
Rows = Iterable[Sequence[Value]]

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_table(path: str | PathLike[str], rows: Rows, title: str = "Table") -> None:
    """CSV or XLSX by the extension; the first row is the heading. None and NaN give empty cells."""
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError("the name must end in .csv or .xlsx", file=path)
    write_atomically(Path(path), _workbook({sheet_title(title): rows}) if suffix == ".xlsx" else _csv(rows))


def write_workbook(path: str | PathLike[str], sheets: Mapping[str, Rows]) -> None:
    """An XLSX file of several tables, each by a title that `sheet_title` has passed."""
    write_atomically(Path(path), _workbook(sheets))


def sheet_title(text: str) -> str:
    """The text as far as a sheet's title can hold it."""
    return " ".join(re.sub(r"[\\/*?:\[\]']", " ", str(_plain(text))).split())[:31].strip() or "Table"


def clipboard_text(rows: Rows, decimal_mark: str = ".") -> str:
    """Cells as spreadsheets exchange them."""
    return "".join(_lines(rows, "\t", decimal_mark))


def _plain(value: Value) -> str | float:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return _CONTROL_CHARACTERS.sub(" ", value)
    return float(value) if value is not None and math.isfinite(value) else ""


def _csv(rows: Rows) -> bytes:
    stream = io.BytesIO()
    stream.write(codecs.BOM_UTF8)  # Without it, Excel reads UTF-8 in the system's code page.
    stream.writelines(line.encode() for line in _lines(rows, ",", "."))
    return stream.getvalue()


def _lines(rows: Rows, delimiter: str, decimal_mark: str) -> Iterator[str]:
    for row in rows:
        cells = (
            _quoted(guarded(cell)) if isinstance(cell, str) else _number(cell, decimal_mark)
            for cell in map(_plain, row)
        )
        yield delimiter.join(cells) + "\r\n"


def _number(value: float, decimal_mark: str) -> str:
    """2.345 is written 2.3450, which no reader takes for thousands."""
    text = cell_text(value).replace(".", decimal_mark)
    return f"{text}0" if doubtful_mark(text) else text


def _quoted(text: str) -> str:
    """Quoted for every delimiter, since the program that opens the file may split at another."""
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def _workbook(sheets: Mapping[str, Rows]) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        _fill(book.create_sheet(title), rows)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _fill(sheet: Any, rows: Rows) -> None:
    from openpyxl.styles import Font

    sheet.freeze_panes = "A2"
    widths: dict[int, int] = {}
    for number, row in enumerate(rows, 1):
        for index, value in enumerate(map(_plain, row)):
            if value == "":
                continue
            cell = sheet.cell(number, index + 1, value)
            if isinstance(value, str):
                is_formula_like = value.startswith(FORMULA_STARTS) and value == value.strip()
                cell.value = value if is_formula_like else guarded(value)
                cell.data_type = "s"
                if is_formula_like:
                    cell.quotePrefix = True  # Keeps it text when the cell is edited.
            if number == 1:
                cell.font = Font(bold=True)
            widths[index] = max(widths.get(index, 6), min(len(cell_text(value)), 32))
    for index, width in widths.items():
        sheet.column_dimensions[column_letters(index)].width = width + 2

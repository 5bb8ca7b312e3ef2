"""The one way in for tables: CSV files, workbooks, and text from the clipboard."""

from __future__ import annotations

import re
from os import PathLike
from pathlib import Path

from hullgui.files.safe_io import read_bytes
from hullgui.files.tables.delimited import decode, split_text
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.workbook import is_workbook, read_workbook
from hullgui.runtime.errors import InputError, naming_file
from hullgui.runtime.typed_numbers import number_or_none


def read_sheets(path: str | PathLike[str], encoding: str | None = None) -> list[Sheet]:
    """A file's sheets that hold anything: at least one. The content decides its kind, not the name."""
    with naming_file(path):
        return sheets_of(read_bytes(Path(path)), encoding)


def sheets_of(content: bytes, encoding: str | None = None) -> list[Sheet]:
    """As `read_sheets`, from a file's bytes."""
    sheets = read_workbook(content) if is_workbook(content) else [split_text(*decode(content, encoding))]
    filled = [sheet for sheet in sheets if any(cell != "" for row in sheet.rows for cell in row)]
    if not filled:
        raise InputError("the file is empty")
    return filled


def pasted_sheet(text: str) -> Sheet:
    """Cells from the clipboard. Spreadsheets put tabs between them, so "12,5" alone is one number."""
    text = text.replace("\0", "")
    lines = [line for line in text.splitlines() if line.strip()]
    is_split = all(
        re.search(r"[,;] ?[-+]?\d|\d[,;]", line) and number_or_none(line) is None for line in lines[-2:]
    )
    return split_text(text, delimiter=None if is_split and "\t" not in text else "\t")

"""The sheets of a workbook of any usual kind. The content decides the kind, not the file's name."""

from __future__ import annotations

import warnings
from dataclasses import replace

from hullgui.files.tables.archive import unpacked
from hullgui.files.tables.ods import ods_sheets
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.xls import xls_sheets
from hullgui.files.tables.xlsx import xlsx_sheets
from hullgui.runtime.errors import InputError

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(content: bytes) -> list[Sheet]:
    """The visible sheets, each with the names of the hidden ones."""
    kind = "XLSX or ODS" if content.startswith(_ZIP) else "XLS"
    try:
        with warnings.catch_warnings(action="ignore"):
            if kind == "XLS":
                sheets, hidden = xls_sheets(content)
            else:
                parts = unpacked(content)
                sheets, hidden = (
                    ods_sheets(parts["content.xml"]) if "content.xml" in parts else xlsx_sheets(parts)
                )
    except InputError:
        raise
    except (
        Exception
    ) as error:  # A damaged file fails in zipfile, zlib, the XML parser or the workbook's library.
        cause = f"is not a readable {kind} workbook ({str(error)[:80] or type(error).__name__})"
        raise InputError(f"{cause}; save it again as XLSX or CSV, without a password") from None
    return [replace(sheet, hidden_sheets=tuple(hidden)) for sheet in sheets]

"""The cells of an XLSX workbook, in its usual form or as Strict Open XML."""

from __future__ import annotations

import io
import re
from typing import Any

from hullgui.files.tables.archive import packed
from hullgui.files.tables.sheet import Cell, MergedCell, Sheet, check_size, merged_cells, stored_cell

_STRICT_NAMESPACES = {
    b"purl.oclc.org/ooxml/spreadsheetml/main": b"schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"purl.oclc.org/ooxml/officeDocument/": b"schemas.openxmlformats.org/officeDocument/2006/",
}
_FORMULA = re.compile(rb"<(\w{1,9}:)?f[ >]")
_MERGED = re.compile(rb"""<(?:\w{1,9}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)""")
_HIDDEN_ROW = re.compile(rb"""<(?:\w{1,9}:)?row(?=[^<>]*\shidden=["'](?:1|true))[^<>]*\sr=["'](\d+)""")

_Grid = list[list[Cell | None]]


def xlsx_sheets(parts: dict[str, bytes]) -> tuple[list[Sheet], list[str]]:
    """The visible sheets, and the names of the hidden ones. A formula with no saved value is its text."""
    from openpyxl.utils import column_index_from_string

    parts = {name: _transitional(part) for name, part in parts.items()}
    content = packed(parts)
    grids, paths, hidden = _grids(content, values=True)
    has_formulas = any(_FORMULA.search(parts[path]) for path in paths.values())
    formulas = _grids(content, values=False)[0] if has_formulas else grids
    sheets = []
    for name, grid in grids.items():
        rows, part = [_filled(*pair) for pair in zip(grid, formulas[name], strict=True)], parts[paths[name]]
        spans = [
            MergedCell(int(top) - 1, int(bottom) - 1, column_index_from_string(letters.decode()) - 1)
            for letters, top, bottom in _MERGED.findall(part)
        ]
        hidden_rows = frozenset(int(number) - 1 for number in _HIDDEN_ROW.findall(part))
        sheets.append(Sheet(rows, name, merged_from=merged_cells(spans, rows), hidden_rows=hidden_rows))
    return sheets, hidden


def _transitional(part: bytes) -> bytes:
    """Strict Open XML holds its cells in the same way, under namespaces that openpyxl does not know."""
    for strict, usual in _STRICT_NAMESPACES.items():
        part = part.replace(strict, usual)
    return re.sub(rb'(<workbookPr[^<>]*?) dateCompatibility="\w+"', rb"\1", part)


def _filled(values: list[Cell | None], formulas: list[Cell | None]) -> list[Cell]:
    return [
        (formula or "") if value is None else value for value, formula in zip(values, formulas, strict=True)
    ]


def _grids(content: bytes, values: bool) -> tuple[dict[str, _Grid], dict[str, str], list[str]]:
    """The cells of the visible sheets, their parts of the archive, and the names of the hidden sheets."""
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)
    grids: dict[str, _Grid] = {}
    paths, hidden, cells = {}, [], 0
    sheet: Any
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            hidden.append(sheet.title)
            continue
        sheet.reset_dimensions()  # Some programs state a wrong size.
        rows = grids[sheet.title] = []
        paths[sheet.title] = sheet._worksheet_path
        for row in sheet.iter_rows():
            cells += len(row) + 1
            check_size(len(rows), cells)
            rows.append([_cell(cell) for cell in row])
    book.close()
    return grids, paths, hidden


def _cell(cell: Any) -> Cell | None:
    if cell.value is None:
        return "" if cell.data_type in ("s", "str") else None
    return stored_cell(cell.value, is_percent="%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""))

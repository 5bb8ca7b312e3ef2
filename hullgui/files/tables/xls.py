"""The cells of an Excel 97-2003 workbook."""

from __future__ import annotations

import io

from hullgui.files.tables.sheet import MergedCell, Sheet, check_size, merged_cells, stored_cell
from hullgui.files.tables.xls_layout import sheet_layouts


def xls_sheets(content: bytes) -> tuple[list[Sheet], list[str]]:
    """The visible sheets, and the names of the hidden ones."""
    try:
        return _sheets(content)
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # Calamine's own, which cannot be imported.
            raise
        raise ValueError("it is damaged") from None


def _sheets(content: bytes) -> tuple[list[Sheet], list[str]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    layouts = sheet_layouts(content)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets, hidden, cells = [], [], 0
    for entry, layout in zip(book.sheets_metadata, layouts, strict=True):
        if entry.visible != SheetVisibleEnum.Visible:
            hidden.append(entry.name)
        elif entry.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(entry.name)
            last_row, last_column = sheet.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            check_size(last_row, cells)
            rows = [
                [
                    stored_cell(value, (row, column) in layout.percent_cells)
                    for column, value in enumerate(values)
                ]
                for row, values in enumerate(sheet.to_python(skip_empty_area=False))
            ]
            spans = [
                MergedCell(top, bottom, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()
            ]
            sheets.append(
                Sheet(
                    rows,
                    entry.name,
                    hidden_rows=frozenset(layout.hidden_rows),
                    merged_from=merged_cells(spans, rows),
                )
            )
    return sheets, hidden

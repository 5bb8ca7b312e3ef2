"""The cells of an OpenDocument spreadsheet. Calamine reads these too, but not what is merged or hidden."""

from __future__ import annotations

from xml.etree.ElementTree import Element, fromstring

from hullgui.files.tables.sheet import Cell, MergedCell, Sheet, check_size, merged_cells, stored_cell

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)


def ods_sheets(content: bytes) -> tuple[list[Sheet], list[str]]:
    """From `content.xml`: the visible sheets, and the names of the hidden ones."""
    root = fromstring(content)
    hiding = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(part.get(f"{_TABLE}display") == "false" for part in style)
    }
    sheets, hidden, cells = [], [], 0
    for table in root.iter(f"{_TABLE}table"):
        if table.get(f"{_TABLE}style-name") in hiding:
            hidden.append(table.get(f"{_TABLE}name", ""))
        else:
            sheets.append(_sheet(table))
            cells += sum(len(row) + 1 for row in sheets[-1].rows)
            check_size(0, cells)
    return sheets, hidden


def _sheet(table: Element) -> Sheet:
    rows: list[list[Cell]] = []
    spans: list[MergedCell] = []
    hidden: set[int] = set()
    index = size = 0
    for element in table.iter(f"{_TABLE}table-row"):
        repeats = _count(element, "number-rows-repeated")
        # Empty rows and cells are repeated to the edge of the sheet, so they count only before a value.
        if cells := _row(element, index, spans):
            size += repeats * len(cells)
            check_size(index + repeats, size)
            rows += [[] for _ in range(index - len(rows))] + [list(cells) for _ in range(repeats)]
            if element.get(f"{_TABLE}visibility", "visible") != "visible":
                hidden.update(range(index, index + repeats))
        index += repeats
    return Sheet(
        rows,
        table.get(f"{_TABLE}name", ""),
        merged_from=merged_cells(spans, rows),
        hidden_rows=frozenset(hidden),
    )


def _row(element: Element, index: int, spans: list[MergedCell]) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for part in element:
        repeats = _count(part, "number-columns-repeated")
        value = _cell(part) if part.tag == f"{_TABLE}table-cell" else ""
        if value != "":
            check_size(0, column + repeats)
            cells += [""] * (column - len(cells))
            cells += [value] * repeats
            spans.append(MergedCell(index, index + _count(part, "number-rows-spanned") - 1, column))
        column += repeats
    return cells


def _cell(cell: Element) -> Cell:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value", "")
    text = " ".join(_text(paragraph) for paragraph in cell.findall(f"{_TEXT}p"))
    if kind in ("float", "currency", "percentage") and not text.startswith(("#", "Err:")):
        return stored_cell(float(value), is_percent=kind == "percentage")
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", "")[:10]
    if kind == "boolean":
        return stored_cell(cell.get(f"{_OFFICE}boolean-value") == "true")
    return stored_cell(text if text or kind else cell.get(f"{_TABLE}formula", "").removeprefix("of:"))


def _text(element: Element) -> str:
    is_gap = element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    return (" " if is_gap else element.text or "") + "".join(
        _text(part) + (part.tail or "") for part in element
    )


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(f"{_TABLE}{name}", "1")))

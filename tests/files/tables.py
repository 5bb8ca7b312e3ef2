"""Tables for the readers' tests, saved in each of the ways that an office keeps them."""

import csv
import io
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl
import xlwt

from hullgui.files.project_file import load

FIXTURES = Path(__file__).parents[1] / "fixtures" / "tables"
SHIP = load(FIXTURES / "ship.hull")
"""120 m long, 20 m broad and 12 m deep, at a draught of 7 m."""
WORKBOOKS = ("xlsx", "strict", "ods", "xls")


def saved(rows, way, merged=(), hidden=()):
    """The file's bytes. `merged` holds (top, bottom, left, right) and `hidden` rows, all from 0."""
    stream = io.BytesIO()
    if way in WORKBOOKS:
        {"xlsx": _xlsx, "strict": _strict, "ods": _ods, "xls": _xls}[way](rows, merged, hidden, stream)
        return stream.getvalue()
    lines, width = io.StringIO(), max(map(len, rows))
    mark = "," if way == ";" else "."
    cells = [[c if isinstance(c, str) else f"{c:.10g}".replace(".", mark) for c in row] for row in rows]
    csv.writer(lines, delimiter=way).writerows(row + [""] * (width - len(row)) for row in cells)
    return lines.getvalue().encode()


def _xlsx(rows, merged, hidden, stream):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    for top, bottom, left, right in merged:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    for index in hidden:
        book.active.row_dimensions[index + 1].hidden = True
    book.save(stream)


def _strict(rows, merged, hidden, stream):
    _xlsx(rows, merged, hidden, usual := io.BytesIO())
    with zipfile.ZipFile(usual) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            part = old.read(name).replace(b"<workbook ", b'<workbook conformance="strict" ')
            part = part.replace(b"<workbookPr", b'<workbookPr dateCompatibility="0"')
            for space in (b"spreadsheetml", b"officeDocument"):
                part = part.replace(
                    b"schemas.openxmlformats.org/%b/2006/" % space, b"purl.oclc.org/ooxml/%b/" % space
                )
            new.writestr(name, part)


def _ods(rows, merged, hidden, stream):
    """Written out by hand, with the long runs of empty cells that LibreOffice leaves."""

    def cell(index, column, value):
        span = next((s for s in merged if s[0] <= index <= s[1] and s[2] <= column <= s[3]), None)
        if span and (index, column) != (span[0], span[2]):
            return "<table:covered-table-cell/>"
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        spanned = f'table:number-rows-spanned="{span[1] - span[0] + 1 if span else 1}"'
        words = f"<text:p>{escape(str(value))}</text:p>"
        return f"<table:table-cell office:value-type={kind} {spanned}>{words}</table:table-cell>"

    def line(attribute, cells):
        empty = '<table:table-cell table:number-columns-repeated="16000"/>'
        return f"<table:table-row {attribute}>{''.join(cells)}{empty}</table:table-row>"

    lines = [
        line(
            f'table:visibility="{"collapse" if index in hidden else "visible"}"',
            (cell(index, column, value) for column, value in enumerate(row)),
        )
        for index, row in enumerate(rows)
    ]
    lines.append(line('table:number-rows-repeated="1000000"', ()))
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "manifest")
    )
    with zipfile.ZipFile(stream, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", f"<manifest:manifest {spaces}/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Sheet">{"".join(lines)}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )


def _xls(rows, merged, hidden, stream):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet", cell_overwrite_ok=True)
    for span in merged:
        sheet.merge(*span)
    for index, row in enumerate(rows):
        sheet.row(index).hidden = index in hidden
        for column, value in enumerate(row):
            if value != "":
                sheet.write(index, column, value)
    book.save(stream)


def stiffeners_of(project):
    """Each stiffener's place to the millimetre, its sizes and its yield stress."""
    return sorted(
        (
            *(round(value, 3) + 0.0 for value in plate.line.point(position / 1000)),
            project.profiles[row.profile].scantling(),
            project.materials[row.material].yield_MPa,
        )
        for plate in project.section.plates
        for row in plate.stiffeners
        for position in row.positions_mm()
    )

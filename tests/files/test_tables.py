"""The reader and the writer that every table goes through."""

import datetime
import io
import math
import zipfile

import openpyxl
import pytest

from hullgui.files.tables.columns import find_table
from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.reader import pasted_sheet, read_sheets, sheets_of
from hullgui.files.tables.writer import clipboard_text, write_table
from hullgui.runtime.errors import InputError

COLUMNS = [WantedColumn("name"), WantedColumn("thickness", "mm", ("t",))]
CLEAN = "name,thickness (mm)\nBöden,12.5\ndeck,1250\n"


def read(content):
    table = find_table(sheets_of(content if isinstance(content, bytes) else content.encode()), COLUMNS)
    return [(record.text("name"), record.number("thickness")) for record in table.records()]


def workbook(*rows, number_format=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if number_format:
        book.active["B2"].number_format = number_format
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


SAVED = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "old line ends": CLEAN.replace("\n", "\r"),
    "semicolons": "name;thickness (mm)\r\nBöden;12,5\r\ndeck;1250\r\n",
    "thousands": "name;thickness\nBöden;12,5\ndeck;1.250\n",
    "quoted thousands": 'name,thickness\nBöden,12.5\ndeck,"1,250"\n',
    "declared delimiter": "sep=|\nname|thickness\nBöden|12,5\ndeck|1250",
    "tabs": "NAME\tT\nBöden\t12,5\ndeck\t1250\n",
    "spaces": "name   t\nBöden  12.5\n deck  1250\n",
    "titles and gaps": "Hull 7, frame 40\n,\n\n Name , Thickness_mm \n\nBöden, 12.5\n,\n# aft\ndeck, 1250\n",
    "unit in the heading": "t [cm],name\n1.25,Böden\n125,deck\n",
    "row of units": "name,t\n-,[m]\nBöden,0.0125\ndeck,1.25\n",
    "unit in the cell": "name,t\nBöden,12.5 mm\ndeck,1.25m\n",
    "repeated heading": "name,t\nBöden,12.5\nname,t\ndeck,1250\n",
    "workbook": workbook(["Title"], [], ["Name", "t in mm"], ["Böden", "12,5"], ["deck", 1250]),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_reads_the_same_however_it_was_saved(way):
    assert read(SAVED[way]) == [("Böden", 12.5), ("deck", 1250)]


def test_a_cyrillic_code_page_is_recognised_and_the_guess_is_told():
    content = "name;t\nверхняя палуба;12\nнаружная обшивка днища;14\n".encode("cp1251")
    assert read(content)[0] == ("верхняя палуба", 12)
    assert "cp1251" in sheets_of(content)[0].notes[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name,t\n\na,thick", 'row 3, column B ("t"): "thick" is not a number'),
        ("name,t\na,", 'row 2, column B ("t"): a number is needed'),
        ('name,t\na,"1,250"', 'row 2, column B ("t"): "1,250" is ambiguous'),
        ("name;t\n1.1;4,030", '"4,030" is ambiguous'),
        ("name,t\na,12,5", "row 2: has more cells than the heading"),
        ("name,t (kg)\na,1", 'the unit "kg" cannot be converted to mm'),
        ("name,t (yards)\na,1", 'the unit "yards" cannot be converted to mm'),
        ("name,t,T\na,1,2", "columns B and C both give"),
        ("name,width\na,1", 'row 1: no column is headed "thickness (mm)"'),
        ('name,t\na,1\n"b,2\nc,3\n', "row 3: a quotation mark is not closed"),
        (" \n\n", "the file is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "is not a text file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "not a readable XLS workbook"),
        (workbook(["name"])[:200], "not a readable XLSX"),
        (workbook(["name", "t"], ["a", "=6*2"]), "formula without a saved value"),
        (workbook(["name", "t"], ["a", datetime.date(2024, 5, 12)]), "turned it into a date"),
        (workbook(["name", "t"], ["a", 0.1], number_format="0%"), 'the unit "%"'),
        ("name,t\n" + "\n" * 300_000 + "a,1", "too large"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_a_fault_is_named_with_its_place(content, message):
    with pytest.raises(InputError) as caught:
        read(content)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("part", "message"),
    [(b" " * 1_000_000, "unpacks to more"), (b'<!DOCTYPE a [<!ENTITY a "b">]>', "entities")],
    ids=["zip", "xml"],
)
def test_a_workbook_that_would_swell_is_refused(part, message):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(101):
            archive.writestr(f"xl/{number}.xml", part)
    with pytest.raises(InputError, match=message):
        sheets_of(stream.getvalue())


TEXTS = ["=1+1", "+a", "-b", "@c", "'=d", "'plain", " padded ", "\t=e", 'a;b,"c"\nd', "甲板", "#N/A"]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_written_text_and_numbers_read_back_unchanged(tmp_path, suffix):
    path = tmp_path / f"résumé des tôles.{suffix}"
    write_table(path, [["name", "thickness"], *([text, -2.345] for text in TEXTS)])
    assert [
        (r.text("name"), r.number("thickness")) for r in find_table(read_sheets(path), COLUMNS).records()
    ] == [(text, -2.345) for text in TEXTS]


def test_no_written_text_is_a_formula_to_a_spreadsheet(tmp_path):
    write_table(tmp_path / "a.xlsx", [TEXTS])
    assert {cell.data_type for cell in openpyxl.load_workbook(tmp_path / "a.xlsx").active[1]} == {"s"}
    write_table(tmp_path / "a.csv", [["=1+1", "@c", -1.5, None, math.nan, True]])
    assert (tmp_path / "a.csv").read_text("utf-8-sig") == "'=1+1,'@c,-1.5,,,yes\n"


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("12,5\r\n13,5\r\n", [["12,5"], ["13,5"]]),
        ("\t2\n3\t\n", [["", "2"], ["3", ""]]),
        ("inner bottom", [["inner bottom"]]),
        ("deck, port side", [["deck, port side"]]),
        ("1;2,5\n3;4", [["1", "2,5"], ["3", "4"]]),
        (clipboard_text([["=a", 1.5]], ","), [["=a", "1,5"]]),
    ],
)
def test_pasted_cells(text, rows):
    assert pasted_sheet(text).rows == rows


def test_bare_numbers_are_taken_in_order_only_when_allowed():
    columns = [WantedColumn("strain"), WantedColumn("stress")]
    sheets = sheets_of(b"Test 4\n0 0\n1 0.9\n")
    records = find_table(sheets, columns, headerless=True).records()
    assert [record.number("stress") for record in records] == [0, 0.9]
    for refused, headerless in ((sheets, False), (sheets_of(b"load,gap\n0,0\n"), True)):
        with pytest.raises(InputError, match="no column is headed"):
            find_table(refused, columns, headerless)

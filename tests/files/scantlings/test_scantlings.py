"""Scantling tables that people type or save themselves."""

import re

import openpyxl
import pytest

from hullgui.files.designations import profile_named, steel_named
from hullgui.files.imported import Choices
from hullgui.files.section_exchange import export_section, import_section, import_table
from hullgui.runtime.errors import InputError
from tests.support import case

HEADING = "name,y1,z1,y2,z2,t"
HALF_BOX = "bottom,0,0,5,0,20\nside,5,0,5,5,15\ndeck,5,5,0,5,12\n"


@pytest.fixture
def typed(tmp_path):
    def read(text, choices=None, **options):
        (tmp_path / "typed.csv").write_text(text, "utf-8")
        return import_table(tmp_path / "typed.csv", choices, **options)

    return read


def test_a_bare_plate_table_imports_with_its_assumptions_stated(typed):
    imported = typed(f"{HEADING},weight\nShell\n{HALF_BOX}Total,,,,,,12\n")
    section = imported.project.section
    assert [(p.name, p.end_m, p.thickness_mm) for p in section.plates] == [
        ("bottom", (5, 0), 20),
        ("side", (5, 5), 15),
        ("deck", (0, 5), 12),
    ]
    assert (section.mirror, section.frame_spacing_mm, imported.size_m()) == (True, 2400, (10, 5))
    for assumption in ("in m.", "235 MPa", "2400 mm", "mirrored"):
        assert any(assumption in note for note in imported.notes)
    assert [text.split(":")[0] for text in imported.skipped] == ['Column "weight"', "Row 2", "Row 6"]


def test_the_users_choices_replace_the_assumptions(typed):
    imported = typed(f"{HEADING}\n{HALF_BOX}", Choices(3000, False, "ft", "AH36"))
    section = imported.project.section
    assert (section.mirror, section.frame_spacing_mm, section.plates[0].end_m) == (False, 3000, (1.524, 0))
    assert imported.project.materials[section.plates[0].material].yield_MPa == 355
    assert imported.notes == ()


def test_a_closed_box_drawn_from_its_corner_is_not_mirrored(typed):
    assert not typed(f"{HEADING}\n{HALF_BOX}other side,0,5,0,0,15").project.section.mirror


def test_a_starboard_half_in_millimetres_with_x_across(typed):
    text = "x1,y1,x2,y2,t,profile\n0,0,-5000,0,20,FB 100x10\n-5000,0,-5000,4000,15,\n-5000,4000,0,4000,12,"
    section = typed(text).project.section
    assert section.mirror
    assert section.plates[1].end_m == (5, 4)
    assert section.plates[0].stiffeners[0].side == "left"  # Upwards, walking to port.


def test_stiffeners_in_a_plates_own_row(typed):
    project = typed(
        f"{HEADING},steel,stiffener,spacing,n,side\n"
        "bottom,0,0,5,0,20,AH32,T 400x11+150x15,1000,,\n"
        "side,5,0,5,5,15,mild,hp200x10,,4,outboard\n"
        "deck,0,5,5,5,12,355,L 250x90x10/15,800,3,\n"
    ).project
    rows = [plate.stiffeners[0] for plate in project.section.plates]
    assert [(row.positions_mm(), row.side) for row in rows] == [
        ([500, 1500, 2500, 3500, 4500], "left"),
        ([1000, 2000, 3000, 4000], "right"),
        ([400, 1200, 2000], "right"),
    ]
    assert [project.materials[row.material].yield_MPa for row in rows] == [315, 235, 355]
    assert project.profiles[rows[2].profile].scantling() == ("angle", 235, 10, 90, 15)


@pytest.mark.parametrize(
    ("rows", "positions"),
    [
        ("4.5,0,0,0,20,,4", [1000, 2000, 3000, 4000]),
        ("4.5,0,0,0,20,1000,", [1000, 2000, 3000, 4000]),
        ("0,0,4.5,0,20,,4", [500, 1500, 2500, 3500]),
        ("-2.5,0,2.5,0,20,800,3", [1700, 2500, 3300]),
        ("0,0,5,0,20,1000,,FB 90x8\n0,0,0,1,20,,0", [1000, 2000, 3000, 4000]),
    ],
)
def test_the_bay_across_an_unsupported_centreline_is_as_wide_as_the_others(typed, rows, positions):
    plates = typed(f"y1,z1,y2,z2,t,spacing,count,profile\n{rows},FB 90x8", Choices()).project.section.plates
    assert plates[0].stiffeners[0].positions_mm() == positions


def test_columns_can_be_mapped_by_heading_or_letter(typed):
    text = "Teil;Anfang;Höhe A;Ende;Höhe B;Dicke [cm]\nBoden;-500;0;500;0;1,25\n"
    with pytest.raises(InputError, match='no column is headed "y1'):
        typed(text)
    columns = {"y1_cm": "anfang", "z1": "C", "y2 (cm)": "Ende", "z2": "Höhe B", "thickness": "Dicke"}
    plate = typed(text, columns=columns).project.section.plates[0]
    assert (plate.start_m, plate.end_m, plate.thickness_mm) == ((-5, 0), (5, 0), 12.5)


def test_a_workbook_with_a_sheet_for_each_type(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Stiffeners": [
            ["Plate", "Profile", "First", "Spacing", "Count", "Side"],
            ["DECK", "L1", 500, 600, 3, "Down"],
        ],
        "Plates": [["Name", "y1", "z1", "y2", "z2", "t", "Steel"], ["deck", -2, 1, 2, 1, 9, "X"]],
        "Materials": [["Name", "Yield (N/mm²)", "E (GPa)"], ["X", 300, 70]],
        "Profiles": [["Name", "Kind", "hw", "tw"], ["L1", "Flat", 100, 8]],
        "Weights": [["kg"]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    imported = import_section(tmp_path / "a.xlsx")
    row = imported.project.section.plates[0].stiffeners[0]
    assert (row.positions_mm(), row.side, row.material) == ([500, 1100, 1700], "right", "X")
    assert imported.project.materials["X"].youngs_modulus_MPa == 70_000
    assert imported.skipped == ('Sheet "Weights": the table is on another sheet',)


def test_an_export_saved_again_by_a_german_spreadsheet(tmp_path):
    export_section(case("reckling-23"), tmp_path / "a.csv")
    heading, *rows = (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()
    rows = [row for row in rows if not row.startswith("setting,name")]
    lines = ["Träger 23", "", heading.upper(), *rows[:5], "", *rows[5:]]
    text = re.sub(r"(?<=\d)\.(?=\d)", ",", "\r\n".join(lines).replace(",", ";"))
    (tmp_path / "b.csv").write_bytes(text.encode("cp1252"))
    assert import_section(tmp_path / "b.csv").project.structure == case("reckling-23").structure


PLATE = "type,name,y1,z1,y2,z2,t,material,profile,plate,value\nplate,deck,0,0,5,0,20\n"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("plate,a,0,0,5,,20", 'row 3, column F ("z2"): a number is needed'),
        ("plate,a,0,0,5,1,-2", 'row 3, column G ("t"): must be at least 0.01'),
        ("plate,a,0,0,5,1", 'row 3, column G ("t"): is missing'),
        ("plate,a,0,0,5,1,0.017", "very small for millimetres"),
        ("plate,a,1,1,1,1,20", "row 3: start_m and end_m are the same point"),
        ("plate,a,0,0,5,1,20,wood", 'row 3, column H ("material"): unknown steel "wood"'),
        ("stiffeners,,,,,,,,big", 'row 3, column I ("profile"): unknown profile "big"'),
        ("stiffeners,,,,,,,,HP 200x10,keel", 'row 3, column J ("plate"): no plate is named "keel"'),
        ("girder,a,0,0,5,1,20", 'row 3, column A ("type"): must be one of'),
        ("setting,colour,,,,,,,,,red", 'row 3, column B ("name"): "colour" is no setting'),
        ("setting,frame spacing,,,,,,,,,2.4", "very small for millimetres"),
        ("setting,mirror,,,,,,,,,perhaps", "must be yes or no"),
        ("setting,Cb,,,,,,,,,83", 'row 3, column K ("value"): must be at most 1'),
    ],
)
def test_a_fault_is_named_with_its_row_and_column(typed, row, message):
    with pytest.raises(InputError) as caught:
        typed(PLATE + row)
    assert message in str(caught.value)
    assert caught.value.file.endswith("typed.csv")


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("FB150X12", ("flat", 150, 12, 0, 0)),
        ("150x12 FB", ("flat", 150, 12, 0, 0)),
        ("T 400×11,5 + 150×20", ("tee", 400, 11.5, 150, 20)),
        ("L 100x75x7", ("angle", 93, 7, 75, 7)),
    ],
)
def test_profile_designations(name, sizes):
    assert profile_named(name).scantling() == sizes


def test_steel_designations():
    names = ["a", "Grade D", "NV-A36", "HT32", "S275", "390 MPa"]
    assert [steel_named(name).yield_MPa for name in names] == [235, 235, 355, 315, 275, 390]

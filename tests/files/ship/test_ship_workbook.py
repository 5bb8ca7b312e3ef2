"""A whole ship goes out as a workbook, and comes back the same."""

import json
import random

import openpyxl
import pytest

from hullgui.cli.main import main
from hullgui.files.imported import Choices
from hullgui.files.project_file import load, save
from hullgui.files.section_exchange import export_ship, import_section
from hullgui.files.ship.reader import proposed_section, read_section_or_ship
from hullgui.files.tables.reader import read_sheets
from hullgui.runtime.errors import InputError
from tests.ui.ship.hulls import hole, with_bow

TANK = {"name": "=Total", "x_m": (10, 30), "cells_m": [(5, 1), (-5, 1.25)], "density_t_m3": 0.85}
LOADS = {
    "section_position": 0.45,
    "offsets": {"stations_m": (-2, 100), "waterlines_m": (0, 10), "half_breadths_m": ((8, 10), (0, 10))},
    "weights": [{"name": "Deadweight", "aft_m": -2, "fore_m": 100, "mass_t": 5000, "z_m": 4}],
    "compartments": [
        TANK | {"liquid": "@fuel", "filling_percent": 12.5},
        {"name": "#1", "x_m": (40, 50), "y_m": (-10, 0), "z_m": (2, 10), "flooded": True, "permeability": 1},
    ],
    "conditions": [
        {"name": "+Laden (%)", "fillings_percent": [("=Total", 98)]},
        {"name": "2", "weights": [{"aft_m": 30, "fore_m": 30, "mass_t": -5, "y_m": -1, "roll_radius_m": 3}]},
    ],
    "condition": "2",
}
SHIP = with_bow(name="Barge", loads=LOADS)


@pytest.fixture
def book(tmp_path):
    export_ship(SHIP, tmp_path / "ship.xlsx")
    return tmp_path / "ship.xlsx"


def test_she_comes_back_the_same_and_her_text_stays_text(tmp_path, capsys):
    save(SHIP.replace(damages=[hole("Hit", (40, 50))]), tmp_path / "a.hull")
    assert main(["export", str(tmp_path / "a.hull"), "-o", str(tmp_path / "a.xlsx"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["left_out"] == ["the damages"]
    assert main(["import", str(tmp_path / "a.xlsx"), "-o", str(tmp_path / "b.hull")]) == 0
    assert "Skipped: nothing" in capsys.readouterr().out
    assert load(tmp_path / "b.hull") == SHIP
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}


@pytest.mark.parametrize("name", ["a.csv", "a.dxf"])
def test_a_file_of_one_section_says_what_it_leaves_out(tmp_path, capsys, name):
    save(SHIP, tmp_path / "a.hull")
    assert main(["export", str(tmp_path / "a.hull"), "-o", str(tmp_path / name)]) == 0
    assert "Left out: 1 further section, 2 compartments" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "message"),
    [
        ("Weights", "G2", "Ballast", "row 2, column G.*heads no column"),
        ("Conditions", "B2", 120, "row 2, column B: must be from 0 to 100"),
        ("Conditions", "A2", "Slop", 'row 2, column A: no compartment is named "Slop"'),
        ("Further sections", "D2", "Stern", "row 2, column D.*no sheet"),
        ("Compartments", "H2", "5", "row 2, column H.*y and z"),
        ("Offsets", "C3", "wide", "row 3, column C"),
    ],
)
def test_a_bad_cell_is_named(book, sheet, cell, value, message):
    edited = openpyxl.load_workbook(book)
    edited[sheet][cell] = value
    edited.save(book)
    with pytest.raises(InputError, match=f'sheet "{sheet}", {message}'):
        import_section(book)


def test_spoilt_cells_give_a_ship_or_a_refusal(book):
    sheets, chance, refusals = read_sheets(book), random.Random(1), 0
    for _ in range(120):
        row = chance.choice(chance.choice(sheets[1:]).rows)
        column = chance.randrange(len(row))
        old, row[column] = row[column], chance.choice(["", "x", '"', "-", -1.0, 0.0, 1e300, "5 %", "1,000"])
        try:
            read_section_or_ship(proposed_section(sheets), sheets, Choices(), "a")
        except InputError:
            refusals += 1
        row[column] = old
    assert 0 < refusals < 120


def edited(book, change):
    workbook = openpyxl.load_workbook(book)
    change(workbook)
    workbook.save(book)
    return import_section(book)


def test_renamed_sheets_titles_remarks_and_a_total_change_nothing(book):
    def change(workbook):
        workbook["Conditions"]["E1"], workbook["Conditions"]["E2"] = "Remarks", "sounded"
        workbook["Weights"].append(["Total", -2, 100, 4995])
        for name in ("Ship", "Further sections", "Offsets", "Compartments", "Weights", "Conditions"):
            workbook[name].insert_rows(1, 2)
            workbook[name]["A1"] = "Yard number 12"
            workbook[name].title = f"{name} rev B"
        workbook["Section"].title = "Midship"

    imported = edited(book, change)
    assert imported.project == SHIP
    assert all(word in " ".join(imported.skipped) for word in ("Remarks", "Total", "Yard number"))


@pytest.mark.parametrize(
    ("change", "doubt"),
    [
        (
            lambda workbook: workbook.remove(workbook["Conditions"]) or workbook["Weights"].delete_rows(3),
            "Conditions",
        ),
        (lambda workbook: setattr(workbook["Offsets"], "sheet_state", "hidden"), "Offsets"),
        (lambda workbook: workbook["Conditions"].cell(2, 2, 0.98), "Write a full tank as 100"),
        (lambda workbook: workbook["Weights"].append(["Total", 0, 9, 77]), "counted as a weight"),
    ],
)
def test_an_edit_that_may_change_her_unseen_is_to_be_checked(book, change, doubt):
    def with_no_chosen_condition(workbook):
        workbook["Ship"]["B5"] = None
        change(workbook)

    assert doubt in " ".join(edited(book, with_no_chosen_condition).doubts)


@pytest.mark.parametrize(
    ("sheet", "cells", "message"),
    [
        ("Weights", {"I1": "LCG (m)", "I2": 40}, "LCG.*is not read"),
        ("Compartments", {"N1": "Laden (%)", "N2": 40}, "Laden.*is not read"),
        ("Offsets", {"A1": "x (ft)"}, "row 1, column A.*in metres"),
        ("Conditions", {"A3": "#1", "B3": 5}, "row 3, column B.*no density"),
    ],
)
def test_an_addition_that_cannot_be_read_is_refused(book, sheet, cells, message):
    def change(workbook):
        for cell, value in cells.items():
            workbook[sheet][cell] = value

    with pytest.raises(InputError, match=message):
        edited(book, change)

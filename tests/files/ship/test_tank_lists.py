"""Tank lists and tables of conditions, on a box of 100 by 20 by 10 m with a double bottom of 2 m."""

import random

import pytest

from hullgui.cli.main import main
from hullgui.files.loads.kinds import import_load_table
from hullgui.files.project_file import load, save
from hullgui.files.tables.mapping import TableOptions
from hullgui.files.tables.questions import OpenQuestion
from hullgui.model.loads import Loads
from hullgui.presentation.imported_loads import glance_at
from hullgui.runtime.errors import InputError
from tests.ui.ship.hulls import steel_barge

LIST = """Tank,Aft bhd (m),Fwd bhd (m),Contents,S.G.,Perm.,LCG (m),Laden (t),Ballast arrival (%)
Ballast tanks,,,,,,,,
No.1 D.B. (P),10,30,WB,,1,20,205,100
No.1 D.B. (S),10,30,Fuel,0.9,100%,20,90,-
Hold 1,10,30,,,,20,1500,
Total,,,,,,,1795,
"""


@pytest.fixture
def read(tmp_path):
    def from_text(text, loads=None, **answers):
        (tmp_path / "a.csv").write_text(text)
        ship = steel_barge(loads=loads)
        imported = import_load_table("tanks", tmp_path / "a.csv", ship, TableOptions(answers=answers))
        return imported, imported.applied_to(ship.loads or Loads())

    return from_text


def fillings(loads):
    return {each.name: [round(p, 6) for _, p in each.fillings_percent] for each in loads.conditions}


def test_a_list_with_conditions_across(read):
    imported, loads = read(LIST)
    # Each side of the double bottom holds 20 x 10 x 2 = 400 m³: 410 t of ballast, or 360 t of fuel.
    assert fillings(loads) == {"Laden": [50, 25], "Ballast arrival": [100, 0]}
    assert [room.cells_m[0][0] > 0 for room in loads.compartments[:2]] == [True, False]
    (cargo,) = loads.conditions[0].weights
    assert (cargo.aft_m, cargo.fore_m, cargo.mass_t, cargo.z_m) == (10, 30, 1500, 6)
    assert len(imported.skipped) == 3
    assert "Laden: 295.0 t of liquid, 1 795 t in all" in glance_at(imported).summary.replace("\xa0", " ")


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("Tank,Harbour (%),Sea (%)\nno 1 db p,50,10\n", {}),
        ("Tank,Harbour,Sea\nNo.1 D.B. (P),205,41\n", {"amounts_in": "t"}),
        ("Tank,Harbour,Sea\nNo.1 D.B. (P),50,10\n", {"amounts_in": "percent"}),
        ("Tank,Harbour,Sea\n,m3,t\nNo.1 D.B. (P),200,41\n", {}),
        (",Harbour,,Sea,\nTank,Fill (%),Mass (t),Fill (%),Mass (t)\nNo.1 D.B. (P),51,205,11,41\n", {}),
    ],
)
def test_conditions_for_tanks_that_she_has(read, text, answers):
    before = read(LIST)[1].replace(conditions=())
    loads = read(text, before, **answers)[1]
    assert fillings(loads) == {"Harbour": [50], "Sea": [10]}
    assert loads.compartments == before.compartments


def test_a_box_by_frames_with_its_capacity_checked(read):
    text = "name,from frame,to frame,y1,y2,z1,z2,density,capacity (m3),filling\nA,10,20,0,5,0,2,850,120,40\n"
    imported, loads = read(text, frame_pitch=0.8)
    (room,) = loads.compartments
    assert (room.x_m, room.density_t_m3, room.filling_percent) == ((8, 16), 0.85, 40)
    assert imported.doubts == ['"A" is listed with 120 m³, and holds 76 m³ here.']


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",205,", ",420,", "row 3, column H.*from 0 to 410 t"),
        ("No.1 D.B. (S)", "Slop", "row 4, column A.*does not tell its shape"),
        ("D.B. (S)", "D.B. (P)", "row 4, column A.*earlier row"),
        ("1500,", "1500,50", "row 5, column I.*no density"),
        ("Hold 1,10,30", "Hold 1,,", "row 5, column A.*no compartment"),
    ],
)
def test_refusals_name_the_cell(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(LIST.replace(old, new))


def test_amounts_without_a_unit_are_asked_about(read):
    with pytest.raises(OpenQuestion, match="per cent or in tonnes"):
        read(LIST.replace("Laden (t)", "Laden"))


def test_spoilt_cells_give_tanks_or_a_refusal(read):
    chance, refusals = random.Random(1), 0
    for _ in range(150):
        rows = [line.split(",") for line in LIST.splitlines()]
        for _ in range(2):
            junk = ["", "x", "do.", "-1", "0", "1e300", "5 %", "full", "12 A", "mass", "#", "3 m"]
            chance.choice(rows)[chance.randrange(9)] = chance.choice(junk)
        try:
            glance_at(read("\n".join(map(",".join, rows)))[0])
        except InputError:
            refusals += 1
    assert 0 < refusals < 150


def test_a_tank_list_comes_in_on_the_command_line(tmp_path, capsys):
    save(steel_barge(loads={"weights": [{"aft_m": 0, "fore_m": 100, "mass_t": 6000}]}), tmp_path / "a.hull")
    table, saved = tmp_path / "a.csv", tmp_path / "b.hull"
    command = ["loads", str(tmp_path / "a.hull"), "--tanks", str(table), "-o", str(saved)]
    table.write_text(LIST.replace("Ballast arrival (%)", "Ballast arrival"))
    assert main(command) == 2 and not saved.exists()
    assert "--amounts-in" in capsys.readouterr().err
    assert main([*command, "--amounts-in", "percent"]) == 0
    assert "LCG (m)" in capsys.readouterr().out
    assert fillings(load(saved).loads) == {"Laden": [50, 25], "Ballast arrival": [100, 0]}

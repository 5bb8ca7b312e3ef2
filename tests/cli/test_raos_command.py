"""`hullgui raos`, its scripting function, and the table that it writes."""

import json

import numpy as np
import pytest

import hullgui
from hullgui.cli.main import main
from hullgui.files.loads.rao_file import Answers
from hullgui.files.loads.raos import read_raos
from tests.loads.ships import barge, rao, room
from tests.reference_hull import FREQUENCIES, reference_ship

KEYS = ("vertical_MNm", "horizontal_MNm", "torque_MNm", "shear_MN")


@pytest.fixture
def run(tmp_path, capsys):
    def run(project, *words):
        hullgui.save(project, tmp_path / "ship.hull")
        code = main(["raos", str(tmp_path / "ship.hull"), *map(str, words)])
        out, error = capsys.readouterr()
        return json.loads(out) if "--json" in words else (code, out, error)

    return run


def test_it_needs_no_section_and_keeps_the_order_of_the_frequencies(run):
    waves = "--x", 60, "--heading", 180, "--frequencies", *FREQUENCIES[[3, 0, 2]]
    found = run(reference_ship(), *waves, "--json")
    assert found["vertical_MNm"] == pytest.approx([34.2, 13.7, 35.7], abs=0.03 * 35.7)
    assert found["torque_MNm"] == [0, 0, 0]
    assert found == hullgui.wave_raos(reference_ship(), x_m=60, frequencies=FREQUENCIES[[3, 0, 2]])
    code, out, _ = run(reference_ship(), *waves)
    assert code == 0 and "Heave (m/m)" in out and "strip theory" in out


def test_a_damage_floods_her_and_heel_brings_a_horizontal_moment_in_head_seas(run):
    hole = {"name": "hole", "x_m": [45, 55], "shapes": [{"kind": "box", "y_m": [8, 11], "z_m": [1, 4]}]}
    ship = barge(room(y=(4, 10), flooded=False)).replace(damages=[hole])
    intact, holed = (run(ship, "--frequencies", 0.8, "--json", *more) for more in ((), ("--damage", "hole")))
    assert intact["horizontal_MNm"] == [0] and holed["horizontal_MNm"][0] > 0


def test_imported_raos_go_first_unless_an_engine_is_named(run):
    ship = barge(raos=[rao("vertical", [70, 70])])
    own, strips, estimate = (
        run(ship, "--heading", 135, "--frequencies", 0.8, "--json", *more)
        for more in ((), ("--engine", "strips"), ("--engine", "estimate"))
    )
    assert own["vertical_MNm"] == pytest.approx([70]) != strips["vertical_MNm"]
    assert own["torque_MNm"] == pytest.approx(strips["torque_MNm"]) != estimate["torque_MNm"]
    assert (own["sources"]["vertical"], own["sources"]["shear"]) == ("imported", "strips")
    assert estimate["heave_m"] is None


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_exported_table_reads_back_with_its_phases(run, tmp_path, suffix):
    path, heeled = tmp_path / f"raos.{suffix}", reference_ship(0.3)
    found = run(heeled, "--heading", 240, "--speed", 8, "-o", path, "--json")
    tables = read_raos(path).tables(Answers())
    again = heeled.replace(loads=heeled.loads.with_raos(tables))
    read = hullgui.wave_raos(again, heading_deg=240, speed_kn=8)
    assert set(read["sources"].values()) == {"imported"} and {each.speed_kn for each in tables} == {8}
    for key in KEYS:
        assert read[key] == pytest.approx(found[key], rel=1e-3, abs=1e-6)
        turn = np.radians(np.subtract(read["phases_deg"][key], found["phases_deg"][key]))
        assert np.cos(turn).min() > 0.999


@pytest.mark.parametrize(
    ("words", "place"),
    [(("--x", 140), "x"), (("--frequencies", 0), "frequencies"), (("--speed", -1), "speed")],
)
def test_bad_input_is_named(run, words, place):
    code, _, error = run(barge(), *words)
    assert code == 2 and f"ship.hull: {place}: must be from" in error

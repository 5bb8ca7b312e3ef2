"""Load tables as offices keep them, from the command line through to the still-water moment."""

import json

import pytest

from hullgui.cli.main import main
from hullgui.files.project_file import load
from tests.files.tables import FIXTURES


def run(*words):
    named = [FIXTURES / word if str(word).endswith((".csv", ".rao")) else word for word in words]
    return main(["loads", str(FIXTURES / "ship.hull"), "--json", *map(str, named)])


@pytest.fixture
def still_water(capsys):
    def of(*words):
        assert run(*words) == 0
        return json.loads(capsys.readouterr().out)["still_water"]

    return of


@pytest.mark.parametrize(("name", "moment_MNm"), [("lcg-heading.csv", 205.4), ("subtotal.csv", -70.0)])
def test_the_moment_is_that_of_the_table_written_plainly(still_water, name, moment_MNm):
    found = still_water("--weights", name)["at_section"][0]["vertical_MNm"]
    assert found == pytest.approx(moment_MNm, abs=0.05)


@pytest.mark.parametrize(("name", "ends_m"), [("overhang.csv", (-3, 123)), ("empty-tank.csv", (0, 120))])
def test_overhangs_and_empty_tanks_are_read(still_water, tmp_path, name, ends_m):
    found = still_water("--weights", name, "-o", tmp_path / "a.hull")
    assert found["intact"]["displacement_t"] == pytest.approx(12_000)
    blocks = load(tmp_path / "a.hull").loads.weights
    assert (min(b.aft_m for b in blocks), max(b.fore_m for b in blocks)) == ends_m
    assert len(blocks) == 3


def test_numbered_waterlines_with_their_spacing(still_water):
    tables = "--offsets", "numbered-waterlines.csv", "--weights", "subtotal-ref.csv"
    found = still_water(*tables, "--waterline-spacing", 1.5)
    assert found["intact"]["draught_m"] == pytest.approx(7.33, abs=0.005)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--offsets tunnel-offsets.csv --weights tunnel-weights.csv", "has a tunnel"),
        ("--offsets numbered-waterlines.csv --weights subtotal-ref.csv", "give --waterline-spacing M"),
        ("--rao heading-column.csv", "does not cover a heading of 180°"),
        ("--rao excitation.rao", "INTERNALLOAD"),
        ("--weights-condition Laden", "needs --weights"),
    ],
)
def test_refusals(capsys, words, cause):
    assert run(*words.split()) == 2
    assert cause in capsys.readouterr().err


def test_point_and_negative_weights_of_one_condition(still_water, tmp_path):
    (tmp_path / "a.csv").write_text("name,aft,fore,mass\nShip,0,120,9000\nCrane,30,30,60\nLess,50,70,-10\n")
    found = still_water(
        "--weights", tmp_path / "a.csv", "--weights-condition", "Laden", "-o", tmp_path / "a.hull"
    )
    loads = load(tmp_path / "a.hull").loads
    assert found["intact"]["displacement_t"] == pytest.approx(9050)
    assert (loads.weights, loads.conditions[0].name) == ((), "Laden")
    assert [(b.aft_m, b.fore_m, b.mass_t) for b in loads.carried_weights[1:]] == [(30, 30, 60), (50, 70, -10)]

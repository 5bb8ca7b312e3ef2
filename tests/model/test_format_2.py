"""Format version 2: a saved file, the migration from version 1, and impossible input."""

import json
from functools import reduce
from operator import getitem

import pytest

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.files.project_file import load, loads, save
from hullgui.runtime.errors import InputError
from tests.support import FIXTURES, case


def raw(name):
    return json.loads((FIXTURES / f"{name}.hull").read_text(encoding="utf-8"))


def test_a_saved_version_2_file_opens_and_means_what_it_did(tmp_path):
    project = case("format-2")
    save(project, tmp_path / "again.hull")
    assert load(tmp_path / "again.hull") == project
    # Fixed weights of 2650 t; two hoppers of 8 m² and a hold of 184 m², each 40 m long.
    ballast, laden = analyse_ship(project), analyse_ship(project.in_condition("laden"))
    assert ballast.flotation(INTACT).afloat.displacement_t == pytest.approx(2650 + 200 + 640 * 1.025)
    assert laden.flotation(INTACT).afloat.displacement_t == pytest.approx(2650 + 7360 * 0.9)
    assert {ballast.spaces[i].name for i in ballast.flooded_by(project.damage("side"))} == {
        "port hopper",
        "void",
    }
    assert [each.limit for each in ballast.stability().criteria] == [17, 16, 0.12, 0.02, 0]


def test_a_version_1_file_is_the_same_project_as_with_its_number_changed():
    old = raw("format-1")
    old["loads"]["compartments"][1]["flooded"] = True
    project = loads(json.dumps(old).encode())
    assert (old["version"], project.version) == (1, 2)
    assert loads(json.dumps(old | {"version": 2}).encode()) == project
    assert analyse_ship(project).flooded_by(project.damages[0]) == {1}


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (
            ("loads", "compartments", 0, "filling_percent"),
            101,
            r"compartments\[0\].*filling_percent: must be at most 100",
        ),
        (
            ("loads", "conditions", 0, "fillings_percent"),
            [["cargo", 120]],
            r"conditions\[0\].*must be at most 100",
        ),
        (
            ("loads", "conditions", 0, "fillings_percent"),
            [["void", 20]],
            'fills "void", which has no density',
        ),
        (("loads", "condition"), "light", r'loads\.condition: .*"light"'),
        (("loads", "stability", "range_deg"), 0, r"loads\.stability\.range_deg: must be at least 1"),
        (
            ("damages", 0, "x_m"),
            [110, 120],
            r'damages\[0\] \("side"\)\.x_m: 110 to 120 m lies outside the ship',
        ),
        (("damages", 0, "spares"), ["hold"], r'damages\[0\] \("side"\): .*"hold"'),
        (
            ("sections",),
            [
                {"name": name, "x_m": x, "frame_spacing_mm": 900}
                for name, x in (("a", [0, 20]), ("b", [15, 30]))
            ],
            r'sections\[1\] \("b"\)\.x_m: begins at 15 m, within "a"',
        ),
    ],
)
def test_impossible_input_is_refused_with_place_and_cause(path, value, message):
    data = raw("format-2")
    reduce(getitem, path[:-1], data)[path[-1]] = value
    with pytest.raises(InputError, match=message):
        loads(json.dumps(data).encode())

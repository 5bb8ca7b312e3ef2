import json

import pytest

from hullgui.cli.main import main
from hullgui.files.project_file import save
from hullgui.model.damage import Box, Damage
from tests.support import FIXTURES, box_plates, plate, project_of, thin_box

TANKER = str(FIXTURES / "tanker.hull")
BY_THE_RULES = ("--cut-edges", "supported")


@pytest.fixture
def run(capsys):
    def command(*words, code=0):
        assert main([str(word) for word in words]) == code
        out, err = capsys.readouterr()
        return err if code else json.loads(out) if "--json" in words else out

    return command


@pytest.fixture
def saved(tmp_path):
    def write(project, y=None, z=None):
        damages = [Damage(name="hole", shapes=[Box(y_m=y, z_m=z)])] if y else []
        save(project.replace(damages=damages), tmp_path / "ship.hull")
        return tmp_path / "ship.hull"

    return write


def test_strength_has_the_contracts_keys(run):
    result = run("strength", TANKER, "--damage", "collision", "--fixed-axis", *BY_THE_RULES, "--json")
    assert {"area_m2", "centroid_z_m", "inertia_vertical_m4", "plastic_moment_MNm"} <= result.keys()
    assert result["sagging"]["converged"] is True
    assert result["sagging"]["ultimate_MNm"] == pytest.approx(5895, rel=0.002)
    assert result["sagging"]["axial_residual"] < 1e-5


def test_interaction_points_keep_their_directions(run):
    points = run("interaction", TANKER, "--damage", "grounding", "--directions", 4, *BY_THE_RULES, "--json")[
        "points"
    ]
    assert [point["direction_deg"] for point in points] == [0, 90, 180, 270]
    assert [point["vertical_MNm"] for point in points] == pytest.approx([8151, 0, -7070, 0], rel=0.002)
    assert [point["horizontal_MNm"] for point in points] == pytest.approx([0, 14035, 0, -12970], rel=0.002)


def test_tables_give_units(run):
    assert "7 429 MN·m" in run("strength", TANKER)
    assert "kN·m" in run("strength", FIXTURES / "reckling-23.hull")
    assert "-7 429" in run("interaction", TANKER, "--directions", 2)


def test_ruinous_damage_gets_a_statement_and_no_number(run, saved):
    path = saved(thin_box(), (-9, 9), (-9, 9))
    result = run("strength", path, "--damage", "hole", "--json")
    assert (result["hogging"]["ultimate_MNm"], result["hogging"]["converged"]) == (None, False)
    assert result["hogging"]["status"] == "nothing is left"
    assert "whole section" in run("strength", path, "--damage", "hole")
    assert not any(
        point["converged"] for point in run("interaction", path, "--damage", "hole", "--json")["points"]
    )


def test_damage_removes_exactly_what_it_covers(run, saved):
    result = run("strength", saved(thin_box(), (3.3, 5), (4.1, 5)), "--damage", "hole", "--json")
    assert result["area_m2"] == pytest.approx(0.6 - (1.7 + 0.9) * 0.02)


def test_a_flat_plate_has_no_vertical_strength(run, saved):
    result = run("strength", saved(project_of([plate((0, 0), (3, 0))])), "--json")
    assert result["hogging"]["status"] == "no bending stiffness in this direction"


def test_bad_input_names_file_place_and_cause(run, saved):
    assert 'tanker.hull: damages: unknown damage "fire"' in run(
        "strength", TANKER, "--damage", "fire", code=2
    )
    assert "section: is missing" in run("strength", FIXTURES / "hull-formula.hull", code=2)
    assert "directions: must be from 1" in run("interaction", TANKER, "--directions", 0, code=2)
    twice = saved(project_of([*box_plates(), box_plates()[0]]))
    assert 'ship.hull: section.plates[4] ("bottom"): overlaps' in run("strength", twice, code=2)


def test_a_result_on_the_users_own_curve_says_so(run, saved):
    box = thin_box().replace(curves={"mine": {"points": [(0, 0), (1, 1)]}})
    plates = [each.replace(curve="mine") for each in box.section.plates]
    result = run("strength", saved(box.replace(section=box.section.replace(plates=plates))), "--json")
    assert result["sagging"]["ultimate_MNm"] == pytest.approx(393.75, rel=5e-4)
    assert result["notes"] == ["4 of 12 elements follow your own curves, not the rule ones."]

"""What a tonne buys, against hand calculations with plastic curves."""

import json

import pytest

import hullgui
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.steel_gain import steel_gains
from hullgui.cli.main import main
from hullgui.files.project_file import save
from hullgui.model.project import Project
from hullgui.presentation.checks.steel_gain import gain_colouring, gain_table

PER_TONNE = 235 / 7.85
"""MN·m for each t/m, at a metre from the plastic axis."""


def box(**deck):
    """10 m square, with a middle deck that keeps the plastic axis at half depth whatever is added."""

    def plate(name, start, end, **more):
        return {"name": name, "start_m": start, "end_m": end, "thickness_mm": 20, "material": "A", **more}

    plates = [plate("bottom", [0, 0], [5, 0]), plate("side", [5, 0], [5, 10])]
    plates.append(plate("middle", [0, 5], [5, 5]))
    return Project.checked(
        materials={"A": {"yield_MPa": 235, "youngs_modulus_MPa": 206000}},
        profiles={"FB": {"kind": "flat", "web_height_mm": 200, "web_thickness_mm": 10}},
        section={
            "mirror": True,
            "frame_spacing_mm": 3000,
            "plates": [*plates, plate("deck", [5, 10], [0, 10], **deck)],
        },
        damages=[{"name": "port", "shapes": [{"kind": "box", "y_m": [0, 6], "z_m": [-1, 11]}]}],
    )


def gains_of(project, damage=None):
    return steel_gains(girder_of(project.structure, damage, "plastic"), fixed_axis=True)


def test_a_tonne_buys_yield_stress_times_its_lever():
    bottom, side, middle, deck = gains_of(box()).members
    assert deck.added_t_m == pytest.approx(10 * 0.001 * 7.85)
    assert middle[3:] == pytest.approx([0, 0], abs=0.02 * PER_TONNE)
    for member, lever in ((bottom, 5), (side, 2.5), (deck, 5)):
        assert member[3:] == pytest.approx([PER_TONNE * lever] * 2, rel=0.02)


def test_a_stiffener_works_at_its_centroid_and_only_if_it_is_continuous():
    row = {"profile": "FB", "material": "A", "first_mm": 1000}
    project = box(stiffeners=[row, {**row, "first_mm": 3000, "continuous": False}])
    *_, working, idle = gains_of(project).members
    assert working.added_t_m == idle.added_t_m == pytest.approx(2 * 200 * 0.5e-6 * 7.85)
    assert working.hogging_MNm_per_t_m == pytest.approx(PER_TONNE * (9.89 - 5), rel=0.02)
    assert idle.hogging_MNm_per_t_m == pytest.approx(0, abs=0.01)


def test_steel_that_a_damage_removes_is_paid_for_and_buys_nothing():
    project = box()
    deck = gains_of(project, project.damages[0]).members[3]
    assert deck.sagging_MNm_per_t_m == pytest.approx(PER_TONNE * 5 / 2, rel=0.02)


def test_the_table_ranks_and_the_colours_follow():
    gains = gains_of(box())
    assert gain_table(gains, "sagging").rows[-2][0] == "side"
    colouring = gain_colouring(gains, "sagging")
    shades = {
        s.plate.name: n for s, n in zip(colouring.figure.strakes, colouring.plating_shades, strict=True)
    }
    assert shades["deck"] == shades["bottom"] > shades["side"]
    assert colouring.scale.title == "Gain in sagging (MN·m per t/m)"


def test_the_command(tmp_path, capsys):
    save(box(), tmp_path / "box.hull")
    assert not main(["steel-gain", str(tmp_path / "box.hull"), "--curves", "plastic", "--json"])
    last = json.loads(capsys.readouterr().out)["members"][-2]
    assert last["member"] == "side" and last["sagging_MNm_per_t_m"] == pytest.approx(74.8, rel=0.02)
    assert hullgui.steel_gain(box(), curves="plastic")["members"][-2] == last

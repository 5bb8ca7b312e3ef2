"""Drawn sections through the mesher and the solver, against hand values and symmetry."""

import numpy as np
import pytest

from hullgui.assessment.shell.analysis import mesh_girder, run_shell
from hullgui.files.shell.calculix import write_deck
from hullgui.model.damage import Box, Damage
from tests.calculix import run_calculix
from tests.small_girder import small_girder
from tests.support import box_plates, plate, project_of

FLAWLESS = {"residual_stress_ratio": 0, "plate_deflection_ratio": 0, "stiffener_bow_ratio": 0}
HALVED = Damage(name="halved", shapes=[Box(y_m=(-0.01, 0.01), z_m=(-1, 1))])


def square_box(thickness=40, **section):
    """0.6 m square."""
    plates = box_plates(0.6, 0.6, thickness)
    return project_of(plates, frame_spacing_mm=300, imperfections=FLAWLESS, **section).structure


def test_parts_that_are_cut_loose_slide_unless_frames_hold_them():
    """Each half is a channel with a web of 0.6 m and flanges of 0.29 m, so its plastic axis is in its web."""
    parted = 2 * 315 * (0.04 * 0.29**2 + 0.6 * 0.04**2 / 4 * (1 - (0.58 / 0.6) ** 2))
    held = 2 * 315 * 0.04 * (0.6 * 0.3 + 0.58 * 0.155)
    found = [
        run_shell(square_box(), HALVED.replace(held_by_frames=each), 90).ultimate_MNm
        for each in (False, True)
    ]
    assert found == pytest.approx([parted, held], rel=0.04)


def test_calculix_lets_the_parts_slide_too(tmp_path):
    deck = tmp_path / "girder.inp"
    assert "shell-deck-thick" in [each.code for each in write_deck(deck, square_box(), None, 90, "quick")]
    write_deck(deck, square_box(8), HALVED, 270, "quick")
    curvature, moment = run_calculix(deck, increments=1)
    area, first_moment = 0.008 * (0.6 + 0.58), 0.008 * 0.29**2
    channel = 2 * 0.008 * 0.29**3 / 3 - first_moment**2 / area
    assert moment[0] / curvature[0] == pytest.approx(2 * 206_000 * channel, rel=0.02)


def test_a_lump_is_stayed_only_to_its_own_part():
    lump = {"at_m": (0.02, 0.02), "area_cm2": 10, "material": "steel"}
    model = mesh_girder(square_box(lumped_corners=[lump]), HALVED).model
    assert len(model.bars.nodes) == 5 and (model.perfect_m[model.bars.nodes, 1] > 0).all()


@pytest.mark.parametrize(("direction", "side"), [(130, -1), (230, 1)])
def test_the_buckles_turn_the_crushed_corner_the_same_way(direction, side):
    """There are five round this box. If both plates bulged outwards, they would clamp each other."""
    model = mesh_girder(small_girder().structure, direction_deg=direction).model
    places, moved = (each[model.aft_nodes, 1:] for each in (model.perfect_m, model.nodes_m - model.perfect_m))
    deck, wall = (
        np.linalg.norm(places - at, axis=1).argmin() for at in ((0.15 * side, 0.3), (0.3 * side, 0.15))
    )
    assert moved[deck, 1] * side * moved[wall, 0] < 0


@pytest.mark.parametrize("aspect", [15**0.5, 35**0.5])
def test_the_strength_does_not_jump_where_the_number_of_half_waves_changes(aspect):
    shorter, longer = (
        run_shell(
            project_of(box_plates(0.3, 0.3, 7), frame_spacing_mm=each).structure, None, 180
        ).ultimate_MNm
        for each in (300 * aspect - 1, 300 * aspect + 1)
    )
    assert longer == pytest.approx(shorter, rel=0.005)


@pytest.mark.parametrize("direction", [0, 180])
def test_a_stocky_pipe_has_its_plastic_moment_whichever_side_its_weld_is(direction):
    pipe = project_of([plate((0, 0), (0, 1), 25, arc_deg=180)], mirror=True, frame_spacing_mm=1000)
    assert run_shell(pipe.structure, None, direction).ultimate_MNm == pytest.approx(315 * 0.025, rel=0.02)


def test_a_small_stocky_box_with_a_long_span_has_its_plastic_moment():
    box = project_of(box_plates(0.3, 0.2, 20), frame_spacing_mm=1000)
    plastic = 315 * 0.02 * (0.3 * 0.2 + 0.2**2 / 2)
    assert run_shell(box.structure, None, 0).ultimate_MNm == pytest.approx(plastic, rel=0.03)


def test_the_ends_of_an_open_boat_balance_when_her_free_sides_buckle():
    """No shear acts, so statics makes the two moments equal however far the sides deflect."""
    plates = [plate((0, 0), (1, 0.2), 5), plate((1, 0.2), (1.1, 1), 4)]
    result = run_shell(project_of(plates, mirror=True, frame_spacing_mm=450).structure, None, 180)
    assert result.converged
    assert {each.name: each.value for each in result.run.checks}["end-moments"] < 0.005


def test_very_slender_plating_earns_a_caution():
    """β is 5.9 and 2.9."""
    for thickness, codes in ((2, ["shell-very-slender"]), (4, [])):
        assert [each.code for each in mesh_girder(square_box(thickness)).warnings] == codes


def test_a_stocky_open_section_ends_at_its_plastic_moment_in_hogging():
    """The plastic axis lies in the bottom, which has 80 000 mm² against the sides' 36 000."""
    plates = [plate((0, 0), (1, 0), 40), plate((1, 0), (1, 0.6), 30)]
    trough = project_of(plates, mirror=True, frame_spacing_mm=400)
    plastic = 315 * (0.036 * 0.3 + 2 * 0.04**2 / 4 * (1 - (36 / 80) ** 2))
    assert run_shell(trough.structure, None, 0, "quick").ultimate_MNm == pytest.approx(plastic, rel=0.02)


def test_sloping_plating_is_free_to_buckle_in_calculix_too(tmp_path):
    """The dished sides of this V shed load from the start, and would not if the deck locked their ends."""
    vee = project_of(
        [plate((0, 0), (0.3, 0.4), 3), plate((0.3, 0.4), (0, 0.4), 12)], mirror=True, frame_spacing_mm=300
    )
    write_deck(tmp_path / "vee.inp", vee.structure, None, 0)
    curvature, moment = run_calculix(tmp_path / "vee.inp", increments=3)
    ours = run_shell(vee.structure, None, 0).run.curve
    assert np.interp(curvature[-1], ours.curvature_per_m, ours.moment_mnm) == pytest.approx(
        moment[-1], rel=0.05
    )


def test_slender_stiffeners_that_are_almost_straight_earn_a_caution():
    """The radius of gyration is 12 mm, so λ is 1.2 at 1.2 m, and 0.3 at 0.3 m."""
    for span, bow, is_late in ((1200, 0.00025, True), (1200, 0.0015, False), (300, 0.00025, False)):
        girder = small_girder(frame_spacing_mm=span, imperfections={"stiffener_bow_ratio": bow})
        codes = [each.code for each in mesh_girder(girder.structure).warnings]
        assert ("shell-straight-columns" in codes) == is_late

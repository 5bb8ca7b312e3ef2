"""Steel that is too slight to hold plating neither weakens it nor counts as a full support."""

import numpy as np
import pytest

from hullgui.assessment.residual.study import run_study
from hullgui.assessment.section.analysis import girder_of
from hullgui.model.accidents import AccidentStudy
from hullgui.model.damage import Box, Damage
from tests.random_ships import random_design, ship_of
from tests.support import box_plates, plate, project_of, row


def girder(project, *shapes, curves="rule"):
    return girder_of(project.structure, Damage(name="test", shapes=shapes), curves)


def hogging(project, *shapes, curves="rule"):
    return girder(project, *shapes, curves=curves).collapse(0).ultimate_MNm


def with_girder(height, *more):
    return project_of([*box_plates(4, 3, 8), plate((0, 0), (0, height), 8), *more], frame_spacing_mm=1500)


def with_bars(height, thickness, count=9):
    plates = box_plates(4, 3, 8)
    plates[0]["stiffeners"] = [row(400, 400, count, profile="bar")] if count else []
    bar = {"kind": "flat", "web_height_mm": height, "web_thickness_mm": thickness}
    bare = project_of(box_plates(4, 3, 8), frame_spacing_mm=1500)
    return bare.replace(profiles={"bar": bar}, section={"frame_spacing_mm": 1500, "plates": plates})


def test_a_plate_that_hardly_stands_out_is_no_support():
    assert hogging(with_girder(0.006)) == pytest.approx(hogging(with_bars(9, 9, count=0)), rel=0.005)


@pytest.mark.parametrize("height", [0.02, 0.05, 0.08, 0.2])
def test_a_girder_drawn_low_is_one_cut_down(height):
    painted = hogging(with_girder(0.5), Box(y_m=(-1, 1), z_m=(height, 1)))
    assert painted == pytest.approx(hogging(with_girder(height)), rel=0.001)


def test_a_stub_is_as_slight_a_support_after_damage_elsewhere_and_in_a_study():
    project = with_girder(0.03)
    assert hogging(project, Box(y_m=(1.9, 2.1), z_m=(2, 2.001))) < 1.001 * hogging(project)
    result = run_study(project, AccidentStudy(samples=8), cores=1)
    painted = [hogging(project, *result.damage(index).shapes) for index in range(8)]
    assert result.strengths.ultimate_MNm[:, 0] == pytest.approx(painted, rel=0.01)


def test_both_halves_of_a_face_flat_hold_a_girder_together():
    beam = girder(with_girder(0.5, plate((-0.06, 0.5), (0.06, 0.5), 12)))
    web = beam.elements.element_panel[beam.elements.element_plate == 4]
    assert not any(beam.elements.panels[index].free_edges for index in web)


@pytest.mark.parametrize("curves", ["rule", "imperfect"])
def test_slight_longitudinals_leave_plating_as_strong_as_bare(curves):
    bare = hogging(with_bars(9, 9, count=0), curves=curves)
    found = np.array([hogging(with_bars(height, 4), curves=curves) for height in (3, 10, 20, 30, 40, 60)])
    assert (found > 0.99 * np.maximum.accumulate([bare, *found])[1:]).all()
    if curves == "rule":
        assert found[0] == pytest.approx(bare, rel=0.03)


@pytest.mark.parametrize("height", [35, 50, 70])
def test_longitudinals_cut_down_are_lower_ones_drawn(height):
    painted = hogging(with_bars(120, 8), Box(y_m=(-1.9, 1.9), z_m=(0.004 + height / 1000, 1)))
    assert painted == pytest.approx(hogging(with_bars(height, 8)), rel=0.001)


def test_a_second_hump_is_followed_to_its_top():
    design = random_design(4)
    beams = [girder(ship_of(design.scaled("half breadth", factor))) for factor in (0.9916, 0.9926)]
    for narrow, wide in (
        [beam.collapse(180).ultimate_MNm for beam in beams],
        [beam.ultimate_moments([180]).ultimate_MNm[0] for beam in beams],
    ):
        assert narrow == pytest.approx(wide, rel=0.005)


def test_a_gain_from_damage_is_explained():
    """Without its inner bottom, the tension that balances a buckled deck acts lower down."""
    shell = [plate((0, 0), (5.7, 0), 10), plate((5.7, 0), (5.7, 6), 9), plate((5.7, 6), (4.2, 6), 14)]
    coaming = [plate((4.2, 5.6), (4.2, 7.1), 12), plate((4.2, 7.1), (4.5, 7.1), 20)]
    project = project_of([*shell, *coaming, plate((0, 1), (5.7, 1), 10)], frame_spacing_mm=600, mirror=True)
    opened, holed = (girder(project, Box(y_m=(-5.3, 5.3), z_m=z_m)) for z_m in ((0.9, 1.1), (5, 8)))
    assert opened.collapse(180).ultimate_MNm > girder(project).collapse(180).ultimate_MNm
    assert "damage-gains" in [warning.code for warning in opened.warnings]
    assert "damage-gains" not in [warning.code for warning in holed.warnings]

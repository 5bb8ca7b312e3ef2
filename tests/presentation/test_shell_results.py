"""Saved results of the shell model: when they hold, what they follow, and how they are drawn."""

import numpy as np
import pytest

import hullgui
from hullgui.editing.damages import with_damage_changed, with_damage_renamed
from hullgui.editing.sections import with_section_added, with_section_changed, without_section
from hullgui.files.project_file import dumps, loads
from hullgui.model.method import Method
from hullgui.presentation.shell.raster import visible_faces
from hullgui.presentation.shell.review import ShellReview, quick_curves
from hullgui.presentation.shell.scene import Camera, mesh_scene
from hullgui.presentation.shell.standing import shell_points, still_holds
from hullgui.runtime.errors import InputError
from tests.shell_results import holed_girder, with_result


def both():
    return with_result(with_result(holed_girder()), 1.2, damage="hole")


def holding(project):
    return [still_holds(project, each) for each in project.shell_results]


def with_plate(project, **changes):
    first, *rest = project.section.plates
    return project.replace(section=project.section.replace(plates=[first.replace(**changes), *rest]))


def test_results_survive_the_file():
    assert loads(dumps(both())) == both()
    assert holding(loads(dumps(both()))) == [True, True]


def test_only_an_edit_of_the_steel_makes_a_result_stale():
    project = both()
    steels = {name: each.replace(yield_MPa=400) for name, each in project.materials.items()}
    for edited in (
        with_plate(project, thickness_mm=9),
        with_plate(project, corrosion={"amount": 1}),
        with_plate(project, imperfections={"stiffener_bow_ratio": 0.01}),
        project.replace(materials=steels),
        project.replace(section=project.section.replace(frame_spacing_mm=500)),
    ):
        assert holding(edited) == [False, False]
    wider = [{"kind": "box", "y_m": [0.2, 1], "z_m": [0.6, 2]}]
    assert holding(with_damage_changed(project, "hole", shapes=wider)) == [True, False]
    for edited in (
        with_plate(project, name="another", group="deck"),
        project.replace(name="another", ship={"length_m": 20}, capacity={"equal_exponents": True}),
        project.replace(materials=project.materials | {"unused": {"yield_MPa": 235}}),
        with_damage_changed(project, "hole", allowance_m=3),
    ):
        assert holding(edited) == [True, True]


def test_a_result_follows_its_damage_and_its_section():
    project = both().replace(ship={"length_m": 20})
    project = with_result(with_section_added(project, "aft", (0, 4), project.section), section="aft")
    renamed = with_section_changed(with_damage_renamed(project, "hole", "gash"), "aft", name="stern")
    named = [(each.choices.section, each.choices.damage) for each in renamed.shell_results]
    assert named == [(None, None), (None, "gash"), ("stern", None)]
    assert holding(renamed) == [True] * 3
    left = without_section(with_damage_renamed(renamed, "gash", None), "stern")
    assert left.shell_results == project.shell_results[:1]
    assert holding(project.replace(damages=[], sections=[])) == [True, False, False]


def test_the_interaction_curve_gets_the_finest_peak_that_holds():
    project = with_result(with_result(both(), 1.4, mesh="fine"), 1.7, mesh="quick")
    project = with_result(with_result(project, 2.0, 30), None, 0)
    points = shell_points(project, None, None)
    assert sorted(zip(points.x.round(3), points.y.round(3), strict=True)) == [(0, -1.4), (1, 1.732)]
    assert shell_points(project, None, "hole").y == pytest.approx([-1.2])
    assert not len(shell_points(with_plate(project, thickness_mm=9), None, None).x)


@pytest.mark.parametrize(("excess", "codes"), [(0.09, []), (0.11, ["quick-above-shell"]), (-0.2, [])])
def test_the_caution_is_for_a_family_in_use_over_a_tenth_too_high(excess, codes):
    project = holed_girder()
    rule = hullgui.ultimate_strength(project)["sagging"]["ultimate_MNm"]
    (result,) = with_result(project, rule / (1 + excess)).shell_results
    review = ShellReview(result, quick_curves(project.structure, None, 180, Method()))
    assert [each.code for each in review.warnings] == codes
    assert review.difference("rule") == f"{100 * excess:+.1f} %"
    assert getattr(review.ultimate, "colour", None) == ("warning" if codes else None)
    assert ShellReview(result, review.quick, is_stale=True).excess("rule") is None


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"checks": [{"name": "stiffness", "error": 0.5, "limit": 0.02}]}, "failed a self-check"),
        ({"picture": {"top_MPa": 1, "magnification": 1, "png_base64": '"><script>'}}, "PNG picture"),
    ],
)
def test_a_result_that_cannot_be_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        both().shell_results[0].replace(**changes)


def test_the_nearer_face_hides_the_farther_with_port_to_the_right():
    def square(x, y, side):
        return [(x, y, 0), (x, y + side, 0), (x, y + side, side), (x, y, side)]

    nodes = np.array(square(1.0, 0, 1) + square(0, -1, 2))
    for quads in ([[0, 1, 2, 3], [4, 5, 6, 7]], [[4, 5, 6, 7], [0, 1, 2, 3]]):
        near = quads.index([0, 1, 2, 3])
        faces = visible_faces(mesh_scene(nodes, np.array(quads)), Camera(0, 0), 200, 200)
        assert faces[[80, 80, 120, 120], [80, 120, 80, 120]].tolist() == [1 - near] * 3 + [near]
        assert (faces == near).sum() / (faces >= 0).sum() == pytest.approx(1 / 4)


def test_the_report_marks_a_stale_result_and_gives_a_failed_one_no_number(tmp_path):
    project = with_damage_changed(with_result(both(), None, 0), "hole", shapes=[])
    hullgui.write_report(project, tmp_path / "r.html", without=["closed-forms", "damages", "scantlings"])
    text = (tmp_path / "r.html").read_text(encoding="utf-8").replace("\N{NO-BREAK SPACE}", " ")
    assert "1 500 kN·m<" in text and "1 200 kN·m (stale)" in text
    assert "No result" in text and "1 000 kN·m" not in text

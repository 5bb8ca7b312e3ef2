import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.closed_forms import compare_methods
from hullgui.assessment.section.shear import shear_capacity
from hullgui.files.project_file import load
from hullgui.model.capacity import Capacity, OutsidePoints
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.presentation.methods.closed_forms import closed_forms
from hullgui.presentation.methods.json import biaxial_strength, shear_and_torsion
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from tests.support import box_plates, case, plate, project_of, row, thin_box

TANKER = case("tanker")


def hole(y, z):
    return Damage.checked(name="hole", shapes=[{"kind": "box", "y_m": y, "z_m": z}])


def holed(project, y, z):
    return project.replace(damages=[hole(y, z)])


def decked(*rows, **deck):
    plates = box_plates()
    plates[2] |= {"stiffeners": rows, **deck}
    return project_of(plates)


def test_the_critical_panel_is_the_commonest_or_the_weakest():
    project = decked(row(500, 500, 11), row(6750, 1250, 2))
    assert closed_forms(project)["sagging"]["critical_panel"]["width_mm"] == 500
    assert closed_forms(project, critical_panel="weakest")["sagging"]["critical_panel"]["width_mm"] >= 1250
    saved = project.replace(capacity={"critical_panel": "weakest"})
    assert closed_forms(saved)["sagging"]["critical_panel"]["width_mm"] >= 1250


def test_the_inner_bottom_becomes_the_flange_when_the_bottom_is_gone():
    assert closed_forms(TANKER)["hogging"]["critical_panel"]["plate"] == "bottom"
    stripped = closed_forms(holed(TANKER, (-30, 30), (-1, 1)), damage="hole")
    assert stripped["hogging"]["critical_panel"]["plate"] == "inner bottom"


def test_a_formula_warns_outside_its_range_and_only_there():
    methods = closed_forms(TANKER)
    assert not methods["sagging"]["methods"]["frieze_lin"]["warnings"]
    assert "elsewhere in the section yields" in methods["hogging"]["methods"]["vasta"]["warnings"][0]
    assert "above the plastic" in methods["hogging"]["methods"]["faulkner_sadden"]["warnings"][-1]
    bare = " ".join(closed_forms(thin_box())["sagging"]["methods"]["frieze_lin"]["warnings"])
    assert "outside the fitted range of 0.50 to 0.87" in bare
    assert "meant for a stiffened flange" in bare
    damaged = " ".join(closed_forms(TANKER, damage="collision")["sagging"]["methods"]["vasta"]["warnings"])
    assert "intact sections" in damaged
    assert "tilts" in damaged


def test_a_negative_regression_is_no_result():
    method = closed_forms(project_of(box_plates(thickness=5)))["sagging"]["methods"]["frieze_lin"]
    assert (method["moment_MNm"], method["status"]) == (None, "outside the formula's range")


@pytest.mark.parametrize("hogging", [True, False])
@pytest.mark.parametrize("damage", [None, "collision"])
def test_each_drawn_distribution_balances_and_gives_its_moment(hogging, damage):
    beam = girder_of(TANKER.structure, damage and TANKER.damage(damage))
    estimates, fibres = compare_methods(beam, hogging).estimates, beam.elements.fibres
    for key in ("progressive_collapse", "vasta", "caldwell", "paik_mansour", "first_yield", "plastic"):
        force = estimates[key].stress_MPa * fibres.area
        assert abs(force.sum()) < 1e-4 * np.abs(force).sum(), key
        assert force @ fibres.z == pytest.approx(
            (1 if hogging else -1) * estimates[key].moment_MNm, rel=2e-3
        ), key


def test_the_box_under_a_pair_of_moments():
    result = biaxial_strength(thin_box(), 100, 100, curves="plastic", directions=4)
    load, hogging = result["load"], result["envelopes"][0]
    corner = 100 * 2.5 / (35 / 12) + 100 * 5 / (25 / 3)
    assert load["elastic"]["largest_tension_MPa"] == pytest.approx(corner)
    assert load["elastic"]["tension_at_m"] == pytest.approx([5, 5])
    assert load["elastic"]["neutral_axis_deg"] == pytest.approx(-19.3, abs=0.05)
    assert load["nonlinear"]["largest_compression_MPa"] == pytest.approx(corner, rel=0.02)
    assert load["first_yield_factor"] == pytest.approx(315 / corner)
    assert (hogging["first_yield_MNm"], hogging["plastic_MNm"]) == pytest.approx((367.5, 393.75), rel=2e-3)


def test_the_reserve_factor_and_no_stress_state_beyond_it():
    # The tanker collapses at 9402 MN·m in the direction 135°.
    half = 9402 / math.sqrt(2) / 2
    assert biaxial_strength(TANKER, -half, half)["load"]["reserve_factor"] == pytest.approx(2, rel=0.02)
    beyond = biaxial_strength(TANKER, -4 * half, 4 * half)["load"]
    assert beyond["reserve_factor"] == pytest.approx(0.5, rel=0.02)
    assert beyond["nonlinear"] is None


def test_outside_points_belong_to_their_damage():
    points = OutsidePoints.checked(points_MNm=[(1.1 * 7755, 0), (-1.1 * 5681, 0)])
    project = TANKER.replace(capacity=Capacity().with_points("collision", points))
    assert biaxial_strength(project)["outside"] is None
    outside = biaxial_strength(project, damage="collision")["outside"]
    assert outside["rms_difference_percent"] == pytest.approx(10, abs=0.5)
    assert outside["fits"] == []
    assert Project.checked(json.loads(project.model_dump_json())) == project


def test_points_in_the_wrong_unit_are_doubted():
    points = OutsidePoints.checked(points_MNm=[(9.7e6, 0)])
    assert "Check their unit" in biaxial_strength(TANKER, outside_points=points)["notes"][-1]


def test_bending_and_torsion_on_the_circle():
    check = shear_and_torsion(thin_box(), 0.3 * 393.75, torque_MNm=-0.4 * 363.73, curves="plastic")[
        "combined"
    ]
    assert check["usage"] == pytest.approx(0.5, rel=2e-3)
    assert check["equations"]["vertical_torsion"]["usage"] == pytest.approx(0.5, rel=2e-3)
    line = {"torsion": 1, "bending_with_torsion": 1}
    edited = shear_and_torsion(
        thin_box(), 0.3 * 393.75, torque_MNm=0.4 * 363.73, curves="plastic", exponents=line
    )
    assert edited["combined"]["usage"] == pytest.approx(0.7, rel=2e-3)


def test_an_open_section_needs_an_entered_torque():
    project = holed(thin_box(), (4, 6), (2, 3))
    result = shear_and_torsion(project, torque_MNm=5, damage="hole")
    assert result["ultimate_torque_MNm"] is result["combined"]["usage"] is None
    assert "open" in result["combined"]["status"]
    assert shear_and_torsion(project, 10, damage="hole")["combined"]["usage"] > 0
    entered = project.replace(capacity=Capacity().with_torque("hole", 20))
    assert shear_and_torsion(entered, torque_MNm=5, damage="hole")["combined"]["usage"] == pytest.approx(0.25)
    assert not shear_and_torsion(entered)["torque_is_entered"]


def test_seams_and_directions_change_no_capacity():
    bottom, _, deck, starboard = box_plates()
    split = project_of([bottom, plate((5, 1.7), (5, 0)), plate((5, 1.7), (5, 5)), deck, starboard])
    for key in ("ultimate_shear_MN", "ultimate_torque_MNm"):
        assert shear_and_torsion(split)[key] == pytest.approx(shear_and_torsion(thin_box())[key], rel=1e-3)


@pytest.mark.parametrize(
    "project",
    [
        holed(thin_box(), (-9, 9), (-1, 9)),
        holed(thin_box(), (-9, 9), (0.001, 9)),
        holed(project_of([plate((0, 0), (5, 0))]), (8, 9), (8, 9)),
        holed(project_of([plate((0, 0), (5, 5))]), (8, 9), (8, 9)),
    ],
    ids=["nothing left", "only the bottom left", "one level plate", "one sloping plate"],
)
def test_no_girder_gives_no_number(project):
    results = [summary(project, 10, 5, damage="hole") for summary in (biaxial_strength, shear_and_torsion)]
    forms = closed_forms(project, damage="hole")
    json.dumps([*results, forms], allow_nan=False)
    assert results[0]["load"]["reserve_factor"] is results[0]["load"]["elastic"] is None
    assert results[1]["ultimate_shear_MN"] is results[1]["combined"]["usage"] is None
    assert forms["sagging"]["methods"]["progressive_collapse"]["moment_MNm"] is None


@settings(max_examples=25)
@given(st.floats(-24, 22), st.floats(-2, 21), st.floats(0, 20), st.floats(0, 10))
def test_any_hole_leaves_a_flow_in_equilibrium(y, z, breadth, height):
    result = shear_capacity(girder_of(TANKER.structure, hole((y, y + breadth), (z, z + height))))
    if result is None:
        return
    intact = shear_capacity(girder_of(TANKER.structure))
    assert result.first_failure(result.flow.vertical) <= result.shear_MN * 1.000001
    assert result.first_failure(result.flow.torsion) <= result.torque_MNm * 1.000001
    assert result.torque_MNm <= intact.torque_MNm * 1.000001
    assert result.shear_MN <= intact.shear_MN * 1.000001


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: biaxial_strength(TANKER, math.nan), "vertical_MNm: must be a finite number"),
        (lambda: closed_forms(TANKER, critical_panel="best"), "critical_panel"),
        (lambda: shear_and_torsion(TANKER, exponents={"twist": 2}), "bending_with_torsion"),
        (
            lambda: shear_and_torsion(TANKER, exponents={"torsion": 0}),
            "exponents.torsion: must be at least 0.5",
        ),
        (lambda: shear_and_torsion(TANKER, torque_capacity_MNm=-1), "must be above 0"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_entries_follow_their_damage():
    points = OutsidePoints.checked(points_MNm=[(1, 0)])
    entered = Capacity().with_torque("a", 20).with_torque(None, 30).with_points("a", points)
    renamed = entered.following("a", "b")
    assert [renamed.torque_for(name) for name in ("a", "b", None)] == [None, 20, 30]
    assert renamed.points_for("b").points_MNm == ((1, 0),)
    assert entered.following("a", None) == Capacity().with_torque(None, 30)


def test_a_cut_through_the_double_bottom_adds_no_shear_capacity():
    project = holed(load(SAMPLES / "bulk-carrier.hull"), (-15, -13.8), (-3, 7.7))
    damaged, intact = (
        shear_and_torsion(project, damage=name)["ultimate_shear_MN"] for name in ("hole", None)
    )
    assert damaged <= intact

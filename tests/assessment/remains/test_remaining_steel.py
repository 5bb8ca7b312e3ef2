"""What a damage leaves is analysed as a drawing of it would be, and parts cut loose slide."""

import numpy as np
import pytest

import hullgui
from hullgui.assessment.reliability.scatter import ScatteredSection
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.shear import shear_capacity
from hullgui.assessment.ship.rule_checks import check_ship
from hullgui.damage.outlines import cutters, outline_edges
from hullgui.model.damage import Box, Brush, Damage, Eraser
from hullgui.model.fingerprint import is_stale
from hullgui.model.method import Method
from hullgui.model.studies import StrengthStudy
from hullgui.presentation.warnings.wording import word
from hullgui.probability.marginals import of_family
from tests.support import box_plates, case, project_of, row, thin_box


def box(y, z, **effect):
    return Damage(name="test", shapes=(Box(y_m=y, z_m=z, **effect),))


def moments(project, damage=None, curves="rule", cut_edges="free"):
    damage = project.damage(damage) if isinstance(damage, str) else damage
    return girder_of(project.structure, damage, curves, cut_edges).ultimate_moments([0, 180]).ultimate_MNm


def area(project, damage):
    return girder_of(project.structure, damage).properties.area_m2


def stiffened_box(bottom_stiffeners=True):
    bottom, *others = box_plates()
    return project_of([bottom | {"stiffeners": [row(1000, 1000, 9)] * bottom_stiffeners}, *others])


def test_girders_painted_away_are_girders_deleted():
    painted, deleted = case("remains/girders-painted"), case("remains/girders-deleted")
    assert moments(painted, "girders-gone") == pytest.approx(moments(deleted), rel=1e-3)
    assert moments(painted, "girders-gone", cut_edges="supported")[0] > 1.3 * moments(deleted)[0]


def test_the_stub_of_a_girder_fades_away():
    project = case("remains/girders-painted")
    hogging = np.array([moments(project, box((-3.1, 3.1), (z, 1)))[0] for z in np.arange(0.002, 0.12, 0.002)])
    steps = hogging[1:] / hogging[:-1]
    assert steps.min() > 0.999
    assert steps.max() < 1.03


def test_plating_between_two_cuts_has_free_edges():
    project = case("remains/free-edges")
    beam = girder_of(project.structure, project.damage("slits").replace(held_by_frames=True))
    panel = next(each for each in beam.elements.panels if len(each.outstands) == 2 and each.width < 790)
    assert [each.width for each in panel.outstands] == pytest.approx([394, 394], abs=1)
    # A fifth of the section loses a quarter of its plating's strength, far from the axis.
    assert beam.collapse(180).ultimate_MNm < 0.96 * moments(project)[1]


@pytest.mark.parametrize("cut_edges", ["free", "supported"])
@pytest.mark.parametrize("slit", ["slit-9.30", "slit-9.20"])
def test_a_loose_deck_is_nearly_a_lost_deck(slit, cut_edges):
    project = case("remains/loose-deck")
    gone = moments(project, "deck-gone", cut_edges=cut_edges)
    assert moments(project, slit, cut_edges=cut_edges) == pytest.approx(gone, rel=0.03)


def test_the_caution_gives_both_readings_and_its_remedy_holds_the_parts():
    project = case("remains/loose-deck")
    parted = hullgui.ultimate_strength(project, damage="slit-9.20")
    both, warning = parted["parts"], girder_of(project.structure, project.damage("slit-9.20")).warnings[0]
    assert parted["sagging"]["ultimate_MNm"] == pytest.approx(both["parted"]["sagging_MNm"], rel=1e-3)
    assert both["held"]["sagging_MNm"] > 0.95 * moments(project)[1]
    assert all(f"{both[key]['sagging_MNm']:.1f}" in word(warning).text for key in ("parted", "held"))
    held = hullgui.ultimate_strength(word(warning).remedy.edit(project, None), damage="slit-9.20")
    assert held["sagging"]["ultimate_MNm"] == pytest.approx(both["held"]["sagging_MNm"], rel=1e-3)
    assert {each["level"] for each in held["warnings"]} == {"info"}


def test_a_hole_in_a_loose_deck_gains_nothing():
    project = case("remains/more-damage")
    assert moments(project, "slit-and-hole") == pytest.approx(moments(project, "slit"), rel=0.01)


def test_a_box_takes_the_webs_and_flanges_that_it_covers():
    project = stiffened_box()
    # 10 mm of each web stays: 9 x 10 x 11 mm², beside 30 m of plating.
    assert area(project, box((-4.5, 4.5), (0.02, 1))) == pytest.approx(0.6, abs=9 * 110e-6)
    assert moments(project, box((-4.5, 4.5), (0.02, 1))) == pytest.approx(
        moments(stiffened_box(False)), rel=0.02
    )
    beam = girder_of(project.structure, box((-4.5, 4.5), (0.21, 1)))
    assert {bar.scantling for bar in beam.elements.stiffeners} == {("flat", 200, 11, 0, 0)}
    tanker = case("remains/shallow-damage")
    assert moments(tanker, "webs")[0] < 0.8 * moments(tanker)[0]


def test_a_shape_from_outboard_takes_plating_by_its_thickness():
    for z, lost in ((-0.01, 0), (-0.005, 0.25), (0, 0.5), (0.005, 0.75), (0.01, 1)):
        assert area(thin_box(), box((-2, 2), (-1, z))) == pytest.approx(0.6 - lost * 0.08)
    tanker = case("remains/shallow-damage")
    assert moments(tanker, "to-minus-1mm") == pytest.approx(moments(tanker, "to-0"), rel=0.02)


def test_a_shape_on_the_moulded_line_takes_the_whole_plating():
    assert area(thin_box(), box((-2, 2), (0, 1))) == pytest.approx(0.52)


def test_a_stiffener_goes_gradually_as_a_cut_passes_it():
    project = stiffened_box()
    areas = [area(project, box((y, 1.5), (-1, 1))) for y in np.linspace(0.98, 1.09, 221)]
    assert np.abs(np.diff(areas)).max() < 0.15 * 6650e-6
    assert areas[-1] - areas[0] == pytest.approx(6650e-6 + 0.11 * 0.02)


def test_parts_one_above_the_other_by_hand():
    beam = girder_of(thin_box().structure, box((-9, 9), (3, 4)), "plastic")
    # Each part has its plastic axis in its flange, so the webs give 2 x (3² + 1²) / 2 m² x 0.02 m x 315 MPa.
    assert beam.ultimate_moments([0, 180]).ultimate_MNm == pytest.approx([63.0, 63.0], rel=2e-3)
    assert beam.properties.plastic_moment_MNm == pytest.approx(63.0, rel=2e-3)
    # A channel of flange b and webs h has I = t (2 h³/3 - h⁴/(b + 2 h)) about its own axis.
    inertia = 0.02 * (18 - 81 / 16 + 2 / 3 - 1 / 12)
    path = beam.collapse(0)
    assert path.moment_MNm[1] / path.curvature_per_m[1] == pytest.approx(206_000 * inertia, rel=5e-3)
    force = beam.states(path, path.peak_index).stress * beam.elements.fibres.area
    assert np.bincount(beam.parts.of_fibre, force) == pytest.approx([0, 0], abs=1e-5)
    # Held, the axis lies where 0.28 m² is on each side, 2 m above the bottom.
    assert beam.parted_and_held().held[0] == pytest.approx(6.3 * (20 + 4 + 1 + 5 + 30), rel=2e-3)


def test_halves_side_by_side_keep_their_vertical_moment_and_lose_the_horizontal():
    beam = girder_of(thin_box().structure, box((-0.5, 0.5), (-1, 6)), "plastic")
    # Flanges 9 m wide and 5 m apart, and two webs; then each half about an axis 1 m from its side.
    expected = [6.3 * (45 + 12.5), 6.3 * 2 * (5 + 1 + 3.5**2)]
    assert beam.ultimate_moments([0, 90]).ultimate_MNm == pytest.approx(expected, rel=3e-3)


def test_a_hairline_passes_a_force_in_step_with_its_thickness():
    def hogging(thinning):
        return moments(thin_box(), box((-9, 9), (2.49, 2.51), thinning_percent=thinning), "plastic")[0]

    # A half yields at 94.5 MN. Up to a third of that, a force N that it passes adds N x 5 m.
    for thinning, share in ((100, 0), (99.9, 0.01), (98, 0.2), (97, 0.3)):
        assert hogging(thinning) == pytest.approx(78.75 + share * 94.5 * 5, rel=0.01)
    assert [hogging(90.01), hogging(89.99)] == pytest.approx([393.75, 393.75], rel=2e-3)


def test_a_scattered_section_is_damaged_in_the_same_way():
    project = case("remains/loose-deck")
    beam = girder_of(project.structure, project.damage("slit-9.20"))
    steels = project.materials.items()
    given = {f"yield_{name}": of_family("normal", steel.yield_MPa, 1) for name, steel in steels}
    given |= {f"E_{name}": of_family("normal", steel.youngs_modulus_MPa, 1) for name, steel in steels}
    section = ScatteredSection(project, StrengthStudy(name="study"), given)
    built = section.realise(section.means)
    assert built.ultimate_MNm(beam.elements, [0, 180]) == pytest.approx(
        moments(project, "slit-9.20"), rel=1e-3
    )


def test_shear_follows_the_remaining_steel():
    sides = {"stiffeners": [row(1000, 1000, 4)], "thickness_mm": 8}
    plates = box_plates()
    stiffened = project_of([plates[0], plates[1] | sides, plates[2], plates[3] | sides])
    bare = project_of(
        [plates[0], plates[1] | {"thickness_mm": 8}, plates[2], plates[3] | {"thickness_mm": 8}]
    )
    found = shear_capacity(girder_of(stiffened.structure, box((-4.996, 4.996), (0.5, 4.5))))
    assert found.torque_MNm == pytest.approx(shear_capacity(girder_of(bare.structure)).torque_MNm, rel=1e-3)


def test_wastage_gets_the_intact_check_and_a_scratch_gains_nothing():
    project = case("remains/wastage-painted")

    def check(damage, project=project):
        return check_ship(project, damage, Method())[0]

    wasted, scratch = project.damage("wasted"), project.damage("scratch")
    assert (check(wasted).condition, check(wasted).passed) == ("intact", False)
    assert check(wasted).usage == pytest.approx(
        check(None, case("remains/wastage-as-allowance")).usage, rel=1e-3
    )
    assert check(scratch).usage == check(None).usage == pytest.approx(0.80, abs=0.01)
    assert "intact-check-governs" in [each.code for each in check(scratch).warnings]
    assert check(wasted.replace(shapes=wasted.shapes + scratch.shapes)).usage == check(wasted).usage
    assert (
        check(project.damage("scratch").replace(shapes=[Box(y_m=(-18, 18), z_m=(0.5, 1))])).condition
        == "intact"
    )


def test_strokes_that_overlap_are_cut_with_as_one_shape():
    strokes = [Brush(points_m=((k / 250, 0), (k / 250 + 0.5, 0)), radius_m=0.2) for k in range(500)]
    damage = Damage(name="brush", shapes=(*strokes, Eraser(points_m=((1, -1), (1, 1)), radius_m=0.1)))
    assert len(cutters(damage)) == 1
    assert len(outline_edges(cutters(damage))) < 5 * len(strokes)
    assert area(thin_box(), damage) == pytest.approx(0.6 - 0.02 * (2.496 + 0.4 - 0.2), abs=1e-5)


def test_plating_on_stubs_is_never_weaker_than_bare_plating():
    project, tops = stiffened_box(), (0.005, 0.04, 0.08, 0.12, 0.16, 0.3, 0.41, 0.412, 0.42)
    hogging = np.array([moments(project, box((-4.5, 4.5), (z, 1)))[0] for z in tops])
    assert (hogging >= 0.99 * np.maximum.accumulate(hogging)).all()


def test_an_answer_saved_by_the_first_release_is_stale():
    study = StrengthStudy(name="study")
    saved = study.replace(last_run={"fingerprint": "e6db9c51d3f9869f", "summary": "The mean is 8 600 MN·m."})
    assert is_stale(case("tanker"), saved)

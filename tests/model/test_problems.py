import pytest

from hullgui.files.project_file import load
from hullgui.model.problems import find_problems, project_problems, require_sound
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from tests.support import FIXTURES, box_plates, case, plate, project_of, row, thin_box


def only(project):
    (problem,) = project_problems(project)
    return problem


def box_with(*more, bottom=None, **section):
    plates = box_plates()
    plates[0] |= bottom or {}
    return project_of([*plates, *more], **section)


@pytest.mark.parametrize(
    "path", sorted([*SAMPLES.glob("*.hull"), *FIXTURES.glob("*.hull")]), ids=lambda p: p.name
)
def test_sound_sections_raise_no_alarm(path):
    assert project_problems(load(path)) == ()


@pytest.mark.parametrize(
    ("start", "end", "length"),
    [((-5, 0), (5, 0), "10.000"), ((5, 0), (-5, 0), "10.000"), ((3, 0), (7, 0), "2.000")],
)
def test_a_plate_entered_twice_or_overlapping_stops_the_calculation(start, end, length):
    project = box_with(plate(start, end))
    assert f"over {length} m" in only(project).cause
    assert set(only(project).plates) == {0, 4}
    with pytest.raises(InputError, match="count twice"):
        require_sound(project.structure)


def test_a_near_miss_says_how_far_and_where_to():
    problem = only(box_with(plate((1, 0), (1, 4.97))))
    assert (problem.severity, problem.plates) == ("warning", (4, 2))
    assert "30.0 mm short" in problem.cause
    assert problem.closes_at_m == pytest.approx((1, 5))


def test_a_corner_left_open_is_one_near_miss():
    plates = box_plates()
    plates[1]["end_m"] = (5, 4.975)
    assert "25.0 mm short" in only(project_of(plates)).cause


def test_a_half_that_stops_short_of_the_centreline_is_a_near_miss():
    half = [plate((0.015, 0), (5, 0)), plate((5, 0), (5, 5)), plate((5, 5), (0, 5))]
    problem = only(project_of(half, mirror=True))
    assert "15.0 mm short of the centreline" in problem.cause
    assert problem.closes_at_m == (0, 0)


def test_a_small_overshoot_is_a_near_miss():
    assert "30.0 mm past" in only(box_with(plate((1, 0), (1, 5.03)))).cause


@pytest.mark.parametrize("top", [4.0, 4.99, 5.01, 5.3])
def test_a_short_girder_one_drawn_to_a_face_and_an_upstand_are_meant(top):
    assert project_problems(box_with(plate((1, 0), (1, top)))) == ()


def test_the_edge_of_an_opening_is_no_near_miss():
    assert project_problems(box_with(plate((1, 0), (1, 5), openings=[{"from_mm": 25, "to_mm": 4975}]))) == ()


def test_a_loose_part_is_a_warning():
    problem = only(box_with(plate((0, 2), (1, 2))))
    assert (problem.severity, problem.plates) == ("warning", (4,))


def test_a_stiffener_off_its_plate_is_an_error():
    problem = only(box_with(bottom={"stiffeners": [row(1000), row(2000, 3000, 4)]}))
    assert (problem.severity, problem.row) == ("error", 1)
    assert "11000 mm" in problem.cause


@pytest.mark.parametrize(
    "bottom", [{"corrosion": {"amount": 40}}, {"stiffeners": [row(500, corrosion={"amount": 22})]}]
)
def test_corrosion_beyond_the_thickness_is_an_error(bottom):
    assert only(box_with(bottom=bottom)).severity == "error"
    assert project_problems(box_with(bottom=bottom, corrosion={"basis": "gross"})) == ()


def test_a_duplicated_stiffener_is_named_but_back_to_back_is_not():
    assert "stiffeners[0]" in only(box_with(bottom={"stiffeners": [row(1000, 1000, 5), row(3002)]})).cause
    assert project_problems(box_with(bottom={"stiffeners": [row(3000), row(3000, side="right")]})) == ()


def test_a_stiffener_on_both_sides_of_a_seam_is_duplicated():
    plates = [plate((0, 0), (2, 0), stiffeners=[row(2000)]), plate((2, 0), (4, 0), stiffeners=[row(0)])]
    assert "same place" in only(project_of(plates)).cause


def test_a_stiffener_within_a_girder_is_named():
    problem = only(box_with(plate((1, 0), (1, 5)), bottom={"stiffeners": [row(1000, 1000, 9)]}))
    assert problem.plates == (0, 4)
    assert problem.at_m == pytest.approx((1, 0))


def test_stiffeners_lost_in_an_opening_are_counted():
    bottom = {"stiffeners": [row(1000, 1000, 9)], "openings": [{"from_mm": 2000, "to_mm": 5500}]}
    assert "at 3000 mm, and 2 more," in only(box_with(bottom=bottom)).cause


def test_openings_that_cut_nothing_or_everything_are_named():
    assert "cuts nothing" in only(box_with(bottom={"openings": [{"from_mm": 1e4, "to_mm": 2e4}]})).cause
    gone = project_of([plate((0, 0), (1, 0), openings=[{"from_mm": 0, "to_mm": 1000}])])
    assert only(gone).severity == "error"


def test_a_drawn_corner_off_the_plating_is_named():
    assert (
        only(box_with(hard_corners=[{"at_m": (1, 0)}, {"at_m": (1, 1)}])).place == "section.hard_corners[1]"
    )


def test_a_mirrored_plate_beyond_the_centreline_is_an_error():
    assert find_problems(project_of([plate((-1, 0), (5, 0))], mirror=True).structure)[0].severity == "error"


def test_half_a_section_without_its_mirror_is_named():
    half = [plate((0, 0), (5, 0)), plate((5, 0), (5, 5)), plate((5, 5), (0, 5))]
    assert only(project_of(half)).place == "section.mirror"


@pytest.mark.parametrize(
    ("project", "severity", "words"),
    [
        (project_of(box_plates(10_000, 5_000)), "error", "coordinates are in metres"),
        (project_of(box_plates(300, 200)), "warning", "coordinates are in metres"),
        (box_with(bottom={"thickness_mm": 0.02}), "error", "thickness is in millimetres"),
        (box_with(frame_spacing_mm=4.03), "warning", "frame spacing is in millimetres"),
        (box_with(bottom={"stiffeners": [row(800, 0.8, 11)]}), "warning", "spacing is in millimetres"),
        (thin_box().replace(materials={"steel": {"yield_MPa": 46}}), "warning", "both are in MPa"),
        (
            box_with(bottom={"stiffeners": [row(500)]}).replace(
                profiles={"tee": {"kind": "flat", "web_height_mm": 0.2, "web_thickness_mm": 0.012}}
            ),
            "warning",
            "sizes are in millimetres",
        ),
    ],
)
def test_a_wrong_unit_is_named(project, severity, words):
    assert only(project).severity == severity
    assert words in only(project).cause


@pytest.mark.parametrize("key", ["breadth_m", "depth_m"])
def test_particulars_in_feet_disagree_with_the_section(key):
    tanker = case("tanker")
    in_feet = tanker.ship.replace(**{key: getattr(tanker.ship, key) / 0.3048})
    assert only(tanker.replace(ship=in_feet)).place == f"ship.{key}"


def test_a_section_half_as_wide_as_its_ship_suggests_the_mirror():
    assert "mirrored?" in only(thin_box().replace(ship={"breadth_m": 20})).cause

import pytest

from hullgui.editing.lines import arc_of_radius
from hullgui.editing.picking import pick, pick_box, plate_at
from hullgui.editing.selection import Selection, of_plates, of_rows
from hullgui.editing.snapping import snap, snap_arc, snap_offset
from hullgui.editing.typed_points import typed_point
from hullgui.runtime.errors import InputError
from tests.support import plate, project_of, row

HALF = project_of(
    [
        plate((0, 0), (10, 0), stiffeners=[row(1000, 1000, 3)]),
        plate((10, 0), (10, 8), openings=[{"from_mm": 6000, "to_mm": 7000}]),
        plate((10, 8), (0, 9)),
        plate((6.13, -1), (6.13, 3)),
    ],
    mirror=True,
    lumped_corners=[{"at_m": (3, 5), "area_cm2": 50, "material": "steel"}],
).structure


@pytest.mark.parametrize(
    ("point", "anchor", "expected", "kind"),
    [
        ((9.9, 0.1), None, (10, 0), "end"),
        ((-9.9, 0.1), None, (-10, 0), "end"),
        ((6.2, 0.1), None, (6.13, 0), "intersection"),
        ((5.1, 8.4), None, (5, 8.5), "midpoint"),
        ((9.9, 2.3), (7, 2.2), (10, 2.2), "right angle"),
        ((2.7, 8.8), (2, 1.7), (2.702970, 8.729703), "right angle"),
        ((2.15, 8.8), (2, 7), (2, 8.8), "vertical"),
        ((7.6, 8.3), None, (7.5, 8.25), "on plate"),
        ((4.1, 5.3), (1, 5.2), (4, 5.2), "horizontal"),
        ((6.2, 5.4), None, (6.13, 5.5), ""),
        ((2.3, 4.4), None, (2.5, 4.5), ""),
    ],
)
def test_snapping(point, anchor, expected, kind):
    found = snap(HALF, point, 0.2, 0.5, anchor)
    assert (found.point, found.kind) == (pytest.approx(expected), kind)


def test_a_drag_that_is_nearly_straight_is_made_so():
    assert snap_offset((0.2, 2.1), 0.1, 0.25) == (0, 2)
    assert snap_offset((1.3, 2.1), 0.1, 0.25) == (1.25, 2)


def test_an_arc_snaps_to_the_tangent_of_its_plate():
    arc, kind = snap_arc(project_of([plate((0, 0), (8, 0))]).structure, (8, 0), (11, 1), (9.5, 0.3), 0.2)
    assert (kind, arc.radius, arc.heading(0)) == ("tangent", pytest.approx(5), pytest.approx(0, abs=1e-6))


def test_an_arc_of_a_radius_bulges_towards_the_pointer():
    assert arc_of_radius((0, 0), (2, 2), 2, (2, 0)).arc_deg == pytest.approx(90)
    assert arc_of_radius((0, 0), (2, 2), 2, (0, 2)).arc_deg == pytest.approx(-90)
    with pytest.raises(InputError, match=r"at least 1\.414"):
        arc_of_radius((0, 0), (2, 2), 1, (2, 0))


@pytest.mark.parametrize("side", [1, -1])
def test_either_half_picks_the_same_members(side):
    def at(y, z, **options):
        return pick(HALF, (side * y, z), 0.2, **options)

    assert at(2, 0.02) == of_plates([0])
    assert at(2.05, 0.3) == of_rows(HALF.section, [(0, 0)])
    assert at(2.05, 0.3, single=True).stiffeners == {(0, 0, 1)}
    assert at(9.95, 8.05).junctions == {(10, 8)}
    assert at(6.1, 0.05).junctions == {(6.13, 0)}
    assert at(10, 6.5).openings == {(1, 0)}
    assert at(3, 5).lumps == {0}
    assert at(8, 5) == Selection()
    hit = plate_at(HALF, (side * 9.9, 7.5), 0.2)
    assert (hit.plate, hit.distance, hit.is_left) == (1, pytest.approx(7.5), True)


def test_a_box_takes_what_it_holds_or_what_it_touches():
    held = pick_box(HALF, (-11, -2), (-2.5, 4))
    assert (held.plates, held.stiffeners) == ({3}, {(0, 0, 2)})
    assert pick_box(HALF, (-11, -2), (-2.5, 4), touching=True).plates == {0, 1, 3}
    assert not pick_box(HALF, (9, -1), (11, 6.5)).plates


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12,5 3", (12.5, 3)),
        ("12.5;3", (12.5, 3)),
        ("12, 5", (12, 5)),
        ("12.5,3", (12.5, 3)),
        ("@-1 0,5", (0, 2.5)),
        ("2<90", (1, 4)),
        ("12,5", (13.5, 2)),
        ("12.5", (13.5, 2)),
    ],
)
def test_typed_points(text, expected):
    assert typed_point(text, (1, 2), (7, 2)) == expected


@pytest.mark.parametrize(
    ("text", "anchor"),
    [("12,5", None), ("@1 2", None), ("@5,0", (0, 0)), ("1 2 3", (0, 0)), ("-", (0, 0)), ("5", (0, 0))],
)
def test_a_point_that_is_not_clear_is_refused(text, anchor):
    with pytest.raises(InputError):
        typed_point(text, anchor)

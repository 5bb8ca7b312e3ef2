import numpy as np
import pytest
import shapely

from hullgui.damage.accidents import imo_accidents, uniform_numbers
from hullgui.damage.outlines import outline
from hullgui.damage.section_form import section_form
from hullgui.runtime.errors import InputError
from tests.support import box_plates, case, plate, project_of, thin_box


def flared():
    """A V-bottom and flared sides, with a cambered deck that carries a coaming."""
    points = [(0, 0), (4, 1), (6, 8), (3, 8.3), (0, 8.3)]
    plates = [plate(*points[i : i + 2]) for i in range(4)]
    return project_of([*plates, plate((3, 8.3), (3, 9.5))], mirror=True)


def test_the_inner_hull_is_found_from_the_drawing():
    """The heights and breadths are equations 14 and 15 of Primorac and Parunov."""
    form = section_form(case("tanker").replace(ship=None))
    assert (form.breadth, form.depth, form.is_double_sided) == (42, 20, True)
    heights = form.bottom.inner_at(np.array([0, -10, 17.675, 20]))
    assert heights == pytest.approx([2.3, 2.3, 3.8, 5.3], abs=0.05)
    assert form.starboard.inner_at(np.array([1, 3.8, 12, 20])) == pytest.approx(
        [4.6, 3.325, 2.05, 2.05], abs=0.02
    )


def test_a_bulkhead_or_a_deck_is_no_inner_skin():
    form = section_form(project_of([*box_plates(), plate((2, 0), (2, 5)), plate((-5, 2.5), (5, 2.5))]))
    assert not form.port.has_inner_skin
    assert not form.bottom.has_inner_skin


def test_without_particulars_the_depth_is_that_of_the_deck_at_side():
    assert section_form(flared()).depth == 8


def test_particulars_that_belie_the_drawing_are_pointed_out_and_not_used():
    form = section_form(thin_box().replace(ship={"breadth_m": 42, "depth_m": 20}))
    assert (form.breadth, form.depth) == (10, 5)
    assert [warning.values["what"] for warning in form.warnings] == ["depth", "breadth"]


def test_a_flat_section_is_refused():
    with pytest.raises(InputError, match="is flat"):
        section_form(project_of([plate((0, 0), (5, 0))]))


def test_a_collision_is_measured_from_the_shell_that_it_meets_and_takes_what_stands_on_the_deck():
    form = section_form(flared())
    crashes = imo_accidents(form, "collision", uniform_numbers(300, 1))
    assert 100 < crashes.to_port.sum() < 200
    for index in range(len(crashes)):
        box, high = crashes.shape(index), crashes.high_z[index]
        inboard = box.y_m[0] if crashes.to_port[index] else -box.y_m[1]
        shell = np.interp(high, [0, 1, 8], [0, 4, 6])
        assert shell - inboard == pytest.approx(crashes.penetration[index], abs=0.06)
        assert (box.z_m[1] > 9.5) == (high == 8)


def test_a_rock_stays_within_the_sides_and_its_angles():
    rocks = imo_accidents(section_form(case("tanker")), "grounding", uniform_numbers(5000, 1))
    assert (np.abs(rocks.y) + rocks.breadth / 2).max() == pytest.approx(21)
    assert (rocks.angle_deg.min(), rocks.angle_deg.max()) == pytest.approx((15, 150))
    index = int(np.argmax((rocks.inner_breadth() > 1) & (np.abs(rocks.y) < 10)))
    at_inner_bottom = outline(rocks.shape(index)).intersection(shapely.LineString([(-50, 2.3), (50, 2.3)]))
    assert at_inner_bottom.length == pytest.approx(rocks.inner_breadth()[index])

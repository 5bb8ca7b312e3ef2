import math

import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.editing import arranging, corners, plating, reshaping, stiffening, symmetry
from hullgui.editing.bays import Bay, Pattern, bays
from hullgui.editing.selection import Selection, all_members, of_plates, of_rows, similar_members
from hullgui.model.figure import figure_of
from hullgui.model.problems import find_problems
from hullgui.model.section import Plate, StiffenerRow
from hullgui.runtime.errors import InputError
from tests.support import box_plates, case, plate, project_of, row, thin_box

BAR = StiffenerRow.checked(row(0))


def strength(project):
    beam = girder_of(project.structure)
    return [beam.properties.area_m2, *(beam.collapse(direction).ultimate_MNm for direction in (0, 90, 180))]


def as_strong_as(project):
    return pytest.approx(strength(project), rel=1e-5)


def roots(project):
    return sorted(
        (round(s.root[0], 4) + 0.0, round(s.root[1], 4) + 0.0)
        for s in figure_of(project.structure).stiffeners
    )


def named(project, name):
    return next((index, each) for index, each in enumerate(project.section.plates) if each.name == name)


def stiffened_box():
    plates = box_plates()
    plates[0]["stiffeners"] = [row(1000, 1000, 9)]
    return project_of(plates)


def test_a_junction_carries_its_plates_and_spreads_their_stiffeners():
    moved = reshaping.move_junction(stiffened_box(), (5, 0), (7, 0)).project
    bottom, port = moved.section.plates[:2]
    assert bottom.end_m == port.start_m == (7, 0)
    assert bottom.stiffeners[0].positions_mm() == pytest.approx([1200 * n for n in range(1, 10)])


def test_plates_that_land_on_a_moved_one_follow_it_in_their_own_direction():
    moved = reshaping.move_junction(case("tanker"), (21, 20), (21, 22.1)).project
    assert named(moved, "inner side")[1].end_m == pytest.approx((18.95, 20 + 2.1 * 18.95 / 21))
    assert find_problems(moved.structure) == ()


def test_only_the_bay_that_is_stretched_is_respaced():
    tanker = case("tanker")
    before, after = (
        p.section.plates[0].stiffeners
        for p in (tanker, reshaping.move_junction(tanker, (21, 0), (22, 0)).project)
    )
    assert after[:2] == before[:2]
    assert after[2].spacing_mm == pytest.approx(5600 / 6, abs=0.01)


def test_a_junction_slides_along_a_plate_or_bends_it():
    project = project_of([*box_plates(), plate((1, 0), (1, 5))])
    assert len(reshaping.move_junction(project, (1, 5), (2, 5)).project.section.plates) == 5
    bent = reshaping.move_junction(project, (1, 5), (1, 6)).project
    assert sum((1, 6) in (each.start_m, each.end_m) for each in bent.section.plates) == 3


def test_a_typed_coordinate_slides_a_junction_along_a_cambered_deck():
    project = project_of([plate((0, 6), (10, 5)), plate((5, 0), (5, 5.5))])
    deck, wall = reshaping.set_coordinate(project, (5, 5.5), 0, 8).project.section.plates
    assert (deck, wall.end_m) == (project.section.plates[0], (8, 5.2))


def test_raising_the_inner_bottom_stretches_the_girders_and_the_hopper():
    tanker = case("tanker")
    moved = arranging.move(tanker, of_plates([named(tanker, "inner bottom")[0]]), (0, 0.4)).project
    for name in ("girder 1", "centre girder", "hopper", "centre bulkhead"):
        assert 2.7 in (named(moved, name)[1].start_m[1], named(moved, name)[1].end_m[1])
    assert find_problems(moved.structure) == ()


def test_moving_everything_changes_no_strength():
    box = stiffened_box()
    assert strength(arranging.move(box, all_members(box.section), (3, -2)).project) == as_strong_as(box)


def test_a_junction_cannot_be_dragged_onto_the_other_end_of_its_plate():
    with pytest.raises(InputError, match="no length"):
        reshaping.move_junction(thin_box(), (5, 0), (5, 5))


def test_drawn_corners_go_with_their_plating():
    project = project_of(box_plates(), hard_corners=[{"at_m": (5, 5), "reach_mm": 300}, {"at_m": (0, 5)}])
    moved = arranging.move(project, of_plates([2]), (0, 1)).project
    assert [corner.at_m for corner in moved.section.hard_corners] == [(5, 6), (0, 6)]
    assert [c.at_m for c in arranging.delete(moved, of_plates([2])).project.section.hard_corners] == [(5, 6)]


@pytest.mark.parametrize("at", [2.5, 3.0])
def test_splitting_between_or_at_stiffeners_changes_nothing(at):
    box = stiffened_box()
    parted = plating.split(box, {0: [at]}).project
    assert [each.name for each in parted.section.plates[:2]] == ["bottom", "bottom 2"]
    assert roots(parted) == roots(box)
    assert strength(parted) == as_strong_as(box)


def test_splitting_the_tanker_at_every_junction_changes_nothing():
    tanker = case("tanker")
    parted = plating.split_at_junctions(tanker, range(12)).project
    assert len(parted.section.plates) > 24
    assert strength(parted) == as_strong_as(tanker)


def test_a_rounded_corner_is_a_tangent_quarter_circle():
    rounded = plating.round_corner(stiffened_box(), (5, 0), 1.5).project
    bottom, port, *_, arc = rounded.section.plates
    assert (bottom.end_m, port.start_m) == ((3.5, 0), (5, 1.5))
    assert arc.line.point(arc.line.length / 2) == pytest.approx(
        (3.5 + 1.5 / math.sqrt(2), 1.5 - 1.5 / math.sqrt(2))
    )
    assert bottom.stiffeners[0].count == 8
    assert find_problems(rounded.structure) == ()
    with pytest.raises(InputError, match="below 5 m"):
        plating.round_corner(thin_box(), (5, 0), 6)


def test_the_mirror_goes_off_and_on_again_without_changing_the_ship():
    tanker = case("tanker")
    whole = symmetry.set_mirror(tanker, False)
    assert strength(whole) == as_strong_as(tanker)
    assert not symmetry.starboard_differs(whole.section)
    assert symmetry.set_mirror(whole, True) == tanker


def test_mirroring_a_whole_box_keeps_its_centreline_stiffener_once():
    box = stiffened_box()
    half = symmetry.set_mirror(box, True)
    assert not symmetry.starboard_differs(box.section)
    assert roots(half) == roots(symmetry.set_mirror(half, False)) == roots(box)
    assert strength(half) == as_strong_as(box)


def test_unequal_sides_are_noticed_before_mirroring():
    plates = box_plates()
    plates[3]["thickness_mm"] = 12
    assert symmetry.starboard_differs(project_of(plates).section)


def test_a_mirrored_copy_has_its_stiffeners_on_the_matching_side():
    project = project_of([plate((5, 0), (5, 5), stiffeners=[row(1000)])])
    both = arranging.mirror_copy(project, of_plates([0])).project
    assert [round(bar.normal[0]) for bar in figure_of(both.structure).stiffeners] == [-1, 1]


@pytest.mark.parametrize(
    ("start", "end", "kept"), [((-1, 2), (-4, 2), {(1, 2), (4, 2)}), ((-4, 2), (3, 2), {(0, 2), (4, 2)})]
)
def test_a_plate_drawn_to_starboard_of_a_mirrored_section_is_kept_to_port(start, end, kept):
    (added,) = plating.add_plates(
        project_of([], mirror=True), [Plate.checked(plate(start, end))]
    ).project.section.plates
    assert {added.start_m, added.end_m} == kept


def test_a_plate_is_not_added_twice():
    with pytest.raises(InputError, match="already"):
        plating.add_plates(thin_box(), [Plate.checked(plate((5, 0), (-5, 0)))])


@pytest.mark.parametrize(
    ("pattern", "bay", "positions"),
    [
        (Pattern("even", 800), Bay(0, 3), [750, 1500, 2250]),
        (Pattern("exact", 800), Bay(0, 3), [800, 1600, 2400]),
        (Pattern("exact", 800), Bay(3, 0), [600, 1400, 2200]),
        (Pattern("exact", 800), Bay(0, 3, (1, 0)), [600, 1400, 2200, 3000]),
        (Pattern("count", count=2), Bay(1, 4), [2000, 3000]),
    ],
)
def test_patterns(pattern, bay, positions):
    assert pattern.fill(BAR, bay)[0].positions_mm() == positions


def test_rows_keep_their_spacing_across_a_seam_and_leave_girders_clear():
    project = project_of([plate((0, 0), (3.5, 0)), plate((3.5, 0), (8, 0)), plate((2, 0), (2, 1))])
    for index in (0, 1, 0):
        project = stiffening.stiffen(project, index, bays(project, index), BAR, Pattern("even", 1000)).project
    assert [y for y, _ in roots(project)] == [1, 3, 4, 5, 6, 7]


def test_part_of_a_row_is_flipped_deleted_or_slid_alone():
    box, third = stiffened_box(), Selection(stiffeners=frozenset({(0, 0, 2)}))
    flipped = stiffening.flip(box, third)
    assert [(r.count, r.side) for r in flipped.project.section.plates[0].stiffeners] == [
        (2, "left"),
        (1, "right"),
        (6, "left"),
    ]
    assert flipped.selection == of_rows(flipped.project.section, [(0, 1)])
    assert set(roots(box)) - set(roots(arranging.delete(box, third).project)) == {(-2, 0)}
    assert set(roots(arranging.move(box, third, (0.25, 3)).project)) - set(roots(box)) == {(-1.75, 0)}
    with pytest.raises(InputError, match="off its plate"):
        arranging.move(box, third, (-4, 0))


def test_an_opening_takes_its_steel_away_and_merges_with_its_neighbour():
    opened = plating.add_opening(plating.add_opening(thin_box(), 2, 1, 2).project, 2, 3, 1.5).project
    assert [(gap.from_mm, gap.to_mm) for gap in opened.section.plates[2].openings] == [(1000, 3000)]
    assert girder_of(opened.structure).properties.area_m2 == pytest.approx(28 * 0.02)


def test_corners_are_listed_only_where_they_depart_from_the_rule():
    box = thin_box()
    removed = corners.set_corners(box, [(5, 5)], False)
    assert not corners.is_hard(removed, (5, 5))
    assert corners.set_corners(removed, [(5, 5)], True) == box
    added = corners.set_corners(box, [(1, 5)], True, 700)
    assert corners.node_at(added, (1, 5)).reach_mm == 700
    assert corners.set_corners(added, [(1, 5)], False) == box


def test_pasting_into_another_project_never_takes_a_namesakes_steel():
    piece = arranging.extract(stiffened_box(), of_plates([0]))
    other = thin_box().replace(materials={"steel": {"yield_MPa": 235}})
    pasted = arranging.paste(arranging.paste(other, piece, (0, 1)).project, piece, (0, 2)).project
    last = pasted.section.plates[-1]
    assert (last.start_m, last.name, list(pasted.materials)) == ((-5, 2), "bottom 3", ["steel", "steel 2"])
    assert (
        pasted.materials[last.material].yield_MPa
        == pasted.materials[last.stiffeners[0].material].yield_MPa
        == 315
    )


def test_alike_finds_plates_of_the_same_thickness_and_steel():
    plates = box_plates()
    plates[1]["thickness_mm"] = plates[3]["thickness_mm"] = 12
    assert similar_members(project_of(plates).section, of_plates([1])) == of_plates([1, 3])

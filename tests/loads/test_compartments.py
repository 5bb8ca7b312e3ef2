"""Compartments made of a section's cells, what a hole opens, and the warnings on both."""

import numpy as np
import pytest
import shapely

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.breach import give_place_to
from hullgui.assessment.ship.compartments import cells_at
from hullgui.assessment.ship.suggestions import suggested_compartments, with_compartments
from hullgui.files.project_file import load
from hullgui.model.damage import Damage
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from tests.loads.ships import BARGE, barge, room, tank
from tests.support import box_plates, case, plate, project_of

SHIPS = ("aframax-tanker", "bulk-carrier", "container-ship", "frigate", "vlcc")
SHELL = box_plates(20, 10)
HOPPER = plate((6, 0), (10, 4))
IN_HOPPER, IN_HOLD = (9, 1), (0, 5)


def drawn(plates, *rooms, **loads):
    return project_of(plates).replace(ship=BARGE, loads={"compartments": rooms, **loads})


def cells(*points, name="cells", x=(40, 60), **more):
    return {"name": name, "x_m": x, "cells_m": points, "permeability": 1.0, **more}


def hole(y, z, **more):
    return Damage.checked(name="hole", shapes=[{"kind": "box", "y_m": y, "z_m": z}], **more)


def raised(warnings):
    return [each.code for each in warnings if each.level]


def test_a_hopper_tank_is_a_hopper():
    """A triangle with sides of 4 m. A quarter of it fills to z where 4z - z²/2 = 2."""
    ship = analyse_ship(drawn([*SHELL, HOPPER], cells(IN_HOPPER, density_t_m3=1.0, filling_percent=25)))
    (space,) = ship.spaces
    assert (space.volume_m3, space.mass_t, *space.centre_m) == pytest.approx((160, 40, 50, 26 / 3, 4 / 3))
    assert ship.loaded.tanks[0].liquid.level_m == pytest.approx(4 - 12**0.5)
    assert ship.loaded.tanks[0].free_surface_tm == pytest.approx(20 * 12**1.5 / 12)
    assert ship.opened_by(shapely.box(9, 1, 11, 2), (45, 50)) == {0}
    assert not ship.opened_by(shapely.box(5, 3, 7, 4), (45, 50))
    assert not ship.opened_by(shapely.box(9, 1, 11, 2), (60, 70))


@pytest.mark.parametrize(
    "hopper",
    [
        plate((6, 0), (10, 4), openings=[{"from_mm": 1000, "to_mm": 1800}]),
        plate((6.005, 0.005), (9.995, 3.995)),
        plate((6.06, 0.06), (9.95, 3.95)),
        plate((5.9, -0.1), (10.1, 4.1)),
    ],
    ids=["manhole", "within the thickness", "near miss", "overshoot"],
)
def test_an_opening_or_a_near_miss_does_not_let_a_cell_leak(hopper):
    ship = analyse_ship(drawn([*SHELL, hopper], cells(IN_HOPPER)))
    assert ship.spaces[0].volume_m3 == pytest.approx(160, rel=0.005)
    assert not raised(ship.warnings)


def test_a_wider_gap_joins_two_cells_and_says_so():
    ship = analyse_ship(drawn([*SHELL, plate((6, 0), (9.7, 3.7))], cells(IN_HOPPER)))
    assert ship.spaces[0].volume_m3 == pytest.approx(4000)
    assert raised(ship.warnings) == ["gap-in-compartment"]


def test_a_hatch_is_covered_and_the_air_beside_its_coaming_is_no_cell():
    half = [
        plate((0, 0), (10, 0)),
        plate((10, 0), (10, 10)),
        plate((10, 10), (5, 10)),
        plate((5, 10), (5, 11)),
    ]
    found = cells_at(project_of(half, mirror=True), 50)
    assert [cell.area for cell in found.outlines] == pytest.approx([210])
    assert found.index_at(*found.point_in(0)) == 0
    assert found.index_at(6, 10.2) is None


@pytest.mark.parametrize(
    ("project", "message"),
    [
        (
            drawn(SHELL, cells((12, 5))),
            r'compartments\[0\] \("cells"\): the point y = 12 m, z = 5 m .* in no cell',
        ),
        (drawn([plate((-10, 0), (9.7, 0)), *SHELL[1:]], cells(IN_HOLD)), "a gap at y = (9.7|10) m, z = 0 m"),
        (barge(cells(IN_HOLD)), "no sound section"),
        (drawn([*SHELL, HOPPER], cells(IN_HOPPER, z_m=(5, 9))), "leave nothing of its cells"),
    ],
)
def test_a_compartment_without_a_cell_is_an_error_with_place_and_cause(project, message):
    with pytest.raises(InputError, match=message):
        analyse_ship(project).flotation()


def test_a_wing_tank_and_its_hole_narrow_with_the_hull():
    """She tapers from 20 m at x = 60 to 10 m at the bow, so the tank from 1.5 to 1 m over the last 20 m."""
    offsets = {
        "stations_m": [0, 60, 100],
        "waterlines_m": [0, 10],
        "half_breadths_m": [[10, 10], [10, 10], [5, 5]],
    }
    rooms = cells((9, 5), name="wing", x=(80, 100)), cells(IN_HOLD, x=(80, 100))
    ship = analyse_ship(drawn([*SHELL, plate((8, 0), (8, 10))], *rooms, offsets=offsets))
    assert [space.volume_m3 for space in ship.spaces] == pytest.approx([250, 2250])
    assert ship.flooded_by(hole((9, 11), (2, 4), x_m=(85, 95))) == {0}
    assert ship.flooded_by(hole((7, 11), (2, 4), x_m=(85, 95))) == {0, 1}


def test_cells_come_from_the_section_that_holds_there():
    project = drawn([*SHELL, HOPPER], cells(IN_HOPPER), cells(IN_HOPPER, name="fore", x=(80, 90)))
    fore = {
        "name": "fore",
        "x_m": (75, 100),
        "frame_spacing_mm": 4000,
        "plates": [*SHELL, plate((8, 0), (8, 10))],
    }
    spaces = analyse_ship(project.replace(sections=[fore])).spaces
    assert [space.volume_m3 for space in spaces] == pytest.approx([160, 200])


def test_the_suggested_subdivision_names_a_tankers_spaces_from_stern_to_bow():
    names = [each.name for each in suggested_compartments(case("tanker"))]
    assert (names[:2], names[-1]) == (["Aft peak", "Engine room"], "Fore peak")
    parts = ("", " double bottom", " hopper", " wing")
    expected = {f"Hold 4 {side}{part}" for side in ("port", "starboard") for part in parts}
    assert {name for name in names if name.startswith("Hold 4")} == expected
    assert len(suggested_compartments(barge())) == 9


@pytest.mark.parametrize("name", SHIPS)
def test_the_suggested_subdivision_fills_each_sample_once(name):
    project = load(SAMPLES / f"{name}.hull")
    loads = {"offsets": project.loads.offsets} if project.loads else {}
    ship = analyse_ship(with_compartments(project.replace(loads=loads, damages=[], studies=[])))
    whole = ship.hull.volume_m3(project.ship.depth_m)
    assert 0.97 < sum(space.volume_m3 for space in ship.spaces) / whole < 1.001
    assert len({space.name for space in ship.spaces}) == len(ship.spaces)
    assert not raised(ship.warnings)


ROOMS = [room(x=(x, x + 10), flooded=x == 10) | {"name": f"at {x}"} for x in (10, 40, 50, 60)]


@pytest.mark.parametrize(
    ("more", "flood", "wet", "warned"),
    [
        ({}, "saved", {0}, ["holed-but-dry"]),
        ({}, "reached", {1, 2}, []),
        ({"x_m": (52, 58)}, "saved", {0, 2}, []),
        ({"x_m": (50, 60)}, "reached", {2}, []),
        ({"x_m": (52, 62), "spares": ["at 60"], "also_floods": ["at 40"]}, "reached", {1, 2}, []),
        ({"x_m": (52, 58), "spares": ["at 50"]}, "reached", set(), ["hole-floods-nothing"]),
        ({"x_m": (52, 58)}, "none", set(), ["holed-but-dry"]),
        ({"x_m": (80, 90)}, "saved", {0}, ["hole-floods-nothing"]),
        ({"x_m": (66, 76)}, "reached", {3}, ["hole-partly-in-no-compartment"]),
    ],
)
def test_what_a_damage_floods(more, flood, wet, warned):
    ship, damage = analyse_ship(drawn(SHELL, *ROOMS)), hole((9, 11), (2, 4), **more)
    assert ship.flooded_by(damage, flood) == wet
    assert raised(ship.flooding_warnings(damage, wet)) == warned


def test_a_hole_in_the_deck_need_not_flood_anything():
    ship = analyse_ship(drawn(SHELL, *ROOMS))
    assert not ship.flooding_warnings(hole((-2, 2), (9.5, 11), x_m=(80, 90)), set())


def test_a_damage_that_is_given_its_place_floods_what_it_opens():
    damage = hole((9, 11), (2, 4))
    placed = give_place_to(drawn(SHELL).replace(damages=[damage]), damage)
    ship = analyse_ship(placed)
    assert np.diff(placed.damages[0].x_m) == pytest.approx(100 ** (2 / 3) / 3, abs=2e-3)
    assert [ship.spaces[index].name for index in ship.flooded_by(placed.damages[0])] == ["Hold 4"]


def test_tanks_that_overlap_are_a_caution_and_neighbours_are_not():
    assert raised(analyse_ship(barge(tank(), tank(x=(60, 80)))).warnings) == ["tanks-overlap"]
    assert not analyse_ship(barge(tank(y=(-10, 0)), tank(y=(0, 10)), tank(x=(70, 80)))).warnings

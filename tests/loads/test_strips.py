"""Strip theory against other programs, against what must hold for any hull, and outside its range."""

import numpy as np
import pytest

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.regular_waves import find_raos
from hullgui.loads.raos.strips.potentials import solve_section, unit_normals
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS
from hullgui.runtime.errors import InputError
from tests.loads.ships import barge, block, leg, room, tank
from tests.reference_hull import BY_STRIPS, FREQUENCIES, LENGTH, reference_ship
from tests.support import box_plates, project_of

HEADINGS = np.arange(0.0, 360.0, 30.0)


def codes(result):
    return {warning.code for warning in result.warnings if warning.level}


def particulars(length, breadth, depth, draught, fullness, **loads):
    keys = ("length_m", "breadth_m", "depth_m", "draught_m", "block_coefficient")
    ship = dict(zip(keys, (length, breadth, depth, draught, fullness), strict=True))
    return Project.checked(ship=ship, loads=loads)


def with_bulb_and_transom(**loads):
    """A transom that is just wet, and a bulb that lies apart from the stem above it."""
    sides = [
        [0, 0, 0, 0, 4, 6, 7],
        [0, 2, 4, 6, 7, 7.5, 8],
        [6, 8, 8, 8, 8, 8, 8],
        [6, 8, 8, 8, 8, 8, 8],
        [0, 2.5, 2.5, 2, 2, 3, 5],
        [0, 1.5, 1.5, 0, 0, 0, 2],
        [0, 0, 0, 0, 0, 0, 0],
    ]
    offsets = {"stations_m": [0, 12, 35, 65, 92, 100, 104], "waterlines_m": [0, 1, 2.5, 4, 5, 6, 10]}
    return particulars(100, 16, 10, 5.5, 0.68, offsets=offsets | {"half_breadths_m": sides}, **loads)


HULLS = {
    "barge": barge,
    "barge flooded at a corner": lambda: barge(room((70, 90), (4, 10)), tank()),
    "five particulars": lambda: particulars(234, 42, 21, 14, 0.83),
    "small craft": lambda: particulars(12, 2.8, 1.6, 0.7, 0.42),
    "bulb and transom": with_bulb_and_transom,
    "dry forefoot": lambda: with_bulb_and_transom(weights=[block(5, 55, 2200, z_m=4, y_m=0.2)]),
}


@pytest.mark.parametrize(("case", "load", "place", "heading", "expected", "phase"), BY_STRIPS)
def test_the_reference_hull(case, load, place, heading, expected, phase):
    offset, speed = case
    found = find_raos(reference_ship(offset), place * LENGTH, [heading], speed, FREQUENCIES)
    values = found.loads[COMPONENTS.index(load), 0]
    assert np.abs(values) == pytest.approx(
        expected, abs=(0.05 if load == "torsion" else 0.03) * max(expected)
    )
    assert abs(np.angle(values[2] * np.exp(-1j * np.radians(phase)), deg=True)) < 5


def heave_added_mass(nodes, lid, numbers):
    starts, ends = nodes[:-1], nodes[1:]
    potentials = solve_section(starts, ends, np.array(lid), np.array(numbers))
    return -potentials[..., 1] @ (unit_normals(starts, ends)[:, 1] * np.abs(ends - starts))


def test_a_half_immersed_circle_has_the_added_mass_and_damping_of_another_program():
    circle = np.exp(1j * np.linspace(-np.pi, 0, 41))
    slow, fast = heave_added_mass(circle, [-0.66, -0.08, 0.58], [1.0, 200.0]) / (np.pi / 2)
    assert slow == pytest.approx(0.605 - 0.398j, abs=0.01)
    assert fast == pytest.approx(1, abs=0.03)  # Half of a whole circle's, in an unbounded fluid.


def test_the_added_mass_passes_smoothly_through_the_irregular_frequencies():
    """The first of a half circle is at KR = 1.82."""
    circle = np.exp(1j * np.linspace(-np.pi, 0, 25))
    added = heave_added_mass(circle, [-0.66, -0.08, 0.58], np.linspace(1.5, 2.2, 71))
    assert np.abs(np.diff(added, 2)).max() < 1e-3


@pytest.mark.parametrize("name", HULLS)
def test_loads_vanish_at_both_ends_and_in_very_long_waves(name):
    computed = analyse_ship(HULLS[name]()).computed_raos()
    for speed in (6.0, 0.0):
        loads, motions = computed.respond(computed.frequencies[::6], HEADINGS, speed)
        peaks = np.abs(loads).max(axis=(0, 2, 3))
        assert np.isfinite(loads).all() and peaks.all()
        assert (np.abs(loads[[0, -1]]).max(axis=(0, 2, 3)) <= 1e-6 * peaks).all()
    assert (np.abs(loads[..., 0]).max(axis=(0, 2)) < 0.005 * peaks).all()
    assert motions[2, :, 0] == pytest.approx(1, abs=0.01)  # She rides on the wave.


def test_the_dry_forefoot_is_dry():
    afloat = analyse_ship(HULLS["dry forefoot"]()).flotation().afloat
    assert afloat.draught_fore_m < 0 < afloat.heel_deg


def test_a_mirrored_ship_has_mirrored_loads():
    port, starboard = (
        find_raos(reference_ship(side * 0.3), 40, [side * 130], 8, FREQUENCIES).loads for side in (1, -1)
    )
    assert starboard == pytest.approx(port * np.array([1, -1, -1, 1])[:, None, None], rel=1e-4)
    assert not find_raos(reference_ship(), 40, [0, 180], 8, FREQUENCIES).loads[1:3].any()


def test_floodwater_and_a_full_tank_load_her_as_the_same_solid_weight():
    """A flooded double bottom holds 20 x 20 x 2 m of sea, whose centre is 1 m up."""
    hull, space = block(0, 100, 10_000, z_m=4), {"x": (40, 60), "z": (0, 2)}
    ships = (
        barge(weights=[hull, block(40, 60, 820, z_m=1)]),
        barge(room(**space), weights=[hull]),
        barge(tank(**space, filling=100, density=1.025), weights=[hull]),
    )
    solid, *liquids = (find_raos(ship, 45, [120], 5, [0.5, 0.8, 1.1]).loads for ship in ships)
    for loads in liquids:
        assert loads == pytest.approx(solid, rel=1e-4)


def test_roll_resonates_at_her_natural_period_and_damping_holds_it():
    """Dry, it is √(g GM)/k = 0.59 rad/s. Added inertia lowers that by a few per cent."""
    omega = np.arange(0.4, 0.8, 0.005)
    light, heavy = (
        np.abs(find_raos(reference_ship(roll_damping_MNms=damping), 60, [90], 0, omega).motions[3, 0])
        for damping in (10, 20)
    )
    assert 0.5 < omega[light.argmax()] < 0.59
    assert 1.6 < light.max() / heavy.max() < 2


def test_the_default_roll_damping_is_a_twentieth_of_critical():
    by_hand = 0.05 * 2 * np.sqrt(5904 * 5.25**2 * 5904 * 9.81 * 0.98) / 1000
    computed = analyse_ship(reference_ship(roll_damping_MNms=None)).computed_raos()
    assert computed.solver.sum.roll_damping_MNms == pytest.approx(by_hand, rel=0.02)


def twin_hull():
    boxes = [
        plate | {"name": f"{plate['name']} {side}", **{k: [plate[k][0] + side, plate[k][1]] for k in ends}}
        for ends in [("start_m", "end_m")]
        for side in (-7, 7)
        for plate in box_plates(6, 10)
    ]
    return project_of(boxes).replace(ship=barge().ship)


@pytest.mark.parametrize(
    ("ship", "speed", "omega", "expected"),
    [
        (barge, 10, 0.8, set()),
        (barge, 30, 0.8, {"too-fast-for-strips"}),
        (barge, 0, 8.0, {"frequency-beyond-raos"}),
        (lambda: particulars(60, 24, 6, 4, 0.9), 0, 0.8, {"too-broad-for-strips"}),
        (lambda: barge(room((80, 100))), 0, 0.8, {"waves-over-the-deck"}),
        (lambda: barge(centre_of_gravity_z_m=9.3), 0, 0.8, {"waves-unstable-upright"}),
        (twin_hull, 0, 0.8, {"twin-hull"}),
    ],
)
def test_outside_the_theory_there_is_a_caution(ship, speed, omega, expected):
    found = find_raos(ship(), speed_kn=speed, frequencies=[omega])
    assert codes(found) == expected
    assert np.isfinite(found.loads).all()


def test_running_before_the_sea_is_a_caution():
    """12 kn is a Froude number of 0.2."""
    legs = [
        leg(speed_kn=12, heading_deg=30),
        leg(speed_kn=14, heading_deg=180),
        leg(speed_kn=5, heading_deg=0),
    ]
    (doubt,) = (each for each in analyse_ship(barge(voyage=legs)).voyage().warnings if each.level)
    assert (doubt.code, doubt.values) == ("keeps-pace-with-waves", {"speed_kn": 12})
    assert codes(find_raos(barge(), None, [-30], 12, [0.8])) == {"keeps-pace-with-waves"}


def test_a_ship_that_sinks_has_no_wave_loads():
    with pytest.raises(InputError, match="she sinks"):
        find_raos(barge(room((5, 95))))

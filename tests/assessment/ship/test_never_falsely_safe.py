"""Random ships, holes and loadings: no green verdict where any place, checked alone, is unsafe.

A place is checked without the verdict's stations, fitting, interpolated curve or waves along the ship.
"""

import itertools
from collections import Counter
from functools import partial

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.biaxial import bending_usage
from hullgui.assessment.section.shear import shear_capacity
from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.loads.waves.voyage import voyage_loads
from hullgui.model.capacity import Exponents
from hullgui.presentation.loads.verdict import verdict_headline
from hullgui.strength.formulas.interaction import combined_usage
from tests.loads.ships import block, leg, room
from tests.support import box_plates, estimated, project_of

SHIPS, CASUALTIES, PLACES = 3, 12, 5
BETWEEN_STATIONS = 1.01
"""What a place may lie below the lowest station, with its own strips and its exact directions."""
SIGNS = np.array(list(itertools.product((1, -1), repeat=4)))


def random_ship(rng):
    length = rng.uniform(95, 160)
    breadth = length / rng.uniform(5.5, 7)
    depth = breadth / rng.uniform(1.7, 2.1)
    ship = {"length_m": length, "breadth_m": breadth, "depth_m": depth, "draught_m": 0.5 * depth}
    thickness = length / 3.2 * rng.uniform(0.8, 1.1)
    sections = [
        {
            "name": name,
            "x_m": (aft * length, fore * length),
            "frame_spacing_mm": 4000,
            "plates": box_plates(breadth, depth, thickness * rng.uniform(0.55, 1)),
        }
        for name, aft, fore in (("aft", 0.12, rng.uniform(0.25, 0.4)), ("fore", rng.uniform(0.6, 0.78), 0.88))
    ]
    bulkheads = np.linspace(0, length, 12) + np.r_[0, rng.uniform(-2, 2, 10), 0]
    rooms = [
        room(x, (-breadth, breadth), (0, depth), 0.9, flooded=False) | {"name": f"hold {index}"}
        for index, x in enumerate(itertools.pairwise(bulkheads.tolist()))
    ]
    return project_of(box_plates(breadth, depth, thickness)).replace(
        ship=ship | {"block_coefficient": rng.uniform(0.75, 0.95)},
        sections=sections,
        loads={"compartments": rooms},
    )


def random_casualty(rng, project, places):
    """Every loading of a ship has the same mass, so that her RAOs at each place are worked out once."""
    length, breadth, depth, draught, fullness = (value for _, value in list(project.ship)[:5])
    mass = 1.025 * length * breadth * draught * fullness
    weights = [block(0.05 * length, 0.95 * length, 0.8 * mass, z_m=rng.uniform(0.3, 0.95) * depth)]
    for aft in rng.uniform(0.1, 0.8, 4) * length:
        y = rng.uniform(-0.05, 0.05) * breadth
        weights.append(block(aft, aft + 0.1 * length, 0.05 * mass, y_m=y, z_m=depth / 2))
    sea = leg(rng.uniform(1, 8), rng.uniform(8, 13), heading_deg=rng.uniform(0, 360), speed_kn=5, hours=24)
    loads = {"weights": weights, "voyage": [sea], "verdict": {"required_safety_factor": 1.3}}
    middle, low = rng.choice(places), rng.uniform(0.1, 0.4) * depth
    y = sorted(rng.choice((-1, 1)) * np.array([rng.uniform(0.3, 0.48), 0.6]) * breadth)
    shape = {"kind": "box", "y_m": y, "z_m": (low, low + rng.uniform(0.1, 0.4) * depth)}
    damage = {"name": "hole", "shapes": [shape], "x_m": (middle + rng.uniform(0.1, 5, 2) * (-1, 1)).tolist()}
    torques = [{"damage": "hole", "torque_MNm": 150.0}] if rng.random() < 0.8 else []
    damages = [damage] if rng.random() < 0.7 else []
    return project.replace(
        loads=project.loads.replace(**loads), damages=damages, capacity={"torques": torques}
    )


def factor_alone(project, flooded, x_m, raos):
    """By the section that is drawn at a place, as a verdict on that one section would find it."""
    position, ship = x_m / project.ship.length_m, analyse_ship(project)
    name = next((each.name for each in project.sections if each.x_m[0] <= x_m <= each.x_m[1]), None)
    if name is None and not 0.3 <= position <= 0.7:
        return np.inf
    damage = next((each for each in project.damages if each.x_m[0] <= x_m <= each.x_m[1]), None)
    beam = girder_of(project.structure_of(name), damage)
    plating = shear_capacity(beam)
    torque = (damage and project.capacity.torque_for("hole")) or plating.torque_MNm or np.inf
    still = ship.still_water(flooded, position).cases
    if x_m not in raos:
        raos[x_m] = ShipAnalysis(project).raos(position)
    waves = voyage_loads(raos[x_m], project.loads.voyage, short_crested=True).combinations()[1]
    loads = (still[:, None, None] + SIGNS[:, None] * waves.reshape(-1, 4)).reshape(-1, 4)
    parts = (loads[:, 0], loads[:, 1], loads[:, 3] / plating.shear_MN, loads[:, 2] / torque)
    return 1 / combined_usage(partial(bending_usage, beam), parts, Exponents(), 1e-3).max()


def fails_the_screen(stability):
    """From her curve alone, and with a little slack, so that a ship on a limit is not counted."""
    heels = np.arange(0, stability.heels_deg[-1], 0.05)
    levers = np.interp(heels, stability.heels_deg, stability.gz_m)
    rest = heels[np.argmax(levers > 0)]
    beyond = levers[(heels >= rest) & (heels <= rest + 19.5)]
    return rest > 30.5 or beyond.min() <= 0 or beyond.max() < 0.095 or beyond.sum() * np.radians(0.05) < 0.016


def test_no_verdict_is_green_where_a_place_alone_is_unsafe_or_she_fails_the_screen():
    rng, seen = np.random.default_rng(20), Counter()
    for _ in range(SHIPS):
        ship, raos = estimated(random_ship(rng)), {}
        places = (rng.uniform(0.12, 0.88, PLACES) * ship.ship.length_m).tolist()
        for _ in range(CASUALTIES):
            project = random_casualty(rng, ship, places)
            damage = project.damages[0] if project.damages else None
            judged = judge_ship(project, damage)
            colour = verdict_headline(judged).colour
            seen[colour] += 1
            if judged.along is None or fails_the_screen(judged.stability):
                assert (judged.status, colour) == ("unsafe", "bad")
                seen["unstable"] += 1
                continue
            lowest = min(factor_alone(project, judged.casualty.flooded, x, raos) for x in places)
            assert judged.safety_factor <= BETWEEN_STATIONS * lowest
            if lowest <= 1.3:
                assert (judged.status, colour) == ("unsafe", "bad")
                seen["weak"] += 1
    assert min(seen[kind] for kind in ("good", "warning", "bad", "unstable", "weak")) >= 2, seen

"""A flooded ship-shaped hull with a slack tank, against an integration that shares nothing with the program.

That one sums thin bars across the ship, on the hull's formula, and turns them into the earth's axes.
"""

import numpy as np
import pytest
from scipy.optimize import brentq, fsolve
from scipy.spatial.transform import Rotation

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.model.project import Project
from tests.loads.ships import block, room, tank

SHIP = {"length_m": 120, "breadth_m": 18, "depth_m": 12, "draught_m": 6, "block_coefficient": 0.55}
WEIGHTS = [(0, 120, 3500, 6.5), (20, 60, 2000, 5.0)]
"""Aft end, fore end, mass and height."""
STEP_X, STEP_Z = 1.0, 0.04
X, Z = np.meshgrid(np.arange(STEP_X / 2, 120, STEP_X), np.arange(STEP_Z / 2, 12, STEP_Z))


def half_breadth(x, z):
    return 9 * (1 - np.abs(x / 60 - 1) ** 3) * (1 - (1 - z / 12) ** 5)


def bars(x=(0, 120), y=(-9, 9), z=(0, 12)):
    """The x, z, and starboard and port ends of the bars in the part of the hull within a box."""
    within = (x[0] < X) & (x[1] > X) & (z[0] < Z) & (z[1] > Z)
    side = half_breadth(X[within], Z[within])
    return X[within], Z[within], np.clip(y[0], -side, side), np.clip(y[1], -side, side)


HULL, HOLD, TANK = bars(), bars((70, 95), (1, 9)), bars((30, 50), (-6, 6), (2, 8))
OIL_M3 = 0.6 * ((TANK[3] - TANK[2]).sum() * STEP_X * STEP_Z)


def below(body, up, level):
    """Volumes and centres of the bars' parts under a level plane. The port side is the lower."""
    x, z, starboard, port = body
    edge = np.clip((level - up[0] * x - up[2] * z) / up[1], starboard, port)
    return (port - edge) * STEP_X * STEP_Z, np.column_stack([x, (port + edge) / 2, z])


def forces(heel, pitch):
    """The turn into the earth's axes, the sea's level, and downward forces in tonnes with their places."""
    turn = Rotation.from_euler("xy", [-heel, pitch]).as_matrix()
    up, along = turn[2], np.arange(0.5, 120)
    oil = below(TANK, up, brentq(lambda level: below(TANK, up, level)[0].sum() - OIL_M3, -60, 60, xtol=1e-9))
    mass = 0.9 * OIL_M3 + sum(weight[2] for weight in WEIGHTS)

    def lift(level):
        return 1.025 * (below(HULL, up, level)[0].sum() - 0.85 * below(HOLD, up, level)[0].sum())

    sea = brentq(lambda level: lift(level) - mass, -60, 60, xtol=1e-9)
    parts = [(0.9, oil), (-1.025, below(HULL, up, sea)), (1.025 * 0.85, below(HOLD, up, sea))]
    for aft, fore, tonnes, z in WEIGHTS:
        x = along[aft:fore]
        parts.append((tonnes / len(x), (np.ones(len(x)), np.column_stack([x, 0 * x, 0 * x + z]))))
    tonnes = np.concatenate([scale * sizes for scale, (sizes, _) in parts])
    return turn, sea, tonnes, np.vstack([places for _, (_, places) in parts]), mass


def levers(heel, pitch):
    """How far the weight acts ahead of the buoyancy, and to port of it."""
    turn, _, tonnes, places, mass = forces(heel, pitch)
    return (turn @ (tonnes @ places))[:2] / mass


@pytest.fixture(scope="module")
def ship():
    x, z = np.linspace(0, 120, 61), 12 * np.linspace(0, 1, 41) ** 1.5
    offsets = {
        "stations_m": x.tolist(),
        "waterlines_m": z.tolist(),
        "half_breadths_m": half_breadth(x[:, None], z).tolist(),
    }
    rooms = [room((70, 95), (1, 9), (0, 12), 0.85), tank((30, 50), (-6, 6), (2, 8), filling=60)]
    weights = [block(aft, fore, mass, z_m=z) for aft, fore, mass, z in WEIGHTS]
    return analyse_ship(
        Project.checked(ship=SHIP, loads={"offsets": offsets, "compartments": rooms, "weights": weights})
    )


def test_she_floats_and_bends_as_the_other_integration_says(ship):
    heel, pitch = fsolve(lambda angles: levers(*angles), [0.3, 0.0], xtol=1e-6, epsfcn=1e-8)
    turn, sea, tonnes, places, _ = forces(heel, pitch)
    up, afloat = turn[2], ship.flotation().afloat
    assert afloat.heel_deg == pytest.approx(np.degrees(heel), rel=0.01)
    draughts = [(sea - up[0] * x) / up[2] for x in (0, 120)]
    assert [afloat.draught_aft_m, afloat.draught_fore_m] == pytest.approx(draughts, abs=0.02)
    expected, stations = [], np.arange(10.0, 120, 10)
    for x in stations:
        aft = places[:, 0] < x
        pulls = -9.81e-3 * tonnes[aft, None] * up
        torque, about_y, about_z = np.cross(places[aft] - (x, 0, 6), pulls).sum(axis=0)
        expected.append([-about_y, about_z, torque, -pulls[:, 2].sum()])
    found = ship.still_water_along(None, stations).cases[:, 0]
    assert np.abs(found - expected).max(axis=0) / np.abs(expected).max(axis=0) == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("heel_deg", [10, 35, 60])
def test_her_righting_lever_with_free_trim(ship, heel_deg):
    heel, found = np.radians(heel_deg), ship.stability()
    pitch = brentq(lambda pitch: levers(heel, pitch)[0], -0.1, 0.1, xtol=1e-6)
    assert np.interp(heel_deg, found.heels_deg, found.gz_m) == pytest.approx(
        -levers(heel, pitch)[1], abs=0.02
    )

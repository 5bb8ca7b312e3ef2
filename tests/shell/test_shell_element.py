"""The shell element on its own, against Hooke's law and rigid motion."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from hullgui.shell.kernels.layout import SHIFT
from hullgui.shell.motion import EndDrive, ShellMotion
from tests.shell.meshes import MODULUS, YIELD, extrude

THICKNESS, NU = 0.01, 0.3
TURN = Rotation.from_rotvec([0.3, -0.8, 0.5]).as_matrix()


def unit_square(distortion=0.0, warp=0.0):
    """Five by five elements, and which nodes lie inside."""
    model = extrude([((0, 0), (1, 0), 5, THICKNESS)], 1.0, 5)
    nodes, random = model.nodes_m.copy(), np.random.default_rng(1)
    inside = (np.abs(nodes[:, :2] - 0.5) < 0.49).all(axis=1)
    nodes[inside, :2] += random.uniform(-distortion, distortion, (inside.sum(), 2))
    nodes[:, 2] = random.uniform(-warp, warp, len(nodes))
    return replace(model, nodes_m=nodes), inside


def strained(model, movements, rotations, steps=1):
    """The nodes' forces and moments, and a snapshot, with the model turned askew and back."""
    askew = replace(model, nodes_m=model.nodes_m @ TURN.T)
    with ShellMotion(askew, EndDrive(SHIFT, np.zeros(2), np.array([0.0, 1.0]))) as motion:
        motion.set_velocities(np.hstack([movements @ TURN.T, rotations @ TURN.T]) / steps)
        for _ in range(steps):
            forces = motion.element_forces()
        return forces[:, :3] @ TURN, forces[:, 3:] @ TURN, motion.snapshot(0)


def test_a_distorted_patch_takes_a_uniform_stress():
    model, inside = unit_square(distortion=0.06)
    x, y, _ = model.nodes_m.T
    movements = np.column_stack([4e-4 * x + 3e-4 * y, -2e-4 * y, 0 * x])
    forces, _, snapshot = strained(model, movements, 0 * movements)
    sx, sy = MODULUS / (1 - NU**2) * np.array([4e-4 - NU * 2e-4, -2e-4 + NU * 4e-4])
    shear = MODULUS / (2 + 2 * NU) * 3e-4
    assert np.abs(forces[inside]).max() < 1e-5 * sx * THICKNESS
    assert -forces[x == 1].sum(axis=0) / THICKNESS == pytest.approx([sx, shear, 0], abs=1e-4 * sx)
    assert snapshot.stress_mpa == pytest.approx(np.sqrt(sx**2 - sx * sy + sy**2 + 3 * shear**2), rel=1e-4)


def test_a_patch_takes_a_uniform_bending_and_twisting_moment():
    model, inside = unit_square()
    x, y, _ = model.nodes_m.T
    bend, twist = 0.02, 0.01
    movements = np.column_stack([0 * x, 0 * x, -bend * x**2 / 2 - twist * x * y])
    rotations = np.column_stack([-twist * x, bend * x + twist * y, 0 * x])
    _, moments, _ = strained(model, movements, rotations)
    rigidity = MODULUS * THICKNESS**3 / (12 * (1 - NU**2))
    expected = rigidity * np.array([-(1 - NU) * twist, bend, 0])
    # Single precision leaves a trace of shear, which is 10 000 times stiffer than bending here.
    assert np.abs(moments[inside]).max() < 0.01 * rigidity * bend
    assert -moments[x == 1].sum(axis=0) == pytest.approx(expected, abs=0.01 * rigidity * bend)


@pytest.mark.parametrize("warp", [0.0, 0.04])
def test_rigid_motion_makes_no_force(warp):
    model, _ = unit_square(distortion=0.06, warp=warp)
    spin = np.array([2e-4, -3e-4, 1e-4])
    forces, moments, _ = strained(model, np.cross(spin, model.nodes_m) + 1e-4, spin + 0 * model.nodes_m)
    if_it_were_strain = MODULUS * THICKNESS * 0.2 * 3e-4
    assert np.abs(np.hstack([forces, moments])).max() < 1e-5 * if_it_were_strain


def test_a_warped_element_is_in_balance_under_any_deformation():
    model, _ = unit_square(distortion=0.06, warp=0.04)
    forces, moments, _ = strained(model, *np.random.default_rng(2).normal(0, 1e-5, (2, 36, 3)))
    resultant = np.hstack([forces, moments + np.cross(model.nodes_m, forces)]).sum(axis=0)
    assert np.abs(resultant).max() < 1e-5 * np.abs(forces).max()


def test_steel_held_sideways_flows_at_von_mises_stress_for_plane_strain():
    model, _ = unit_square()
    x = model.nodes_m[:, 0]
    movements = np.column_stack([0.02 * x, 0 * x, 0 * x])
    forces, _, snapshot = strained(model, movements, 0 * movements, steps=4000)
    assert -forces[x == 1, 0].sum() / THICKNESS == pytest.approx(2 / 3**0.5 * YIELD, rel=1e-3)
    assert snapshot.stress_mpa == pytest.approx(YIELD, rel=1e-3)
    # The plastic work over the yield stress, with the stress across half of that along.
    stress = 2 / 3**0.5 * YIELD
    lengthwise, across = 0.02 - stress * (1 - NU / 2) / MODULUS, -stress * (0.5 - NU) / MODULUS
    assert snapshot.plastic_strain == pytest.approx(stress * (lengthwise + across / 2) / YIELD, rel=0.01)

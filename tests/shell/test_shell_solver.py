"""Whole runs of the shell solver on small models, against hand values."""

import math
import threading
from dataclasses import replace

import numpy as np
import pytest

from hullgui.presentation.warnings.wording import word
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress
from hullgui.shell import packing
from hullgui.shell.estimate import estimate_run
from hullgui.shell.model import ShellBars, ShellTie
from hullgui.shell.results import MOST_SNAPSHOTS
from hullgui.shell.solver import bend_girder, shorten_panel
from tests.shell.meshes import MODULUS, YIELD, box_lines, extrude, stiffened_box

BREADTH, DEPTH, WALL = 1.0, 0.6, 0.04


def stocky_box():
    return extrude(box_lines(BREADTH, DEPTH, WALL, 10, 12), 0.3, 4, [2])


@pytest.mark.parametrize(
    ("vertical", "horizontal"),
    [
        (BREADTH * DEPTH + DEPTH**2 / 2, 0),
        (-BREADTH * DEPTH - DEPTH**2 / 2, 0),
        (0, BREADTH * DEPTH + BREADTH**2 / 2),
        # The neutral axis crosses the sides 0.2 m above and below the middle.
        (BREADTH * DEPTH + DEPTH**2 / 2 - 2 * 0.2**2, -2 * 0.2 * BREADTH),
    ],
)
def test_a_stocky_box_reaches_its_plastic_moment(vertical, horizontal):
    plastic = YIELD * WALL * np.array([vertical, horizontal])
    run = bend_girder(stocky_box(), math.degrees(math.atan2(horizontal, vertical)))
    reached = [run.curve.vertical_mnm[run.peak_index], run.curve.horizontal_mnm[run.peak_index]]
    assert reached == pytest.approx(plastic, abs=0.02 * np.linalg.norm(plastic))
    assert run.ultimate_mnm == pytest.approx(np.linalg.norm(reached))
    assert (run.ending, [each.code for each in run.warnings]) == ("plateau", ["shell-plateau"])
    assert len(run.snapshots) <= MOST_SNAPSHOTS
    assert np.abs(run.snapshots[-1].displacement_m).max() < 0.01 * DEPTH  # It neither drifts nor rolls over.


def test_hogging_stretches_the_deck_and_a_horizontal_moment_the_port_side():
    model = stocky_box()
    _, y, z = model.perfect_m[model.quads].mean(axis=1).T
    for direction, stretched in ((0, z > 0.59), (90, y > 0.49)):
        run = bend_girder(model, direction, stepping="quick")
        (peak,) = (each for each in run.snapshots if each.index == run.peak_index)
        assert peak.axial_stress_mpa[stretched] == pytest.approx(YIELD, rel=0.05)


def test_the_neutral_axis_of_an_angle_turns():
    """Equal legs of length a: I = 5 t a³ / 24 about either axis, and the product is -t a³ / 8."""
    legs = [((0, 0), (0.5, 0), 16, 0.02), ((0, 0), (0, 0.5), 16, 0.02)]
    curve = bend_girder(extrude(legs, 0.12, 4, [2]), 0).curve
    stiffness = MODULUS * 0.02 * 0.5**3 * 5 / 24 * (1 - 0.6**2)
    assert curve.vertical_mnm[10] / curve.curvature_per_m[10] == pytest.approx(stiffness, rel=0.01)
    assert curve.cross_curvature_per_m[10] / curve.curvature_per_m[10] == pytest.approx(0.6, rel=0.01)
    assert np.abs(curve.horizontal_mnm).max() < 1e-4 * curve.vertical_mnm.max()


def test_separate_parts_over_several_frames_bend_as_one_section_with_their_bars():
    flanges = extrude([((-0.5, z), (0.5, z), 8, t) for z, t in ((0, 0.06), (1, 0.04))], 0.6, 12, [2, 6, 10])
    edge = np.flatnonzero((np.abs(flanges.perfect_m[:, 1]) < 1e-9) & (flanges.perfect_m[:, 2] == 1))
    ones = np.ones(len(edge) - 1)
    bars = ShellBars(np.column_stack([edge[:-1], edge[1:]]), 0.004 * ones, 2 * YIELD * ones, MODULUS * ones)
    run = bend_girder(replace(flanges, bars=bars), 0)
    assert run.ultimate_mnm == pytest.approx(YIELD * (0.04 + 2 * 0.004), rel=0.02)


def test_reversing_the_bow_or_doubling_the_length_leaves_the_peak():
    usual, *others = (
        bend_girder(stiffened_box(*each), 180, snapshots=False) for each in ((1, 1), (-1, 1), (1, 2))
    )
    assert usual.ending == "peak"
    assert [each.ultimate_mnm for each in others] == pytest.approx([usual.ultimate_mnm] * 2, rel=0.01)


def test_a_collapse_by_sudden_buckling_is_not_overshot():
    """The bottom is flat and perfect, so it buckles late when it is loaded in haste."""
    normal, fine = (
        bend_girder(stiffened_box(), 0, stepping=each).ultimate_mnm for each in ("normal", "fine")
    )
    assert normal == pytest.approx(fine, rel=0.03)


def test_a_wide_bare_deck_that_buckles_at_once_does_not_end_the_run():
    """With the deck lost, the girder still carries more than the yield moment of its two sides alone."""
    lines = box_lines(4.0, 1.0, 0.02, 12, 8)
    lines[2] = (*lines[2][:2], 12, 0.002)

    def shape(x, y, z):
        return 0.0, 0.005 * (z == 1) * np.cos(np.pi * x) * np.cos(np.pi * y / 4)

    run = bend_girder(extrude(lines, 1.0, 8, [4], shape), 180, stepping="quick", snapshots=False)
    assert run.ultimate_mnm > YIELD * 2 * 0.02 / 6


def supported_plate(thickness, deflection):
    """1 m wide, from the crest of one square buckle to the next, with straight edges."""

    def shape(x, y, _):
        return 0.0, deflection * np.sin(np.pi * y) * np.cos(np.pi * x)

    model = extrude([((0, 0), (1, 0), 16, thickness)], 1.0, 16, shape=shape)
    y = model.perfect_m[:, 1]
    held = np.zeros((len(y), 6), bool)
    held[(y == 0) | (y == 1), 2] = held[y == 0, 1] = True
    return replace(model, held=held, ties=(ShellTie(np.flatnonzero(y == 1), 1),))


def test_a_plate_buckles_at_its_critical_stress_and_then_has_half_its_stiffness():
    """Against the large-deflection solution for one buckle, from 0.5 to 2 times the critical strain."""
    thickness, initial = 0.01, 0.0005
    critical = 4 * np.pi**2 * MODULUS / (12 * (1 - 0.3**2)) * thickness**2
    run = shorten_panel(supported_plate(thickness, initial), to_strain_ratio=0.5, stepping="finest")
    deflection = np.linspace(initial, 2 * thickness, 1000)
    bending = 1 - initial / deflection
    stretching = 3 * (1 - 0.3**2) / 8 * (deflection**2 - initial**2) / thickness**2
    strains = np.array([0.5, 1.0, 1.5, 2.0])
    expected = critical * np.interp(strains, bending + 2 * stretching, bending + stretching)
    found = np.interp(strains * critical / MODULUS, run.strain, run.stress_mpa)
    assert found == pytest.approx(expected, rel=0.02)
    # Twice the stress less E times the strain is in proportion to the critical stress.
    assert 2 * found[-1] - 2 * critical == pytest.approx(2 * expected[-1] - 2 * critical, rel=0.03)


def test_residual_stress_brings_yield_forward_and_leaves_the_squash_load():
    """An eighth of the width is at yield in tension, so the rest starts at a seventh of it in compression."""
    plate = supported_plate(0.1, 0.0)
    y = plate.perfect_m[plate.quads].mean(axis=1)[:, 1]
    welded = replace(plate, initial_stress_mpa=np.where(np.abs(y - 0.5) > 7 / 16, YIELD, -YIELD / 7))
    run = shorten_panel(welded, to_strain_ratio=2.5)
    ratio = run.strain * MODULUS / YIELD
    expected = np.interp(ratio, (0, 6 / 7, 2), (0, 6 / 7, 1))
    assert run.stress_mpa / YIELD == pytest.approx(expected, abs=0.01)


def test_an_eccentric_load_bends_a_pinned_strut_by_the_secant_formula():
    length, thickness, offset = 1.0, 0.04, 0.01
    strut = extrude([((0, 0), (0.05, 0), 2, thickness)], length, 20)
    held = np.zeros((len(strut.nodes_m), 6), bool)
    held[np.append(strut.aft_nodes, strut.fore_nodes), 2] = True
    run = shorten_panel(
        replace(strut, held=held),
        to_strain_ratio=0.3,
        eccentricity_m=offset,
        stepping="finest",
        snapshots=True,
    )
    last = run.snapshots[-1]
    angle = length / 2 * math.sqrt(run.stress_mpa[last.index] * 12 / (MODULUS * thickness**2))
    assert last.displacement_m[:, 2].min() == pytest.approx(-offset * (1 / math.cos(angle) - 1), rel=0.03)


def test_the_result_does_not_depend_on_the_cores_or_much_on_the_chunks(monkeypatch):
    model = stiffened_box()
    whole = bend_girder(model, 130, stepping="quick", cores=1)
    monkeypatch.setattr(packing, "_CHUNK_ELEMENTS", 200)
    one, three = (bend_girder(model, 130, stepping="quick", cores=cores) for cores in (1, 3))
    assert np.array_equal(one.curve.moment_mnm, three.curve.moment_mnm)
    assert one.ultimate_mnm == pytest.approx(whole.ultimate_mnm, rel=1e-3)


def test_the_curve_grows_as_it_runs_and_a_cancelled_run_leaves_no_thread(monkeypatch):
    monkeypatch.setattr(packing, "_CHUNK_ELEMENTS", 200)
    seen = []

    def listen(fraction, curve):
        seen.append((fraction, len(curve.moment_mnm)))
        if len(seen) == 3:
            progress.cancel()

    progress = Progress(listen)
    with pytest.raises(Cancelled):
        bend_girder(stiffened_box(), 180, cores=2, progress=progress)
    assert [count for _, count in seen] == [2, 3, 4]
    assert 0 < seen[0][0] < seen[1][0] < seen[2][0] < 1
    assert not [each for each in threading.enumerate() if each.name.startswith("shell_")]


def test_a_cracked_mesh_fails_its_stiffness_check_and_has_no_number():
    model = stocky_box()
    x, _, z = model.perfect_m[model.quads].mean(axis=1).T
    run = bend_girder(replace(model, modulus_mpa=np.where((x < 0.07) & (z > 0.59), 1.0, MODULUS)), 0)
    assert (run.ultimate_mnm, run.peak_index, run.converged) == (None, None, False)
    assert "stiffness differs" in word(run.warnings[0]).text


def test_an_unstable_step_gives_no_number(monkeypatch):
    monkeypatch.setattr(packing, "STABLE_SHARE", 1.5)
    girder, panel = bend_girder(stocky_box(), 0), shorten_panel(supported_plate(0.01, 0.001))
    assert girder.ultimate_mnm is panel.ultimate_mpa is None
    assert girder.warnings[0].code == panel.warnings[0].code == "shell-blew-up"


def test_the_estimate_grows_with_the_work_and_refuses_a_model_too_large():
    small, large, slow = estimate_run(10_000), estimate_run(100_000), estimate_run(10_000, "fine")
    assert (large.seconds, slow.seconds) == pytest.approx((10 * small.seconds, 3 * small.seconds))
    assert large.megabytes > small.megabytes
    with pytest.raises(InputError, match="coarser mesh"):
        estimate_run(5_000_000)


def test_an_element_without_thickness_is_named():
    model = stocky_box()
    with pytest.raises(InputError, match=r"y = -0\.450 m, z = 0\.000 m"):
        bend_girder(replace(model, thickness_m=np.append(0, model.thickness_m[1:])), 0)

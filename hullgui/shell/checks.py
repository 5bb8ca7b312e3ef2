"""A run's self-checks. Their limits come from what each error would do to the peak."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Warnings, danger, info
from hullgui.shell.beam import ElasticBeam, bending_field, elastic_beam, first_yield_curvature
from hullgui.shell.kernels.layout import ALONG, SHIFT
from hullgui.shell.loading import MOST_YIELDS, LoadHistory
from hullgui.shell.model import ShellModel
from hullgui.shell.motion import EndDrive, ShellMotion
from hullgui.shell.packing import ShellNumbering
from hullgui.shell.results import ShellCheck

STIFFNESS_LIMIT = 0.02
"""Of E I: no more than the numerical error of the peak."""
AXIAL_FORCE_LIMIT = 0.005
"""Of the squash load. It moves the peak by about 1 %."""
END_BALANCE_LIMIT = 0.02
"""The mean of the two ends is then within 1 % of either."""
ENERGY_LIMIT = 0.05
"""The usual bound on kinetic energy in a quasi-static analysis."""

_STIFFNESS_STEPS = 150
_STIFFNESS_YIELDS = 0.02


def check_stiffness(
    model: ShellModel,
    beam: ElasticBeam,
    drive: EndDrive,
    numbering: ShellNumbering,
    cores: int | None,
    progress: Progress | None,
) -> tuple[ShellCheck, int]:
    """Bend the perfect, stress-free model a little and compare with E I. Also gives the element updates."""
    perfect = replace(model, nodes_m=model.perfect_m, initial_stress_mpa=np.zeros(len(model.quads)))
    curvature_rate = (
        _STIFFNESS_YIELDS * first_yield_curvature(model, beam, drive.direction) / _STIFFNESS_STEPS
    )
    rates = np.full(_STIFFNESS_STEPS, curvature_rate * model.length_m / 2)
    with ShellMotion(perfect, drive, cores, numbering) as motion:
        # Starting at full speed in the beam's own shape leaves no vibration to wait for.
        motion.set_velocities(curvature_rate * bending_field(model, beam, drive.direction))
        first, second = (motion.advance(rates, 0.0, progress)[:, ALONG].mean() for _ in range(2))
    stiffness = (second - first) / (curvature_rate * _STIFFNESS_STEPS)
    # Stiffeners that are cut at the frames count for something between nothing and all.
    most = elastic_beam(model, with_slit=True) if len(model.slit_elements) else beam
    nearest = np.clip(stiffness, beam.stiffness_mnm2(drive.direction), most.stiffness_mnm2(drive.direction))
    error = float(stiffness / nearest - 1)
    return ShellCheck("stiffness", error, STIFFNESS_LIMIT), motion.element_updates


def check_balance(history: LoadHistory, beam: ElasticBeam, driven: int) -> tuple[ShellCheck, ...]:
    """Whether the model was in static balance at its peak."""
    if not history.peak:
        return ()
    aft, fore = history.end_loads[history.peak]
    peak = history.load[history.peak]
    energy = ShellCheck("energy", history.kinetic_share[history.peak], ENERGY_LIMIT)
    if driven == SHIFT:
        return ShellCheck(
            "end-forces", float(abs(fore[SHIFT] - aft[SHIFT]) / peak), END_BALANCE_LIMIT
        ), energy
    axial = max(abs(aft[SHIFT]), abs(fore[SHIFT])) / beam.squash_load_mn
    return (
        ShellCheck("axial-force", float(axial), AXIAL_FORCE_LIMIT),
        ShellCheck("end-moments", float(np.linalg.norm((fore - aft)[ALONG:]) / peak), END_BALANCE_LIMIT),
        energy,
    )


def run_warnings(history: LoadHistory, checks: tuple[ShellCheck, ...]) -> Warnings:
    """Any danger among them leaves the run without a number."""
    if history.blown_up:
        return (danger("shell-blew-up"),)
    failed = tuple(
        danger("shell-check-failed", check=check.name, value=check.value, limit=check.limit)
        for check in checks
        if not check.passed
    )
    if failed:
        return failed
    if history.ending == "failure" or not history.peak:
        return (danger("shell-no-peak", yields=MOST_YIELDS),)
    return (info("shell-plateau", yields=history.deformation[-1]),) if history.ending == "plateau" else ()

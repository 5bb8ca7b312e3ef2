"""The shell solver's entry points: bend a girder, and shorten a panel."""

from __future__ import annotations

import math
import time
from functools import cache, partial
from typing import Any

import numpy as np

from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Level, worst_level
from hullgui.shell.beam import centred_parts, elastic_beam, element_sides, first_yield_curvature
from hullgui.shell.checks import check_balance, check_stiffness, run_warnings
from hullgui.shell.estimate import record_rate, refuse_if_too_large
from hullgui.shell.kernels.layout import ACROSS, ALONG, SHIFT
from hullgui.shell.loading import (
    LoadHistory,
    LoadPace,
    LoadPlan,
    apply_load,
    girder_ending,
    panel_ending,
    slower_pace,
)
from hullgui.shell.model import ShellModel, Stepping
from hullgui.shell.motion import EndDrive, ShellMotion
from hullgui.shell.packing import ShellNumbering, number_model
from hullgui.shell.plastic import plastic_moment_mnm
from hullgui.shell.results import ShellCheck, ShellCurve, ShellPanelRun, ShellRun


def bend_girder(
    model: ShellModel,
    direction_deg: float,
    *,
    stepping: Stepping = "normal",
    cores: int | None = None,
    progress: Progress | None = None,
    snapshots: bool = True,
) -> ShellRun:
    """Bend past the peak, with no axial force and a free neutral axis. 0 degrees is hogging.

    `progress` is given a ShellCurve as it grows. A model too large raises InputError.
    """
    started = time.perf_counter()
    _require_usable(model)
    if not math.isfinite(direction_deg):
        raise InputError("it must be a number of degrees", "direction")
    model = centred_parts(model)
    beam, numbering = elastic_beam(model), number_model(model)
    angle = math.radians(direction_deg)
    drive = EndDrive(ALONG, beam.centroid_m, np.array([math.sin(angle), math.cos(angle)]))

    def curve_of(history: LoadHistory) -> ShellCurve:
        curvature = np.array(history.positions) * 2 / model.length_m
        _, along, across = np.mean(history.end_loads, axis=1).T
        vertical = along * math.cos(angle) - across * math.sin(angle)
        horizontal = along * math.sin(angle) + across * math.cos(angle)
        is_repeat = history.slowing is not None
        return ShellCurve(
            direction_deg, curvature[:, ALONG], curvature[:, ACROSS], vertical, horizontal, is_repeat
        )

    def report(history: LoadHistory) -> None:
        if progress:
            # The end is not known beforehand: most runs take about 80 samples, and a few take 250.
            samples = (len(history.load) - 1) / (history.slowing or 1.0)
            progress.report(1 - math.exp(-samples / 45), curve_of(history))

    history, updates = LoadHistory(), 0
    stiffness, check_updates = check_stiffness(model, beam, drive, numbering, cores, progress)
    history.blown_up = not math.isfinite(stiffness.value)
    if stiffness.passed:
        unit = first_yield_curvature(model, beam, drive.direction) * model.length_m / 2
        plastic = cache(partial(plastic_moment_mnm, model, drive.direction))
        plan = LoadPlan(ALONG, unit, stepping, partial(girder_ending, plastic_mnm=plastic), report, snapshots)
        history, updates = _load(model, drive, numbering, plan, cores, progress)
    checks = (stiffness, *check_balance(history, beam, ALONG)) if math.isfinite(stiffness.value) else ()
    outcome = _outcome(history, checks, updates + check_updates, started)
    ultimate = None if outcome["peak_index"] is None else history.load[history.peak]
    record_rate(cores, outcome["element_updates"], outcome["seconds"])
    return ShellRun(curve=curve_of(history), ultimate_mnm=ultimate, **outcome)


def shorten_panel(
    model: ShellModel,
    *,
    to_strain_ratio: float = 3.0,
    eccentricity_m: float | None = None,
    stepping: Stepping = "normal",
    cores: int | None = 1,
    progress: Progress | None = None,
    snapshots: bool = False,
) -> ShellPanelRun:
    """Shorten between parallel ends, to `to_strain_ratio` times the mean yield strain.

    With `eccentricity_m` the ends are pinned instead, on a line that far above the centroid. They turn
    equally and oppositely, which suits a single span.
    """
    started = time.perf_counter()
    _require_usable(model)
    if not 0 < to_strain_ratio < math.inf:
        raise InputError("it must be above zero", "to_strain_ratio")
    beam, upward = elastic_beam(model), np.array([0.0, 1.0])
    line = beam.centroid_m + upward * (eccentricity_m or 0.0)
    drive = EndDrive(SHIFT, line, upward, pinned=eccentricity_m is not None)
    yield_strain = beam.squash_load_mn / beam.axial_stiffness_mn

    def report(history: LoadHistory) -> None:
        if progress:
            progress.report(min(history.deformation[-1] / to_strain_ratio, 1.0))

    ending = partial(panel_ending, last=to_strain_ratio)
    plan = LoadPlan(SHIFT, -yield_strain * model.length_m / 2, stepping, ending, report, snapshots)
    history, updates = _load(model, drive, number_model(model), plan, cores, progress)
    outcome = _outcome(history, check_balance(history, beam, SHIFT), updates, started)
    stress = np.array(history.load) / beam.area_m2
    ultimate = None if outcome["peak_index"] is None else float(stress[history.peak])
    strain = yield_strain * np.array(history.deformation)
    return ShellPanelRun(strain=strain, stress_mpa=stress, ultimate_mpa=ultimate, **outcome)


def _require_usable(model: ShellModel) -> None:
    refuse_if_too_large(len(model.quads))
    if not (len(model.quads) and len(model.aft_nodes) and len(model.fore_nodes)) or model.length_m <= 0:
        raise InputError("it has no plating that runs from one end to the other", "shell model")
    area = np.linalg.norm(np.cross(*element_sides(model.nodes_m, model.quads)), axis=1)
    sound = (area > 0) & (model.thickness_m > 0) & (model.yield_mpa > 0) & (model.modulus_mpa > 0)
    if not sound.all():
        _, y, z = model.perfect_m[model.quads[np.argmin(sound)]].mean(axis=0)
        cause = f"an element at y = {y:.3f} m, z = {z:.3f} m has no area, thickness, strength or stiffness"
        raise InputError(cause, "shell model")


def _load(
    model: ShellModel,
    drive: EndDrive,
    numbering: ShellNumbering,
    plan: LoadPlan,
    cores: int | None,
    progress: Progress | None,
) -> tuple[LoadHistory, int]:
    """The history and the element updates. An early or abrupt peak is approached again, more slowly."""
    with ShellMotion(model, drive, cores, numbering) as motion:
        history = apply_load(motion, plan, LoadPace(), progress)
    updates = motion.element_updates
    if pace := slower_pace(history):
        with ShellMotion(model, drive, cores, numbering) as motion:
            history = apply_load(motion, plan, pace, progress)
        updates += motion.element_updates
    return history, updates


def _outcome(
    history: LoadHistory, checks: tuple[ShellCheck, ...], updates: int, started: float
) -> dict[str, Any]:
    """The fields of a ShellOutcome."""
    warnings = run_warnings(history, checks)
    failed = worst_level(warnings) is Level.DANGER
    return {
        "ending": "failure" if failed else history.ending,
        "peak_index": None if failed else history.peak,
        "checks": checks,
        "snapshots": tuple(history.snapshots),
        "element_updates": updates,
        "seconds": time.perf_counter() - started,
        "warnings": warnings,
    }

"""Can she make port? Her stability, and the lowest safety factor along her length."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty, casualty_of, ready_to_flood
from hullgui.assessment.ship.chain import StationChecks, check_stations
from hullgui.assessment.ship.curve_doubts import verdict_doubt
from hullgui.assessment.ship.flooding import Flooding
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.judgement import LoadCase, OtherState, Verdict
from hullgui.assessment.ship.warping import factor_without_warping_doubt
from hullgui.assessment.ship.worse_state import choose_state, fading_shares, names_between
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, Method
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import (
    Level,
    ResultWarning,
    Warnings,
    caution,
    danger,
    info,
    merge_warnings,
    worst_level,
)

__all__ = [
    "LoadCase",
    "OtherState",
    "Verdict",
    "basis_warnings",
    "judge_before",
    "judge_casualty",
    "judge_ship",
    "verdict_warnings",
]


def judge_ship(
    project: Project,
    damage: Damage | None = None,
    method: Method | None = None,
    progress: Progress | None = None,
    flood: Flooding = "saved",
    last_waves: bool = False,
) -> Verdict:
    """Judge her with a damage and what it floods, in the chosen loading condition."""
    project = ready_to_flood(project, flood)
    casualty = casualty_of(project, damage, flood)
    return judge_casualty(project, casualty, method, progress, last_waves, as_given=flood != "saved")


def judge_casualty(
    project: Project,
    casualty: Casualty,
    method: Method | None = None,
    progress: Progress | None = None,
    last_waves: bool = False,
    as_given: bool = False,
) -> Verdict:
    """Judge her after any casualty. The neutral axis is always free to rotate.

    She is judged with and without any flooding that is only assumed. The worse governs, unless `as_given`.
    With `last_waves` it does not wait for the wave loads of a new flooding: see `has_last_waves`.
    """
    method = method or Method()

    def judge(flooded: frozenset[int], share: float = 1.0) -> Verdict:
        state = casualty.with_only(flooded) if casualty.lesser else casualty
        along = check_stations(project, state, method, last_waves)
        along = replace(along, loads=replace(along.loads, share=share))
        return _judge_state(project, state, along, method, progress)

    whole = judge(casualty.flooded)
    if not casualty.lesser:
        return whole
    lesser = [judge(each.flooded) for each in casualty.lesser]
    shares = fading_shares(whole, lesser, [each.weight for each in casualty.lesser])
    lesser = [
        each if share == 1 else judge(each.casualty.flooded, share)
        for each, share in zip(lesser, shares, strict=True)
    ]
    shown, other, warnings = choose_state(whole, lesser, as_given)
    return replace(
        shown,
        warnings=warnings,
        other=OtherState(
            other is whole,
            names_between(shown, other),
            other.safety_factor,
            other.stability.passes,
            other.along,
        ),
        waves_due=tuple(flooded for each in (whole, *lesser) for flooded in each.waves_due),
    )


def _judge_state(
    project: Project, casualty: Casualty, along: StationChecks, method: Method, progress: Progress | None
) -> Verdict:
    ship, flooded = analyse_ship(project), casualty.flooded
    voyage, stability = ship.voyage(None, progress, along.loads.waves_flooded), ship.stability(flooded)
    required = ship.loads.verdict.required_safety_factor
    failure = along.loads.loss or along.strength.failure
    is_unknown = not failure and bool(np.isnan(along.safety_factors).any())
    warnings = merge_warnings(
        [failure],
        () if failure else _own_warnings(along, required),
        basis_warnings(project, casualty, along),
        () if failure else [verdict_doubt(project, along, method, required)],
        [info("verdict-scope")],
    )
    status: Literal["safe", "unsafe", "unknown"] = "safe"
    if is_unknown:
        failure = danger("verdict-without-strength")
        status, warnings = "unknown" if stability.passes else "unsafe", merge_warnings([failure], warnings)
    elif worst_level(warnings) is Level.DANGER or not stability.passes:
        status = "unsafe"
    return Verdict(
        status,
        warnings,
        required,
        casualty,
        tuple(ship.loads.compartments[index].name for index in sorted(flooded)),
        stability,
        ship.still_water(flooded),
        voyage,
        None if along.loads.loss else along,
        failure,
        waves_due=() if along.loads.loss or along.loads.waves_flooded == flooded else (flooded,),
    )


def judge_before(project: Project, verdict: Verdict, method: Method | None = None) -> Verdict | None:
    """The verdict on her before another verdict's casualty, to compare with; None if that had none."""
    return None if verdict.casualty == Casualty() else judge_casualty(project, Casualty(), method)


def basis_warnings(project: Project, casualty: Casualty, along: StationChecks) -> Warnings:
    """The warnings of all that a casualty's loads, strength and stability rest on."""
    ship, unchecked = analyse_ship(project), along.strength.unchecked
    assumed = tuple(ship.loads.compartments[index].name for index in sorted(casualty.assumed))
    allowance = info("damage-allowance", length_m=casualty.allowance_m) if casualty.allowance_m else None
    return merge_warnings(
        [caution("loads-unchecked", loads=unchecked) if unchecked else None],
        ship.flooding_warnings(casualty.damage, casualty.flooded | casualty.left_dry),
        [caution("flooding-assumed", compartments=assumed) if assumed else None],
        along.strength.warnings,
        project_warnings(project),
        along.loads.warnings,
        [allowance],
    )


def verdict_warnings(
    project: Project, damage: Damage | None = None, curves: CurveFamily = "rule"
) -> Warnings:
    """The verdict's warnings, for a study of the same ship, damage and voyage to inherit."""
    method = Method(curves=curves)
    if not lacking_particulars(project.ship):
        return judge_ship(project, damage, method).warnings
    # Typed-in loads and imported RAOs need no hull, but then they tell of one section only.
    ship, beam = analyse_ship(project), section_girder(project, None, damage, method)
    parts = (ship.still_water().warnings, beam.warnings, project_warnings(project), ship.voyage().warnings)
    return merge_warnings([caution("one-section-only")], *parts)


def _own_warnings(along: StationChecks, required: float) -> Iterator[ResultWarning]:
    stations = along.stations
    factor, x_m = float(along.safety_factors[along.governing]), float(stations.x_m[along.governing])
    if factor <= required:
        yield danger("overloaded", factor=factor, required=required, x_m=x_m)
        if (untwisted := factor_without_warping_doubt(along)) > required:
            yield caution("fails-by-torque-alone", factor=untwisted)
    if (stretch := stations.stretch_of(along.governing)).is_assumed:
        yield caution("assumed-section-governs", x_m=x_m, stretch_m=stretch.x_m)
    elif assumed := [each.x_m[1] - each.x_m[0] for each in stations.stretches if each.is_assumed]:
        yield info("sections-assumed", share=sum(assumed) / float(np.ptp(stations.x_m)))

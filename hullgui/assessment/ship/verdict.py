"""Can she make port? Her stability, and the lowest safety factor along her length."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from hullgui.assessment.section.resistance import Resistance
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty, casualty_of, ready_to_flood
from hullgui.assessment.ship.chain import StationChecks, check_stations, safety_factor_of
from hullgui.assessment.ship.curve_doubts import verdict_doubt
from hullgui.assessment.ship.flooding import Flooding
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.stretches import Stretch
from hullgui.assessment.ship.warping import factor_without_warping_doubt
from hullgui.loads.hydrostatics.stability import Stability
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.particulars import lacking_particulars
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, Method
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.arrays import Floats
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


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One equivalent wave of one leg, added to still water with its worst signs."""

    leg_label: str
    leader: Component
    """The load that the wave brings to its extreme."""
    wave_amplitude_m: float
    wave_frequency_rad_s: float
    loads: Floats
    """Vertical moment, horizontal moment, torque and shear."""
    safety_factor: float
    """What all four can be multiplied by before the girder fails."""


@dataclass(frozen=True, eq=False)
class Verdict:
    """The whole ship's loads against her strength, and her stability, for one casualty and voyage."""

    status: Literal["safe", "unsafe", "unknown"]
    warnings: Warnings
    """Its own and those of all that it rests on. Unless she is safe, one of them is a danger."""
    required_safety_factor: float
    casualty: Casualty
    flooded_names: tuple[str, ...]
    stability: Stability
    still_water: StillWater
    """At the main section."""
    voyage: Voyage
    """At the main section."""
    along: StationChecks | None
    """None if she is lost."""
    failure: ResultWarning | None = None
    """Why there is no safety factor."""

    @property
    def safety_factor(self) -> float | None:
        """The lowest along the ship. None when she is lost, a section is gone, or her strength is unknown."""
        if self.failure or self.along is None:
            return None
        return float(self.along.safety_factors[self.along.governing])

    @property
    def has_last_waves(self) -> bool:
        """Whether the wave loads are those of another flooding, so that she should be judged again."""
        return self.along is not None and self.along.loads.waves_flooded != self.casualty.flooded

    @property
    def x_m(self) -> float | None:
        """The governing place, from the aft perpendicular."""
        return float(self.along.stations.x_m[self.along.governing]) if self.along else None

    @property
    def stretch(self) -> Stretch | None:
        """The stretch of the governing place, which names its section."""
        return self.along.stations.stretch_of(self.along.governing) if self.along else None

    @property
    def resistance(self) -> Resistance | None:
        """The capacity at the governing place."""
        return self.along.strength.resistance_at(self.along.governing) if self.along else None

    @property
    def mode(self) -> str | None:
        """Whether bending, shear or torsion governs; None without a safety factor or a load."""
        return self.along.mode(self.along.governing) if self.along and not self.failure else None

    @property
    def points(self) -> Floats:
        """[point, component]: every combination at the governing place, with every sign."""
        if self.along is None:
            return np.empty((0, 4))
        return np.asarray(self.along.loads.combinations[self.along.governing].reshape(-1, 4))

    @property
    def unchecked(self) -> tuple[str, ...]:
        """The loads for which some station has no capacity."""
        return self.along.strength.unchecked if self.along else ()

    @property
    def cases(self) -> tuple[LoadCase, ...]:
        """The load cases at the governing place. There are none without a safety factor."""
        return self.cases_at(self.along.governing) if self.along and not self.failure else ()

    @property
    def governing(self) -> LoadCase | None:
        return min(self.cases, key=lambda case: case.safety_factor, default=None)

    def cases_at(self, station: int) -> tuple[LoadCase, ...]:
        """The load cases at any station, leg by leg."""
        if self.along is None:
            return ()
        waves, usage = self.along.loads.waves, self.along.usage[station]
        cases = []
        for leg, case in np.ndindex(usage.shape[:2]):
            amplitude = float(waves.amplitudes_m[station, leg, case])
            cases.append(
                LoadCase(
                    self.voyage.legs[leg].leg.label(leg),
                    COMPONENTS[case],
                    amplitude,
                    float(waves.frequencies_rad_s[station, leg, case]) if amplitude else np.nan,
                    self.along.loads.combinations[station, leg, case, usage[leg, case].argmax()],
                    float(safety_factor_of(usage[leg, case].max())),
                )
            )
        return tuple(cases)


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
    return judge_casualty(project, casualty_of(project, damage, flood), method, progress, last_waves)


def judge_casualty(
    project: Project,
    casualty: Casualty,
    method: Method | None = None,
    progress: Progress | None = None,
    last_waves: bool = False,
) -> Verdict:
    """Judge her after any casualty. The neutral axis is always free to rotate.

    With `last_waves` it does not wait for the wave loads of a new flooding: see `has_last_waves`.
    """
    ship, flooded = analyse_ship(project), casualty.flooded
    along = check_stations(project, casualty, method or Method(), last_waves)
    voyage, stability = ship.voyage(None, progress, along.loads.waves_flooded), ship.stability(flooded)
    required = ship.loads.verdict.required_safety_factor
    failure = along.loads.loss or along.strength.failure
    is_unknown = not failure and bool(np.isnan(along.safety_factors).any())
    warnings = merge_warnings(
        [failure],
        () if failure else _own_warnings(along, required),
        basis_warnings(project, casualty, along),
        () if failure else [verdict_doubt(project, along, method or Method(), required)],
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
    )


def judge_before(project: Project, verdict: Verdict, method: Method | None = None) -> Verdict | None:
    """The verdict on her before another verdict's casualty, to compare with; None if that had none."""
    return None if verdict.casualty == Casualty() else judge_casualty(project, Casualty(), method)


def basis_warnings(project: Project, casualty: Casualty, along: StationChecks) -> Warnings:
    """The warnings of all that a casualty's loads, strength and stability rest on."""
    ship, unchecked = analyse_ship(project), along.strength.unchecked
    allowance = info("damage-allowance", length_m=casualty.allowance_m) if casualty.allowance_m else None
    return merge_warnings(
        [caution("loads-unchecked", loads=unchecked) if unchecked else None],
        ship.flooding_warnings(casualty.damage, casualty.flooded),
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

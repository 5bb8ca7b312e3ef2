"""Can she make port? The voyage's load combinations against the strength that is left."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
import shapely

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.resistance import Resistance, resistance_of
from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.breach import check_flooding
from hullgui.loads.combinations import combine
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Level, ResultWarning, Warnings, caution, danger, info, merge_warnings

_NOTABLY_WORSE = 0.95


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
    """The ship's loads against her strength, for one damage, flooding and voyage."""

    status: Literal["safe", "unsafe", "unknown"]
    warnings: Warnings
    """Its own and those of all that it rests on. Unless she is safe, one of them is a danger."""
    required_safety_factor: float
    still_water: StillWater
    voyage: Voyage
    points: Floats
    """[point, component]: every combination, with every sign."""
    resistance: Resistance | None = None
    cases: tuple[LoadCase, ...] = ()
    failure: ResultWarning | None = None
    """Why there is no safety factor."""

    @property
    def governing(self) -> LoadCase | None:
        return min(self.cases, key=lambda case: case.safety_factor, default=None)

    @property
    def safety_factor(self) -> float | None:
        """None when she is lost, cut in two, or her strength is unknown."""
        return self.governing.safety_factor if self.governing else None


def load_points(ship: ShipAnalysis) -> Floats:
    """Rows of vertical and horizontal moment: the outermost of a verdict's points. They need no section."""
    loads = combine(ship.still_water().cases, ship.voyage().combinations()[1])
    outline = shapely.MultiPoint(loads.reshape(-1, 4)[:, :2].tolist()).convex_hull
    return np.unique(shapely.get_coordinates(outline), axis=0)


def judge_ship(
    project: Project,
    damage: Damage | None = None,
    curves: CurveFamily = "rule",
    progress: Progress | None = None,
) -> Verdict:
    """Judge her for the project's flooding and voyage, with the neutral axis free to rotate."""
    beam, ship = girder_of(project.structure, damage, curves), analyse_ship(project)
    still, voyage = ship.still_water(), ship.voyage(progress=progress)
    required = ship.loads.verdict.required_safety_factor
    amplitudes, waves = voyage.combinations()
    loads = combine(still.cases, waves).reshape(*amplitudes.shape, 4 * len(still.cases), 4)
    basis = required, still, voyage, loads.reshape(-1, 4)
    warnings = merge_warnings(
        [check_flooding(ship, damage)],
        still.warnings,
        beam.warnings,
        project_warnings(project),
        voyage.warnings,
        [info("verdict-scope")],
    )
    if failure := still.loss or beam.failure_warning:
        return Verdict("unsafe", warnings, *basis, failure=failure)
    strength = resistance_of(beam, project.capacity, damage.name if damage else None)
    unchecked = caution("loads-unchecked", loads=strength.unchecked) if strength.unchecked else None
    warnings = merge_warnings([unchecked], warnings, strength.warnings)
    usage = strength.usage(loads)
    if np.isnan(usage).any():
        failure = danger("verdict-without-strength")
        return Verdict("unknown", merge_warnings([failure], warnings), *basis, strength, failure=failure)
    cases = tuple(
        _case(voyage, leg, case, float(amplitudes[leg, case]), loads[leg, case], usage[leg, case])
        for leg, case in np.ndindex(amplitudes.shape)
    )
    factor, own = min(case.safety_factor for case in cases), None
    if factor <= required:
        own = danger("overloaded", factor=factor, required=required)
    elif damage and damage.shapes and still.flotation:
        own = _check_along_damage(ship, still, waves, strength, factor)
    is_unsafe = own is not None and own.level is Level.DANGER
    return Verdict(
        "unsafe" if is_unsafe else "safe", merge_warnings([own], warnings), *basis, strength, cases
    )


def verdict_warnings(
    project: Project, damage: Damage | None = None, curves: CurveFamily = "rule"
) -> Warnings:
    """The verdict's warnings, for a study of the same ship, damage and voyage to inherit."""
    return judge_ship(project, damage, curves).warnings


def _check_along_damage(
    ship: ShipAnalysis, still: StillWater, waves: Floats, strength: Resistance, at_section: float
) -> ResultWarning | None:
    """Flooding's shear is nothing at mid-hold, and grows to the bulkheads."""
    places, cases = still.nearby(ship.damage_length_m / 2)
    usages = [strength.usage(combine(each, waves)).max() for each in cases]
    worst = int(np.argmax(usages))
    factor, shear = float(1 / max(usages[worst], 1e-9)), float(np.abs(cases[worst, :, 3]).max())
    length, place = ship.damage_length_m, float(places[worst])
    weaker = caution("weaker-along-damage", length_m=length, factor=factor, x_m=place, shear_MN=shear)
    if factor <= ship.loads.verdict.required_safety_factor:
        return replace(weaker, level=Level.DANGER)
    return weaker if factor < _NOTABLY_WORSE * at_section < np.inf else None


def _case(voyage: Voyage, leg: int, case: int, amplitude: float, loads: Floats, usage: Floats) -> LoadCase:
    response, worst = voyage.legs[leg], int(np.argmax(usage))
    return LoadCase(
        response.leg.label(leg),
        COMPONENTS[case],
        amplitude,
        float(response.peak_frequencies_rad_s[case]) if amplitude else np.nan,
        loads[worst],
        float(1 / usage[worst]) if usage[worst] > 1e-9 else np.inf,
    )

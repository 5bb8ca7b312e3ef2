"""The loads and the verdict as plain data: what the command prints and scripts receive."""

from __future__ import annotations

import math
from dataclasses import asdict
from typing import Any, Literal

from hullgui.assessment.section.girder import Girder
from hullgui.assessment.ship.breach import flooding_the_holed
from hullgui.assessment.ship.operability import Operability, find_operability
from hullgui.assessment.ship.rule_checks import RuleCheck, check_rules
from hullgui.assessment.ship.verdict import LoadCase, Verdict, judge_ship
from hullgui.loads.hydrostatics.flotation import AFLOAT_LABELS, Flotation, solve_flotation
from hullgui.loads.hydrostatics.still_water import StillWater, still_water
from hullgui.loads.particulars import lacking_particulars, loads_of
from hullgui.loads.rule_loads import RULE_LOAD_LABELS, RuleLoads, rule_formulas, rule_loads
from hullgui.loads.waves.long_term import LongTermFit, long_term
from hullgui.loads.waves.voyage import LegResponse, Voyage, voyage_loads
from hullgui.model.loads import StillWaterLoads
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS
from hullgui.presentation.strength.json import named_girder
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import finite_or_none

Flooding = Literal["saved", "reached", "none"]
LOAD_KEYS = tuple(StillWaterLoads.model_fields)
"""The four loads' keys with their units, in the order of COMPONENTS."""


def assess_loads(
    project: Project,
    *,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    flood: Flooding = "saved",
    polar: bool = False,
) -> dict[str, Any]:
    """The keys of `hullgui loads --json`. A part that lacks its data is None, with a note."""
    rule = rule_formulas(project)
    result: dict[str, Any] = {"name": project.name, "damage": damage, "rule": _rule(rule)}
    result["rule_at_section"] = _rule(rule_loads(project))
    result |= dict.fromkeys(("check", "still_water", "voyage", "long_term", "verdict", "polar"))
    notes = list(rule.notes)
    beam = _girder(project, damage, curves, notes)
    if beam:
        check = check_rules(project, beam, fixed_axis)
        result["check"] = _check(check)
        notes += check.notes
    if lacking := lacking_particulars(project):
        return result | {"notes": [*notes, f"Flooding and waves need ship.{' and ship.'.join(lacking)}."]}
    drawn = None if damage is None else project.damage(damage)
    project = _flooded(project, flood, damage)
    still, voyage = still_water(project), voyage_loads(project)
    result |= {"still_water": _still_water(project, still), "voyage": _voyage(voyage)}
    notes += [*still.notes, *voyage.notes]
    result["long_term"] = _long_term(project, notes)
    if beam:
        judged = judge_ship(project, drawn, curves)
        result["verdict"] = _verdict(judged)
        notes += judged.notes
    if beam and polar:
        chart = find_operability(project, drawn, curves)
        result["polar"] = _polar(chart)
        notes += chart.notes
    return result | {"notes": list(dict.fromkeys(notes))}


def _girder(project: Project, damage: str | None, curves: CurveFamily, notes: list[str]) -> Girder | None:
    try:
        return named_girder(project, damage, curves)
    except InputError as error:
        if damage is not None:
            raise
        notes.append(
            f"No check and no verdict: {error}." if project.section else "A verdict needs a section."
        )
        return None


def _flooded(project: Project, flood: Flooding, damage: str | None) -> Project:
    if flood not in ("saved", "reached", "none"):
        raise InputError(f'must be "saved", "reached" or "none", not "{flood}"', "flood")
    if flood == "saved":
        return project
    loads = loads_of(project)
    if flood == "none":
        return project.replace(loads=loads.flooding(set()))
    if damage is None:
        raise InputError("flooding what the damage reaches needs the name of a damage", "damage")
    return project.replace(loads=flooding_the_holed(project, project.damage(damage)))


def _rule(rule: RuleLoads) -> dict[str, Any]:
    return {
        key: finite_or_none(getattr(rule, key)) for key in ("position", "wave_coefficient", *RULE_LOAD_LABELS)
    }


def _check(check: RuleCheck) -> dict[str, Any]:
    senses = {"hogging": check.hogging, "sagging": check.sagging}
    parts = {name: asdict(part) | {"usage": part.usage} for name, part in senses.items()}
    return {
        "condition": check.condition,
        "usage": check.usage,
        "passed": check.passed,
        "usage_by_intact_factors": check.usage_by_intact_factors,
        **parts,
    }


def _still_water(project: Project, still: StillWater) -> dict[str, Any]:
    return {
        "source": still.source,
        "flooded_compartments": [room.name for room in loads_of(project).compartments if room.flooded],
        "at_section": [_loads(case) for case in still.cases],
        "intact": still.flotation and _flotation(solve_flotation(project, flooded=False)),
        "flooded": still.flotation and _flotation(still.flotation),
    }


def _flotation(solved: Flotation) -> dict[str, Any]:
    numbers = {key: solved.afloat and float(getattr(solved.afloat, key)) for key in AFLOAT_LABELS}
    return {"status": solved.status, "message": solved.message, **numbers}


def _voyage(voyage: Voyage) -> dict[str, Any]:
    return {"hours": voyage.hours, "extreme": _loads(voyage.extremes), "legs": list(map(_leg, voyage.legs))}


def _leg(response: LegResponse) -> dict[str, Any]:
    periods = [1 / rate if rate else None for rate in response.moments.crossing_rate_hz.tolist()]
    return dict(response.leg) | {
        "short_crested": response.short_crested,
        "standard_deviation": _loads(response.moments.m0**0.5),
        "zero_crossing_period_s": dict(zip(COMPONENTS, periods, strict=True)),
        "most_probable": _loads(response.most_probable),
        "extreme": _loads(response.extremes),
    }


def _long_term(project: Project, notes: list[str]) -> dict[str, Any] | None:
    try:
        statistics = long_term(project)
    except InputError as error:
        notes.append(f"No long-term statistics: {error.cause}.")
        return None
    notes += statistics["vertical"].notes
    return {
        name: _fit(load.overall, key.split("_")[1])
        | {"headings": [_fit(fit, key.split("_")[1]) for fit in load.headings]}
        for key, (name, load) in zip(LOAD_KEYS, statistics.items(), strict=True)
    }


def _fit(fit: LongTermFit, unit: str) -> dict[str, Any]:
    return {
        "heading_deg": fit.heading_deg,
        f"at_1e-8_{unit}": fit.level(),
        "weibull_shape": finite_or_none(fit.shape),
        f"weibull_scale_{unit}": fit.scale,
        "cycles_per_hour": fit.cycles_per_hour,
    }


def _verdict(judged: Verdict) -> dict[str, Any]:
    strength = judged.resistance
    return {
        "status": judged.status,
        "safety_factor": finite_or_none(judged.safety_factor),
        "headline": judged.headline,
        "reason": judged.reason,
        "reservations": list(judged.reservations),
        "torque_capacity_MNm": strength and strength.torque_MNm,
        "shear_capacity_MN": strength and strength.shear_MN,
        "unchecked": list(strength.unchecked) if strength else [],
        "governing": judged.governing and _case(judged.governing),
        "cases": list(map(_case, judged.cases)),
    }


def _case(case: LoadCase) -> dict[str, Any]:
    return {
        "leg": case.leg_label,
        "case": case.label,
        "wave_amplitude_m": case.wave_amplitude_m,
        "wave_frequency_rad_s": finite_or_none(case.wave_frequency_rad_s),
        **_loads(case.loads),
        "safety_factor": finite_or_none(case.safety_factor),
    }


def _polar(chart: Operability) -> dict[str, Any]:
    return {
        "failure": chart.failure,
        "hours": chart.hours,
        "headings_deg": chart.headings_deg.tolist(),
        "speeds_kn": chart.speeds_kn.tolist(),
        "significant_height_m": [list(map(finite_or_none, row)) for row in chart.height_m.tolist()],
        "sea_state": [[None if math.isnan(s) else int(s) for s in row] for row in chart.sea_state.tolist()],
    }


def _loads(values: Floats) -> dict[str, float]:
    return dict(zip(LOAD_KEYS, values.tolist(), strict=True))

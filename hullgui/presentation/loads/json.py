"""The loads and the verdict as plain data: what the command prints and scripts receive."""

from __future__ import annotations

import math
from typing import cast

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis
from hullgui.assessment.ship.operability import Operability
from hullgui.assessment.ship.rule_checks import RuleCheck
from hullgui.assessment.ship.summary import Flooding, LoadsSummary, summarise_ship
from hullgui.assessment.ship.verdict import LoadCase, Verdict
from hullgui.loads.hydrostatics.flotation import Flotation
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.rule_loads import RuleLoads
from hullgui.loads.waves.long_term import LongTerm, LongTermFit
from hullgui.loads.waves.voyage import LegResponse, Voyage
from hullgui.model.loads import StillWaterLoads
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENTS, Component
from hullgui.presentation.loads import results
from hullgui.presentation.loads.labels import (
    AFLOAT_LABELS,
    RULE_LOAD_LABELS,
)
from hullgui.presentation.loads.verdict import verdict_headline, verdict_reason
from hullgui.presentation.warnings.wording import (
    reservations,
    warnings_json,
    word,
)
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import finite_or_none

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
) -> results.LoadsJson:
    """Work out the loads, the rule check and the verdict, with the keys of `hullgui loads --json`."""
    return loads_json(summarise_ship(project, damage, curves, fixed_axis, flood, polar), project.name, damage)


def loads_json(found: LoadsSummary, name: str, damage: str | None) -> results.LoadsJson:
    """A summary as plain data."""
    return {
        "name": name,
        "damage": damage,
        "rule": _rule(found.amidships),
        "rule_at_section": _rule(found.ship.rule_loads()),
        "check": _check(found.check) if found.check else None,
        "still_water": _still_water(found.ship, found.still_water) if found.still_water else None,
        "voyage": _voyage(found.voyage) if found.voyage else None,
        "long_term": _long_term(found.long_term) if found.long_term else None,
        "verdict": _verdict(found.verdict) if found.verdict else None,
        "polar": _polar(found.polar) if found.polar else None,
        **warnings_json(found.warnings),
    }


def _rule(rule: RuleLoads) -> results.RuleLoadsJson:
    keys = ("position", "wave_coefficient", *RULE_LOAD_LABELS)
    return cast(results.RuleLoadsJson, {key: finite_or_none(getattr(rule, key)) for key in keys})


def _check(check: RuleCheck) -> results.RuleCheckJson:
    hogging, sagging = (
        results.SenseCheckJson(demand_MNm=part.demand_MNm, capacity_MNm=part.capacity_MNm, usage=part.usage)
        for part in check.senses.values()
    )
    return {
        "condition": check.condition,
        "usage": check.usage,
        "passed": check.passed,
        "usage_by_intact_factors": check.usage_by_intact_factors,
        "hogging": hogging,
        "sagging": sagging,
    }


def _still_water(ship: ShipAnalysis, still: StillWater) -> results.StillWaterJson:
    return {
        "source": still.source,
        "flooded_compartments": ship.loads.flooded_names,
        "at_section": [_loads(case) for case in still.cases],
        "intact": _flotation(ship.flotation(INTACT)) if still.flotation else None,
        "flooded": _flotation(still.flotation) if still.flotation else None,
    }


def _flotation(solved: Flotation) -> results.FlotationJson:
    numbers = {key: solved.afloat and float(getattr(solved.afloat, key)) for key in AFLOAT_LABELS}
    message = word(solved.loss).text if solved.loss else ""
    return cast(results.FlotationJson, {"status": solved.status, "message": message, **numbers})


def _voyage(voyage: Voyage) -> results.VoyageJson:
    return {"hours": voyage.hours, "extreme": _loads(voyage.extremes), "legs": list(map(_leg, voyage.legs))}


def _leg(response: LegResponse) -> results.LegJson:
    periods = [1 / rate if rate else None for rate in response.moments.crossing_rate_hz.tolist()]
    statistics = {
        "short_crested": response.short_crested,
        "standard_deviation": _loads(response.moments.m0**0.5),
        "zero_crossing_period_s": dict(zip(COMPONENTS, periods, strict=True)),
        "most_probable": _loads(response.most_probable),
        "extreme": _loads(response.extremes),
    }
    return cast(results.LegJson, dict(response.leg) | statistics)


def _long_term(statistics: dict[Component, LongTerm]) -> dict[Component, results.LongTermJson]:
    fits = {name: _fit(load.overall, name) for name, load in statistics.items()}
    for name, load in statistics.items():
        fits[name]["headings"] = [_fit(fit, name) for fit in load.headings]
    return fits


def _fit(fit: LongTermFit, name: Component) -> results.LongTermJson:
    unit = "MN" if name == "shear" else "MNm"
    figures = {
        "heading_deg": fit.heading_deg,
        f"at_1e-8_{unit}": fit.level(),
        "weibull_shape": finite_or_none(fit.shape),
        f"weibull_scale_{unit}": fit.scale,
        "cycles_per_hour": fit.cycles_per_hour,
    }
    return cast(results.LongTermJson, figures)


def _verdict(judged: Verdict) -> results.VerdictJson:
    strength = judged.resistance
    return {
        "status": judged.status,
        "safety_factor": finite_or_none(judged.safety_factor),
        "headline": str(verdict_headline(judged)),
        "reason": verdict_reason(judged),
        "reservations": reservations(judged.warnings),
        "torque_capacity_MNm": strength.torque_MNm if strength else None,
        "shear_capacity_MN": strength.shear_MN if strength else None,
        "unchecked": list(strength.unchecked) if strength else [],
        "governing": _case(judged.governing) if judged.governing else None,
        "cases": list(map(_case, judged.cases)),
    }


def _case(case: LoadCase) -> results.LoadCaseJson:
    return {
        "leg": case.leg_label,
        "case": f"{COMPONENT_LABELS[case.leader]} leads",
        "wave_amplitude_m": case.wave_amplitude_m,
        "wave_frequency_rad_s": finite_or_none(case.wave_frequency_rad_s),
        **_loads(case.loads),
        "safety_factor": finite_or_none(case.safety_factor),
    }


def _polar(chart: Operability) -> results.PolarJson:
    return {
        "failure": word(chart.failure).text if chart.failure else "",
        "hours": chart.hours,
        "headings_deg": chart.headings_deg.tolist(),
        "speeds_kn": chart.speeds_kn.tolist(),
        "significant_height_m": [list(map(finite_or_none, row)) for row in chart.height_m.tolist()],
        "sea_state": [[None if math.isnan(s) else int(s) for s in row] for row in chart.sea_state.tolist()],
    }


def _loads(values: Floats) -> results.FourLoadsJson:
    return cast(results.FourLoadsJson, dict(zip(LOAD_KEYS, values.tolist(), strict=True)))

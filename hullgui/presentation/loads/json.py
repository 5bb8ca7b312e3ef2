"""The loads and the verdict as plain data: what the command prints and scripts receive."""

from __future__ import annotations

import math
from typing import cast

from hullgui.assessment.ship.analysis import INTACT
from hullgui.assessment.ship.flooding import Flooding
from hullgui.assessment.ship.operability import Operability
from hullgui.assessment.ship.rule_checks import RuleCheck
from hullgui.assessment.ship.summary import LoadsSummary, summarise_ship
from hullgui.loads.hydrostatics.flotation import Flotation
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.rule_loads import RuleLoads
from hullgui.loads.waves.long_term import LongTerm, LongTermFit
from hullgui.loads.waves.voyage import LegResponse, Voyage
from hullgui.model.method import CurveFamily, CutEdges, Method
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.presentation.loads import results
from hullgui.presentation.loads.labels import (
    AFLOAT_LABELS,
    RULE_LOAD_LABELS,
)
from hullgui.presentation.loads.stability import stability_json
from hullgui.presentation.loads.verdict_json import damages_json, four_loads_json, verdict_json
from hullgui.presentation.warnings.wording import (
    warnings_json,
    word,
)
from hullgui.runtime.quantities import finite_or_none


def assess_loads(
    project: Project,
    *,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    flood: Flooding = "saved",
    polar: bool = False,
    condition: str | None = None,
    all_damages: bool = False,
    cut_edges: CutEdges = "free",
) -> results.LoadsJson:
    """Work out the loads, the rule check and the verdict, with the keys of `hullgui loads --json`.

    `condition` names a loading condition in place of the chosen one. `all_damages` adds a verdict for every
    damage in every condition. `fixed_axis` is for the rule check, and `cut_edges` for the verdict.
    """
    method = Method.checked(curves=curves, fixed_axis=fixed_axis, cut_edges=cut_edges)
    found = summarise_ship(project.in_condition(condition), damage, method, flood, polar, all_damages)
    return loads_json(found, project.name, damage)


def loads_json(found: LoadsSummary, name: str, damage: str | None) -> results.LoadsJson:
    """A summary as plain data."""
    condition = found.ship.loads.chosen_condition
    return {
        "name": name,
        "damage": damage,
        "condition": condition.name if condition else None,
        "rules": found.amidships.rule,
        "rule": _rule(found.amidships),
        "rule_at_section": _rule(found.ship.rule_loads()),
        "check": _check(found.check) if found.check else None,
        "checks": list(map(_check, found.checks)),
        "still_water": _still_water(found, found.still_water) if found.still_water else None,
        "stability": stability_json(found.stability) if found.stability else None,
        "voyage": _voyage(found.voyage) if found.voyage else None,
        "long_term": _long_term(found.long_term) if found.long_term else None,
        "verdict": verdict_json(found.verdict) if found.verdict else None,
        "polar": _polar(found.polar) if found.polar else None,
        "damages": None if found.damages is None else damages_json(found.damages),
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
        "section": check.section,
        "x_m": check.x_m,
        "usage": check.usage,
        "passed": check.passed,
        "usage_by_intact_factors": check.usage_by_intact_factors,
        "hogging": hogging,
        "sagging": sagging,
    }


def _still_water(found: LoadsSummary, still: StillWater) -> results.StillWaterJson:
    return {
        "source": still.source,
        "flooded_compartments": found.flooded_names,
        "at_section": [four_loads_json(case) for case in still.cases],
        "intact": _flotation(found.ship.flotation(INTACT)) if still.flotation else None,
        "flooded": _flotation(still.flotation) if still.flotation else None,
    }


def _flotation(solved: Flotation) -> results.FlotationJson:
    numbers = {key: solved.afloat and float(getattr(solved.afloat, key)) for key in AFLOAT_LABELS}
    message = word(solved.loss).text if solved.loss else ""
    return cast(results.FlotationJson, {"status": solved.status, "message": message, **numbers})


def _voyage(voyage: Voyage) -> results.VoyageJson:
    return {
        "hours": voyage.hours,
        "extreme": four_loads_json(voyage.extremes),
        "legs": list(map(_leg, voyage.legs)),
    }


def _leg(response: LegResponse) -> results.LegJson:
    periods = [1 / rate if rate else None for rate in response.moments.crossing_rate_hz.tolist()]
    statistics = {
        "short_crested": response.short_crested,
        "standard_deviation": four_loads_json(response.moments.m0**0.5),
        "zero_crossing_period_s": dict(zip(COMPONENTS, periods, strict=True)),
        "most_probable": four_loads_json(response.most_probable),
        "extreme": four_loads_json(response.extremes),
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


def _polar(chart: Operability) -> results.PolarJson:
    return {
        "failure": word(chart.failure).text if chart.failure else "",
        "hours": chart.hours,
        "headings_deg": chart.headings_deg.tolist(),
        "speeds_kn": chart.speeds_kn.tolist(),
        "significant_height_m": [list(map(finite_or_none, row)) for row in chart.height_m.tolist()],
        "sea_state": [[None if math.isnan(s) else int(s) for s in row] for row in chart.sea_state.tolist()],
    }

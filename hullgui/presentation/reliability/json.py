"""A study's result as the plain data of `hullgui reliability --json`."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.assessment.reliability.life import LifeResult, StiffenerDesign
from hullgui.assessment.reliability.results import LimitStateResult, ReliabilityResult
from hullgui.assessment.reliability.stiffener_check import ModulusCheck
from hullgui.assessment.reliability.strength_scatter import MomentScatter, ScatterResult
from hullgui.assessment.reliability.voyage.accidents import Fate
from hullgui.assessment.reliability.voyage.random_damage import Outcome
from hullgui.assessment.reliability.voyage.result import Sweep, VoyageResult
from hullgui.presentation.reliability import json_types as keys
from hullgui.presentation.reliability.view import study_sentence
from hullgui.presentation.reliability.voyage import mode_text
from hullgui.presentation.reliability.wording import load_case_title
from hullgui.presentation.warnings.wording import warnings_json
from hullgui.probability.estimate import Estimate
from hullgui.probability.form import Influence
from hullgui.probability.perturbations import Moments
from hullgui.runtime.quantities import finite_or_none


def study_json(result: ReliabilityResult) -> keys.StudyJson:
    """The keys that every study has, and those of its question if it has an answer."""
    warned = warnings_json(result.warnings)
    data: keys.StudyJson = {
        "study": result.study.name,
        "kind": result.study.kind,
        "converged": result.converged,
        "beta": result.beta,
        "probability": result.probability,
        "meets_target": result.meets_target,
        "summary": study_sentence(result),
        "warnings": warned["warnings"],
        "notes": warned["notes"],
    }
    if isinstance(result, LimitStateResult):
        answer = result.reliability.answer
        data["method"], data["target_probability"] = answer.method, result.target
        data["methods"] = {each.method: _estimate(each) for each in result.reliability.estimates}
        data["variables"] = _influences(result.reliability.influences)
        if answer.samples:
            data["samples"], data["cov"] = answer.samples, answer.cov
            data["probability_interval"] = answer.interval
    if isinstance(result, VoyageResult):
        _add_voyage(data, result)
    if isinstance(result, ScatterResult):
        data["random_variables"] = len(result.scatters[0].shares)
        data["hogging"], data["sagging"] = map(_scatter, result.scatters)
    if isinstance(result, LifeResult):
        _add_life(data, result)
    return data


def _estimate(estimate: Estimate) -> keys.EstimateJson:
    data = keys.EstimateJson(
        converged=estimate.converged, beta=estimate.beta, probability=estimate.probability
    )
    if estimate.samples:
        data.update(
            {"samples": estimate.samples, "cov": estimate.cov, "probability_interval": estimate.interval}
        )
    return data


def _influences(influences: Sequence[Influence]) -> dict[str, keys.InfluenceJson]:
    return {
        entry.name: {
            "design_value": entry.design_value,
            "partial_factor": entry.partial_factor,
            "sensitivity": entry.sensitivity,
            "importance": entry.importance,
            "beta_per_mean": entry.beta_per_mean,
            "beta_per_sd": entry.beta_per_sd,
        }
        for entry in influences
    }


def _add_voyage(data: keys.StudyJson, result: VoyageResult) -> None:
    way = result.likeliest
    data["load_case"], data["x_m"], data["mode"] = load_case_title(*way.case), way.x_m, mode_text(way)
    data["condition"], data["flooded"] = result.condition, list(result.flooded_names)
    data["system_factor"], data["intact"] = result.system_factor, _estimate(result.intact)
    if along := result.along:
        data["along"] = {"x_m": along.values.tolist(), **_sweep(along)}
    if (days := result.by_days) and (heights := result.by_height):
        data["by_days"] = {"days": days.values.tolist(), **_sweep(days)}
        data["by_significant_height_m"] = {"significant_height_m": heights.values.tolist(), **_sweep(heights)}
    if risk := result.accidents:
        data["accidents"] = {
            "samples": risk.samples,
            "sinks": _outcome(risk.fates[Fate.SINKS]),
            "capsizes": _outcome(risk.fates[Fate.CAPSIZES]),
            "fails_stability": _outcome(risk.fates[Fate.FAILS_SCREEN]),
            "collapses": _outcome(risk.collapse),
        }


def _outcome(outcome: Outcome) -> keys.OutcomeJson:
    return {
        "probability": outcome.probability,
        "probability_interval": outcome.interval,
        "samples": outcome.accidents,
    }


def _sweep(sweep: Sweep) -> keys.VoyageSweepJson:
    damaged, intact = (list(map(finite_or_none, each)) for each in (sweep.damaged, sweep.intact))
    return {"probability": damaged, "intact_probability": intact}


def _moments(of: Moments) -> keys.StatisticsJson:
    return {"mean_MNm": of.mean, "sd_MNm": of.sd, "skewness": of.skewness, "kurtosis": of.kurtosis}


def _scatter(scatter: MomentScatter) -> keys.ScatterJson:
    count = len(scatter.samples)
    return {
        **_moments(scatter.moments),
        "curve": scatter.curve.family,
        "nominal_MNm": scatter.nominal,
        "fractile_5_percent_MNm": scatter.fractile,
        "sampled": {"samples": count, **_moments(Moments.of_samples(scatter.samples))} if count > 1 else None,
        "shares": scatter.shares,
    }


def _add_life(data: keys.StudyJson, result: LifeResult) -> None:
    design, *others = result.designs
    own = _design(design, result.deterministic)
    data["required_modulus_cm3"] = finite_or_none(result.deterministic.governing.required_cm3)
    data["meets_required_modulus"] = own["meets_required_modulus"]
    data["section_modulus_cm3"], data["check"] = own["section_modulus_cm3"], own["check"]
    data["one_wave_probability"], data["safety_level"] = own["one_wave_probability"], own["safety_level"]
    data["one_wave_interval"] = own["one_wave_interval"]
    data["method"], data["target_safety_level"] = result.study.solver.method, result.target_level
    data["alternatives"] = [_design(other, result.deterministic) for other in others]
    data["headings"] = [
        {"condition": c.condition, "heading_deg": c.heading_deg, "probability": c.answer.probability}
        for c in design.headings
    ]
    data["variables"] = _influences(result.influences)


def _design(design: StiffenerDesign, deterministic: ModulusCheck) -> keys.DesignJson:
    def level(one_wave: Estimate) -> keys.SafetyLevelJson:
        return {"one_wave_probability": one_wave.probability, "safety_level": design.safety_level(one_wave)}

    return {
        "name": design.name,
        "section_modulus_cm3": design.modulus_cm3,
        "meets_required_modulus": deterministic.passes(design.modulus_cm3),
        **level(design.one_wave),
        "one_wave_interval": design.one_wave.interval,
        "check": {"method": design.one_wave_check.method, **level(design.one_wave_check)},
    }

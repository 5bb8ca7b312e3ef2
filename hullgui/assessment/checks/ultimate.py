"""The ultimate strength of the intact girder, and its residual strength after the CSR's damages."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.design_loads import SENSES, DesignLoads, LoadEnvelope, Sense
from hullgui.assessment.checks.limits import SITUATION_LABELS, CheckFindings, StillWaterLimit
from hullgui.assessment.checks.load_steps import add_moments
from hullgui.assessment.checks.results import CheckKind, CheckPlace, ClassCheck, Situation
from hullgui.assessment.checks.rule_damages import collision_damages, grounding_damage
from hullgui.assessment.checks.steps import Calculation, CalculationSheet
from hullgui.assessment.checks.subject import CheckedSection
from hullgui.assessment.section.girder import Girder, apply_damage
from hullgui.rules import ur_s11a
from hullgui.rules.csr.hull_girder import SHORTEST_ULTIMATE_M
from hullgui.rules.requirements import (
    Condition,
    PartialFactors,
    full_load_factors,
    partial_factors,
    ultimate_factors,
)
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import danger, info, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG


class _CollapseCase(NamedTuple):
    """Factored moments in one sense against an ultimate moment, which is NaN if no peak was found."""

    kind: CheckKind
    name: str
    situation: Situation
    sense: Sense
    still: LoadEnvelope
    factors: PartialFactors
    ultimate_MNm: float

    @property
    def divisor(self) -> float:
        return self.factors.hogging if self.sense == "hogging" else self.factors.sagging


@owned
def vertical_peaks(beam: Girder, fixed_axis: bool) -> Floats:
    """The ultimate moments in hogging and sagging, MN·m. NaN where no peak was found."""
    peaks = beam.ultimate_moments([HOGGING_DEG, SAGGING_DEG], fixed_axis)
    return np.where(peaks.converged, peaks.ultimate_MNm, np.nan)


def factored_moment(loads: DesignLoads, still: LoadEnvelope, sense: Sense, factors: PartialFactors) -> Floats:
    """The load of an ultimate or a residual check at each station, MN·m."""
    return factors.still_water * still.sizes + factors.wave * loads.wave(sense)


def check_ultimate(section: CheckedSection) -> CheckFindings:
    """From 150 m. UR S11 does not ask for it, but a ship of unknown kind may be one whose rule does."""
    loads = section.loads
    shortest_m = ur_s11a.SHORTEST_ULTIMATE_M if loads.rule == "s11a" else SHORTEST_ULTIMATE_M
    if loads.length_m < shortest_m or (loads.rule == "s11" and not loads.is_rule_assumed):
        return CheckFindings()
    peaks = dict(zip(SENSES, vertical_peaks(section.girder, False).tolist(), strict=True))
    cases = [
        _CollapseCase(
            "ultimate",
            f"Ultimate strength in {sense}, {SITUATION_LABELS[situation]}",
            situation,
            sense,
            loads.ultimate_still_water(situation, sense),
            ultimate_factors(loads.rule, situation, loads.factors),
            peaks[sense],
        )
        for situation in loads.situations
        for sense in SENSES
    ]
    found = _findings(section, cases)
    if still := loads.full_load_sagging():
        name, factors = "Ultimate strength in sagging, in full load", full_load_factors(loads.factors)
        laden = _CollapseCase("ultimate", name, "sea", "sagging", still, factors, peaks["sagging"])
        more = _findings(section, [laden])
        limits = (each._replace(is_for_full_load=True) for each in more.limits)
        return CheckFindings((*found.checks, *more.checks), (*found.limits, *limits))
    return found


def check_residual(section: CheckedSection) -> CheckFindings:
    """Under the CSR from 150 m: their extents, supported edges, a level neutral axis and its factor."""
    loads = section.loads
    if loads.rule != "csr" or loads.length_m < SHORTEST_ULTIMATE_M:
        return CheckFindings()
    cases = []
    damages: tuple[tuple[Condition, list[Girder]], ...] = (
        (
            "collision",
            [apply_damage(section.girder, each, "supported") for each in collision_damages(section)],
        ),
        ("grounding", [apply_damage(section.girder, grounding_damage(section), "supported")]),
    )
    for condition, girders in damages:
        peaks = np.min([vertical_peaks(girder, True) for girder in girders], axis=0)
        factors = partial_factors("csr", loads.factors, condition, fixed_axis=True)
        for sense, peak in zip(SENSES, peaks.tolist(), strict=True):
            name, still = f"Residual strength in {sense}, after {condition}", loads.still_water("sea", sense)
            cases.append(_CollapseCase("residual", name, "sea", sense, still, factors, peak))
    return _findings(section, cases)


def _findings(section: CheckedSection, cases: list[_CollapseCase]) -> CheckFindings:
    limits = tuple(
        StillWaterLimit(
            case.situation,
            case.sense,
            (case.ultimate_MNm / case.divisor - case.factors.wave * section.loads.wave(case.sense))
            / case.factors.still_water,
        )
        for case in cases
        if case.factors.still_water
    )
    return CheckFindings(tuple(_check(section, case) for case in cases), limits)


def _check(section: CheckedSection, case: _CollapseCase) -> ClassCheck:
    loads, factors, is_residual = section.loads, case.factors, case.kind == "residual"
    demands = factored_moment(loads, case.still, case.sense, factors)
    at, capacity = section.worst_place(demands), finite_or_none(case.ultimate_MNm / case.divisor)
    is_unconfirmed = loads.rule != "s11a"

    def calculate() -> Calculation:
        sheet, formula = CalculationSheet(), "{γs} × {Ms}"
        add_moments(sheet, loads, case.sense, at, case.still, factors.wave > 0)
        sheet.add("Factor on the still-water moment", "γs", factors.still_water, "", "", is_unconfirmed)
        if factors.wave:
            sheet.add("All factors on the wave moment", "γw", factors.wave, "", "", is_unconfirmed)
            formula += " + {γw} × {Mw}"
        sheet.add("Factored moment", "M", demands[at], "MN·m", formula)
        if capacity:
            state = "after the rule's damage, with a level neutral axis" if is_residual else "intact"
            basis = "net" if section.is_net else "gross"
            sheet.add(
                f"Ultimate moment by progressive collapse, {basis}, {state}", "Mu", case.ultimate_MNm, "MN·m"
            )
            meaning = "Neutral-axis factor" if is_residual else "Material factor times double bottom factor"
            sheet.add(meaning, "γR", case.divisor, is_unconfirmed=is_unconfirmed and not is_residual)
            sheet.add("Capacity", "MR", capacity, "MN·m", "{Mu} / {γR}")
            sheet.add("Usage", "η", demands[at] / capacity, "", "{M} / {MR}")
        return sheet.steps

    own = [
        None if capacity else danger("check-without-strength"),
        info("residual-factors-unconfirmed") if is_residual else None,
    ]
    csr_clause = f"CSR Pt 1 Ch 5 Sec {3 if is_residual else 2}"
    return ClassCheck(
        case.kind,
        case.name,
        "UR S11A.5" if loads.rule == "s11a" else csr_clause,
        float(demands[at]),
        capacity,
        "MN·m",
        CheckPlace(section.name, float(loads.x_m[at])),
        calculate,
        is_unconfirmed,
        merge_warnings(own, loads.moment_warnings(case.situation), section.warnings),
    )

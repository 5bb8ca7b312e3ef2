"""The least section modulus and moment of inertia."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.checks.bending import severest_lever
from hullgui.assessment.checks.design_loads import SENSES, DesignLoads, Sense
from hullgui.assessment.checks.limits import CheckFindings, StillWaterLimit
from hullgui.assessment.checks.load_steps import add_moments, add_particulars
from hullgui.assessment.checks.results import CheckPlace, ClassCheck
from hullgui.assessment.checks.steps import Calculation, CalculationSheet
from hullgui.assessment.checks.stresses import STEEL_MODULUS_MPA, stiffness_share
from hullgui.assessment.checks.subject import CheckedSection, is_unconfirmed_steel
from hullgui.assessment.ship.stretches import MIDDLE_BODY
from hullgui.rules import ur_s7, ur_s11, ur_s11a
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import caution, merge_warnings

_CSR_CLAUSE = "CSR Pt 1 Ch 5 Sec 1"


def required_inertia(loads: DesignLoads) -> Floats:
    """At each station, in m⁴. Only UR S11A's changes along the ship."""
    if loads.rule == "s11a":
        return np.maximum(*(_stiffness(loads, sense) for sense in SENSES))
    return np.full(len(loads.x_m), _net_share(loads) * ur_s11.least_inertia(*loads.ship.sizes))


def check_moduli(section: CheckedSection) -> CheckFindings:
    """At deck and keel, if the section holds within the middle 0.4 L. UR S11A has no such check."""
    if section.loads.rule == "s11a" or (at := _midship_place(section)) is None:
        return CheckFindings()
    return CheckFindings((_modulus(section, at, is_deck=True), _modulus(section, at, is_deck=False)))


def check_inertia(section: CheckedSection) -> CheckFindings:
    """Within the middle 0.4 L or, under UR S11A, wherever the section holds."""
    loads, inertia = section.loads, section.moduli.inertia_m4
    # The rules ask for stiffness, and take the hull to be of steel.
    stiffness = float(stiffness_share(np.array(section.stiffest_MPa), STEEL_MODULUS_MPA))
    required, is_container = required_inertia(loads) / stiffness, loads.rule == "s11a"
    at = section.worst_place(required) if is_container else _midship_place(section)
    if at is None:
        return CheckFindings()

    def calculate() -> Calculation:
        sheet = CalculationSheet()
        if is_container:
            sense = max(SENSES, key=lambda each: _stiffness(loads, each)[at])
            sheet.add("Rule length", "L", loads.length_m, "m")
            add_moments(sheet, loads, sense, at, loads.still_water("sea", sense), has_waves=True)
            formula = "1.55 × {L} × ({Ms} + {Mw}) / 10000"
        else:
            formula = _add_least(sheet, loads) + "3 × {C} × {L}³ × {B} × ({Cb} + 0.7) / 10^8"
        if stiffness < 1:
            sheet.add("Her Young's modulus over that of steel", "nE", stiffness, is_unconfirmed=True)
            formula += " / {nE}"
        sheet.add("Least moment of inertia", "Imin", required[at], "m⁴", formula)
        section.add_inertia(sheet)
        sheet.add("Usage", "η", required[at] / inertia, "", "{Imin} / {I}")
        return sheet.steps

    check = ClassCheck(
        "inertia",
        "Least moment of inertia",
        {"s11": "UR S11.3.1.2", "s11a": "UR S11A.3.2", "csr": _CSR_CLAUSE}[loads.rule],
        float(required[at]),
        inertia,
        "m⁴",
        CheckPlace(section.name, float(loads.x_m[at])),
        calculate,
        loads.rule == "csr",
        merge_warnings(
            loads.moment_warnings("sea") if is_container else loads.rule_warnings, section.warnings
        ),
    )
    most = stiffness * inertia / (ur_s11a.STIFFNESS * loads.length_m)
    limits = tuple(StillWaterLimit("sea", sense, most - loads.wave(sense)) for sense in SENSES)
    return CheckFindings((check,), limits if is_container else ())


def _modulus(section: CheckedSection, at: int, is_deck: bool) -> ClassCheck:
    loads, moduli = section.loads, section.moduli
    steel, share = section.flange_materials[not is_deck]
    where, present = ("deck", moduli.deck_m3) if is_deck else ("keel", moduli.keel_m3)
    in_mild_steel = _net_share(loads) * ur_s7.least_modulus(*loads.ship.sizes)
    least = share * section.material_factor(steel) * in_mild_steel
    # The flange's k is earned only if no weaker steel lies so near to it that it would yield first.
    weakest = in_mild_steel * severest_lever(section, is_deck) / moduli.inertia_m4
    is_unearned = least <= present and weakest > 1 + 1e-9
    own = [caution("weaker-steel-near-flange", where=where, usage=weakest)] if is_unearned else []

    def calculate() -> Calculation:
        sheet = CalculationSheet()
        formula = _add_least(sheet, loads) + "{k} × {C} × {L}² × {B} × ({Cb} + 0.7) / 10^6"
        section.add_steel(sheet, steel)
        if share < 1:
            sheet.add("Its Young's modulus over that of the stiffest material", "nE", share)
            formula = "{nE} × " + formula
        sheet.add("Least section modulus", "Zmin", least, "m³", formula)
        section.add_inertia(sheet)
        sheet.add(f"From the neutral axis to the {where} (UR S5)", "V", moduli.inertia_m4 / present, "m")
        sheet.add(f"Section modulus at {where}", "Z", present, "m³", "{I} / {V}")
        sheet.add("Usage", "η", least / present, "", "{Zmin} / {Z}")
        return sheet.steps

    return ClassCheck(
        "modulus",
        f"Least section modulus at {where}",
        _CSR_CLAUSE if loads.rule == "csr" else "UR S7.1",
        least,
        present,
        "m³",
        CheckPlace(section.name, float(loads.x_m[at])),
        calculate,
        loads.rule == "csr" or is_unconfirmed_steel(steel),
        merge_warnings(own, loads.rule_warnings, section.warnings),
    )


def _add_least(sheet: CalculationSheet, loads: DesignLoads) -> str:
    """Adds the particulars, and returns what goes before the gross formula."""
    add_particulars(sheet, loads)
    if loads.rule != "csr":
        return ""
    sheet.add("Net over gross", "fnet", _net_share(loads), is_unconfirmed=True)
    return "{fnet} × "


def _net_share(loads: DesignLoads) -> float:
    return loads.factors.net_modulus_share if loads.rule == "csr" else 1.0


def _stiffness(loads: DesignLoads, sense: Sense) -> Floats:
    return ur_s11a.STIFFNESS * loads.length_m * (loads.still_water("sea", sense).sizes + loads.wave(sense))


def _midship_place(section: CheckedSection) -> int | None:
    """Its station nearest amidships, if that lies inside the middle body."""
    at = section.worst_place(np.ones(len(section.loads.x_m)))
    return at if MIDDLE_BODY[0] + 1e-6 < section.loads.positions[at] < MIDDLE_BODY[1] - 1e-6 else None

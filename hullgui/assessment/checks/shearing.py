"""The shear stress in the plating, from the elastic shear flow."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.design_loads import SHEAR_SIGNS, DesignLoads, ShearSign
from hullgui.assessment.checks.limits import SITUATION_LABELS, CheckFindings, StillWaterLimit
from hullgui.assessment.checks.load_steps import add_shears
from hullgui.assessment.checks.results import CheckPlace, ClassCheck, MemberUsages, Situation
from hullgui.assessment.checks.steps import Calculation, CalculationSheet
from hullgui.assessment.checks.subject import CheckedSection, is_unconfirmed_steel
from hullgui.model.project import Structure
from hullgui.rules import ur_s4
from hullgui.rules.requirements import StressLimit, shear_limit
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings, danger, merge_warnings
from hullgui.strength.shear.flow import elastic_flow
from hullgui.strength.shear.mesh import shear_mesh


class _ShearCase(NamedTuple):
    """The place and the sign of the largest shear force in a situation."""

    situation: Situation
    sign: ShearSign
    at: int
    limit: StressLimit
    force_MN: float
    warnings: Warnings


@owned
def unit_shear_stress(structure: Structure) -> Floats | None:
    """The size of the stress in each segment of the mesh under 1 MN, MPa. None if no flow carries it."""
    mesh = shear_mesh(structure)
    flow = elastic_flow(mesh).vertical
    return None if flow is None else np.abs(flow).max(axis=1) / mesh.walls.thickness


def check_shear(section: CheckedSection) -> CheckFindings:
    """In each situation, with the usage of all plating in the worst of them."""
    loads, mesh, unit = section.loads, shear_mesh(section.structure), unit_shear_stress(section.structure)
    cases = [_worst_case(section, situation) for situation in loads.situations]
    if unit is None:
        limits = (
            StillWaterLimit(case.situation, sign, np.full(len(loads.x_m), np.nan))
            for case in cases
            for sign in SHEAR_SIGNS
        )
        return CheckFindings(tuple(_no_result(section, case) for case in cases), tuple(limits))
    in_mild_steel = unit * ur_s4.material_factor(mesh.walls.yield_stress, loads.factors)
    weakest, worst = int(in_mild_steel.argmax()), max(cases, key=lambda c: c.force_MN / c.limit.amidships_MPa)
    limits = (
        StillWaterLimit(
            case.situation,
            sign,
            case.limit.amidships_MPa / in_mild_steel[weakest] - case.limit.wave * loads.wave(sign),
        )
        for case in cases
        for sign in SHEAR_SIGNS
    )
    usages = MemberUsages(
        "shear",
        mesh.ends,
        mesh.walls.plate,
        np.full(len(unit), -1),
        worst.force_MN * in_mild_steel / worst.limit.amidships_MPa,
        lambda index: _check(section, worst, index, float(unit[index])),
    )
    checks = tuple(_check(section, case, weakest, float(unit[weakest])) for case in cases)
    return CheckFindings(checks, tuple(limits), (usages,))


def shear_forces(loads: DesignLoads, situation: Situation) -> dict[ShearSign, Floats]:
    """Still water and waves together at each station, in MN."""
    wave = shear_limit(loads.rule, situation, loads.factors).wave
    return {sign: loads.still_water(situation, sign).sizes + wave * loads.wave(sign) for sign in SHEAR_SIGNS}


def _worst_case(section: CheckedSection, situation: Situation) -> _ShearCase:
    loads, forces = section.loads, shear_forces(section.loads, situation)
    at = section.worst_place(np.maximum(*forces.values()))
    sign = max(SHEAR_SIGNS, key=lambda each: forces[each][at])
    limit = shear_limit(loads.rule, situation, loads.factors)
    warnings = merge_warnings(loads.shear_warnings(situation), section.warnings)
    return _ShearCase(situation, sign, at, limit, float(forces[sign][at]), warnings)


def _name(case: _ShearCase) -> str:
    return f"Shear stress, {SITUATION_LABELS[case.situation]}"


def _no_result(section: CheckedSection, case: _ShearCase) -> ClassCheck:
    place = CheckPlace(section.name, float(section.loads.x_m[case.at]))
    warnings = merge_warnings([danger("no-shear-flow")], case.warnings)
    return ClassCheck(
        "shear", _name(case), case.limit.clause, case.force_MN, None, "MN", place, tuple, warnings=warnings
    )


def _check(section: CheckedSection, case: _ShearCase, segment: int, unit_MPa: float) -> ClassCheck:
    loads, mesh, limit = section.loads, shear_mesh(section.structure), case.limit
    steel, thickness_mm = float(mesh.walls.yield_stress[segment]), 1000 * float(mesh.walls.thickness[segment])
    stress, allowed = case.force_MN * unit_MPa, limit.amidships_MPa / section.material_factor(steel)
    y, z = mesh.points[mesh.joints[segment]].mean(axis=0).tolist()

    def calculate() -> Calculation:
        sheet = CalculationSheet()
        add_shears(
            sheet, loads, case.sign, case.at, loads.still_water(case.situation, case.sign), limit.wave > 0
        )
        force = "{Qs}"
        if limit.wave:
            sheet.add("Factor on the wave shear force", "f", limit.wave)
            force = "({Qs} + {f} × {Qw})"
        sheet.add("Shear flow from a unit force", "qv", unit_MPa * thickness_mm / 1000, "1/m")
        sheet.add(f"Thickness, {'net' if section.is_net else 'gross'}", "t", thickness_mm, "mm")
        sheet.add("Shear stress", "τ", stress, "MPa", "1000 × " + force + " × {qv} / {t}")
        section.add_steel(sheet, steel)
        sheet.add("Permissible in mild steel", "τ0", limit.amidships_MPa, "MPa")
        sheet.add("Permissible stress", "τperm", allowed, "MPa", "{τ0} / {k}")
        sheet.add("Usage", "η", stress / allowed, "", "{τ} / {τperm}")
        return sheet.steps

    return ClassCheck(
        "shear",
        _name(case),
        limit.clause,
        stress,
        allowed,
        "MPa",
        CheckPlace(section.name, float(loads.x_m[case.at]), (y, z), int(mesh.walls.plate[segment])),
        calculate,
        limit.is_unconfirmed or is_unconfirmed_steel(steel),
        case.warnings,
    )

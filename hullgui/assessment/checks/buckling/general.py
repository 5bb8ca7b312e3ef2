"""Buckling by UR S11: each mode's critical stress against the hull girder's."""

from __future__ import annotations

from functools import partial

import numpy as np

from hullgui.assessment.checks.buckling.givens import BucklingGivens
from hullgui.assessment.checks.buckling.members import pick
from hullgui.assessment.checks.buckling.trials import BucklingTrial, MemberSheet
from hullgui.assessment.checks.steps import Calculation
from hullgui.model.loads import RuleFactors
from hullgui.rules.buckling import general
from hullgui.rules.buckling.general import LEAST_STRESS_MPA, MOST_OUTSTAND, STIFFENER_MARGIN, critical_stress
from hullgui.rules.buckling.tripping import torsion_constants, tripping_s11
from hullgui.rules.ur_s4 import material_factor
from hullgui.runtime.arrays import Floats

_CLAUSE = "UR S11.5"
_EVEN = np.ones(1)


def general_plate_trials(givens: BucklingGivens, factors: RuleFactors) -> list[BucklingTrial]:
    """Compression, the least compression that the rule asks for, and shear."""
    panels, loads = givens.members.panels, givens.on_panels
    least = LEAST_STRESS_MPA / np.asarray(material_factor(panels.yield_stress, factors))
    unconfirmed = givens.unconfirmed_panels

    def trial(mode: str, demand: Floats, capacity: Floats, girder_share: float = 1.0) -> BucklingTrial:
        calculate = partial(_plate_calculation, givens, mode, least)
        return BucklingTrial(mode, _CLAUSE, demand, capacity, "MPa", unconfirmed, calculate, girder_share)

    def strength(ratio: Floats) -> Floats:
        return critical_stress(general.elastic_compression(panels, ratio), panels.yield_stress)

    return [
        trial("compression", loads.stress, strength(loads.ratio)),
        trial("least compression", least, strength(_EVEN), girder_share=0.0),
        trial("shear", loads.shear, general.critical_shear(panels)),
    ]


def general_stiffener_trials(givens: BucklingGivens, factors: RuleFactors) -> list[BucklingTrial]:
    """As a column, by tripping and in the web, and the proportions of the flange."""
    bars, panels = givens.members.bars, givens.members.panels
    least = LEAST_STRESS_MPA / np.asarray(material_factor(bars.yield_stress, factors))
    stress = np.maximum(givens.on_bars.stress, least)
    plating = general.elastic_compression(panels, _EVEN)[givens.net.spaces.plating.stiffeners.pieces].min(
        axis=1
    )
    whole = bars.with_plating(bars.spacing)
    elastic = {
        "column": general.elastic_column(whole.inertia, whole.area, bars.span, bars.modulus),
        "tripping": tripping_s11(bars, stress / plating),
        "web": general.elastic_web(bars),
    }
    trials, steel = [], np.minimum(bars.yield_stress, bars.plate_yield_stress)
    own = givens.on_bars.stress / stress
    for mode, euler in elastic.items():
        calculate = partial(_bar_calculation, givens, mode, least, np.broadcast_to(euler, stress.shape))
        unconfirmed = {"tripping": np.full(len(steel), mode == "tripping")}
        values = STIFFENER_MARGIN * stress, critical_stress(euler, steel)
        trials.append(BucklingTrial(mode, _CLAUSE, *values, "MPa", unconfirmed, calculate, own))
    built = givens.net.sizes.flange_thickness[givens.members.bar_member]
    values = bars.outstand, np.where(built > 0, MOST_OUTSTAND * built, 1.0)
    calculate = partial(_flange_calculation, *values)
    return [*trials, BucklingTrial("flange", _CLAUSE, *values, "mm", {}, calculate, 0.0)]


def _plate_calculation(
    givens: BucklingGivens, mode: str, least: Floats, case: int, index: int
) -> Calculation:
    sheet, panel = givens.panel_sheet(case, index), pick(givens.members.panels, index)
    is_free = bool(panel.has_free_edge[0])
    if mode == "shear":
        sheet.put("Side of the panel", "b", panel.shear_side, "mm", "{s}" if is_free else "min({s}, {l})")
        formula = "0.6 + 4 × ({b} / {l})²" if is_free else "5.34 + 4 × ({b} / max({s}, {l}))²"
        sheet.put("Buckling factor", "K", panel.shear_factor, "", formula, is_free)
        elastic, shear_yield = general.elastic_shear(panel), panel.yield_stress / np.sqrt(3)
        sheet.put("Elastic buckling stress", "τE", elastic, "MPa", "0.9 × {K} × {E} × ({t} / {b})²")
        sheet.put("Yield stress in shear", "τF", shear_yield, "MPa", "{R} / √3")
        strength = general.critical_shear(panel)
        if strength > critical_stress(elastic, shear_yield):
            sheet.put("Critical stress of the curved panel", "τc", strength, "MPa", is_unconfirmed=True)
        else:
            _put_critical(sheet, "τ", "τF", elastic, shear_yield)
        sheet.put("Usage", "η", givens.on_panels.shear[case, index] / strength, "", "{τg} / {τc}")
        return sheet.steps
    stress, ratio = givens.on_panels.stress[case, index], givens.on_panels.ratio[case, index : index + 1]
    if mode == "compression":
        sheet.put("Stress to be carried", "σ", stress, "MPa", "{σg}")
        sheet.put("Ratio of the edge stresses that counts", "ψ0", np.maximum(ratio, 0.0), "", "max(0, {ψ})")
    else:
        stress, ratio = least[index], _EVEN
        sheet.put("Least stress to be carried, 30 / k", "σ", stress, "MPa")
        sheet.put("Ratio of the edge stresses that counts", "ψ0", ratio)
    formula = "0.425 + ({se} / {l})²" if is_free else "8.4 / ({ψ0} + 1.1)"
    if panel.is_wide[0]:
        sheet.put("Support by the frames", "c", panel.edge_factor)
        formula = "{c} × (1 + ({l} / {se})²)² × 2.1 / ({ψ0} + 1.1)"
    sheet.put("Side of the panel", "b", panel.short_side, "mm", "{l}" if panel.is_wide[0] else "{se}")
    sheet.put("Buckling factor", "K", general.compression_factor(panel, ratio), "", formula, is_free)
    elastic = general.elastic_compression(panel, ratio)
    sheet.put("Elastic buckling stress", "σE", elastic, "MPa", "0.9 × {K} × {E} × ({t} / {b})²")
    sheet.put(
        "Usage", "η", stress / _put_critical(sheet, "σ", "R", elastic, panel.yield_stress), "", "{σ} / {σc}"
    )
    return sheet.steps


def _bar_calculation(
    givens: BucklingGivens, mode: str, least: Floats, elastic: Floats, case: int, index: int
) -> Calculation:
    sheet, bar = givens.bar_sheet(case, index), pick(givens.members.bars, index)
    stress, euler = max(givens.on_bars.stress[case, index], least[index]), elastic[case, index : index + 1]
    sheet.put("Least stress to be carried, 30 / k", "σ0", least[index], "MPa")
    sheet.put("Stress to be carried", "σ", STIFFENER_MARGIN * stress, "MPa", "1.1 × max({σg}, {σ0})")
    if mode == "column":
        whole = bar.with_plating(bar.spacing)
        sheet.put("Area with the plating", "A", whole.area, "mm²")
        sheet.put("Second moment with the plating", "I", whole.inertia, "mm⁴")
        sheet.put("Elastic stress as a column", "σE", euler, "MPa", "10 × {E} × {I} / ({A} × {l}²)")
    elif mode == "web":
        sheet.put("Elastic buckling stress of the web", "σE", euler, "MPa", "3.8 × {E} × ({tw} / {hw})²")
    else:
        polar, st_venant, warping = torsion_constants(bar)
        sheet.put("Polar moment about the root", "Ip", polar, "mm⁴")
        sheet.put("St Venant's constant", "It", st_venant, "mm⁴")
        sheet.put("Warping constant", "Iw", warping, "mm⁶")
        sheet.put(
            "Elastic tripping stress, with the plating's restraint", "σE", euler, "MPa", is_unconfirmed=True
        )
    steel = np.minimum(bar.yield_stress, bar.plate_yield_stress)
    sheet.put("Yield stress", "R", steel, "MPa", "min({Rs}, {Rp})")
    strength = _put_critical(sheet, "σ", "R", euler, steel)
    sheet.put("Usage", "η", STIFFENER_MARGIN * stress / strength, "", "{σ} / {σc}")
    return sheet.steps


def _flange_calculation(outstand: Floats, most: Floats, _case: int, index: int) -> Calculation:
    sheet = MemberSheet()
    sheet.put("Outstand of the flange", "bo", outstand[index], "mm")
    sheet.put("Thickness of the flange as built", "tf0", most[index] / MOST_OUTSTAND, "mm")
    sheet.put("Usage", "η", outstand[index] / most[index], "", "{bo} / (15 × {tf0})")
    return sheet.steps


def _put_critical(
    sheet: MemberSheet, letter: str, limit: str, elastic: Floats, yield_stress: Floats
) -> Floats:
    strength = critical_stress(elastic, yield_stress)
    formula = f"{{{limit}}} × (1 − {{{limit}}} / (4 × {{{letter}E}}))"
    sheet.put(
        "Critical stress", f"{letter}c", strength, "MPa", formula if strength < elastic else f"{{{letter}E}}"
    )
    return strength

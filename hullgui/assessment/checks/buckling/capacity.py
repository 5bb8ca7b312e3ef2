"""Buckling by UR S11A and the CSR: the usage of each panel's and stiffener's ultimate capacity."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.buckling.givens import BucklingGivens
from hullgui.assessment.checks.buckling.members import MemberLoads, pick
from hullgui.assessment.checks.buckling.trials import BucklingTrial, MemberSheet
from hullgui.assessment.checks.spaces.surroundings import static_pressures
from hullgui.assessment.checks.steps import Calculation
from hullgui.model.loads import Loads
from hullgui.rules.buckling import plates, stiffeners
from hullgui.rules.buckling.plates import LESSER_SHARE
from hullgui.rules.buckling.shapes import FLAT
from hullgui.rules.buckling.tripping import tripping_s11a, tripping_s35
from hullgui.runtime.arrays import Floats

_CLAUSES = {"s11a": "UR S11A.4", "csr": "CSR Pt 1 Ch 8 Sec 5"}
_SHARES = ((1.0, LESSER_SHARE), (LESSER_SHARE, 1.0))
"""Of the bending stress and of the shear stress."""


class _BarInputs(NamedTuple):
    plating_share: Floats
    tripping_stress: Floats
    pressure: Floats
    edition: str


def capacity_plate_trials(givens: BucklingGivens, allowed: Floats) -> list[BucklingTrial]:
    """`allowed` is the highest usage in each load case, as a column."""
    panels, loads = givens.members.panels, givens.on_panels
    stress, shear = _combined(loads)
    usage = np.minimum(plates.plate_usage(panels, stress, loads.ratio, shear), stiffeners.MOST_USAGE)
    clause, unconfirmed = _CLAUSES[givens.net.rule], givens.unconfirmed_panels
    unconfirmed["a wide panel"] = panels.is_wide
    return [
        BucklingTrial(
            "compression and shear",
            clause,
            each,
            allowed,
            "",
            unconfirmed,
            partial(_plate_calculation, givens, shares, allowed),
        )
        for each, shares in zip(usage, _SHARES, strict=True)
    ]


def capacity_stiffener_trials(givens: BucklingGivens, allowed: Floats, loads: Loads) -> list[BucklingTrial]:
    """The flange under the pressure that compresses it most, and the plating likewise."""
    bars, places = givens.members.bars, givens.net.spaces.plating.stiffeners
    beside = plates.compression_reduction(givens.members.panels, np.ones(1)).share[places.pieces]
    plating_share = (beside * places.reaches).sum(axis=1) / places.reaches.sum(axis=1)
    tripping = tripping_s35(bars) if loads.tripping == "s35" else tripping_s11a(bars)
    column, (stress, shear) = stiffeners.beam_column(bars, plating_share, tripping), _combined(givens.on_bars)
    pressures = static_pressures(givens.net.spaces, loads.factors.bulk_cargo_density_t_m3)
    clause, short, trials = _CLAUSES[givens.net.rule], {"a short span": bars.span < 2 * bars.spacing}, []
    for at_flange, pressure in zip((True, False), pressures.T, strict=True):
        usage = stiffeners.stiffener_usage(column, stress, shear, pressure, at_flange)
        inputs = _BarInputs(plating_share, tripping, pressure, f"UR {loads.tripping.upper()}")
        mode = "yield of the flange" if at_flange else "yield of the plating"
        for each, shares in zip(usage, _SHARES, strict=True):
            calculate = partial(_bar_calculation, givens, shares, allowed, inputs, at_flange)
            trials.append(BucklingTrial(mode, clause, each, allowed, "", short, calculate))
    return trials


def _combined(loads: MemberLoads) -> tuple[Floats, Floats]:
    """[combination, load case, member]"""
    bending, shear = np.array(_SHARES).T[:, :, None, None]
    return bending * loads.stress, shear * loads.shear


def _put_combination(
    sheet: MemberSheet, loads: MemberLoads, shares: tuple[float, float], case: int, index: int
) -> tuple[Floats, Floats]:
    stress, shear = shares[0] * loads.stress[case, [index]], shares[1] * loads.shear[case, [index]]
    sheet.put("Compression in the worse combination", "σ", stress, "MPa", f"{shares[0]:g} × {{σg}}")
    sheet.put("Shear stress in that combination", "τ", shear, "MPa", f"{shares[1]:g} × {{τg}}")
    return stress, shear


def _put_allowed(sheet: MemberSheet, usage: Floats, allowed: float) -> Calculation:
    sheet.put("Allowed share of the capacity", "ηall", allowed, is_unconfirmed=allowed != 1)
    sheet.put("Usage", "u", usage / allowed, "", "{η} / {ηall}")
    return sheet.steps


def _plate_calculation(
    givens: BucklingGivens, shares: tuple[float, float], allowed: Floats, case: int, index: int
) -> Calculation:
    sheet, panel = givens.panel_sheet(case, index), pick(givens.members.panels, index)
    stress, shear = _put_combination(sheet, givens.on_panels, shares, case, index)
    ratio, is_wide, is_free = (
        givens.on_panels.ratio[case, [index]],
        panel.is_wide[0],
        bool(panel.has_free_edge[0]),
    )
    reference, factor, slenderness, share = plates.compression_reduction(panel, ratio)
    sheet.put("Side of the panel", "b", panel.short_side, "mm", "{l}" if is_wide else "{se}")
    sheet.put("Reference stress", "σE", reference, "MPa", "π² × {E} × ({t} / {b})² / 10.92")
    if is_free:
        formulas = "0.425 + ({se} / {l})²", "min(1, 1 / ({λ}² + 0.51))"
    elif is_wide:
        formulas = "(1 + ({l} / {se})²)² × 2.1 / (max(0, {ψ}) + 1.1)", ""
    else:
        sheet.put("Support by the stiffeners at its edges", "F", panel.edge_factor)
        sheet.put(
            "Factor on the reduction",
            "c",
            min(1.25 - 0.12 * ratio[0], 1.25),
            "",
            "min(1.25, 1.25 − 0.12 × {ψ})",
        )
        bent = "{F} × (7.63 − {ψ} × (6.26 − 10 × {ψ}))" if ratio > -1 else "{F} × 5.975 × (1 − {ψ})²"
        reduced = "{c} × (1 / {λ} − 0.22 / {λ}²)" if share < 1 else ""
        formulas = "{F} × 8.4 / ({ψ} + 1.1)" if ratio >= 0 else bent, reduced
    sheet.put("Buckling factor", "K", factor, "", formulas[0], is_free or bool(is_wide and ratio < 1))
    sheet.put("Slenderness", "λ", slenderness, "", "√({R} / ({K} × {σE}))")
    meaning = "Reduction factor Cy of a wide panel" if is_wide else "Reduction factor in compression"
    sheet.put(meaning, "C", share, "", formulas[1], is_free)
    reference, factor, slenderness, share = plates.shear_reduction(panel)
    sheet.put(
        "Side of the panel in shear", "bτ", panel.shear_side, "mm", "{s}" if is_free else "min({s}, {l})"
    )
    formula = "√3 × (0.6 + 4 × ({bτ} / {l})²)" if is_free else "√3 × (5.34 + 4 × ({bτ} / max({s}, {l}))²)"
    sheet.put("Buckling factor in shear", "Kτ", factor, "", formula, is_free)
    formula = "√({R} / ({Kτ} × π² × {E} × ({t} / {bτ})² / 10.92))"
    sheet.put("Slenderness in shear", "λτ", slenderness, "", formula)
    if share > min(1, 0.84 / slenderness[0]) + 1e-12:
        sheet.put("Reduction factor of the curved panel in shear", "Cτ", share, is_unconfirmed=True)
    else:
        sheet.put("Reduction factor in shear", "Cτ", share, "", "min(1, 0.84 / {λτ})")
    formula = "2 / ({b} / {t} × √({R} / {E}))^0.25"
    sheet.put("Exponent of the interaction", "e", plates.interaction_exponent(panel), "", formula)
    usage = np.minimum(plates.plate_usage(panel, stress, ratio, shear), stiffeners.MOST_USAGE)
    formula = "(({σ} / ({C} × {R}))^{e} + (√3 × {τ} / ({Cτ} × {R}))^{e})^(1 / {e})"
    sheet.put("Share of the capacity", "η", usage, "", formula)
    return _put_allowed(sheet, usage, allowed[case, 0])


def _bar_calculation(
    givens: BucklingGivens,
    shares: tuple[float, float],
    allowed: Floats,
    inputs: _BarInputs,
    at_flange: bool,
    case: int,
    index: int,
) -> Calculation:
    sheet, bar = givens.bar_sheet(case, index), pick(givens.members.bars, index)
    stress, shear = _put_combination(sheet, givens.on_bars, shares, case, index)
    share, pressure = inputs.plating_share[[index]], inputs.pressure[[index]]
    column = stiffeners.beam_column(bar, share, inputs.tripping_stress[[index]])
    sheet.put("Static pressure, positive on the plating's bare face", "P", pressure, "MPa")
    sheet.put("Reduction factor of the plating", "Cx", share)
    _put_beam_column(sheet, column, at_flange)
    if at_flange:
        sheet.put(f"Elastic tripping stress by {inputs.edition}", "σET", column.tripping_stress, "MPa")
        sheet.put("Stress from twisting", "σw", np.minimum(column.warping_stress, bar.yield_stress), "MPa")
    moment, deflection = stiffeners.pressure_bending(column, pressure, at_flange)
    sign = "−" if at_flange else ""
    sheet.put("Moment from the pressure", "M1", moment, "N·mm", sign + "{P} × {s} × {l}² / 24")
    formula = f"{{l}} / 1000 {sign or '+'} {{P}} × {{s}} × {{l}}⁴ / (384 × {{E}} × {{I}})"
    sheet.put("Initial bow and deflection", "w", deflection, "mm", formula)
    usage = stiffeners.stiffener_usage(column, stress, shear, pressure, at_flange)
    if not 0 < usage < stiffeners.MOST_USAGE:
        meaning = "It fails before the hull girder loads it" if usage else "The hull girder does not load it"
        sheet.put(meaning, "η", usage)
        return _put_allowed(sheet, usage, allowed[case, 0])
    load = stiffeners.lateral_load(column, stress / usage, shear / usage)
    sheet.put("Factor on the stresses at which it fails, solved for", "γ", 1 / usage)
    formula = "{t} / {s} × ({γ} × {σ} × (1 + {As} / ({s} × {t})) × (π × {s} / {l})²"
    formula += " + √2 × max(0, {γ} × {τ} − {τ0}))"
    sheet.put("Lateral load from the stresses", "Pz", load, "MPa", formula)
    formula = "{γ} × {σ} × ({s} × {t} + {As}) / ({Cx} × {s} × {t} + {As})"
    sheet.put("Axial stress", "σa", column.stress_factor * stress / usage, "MPa", formula)
    if load < column.foundation * (1 - 1e-9):  # Otherwise it fails elastically, by Pz reaching cf.
        bow = column.euler_force * load * deflection / (column.foundation - load)
        sheet.put("Moment from the deflection", "M0", bow, "N·mm", "{FE} × {Pz} × {w} / ({cf} − {Pz})")
        modulus = column.bending.flange_modulus if at_flange else column.bending.plate_modulus
        total = column.stress_factor * stress / usage + (bow + moment) / modulus
        total += column.warping_stress if at_flange else 0.0
        formula = "{σa} + ({M0} + {M1}) / {Z}" + (" + {σw}" if at_flange else "")
        sheet.put("Whole stress, which then equals the yield stress", "σt", total, "MPa", formula)
    sheet.put("Share of the capacity", "η", usage, "", "1 / {γ}")
    return _put_allowed(sheet, usage, allowed[case, 0])


def _put_beam_column(sheet: MemberSheet, column: stiffeners.BeamColumn, at_flange: bool) -> None:
    bar, bending = column.bars, column.bending
    is_short = bool(bar.span < 2 * bar.spacing)
    if bar.kind == FLAT:
        formula = "{tw} × max(0.01, 1 − 2 × π² / 3 × ({hw} / {s})² × (1 − {Cx}))"
        sheet.put("Thickness with which a flat bar counts", "twr", bar.web_thickness, "mm", formula)
    formula = "{hw} × {twr}" if bar.kind == FLAT else "{hw} × {tw} + {bf} × {tf}"
    sheet.put("Area of the stiffener", "As", bar.area, "mm²", formula)
    sheet.put("Width of the plating that bends with it", "be", column.bending_width, "mm")
    sheet.put("Second moment with that plating", "I", bending.inertia, "mm⁴")
    modulus = bending.flange_modulus if at_flange else bending.plate_modulus
    sheet.put(f"Section modulus at the {'flange' if at_flange else 'plating'}", "Z", modulus, "mm³")
    sheet.put("Euler's force", "FE", column.euler_force, "N", "π² × {E} × {I} / {l}²")
    sheet.put("Elastic support of the stiffener", "cf", column.foundation, "MPa", is_unconfirmed=is_short)
    factors = "1.96 / {l}² + 0.37 / {s}²" if is_short else "1.47 / {l}² + 0.49 / {s}²"
    formula = f"{{t}} × √({{Rp}} × {{E}} × ({factors}))"
    sheet.put(
        "Shear stress that the plating carries alone", "τ0", column.free_shear, "MPa", formula, is_short
    )

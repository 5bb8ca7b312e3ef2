"""Load-shortening curves of the IACS Common Structural Rules and UR S11A.

`e` is strain over the panel's yield strain, above 0, compression positive. Stresses are in MPa.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.model.profiles import Scantling
from hullgui.runtime.arrays import Floats
from hullgui.strength.elements.panels import Panel

_STEEL_MODULUS = 206_000.0


def rule_modes(panel: Panel, e: Floats) -> dict[str, Floats]:
    """The compressive stress of each way in which the panel can fail. The lowest governs."""
    edge = np.minimum(e, 1.0)
    if panel.kind == "corner":
        return {"yield": edge * panel.plate_yield}
    if panel.profile is None:
        if panel.width > panel.span:
            return {"wide plate buckling": edge * _wide_plate(panel, e)}
        return {"long plate buckling": edge * _plating(panel, e)}
    return {
        "beam-column buckling": edge * _beam_column(panel, panel.profile, e),
        "tripping": edge * _tripping(panel, panel.profile, e),
        "web buckling": edge * _web_buckling(panel, panel.profile, e),
    }


def tripping_stress(panel: Panel, bar: Scantling) -> float:
    """The elastic torsional buckling stress of a stiffener."""
    h, tw, bf, tf = bar.web_height, bar.web_thickness, bar.flange_width, bar.flange_thickness
    polar = bar.web_area * h**2 / 3 + bar.flange_area * bar.flange_level**2
    torsional = _torsion_constant(h, tw) + (_torsion_constant(bf, tf) if bar.kind != "flat" else 0.0)
    if bar.kind == "flat":
        warping = (h * tw) ** 3 / 36
    elif bar.kind == "tee":
        warping = bf**3 * tf * bar.flange_level**2 / 12
    else:
        warping = bar.flange_area * (bar.flange_level * bf) ** 2 / 12
        warping *= (bar.flange_area + 2.6 * bar.web_area) / bar.area
    flexibility = 0.75 * panel.width / panel.thickness**3 + h / tw**3
    fixation = 1 + (panel.span / math.pi) ** 2 / math.sqrt(warping * flexibility)
    return panel.modulus / polar * (fixation * math.pi**2 * warping / panel.span**2 + 0.385 * torsional)


def effective_width(slenderness: Floats) -> Floats:
    """The share of a plate's width that carries load (Frankland)."""
    beta = np.maximum(slenderness, 1.25)
    return np.asarray(2.25 / beta - 1.25 / beta**2)


def johnson_ostenfeld(elastic: Floats | float, yield_stress: Floats | float, e: Floats) -> Floats:
    """An elastic buckling stress corrected for plasticity."""
    inelastic = yield_stress * (1 - yield_stress * e / (4 * elastic))
    return np.where(elastic <= yield_stress * e / 2, elastic / e, inelastic)


def _torsion_constant(side: float, other_side: float) -> float:
    # The formula is for the longer side first, and would go negative for a stub thicker than it is high.
    long, short = max(side, other_side), min(side, other_side)
    return long * short**3 / 3 * (1 - 0.63 * short / long)


def _slenderness(width: float, thickness: float, yield_stress: float, modulus: float, e: Floats) -> Floats:
    return width / thickness * np.sqrt(e * yield_stress / modulus)


def _plate_slenderness(panel: Panel, e: Floats) -> Floats:
    return _slenderness(panel.width, panel.thickness, panel.plate_yield, panel.modulus, e)


def _plating(panel: Panel, e: Floats) -> Floats:
    return panel.plate_yield * effective_width(_plate_slenderness(panel, e))


def _wide_plate(panel: Panel, e: Floats) -> Floats:
    beta = _slenderness(panel.span, panel.thickness, panel.plate_yield, panel.modulus, e)
    aspect = panel.span / panel.width
    share = aspect * effective_width(beta) + 0.1 * (1 - aspect) * (1 + 1 / beta**2) ** 2
    return panel.plate_yield * np.minimum(share, 1.0)


def _beam_column(panel: Panel, bar: Scantling, e: Floats) -> Floats:
    beta, t = _plate_slenderness(panel, e), panel.thickness
    stiff_plating = panel.plate_area / np.maximum(beta, 1.0)
    carrying_area = bar.area + panel.plate_area * effective_width(beta)
    arm = t / 2 + bar.centroid
    axis = bar.area * arm / (bar.area + stiff_plating)  # From the plate's mid-thickness.
    inertia = bar.inertia + bar.area * (arm - axis) ** 2 + stiff_plating * (t**2 / 12 + axis**2)
    plate_weight = stiff_plating * (axis + t / 2)
    bar_weight = bar.area * (t / 2 + bar.height - axis)
    yield_stress = (panel.plate_yield * plate_weight + panel.profile_yield * bar_weight) / (
        plate_weight + bar_weight
    )
    euler = math.pi**2 * panel.modulus * inertia / (carrying_area * panel.span**2)
    return johnson_ostenfeld(euler, yield_stress, e) * carrying_area / panel.area


def _with_plating(panel: Panel, profile_force: Floats, e: Floats) -> Floats:
    return (profile_force + panel.plate_area * _plating(panel, e)) / panel.area


def _tripping(panel: Panel, bar: Scantling, e: Floats) -> Floats:
    stress = johnson_ostenfeld(tripping_stress(panel, bar), panel.profile_yield, e)
    return _with_plating(panel, bar.area * stress, e)


def _web_buckling(panel: Panel, bar: Scantling, e: Floats) -> Floats:
    if bar.kind == "flat":
        elastic = 160_000 * (bar.web_thickness / bar.web_height) ** 2 * panel.modulus / _STEEL_MODULUS
        return _with_plating(panel, bar.area * johnson_ostenfeld(elastic, panel.profile_yield, e), e)
    beta = _slenderness(bar.web_height, bar.web_thickness, panel.profile_yield, panel.modulus, e)
    return _with_plating(
        panel, (bar.web_area * effective_width(beta) + bar.flange_area) * panel.profile_yield, e
    )

"""Load-shortening curves of the IACS Common Structural Rules and UR S11A.

`e` is strain over the panel's yield strain, above 0, compression positive. Stresses are in MPa.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.model.profiles import Scantling
from hullgui.runtime.arrays import Floats
from hullgui.strength.curves.plate_shares import (
    STEEL_MODULUS,
    effective_width,
    plate_slenderness,
    supported_share,
    with_free_edges,
)
from hullgui.strength.elements.panels import Panel


def rule_modes(panel: Panel, e: Floats) -> dict[str, Floats]:
    """The compressive stress of each way in which the panel can fail. The lowest governs."""
    edge = np.minimum(e, 1.0)
    if panel.kind == "corner":
        return {"yield": edge * panel.plate_yield}
    if panel.profile is None:
        share = with_free_edges(panel, supported_share(panel, panel.width, e), e)
        return {plate_mode(panel): edge * panel.plate_yield * share}
    plating = with_free_edges(panel, effective_width(plate_slenderness(panel, panel.buckling_width, e)), e)
    return {
        "beam-column buckling": edge * _beam_column(panel, panel.profile, plating, e),
        **{
            name: edge * (force + panel.plate_area * panel.plate_yield * plating) / panel.area
            for name, force in profile_forces(panel, panel.profile, e).items()
        },
    }


def plate_mode(panel: Panel) -> str:
    """The name of the way in which a plate element fails."""
    if panel.free_edges >= 0.5:
        return "free-edge buckling"
    if panel.is_curved:
        return "curved plate buckling"
    return "wide plate buckling" if panel.width > panel.span else "long plate buckling"


def profile_forces(panel: Panel, bar: Scantling, e: Floats) -> dict[str, Floats]:
    """What the profile alone carries in each of its own ways of failing, N, before the factor min(e, 1)."""
    tripping = johnson_ostenfeld(tripping_stress(panel, bar), panel.profile_yield, e)
    return {"tripping": bar.area * tripping, "web buckling": _web_buckling(panel, bar, e)}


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
    flexibility = 0.75 * panel.buckling_width / panel.thickness**3 + h / tw**3
    fixation = 1 + (panel.span / math.pi) ** 2 / math.sqrt(warping * flexibility)
    return panel.modulus / polar * (fixation * math.pi**2 * warping / panel.span**2 + 0.385 * torsional)


def johnson_ostenfeld(elastic: Floats | float, yield_stress: Floats | float, e: Floats) -> Floats:
    """An elastic buckling stress corrected for plasticity."""
    inelastic = yield_stress * (1 - yield_stress * e / (4 * elastic))
    return np.where(elastic <= yield_stress * e / 2, elastic / e, inelastic)


def _torsion_constant(side: float, other_side: float) -> float:
    # The formula is for the longer side first, and would go negative for a stub thicker than it is high.
    long, short = max(side, other_side), min(side, other_side)
    return long * short**3 / 3 * (1 - 0.63 * short / long)


def _beam_column(panel: Panel, bar: Scantling, plating: Floats, e: Floats) -> Floats:
    """`plating` is the share of the plating that carries load."""
    beta, t = plate_slenderness(panel, panel.buckling_width, e), panel.thickness
    stiff_plating = panel.plate_area * plating / effective_width(beta) / np.maximum(beta, 1.0)
    carrying_area = bar.area + panel.plate_area * plating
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


def _web_buckling(panel: Panel, bar: Scantling, e: Floats) -> Floats:
    if bar.kind == "flat":
        elastic = 160_000 * (bar.web_thickness / bar.web_height) ** 2 * panel.modulus / STEEL_MODULUS
        return bar.area * johnson_ostenfeld(elastic, panel.profile_yield, e)
    beta = bar.web_height / bar.web_thickness * np.sqrt(e * panel.profile_yield / panel.modulus)
    return (bar.web_area * effective_width(beta) + bar.flange_area) * panel.profile_yield

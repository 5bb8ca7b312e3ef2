"""The buckling stresses of UR S11, for ships that have no rule of their own."""

from __future__ import annotations

import math

import numpy as np

from hullgui.rules.buckling.plates import curved_shear_share
from hullgui.rules.buckling.shapes import Longitudinals, PlatePanels
from hullgui.runtime.arrays import Floats

LEAST_STRESS_MPA = 30.0
"""Over k: the compression that every member must stand."""
STIFFENER_MARGIN = 1.1
MOST_OUTSTAND = 15.0
"""Of a flange, in its thicknesses as built."""
FRAME_SUPPORT = {"floor": 1.3, "angle": 1.21, "tee": 1.21, "bulb": 1.10, "flat": 1.05}
"""c of a transversely framed panel, by what frames it."""


def critical_stress(elastic: Floats, yield_stress: Floats) -> Floats:
    """An elastic buckling stress corrected for plasticity."""
    return np.where(elastic <= yield_stress / 2, elastic, yield_stress * (1 - yield_stress / (4 * elastic)))


def compression_factor(panels: PlatePanels, ratio: Floats) -> Floats:
    """K. `ratio` is ψ, the lesser edge stress over the larger, and counts only as far as 0."""
    wide = panels.edge_factor * (1 + 1 / panels.aspect**2) ** 2
    held = np.where(panels.is_wide, wide, 4.0) * 2.1 / (np.maximum(ratio, 0.0) + 1.1)
    return np.where(panels.has_free_edge, panels.outstand_factor, held)


def elastic_compression(panels: PlatePanels, ratio: Floats) -> Floats:
    """The elastic buckling stress of a plate panel."""
    return (
        0.9 * compression_factor(panels, ratio) * panels.modulus * (panels.thickness / panels.short_side) ** 2
    )


def elastic_shear(panels: PlatePanels) -> Floats:
    """The elastic buckling stress in shear of a flat plate panel."""
    return 0.9 * panels.shear_factor * panels.modulus * (panels.thickness / panels.shear_side) ** 2


def critical_shear(panels: PlatePanels) -> Floats:
    """τc. The rule has no curved panel, which takes the CSR's strength if that is the better."""
    shear_yield = panels.yield_stress / math.sqrt(3)
    return np.maximum(
        critical_stress(elastic_shear(panels), shear_yield), curved_shear_share(panels) * shear_yield
    )


def elastic_column(inertia: Floats, area: Floats, span: Floats, modulus: Floats) -> Floats:
    """The elastic buckling stress of a stiffener with its whole plating. The rule rounds π² to 10."""
    return 10 * modulus * inertia / (area * span**2)


def elastic_web(bars: Longitudinals) -> Floats:
    """The elastic buckling stress of a stiffener's web."""
    return 3.8 * bars.modulus * (bars.web_thickness / bars.web_height) ** 2

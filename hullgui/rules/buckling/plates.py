"""The buckling usage of a plate panel by UR S11A and the CSR."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.rules.buckling.shapes import PlatePanels
from hullgui.runtime.arrays import Floats, Ints

LESSER_SHARE = 0.7
"""The whole bending stress is taken with this share of the shear stress, and then the other way round."""
_ROOT_3 = math.sqrt(3)


class Reduction(NamedTuple):
    """How much of the yield stress a panel reaches under one kind of load."""

    reference_stress: Floats
    buckling_factor: Floats
    slenderness: Floats
    share: Floats


def edge_support(kind: Ints, web_thickness: Floats, plate_thickness: Floats) -> Floats:
    """F of a long panel beside a continuous stiffener."""
    weight = np.array([0.1, 0.4, 0.3, 0.3])[kind]
    factor: Floats = 1 + weight * np.minimum(web_thickness / plate_thickness, 1.0) ** 3
    return factor


def compression_reduction(panels: PlatePanels, ratio: Floats) -> Reduction:
    """Cx, or Cy for a wide panel. `ratio` is ψ, the lesser edge stress over the larger compressive one.

    A wide panel gains from ψ only as far as 0, and one with a free edge not at all.
    """
    is_wide, aspect = panels.is_wide, panels.aspect
    reference = _reference_stress(panels, panels.short_side)
    ratio = np.where(is_wide, np.maximum(ratio, 0.0), ratio)
    compressed = 2.1 / (np.maximum(ratio, 0.0) + 1.1)
    bent = np.where(ratio > -1, 7.63 - ratio * (6.26 - 10 * ratio), 5.975 * (1 - ratio) ** 2)
    long = panels.edge_factor * np.where(ratio >= 0, 4 * compressed, bent)
    factor = np.where(is_wide, (1 + 1 / aspect**2) ** 2 * compressed, long)
    factor = np.where(panels.has_free_edge, panels.outstand_factor, factor)
    slenderness = np.sqrt(panels.yield_stress / (factor * reference))
    c = np.minimum(1.25 - 0.12 * ratio, 1.25)
    is_stocky = slenderness <= c / 2 * (1 + np.sqrt(1 - 0.88 / c))
    share = np.where(is_stocky, 1.0, c * (1 / slenderness - 0.22 / slenderness**2))
    if is_wide.any():
        r = np.where(is_stocky, slenderness * (1 - slenderness / c), 0.22)
        share = np.where(is_wide, _wide_share(factor, slenderness, aspect, c, r), share)
    share = np.where(panels.has_free_edge, np.minimum(1 / (slenderness**2 + 0.51), 1.0), share)
    return Reduction(reference, factor, slenderness, share)


def shear_reduction(panels: PlatePanels) -> Reduction:
    """Cτ. A curved panel has the better of its own and that of the flat one."""
    reference, factor = _reference_stress(panels, panels.shear_side), _ROOT_3 * panels.shear_factor
    slenderness = np.sqrt(panels.yield_stress / (factor * reference))
    share = np.maximum(np.minimum(0.84 / slenderness, 1.0), curved_shear_share(panels))
    return Reduction(reference, factor, slenderness, share)


def curved_shear_share(panels: PlatePanels) -> Floats:
    """Cτ of the CSR's curved panel, unconfirmed. It is 0 for a flat panel or a free edge."""
    factor = np.sqrt(28.3 + 0.67 * (panels.span / np.sqrt(panels.radius * panels.thickness)) ** 3)
    slenderness = np.sqrt(panels.yield_stress / (_ROOT_3 * factor * _reference_stress(panels, panels.span)))
    share = np.where(slenderness <= 1.2, np.minimum(1.274 - 0.686 * slenderness, 1.0), 0.65 / slenderness**2)
    return np.where(np.isfinite(panels.radius) & ~panels.has_free_edge, share, 0.0)


def interaction_exponent(panels: PlatePanels) -> Floats:
    """The exponent e with which compression and shear combine."""
    beta = panels.short_side / panels.thickness * np.sqrt(panels.yield_stress / panels.modulus)
    exponent: Floats = 2 / beta**0.25
    return exponent


def plate_usage(panels: PlatePanels, stress: Floats, ratio: Floats, shear: Floats) -> Floats:
    """One over the factor on both stresses at which the panel fails. Neither stress is below 0."""
    compression = stress / (compression_reduction(panels, ratio).share * panels.yield_stress)
    shearing = _ROOT_3 * shear / (shear_reduction(panels).share * panels.yield_stress)
    exponent = interaction_exponent(panels)
    usage: Floats = (compression**exponent + shearing**exponent) ** (1 / exponent)
    return usage


def _reference_stress(panels: PlatePanels, side: Floats) -> Floats:
    return np.pi**2 * panels.modulus * (panels.thickness / side) ** 2 / 10.92


def _wide_share(factor: Floats, slenderness: Floats, aspect: Floats, c: Floats, r: Floats) -> Floats:
    p = np.clip(slenderness**2 - 0.5, 1.0, 3.0)
    g = np.maximum((1 - (factor / 0.91 - 1) / p) * (1 - 1 / aspect), 0.0)
    u = slenderness + 14 / (15 * slenderness) + 1 / 3
    h = np.maximum(r, slenderness - 2 * slenderness / (c * (u + np.sqrt(u**2 - 4))))
    share: Floats = c * (1 / slenderness - (r + g**2 * (h - r)) / slenderness**2)
    return share

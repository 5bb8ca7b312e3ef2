"""Plating between its supports, with edges that stay straight and are free to draw in.

Slenderness is (b/t) √(yield strain), and deflection is (d0/b) / √(yield strain), b being the shorter side.
Curves are rows of strain and stress, as ratios to the plating's own yield values.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import POISSON
from hullgui.strength.curves.imperfect.buckle import RitzBuckle, buckle_curves
from hullgui.strength.curves.imperfect.column import strip_curve
from hullgui.strength.curves.plate_shares import with_free_edges
from hullgui.strength.elements.panels import Panel

HALF_WAVE = 2 / 3
"""In widths. A long plate starts to buckle in square waves, but alone is weakest in waves about this long."""
BUCKLING_FACTOR = 4 * math.pi**2 / (12 * (1 - POISSON**2))
"""A long plate's buckling stress, over yield, at a slenderness of 1."""

_SLENDERNESS_RANGE = (0.2, 4.0)
"""A stockier plate is as strong. A more slender one keeps its effective width, as von Kármán has it."""
_FLATTER = (0.005, 0.03, 0.12)
"""Deflections in the buckling wave. No plate is flatter than the first: in steel, 1/5000 of its width."""

_FREE_STRAINS = np.arange(33) / 16


def square_buckle(panel: Panel) -> RitzBuckle:
    """One square buckle of a panel's plating, hinged at its edges, which has all of its deflection."""
    root = math.sqrt(panel.plate_yield / panel.modulus)
    traced = min(max(plating_slenderness(panel), _SLENDERNESS_RANGE[0]), _SLENDERNESS_RANGE[1])
    deflection = max(panel.imperfections.plate_deflection_ratio / root, _FLATTER[0])
    # No plate holds more residual stress than buckles it.
    residual = min(panel.imperfections.residual_stress_ratio, BUCKLING_FACTOR / traced**2)
    return RitzBuckle(root / traced, traced, 1.0, deflection, residual)


def dished(panel: Panel, buckle: RitzBuckle) -> RitzBuckle:
    """Welding dishes a plate evenly from frame to frame. Only its Fourier term in the buckling wave grows."""
    share = min(4 / math.pi * buckle.half_wave * min(panel.buckling_width / panel.span, 1.0), 1.0)
    return buckle._replace(deflection=max(buckle.deflection * share, _FLATTER[0]))


def plating_curves(panel: Panel) -> list[Floats]:
    """The curves of plating without a profile, at rising deflections. The last is at the panel's own.

    A flatter plate buckles later but more abruptly, which can leave it the weaker, and some plate of a real
    panel always is flatter: so all of them count.
    """
    square = square_buckle(panel)
    wave = dished(panel, square._replace(half_wave=HALF_WAVE)).deflection
    waves = [flatter for flatter in _FLATTER if flatter < wave] + [wave]
    return [whole_plating(panel, long_plate_curve(square.slenderness, w, square.residual)) for w in waves]


def long_plate_curve(slenderness: float, deflection: float, residual: float) -> Floats:
    """A simply supported plate, in the waves in which it is weakest."""
    return buckle_curves(RitzBuckle(1.0, slenderness, HALF_WAVE, deflection, residual))[0]


def whole_plating(panel: Panel, buckle: Floats) -> Floats:
    """The curve of a panel's plating, from that of one buckle.

    A plate wider than its span is two ends, which together act as a long plate, and a strip between them.
    """
    slenderness, curve = plating_slenderness(panel), buckle.copy()
    curve[1] *= _SLENDERNESS_RANGE[1] / max(slenderness, _SLENDERNESS_RANGE[1])
    # A nearly flat plate overshoots and snaps down before its edges yield. No load can rely on that spike.
    early = int(np.searchsorted(curve[0], 1.0))
    level = np.append(curve[1, :early], np.interp(1.0, *curve))
    curve[1, :early] = np.minimum.accumulate(level[::-1])[:0:-1]
    if panel.buckling_width > panel.span:
        deflection = panel.imperfections.plate_deflection_ratio / math.sqrt(panel.plate_yield / panel.modulus)
        curve = _side_by_side(curve, strip_curve(slenderness, deflection), panel.span / panel.buckling_width)
    return _freed(panel, curve) if panel.free_edges or panel.outstands else curve


def plating_slenderness(panel: Panel) -> float:
    """On the shorter side, at the yield strain."""
    side = min(panel.buckling_width, panel.span)
    return side / panel.thickness * math.sqrt(panel.plate_yield / panel.modulus)


def _freed(panel: Panel, curve: Floats) -> Floats:
    """The formulas for free edges allow for ordinary imperfections already, and take no others."""
    strain = np.union1d(curve[0].round(9), _FREE_STRAINS)[1:]
    edge = np.minimum(strain, 1.0)
    stress = edge * with_free_edges(panel, np.interp(strain, *curve) / edge, strain)
    return np.array([np.append(0.0, strain), np.append(0.0, stress)])


def _side_by_side(first: Floats, second: Floats, share: float) -> Floats:
    strain = np.union1d(first[0].round(9), second[0].round(9))
    return np.array([strain, share * np.interp(strain, *first) + (1 - share) * np.interp(strain, *second)])

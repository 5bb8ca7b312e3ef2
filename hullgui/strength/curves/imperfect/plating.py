"""Plating between its supports: simply supported, with edges that stay straight and are free to draw in.

Slenderness is (b/t) √(yield strain), and deflection is (d0/b) / √(yield strain), b being the shorter side.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.strength.curves.imperfect.column import strip_curve
from hullgui.strength.curves.imperfect.ritz import POISSON, Layers, Shapes
from hullgui.strength.curves.imperfect.tracing import NO_PLATING, trace
from hullgui.strength.curves.plate_shares import with_free_edges
from hullgui.strength.elements.panels import Panel

HALF_WAVE = 2 / 3
"""In widths. A long plate starts to buckle in square waves, but is weakest in waves about this long."""

_SLENDERNESS_RANGE = (0.2, 4.0)
"""A stockier plate is as strong. A more slender one keeps its effective width, as von Kármán has it."""
_BUCKLING_FACTOR = 4 * math.pi**2 / (12 * (1 - POISSON**2))
_BEND = 0.004
_FLATTER = (0.005, 0.03, 0.12)
"""Deflections in the buckling wave. No plate is flatter than the first: in steel, 1/5000 of its width."""

_FREE_STRAINS = np.arange(33) / 16

# Half-waves along and across the plate.
_DEFLECTIONS = ((1, 1), (3, 1), (1, 3))
_STRETCHES = ((2, 0), (2, 2), (4, 0), (4, 2))

_ALONG = (np.arange(4) + 0.5) / 8
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)


def plating_curves(panel: Panel) -> list[Floats]:
    """Rows of strain and stress, as ratios to the plating's own yield values, at rising deflections.

    The last is at the panel's own. A flatter plate buckles later but more abruptly, which can leave its
    panel the weaker, and some plate of a real panel always is flatter: so all of them count.
    A plate wider than its span is two ends, which together act as a long plate, and a strip between them.
    """
    curves = _supported_curves(panel)
    if panel.free_edges or panel.outstands:
        return [_freed(panel, curve) for curve in curves]
    return curves


def _freed(panel: Panel, curve: Floats) -> Floats:
    """The formulas for free edges allow for ordinary imperfections already, and take no others."""
    strain = np.union1d(curve[0].round(9), _FREE_STRAINS)[1:]
    edge = np.minimum(strain, 1.0)
    stress = edge * with_free_edges(panel, np.interp(strain, *curve) / edge, strain)
    return np.array([np.append(0.0, strain), np.append(0.0, stress)])


def _supported_curves(panel: Panel) -> list[Floats]:
    root, width = math.sqrt(panel.plate_yield / panel.modulus), panel.buckling_width
    side = min(width, panel.span)
    slenderness = side / panel.thickness * root
    deflection = panel.imperfections.plate_deflection_ratio / root
    # Welding dishes a plate evenly from frame to frame. Only its Fourier term in the buckling wave grows.
    wave = max(deflection * 4 / math.pi * HALF_WAVE * side / panel.span, _FLATTER[0])
    waves = [flatter for flatter in _FLATTER if flatter < wave] + [wave]
    ends = [long_plate_curve(slenderness, w, panel.imperfections.residual_stress_ratio) for w in waves]
    if width <= panel.span:
        return ends
    strip = strip_curve(slenderness, deflection)
    return [_side_by_side(curve, strip, panel.span / width) for curve in ends]


def _side_by_side(first: Floats, second: Floats, share: float) -> Floats:
    strain = np.union1d(first[0].round(9), second[0].round(9))
    return np.array([strain, share * np.interp(strain, *first) + (1 - share) * np.interp(strain, *second)])


@lru_cache(maxsize=1024)
def long_plate_curve(slenderness: float, deflection: float, residual: float) -> Floats:
    """`residual` is the compression that balances a band at tensile yield along each edge."""
    traced = min(max(slenderness, _SLENDERNESS_RANGE[0]), _SLENDERNESS_RANGE[1])
    residual = min(residual, _BUCKLING_FACTOR / traced**2)  # No plate holds more than buckles it.
    locked = np.repeat([-1.0] + [residual] * len(_POINTS), len(_ALONG))
    layers = Layers(_POINTS / (2 * traced), _WEIGHTS / 2, np.ones(len(_POINTS)), locked, NO_PLATING, 0)
    curve = trace(_shapes(residual), layers, math.pi * deflection, _BEND)
    curve[1] *= traced / max(slenderness, traced)
    # A nearly flat plate overshoots and snaps down before its edges yield. No load can rely on that spike.
    early = int(np.searchsorted(curve[0], 1.0))
    level = np.append(curve[1, :early], np.interp(1.0, *curve))
    curve[1, :early] = np.minimum.accumulate(level[::-1])[:0:-1]
    curve.flags.writeable = False
    return curve


@lru_cache(maxsize=64)
def _shapes(residual: float) -> Shapes:
    """Double sine waves over a quarter of one buckle. The first row of stations lies in the tension band."""
    band = residual / (1 + residual)
    across = np.concatenate([[band / 4], (band + (1 - band) * (1 + _POINTS) / 2) / 2])
    weights = np.repeat(np.concatenate([[band], (1 - band) * _WEIGHTS / 2]), len(_ALONG)) / len(_ALONG)
    x, y = (math.pi * axis.ravel() for axis in np.meshgrid(_ALONG, across))
    zero, one = np.zeros_like(x), np.ones_like(x)
    flat = _components(zero, zero, zero)

    linear, slopes = [_components(one, zero, zero) + flat], []
    for m, n in _DEFLECTIONS:
        k, bulge, twist = m / HALF_WAVE, np.sin(m * x) * np.sin(n * y), np.cos(m * x) * np.cos(n * y)
        linear.append(
            flat + _components(*math.pi * np.array([k * k * bulge, n * n * bulge, -2 * k * n * twist]))
        )
        slopes.append((k * np.cos(m * x) * np.sin(n * y), n * np.sin(m * x) * np.cos(n * y)))
    linear.append(_components(zero, one, zero) + flat)
    for m, n in _STRETCHES:
        shear = -n / m * HALF_WAVE * np.sin(m * x) * np.sin(n * y)
        linear.append(_components(np.cos(m * x) * np.cos(n * y), zero, shear) + flat)
        shear = -n / m / HALF_WAVE * np.sin(n * x) * np.sin(m * y)
        linear.append(_components(zero, np.cos(n * x) * np.cos(m * y), shear) + flat)
    quadratic = [[_components(a * c, b * d, a * d + b * c) for c, d in slopes] for a, b in slopes]
    return Shapes(weights, np.array(linear), -np.array(quadratic))


def _components(along: Floats, across: Floats, shear: Floats) -> list[Floats]:
    return [along + across, along - across, shear]

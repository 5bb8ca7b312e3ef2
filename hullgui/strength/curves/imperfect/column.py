"""Beam-columns that run on over many frames, bowed one way in one bay and the other way in the next.

The model reaches from mid-span to mid-span. Both ends are planes of symmetry, so the frame between them
takes no force, and the point of inflection is free to leave it.
"""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from hullgui.model.profiles import Scantling
from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import POISSON
from hullgui.strength.curves.imperfect.layers import Layers
from hullgui.strength.curves.imperfect.ritz import Shapes
from hullgui.strength.curves.imperfect.tracing import ALL_STEEL, trace
from hullgui.strength.elements.panels import Panel

_WAVES = 8
_STATIONS = 12
_BEND = 0.002
_SLENDERNESS_RANGE = (0.02, 10.0)
"""A stockier column is as strong. A more slender one is elastic, and follows from Euler's formula."""

_DEPTHS, _DEPTH_WEIGHTS = np.polynomial.legendre.leggauss(8)
_PAIR = np.array([-0.5, 0.5]) / math.sqrt(3)
"""Two layers at these shares of its thickness have a rectangle's second moment."""


class PartCurves(NamedTuple):
    """Stresses at common strains, as ratios to the panel's yield values."""

    strain: Floats
    plating: Floats
    """Less the load that its buckles take out of the profile, by twisting it."""
    web: Floats
    """As the profile trips, like the next."""
    flange: Floats


def stiffener_curve(panel: Panel, bar: Scantling, parts: PartCurves, buckle_length: float = 0.0) -> Floats:
    """The curve of a stiffener whose parts follow theirs. `buckle_length` is the plating's, in mm."""
    web = bar.web_height * (1 + _DEPTHS) / 2
    flange = bar.flange_level + bar.flange_thickness * _PAIR
    heights = np.concatenate([panel.thickness * (_PAIR - 0.5), web, flange])
    areas = [*[panel.plate_area] * 2, *bar.web_area * _DEPTH_WEIGHTS, *[bar.flange_area] * 2]
    share = np.array(areas) / (2 * panel.area)
    level = (heights - heights @ share) / (panel.span * math.sqrt(panel.yield_strain))
    strength = np.repeat([panel.plate_yield, panel.profile_yield], [2, len(web) + 2]) / panel.yield_stress
    curves = [parts.strain, *[parts.plating] * 2, *[parts.web] * len(web), *[parts.flange] * 2]
    layers = Layers(level, share, strength, np.zeros(0), np.array(curves))
    bow = panel.imperfections.stiffener_bow_ratio / math.sqrt(panel.yield_strain)
    return _column_curve(layers, bow, panel.span / max(buckle_length, 1e-9))


def strip_curve(slenderness: float, deflection: float) -> Floats:
    """The middle of a wide plate, which bends into a cylinder. The arguments are as for a long plate."""
    level = _DEPTHS / (2 * slenderness * math.sqrt(1 - POISSON**2))
    layers = Layers(level, _DEPTH_WEIGHTS / 2, np.ones(len(level)), np.zeros(0), ALL_STEEL)
    return _column_curve(layers, deflection)


def _column_curve(layers: Layers, bow: float, buckles: float = math.inf) -> Floats:
    slenderness = 1 / (math.pi * math.sqrt(layers.level**2 @ layers.share))
    scale = slenderness / min(max(slenderness, _SLENDERNESS_RANGE[0]), _SLENDERNESS_RANGE[1])
    layers = layers._replace(level=layers.level * scale)
    shapes = _shapes()._replace(springs=_even_within_buckles(layers, buckles))
    curve = trace(shapes, layers, np.array([math.pi * bow * scale]), _BEND)[0]
    curve[1] /= max(scale, 1.0) ** 2
    return curve


def _even_within_buckles(layers: Layers, buckles: float) -> Floats:
    """The plating's curve is that of a whole buckle, so it resists any shorter wave of strain elastically."""
    order = np.arange(1, _WAVES + 1)
    strain = np.zeros((_WAVES, 1 + 2 * _WAVES))
    strain[order - 1, order], strain[order - 1, _WAVES + order] = (
        math.pi * order * layers.level[:2].mean(),
        1.0,
    )
    strain *= np.clip(order - buckles, 0.0, 1.0)[:, None]
    return np.asarray(strain.T @ strain * layers.share[:2].sum() / 2)


@cache
def _shapes() -> Shapes:
    """Cosine waves of deflection, each with its greatest slope as its amplitude, and of axial strain."""
    order = np.arange(1, _WAVES + 1)[:, None]
    phase = order * math.pi * (np.arange(_STATIONS) + 0.5) / _STATIONS
    linear = np.zeros((1 + 2 * _WAVES, 2, _STATIONS))
    linear[0, 0] = 1.0
    linear[1 : _WAVES + 1, 1] = math.pi * order * np.cos(phase)
    linear[_WAVES + 1 :, 0] = np.cos(phase)
    # The axial force is the same all along, so only the mean of the slope squared matters.
    quadratic = -0.5 * np.eye(_WAVES)[:, :, None, None] * np.ones(_STATIONS)
    return Shapes(
        np.full(_STATIONS, 1 / _STATIONS), linear, quadratic, np.zeros((0, 0)), np.zeros((0, _STATIONS))
    )

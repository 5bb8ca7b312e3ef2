"""One buckle of plating together with the profile on its edge, under even shortening.

The web turns with the plate's edge. So a stocky profile restrains the plating, and a slender one is dragged
along by it. Lengths are in widths of the plating, and stresses are ratios to the plating's yield stress.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import POISSON
from hullgui.strength.curves.imperfect.layers import Layers
from hullgui.strength.curves.imperfect.ritz import Shapes
from hullgui.strength.curves.imperfect.tracing import ALL_STEEL, trace

_BEND = 0.004
_ALONG = math.pi * (np.arange(4) + 0.5) / 8
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_HEIGHTS = (1 + _POINTS) / 2
_FLANGE = np.array([-0.5, 0.5]) / math.sqrt(3)
_STRETCHES = ((2, 0), (2, 2), (2, 4), (4, 0), (4, 2), (6, 0), (6, 2))
"""The plating's shapes in its own plane, as half-waves along and across."""
_EDGE_SLOPES = (1, 0, 3, 0)
"""Of the plating's deflections, as far as the web follows them."""
_WEB_SHAPES = np.array([[0, 1, -2, 1], [0, 0, 2, -1], [0, 0, -1, 1]], dtype=float)
"""Cubics in the height: the foot turns, the top moves sideways, and the top turns."""


class BuckleProfile(NamedTuple):
    """The profile's sizes, in widths of the plating."""

    web_height: float
    web_thickness: float
    flange_width: float
    """That of a tee's flange which is as stiff sideways."""
    flange_thickness: float
    flange_area: float
    strength: float


class RitzBuckle(NamedTuple):
    """What a buckle depends on, and so the key of its cache. Deflection and tilt are over √(yield strain)."""

    thickness: float
    slenderness: float
    half_wave: float
    deflection: float
    residual: float
    """The compression that balances a band at tensile yield along each edge."""
    profile: BuckleProfile | None = None
    tilt: float = 0.0
    """How far the top of the web is out of place."""
    is_plating_loaded: bool = True
    """Unloaded plating only restrains the profile."""


class _Part(NamedTuple):
    """The stations of plating, web or flange. Arrays are as in Shapes."""

    area: Floats
    bending: Floats
    """The strains of the deflections."""
    quadratic: Floats
    stretching: Floats
    """The strains of the shapes in its own plane, which no other part shares."""


@lru_cache(maxsize=1024)
def buckle_curves(buckle: RitzBuckle) -> tuple[Floats, ...]:
    """Rows of strain and stress for the plating, then for the web and the flange if there are such."""
    bar = buckle.profile
    count = 6 if bar else 4
    parts = [_plating(buckle.half_wave, buckle.residual, count)]
    if bar:
        parts.append(_web(buckle, bar))
        if bar.flange_area:
            parts.append(_flange(buckle, bar))
    shapes = _joined(parts)
    in_plating = np.arange(len(shapes.weights)) < len(parts[0].area)
    locked = np.where(in_plating, buckle.residual, 0.0)
    locked[: len(_ALONG)] = -1.0
    if not buckle.is_plating_loaded:
        locked[:] = shapes.linear[0, :, in_plating] = shapes.quadratic[..., in_plating] = 0.0
        # Tripping matters to a column by the moment that the web loses, so its upper fibres count for more.
        web = shapes.gauges[1]
        web[web > 0] *= 2 * np.repeat(_HEIGHTS, len(_ALONG))
    strength = np.where(in_plating, 1.0, bar.strength if bar else 1.0)
    layers = Layers(_POINTS / (2 * buckle.slenderness), _WEIGHTS / 2, strength, locked, ALL_STEEL)
    initial = np.array([buckle.deflection, 0, 0, 0, buckle.tilt, 0])[:count] * math.pi / buckle.half_wave
    curves = tuple(trace(shapes, layers, initial, _BEND)[1:])
    for curve in curves:
        curve.flags.writeable = False
    return curves


def _joined(parts: list[_Part]) -> Shapes:
    area = np.concatenate([part.area for part in parts])
    first = 1 + len(parts[0].bending)
    count = first + sum(len(part.stretching) for part in parts)
    linear, gauges = np.zeros((count, 6, len(area))), np.zeros((len(parts), len(area)))
    linear[0, :2] = 1.0
    linear[1:first] = np.concatenate([part.bending for part in parts], axis=-1)
    start = 0
    for index, part in enumerate(parts):
        stations = slice(start, start + len(part.area))
        linear[first : first + len(part.stretching), :3, stations] = part.stretching
        gauges[index, stations] = part.area / part.area.sum()
        start, first = stations.stop, first + len(part.stretching)
    quadratic = np.ascontiguousarray(np.concatenate([part.quadratic for part in parts], axis=-1))
    return Shapes(area / area.sum(), linear, quadratic, np.zeros((count, count)), gauges)


@lru_cache(maxsize=64)
def _plating(half_wave: float, residual: float, count: int) -> _Part:
    """Double sine waves over a quarter of the buckle. The first row of stations lies in the tension band."""
    band = residual / (1 + residual)
    across = np.concatenate([[band / 4], (band + (1 - band) * _HEIGHTS) / 2])
    area = np.repeat(np.concatenate([[band], (1 - band) * _WEIGHTS / 2]), len(_ALONG)) / len(_ALONG)
    x, y = (axis.ravel() for axis in np.meshgrid(_ALONG, math.pi * across))
    zero, one = np.zeros_like(x), np.ones_like(x)

    # Half-waves along, and the shape across with its slope and curvature. The fourth has clamped edges.
    waves = [
        (m, np.sin(n * y), n * np.cos(n * y), n * n * np.sin(n * y)) for m, n in ((1, 1), (3, 1), (1, 3))
    ]
    waves.append((1, np.sin(y) ** 2, np.sin(2 * y), -2 * np.cos(2 * y)))
    bending, slopes = np.zeros((count, 6, len(x))), np.zeros((count, 2, len(x)))
    for index, (m, shape, slope, curvature) in enumerate(waves):
        k, sine, cosine = m / half_wave, half_wave * np.sin(m * x), half_wave * np.cos(m * x)
        bending[index, 3:] = math.pi * _components(
            k * k * shape * sine, curvature * sine, -2 * k * slope * cosine
        )
        slopes[index] = k * shape * cosine, slope * sine
    stretching = [_components(zero, one, zero)]
    for m, n in _STRETCHES:
        shear = -n / m * half_wave * np.sin(m * x) * np.sin(n * y)
        stretching.append(_components(np.cos(m * x) * np.cos(n * y), zero, shear))
        shear = -n / m / half_wave * np.sin(n * x) * np.sin(m * y)
        stretching.append(_components(zero, np.cos(n * x) * np.cos(m * y), shear))
    a, b, c, d = slopes[:, None, 0], slopes[:, None, 1], slopes[None, :, 0], slopes[None, :, 1]
    return _Part(area, bending, -_components(a * c, b * d, a * d + b * c), np.array(stretching))


def _web(buckle: RitzBuckle, bar: BuckleProfile) -> _Part:
    x, height = (axis.ravel() for axis in np.meshgrid(_ALONG, _HEIGHTS))
    area = np.repeat(_WEIGHTS / 2, len(_ALONG)) / len(_ALONG) * bar.web_height * bar.web_thickness
    shape, slope, curvature = _sideways(bar, height)
    bending = _bent(buckle, bar.web_thickness, x, shape, slope, curvature)
    zero = np.zeros_like(x)
    stretching = [_components(zero, height**power, zero) for power in range(3)]
    return _Part(area / buckle.thickness, bending, _drawn_in(shape), np.array(stretching))


def _flange(buckle: RitzBuckle, bar: BuckleProfile) -> _Part:
    """It bends sideways and turns with the top of the web, and keeps its shape."""
    x, place = (axis.ravel() for axis in np.meshgrid(_ALONG, _FLANGE))
    area, zero = np.full(len(x), bar.flange_area / len(x)), np.zeros_like(x)
    sway, turn, _ = _sideways(bar, np.ones_like(x))
    lift = turn * place * bar.flange_width
    # Across its width it curls freely, by Poisson's effect.
    curl = POISSON * lift * (math.pi / buckle.half_wave) ** 2
    bending = _bent(buckle, bar.flange_thickness, x, lift, turn, curl)
    root = buckle.slenderness * buckle.thickness
    sideways = math.pi / buckle.half_wave * sway * np.sin(x) * place * bar.flange_width / root
    bending[:, :3] = _components(sideways, 0 * sideways, 0 * sideways)
    stretching = [_components(zero, shape, zero) for shape in (zero + 1, place * np.sin(x))]
    return _Part(area / buckle.thickness, bending, _drawn_in(sway) + _drawn_in(lift), np.array(stretching))


def _sideways(bar: BuckleProfile, height: Floats) -> list[Floats]:
    """The web's movement in each deflection, its slope and its curvature, at shares of its height."""
    foot = np.outer(_EDGE_SLOPES, _WEB_SHAPES[0]) * math.pi * bar.web_height
    cubics = np.vstack([foot, _WEB_SHAPES[1:]])
    powers, derivatives = height ** np.arange(4)[:, None], []
    for _ in range(3):
        derivatives.append(cubics @ powers[: cubics.shape[1]])
        cubics = cubics[:, 1:] * np.arange(1, cubics.shape[1]) / bar.web_height
    return derivatives


def _bent(
    buckle: RitzBuckle, thickness: float, x: Floats, shape: Floats, slope: Floats, curvature: Floats
) -> Floats:
    """The strains of a strip that deflects as a sine along it, scaled to the plating's layers."""
    k = math.pi / buckle.half_wave
    curvatures = _components(k * shape * np.sin(x), -curvature / k * np.sin(x), -2 * slope * np.cos(x))
    return np.concatenate([np.zeros_like(curvatures), curvatures * thickness / buckle.thickness], axis=1)


def _drawn_in(shape: Floats) -> Floats:
    """Each fibre of the profile has one force all along, so only the mean of its slope squared matters."""
    along = -0.5 * shape[:, None] * shape[None, :]
    return _components(along, 0 * along, 0 * along)


def _components(along: Floats, across: Floats, shear: Floats) -> Floats:
    return np.stack([along + across, along - across, shear], axis=-2)

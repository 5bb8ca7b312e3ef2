"""The elastic stress at which a stiffener twists about its root, by each edition of the rules."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.rules.buckling.shapes import FLAT, TEE, Longitudinals
from hullgui.runtime.arrays import Floats


class TorsionConstants(NamedTuple):
    """Of a profile about its root."""

    polar: Floats
    st_venant: Floats
    warping: Floats


def torsion_constants(bars: Longitudinals, is_s35: bool = False) -> TorsionConstants:
    """Ip, It and Iw of UR S11A, or of UR S35, which has another Iw for angles and bulbs."""
    height, web, width, flange = bars.web_height, bars.web_thickness, bars.flange_width, bars.flange_thickness
    web_area, flange_area, level = bars.web_area, bars.flange_area, bars.flange_level
    if is_s35:
        offset = (flange_area * width + web_area * web) ** 2 / (4 * bars.area)
        angle = (flange_area**3 + web_area**3) / 36
        angle = angle + level**2 * ((flange_area * width**2 + web_area * web**2) / 3 - offset)
    else:
        angle = flange_area * (level * width) ** 2 / 12 * (flange_area + 2.6 * web_area) / bars.area
    flanged = np.where(bars.kind == TEE, width**3 * flange * level**2 / 12, angle)
    return TorsionConstants(
        web_area * height**2 / 3 + flange_area * level**2,
        _strip_constant(height, web) + _strip_constant(width, flange),
        np.where(bars.kind == FLAT, web_area**3 / 36, flanged),
    )


def tripping_s11a(bars: Longitudinals) -> Floats:
    """The tripping stress of UR S11A and of the CSR's 2019 text."""
    polar, st_venant, warping = torsion_constants(bars)
    flexibility = 0.75 * bars.spacing / bars.plate_thickness**3 + bars.web_height / bars.web_thickness**3
    fixation = 1 + (bars.span / np.pi) ** 2 / np.sqrt(warping * flexibility)
    stress: Floats = (
        bars.modulus / polar * (fixation * (np.pi / bars.span) ** 2 * warping + 0.385 * st_venant)
    )
    return stress


def tripping_s35(bars: Longitudinals) -> Floats:
    """The tripping stress of UR S35."""
    web = np.where(bars.kind == FLAT, 0.0, 2 * bars.web_height / bars.web_thickness**3)
    spring = 1 / (3 * bars.spacing / bars.plate_thickness**3 + web)
    return _least_over_half_waves(bars, torsion_constants(bars, is_s35=True), spring)


def tripping_s11(bars: Longitudinals, plate_share: Floats) -> Floats:
    """UR S11's torsional mode, unconfirmed. `plate_share` is the stress over the plating's elastic one.

    Plating that is near its own buckling stress no longer holds the stiffener upright.
    """
    holding = np.maximum(1 - plate_share, np.where(bars.kind == FLAT, 0.0, 0.1))
    plating = holding * bars.plate_thickness**3 / (3 * bars.spacing)
    spring = plating / (1 + 4 * plating * bars.web_height / bars.web_thickness**3)
    return _least_over_half_waves(bars, torsion_constants(bars), spring)


def _least_over_half_waves(bars: Longitudinals, constants: TorsionConstants, spring: Floats) -> Floats:
    polar, st_venant, warping = constants
    fewer = np.maximum(np.floor(bars.span / np.pi * np.sqrt(np.sqrt(spring / warping))), 1.0)
    waves = ((count * np.pi / bars.span) ** 2 for count in (fewer, fewer + 1))
    first, second = (wave * warping + spring / wave for wave in waves)
    stress: Floats = bars.modulus / polar * (np.minimum(first, second) + st_venant / 2.6)
    return stress


def _strip_constant(side: Floats, other_side: Floats) -> Floats:
    long, short = np.maximum(side, other_side), np.minimum(side, other_side)
    constant: Floats = short**3 / 3 * (long - 0.63 * short)
    return constant

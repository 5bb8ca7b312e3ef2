"""The buckling usage of a continuous stiffener under lateral pressure, by UR S11A and the CSR."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.rules.buckling.shapes import FLAT, TEE, BarBending, Longitudinals
from hullgui.runtime.arrays import Bools, Floats

MOST_USAGE = 99.0
"""Stands for the usage of a member that fails before any hull girder stress acts."""
MOST_WEB_RATIOS = (22.0, 75.0, 75.0, 45.0)
"""A net web's height over its thickness in mild steel, by the kind of profile."""
MOST_OUTSTAND_RATIO = 12.0


class BeamColumn(NamedTuple):
    """What a stiffener's usage depends on besides its loads."""

    bars: Longitudinals
    """With the reduced web of a flat bar."""
    carrying_width: Floats
    bending_width: Floats
    bending: BarBending
    stress_factor: Floats
    """The stress in the stiffener over the hull girder's, since buckled plating sheds load."""
    euler_force: Floats
    foundation: Floats
    """cf: the lateral load Pz at which the deflection grows without bound."""
    load_per_stress: Floats
    """Pz under 1 MPa of compression."""
    free_shear: Floats
    """The shear stress that the plating carries without loading the stiffener."""
    tripping_stress: Floats
    warping_stress: Floats
    """Infinite if it trips too easily for the formula."""


class PressureBending(NamedTuple):
    """What the lateral pressure does. Both are positive where they add to the failure that is checked."""

    moment: Floats
    deflection: Floats
    """With the initial bow."""


def beam_column(bars: Longitudinals, plating_share: Floats, tripping_stress: Floats) -> BeamColumn:
    """`plating_share` is Cx of the panels beside each stiffener. A span under 2 s is unconfirmed."""
    s, span, t = bars.spacing, bars.span, bars.plate_thickness
    weakening = 2 * np.pi**2 / 3 * (bars.web_height / s) ** 2 * (1 - plating_share)
    web = bars.web_thickness * np.where(bars.kind == FLAT, np.maximum(1 - weakening, 0.01), 1.0)
    warping = _warping_stress(bars, tripping_stress)
    bars = bars._replace(web_thickness=web)
    length = span / (math.sqrt(3) * s)
    shear_lag = np.where(length >= 1, 1.12 / (1 + 1.75 / length**1.6), 1.12 / 2.75 * length)
    width = np.minimum(plating_share, shear_lag) * s
    bending = bars.with_plating(width)
    euler = np.pi**2 * bars.modulus * bending.inertia / span**2
    is_long, half = span >= 2 * s, span / (2 * s)
    shape = np.where(is_long, half + 1 / half, 1 + half**2) ** 2
    plate_help = 1 / (1 + 0.91 * np.maximum(12 * bending.inertia / (s * t**3) - 1, 0.0) / shape)
    buckles = np.where(is_long, 1.47 / span**2 + 0.49 / s**2, 1.96 / span**2 + 0.37 / s**2)
    return BeamColumn(
        bars,
        carrying_width=plating_share * s,
        bending_width=width,
        bending=bending,
        stress_factor=(s * t + bars.area) / (plating_share * s * t + bars.area),
        euler_force=euler,
        foundation=euler * (np.pi / span) ** 2 * (1 + plate_help),
        load_per_stress=(t + bars.area / s) / s * (np.pi * s / span) ** 2,
        free_shear=t * np.sqrt(bars.plate_yield_stress * bars.modulus * buckles),
        tripping_stress=tripping_stress,
        warping_stress=warping,
    )


def pressure_bending(column: BeamColumn, pressure: Floats, at_flange: bool) -> PressureBending:
    """`pressure` is in MPa, positive on the face of the plating that has no stiffener."""
    bars = column.bars
    load = (-pressure if at_flange else pressure) * bars.spacing
    sag = load * bars.span**4 / (384 * bars.modulus * column.bending.inertia)
    return PressureBending(load * bars.span**2 / 24, bars.span / 1000 + sag)


def lateral_load(column: BeamColumn, stress: Floats, shear: Floats) -> Floats:
    """Pz under these stresses."""
    excess = np.maximum(shear - column.free_shear, 0.0)
    load: Floats = column.load_per_stress * stress + _load_per_shear(column) * excess
    return load


def stiffener_usage(
    column: BeamColumn, stress: Floats, shear: Floats, pressure: Floats, at_flange: bool
) -> Floats:
    """One over the factor on both stresses at which the flange, or else the plating, starts to yield."""
    bars, (moment, deflection) = column.bars, pressure_bending(column, pressure, at_flange)
    modulus = column.bending.flange_modulus if at_flange else column.bending.plate_modulus
    limit = bars.yield_stress - column.warping_stress if at_flange else bars.plate_yield_stress
    spare = limit - moment / modulus
    room = np.maximum(spare, 1e-9)
    axial, bow = column.stress_factor * stress / room, column.euler_force * deflection / modulus / room
    slope = column.load_per_stress * stress
    usage = _solve(axial, bow, slope, column.foundation, np.zeros(1))
    if (is_sheared := shear > usage * column.free_shear).any():
        per_shear = _load_per_shear(column)
        sheared = _solve(
            axial, bow, slope + per_shear * shear, column.foundation, per_shear * column.free_shear
        )
        usage = np.where(is_sheared, sheared, usage)
    return np.where(spare > 0, np.minimum(usage, MOST_USAGE), MOST_USAGE)


def is_too_slender(bars: Longitudinals) -> Bools:
    """Whether a web or a flange is beyond the CSR's proportions, which the formulas presume. Unconfirmed."""
    scale = np.sqrt(235 / bars.yield_stress)
    web = np.array(MOST_WEB_RATIOS)[bars.kind] * scale * bars.web_thickness
    is_deep: Bools = bars.web_height > web
    return is_deep | (bars.outstand > MOST_OUTSTAND_RATIO * scale * bars.flange_thickness)


def _solve(axial: Floats, bow: Floats, slope: Floats, foundation: Floats, relief: Floats) -> Floats:
    """The largest η with axial/η + bow Pz/(cf - Pz) = 1, where Pz = slope/η - relief stays below cf."""
    a = foundation + relief + bow * relief
    b = axial * (foundation + relief) + slope * (1 + bow)
    discriminant = b**2 - 4 * a * axial * slope
    root = (b + np.sqrt(np.maximum(discriminant, 0.0))) / (2 * np.where(a > 0, a, np.inf))
    return np.maximum(np.where(discriminant >= 0, root, 0.0), slope / (foundation + relief))


def _load_per_shear(column: BeamColumn) -> Floats:
    return math.sqrt(2) * column.bars.plate_thickness / column.bars.spacing


def _warping_stress(bars: Longitudinals, tripping_stress: Floats) -> Floats:
    offset = (bars.web_area * bars.web_thickness + bars.flange_area * bars.flange_width) / (2 * bars.area)
    flanged = np.where(bars.kind == TEE, bars.flange_width / 2, bars.flange_width - offset)
    edge = np.where(bars.kind == FLAT, bars.web_thickness / 2, flanged)
    twist = bars.span / (1000 * bars.web_height) * (np.pi / bars.span) ** 2
    margin = 1 - 0.4 * bars.yield_stress / tripping_stress
    growth = 1 / np.maximum(margin, 1e-9) - 1
    return np.where(margin > 0, bars.modulus * edge * bars.flange_level * twist * growth, np.inf)

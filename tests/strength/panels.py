"""Panels of a given slenderness."""

import math

import numpy as np

from hullgui.model.profiles import Scantling
from hullgui.model.section import Imperfections
from hullgui.strength.curves.imperfect.column import PartCurves
from hullgui.strength.curves.tabulation import panel_curve
from hullgui.strength.elements.panels import Panel

YIELD, MODULUS, SPACING = 315.0, 206_000.0, 800.0
ROOT = math.sqrt(YIELD / MODULUS)
TEE = Scantling("tee", 250, 10, 100, 14)
ANGLE = Scantling("angle", 200, 9, 90, 12)
FLAT = Scantling("flat", 200, 18)


def stiffened(column_slenderness, plate_slenderness, bar=TEE, **imperfections):
    thickness = SPACING * ROOT / plate_slenderness
    plating, arm = SPACING * thickness, thickness / 2 + bar.centroid
    area = plating + bar.area
    inertia = bar.inertia + plating * thickness**2 / 12 + plating * bar.area / area * arm**2
    span = column_slenderness * math.pi * math.sqrt(inertia / area) / ROOT
    return Panel(
        "stiffener", YIELD, MODULUS, thickness, SPACING, span, bar, YIELD, Imperfections(**imperfections)
    )


def unstiffened(slenderness, width=SPACING, span=4 * SPACING, **imperfections):
    thickness = min(width, span) * ROOT / slenderness
    return Panel(
        "plate", YIELD, MODULUS, thickness, width, span, imperfections=Imperfections(**imperfections)
    )


def steel_profile(plating):
    """The parts of a stiffener whose plating follows this curve, and whose profile is plain steel."""
    strain = np.union1d(plating[0], [1.0])
    steel = np.minimum(strain, 1.0)
    return PartCurves(strain, np.interp(strain, *plating), steel, steel)


def peak(panel):
    return panel_curve(panel, "imperfect").max()

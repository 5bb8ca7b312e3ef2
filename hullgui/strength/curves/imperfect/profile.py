"""What a profile and its plating carry under even shortening, as each buckles with the other."""

from __future__ import annotations

import math

import numpy as np

from hullgui.model.profiles import Scantling
from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import POISSON
from hullgui.strength.curves.imperfect.buckle import BuckleProfile, RitzBuckle, buckle_curves
from hullgui.strength.curves.imperfect.column import PartCurves
from hullgui.strength.curves.imperfect.plating import BUCKLING_FACTOR, dished, square_buckle, whole_plating
from hullgui.strength.elements.panels import Panel

_STRAINS = np.concatenate([np.arange(64) / 32, np.geomspace(2.0, 1024.0, 37)])
_RESTRAINED_WAVE = 0.8
"""In widths. Plating buckles in half-waves of 1 between hinged edges, and of 2/3 between clamped ones."""
_MOST_SLENDER_WEB = 6.0
"""A more slender web keeps the effective height that it has at this slenderness."""


def part_curves(panel: Panel, bar: Scantling) -> PartCurves:
    """From three buckles: a long one in which the profile trips, and two short ones of the plating.

    Of those the weaker counts. One has the profile on its edge and all of the deflection. The other is hinged
    and only dished, since not every plate of a real panel is restrained or deflected alike.
    """
    square = square_buckle(panel)
    width = panel.thickness / square.thickness
    root = square.thickness * square.slenderness
    height = bar.flange_level
    thickness = max(bar.web_area / height, height * root / _MOST_SLENDER_WEB)
    # An angle's web bends with its flange. This is the rules' factor on the warping constant.
    warping = (bar.flange_area + 2.6 * bar.web_area) / bar.area if bar.kind == "angle" else 1.0
    profile = BuckleProfile(
        height / width,
        thickness / width,
        bar.flange_width * math.sqrt(warping) / width,
        bar.flange_thickness / width,
        bar.flange_area / width**2,
        panel.profile_yield / panel.plate_yield,
    )
    plating, *twisted = buckle_curves(_restrained_buckle(square, profile))
    hinged = buckle_curves(dished(panel, square))[0]
    _, *tripped = buckle_curves(_tripping_buckle(panel, square, profile, panel.span / width))

    def on_strains(curve: Floats) -> Floats:
        strain, stress = curve * panel.plate_yield / panel.yield_stress
        return np.asarray(np.interp(_STRAINS, strain, stress))

    web, flange, drag = np.zeros((3, len(_STRAINS)))
    shares = (bar.web_area / (height * thickness), 1.0)
    parts = zip((web, flange), (bar.web_area, bar.flange_area), shares, twisted, tripped, strict=False)
    for stress, area, share, short, long in parts:
        stress += share * on_strains(long)
        drag += np.minimum(share * on_strains(short) - stress, 0.0) * area / max(panel.plate_area, 1e-9)
    plating = np.array([_STRAINS, np.minimum(np.interp(_STRAINS, *plating), np.interp(_STRAINS, *hinged))])
    plating = on_strains(whole_plating(panel, plating))
    # The plating's strain causes the drag, so it is booked to the plating. A narrow strip can cause little.
    return PartCurves(_STRAINS, np.maximum(plating + drag, plating / 2), web, flange)


def _restrained_buckle(square: RitzBuckle, bar: BuckleProfile) -> RitzBuckle:
    """Waves shorten after buckling, as the fourth root of strain. The deflection keeps its curvature."""
    half_wave = min(_RESTRAINED_WAVE, (BUCKLING_FACTOR / _pressed(square)) ** 0.25)
    return square._replace(half_wave=half_wave, deflection=square.deflection * half_wave**2, profile=bar)


def _pressed(square: RitzBuckle) -> float:
    """The slenderness squared at the yield strain, to which the residual stress adds."""
    return (1 + square.residual) * square.slenderness**2


def _tripping_buckle(panel: Panel, square: RitzBuckle, bar: BuckleProfile, span: float) -> RitzBuckle:
    """The plating only restrains the profile here, since its own buckling counts in the short buckles."""
    # Its buckles are corrugations, which stiffen it across the ship. Their depth at yield is Marguerre's.
    buckled = max(_pressed(square) - BUCKLING_FACTOR, 0.0)
    depth_squared = (square.deflection * square.slenderness) ** 2 + 4 / math.pi**2 * buckled
    thickening = (1 + 6 * depth_squared) ** (1 / 6)
    thickness = square.thickness * thickening

    warping = (bar.web_height * bar.web_thickness) ** 3 / 36
    warping += bar.flange_area * (bar.flange_width * bar.web_height) ** 2 / 12
    flexibility = 4 * (1 - POISSON**2) * (0.75 / thickness**3 + bar.web_height / bar.web_thickness**3)
    half_wave = min(math.pi * (warping * flexibility) ** 0.25, span)
    # The top of the web is bowed sideways by as much as the stiffener is bowed, and so has that curvature.
    tilt = panel.imperfections.stiffener_bow_ratio * half_wave**2 / span
    tilt /= square.thickness * square.slenderness
    return RitzBuckle(thickness, square.slenderness / thickening, half_wave, 0.0, 0.0, bar, tilt, False)

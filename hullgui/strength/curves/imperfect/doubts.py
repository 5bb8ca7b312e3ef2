"""The kinds of stiffened panel for which the imperfect curves have been found more than 10 % too strong."""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.warnings import Warnings, caution
from hullgui.strength.curves.imperfect.plating import plating_slenderness
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.panels import Panel

SLENDER_PLATING = 3.5
SLENDER_FLAT_BAR = 0.8
"""Height over thickness, times the root of the yield strain: 20 thicknesses at 315 MPa."""
_NOTED_SHARE = 0.05
"""Of the section's steel. Less cannot move its strength by much."""


def doubtful_panels(elements: Elements) -> Warnings:
    """A caution for each kind that makes up a fair share of the section."""
    area = np.bincount(
        elements.element_panel[elements.fibre_element], elements.fibres.area, len(elements.panels)
    )
    kinds = np.array([_kinds(panel) for panel in elements.panels]).reshape(-1, 2)
    plating, bars = (area @ kinds / max(area.sum(), 1e-12)).tolist()
    found = []
    if plating >= _NOTED_SHARE:
        found.append(caution("imperfect-slender-plating", share=plating, limit=SLENDER_PLATING))
    if bars >= _NOTED_SHARE:
        found.append(caution("imperfect-slender-flat-bars", share=bars))
    return tuple(found)


def _kinds(panel: Panel) -> tuple[bool, bool]:
    """Whether it has slender plating, and whether it has a slender flat bar."""
    bar = panel.profile
    if bar is None or panel.user_curve is not None:
        return False, False
    web = bar.web_height / bar.web_thickness * math.sqrt(panel.profile_yield / panel.modulus)
    return plating_slenderness(panel) > SLENDER_PLATING, bar.kind == "flat" and web > SLENDER_FLAT_BAR

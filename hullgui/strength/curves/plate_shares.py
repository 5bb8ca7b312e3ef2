"""The share of its edge stress that plating carries on average, by how its edges are held.

A slenderness is (b/t) √(strain), above 0.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.strength.elements.panels import Panel

STEEL_MODULUS = 206_000.0
_OUTSTAND_FACTOR = math.sqrt(STEEL_MODULUS / 235) / (28.4 * math.sqrt(0.43))
"""EN 1993-1-5's plate slenderness of an outstand, over the slenderness used here."""


def effective_width(slenderness: Floats) -> Floats:
    """Of a long plate with both edges supported (Frankland)."""
    beta = np.maximum(slenderness, 1.25)
    return np.asarray(2.25 / beta - 1.25 / beta**2)


def plate_slenderness(panel: Panel, width: float, e: Floats) -> Floats:
    """Of a width of the panel's plating, in mm, at `e` times its yield strain."""
    return width / panel.thickness * np.sqrt(e * panel.plate_yield / panel.modulus)


def supported_share(panel: Panel, width: float, e: Floats) -> Floats:
    """The rules' long plate or, if it is wider than the frame spacing, their wide plate."""
    if width <= panel.span:
        return effective_width(plate_slenderness(panel, width, e))
    beta, aspect = plate_slenderness(panel, panel.span, e), panel.span / width
    return np.minimum(aspect * effective_width(beta) + (1 - aspect) * _wide_middle(beta), 1.0)


def strip_share(panel: Panel, e: Floats) -> Floats:
    """With both edges free, plating is a column between frames, no stronger than a wide plate's middle."""
    beta = plate_slenderness(panel, panel.span, e)
    euler = math.pi**2 / 12 / beta**2
    return np.minimum(np.where(euler <= 0.5, euler, 1 - 1 / (4 * euler)), _wide_middle(beta))


def outstand_share(panel: Panel, width: float, e: Floats) -> Floats:
    """With one edge free: EN 1993-1-5's effective width, and the rest as a strip between the frames."""
    slenderness = np.maximum(_OUTSTAND_FACTOR * plate_slenderness(panel, width, e), 0.748)
    effective = np.minimum((slenderness - 0.188) / slenderness**2, 1.0)
    share: Floats = effective + (1 - effective) * strip_share(panel, e)
    return np.minimum(share, supported_share(panel, width, e))


def with_free_edges(panel: Panel, supported: Floats, e: Floats) -> Floats:
    """The share that a panel's plating carries, given what it would with every edge supported."""
    share = supported
    for outstand in panel.outstands:
        free = np.minimum(outstand_share(panel, outstand.width, e), supported)
        share = share - (supported - free) * outstand.taken / panel.width
    if panel.free_edges:
        one = np.minimum(outstand_share(panel, panel.width, e), supported)
        both = np.minimum(strip_share(panel, e), one)
        share = share - (supported - one) * min(panel.free_edges, 1)
        share = share - (one - both) * max(panel.free_edges - 1, 0)
    return share


def _wide_middle(beta: Floats) -> Floats:
    return np.asarray(0.1 * (1 + 1 / beta**2) ** 2)

"""Load-shortening curves, tabulated for the collapse kernel.

Strain and stress are ratios to the panel's yield values, compression positive. The table's steps are
even up to a strain ratio of KNEE, and even in 1/strain beyond it, so that it reaches any strain.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from hullgui.model.method import CurveFamily
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import checkpoint
from hullgui.strength.curves.imperfect.modes import imperfect_modes, imperfect_tension
from hullgui.strength.curves.plate_shares import effective_width, plate_slenderness
from hullgui.strength.curves.rule import rule_modes
from hullgui.strength.elements.panels import Panel

STEPS_PER_YIELD = 48
TENSION_END = -3.0
KNEE = 4.0
_LEAST_LEFT = 0.05
"""Of a panel's width. It keeps rounding from being magnified where next to nothing is left."""


def _grid() -> Floats:
    even = np.arange(TENSION_END * STEPS_PER_YIELD, 2 * KNEE * STEPS_PER_YIELD) / STEPS_PER_YIELD
    return np.where(even <= KNEE, even, KNEE**2 / (2 * KNEE - even))


STRAINS = _grid()
"""The strain ratios at which every curve is tabulated."""
SHORTENINGS = STRAINS[STRAINS > 0]
_STRETCHES = STRAINS[STRAINS <= 0]


def compression_modes(panel: Panel, family: CurveFamily) -> dict[str, Floats]:
    """The stress ratio at each of SHORTENINGS for every way in which the panel can fail."""
    if family == "plastic":
        return {"yield": np.minimum(SHORTENINGS, 1.0)}
    if panel.user_curve is not None:
        strain, stress = np.transpose(panel.user_curve.points)
        return {"user's curve": np.interp(SHORTENINGS, strain, stress)}
    if family == "imperfect":
        modes = _less_taken_edges(panel, imperfect_modes(panel, SHORTENINGS), family)
    else:
        modes = {name: stress / panel.yield_stress for name, stress in rule_modes(panel, SHORTENINGS).items()}
    if panel.shell_width:
        shell = _shell_alone(panel, family)
        modes = {name: np.maximum(stress, shell) for name, stress in modes.items()}
    if bare := panel.bare:
        alone = _unstiffened(panel, bare.width, family, bare.free_edges)
        alone *= bare.weight * panel.plate_area * panel.plate_yield / (panel.area * panel.yield_stress)
        modes = {name: np.maximum(stress, alone) for name, stress in modes.items()}
    if panel.hardness:
        steel = np.minimum(SHORTENINGS, 1.0)
        modes = {name: stress + panel.hardness * (steel - stress) for name, stress in modes.items()}
    return modes


@lru_cache(maxsize=4096)
def rule_curve_counted_once(panel: Panel) -> Floats:
    """The rule's curve without what it counts twice: the edges of an unstiffened panel.

    The rules give those edges to hard corners and stiffeners, and still give the rest of the panel a mean
    stress that includes them.
    """
    plate = panel.neighbour or panel
    if plate.profile or plate.user_curve or not (panel.neighbour or panel.taken_edges):
        return panel_curve(panel, "rule")
    (stress,) = _less_taken_edges(panel, compression_modes(plate, "rule"), "rule").values()
    stress = stress + panel.hardness * (np.minimum(SHORTENINGS, 1.0) - stress)
    return np.concatenate([np.maximum(_STRETCHES, -1.0), stress])


def _less_taken_edges(panel: Panel, modes: dict[str, Floats], family: CurveFamily) -> dict[str, Floats]:
    """What is left of a plate panel's force, once its stiffeners have had the strips beside them."""
    plate = panel.neighbour or panel
    taken = sum(edge.weight * edge.width for edge in plate.taken_edges)
    if not taken:
        return modes
    steel, force = np.minimum(SHORTENINGS, 1.0), np.zeros_like(SHORTENINGS)
    for edge in plate.taken_edges:
        strip = _unstiffened(plate, 2 * edge.width, family)
        force += edge.weight * edge.width * (strip + edge.hardness * (steel - strip))
    left = max(plate.width - taken, _LEAST_LEFT * plate.width)
    return {name: (mean - (force - taken * mean) / left).clip(0, mean) for name, mean in modes.items()}


def _shell_alone(panel: Panel, family: CurveFamily) -> Floats:
    """What a stiffener's curved plating carries by its shape, however weak the stiffener is."""
    width = max(panel.shell_width, panel.buckling_width)
    e = SHORTENINGS * panel.yield_stress / panel.plate_yield
    # A wide plate keeps some strength however flat it is, which is no gain from its shape.
    as_long = np.minimum(e, 1.0) * effective_width(plate_slenderness(panel, width, e))
    return np.asarray(np.minimum(_unstiffened(panel, width, family), as_long) * _held_share(panel))


def _unstiffened(panel: Panel, width: float, family: CurveFamily, free_edges: float = 0.0) -> Floats:
    """The stress ratio of a plate panel of a stiffener's plating, at the stiffener's SHORTENINGS."""
    steel = (panel.plate_yield, panel.modulus)
    plate = Panel(
        "plate",
        *steel,
        panel.thickness,
        width,
        panel.span,
        imperfections=panel.imperfections,
        free_edges=free_edges,
    )
    return np.interp(
        SHORTENINGS * panel.yield_stress / panel.plate_yield, STRAINS, panel_curve(plate, family)
    )


def _held_share(panel: Panel) -> float:
    """The share of a stiffener's squash load that is in plating with no free edge."""
    held = panel.width - sum(outstand.taken for outstand in panel.outstands)
    return held * panel.thickness * panel.plate_yield / (panel.area * panel.yield_stress)


@lru_cache(maxsize=4096)
def panel_curve(panel: Panel, family: CurveFamily) -> Floats:
    """The governing stress ratio at each of STRAINS. Shared between callers, so read-only."""
    compression = np.minimum.reduce(list(compression_modes(panel, family).values()))
    if family == "imperfect" and panel.user_curve is None:
        tension = -imperfect_tension(panel, -_STRETCHES)
    else:
        tension = np.maximum(_STRETCHES, -1.0)
    values = np.concatenate([tension, compression])
    values.flags.writeable = False
    return values


def tabulate(panels: Sequence[Panel], family: CurveFamily) -> Floats:
    """One row a panel, one column for each of STRAINS."""
    table = np.empty((len(panels), len(STRAINS)))
    for row, panel in enumerate(panels):
        checkpoint()
        table[row] = panel_curve(panel, family)
    return table

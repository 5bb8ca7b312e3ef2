"""A panel's stress with its imperfections. Strain and stress are ratios to the panel's yield values."""

from __future__ import annotations

import numpy as np

from hullgui.model.profiles import Scantling
from hullgui.runtime.arrays import Floats
from hullgui.strength.curves.imperfect.column import stiffener_curve
from hullgui.strength.curves.imperfect.plating import plating_curves
from hullgui.strength.curves.imperfect.profile import part_curves
from hullgui.strength.curves.imperfect.tracing import sampled
from hullgui.strength.curves.rule import plate_mode, profile_forces
from hullgui.strength.elements.panels import Panel

_TRIPPED = 0.85


def imperfect_modes(panel: Panel, e: Floats) -> dict[str, Floats]:
    """The compressive stress of each way in which the panel can fail. The lowest governs."""
    if panel.kind == "corner":
        return _corner_modes(panel, e)
    if panel.profile is None:
        plating = np.min([sampled(curve, e) for curve in plating_curves(panel)], axis=0)
        return {plate_mode(panel): _within_yield(plating, e)}
    modes = _stiffener_modes(panel, panel.profile, e)
    return {name: _within_yield(stress, e) for name, stress in modes.items()}


def imperfect_tension(panel: Panel, e: Floats) -> Floats:
    """The size of the stress at stretches `e`. Residual stress softens the plating, and not the profile."""
    steel, r = np.minimum(e, 1.0), panel.imperfections.residual_stress_ratio
    if not panel.imperfections.residual_stress_in_tension or r == 0:
        return steel
    past_yield = np.clip(e - 1, 0.0, 2 * r)
    plating = (steel + past_yield * (1 - past_yield / (4 * r))) / (1 + r)
    share = panel.plate_area / panel.area if panel.profile else 1.0
    return share * plating + (1 - share) * steel


def _corner_modes(panel: Panel, e: Floats) -> dict[str, Floats]:
    beside = panel.neighbour
    if beside is None:
        return {"yield": np.minimum(e, 1.0)}
    if panel.imperfections.hard_corners == "plate":
        beside = beside._replace(kind="plate", profile=None)
    return imperfect_modes(beside, e)


def _stiffener_modes(panel: Panel, bar: Scantling, e: Floats) -> dict[str, Floats]:
    parts = part_curves(panel, bar)
    column = sampled(stiffener_curve(panel, bar, parts, min(panel.buckling_width, panel.span)), e)
    # Bending and tripping act together. The name tells whether tripping has begun to count at the peak.
    peak = e[column.argmax()]
    held = np.interp(peak, parts.strain, parts.web * bar.web_area + parts.flange * bar.flange_area) / bar.area
    trips = held < _TRIPPED * min(peak, panel.profile_yield / panel.yield_stress)
    modes = {"tripping" if trips else "beam-column buckling": column}
    if bar.flange_area:  # A deep web has buckles of its own length.
        own = e * panel.yield_stress / panel.profile_yield
        profile = np.minimum(own, 1.0) * profile_forces(panel, bar, own)["web buckling"] / panel.yield_stress
        plating = sampled(np.array([parts.strain, parts.plating]), e)
        modes["web buckling"] = (plating * panel.plate_area + profile) / panel.area
    return modes


def _within_yield(stress: Floats, e: Floats) -> Floats:
    """Clears the solver's tolerance from a curve that follows the steel."""
    steel = np.minimum(e, 1.0)
    return np.where(stress > steel - 1e-6, steel, stress)

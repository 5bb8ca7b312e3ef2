"""A borrowed section's capacities, fitted to the hull where it is assumed to hold."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.section.analysis import analysis_of
from hullgui.assessment.ship.stretches import Stretch
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned

SMALLEST_FIT = 0.1
"""Of the breadth or depth. A hull's lines close to nothing at the stem, but her steel does not."""


def borrowed_from(stretches: tuple[Stretch, ...], index: int) -> float:
    """The x at which an assumed stretch meets the drawn one that it borrows from."""
    own = stretches[index]
    aft = stretches[index - 1] if index else None
    borrows_from_aft = aft is not None and not aft.is_assumed and aft.section == own.section
    return own.x_m[0] if borrows_from_aft else own.x_m[1]


def fit_to_hull(structure: Structure, hull: HullForm, drawn_at_m: float, x_m: Floats) -> Floats:
    """[place, component]: the shares of the drawn section's four capacities that hold at each place.

    The section keeps its thicknesses and shrinks with the hull's mean breadth and depth. It never grows.
    """
    sizes = np.array(_mean_breadth_and_depth(hull, np.append(x_m, drawn_at_m)))
    breadth, depth = np.clip(sizes[:, :-1] / np.maximum(sizes[:, -1:], 1e-9), SMALLEST_FIT, 1.0)
    in_decks, in_sides = _flange_shares(structure)
    vertical = depth * (in_decks * breadth + (1 - in_decks) * depth)
    horizontal = breadth * (in_sides * depth + (1 - in_sides) * breadth)
    return np.column_stack([vertical, horizontal, breadth * depth, depth])


def _mean_breadth_and_depth(hull: HullForm, x_m: Floats) -> tuple[Floats, Floats]:
    """The depth is from where the hull begins to have a breadth. The mean breadth is the area over that."""
    sides, layers = hull.half_breadths(x_m), np.diff(hull.waterlines_m)
    areas = 2 * np.trapezoid(sides, hull.waterlines_m)
    # Counted at the hull's own stations, since between them a rising keel would be a flight of steps.
    own = hull.half_breadths_m
    depths = (np.maximum(own[:, 1:], own[:, :-1]) > 0) @ layers
    has_body = depths > 0
    depth = np.interp(x_m, hull.stations_m[has_body], depths[has_body])
    return areas / depth, depth


@owned
def _flange_shares(structure: Structure) -> tuple[float, float]:
    """The share of the level plating in the vertical moment, and of the upright in the horizontal one."""
    plating = analysis_of(structure).elements.plating
    first, last = plating.ends[:, :2], plating.ends[:, 2:]
    middles, spans = (first + last) / 2, (last - first) ** 2
    levers = np.abs(middles - np.average(middles, axis=0, weights=plating.area))
    horizontal, vertical = (plating.area[:, None] * np.maximum(levers, 1e-9)).T
    level = spans[:, 0] / np.maximum(spans.sum(axis=1), 1e-30)
    return float(np.average(level, weights=vertical)), float(np.average(1 - level, weights=horizontal))

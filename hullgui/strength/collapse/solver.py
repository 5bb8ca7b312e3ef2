"""Progressive collapse by Smith's method. `curves` is the table from `curves.tabulate`."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.parallel import beside, core_count
from hullgui.strength.collapse import kernel
from hullgui.strength.collapse.parts import Parts, one_part
from hullgui.strength.collapse.results import Collapse, Interaction, Status
from hullgui.strength.elements.arrays import Fibres

STEPS = 300
_SHARE = 25_000
"""The fewest directions times fibres that are worth a thread of their own: a few milliseconds."""
_FEWEST = 4

STATUS_OF_CODE = {
    kernel.CONVERGED: Status.CONVERGED,
    kernel.NO_PEAK: Status.NO_PEAK,
    kernel.NOT_CONVERGED: Status.NOT_CONVERGED,
    kernel.NO_STIFFNESS: Status.NO_STIFFNESS,
}


def trace_collapse(
    fibres: Fibres, curves: Floats, direction_deg: float, fixed_axis: bool = False, parts: Parts | None = None
) -> Collapse:
    """The whole curve, with its refined peak among the points.

    With `fixed_axis` the neutral axis stays square to the direction, and may only move.
    """
    parts = parts or one_part(len(fibres.area))
    path = np.empty((3 * STEPS + 10, kernel.PATH_SLIPS + len(parts.grip)))
    code, count = kernel.trace(fibres, parts, curves, math.radians(direction_deg), fixed_axis, STEPS, path)
    if code != kernel.CONVERGED:
        return Collapse(direction_deg, STATUS_OF_CODE[code])
    peak, points = path[:1], path[1 : count + 1]
    place = np.searchsorted(points[:, kernel.PATH_CURVATURE], peak[0, kernel.PATH_CURVATURE])
    is_a_step = place < count and points[place, kernel.PATH_CURVATURE] == peak[0, kernel.PATH_CURVATURE]
    points = np.concatenate([points[:place], peak, points[place + is_a_step :]])
    return Collapse(
        direction_deg,
        Status.CONVERGED,
        points[:, kernel.PATH_CURVATURE],
        points[:, kernel.PATH_MOMENT],
        points[:, kernel.PATH_STRAIN : kernel.PATH_BY_Z + 1],
        float(points[:, kernel.PATH_RESIDUAL].max()),
        points[:, kernel.PATH_SLIPS :],
    )


def ultimate_moments(
    fibres: Fibres,
    curves: Floats,
    directions_deg: Floats,
    fixed_axis: bool = False,
    parts: Parts | None = None,
) -> Interaction:
    """The peaks alone, which is several times quicker than their curves."""
    worthwhile = min(len(directions_deg) * len(fibres.area) // _SHARE, len(directions_deg) // _FEWEST)
    shares = np.array_split(np.radians(directions_deg), min(core_count(), worthwhile) if worthwhile else 1)
    solve = partial(kernel.peaks, fibres, parts or one_part(len(fibres.area)), curves, fixed_axis=fixed_axis)
    others = [beside(partial(solve, share)) for share in shares[1:]]
    solved = [solve(shares[0]), *(other.result() for other in others)]
    moments, codes = (np.concatenate(parts) for parts in zip(*solved, strict=True))
    return Interaction(directions_deg, moments, tuple(STATUS_OF_CODE[code] for code in codes.tolist()))

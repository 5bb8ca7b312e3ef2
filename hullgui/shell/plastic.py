"""The fully plastic moment of a shell model's section, which no run should pass."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import minimize_scalar

from hullgui.runtime.arrays import Floats
from hullgui.shell.beam import element_sides
from hullgui.shell.model import ShellModel

_SHARES = (np.arange(8) - 3.5) / 8
"""Of an element's width and of its thickness: where its steel is taken to lie."""
_STEEPEST = math.radians(89.9)


def plastic_moment_mnm(model: ShellModel, direction: Floats) -> float:
    """Along `direction`: the least plastic work over all neutral axes, with the plates' own bending."""
    row = np.isin(model.quads, model.aft_nodes).any(axis=1)
    quads, thickness = model.quads[row], model.thickness_m[row]
    first, second = (side[:, 1:] for side in element_sides(model.perfect_m, quads))
    across = first + second  # One of the two runs along the ship.
    width = np.linalg.norm(across, axis=1)
    through = across[:, ::-1] * [1, -1] * (thickness / width)[:, None]
    offsets = _SHARES[:, None, None, None] * across + _SHARES[:, None, None] * through
    copies, bars = len(_SHARES) ** 2, model.bars
    # One bar of each lump, should it be drawn as several along the ship.
    is_lump = model.is_lump & np.isin(bars.nodes, model.aft_nodes).any(axis=1)
    lumps = bars.nodes[is_lump, 0]
    places = (model.perfect_m[quads, 1:].mean(axis=1) + offsets).reshape(-1, 2)
    places = np.vstack([places, model.perfect_m[lumps, 1:]])
    force = np.tile(width * thickness * model.yield_mpa[row] / copies, copies)
    force = np.append(force, (bars.area_m2 * bars.yield_mpa)[is_lump])
    parts = model.node_parts[np.append(np.tile(quads[:, 0], copies), lumps)]

    def work(turn: float) -> float:
        strain = places @ (direction + math.tan(turn) * direction[::-1] * [1, -1])
        total = 0.0
        for own in (parts == part for part in range(parts.max() + 1)):
            axis = np.quantile(strain[own], 0.5, weights=force[own], method="inverted_cdf")
            total += force[own] @ np.abs(strain[own] - axis)
        return total

    return float(minimize_scalar(work, bounds=(-_STEEPEST, _STEEPEST), method="bounded").fun)

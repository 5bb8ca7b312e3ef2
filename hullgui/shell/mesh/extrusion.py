"""Draws a meshed cross-section out along the ship, from the middle of one bay to the middle of another."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.shell.mesh.outline import MeshOutline, MeshStrip
from hullgui.shell.mesh.sizing import MeshSizes
from hullgui.shell.model import ShellBars, ShellModel

_STAY_AREA = 0.05
"""Of the lumped steel that the stay holds in place."""
_STAY_YIELD = 100.0
"""Times the steel's, so that a stay is elastic."""


def extrude(outline: MeshOutline, sizes: MeshSizes) -> ShellModel:
    """The shell model of an outline, with its frames and imperfections."""
    x, frame_rows = sizes.stations()
    strips = outline.strips
    used, ends = np.unique([strip[:2] for strip in strips], return_inverse=True)
    ends = ends.reshape(-1, 2)
    points = np.array(outline.points)[used]
    number = np.arange(len(x) * len(points)).reshape(len(x), -1)
    perfect = np.column_stack([np.repeat(x, len(points)), np.tile(points, (len(x), 1))])
    nodes = perfect.copy()
    if not sizes.variant.perfect:
        nodes[:, 1:] += _deflections(outline, x / sizes.length_m)[:, used].reshape(-1, 2)

    bays = np.array([strip.bays for strip in strips])
    is_slit = np.array([strip.is_slit for strip in strips])
    # Elements forward of a row take their nodes from `ahead`, which differs only at a slit.
    ahead, copied, framed = number.copy(), np.zeros(0, np.int64), defaultdict(list)
    for count, rows in frame_rows.items():
        loose = np.setdiff1d(ends[is_slit & (bays == count)], ends[~is_slit])
        for row in rows:
            framed[row].append(number[row, ends[~is_slit & (bays == count)].ravel()])
            ahead[row, loose] = len(nodes) + len(copied) + np.arange(len(loose))
            copied = np.append(copied, number[row, loose])
    first, second = ends.T
    corners = ahead[:-1, first], number[1:, first], number[1:, second], ahead[:-1, second]
    parts = np.tile(np.array(outline.parts)[used] if outline.parts else 0 * used, len(x))
    rings = (np.unique(np.concatenate(framed[row])) for row in sorted(framed))
    frames = tuple(ring[parts[ring] == part] for ring in rings for part in np.unique(parts[ring]))

    def along(values: Floats | list[float]) -> Floats:
        return np.tile(values, len(x) - 1)

    widths = np.linalg.norm(points[second] - points[first], axis=1)
    stress = _balanced_stress(strips, points[ends].mean(axis=1), parts[first])
    model = ShellModel(
        nodes_m=np.vstack([nodes, nodes[copied]]),
        perfect_m=np.vstack([perfect, perfect[copied]]),
        quads=np.stack(corners, axis=-1).reshape(-1, 4),
        thickness_m=along(np.array([strip.area_m2 for strip in strips]) / widths),
        yield_mpa=along([strip.steel.yield_MPa for strip in strips]),
        modulus_mpa=along([strip.steel.youngs_modulus_MPa for strip in strips]),
        initial_stress_mpa=along(stress * (not sizes.variant.perfect)),
        aft_nodes=number[0],
        fore_nodes=number[-1],
        frames=frames,
        parts=np.append(parts, parts[copied]) if parts.any() else None,
        slit_elements=np.flatnonzero(np.tile(is_slit, len(x) - 1)),
    )
    supports = np.flatnonzero(np.isin(used, outline.supports))
    return _with_lumps(model, outline, points, supports, sizes.element_m) if outline.lumps else model


def _balanced_stress(strips: list[MeshStrip], middles: Floats, parts: Ints) -> Floats:
    """The residual stress of each strip, with the compression so tilted that no part has a moment.

    A curved bay, or one with a free edge, balances only its force. Its moment would count as strength.
    """
    stress, area, most = np.array([(s.stress_mpa, s.area_m2, s.steel.yield_MPa) for s in strips]).T
    for part in np.unique(parts[stress < 0]):
        own = parts == part
        pressed = own & (stress < 0)
        arms = middles - np.average(middles[pressed], axis=0, weights=area[pressed])
        inertia = arms[pressed].T * area[pressed] @ arms[pressed]
        moment = (stress * area)[own] @ arms[own]
        stress[pressed] -= arms[pressed] @ np.linalg.lstsq(inertia, moment, rcond=1e-6)[0]
    return np.asarray(np.clip(stress, -most, most))


def _deflections(outline: MeshOutline, along: Floats) -> Floats:
    """(rows, points, 2), at these shares of the length."""
    total = np.zeros((len(along), len(outline.points), 2))
    for half_waves, entries in outline.waves.items():
        table, amplitudes = np.array(entries), np.zeros((len(outline.points), 2))
        np.add.at(amplitudes, table[:, 0].astype(np.int64), table[:, 1:])
        total += np.cos(half_waves * np.pi * along)[:, None, None] * amplitudes
    return total


def _with_lumps(
    model: ShellModel, outline: MeshOutline, points: Floats, supports: Ints, clearance: float
) -> ShellModel:
    """Each lump is one bar from end to end, at its true place, so that it cannot buckle.

    Two stays in each end plane keep it there. They lie across the ship, and take none of the bending.
    """
    count, length = len(model.nodes_m), model.length_m
    added, bars, parts = [], [], model.node_parts[model.aft_nodes]
    own_parts = []
    for index, (point, area, steel) in enumerate(outline.lumps):
        aft, fore = count + 2 * index, count + 2 * index + 1
        added += [(0.0, *point), (length, *point)]
        bars.append((aft, fore, area, steel.yield_MPa, steel.youngs_modulus_MPa))
        stay = (_STAY_AREA * area, _STAY_YIELD * steel.yield_MPa, steel.youngs_modulus_MPa)
        own_parts.append(parts[np.linalg.norm(points - point, axis=1).argmin()])
        near = np.flatnonzero(parts == own_parts[-1])
        for anchor in near[_anchors(points[near] - point, np.isin(near, supports), clearance)]:
            bars += [(aft, model.aft_nodes[anchor], *stay), (fore, model.fore_nodes[anchor], *stay)]
    table, new = np.array(bars), count + np.arange(len(added))
    return replace(
        model,
        nodes_m=np.vstack([model.nodes_m, added]),
        perfect_m=np.vstack([model.perfect_m, added]),
        aft_nodes=np.append(model.aft_nodes, new[::2]),
        fore_nodes=np.append(model.fore_nodes, new[1::2]),
        parts=None if model.parts is None else np.append(model.parts, np.repeat(own_parts, 2)),
        bars=ShellBars(table[:, :2].astype(np.int64), *table[:, 2:].T.copy()),
    )


def _anchors(offsets: Floats, is_support: Bools, clearance: float) -> list[int]:
    """Two near points in clearly different directions, at supports if there are such."""
    distance = np.maximum(np.linalg.norm(offsets, axis=1), 1e-12)
    cost = distance + distance.max() * np.where(distance < clearance, 1e6, 10.0)
    cost[is_support] -= 10 * distance.max()
    first = int(cost.argmin())
    sine = np.abs(offsets[:, 0] * offsets[first, 1] - offsets[:, 1] * offsets[first, 0])
    sine /= distance * distance[first]
    cost += 100 * distance.max() * (sine < 0.5 * sine.max())
    cost[first] = np.inf
    return [first, int(cost.argmin())]

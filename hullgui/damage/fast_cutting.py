"""Compiled: cuts many convex holes out of a section, one at a time, by the rules of `cutting`.

A hole is rows of a, b, c, and covers the points where every row has a y + b z <= c.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.damage.outlines import EDGE_M
from hullgui.model.network import Chords, groups
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.compiled import compiled


class Steel(NamedTuple):
    """Plating, and bars as pieces that begin and end at their root."""

    ends: Floats
    """Rows of y0, z0, y1, z1."""
    offset: Floats
    """From the middle of each piece to its centroid."""
    area: Floats
    fibre: Ints
    fibre_count: int


class Frame(NamedTuple):
    """The plating's chords, for finding what a hole cuts loose."""

    ends: Floats
    joints: Ints
    part: Ints
    """For each joint, the connected part of the intact section that it is in."""


def frame_of(chords: Chords) -> Frame:
    """The chords and their joints, as `cuts_loose` takes them."""
    part = np.array(groups(int(chords.joints.max()) + 1, chords.joints.tolist()), dtype=np.int64)
    ends, joints = np.ascontiguousarray(chords.ends), np.ascontiguousarray(chords.joints)
    return Frame(ends, joints, part)


@compiled
def _covered(ends: Floats, piece: int, holes: Floats, hole: int) -> tuple[float, float]:
    """From where to where along a piece, between 0 and 1. It is missed unless the second is the larger."""
    start, end = 0.0, 1.0
    for row in range(holes.shape[1]):
        a, b, c = holes[hole, row, 0], holes[hole, row, 1], holes[hole, row, 2] + EDGE_M
        first = a * ends[piece, 0] + b * ends[piece, 1] - c
        last = a * ends[piece, 2] + b * ends[piece, 3] - c
        if first > 0.0 and last > 0.0:
            return 1.0, 0.0
        if first > 0.0:
            start = max(start, first / (first - last))
        elif last > 0.0:
            end = min(end, first / (first - last))
    return start, end


@compiled
def cut_fibres(steel: Steel, holes: Floats) -> tuple[Floats, Floats, Floats]:
    """The y, z and area of every fibre, with a row for each hole."""
    size = (len(holes), steel.fibre_count)
    y, z, area = np.zeros(size), np.zeros(size), np.zeros(size)
    ends = steel.ends
    for hole in range(len(holes)):
        for piece in range(len(ends)):
            start, end = _covered(ends, piece, holes, hole)
            share, lever = 1.0, 0.5
            if end > start:
                share, lever = start + (1.0 - end), 0.5 * (start * start + (1.0 - end * end))
            fibre, whole = steel.fibre[piece], steel.area[piece]
            y0, z0 = ends[piece, 0], ends[piece, 1]
            area[hole, fibre] += whole * share
            y[hole, fibre] += whole * (share * (y0 + steel.offset[piece, 0]) + lever * (ends[piece, 2] - y0))
            z[hole, fibre] += whole * (share * (z0 + steel.offset[piece, 1]) + lever * (ends[piece, 3] - z0))
        for fibre in range(steel.fibre_count):
            if area[hole, fibre] > 0.0:
                y[hole, fibre] /= area[hole, fibre]
                z[hole, fibre] /= area[hole, fibre]
    return y, z, area


@compiled
def _root(parent: Ints, joint: int) -> int:
    while parent[joint] != joint:
        parent[joint] = parent[parent[joint]]
        joint = parent[joint]
    return joint


@compiled
def cuts_loose(frame: Frame, holes: Floats) -> Bools:
    """Whether each hole leaves any connected part of the intact section in more than one piece."""
    loose, count = np.zeros(len(holes), np.bool_), len(frame.part)
    for hole in range(len(holes)):
        parent, has_steel = np.arange(count), np.zeros(count, np.bool_)
        for chord in range(len(frame.ends)):
            first, last = frame.joints[chord, 0], frame.joints[chord, 1]
            start, end = _covered(frame.ends, chord, holes, hole)
            if end > start:
                has_steel[first] |= start > 0.0
                has_steel[last] |= end < 1.0
            else:
                has_steel[first] = has_steel[last] = True
                parent[_root(parent, last)] = _root(parent, first)
        piece = np.full(count, -1)
        for joint in range(count):
            if has_steel[joint]:
                part, root = frame.part[joint], _root(parent, joint)
                loose[hole] |= piece[part] >= 0 and piece[part] != root
                piece[part] = root
    return loose

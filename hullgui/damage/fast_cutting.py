"""Compiled: cuts many convex holes out of a section, one at a time, by the rules of `cutting`.

A hole is rows of a, b, c, and covers the points where every row has a y + b z <= c.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.damage.outlines import EDGE_M
from hullgui.model.network import Chords, groups
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled

_AREA, _FIRST, _SECOND = range(3)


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
    area: Floats
    part: Ints
    """For each joint, the connected part of the intact section that it is in."""


def frame_of(chords: Chords) -> Frame:
    part = np.array(groups(int(chords.joints.max()) + 1, chords.joints.tolist()), dtype=np.int64)
    ends, joints = np.ascontiguousarray(chords.ends), np.ascontiguousarray(chords.joints)
    return Frame(ends, joints, chords.area, part)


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
def _add(pieces: Floats, row: int, area: float, z0: float, z1: float) -> None:
    pieces[row, _AREA] += area
    pieces[row, _FIRST] += area * (z0 + z1) / 2
    pieces[row, _SECOND] += area * (z0 * z0 + z0 * z1 + z1 * z1) / 3


@compiled
def _pieces(frame: Frame, holes: Floats, hole: int) -> Floats:
    """The area and the moments in z of each connected piece that is left, in the row of one joint."""
    parent, pieces = np.arange(len(frame.part)), np.zeros((len(frame.part), 3))
    for chord in range(len(frame.area)):
        first, last = _root(parent, frame.joints[chord, 0]), _root(parent, frame.joints[chord, 1])
        start, end = _covered(frame.ends, chord, holes, hole)
        area, z0, z1 = frame.area[chord], frame.ends[chord, 1], frame.ends[chord, 3]
        if end > start:
            _add(pieces, first, area * start, z0, z0 + start * (z1 - z0))
            _add(pieces, last, area * (1.0 - end), z0 + end * (z1 - z0), z1)
            continue
        _add(pieces, first, area, z0, z1)
        if first != last:
            parent[last] = first
            for column in range(3):
                pieces[first, column] += pieces[last, column]
                pieces[last, column] = 0.0
    return pieces


@compiled
def _own_inertias(pieces: Floats) -> float:
    total = 0.0
    for row in range(len(pieces)):
        if pieces[row, _AREA] > 0.0:
            total += pieces[row, _SECOND] - pieces[row, _FIRST] ** 2 / pieces[row, _AREA]
    return total


@compiled
def find_separations(frame: Frame, holes: Floats) -> tuple[Floats, Floats]:
    """The two shares of `severance.Parting` for each hole. The first is NaN where no plating is left."""
    loose, stiffness, count = np.zeros(len(holes)), np.ones(len(holes)), len(frame.part)
    for hole in range(len(holes)):
        pieces, parts, largest = _pieces(frame, holes, hole), np.zeros((count, 3)), np.zeros(count)
        total = main = 0.0
        for row in range(count):
            part = frame.part[row]
            total += pieces[row, _AREA]
            main += max(pieces[row, _AREA] - largest[part], 0.0)
            largest[part] = max(largest[part], pieces[row, _AREA])
            for column in range(3):
                parts[part, column] += pieces[row, column]
        loose[hole] = 1.0 - main / total if total > 0.0 else np.nan
        together = _own_inertias(parts)
        if together > 0.0:
            stiffness[hole] = _own_inertias(pieces) / together
    return loose, stiffness

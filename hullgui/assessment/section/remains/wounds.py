"""What each of some damages takes from each run and each stiffener."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.remains.framework import Framework
from hullgui.damage.severance import HAIRLINE
from hullgui.damage.wear import WEB_HEIGHT, WEB_THICKNESS, wear
from hullgui.runtime.arrays import Floats, Ints

STUB = 10.0
"""In its own thicknesses. A shorter stub of a plate or a web is less and less of a support."""

_CELL = 1e-3
"""The share of the plating's area that lies between two of a grid's places."""
_LEVELS = 24
"""A grid's steps between none of a profile's size and all of it."""
_ROW_LEVELS = 200
"""The same for plating's thickness, and for a row of stiffeners, whose errors add up."""
_ROW = 3
_AT_END_M = 1e-6


class Wounds(NamedTuple):
    """What one damage takes."""

    plating: Sequence[Sequence[float]]
    """Rows of run, low, high and the share of the thickness kept; then low and high before any rounding."""
    stiffeners: Sequence[Sequence[float]]
    """Rows of the stiffener's number, the four shares of `wear`, and how firm a support it is."""


class Grid:
    """The places to which a study rounds its cuts, so that many accidents leave the same few runs.

    A cut never moves past a stiffener or a junction.
    """

    def __init__(self, framework: Framework) -> None:
        self._origins = np.concatenate([[0.0], np.cumsum(np.array(framework.lengths) + 1)])
        cell, marks = _CELL * sum(framework.areas), []
        for index, length in enumerate(framework.lengths):
            supports, step = [0.0, length], 1 / _LEVELS
            if index < len(framework.runs):
                supports += [mount.position for mount in framework.runs[index].mounts]
                step = cell * length / framework.areas[index]
            for low, high in pairwise(sorted(supports)):
                marks.append(self._origins[index] + np.linspace(low, high, int((high - low) / step) + 2))
        self._marks = np.concatenate(marks)

    def rounded(self, run: Ints, position: Floats) -> Floats:
        """The middle of the cell that each position is in."""
        after = np.searchsorted(self._marks, self._origins[run] + position).clip(1, len(self._marks) - 1)
        return np.asarray((self._marks[after - 1] + self._marks[after]) / 2 - self._origins[run])


def find_wounds(framework: Framework, edges: Floats, starts: Ints, grid: Grid | None = None) -> list[Wounds]:
    """The wounds of each damage, whose outlines are given as `wear` takes them."""
    plating, bars = wear(framework.plating, framework.stiffeners, edges, starts)
    run = plating[:, 1].astype(np.int64)
    length, buried = np.array(framework.lengths)[run], framework.buried[run]
    low = np.where(plating[:, 2] < _AT_END_M, 0.0, plating[:, 2])
    high = np.where(plating[:, 3] > length - _AT_END_M, length, plating[:, 3])
    keeps = plating[:, 4]
    # A plate is drawn up to the mid-line of the one that it meets, but begins at that one's face.
    counts = (high > buried[:, 0] + _AT_END_M) & (low < length - buried[:, 1] - _AT_END_M)
    counts |= (low == 0) & (high == length)
    places = [low, high]
    shares = bars[:, 2:]
    sizes = framework.stiffeners[bars[:, 1].astype(np.int64)]
    stub = np.minimum(STUB * sizes[:, WEB_THICKNESS] / sizes[:, WEB_HEIGHT], 1.0)
    firmness = np.minimum(shares[:, 0] / stub, 1.0) * np.minimum(shares[:, 1] / HAIRLINE, 1.0)
    if grid:
        places = [
            np.where((place == 0) | (place == length), place, grid.rounded(run, place)) for place in places
        ]
        damage = bars[:, 0].astype(np.int64)
        in_a_row = np.bincount(damage, shares[:, 0] > 0)[damage] >= _ROW
        shares = _stepped(shares, np.where(in_a_row, _ROW_LEVELS, _LEVELS)[:, None])
        keeps = np.where(keeps < HAIRLINE, keeps, _stepped(keeps, _ROW_LEVELS))
    stretches = np.column_stack([run, *places, keeps.round(6), low, high])[counts]
    lessened = np.column_stack([bars[:, 1], shares.round(6), firmness.round(4)])
    count = len(starts) - 1
    return list(
        map(Wounds, _split(stretches, plating[counts, 0], count), _split(lessened, bars[:, 0], count))
    )


def _stepped(shares: Floats, levels: Ints | int) -> Floats:
    """Nothing stays nothing, and something stays something."""
    return np.where(shares > 0, np.maximum((shares * levels).round(), 0.25) / levels, 0.0)


def _split(rows: Floats, damage: Floats, count: int) -> list[list[list[float]]]:
    listed = rows.tolist()
    return [
        listed[start:stop] for start, stop in pairwise(np.searchsorted(damage, np.arange(count + 1)).tolist())
    ]

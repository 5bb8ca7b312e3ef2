"""What each of some damages takes from each run and each stiffener."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.remains.framework import Framework
from hullgui.damage.severance import HAIRLINE
from hullgui.damage.wear import FLANGE_THICKNESS, FLANGE_WIDTH, WEB_HEIGHT, WEB_THICKNESS, wear
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.elements.runs import Run

_WEB_STUB = 4.0
"""In its own thicknesses. A shorter stub of a web, lower than any bar that is fitted, fades as a support."""

_CELL = 2e-3
"""The share of the plating's area that lies between two of a grid's places."""
_BENT = 2
"""So many times finer on a curved or knuckled run, where a cut also decides how well the bend holds."""
_LIP = np.arange(-20, 20.1, 0.25)
"""The places around a knuckle, in thicknesses. The lip that a cut leaves there stiffens the free edge."""
_LEVELS = 24
"""A grid's steps between none of a lumped corner and all of it."""
_THICKNESS_LEVELS = 200
_STEPS_A_CELL = 8
"""A profile is rounded this much finer than plating, because it also holds plating up."""
_SLIGHT_TURN = np.radians(3)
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
                if not framework.runs[index].is_straight:
                    supports += _beside_knuckles(framework.runs[index])
                    step /= _BENT
            for low, high in pairwise(sorted(supports)):
                marks.append(self._origins[index] + np.linspace(low, high, int((high - low) / step) + 2))
        self._marks, self._cell = np.concatenate(marks), cell

    def profile_levels(self, damage: Ints, sizes: Floats, shares: Floats) -> Floats:
        """The steps for what is left of each profile: finer the more steel one damage cuts down in all."""
        area = (
            sizes[:, WEB_HEIGHT] * sizes[:, WEB_THICKNESS]
            + sizes[:, FLANGE_WIDTH] * sizes[:, FLANGE_THICKNESS]
        )
        cells = np.bincount(damage, area * (shares[:, 0] > 0))[damage] / self._cell
        # Powers of two, so that a coarse grid's places are among a fine one's.
        return np.asarray(2 ** np.ceil(np.log2(np.maximum(_STEPS_A_CELL * cells, 4))))

    def rounded(self, run: Ints, position: Floats) -> Floats:
        """The middle of the cell that each position is in."""
        after = np.searchsorted(self._marks, self._origins[run] + position).clip(1, len(self._marks) - 1)
        return np.asarray((self._marks[after - 1] + self._marks[after]) / 2 - self._origins[run])


def _beside_knuckles(run: Run) -> Iterator[float]:
    position = 0.0
    for before, piece in pairwise(run.between(0.0, run.length)):
        position += before.length
        if abs(piece.turn_from(before)) > _SLIGHT_TURN:
            places = position + _LIP * piece.strake.thickness_mm / 1000
            yield from places[(places > 0) & (places < run.length)].tolist()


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
    stub = np.minimum(_WEB_STUB * sizes[:, WEB_THICKNESS] / sizes[:, WEB_HEIGHT], 1.0)
    firmness = np.minimum(shares[:, 0] / stub, 1.0) * np.minimum(shares[:, 1] / HAIRLINE, 1.0)
    if grid:
        places = [
            np.where((place == 0) | (place == length), place, grid.rounded(run, place)) for place in places
        ]
        shares = _stepped(shares, grid.profile_levels(bars[:, 0].astype(np.int64), sizes, shares)[:, None])
        keeps = np.where(keeps < HAIRLINE, keeps, _stepped(keeps, _THICKNESS_LEVELS))
    stretches = np.column_stack([run, *places, keeps.round(6), low, high])[counts]
    lessened = np.column_stack([bars[:, 1], shares.round(6), firmness.round(4)])
    count = len(starts) - 1
    return list(
        map(Wounds, _split(stretches, plating[counts, 0], count), _split(lessened, bars[:, 0], count))
    )


def _stepped(shares: Floats, levels: Floats | int) -> Floats:
    """Nothing stays nothing, and something stays something."""
    return np.where(shares > 0, np.maximum((shares * levels).round(), 0.25) / levels, 0.0)


def _split(rows: Floats, damage: Floats, count: int) -> list[list[list[float]]]:
    listed = rows.tolist()
    return [
        listed[start:stop] for start, stop in pairwise(np.searchsorted(damage, np.arange(count + 1)).tolist())
    ]

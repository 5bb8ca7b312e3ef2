"""How wide a panel the plating of a bay buckles in, where the bay is curved or knuckled. Metres and radians.

A buckle spreads sideways until the plating has risen a few thicknesses out of the buckle's plane. The rise is
the one that gives an arc the buckling stress of a cylinder. Arcs, chains of flats and single knuckles are all
measured in this one way, so each passes into the others without a step.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from hullgui.model.network import KNUCKLE_DEG
from hullgui.runtime.constants import POISSON
from hullgui.strength.elements.runs import Run, RunPiece

_SHELL_WIDTH_SQUARED = math.pi**2 / math.sqrt(3 * (1 - POISSON**2))
"""Over R t, for the long flat plate that buckles at a perfect cylinder's stress, 0.605 E t/R."""
_KNUCKLE = math.radians(KNUCKLE_DEG)
_STEEPENING = 90 / KNUCKLE_DEG
"""Plating that turns as far as a hard corner does ends a buckle at once, as if it turned square."""
_DIGITS = 10


class Facet(NamedTuple):
    """A flat or an arc of one thickness, between two positions on a run, and the panel that it buckles in."""

    low: float
    high: float
    width: float
    """The panel's. For an arc, that of the flat panel which is as strong."""
    panel: tuple[float, float]
    """The positions between which the panel lies."""
    reaches: tuple[float, float] = (1.0, 1.0)
    """How fully the panel reaches the bay's first and last support, from 0 to 1."""
    chords: int = 1
    """The flats that stand for it."""


class _Stretch(NamedTuple):
    length: float
    knuckle: float
    """The turn from the stretch before."""
    curvature: float
    thickness: float


class _Chord(NamedTuple):
    length: float
    heading: float
    thickness: float


def shell_width(radius: float, thickness: float) -> float:
    """The width of the long flat plate that buckles at the same stress as a cylinder, in the same unit."""
    return math.sqrt(_SHELL_WIDTH_SQUARED * radius * thickness / _knockdown(radius / thickness))


def find_facets(run: Run, low: float, high: float, rise_factor: float = 1.0) -> list[Facet]:
    """The facets of the bay between two supports. `rise_factor` scales the rise that ends a buckle."""
    if run.is_straight:
        return [Facet(low, high, high - low, (low, high))]
    is_closed = run.is_ring and not run.mounts
    found = _facets(_stretches(run.between(low, high), is_closed), is_closed, rise_factor)
    ends = [low, *(low + facet.low for facet in found[1:]), high]
    return [
        facet._replace(
            low=start, high=end, panel=(max(low + facet.panel[0], low), min(low + facet.panel[1], high))
        )
        for facet, (start, end) in zip(found, pairwise(ends), strict=True)
    ]


def facet_widths(course: Sequence[tuple[float, float, float]], thicknesses: Sequence[float]) -> list[float]:
    """The same widths for a bay given as stretches: each one's length, knuckle at its start and curvature."""
    stretches = tuple(_Stretch(*each, thickness) for each, thickness in zip(course, thicknesses, strict=True))
    return [facet.width for facet in _facets(stretches, False, 1.0)]


def _knockdown(radius_over_thickness: float) -> float:
    """What imperfections leave of a cylinder's buckling stress under axial load (NASA SP-8007)."""
    return 1 - 0.901 * (1 - math.exp(-math.sqrt(radius_over_thickness) / 16))


def _stretches(pieces: list[RunPiece], is_closed: bool) -> tuple[_Stretch, ...]:
    """The bay's shape without its place, or seams that change nothing, so that equal bays share the work."""
    stretches: list[_Stretch] = []
    for index, piece in enumerate(pieces):
        knuckle = piece.turn_from(pieces[index - 1]) if index or is_closed else 0.0
        curvature, thickness = round(piece.curvature, _DIGITS), piece.strake.thickness_mm / 1000
        last = stretches[-1] if stretches else None
        if last and abs(knuckle) + abs(curvature - last.curvature) < 1e-8 and thickness == last.thickness:
            stretches[-1] = last._replace(length=last.length + piece.length)
        else:
            stretches.append(_Stretch(piece.length, round(knuckle, _DIGITS), curvature, thickness))
    return tuple(stretch._replace(length=round(stretch.length, _DIGITS)) for stretch in stretches)


@lru_cache(maxsize=1024)
def _facets(stretches: tuple[_Stretch, ...], is_closed: bool, rise_factor: float) -> tuple[Facet, ...]:
    """With positions from the bay's start. A ring is followed for a lap to either side."""
    counts = [_chord_count(stretch) for stretch in stretches]
    laps = 3 if is_closed else 1
    chords, heading = [], 0.0
    for (length, knuckle, curvature, thickness), count in zip(stretches * laps, counts * laps, strict=True):
        step = length / count
        heading += knuckle
        chords += [_Chord(step, heading + curvature * step * (i + 0.5), thickness) for i in range(count)]
        heading += curvature * length
    facets, first = [], sum(counts) if is_closed else 0
    edges = accumulate((stretch.length for stretch in stretches), initial=0.0)
    for (low, high), count in zip(pairwise(edges), counts, strict=True):
        spreads = [_buckle(chords, index, rise_factor) for index in range(first, first + count)]
        back, to_first, ahead, to_last = (sum(column) / count for column in zip(*spreads, strict=True))
        # A plate's strength goes nearly as one over its width.
        width = count / sum(1 / (behind + before) for behind, _, before, _ in spreads)
        middle = (low + high) / 2
        facets.append(Facet(low, high, width, (middle - back, middle + ahead), (to_first, to_last), count))
        first += count
    return tuple(facets)


def _chord_count(stretch: _Stretch) -> int:
    """Enough for an arc to stay within 1/32 of its thickness of them."""
    return max(1, math.ceil(2 * stretch.length * math.sqrt(abs(stretch.curvature) / stretch.thickness)))


def _buckle(chords: list[_Chord], index: int, rise_factor: float) -> tuple[float, float, float, float]:
    """How a buckle in the middle of a chord spreads backwards, and then forwards."""
    thickness = chords[index].thickness
    perfect = _SHELL_WIDTH_SQUARED / 8 * thickness
    width = _spread(chords, index, -1, perfect)[0] + _spread(chords, index, 1, perfect)[0]
    radius = width**2 / (8 * perfect)
    rise = rise_factor * perfect / _knockdown(radius / thickness)
    return (*_spread(chords, index, -1, rise), *_spread(chords, index, 1, rise))


def _spread(chords: list[_Chord], index: int, sense: int, rise: float) -> tuple[float, float]:
    """The width that a buckle takes to one side, and how fully it reaches the end of the bay.

    Plating counts in full until it has risen by half of `rise`, and not at all from one and a half.
    """
    width, heading, risen = chords[index].length / 2, chords[index].heading, 0.0
    for other in range(index + sense, len(chords) if sense > 0 else -1, sense):
        length, turn = chords[other].length, abs(chords[other].heading - heading)
        if turn >= _KNUCKLE:
            return width, 0.0
        gain = length * math.tan(_STEEPENING * turn) / _STEEPENING / rise
        if risen + gain <= 0.5 or gain < 1e-9:
            width += length * min(1.5 - risen, 1.0)
        else:
            width += length * (_counted(risen + gain) - _counted(risen)) / gain
        risen += gain
        if risen >= 1.5:
            return width, 0.0
    return width, min(1.5 - risen, 1.0)


def _counted(risen: float) -> float:
    """The integral, over the rise, of the share of the plating that counts."""
    return risen if risen <= 0.5 else 1 - max(1.5 - risen, 0.0) ** 2 / 2

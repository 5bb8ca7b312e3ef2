"""Shares out the plating of a run between stiffeners, hard corners and plate elements."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

from hullgui.strength.elements.facets import Facet, find_facets
from hullgui.strength.elements.panel_maker import PanelMaker
from hullgui.strength.elements.panels import TakenEdge
from hullgui.strength.elements.runs import NO_LENGTH_M, Run
from hullgui.strength.elements.supports import (
    CORNER_REACH,
    ElementSpan,
    Side,
    Support,
    bay_narrowness,
    corner_reach,
    find_supports,
    knuckle_hardness,
    stiffener_reach,
)
from hullgui.strength.elements.weak_stiffeners import mark_bare_panels

_FIRST, _LAST = 0, 1


def share_out(run: Run, maker: PanelMaker) -> list[ElementSpan]:
    """The run's elements, in order along it. They depend on nothing outside the run."""
    supports, shares = find_supports(run, maker.euler_ratio)
    mark_bare_panels(run, supports)
    for first, last in pairwise(supports):
        if last.position - first.position > 2 * NO_LENGTH_M:
            shares += _Bay(run, first, last, maker.frame_spacing_mm).share_out()
        elif "free" in (first.kind, last.kind) and (share := first.share or last.share):
            share.sides.append(Side(0.0, freedom=1.0))
    return sorted(shares, key=lambda share: share.low)


class _Bay:
    """The plating between two neighbouring supports."""

    def __init__(self, run: Run, first: Support, last: Support, frame_spacing_mm: float) -> None:
        self._run = run
        self._ends = (first, last)
        self._width = last.position - first.position
        self._frame_spacing_mm = frame_spacing_mm
        self._facets = _joined(find_facets(run, first.position, last.position))

    def share_out(self) -> list[ElementSpan]:
        """Gives the stiffeners at its ends their plating, and returns the elements of the rest."""
        (first, last), near, far = self._ends, self._side(_FIRST), self._side(_LAST)
        if first.reach_m is None:
            near = near._replace(taken=min(near.taken, self._width - far.taken))
        far = far._replace(taken=min(far.taken, self._width - near.taken))
        low, high = first.position + near.taken, last.position - far.taken

        shares = list(self._between(low, high))
        if first.kind == "corner":
            shares.append(self._corner(_FIRST, first.position, low))
        if last.kind == "corner":
            shares.append(self._corner(_LAST, high, last.position))
        for each in shares:
            each.taken_edges = tuple(self._taken_edges(each, (near, far)))
        if share := first.share:
            share.high += near.taken
            share.sides.append(near)
        if share := last.share:
            lap = last.position - share.mounts[0].position  # Not zero only where a ring closes.
            share.low, share.high = high, share.high + lap
            share.sides.append(far)
        return shares

    def _corner(self, end: int, low: float, high: float) -> ElementSpan:
        """The plating of the hard corner at one end."""
        other, facet = self._ends[1 - end], self._facets[0 if end == _FIRST else -1]
        corner = self._span("corner", low, high, facet, other.share)
        if self._ends[end].reach_m is not None:  # The user has said how much of the plating holds.
            corner.hardness = 1.0
        elif other.stiffening and (pieces := self._run.between(facet.low, facet.high)):
            narrow = sum(piece.length * bay_narrowness(facet.width, piece.strake) for piece in pieces)
            corner.hardness = other.stiffening * facet.reaches[1 - end] * narrow / (facet.high - facet.low)
        return corner

    def _taken_edges(self, share: ElementSpan, sides: tuple[Side, Side]) -> Iterator[TakenEdge]:
        """What the stiffeners at the bay's ends have of the panel that an element lies in."""
        assert share.facet is not None
        for support, side, reach in zip(self._ends, sides, share.facet.reaches, strict=True):
            if stiffener := support.share:
                weight = reach * (1 - side.freedom) * (1 - (stiffener.bare.weight if stiffener.bare else 0))
                if weight and side.taken:
                    yield TakenEdge(1000 * min(side.taken, share.facet.width / 2), support.hardness, weight)

    def _side(self, end: int) -> Side:
        """The plating that belongs to the support at one end.

        Where the plating changes within it, each stretch uses up its own part of the reach.
        """
        support, other = self._ends[end], self._ends[1 - end]
        if support.kind not in ("corner", "stiffener"):
            return Side(0.0)
        if support.reach_m is not None:
            return Side(min(support.reach_m, self._width / 2 if other.kind == "corner" else self._width))
        stiffened = other.stiffening
        order = 1 if end == _FIRST else -1
        left, taken, widths, freedoms = 1.0, 0.0, 0.0, 0.0
        for facet in self._facets[::order]:
            freedom = facet.reaches[1 - end] if other.kind == "free" else 0.0
            for piece in self._run.between(facet.low, facet.high)[::order]:
                # An outstand is half of a panel. Its own curve allows for the steel beside a corner.
                soft = stiffener_reach(facet.width * (1 + freedom), piece.strake, self._frame_spacing_mm)
                hard = corner_reach(facet.width, piece.strake, stiffened * facet.reaches[1 - end])
                reach = (1 - support.hardness) * soft + support.hardness * hard * (1 - freedom)
                step = min(piece.length, left * reach)
                taken, widths, freedoms = taken + step, widths + step * facet.width, freedoms + step * freedom
                if step < piece.length:
                    return Side(taken, widths / taken, freedoms / taken) if taken else Side(0.0)
                left -= step / reach
        return Side(taken, widths / taken, freedoms / taken) if taken else Side(0.0)

    def _between(self, low: float, high: float) -> Iterator[ElementSpan]:
        """What the supports leave: a plate element on each facet, and hard corners around sharp turns."""
        if high - low <= NO_LENGTH_M:
            return
        hard = self._hard_stretches()
        for facet in self._facets:
            start, end = max(low, facet.low), min(high, facet.high)
            for hard_start, hard_end in hard:
                if min(hard_end, end) - max(hard_start, start) > NO_LENGTH_M:
                    if hard_start - start > NO_LENGTH_M:
                        yield self._span("plate", start, hard_start, facet)
                    yield self._span("corner", max(start, hard_start), min(hard_end, end), facet)
                    start = hard_end
            if end - start > NO_LENGTH_M:
                yield self._span("plate", start, end, facet)

    def _hard_stretches(self) -> list[tuple[float, float]]:
        """Around knuckles that are nearly hard corners, and arcs so tight that they are knuckles."""
        found = []
        for facet in () if self._run.is_straight else self._facets:
            pieces = self._run.between(facet.low, facet.high)
            if not pieces:
                continue
            full = CORNER_REACH * sum(piece.area for piece in pieces) / (facet.high - facet.low)
            for index in range(facet.chords + 1):
                position = facet.low + (facet.high - facet.low) * index / facet.chords
                reach = full * knuckle_hardness(self._run, position, full)
                reach *= max(1 - self._free_edges(facet), 0.0)
                if reach > NO_LENGTH_M:
                    # At a facet's end, the facet beyond gives the reach on its own side.
                    back, ahead = reach if index > 0 else 0.0, reach if index < facet.chords else 0.0
                    found.append((position - back, position + ahead))
        merged: list[tuple[float, float]] = []
        for start, end in sorted(found):
            if merged and start <= merged[-1][1] + NO_LENGTH_M:
                merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
            else:
                merged.append((start, end))
        return merged

    def _free_edges(self, facet: Facet) -> float:
        return sum(reach for reach, end in zip(facet.reaches, self._ends, strict=True) if end.kind == "free")

    def _span(
        self,
        kind: Literal["plate", "corner"],
        low: float,
        high: float,
        facet: Facet,
        neighbour: ElementSpan | None = None,
    ) -> ElementSpan:
        return ElementSpan(kind, low, high, facet, self._free_edges(facet), neighbour=neighbour)


def _joined(facets: list[Facet]) -> list[Facet]:
    """Facets that all buckle across the whole bay are one."""
    if len(facets) > 1 and all(facet.reaches == (1.0, 1.0) for facet in facets):
        low, high = facets[0].low, facets[-1].high
        return [Facet(low, high, high - low, (low, high))]
    return facets

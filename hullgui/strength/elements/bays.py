"""Shares out the plating of a run between stiffeners, hard corners and plate elements."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from hullgui.model.layout import TOLERANCE_M, Strake
from hullgui.model.network import KNUCKLE_DEG, Node
from hullgui.strength.elements.runs import Run, RunPiece, StiffenerPosition

CORNER_REACH = 20.0
"""In thicknesses, into a panel that is not longitudinally stiffened."""
WIDEST_STIFFENED_BAY = 100.0
"""In thicknesses. A bay wider than both this and the frame spacing is an unstiffened panel."""
FLATTEST_HARD_ARC = 300.0
"""Radius over thickness. A flatter shell buckles before it yields, and is taken as flat plating."""


class Side(NamedTuple):
    """A stiffener's plating in one bay, m."""

    taken: float
    panel_width: float
    freedom: float
    """1 if that panel ends in a free edge, and 0 if it does not."""


@dataclass
class ElementSpan:
    """The steel of one element: plating between two positions on the run, and any stiffeners."""

    kind: Literal["stiffener", "plate", "corner"]
    low: float
    high: float
    bay: tuple[float, float] = (0.0, 0.0)
    """The whole panel that a plate element or a hard corner lies in."""
    mounts: list[StiffenerPosition] = field(default_factory=list)
    neighbour: ElementSpan | None = None
    """The stiffener that a hard corner shares its bay with."""
    free_edges: float = 0.0
    """Of a plate element's panel."""
    sides: list[Side] = field(default_factory=list)
    """A stiffener's plating, by the bay that it lies in."""


@dataclass
class _Support:
    position: float
    kind: Literal["free", "corner", "support", "stiffener", "rib"]
    """A rib is a stiffener that carries no load."""
    reach_m: float | None = None
    share: ElementSpan | None = None


def share_out(run: Run, frame_spacing_mm: float) -> list[ElementSpan]:
    supports, shares = _supports(run)
    for first, last in pairwise(supports):
        for low, high in _hard_arcs(run, first.position, last.position):
            shares += _share_bay(run, first, _Support(low, "corner"), frame_spacing_mm)
            shares.append(ElementSpan("corner", low, high, (low, high)))
            first = _Support(high, "corner")
        shares += _share_bay(run, first, last, frame_spacing_mm)
    return sorted(shares, key=lambda share: share.low)


def frame_spacing(strake: Strake, section_spacing_mm: float) -> float:
    return strake.plate.frame_spacing_mm or section_spacing_mm


def mean_frame_spacing(pieces: list[RunPiece], section_spacing_mm: float) -> float:
    """Averaged by length over a panel's seams, mm."""
    spans = sum(piece.length * frame_spacing(piece.strake, section_spacing_mm) for piece in pieces)
    return spans / sum(piece.length for piece in pieces)


def _supports(run: Run) -> tuple[list[_Support], list[ElementSpan]]:
    """The run's supports in order, and the shares of the stiffeners among them, as yet without plating."""
    stations: list[list[StiffenerPosition]] = []
    for mount in run.mounts:
        if stations and mount.position - stations[-1][0].position <= TOLERANCE_M:
            stations[-1].append(mount)
        else:
            stations.append([mount])
    ends = [] if run.is_ring else [_end(run.first, 0.0), _end(run.last, run.length)]
    supports, shares = [], []
    for station in stations:
        position = station[0].position
        carrying = [mount for mount in station if mount.stiffener.row.continuous]
        on_corner = any(e.kind == "corner" and abs(e.position - position) <= TOLERANCE_M for e in ends)
        share = ElementSpan("corner" if on_corner else "stiffener", position, position, mounts=carrying)
        shares += [share] if carrying else []
        if not on_corner:
            supports.append(_Support(position, "stiffener" if carrying else "rib", share=share))
    if ends:
        return [ends[0], *supports, ends[1]], shares
    if not supports:
        return [_Support(0.0, "support"), _Support(run.length, "support")], shares
    # The ring closes on its first stiffener, whose share therefore lies around the end of the first lap.
    opening = supports[0]
    return [*supports, _Support(opening.position + run.length, opening.kind, share=opening.share)], shares


def _end(node: Node, position: float) -> _Support:
    assert node.kind != "seam" and node.kind != "cut"
    return _Support(position, node.kind, node.reach_mm / 1000 if node.reach_mm else None)


def _hard_arcs(run: Run, low: float, high: float) -> Iterator[tuple[float, float]]:
    """Stretches of a bay that curve like a bilge or a gunwale, and not like a camber."""
    for is_curved, group in groupby(run.between(low, high), _is_tightly_curved):
        pieces = list(group)
        length = sum(piece.length for piece in pieces)
        turn = math.degrees(sum(piece.length / piece.radius for piece in pieces))
        if is_curved and turn > KNUCKLE_DEG + 0.01:
            yield low, low + length
        low += length


def _is_tightly_curved(piece: RunPiece) -> bool:
    return piece.radius * 1000 <= FLATTEST_HARD_ARC * piece.strake.thickness_mm


def _share_bay(run: Run, first: _Support, last: _Support, frame_spacing_mm: float) -> list[ElementSpan]:
    bay = (first.position, last.position)
    pieces = run.between(*bay)
    if not pieces:
        return []
    width = last.position - first.position
    has_stiffener = bool({first.kind, last.kind} & {"stiffener", "rib"})
    widest = _widest_stiffened_bay(pieces, width, frame_spacing_mm) if has_stiffener else 0.0
    near = _reach(first, last, width, widest, pieces[0])
    far = _reach(last, first, width, widest, pieces[-1])
    if first.kind == "stiffener":
        near = min(near, width - far)
    far = min(far, width - near)
    low, high = first.position + near, last.position - far

    free_edges = [first.kind, last.kind].count("free")
    shares = [ElementSpan("plate", low, high, bay, free_edges=free_edges)] if high - low > 1e-9 else []
    if first.kind == "corner":
        shares.append(ElementSpan("corner", first.position, low, bay, neighbour=_carrier(last)))
    if last.kind == "corner":
        shares.append(ElementSpan("corner", high, last.position, bay, neighbour=_carrier(first)))
    if share := _carrier(first):
        share.high += near
        share.sides.append(Side(near, width, free_edges))
    if share := _carrier(last):
        lap = last.position - share.mounts[0].position  # Not zero only where a ring closes.
        share.low, share.high = high, share.high + lap
        share.sides.append(Side(far, width, free_edges))
    return shares


def _carrier(support: _Support) -> ElementSpan | None:
    return support.share if support.kind == "stiffener" else None


def _widest_stiffened_bay(pieces: list[RunPiece], width: float, frame_spacing_mm: float) -> float:
    """The most plating that the stiffeners of this bay can take, m. Nothing if it is framed transversely."""
    transverse = sum(piece.length for piece in pieces if piece.strake.plate.framing == "transverse")
    thickness = sum(piece.area for piece in pieces) / width
    span = mean_frame_spacing(pieces, frame_spacing_mm) / 1000
    return max(span, WIDEST_STIFFENED_BAY * thickness) if transverse <= width / 2 else 0.0


def _reach(support: _Support, other: _Support, width: float, widest: float, nearest: RunPiece) -> float:
    """How far into a bay the plating belongs to the support at one end of it."""
    if support.kind not in ("corner", "stiffener"):
        return 0.0
    if support.reach_m is not None:
        return min(support.reach_m, width / 2 if other.kind == "corner" else width)
    if other.kind == "free":
        if support.kind == "corner":
            return 0.0
        width *= 2
    rule = min(CORNER_REACH * nearest.strake.thickness_mm / 1000, width / 2)
    if support.kind == "corner" and width > widest:
        return rule
    # A stiffener's share must not drop as the bay passes `widest`, or thinner plating would be stronger.
    return max(rule, min(width, widest) / 2)

"""The places that hold a run's plating, and how much of the plating belongs to each. Metres."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from hullgui.model.layout import TOLERANCE_M, Strake
from hullgui.model.network import KNUCKLE_DEG, Node
from hullgui.strength.elements.facets import Facet
from hullgui.strength.elements.panels import BarePanel, TakenEdge
from hullgui.strength.elements.runs import Run, RunPiece, StiffenerPosition

CORNER_REACH = 20.0
"""In thicknesses, into a panel that is not longitudinally stiffened."""
WIDEST_STIFFENED_BAY = 100.0
"""In thicknesses. From here to twice this width, a bay turns into an unstiffened panel."""
BESIDE_CORNER = 10.0
"""In thicknesses. Within this distance of a hard corner, a stiffener gradually becomes part of it."""
_FLIMSY = 0.25
"""Of the yield stress. With a lower Euler stress, a stiffener does less and less for a corner beside it."""


class Side(NamedTuple):
    """A support's plating in one bay."""

    taken: float
    panel_width: float = 0.0
    freedom: float = 0.0
    """1 if that panel ends in a free edge, and 0 if it does not."""


@dataclass
class ElementSpan:
    """The steel of one element: plating between two positions on the run, and any stiffeners."""

    kind: Literal["stiffener", "plate", "corner"]
    low: float
    high: float
    facet: Facet | None = None
    """Gives the whole panel that a plate element or a hard corner lies in."""
    free_edges: float = 0.0
    """Of that panel."""
    mounts: list[StiffenerPosition] = field(default_factory=list)
    neighbour: ElementSpan | None = None
    """The stiffener that a hard corner shares its bay with."""
    sides: list[Side] = field(default_factory=list)
    """A stiffener's plating, by the bay that it lies in."""
    hardness: float = 0.0
    """From 0 to 1: how far a stiffener is part of a hard corner, or a corner lies in a stiffened bay."""
    bare: BarePanel | None = None
    """The panel that there would be without a weak stiffener."""
    taken_edges: tuple[TakenEdge, ...] = ()
    """What stiffeners have of the whole panel, mm."""


class Support(NamedTuple):
    """A place along a run that bounds a bay."""

    position: float
    kind: Literal["free", "corner", "support", "stiffener", "rib"]
    """A rib is a stiffener that carries no load."""
    reach_m: float | None = None
    share: ElementSpan | None = None
    """Of a stiffener that carries load."""
    hardness: float = 0.0
    euler_ratio: float = math.inf
    """Of a stiffener that carries load: its Euler stress over the yield stress."""

    @property
    def stiffening(self) -> float:
        """How far it makes the bay beside it a longitudinally stiffened one, from 0 to 1."""
        if self.kind not in ("stiffener", "rib"):
            return 0.0
        return (1 - self.hardness) * min(self.euler_ratio / _FLIMSY, 1.0)


def frame_spacing(strake: Strake, section_spacing_mm: float) -> float:
    """The distance between a strake's frames in mm: its own, or else the section's."""
    return strake.plate.frame_spacing_mm or section_spacing_mm


def mean_frame_spacing(pieces: list[RunPiece], section_spacing_mm: float) -> float:
    """Averaged by length over a panel's seams, mm."""
    spans = sum(piece.length * frame_spacing(piece.strake, section_spacing_mm) for piece in pieces)
    return spans / sum(piece.length for piece in pieces)


def knuckle_hardness(run: Run, position: float, within: float) -> float:
    """How far the plating's turn around a position makes it a hard corner: not at 15°, and fully at 30°."""
    turn = math.degrees(run.turn_around(position, within, within))
    return min(max(2 * turn / KNUCKLE_DEG - 1, 0.0), 1.0)


def find_supports(
    run: Run, euler_ratio: Callable[[StiffenerPosition], float]
) -> tuple[list[Support], list[ElementSpan]]:
    """The run's supports in order, and the shares of the stiffeners among them, as yet without plating."""
    stations: list[list[StiffenerPosition]] = []
    for mount in run.mounts:
        if stations and mount.position - stations[-1][0].position <= TOLERANCE_M:
            stations[-1].append(mount)
        else:
            stations.append([mount])
    ends = [] if run.is_ring else [_end(run.first, 0.0), _end(run.last, run.length)]
    corners = [end.position for end in ends if end.kind == "corner"]
    supports, shares = [], []
    for station in stations:
        position, beside = station[0].position, BESIDE_CORNER * station[0].strake.thickness_mm / 1000
        carrying = [mount for mount in station if mount.stiffener.row.continuous]
        gap = min((abs(corner - position) for corner in corners), default=math.inf)
        if gap <= TOLERANCE_M:
            shares += [ElementSpan("corner", position, position, mounts=carrying)] if carrying else []
            continue
        nearness = max(1 - gap / beside, knuckle_hardness(run, position, 2 * beside))
        hardness = nearness**2 * (3 - 2 * nearness)
        if carrying:
            shares.append(ElementSpan("stiffener", position, position, mounts=carrying, hardness=hardness))
            stoutest = max(map(euler_ratio, carrying))
            supports.append(Support(position, "stiffener", None, shares[-1], hardness, stoutest))
        else:
            supports.append(Support(position, "rib", hardness=hardness))
    if ends:
        return [ends[0], *supports, ends[1]], shares
    if not supports:
        return [Support(0.0, "support"), Support(run.length, "support")], shares
    # The ring closes on its first stiffener, whose share therefore lies around the end of the first lap.
    return [*supports, supports[0]._replace(position=supports[0].position + run.length)], shares


def stiffener_reach(width: float, strake: Strake, section_spacing_mm: float) -> float:
    """How much of a panel belongs to a stiffener at its edge. It never drops as the panel widens."""
    thickness = strake.thickness_mm / 1000
    if strake.plate.framing == "transverse":
        return min(width / 2, CORNER_REACH * thickness)
    span = frame_spacing(strake, section_spacing_mm) / 1000
    return min(width, max(span, WIDEST_STIFFENED_BAY * thickness)) / 2


def corner_reach(width: float, strake: Strake, stiffened: float) -> float:
    """The same for a hard corner. `stiffened` is 1 if the panel's other edge is a longitudinal, else 0."""
    thickness = strake.thickness_mm / 1000
    bare, widest = min(width / 2, CORNER_REACH * thickness), WIDEST_STIFFENED_BAY * thickness
    return bare + (min(width, widest) / 2 - bare) * stiffened * bay_narrowness(width, strake)


def bay_narrowness(width: float, strake: Strake) -> float:
    """How far a panel beside a longitudinal counts as a longitudinally stiffened bay, from 0 to 1."""
    if strake.plate.framing == "transverse":
        return 0.0
    return min(max(2 - 1000 * width / (WIDEST_STIFFENED_BAY * strake.thickness_mm), 0.0), 1.0)


def _end(node: Node, position: float) -> Support:
    assert node.kind != "seam"
    reach = node.reach_mm / 1000 if node.reach_mm else None
    return Support(position, node.kind, reach, hardness=float(node.kind == "corner"))

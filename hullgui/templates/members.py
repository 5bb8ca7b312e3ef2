"""The plates of a half section before they have scantlings, and the places of their stiffeners."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import KNUCKLE_DEG
from hullgui.model.profiles import Profile
from hullgui.model.section import Plate, StiffenerRow

Group = Literal["keel", "bottom", "side", "deck", "inner bottom", "bulkhead", "girder", "inner deck"]

_KNUCKLE = math.radians(KNUCKLE_DEG)
_SHARP_CORNER = math.radians(65)


@dataclass(frozen=True)
class TemplatePlate:
    """A plate of a template, before it has a thickness, a steel or stiffeners."""

    name: str
    start: Vector
    end: Vector
    group: Group
    side: Literal["left", "right"] | None
    """Of its stiffeners, or None for none."""
    arc_deg: float = 0.0
    deck_share: float = 0.0
    """Its least thickness, as a share of what the section modulus asks of the deck."""
    bottom_share: float = 0.0
    """The same for the bottom."""
    frame_spacing_mm: float | None = None
    transverse: bool = False

    @property
    def line(self) -> MidLine:
        return MidLine(self.start, self.end, self.arc_deg)

    @property
    def lowest_m(self) -> float:
        return min(self.start[1], self.end[1])

    @property
    def highest_m(self) -> float:
        return max(self.start[1], self.end[1])


@dataclass(frozen=True)
class StiffenedBay:
    """The stiffeners between two junctions of a member."""

    first_mm: float
    spacing_mm: float
    count: int


def bays(member: TemplatePlate, members: Sequence[TemplatePlate], spacing_mm: float) -> list[StiffenedBay]:
    """Stiffeners at even spacing, as near to `spacing_mm` as fits, and never on a junction.

    At a seam the first one stands half a spacing away, so that the spacing runs on across it.
    In a sharp corner it stands further out, clear of the stiffeners on the other plate.
    """
    if member.side is None:
        return []
    line = member.line
    tips = {tip for other in members for tip in (other.start, other.end)} - {member.start, member.end}
    inner = sorted(line.nearest(tip) for tip in tips if line.distance_to(tip) < TOLERANCE_M)
    stops = [(0.0, _end_gap(member, member.start, members))]
    stops += [(distance * 1000, 1.0) for distance in inner]
    stops += [(line.length * 1000, _end_gap(member, member.end, members))]
    laid = []
    for (low, before), (high, after) in pairwise(stops):
        end_gaps = before + after - 1
        count = math.ceil((high - low) / spacing_mm - end_gaps - 0.3)
        if count > 0:
            spacing = (high - low) / (count + end_gaps)
            laid.append(StiffenedBay(round(low + before * spacing, 2), round(spacing, 2), count))
    return laid


def plate_of(
    member: TemplatePlate, laid: Sequence[StiffenedBay], thickness_mm: float, steel: str, profile: Profile
) -> Plate:
    """Build the section's plate from a template's, with its scantlings and rows of stiffeners."""
    rows = tuple(
        StiffenerRow(profile=profile.label(), material=steel, side=member.side or "left", **vars(bay))
        for bay in laid
    )
    return Plate(
        name=member.name,
        start_m=_rounded(member.start),
        end_m=_rounded(member.end),
        arc_deg=round(member.arc_deg, 4),
        thickness_mm=thickness_mm,
        material=steel,
        stiffeners=rows,
        group=member.group,
        framing="transverse" if member.transverse else "longitudinal",
        frame_spacing_mm=member.frame_spacing_mm,
    )


def _rounded(point: Vector) -> Vector:
    return (round(point[0], 5), round(point[1], 5))


def _end_gap(member: TemplatePlate, tip: Vector, members: Sequence[TemplatePlate]) -> float:
    """From this end to the first stiffener, in spacings."""
    lines = [other.line for other in members if other is not member]
    lines = [line for line in lines if line.distance_to(tip) < TOLERANCE_M]
    if tip[0] == 0 and member.start[0] != member.end[0]:
        lines.append(member.line.mirrored())
    ending = [
        line for line in lines if min(math.dist(tip, line.start), math.dist(tip, line.end)) < TOLERANCE_M
    ]
    angles = [math.acos(math.cos(_leaving(member.line, tip) - _leaving(line, tip))) for line in ending]
    if len(lines) == len(angles) == 1 and angles[0] > math.pi - _KNUCKLE:
        return 0.5
    return 1.5 if angles and min(angles) < _SHARP_CORNER else 1.0


def _leaving(line: MidLine, tip: Vector) -> float:
    """The direction in which a line leaves one of its ends."""
    if math.dist(tip, line.start) < TOLERANCE_M:
        return line.heading(0.0)
    return line.heading(line.length) + math.pi

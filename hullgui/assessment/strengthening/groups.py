"""Which members of a section change together, and which stay as they are. Light to import."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from hullgui.model.fabrication import Member, members
from hullgui.model.section import Plate, Section, StiffenerRow
from hullgui.model.strengthening import Sizing

_FREE = Sizing()


class MemberGroup(NamedTuple):
    """Plates, or rows of stiffeners, that change together."""

    members: tuple[Member, ...]
    is_locked: bool


def part_of(section: Section, member: Member) -> Plate | StiffenerRow:
    """The plate or the row that a member stands for."""
    plate = section.plates[member.plate]
    return plate if member.row is None else plate.stiffeners[member.row]


def sizing_of(section: Section, member: Member) -> Sizing:
    """A member's own lock and group."""
    return part_of(section, member).sizing or _FREE


def member_groups(section: Section, keep_alike: bool) -> list[MemberGroup]:
    """Every member in one group, in the order of the section.

    Mirror images and members that the user has grouped change together, and a lock on one holds for all.
    Other members join those that they are alike with, unless they are locked.
    """
    joined = {member: frozenset([member]) for member in members(section)}

    def join(ties: dict[Hashable, list[Member]]) -> None:
        for tied in ties.values():
            whole = frozenset().union(*(joined[member] for member in tied))
            joined.update(dict.fromkeys(whole, whole))

    firm: dict[Hashable, list[Member]] = defaultdict(list)
    for member in joined:
        for tie in _firm_ties(section, member):
            firm[tie].append(member)
    join(firm)
    alike: dict[Hashable, list[Member]] = defaultdict(list)
    for member, group in joined.items():
        if all(sizing_of(section, each) == _FREE for each in group):
            alike[_likeness(section, member, keep_alike)].append(member)
    join(alike)
    return [
        MemberGroup(
            tuple(sorted(group, key=lambda each: (each.plate, each.row or 0))),
            any(sizing_of(section, each).locked for each in group),
        )
        for group in dict.fromkeys(joined.values())
    ]


def _firm_ties(section: Section, member: Member) -> Iterator[Hashable]:
    if name := sizing_of(section, member).group:
        yield member.row is None, name
    part, line = part_of(section, member), section.plates[member.plate].line
    if isinstance(part, Plate):
        along_m: list[float] = [0.0, line.length / 2, line.length]
    else:
        along_m = [at / 1000 for at in part.positions_mm()]
    folded = frozenset((round(abs(y), 3), round(z, 3)) for y, z in map(line.point, along_m))
    # A stiffener on the centreline has no image, and must not tell its row from the row's.
    if aside := frozenset(point for point in folded if point[0]):
        yield aside, _size(part)


def _likeness(section: Section, member: Member, keep_alike: bool) -> Hashable:
    plate = section.plates[member.plate]
    return plate.group if keep_alike and plate.group else member.plate, _size(part_of(section, member))


def _size(part: Plate | StiffenerRow) -> Hashable:
    return part.thickness_mm if isinstance(part, Plate) else part.profile, part.material

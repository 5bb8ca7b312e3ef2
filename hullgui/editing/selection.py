"""What is selected. A member and its mirror image are one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.model.section import Section

RowKey = tuple[int, int]
"""A plate's index, and that of a stiffener row or an opening on it."""
StiffenerKey = tuple[int, int, int]
"""A row's key, and a stiffener's place in the row."""


@dataclass(frozen=True)
class Selection:
    """The members that are selected, by their indices in the section."""

    plates: frozenset[int] = frozenset()
    stiffeners: frozenset[StiffenerKey] = frozenset()
    openings: frozenset[RowKey] = frozenset()
    lumps: frozenset[int] = frozenset()
    junctions: frozenset[Vector] = frozenset()

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def __or__(self, other: Selection) -> Selection:
        return Selection(**{kind: own | vars(other)[kind] for kind, own in vars(self).items()})

    def __sub__(self, other: Selection) -> Selection:
        return Selection(**{kind: own - vars(other)[kind] for kind, own in vars(self).items()})

    def covers(self, other: Selection) -> bool:
        return all(map(frozenset.issuperset, vars(self).values(), vars(other).values()))

    @property
    def rows(self) -> list[RowKey]:
        """The rows of which any stiffener is selected, in order."""
        return sorted({key[:2] for key in self.stiffeners})


class Edit(NamedTuple):
    """The outcome of an edit that adds or renumbers members."""

    project: Project
    selection: Selection = Selection()


def of_plates(indices: Iterable[int]) -> Selection:
    """A selection of these plates."""
    return Selection(plates=frozenset(indices))


def of_rows(section: Section, rows: Iterable[RowKey]) -> Selection:
    """A selection of every stiffener in these rows."""
    counts = ((plate, row, section.plates[plate].stiffeners[row].count) for plate, row in rows)
    return Selection(stiffeners=frozenset((p, r, n) for p, r, count in counts for n in range(count)))


def row_keys(section: Section) -> list[RowKey]:
    """The plate's index and the row's index of every row of stiffeners."""
    return [(p, r) for p, plate in enumerate(section.plates) for r in range(len(plate.stiffeners))]


def opening_keys(section: Section) -> list[RowKey]:
    """The plate's index and the opening's index of every opening."""
    return [(p, o) for p, plate in enumerate(section.plates) for o in range(len(plate.openings))]


def all_members(section: Section) -> Selection:
    """A selection of all plates, stiffeners and lumped corners."""
    lumps = Selection(lumps=frozenset(range(len(section.lumped_corners))))
    return of_plates(range(len(section.plates))) | of_rows(section, row_keys(section)) | lumps


def carried_over(selection: Selection, before: Section, after: Section) -> Selection:
    """What can stay selected through an edit made elsewhere, such as an undo: nothing that was renumbered."""
    if before is after or not selection:
        return selection
    if len(before.plates) != len(after.plates):
        return Selection()
    pairs = list(zip(before.plates, after.plates, strict=True))
    same_rows = [[r.count for r in a.stiffeners] == [r.count for r in b.stiffeners] for a, b in pairs]
    return Selection(
        selection.plates,
        frozenset(key for key in selection.stiffeners if same_rows[key[0]]),
        frozenset(
            (p, o) for p, o in selection.openings if len(pairs[p][0].openings) == len(pairs[p][1].openings)
        ),
        selection.lumps if len(before.lumped_corners) == len(after.lumped_corners) else frozenset(),
        selection.junctions if all(a.line == b.line for a, b in pairs) else frozenset(),
    )


def similar_members(section: Section, selection: Selection) -> Selection:
    """Plates of the same thickness and steel as a selected one, and stiffeners of the same profile."""
    plates = [(plate.thickness_mm, plate.material) for plate in section.plates]
    profiles = {(p, r): section.plates[p].stiffeners[r].profile for p, r in row_keys(section)}
    sheets, bars = {plates[index] for index in selection.plates}, {profiles[key] for key in selection.rows}
    rows = of_rows(section, (key for key, profile in profiles.items() if profile in bars))
    return of_plates(index for index, sheet in enumerate(plates) if sheet in sheets) | rows

"""What every import of a section takes, assumes and gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import shapely

from hullgui.files.designations import Library
from hullgui.model.geometry import MidLine
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.placement import reflected
from hullgui.model.project import Project
from hullgui.model.section import Plate
from hullgui.runtime.errors import InputError

ASSUMED_FRAME_SPACING_MM = 2400.0
ASSUMED_STEEL = "A"


@dataclass(frozen=True)
class Choices:
    """The user's word, which wins over the file. None leaves the matter to the file, or to an assumption."""

    frame_spacing_mm: float | None = None
    mirror: bool | None = None
    units: str | None = None
    """Of the coordinates: mm, cm, m, in or ft."""
    steel: str | None = None
    """For members that name none."""


@dataclass(frozen=True)
class Imported:
    project: Project
    notes: tuple[str, ...]
    """What was assumed or changed."""
    skipped: tuple[str, ...]
    """What the file holds and the section does not."""

    def merged_into(self, project: Project) -> Project:
        """`project` with this section in place of its own, and its steels and profiles where names meet."""
        new = self.project
        particulars = {key: value for ship in (project.ship, new.ship) for key, value in ship or () if value}
        return project.replace(
            section=new.section,
            ship=particulars or None,
            materials=project.materials | new.materials,
            profiles=project.profiles | new.profiles,
            curves=project.curves | new.curves,
        )

    def size_m(self) -> tuple[float, float]:
        """The breadth and depth of the whole section."""
        section = self.project.structure.section
        box = bounds([plate.line for plate in section.plates])
        return (
            2 * max(box.right, -box.left) if section.mirror else box.right - box.left,
            box.top - box.bottom,
        )


def member_counts(project: Project) -> dict[str, int]:
    """As entered: a mirrored section has nearly twice as many members."""
    plates = project.structure.section.plates
    return {
        "plates": len(plates),
        "stiffeners": sum(row.count for plate in plates for row in plate.stiffeners),
        "materials": len(project.materials),
        "profiles": len(project.profiles),
    }


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)


def bounds(lines: Sequence[MidLine]) -> Extent:
    points = np.array([point for line in lines for point in line.polyline()])
    return Extent(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())


def line_tree(lines: Sequence[MidLine]) -> shapely.STRtree:
    return shapely.STRtree([shapely.LineString(line.polyline()) for line in lines])


def is_symmetric(lines: Sequence[MidLine]) -> bool:
    """About its own middle, wherever that lies."""
    box = bounds(lines)
    points = [line.point(share * line.length) for line in lines for share in (0, 0.5, 1)]
    images = shapely.points([(box.left + box.right - y, z) for y, z in points])
    matched, _ = line_tree(lines).query(images, predicate="dwithin", distance=0.002 * box.size)
    return len(set(matched.tolist())) == len(points)


@dataclass
class Draft:
    """A section while it is being read, with the account of what was assumed and skipped."""

    choices: Choices
    library: Library = field(default_factory=Library)
    project: dict[str, Any] = field(default_factory=dict)
    section: dict[str, Any] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def unnamed_steel(self) -> str:
        name = self.library.steel(self.choices.steel or ASSUMED_STEEL)
        if self.choices.steel is None:
            stress = self.library.materials[name].yield_MPa
            self.note(f"Plates that name no steel are assumed to be of grade {name}, {stress:g} MPa.")
        return name

    def finished(self, plates: Sequence[Plate], name: str) -> Imported:
        if not plates:
            raise InputError("holds no plates")
        section = self.section | {
            "frame_spacing_mm": self._frame_spacing(plates),
            "mirror": self._mirror(plates),
        }
        if section["mirror"] and bounds([plate.line for plate in plates]).right <= TOLERANCE_M:
            section, plates = self._turned_to_port(section, plates)
        members = {"materials": self.library.materials, "profiles": self.library.profiles}
        project = Project.checked(
            {
                "name": _as_unicode(name)[:500],
                **self.project,
                **members,
                "section": section | {"plates": plates},
            }
        )
        return Imported(project, tuple(self.notes), tuple(self.skipped))

    def _frame_spacing(self, plates: Sequence[Plate]) -> float:
        given: float | None = self.choices.frame_spacing_mm or self.section.get("frame_spacing_mm")
        if given is not None:
            return given
        own = [plate.frame_spacing_mm for plate in plates if plate.frame_spacing_mm]
        if len(own) == len(plates):
            return max(own)
        self.note(
            f"The file gives no frame spacing, so {ASSUMED_FRAME_SPACING_MM:g} mm is assumed. "
            "The strength depends on it: enter the true one."
        )
        return ASSUMED_FRAME_SPACING_MM

    def _mirror(self, plates: Sequence[Plate]) -> bool:
        lines = [plate.line for plate in plates]
        box = bounds(lines)
        given = self.section.get("mirror") if self.choices.mirror is None else self.choices.mirror
        is_one_sided = box.left >= -TOLERANCE_M or box.right <= TOLERANCE_M
        if given and not is_one_sided and self.choices.mirror:
            raise InputError("cannot be mirrored: it has plates on both sides of the centreline")
        if given is not None:
            return bool(given)
        if not is_one_sided:
            return False
        if min(abs(box.left), abs(box.right)) <= TOLERANCE_M and not is_symmetric(lines):
            self.note("The plates end at the centreline, so they are taken as a half section and mirrored.")
            return True
        self.note(
            "The plates lie to one side of y = 0, yet are taken as the whole section. Mirror a half section."
        )
        return False

    def _turned_to_port(
        self, section: dict[str, Any], plates: Sequence[Plate]
    ) -> tuple[dict[str, Any], list[Plate]]:
        """A mirrored section is stored by its half at y >= 0."""
        if bounds([plate.line for plate in plates]).left >= -TOLERANCE_M:
            return section, list(plates)
        corners = {
            key: [
                corner.replace(at_m=(abs(corner.at_m[0]), corner.at_m[1])) for corner in section.get(key, ())
            ]
            for key in ("hard_corners", "lumped_corners")
        }
        return section | corners, [reflected(plate) for plate in plates]


def _as_unicode(file_name: str) -> str:
    """A file's name may hold bytes that the system's locale could not decode."""
    return file_name.encode(errors="surrogateescape").decode(errors="replace")

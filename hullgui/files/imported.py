"""What every import of a section takes, assumes and gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from hullgui.files.designations import Library
from hullgui.files.extent import bounds, free_ends, is_half, is_symmetric
from hullgui.files.trimming import port_part, without_overlaps
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.placement import reflected
from hullgui.model.project import Project
from hullgui.model.section import Plate
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import capitalised

ASSUMED_FRAME_SPACING_MM = 2400.0
NO_FRAME_SPACING = (
    f"The file gives no frame spacing, so {ASSUMED_FRAME_SPACING_MM:g} mm is assumed. "
    "The strength depends on it: enter the true one."
)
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
    """A project as read from a table or a drawing, with the account of it."""

    project: Project
    notes: tuple[str, ...]
    """What was assumed or changed."""
    skipped: tuple[str, ...]
    """What the file holds and the section does not."""
    doubts: tuple[str, ...] = ()
    """Those of the notes that are guesses, and that the user should check."""
    origin: Vector | None = None
    """Of a drawing: where the centreline meets the baseline, in its own unit."""
    metres_per_unit: float | None = None
    """Of a drawing."""

    def merged_into(self, project: Project) -> Project:
        """`project` with this section in place of its own, and its steels and profiles where names meet."""
        new = self.project
        both = (*(project.ship or ()), *(new.ship or ()))
        particulars = {key: value for key, value in both if value is not None}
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


def plate_title(index: int, plate: Plate) -> str:
    """A plate's name, or else its number, for a sentence."""
    return f'plate "{plate.name}"' if plate.name else f"plate {index + 1}"


def member_counts(project: Project) -> dict[str, int]:
    """As entered: a mirrored section has nearly twice as many members."""
    plates = project.structure.section.plates
    return {
        "plates": len(plates),
        "stiffeners": sum(row.count for plate in plates for row in plate.stiffeners),
        "materials": len(project.materials),
        "profiles": len(project.profiles),
    }


@dataclass
class Draft:
    """A section while it is being read, with the account of what was assumed and skipped."""

    choices: Choices
    library: Library = field(default_factory=Library)
    project: dict[str, Any] = field(default_factory=dict)
    section: dict[str, Any] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def doubt(self, text: str) -> None:
        """Note a guess that the user should check."""
        self.note(text)
        if text not in self.doubts:
            self.doubts.append(text)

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
        if section["mirror"]:
            section, plates = self._port_half(section, plates)
        plates = self.butted(plates)
        members = {"materials": self.library.materials, "profiles": self.library.profiles}
        project = Project.checked(
            {
                "name": _as_unicode(name)[:500],
                **self.project,
                **members,
                "section": section | {"plates": plates},
            }
        )
        return Imported(project, tuple(self.notes), tuple(self.skipped), tuple(self.doubts))

    def _frame_spacing(self, plates: Sequence[Plate]) -> float:
        given: float | None = self.choices.frame_spacing_mm or self.section.get("frame_spacing_mm")
        if given is not None:
            return given
        own = [plate.frame_spacing_mm for plate in plates if plate.frame_spacing_mm]
        if len(own) == len(plates):
            return max(own)
        self.doubt(NO_FRAME_SPACING)
        return ASSUMED_FRAME_SPACING_MM

    def _mirror(self, plates: Sequence[Plate]) -> bool:
        lines = [plate.line for plate in plates]
        box = bounds(lines)
        given = self.section.get("mirror") if self.choices.mirror is None else self.choices.mirror
        is_one_sided = box.left >= -TOLERANCE_M or box.right <= TOLERANCE_M
        if self.choices.mirror and not (is_one_sided or box.is_lopsided):
            raise InputError("cannot be mirrored: it has plates on both sides of the centreline")
        if given is not None:
            return bool(given)
        if is_half(lines):
            where = "end at the centreline" if is_one_sided else "reach only a little past the centreline"
            self.note(f"The plates {where}, so they are taken as a half section and mirrored.")
            return True
        if is_one_sided:
            self.doubt(
                "The plates lie to one side of y = 0, yet are taken as the whole section. "
                "Mirror a half section."
            )
        elif box.is_lopsided and not is_symmetric(lines):
            if any(abs(y) <= TOLERANCE_M for y, _ in free_ends(lines, TOLERANCE_M)):
                raise InputError(
                    "some plates stop at the centreline and others lie beyond it; "
                    "say whether the section is half or whole (--mirror or --no-mirror)"
                )
            self.doubt("Most of the plates lie to one side of y = 0, yet are taken as the whole section.")
        return False

    def _port_half(
        self, section: dict[str, Any], plates: Sequence[Plate]
    ) -> tuple[dict[str, Any], list[Plate]]:
        """A mirrored section is stored by its half at y >= 0."""
        box = bounds([plate.line for plate in plates])
        if box.left >= -TOLERANCE_M or not (box.is_lopsided or box.right <= TOLERANCE_M):
            return section, list(plates)
        sense = -1 if box.middle < 0 else 1
        half = []
        for index, plate in enumerate(plates):
            turned = reflected(plate) if sense < 0 else plate
            part, place = port_part(turned), plate_title(index, plate)
            if part is None:
                self.skipped.append(f"{capitalised(place)}: the mirror image stands there")
                continue
            if part is not turned:
                self.note(f"Cut {place} at the centreline: the mirror image gives the rest.")
            half.append(part)
        corners: dict[str, list[Any]] = {"hard_corners": [], "lumped_corners": []}
        for key, kept in corners.items():
            for corner in section.get(key, ()):
                y, z = corner.at_m
                image = corner.replace(at_m=(abs(y), z))
                if sense * y < 0 and any(other.at_m == (-y, z) for other in section[key] if y):
                    self.skipped.append(f"The corner at y = {y:g} m, z = {z:g} m: the mirror image gives it")
                else:
                    kept.append(image)
        return section | corners, half

    def butted(self, plates: Sequence[Plate]) -> list[Plate]:
        """The plates without small overlaps at their seams."""
        trimmed, cuts = without_overlaps(plates)
        for index, length in cuts:
            place = plate_title(index, plates[index])
            self.note(f"Trimmed {1000 * length:.3g} mm off {place}, where it overlapped the next plate.")
        return trimmed


def _as_unicode(file_name: str) -> str:
    """A file's name may hold bytes that the system's locale could not decode."""
    return file_name.encode(errors="surrogateescape").decode(errors="replace")

"""Plates, stiffener rows, openings and lumped corners as records."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from typing import Any, ClassVar

from hullgui.editing.arranging import delete
from hullgui.editing.listings.listing import (
    CORROSION,
    STEEL,
    Changes,
    Column,
    Listing,
    Record,
    allowance_text,
    in_order,
    typed_allowance,
)
from hullgui.editing.members import section_of, shifted, with_plates, with_section, without
from hullgui.editing.selection import RowKey, Selection, of_plates, of_rows, opening_keys, row_keys
from hullgui.model.base import Frozen
from hullgui.model.fabrication import plate_label
from hullgui.model.project import Project
from hullgui.model.section import LumpedCorner, Opening, Plate, StiffenerRow
from hullgui.runtime.errors import InputError

_POINTS = {"start_m": ("y1", "z1"), "end_m": ("y2", "z2"), "at_m": ("y", "z")}
_NAME = Column("name", "Name", "For you to know it by.", "text", blank="unnamed")
_ON_PLATE = (
    Column("plate", "Plate", "The number of the plate, as in the table of plates.", "whole"),
    Column("plate_name", "Plate name", "The name of that plate.", "derived"),
)


def _point_columns(field: str, label: str) -> tuple[Column, Column]:
    y, z = _POINTS[field]
    across = Column(y, f"{label} y", "From the centreline, positive to port.", unit="m")
    return across, Column(z, f"{label} z", "Above the baseline.", unit="m")


def record_of(member: Frozen) -> Record:
    """A member's fields as a record, with each point split into y and z."""
    record = dict(vars(member))
    for key in _POINTS.keys() & record.keys():
        record |= dict(zip(_POINTS[key], record[key], strict=True))
    if "corrosion" in record:
        record["corrosion"] = allowance_text(record["corrosion"])
    return record


def fields_of(member: Frozen, values: Record) -> Record:
    """The changes to a member's own fields that new values in its record amount to."""
    fields = {key: value for key, value in values.items() if key in vars(member)}
    for key in _POINTS.keys() & vars(member).keys():
        fields[key] = tuple(
            values.get(part, old) for part, old in zip(_POINTS[key], vars(member)[key], strict=True)
        )
    if "corrosion" in fields:
        fields["corrosion"] = typed_allowance(fields["corrosion"])
    return fields


class _MemberListing(Listing):
    def removed(self, project: Project, indices: Collection[int]) -> Project:
        return delete(project, self.selection(project, indices)).project

    def _rebuilt(
        self, members: Sequence[Any], changes: Changes, new: Callable[[list[Any]], Any]
    ) -> list[Any]:
        rebuilt = list(members)
        for index, values in in_order(changes):
            try:
                if index >= len(rebuilt):
                    rebuilt.append(new(rebuilt))
                    index = len(rebuilt) - 1
                rebuilt[index] = rebuilt[index].replace(**fields_of(rebuilt[index], values))
            except InputError as error:
                raise self.fault(error, index) from None
        return rebuilt


class Plates(_MemberListing):
    """Lists the section's plates."""

    title, noun = "Plates", "plate"
    columns = (
        _NAME,
        *_point_columns("start_m", "Start"),
        *_point_columns("end_m", "End"),
        Column("thickness_mm", "Thickness", "As built, before corrosion.", unit="mm"),
        STEEL,
        Column(
            "arc_deg",
            "Arc",
            "The angle that the plate turns through, anticlockwise; 0 is straight.",
            unit="deg",
        ),
        Column("group", "Group", "Plates of a group share a corrosion addition.", "text", blank="none"),
        CORROSION,
        Column(
            "framing",
            "Framing",
            "Transversely framed plating buckles as a wide panel between its frames.",
            "choice",
            choices=(("longitudinal", "longitudinal"), ("transverse", "transverse")),
        ),
        Column(
            "frame_spacing_mm", "Frames", "This plate's own frame spacing.", unit="mm", blank="as section"
        ),
        Column("length", "Length", "Along the mid-thickness line.", "derived", "m"),
    )

    def records(self, project: Project) -> list[Record]:
        return [
            record_of(plate) | {"length": round(plate.line.length, 4)} for plate in section_of(project).plates
        ]

    def changed(self, project: Project, changes: Changes) -> Project:
        def new(plates: list[Plate]) -> Plate:
            """It goes on from the last one."""
            start = plates[-1].end_m if plates else (0.0, 0.0)
            thickness = plates[-1].thickness_mm if plates else 15.0
            steel = plates[-1].material if plates else _first(project.materials, "steel")
            return Plate.checked(
                start_m=start, end_m=shifted(start, (1, 0)), thickness_mm=thickness, material=steel
            )

        return with_section(project, plates=self._rebuilt(section_of(project).plates, changes, new))

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        return of_plates(indices)

    def indices(self, project: Project, selection: Selection) -> list[int]:
        return sorted(selection.plates)


class _OnPlates(_MemberListing):
    """Members that each belong to a plate, and go to another when that number is changed."""

    field: ClassVar[str]

    def new(self, project: Project) -> Frozen:
        raise NotImplementedError

    def records(self, project: Project) -> list[Record]:
        section = section_of(project)
        return [
            record_of(member) | {"plate": index + 1, "plate_name": plate_label(section, index)}
            for index, plate in enumerate(section.plates)
            for member in vars(plate)[self.field]
        ]

    def changed(self, project: Project, changes: Changes) -> Project:
        owners, members = self._all(project)
        count = len(section_of(project).plates)
        members = self._rebuilt(members, changes, lambda _: self.new(project))
        owners += [count - 1] * (len(members) - len(owners))
        for index, values in changes.items():
            index = min(index, len(owners) - 1)
            owners[index] = values.get("plate", owners[index] + 1) - 1
            if not 0 <= owners[index] < count:
                cause = f"must be from 1 to {count}" if count else "there are no plates yet"
                raise self.fault(InputError(cause, "plate"), index)
        return self._dealt(project, owners, members)

    def removed(self, project: Project, indices: Collection[int]) -> Project:
        owners, members = self._all(project)
        return self._dealt(project, without(owners, indices), without(members, indices))

    def _all(self, project: Project) -> tuple[list[int], list[Any]]:
        held = [vars(plate)[self.field] for plate in section_of(project).plates]
        return [index for index, own in enumerate(held) for _ in own], [each for own in held for each in own]

    def _dealt(self, project: Project, owners: list[int], members: list[Any]) -> Project:
        held = defaultdict(list)
        for owner, member in zip(owners, members, strict=True):
            held[owner].append(member)
        plates = enumerate(section_of(project).plates)
        return with_plates(
            project, {index: plate.replace(**{self.field: held[index]}) for index, plate in plates}
        )


class Stiffeners(_OnPlates):
    """Lists the rows of stiffeners, plate by plate."""

    title, noun, field = "Stiffeners", "row", "stiffeners"
    columns = (
        *_ON_PLATE,
        Column(
            "profile",
            "Profile",
            "Choose one, or type its size: HP 200x10, FB 150x12, T 400x11+150x15.",
            "profile",
        ),
        STEEL,
        Column("first_mm", "First at", "From the start of the plate.", unit="mm"),
        Column("spacing_mm", "Spacing", "Between the stiffeners of the row.", unit="mm"),
        Column("count", "Count", "The number of stiffeners in the row.", "whole"),
        Column(
            "side",
            "Side",
            "As seen walking the plate from its start to its end. F flips it.",
            "choice",
            choices=(("left", "left"), ("right", "right")),
        ),
        Column(
            "continuous",
            "Continuous",
            "A stiffener that is not continuous steadies the plating but carries no hull girder load.",
            "choice",
            choices=(("yes", True), ("no", False)),
        ),
        CORROSION,
    )

    def new(self, project: Project) -> Frozen:
        profile, steel = _first(project.profiles, "profile"), _first(project.materials, "steel")
        return StiffenerRow(profile=profile, material=steel, first_mm=400, spacing_mm=800)

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        keys = row_keys(section_of(project))
        return of_rows(section_of(project), (keys[index] for index in indices))

    def indices(self, project: Project, selection: Selection) -> list[int]:
        return _places(row_keys(section_of(project)), set(selection.rows))


class Openings(_OnPlates):
    """Lists the openings, plate by plate."""

    title, noun, field = "Openings", "opening", "openings"
    columns = (
        *_ON_PLATE,
        Column("from_mm", "From", "From the start of the plate.", unit="mm"),
        Column("to_mm", "To", "From the start of the plate.", unit="mm"),
    )

    def new(self, project: Project) -> Frozen:
        return Opening(from_mm=200, to_mm=800)

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        keys = opening_keys(section_of(project))
        return Selection(openings=frozenset(keys[index] for index in indices))

    def indices(self, project: Project, selection: Selection) -> list[int]:
        return _places(opening_keys(section_of(project)), selection.openings)


class Lumps(_MemberListing):
    """Lists the lumped corners."""

    title, noun = "Lumps", "lumped corner"
    columns = (
        _NAME,
        *_point_columns("at_m", "Centroid"),
        Column("area_cm2", "Area", "Steel that cannot buckle, in addition to the plates.", unit="cm²"),
        STEEL,
    )

    def records(self, project: Project) -> list[Record]:
        return [record_of(lump) for lump in section_of(project).lumped_corners]

    def changed(self, project: Project, changes: Changes) -> Project:
        def new(_: object) -> LumpedCorner:
            return LumpedCorner(at_m=(0, 0), area_cm2=100, material=_first(project.materials, "steel"))

        return with_section(
            project, lumped_corners=self._rebuilt(section_of(project).lumped_corners, changes, new)
        )

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        return Selection(lumps=frozenset(indices))

    def indices(self, project: Project, selection: Selection) -> list[int]:
        return sorted(selection.lumps)


def _first(names: Collection[str], what: str) -> str:
    if not names:
        raise InputError(f"the project has no {what} yet; add one in its table")
    return next(iter(names))


def _places(keys: list[RowKey], chosen: Collection[RowKey]) -> list[int]:
    return [index for index, key in enumerate(keys) if key in chosen]

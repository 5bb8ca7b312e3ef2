"""Profiles, steels and corrosion groups as records. Renaming one renames it wherever it is used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any, ClassVar

from hullgui.editing.listings.listing import (
    CORROSION,
    Changes,
    Column,
    Listing,
    Record,
    allowance_text,
    in_order,
    typed_allowance,
)
from hullgui.editing.members import section_of, with_section, without
from hullgui.editing.selection import Selection, of_plates, of_rows, row_keys
from hullgui.model.base import Frozen
from hullgui.model.catalogue import STEELS
from hullgui.model.materials import Material
from hullgui.model.names import free_name
from hullgui.model.profiles import BulbFlat, FlangedBar, FlatBar
from hullgui.model.project import Project
from hullgui.model.section import Corrosion
from hullgui.runtime.errors import InputError

_NAME = Column("name", "Name", "By which members refer to it.", "text")
_USES = Column("uses", "Used by", "The number of members, as drawn in all sections, that use it.", "derived")
_USERS = ("section", "sections", "studies")
NO_GROUP = "(no group)"


class LibraryListing(Listing):
    """Lists one of the project's dictionaries of named entries, to which members refer."""

    table: ClassVar[str]
    """The project's dictionary."""
    reference: ClassVar[str]
    """The field by which members name an entry."""
    default: ClassVar[Frozen]

    def record(self, entry: Any) -> Record:
        return dict(vars(entry))

    def entry(self, record: Record) -> Frozen:
        raise NotImplementedError

    def entries(self, project: Project) -> dict[str, Any]:
        return dict(vars(project)[self.table])

    def records(self, project: Project) -> list[Record]:
        uses = self._uses(project)
        return [
            self.record(e) | {"name": name, "uses": uses[name]} for name, e in self.entries(project).items()
        ]

    def changed(self, project: Project, changes: Changes) -> Project:
        old = list(self.entries(project))
        pairs = list(self.entries(project).items())
        for index, values in in_order(changes):
            if index >= len(pairs):
                index = len(pairs)
                pairs.append((free_name(self.noun, dict(pairs), 1), self.default))
            name, entry = pairs[index]
            try:
                pairs[index] = values.get("name", name), self.entry(self.record(entry) | values)
            except InputError as error:
                raise self.fault(error, index) from None
        names = [name for name, _ in pairs]
        for index in (index for index in changes if "name" in changes[index]):
            if not changes[index]["name"] or names.count(changes[index]["name"]) > 1:
                raise self.fault(InputError("each needs a name of its own", "name"), index)
        renames = {before: after for before, after in zip(old, names, strict=False) if before != after}
        users = {key: renamed(vars(project)[key], self.reference, renames) for key in _USERS}
        return project.replace(**{self.table: dict(pairs)}, **users)

    def removed(self, project: Project, indices: Collection[int]) -> Project:
        pairs = list(self.entries(project).items())
        for name in (pairs[index][0] for index in indices):
            users = tuple(vars(project)[key] for key in _USERS)
            if renamed(users, self.reference, {name: f"{name[:400]}?"}) != users:
                raise InputError(
                    f'the {self.noun} "{name}" is in use; give its members or studies another first'
                )
        return project.replace(**{self.table: dict(without(pairs, indices))})

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        section, listed = section_of(project), list(self.entries(project))
        names = {listed[index] for index in indices}
        rows = [(p, r) for p, r in row_keys(section) if self._named(section.plates[p].stiffeners[r]) in names]
        plates = of_plates(index for index, plate in enumerate(section.plates) if self._named(plate) in names)
        return plates | of_rows(section, rows)

    def _named(self, member: Frozen) -> str:
        return str(vars(member).get(self.reference, ""))

    def _uses(self, project: Project) -> Counter[str]:
        uses = Counter[str]()
        for section in (section_of(project), *project.sections):
            uses.update(map(self._named, (*section.plates, *section.lumped_corners)))
            for row in (row for plate in section.plates for row in plate.stiffeners):
                uses[self._named(row)] += row.count
        return uses


class Steels(LibraryListing):
    """Lists the project's steels."""

    title, noun, table, reference, default = "Steels", "steel", "materials", "material", STEELS["AH32"]
    columns = (
        _NAME,
        Column("yield_MPa", "Yield stress", "The specified minimum.", unit="MPa"),
        Column("youngs_modulus_MPa", "Young's modulus", "206 000 for ship steel.", unit="MPa"),
        _USES,
    )

    def entry(self, record: Record) -> Frozen:
        return Material.checked({key: record[key] for key in Material.model_fields})


class Profiles(LibraryListing):
    """Lists the project's stiffener profiles, all kinds in the same columns."""

    title, noun, table, reference = "Profiles", "profile", "profiles", "profile"
    default = FlatBar(web_height_mm=150, web_thickness_mm=12)
    columns = (
        _NAME,
        Column(
            "kind",
            "Kind",
            "A bulb flat is calculated as its equivalent angle.",
            "choice",
            choices=tuple((kind, kind) for kind in ("flat", "bulb", "angle", "tee")),
        ),
        Column(
            "web_height_mm", "Web height", "Clear, from plate face to flange. For a bulb, overall.", unit="mm"
        ),
        Column("web_thickness_mm", "Web thickness", "As built.", unit="mm"),
        Column(
            "flange_width_mm",
            "Flange width",
            "The whole width. Angles and tees only.",
            unit="mm",
            blank="none",
        ),
        Column("flange_thickness_mm", "Flange thickness", "Angles and tees only.", unit="mm", blank="none"),
        Column("area", "Area", "Of the bare profile.", "derived", "cm²"),
        _USES,
    )

    def record(self, entry: Any) -> Record:
        sizes = {key: vars(entry).get(key) or None for key in FlangedBar.model_fields}
        if isinstance(entry, BulbFlat):
            sizes |= {"web_height_mm": entry.height_mm, "web_thickness_mm": entry.thickness_mm}
        return sizes | {"area": round(entry.scantling().area / 100, 2), "was": entry.kind}

    def entry(self, record: Record) -> Frozen:
        kind, height, thickness = record["kind"], record["web_height_mm"], record["web_thickness_mm"]
        web = {"web_height_mm": height, "web_thickness_mm": thickness}
        width, flange = record["flange_width_mm"], record["flange_thickness_mm"]
        if kind in ("angle", "tee"):
            if record["was"] in ("flat", "bulb"):  # A flange to start from.
                width, flange = width or round(height / 3), flange or thickness
            return FlangedBar.checked(kind=kind, flange_width_mm=width, flange_thickness_mm=flange, **web)
        if kind == record["was"] and (width or flange):
            raise InputError(f"a {kind} bar has no flange; make it an angle or a tee first", "kind")
        return (
            FlatBar.checked(web)
            if kind == "flat"
            else BulbFlat.checked(height_mm=height, thickness_mm=thickness)
        )


class Groups(Listing):
    """Lists the groups of plates, each with its corrosion addition."""

    title, noun = "Corrosion", "group"
    can_grow = False
    columns = (
        Column(
            "group", "Group", "Plates get their group in the inspector or in the table of plates.", "derived"
        ),
        CORROSION._replace(blank="none"),
        Column("uses", "Plates", "The number of plates in the group.", "derived"),
    )

    def records(self, project: Project) -> list[Record]:
        allowances, uses = (
            dict(corrosion_of(project).groups),
            Counter(p.group for p in section_of(project).plates),
        )
        return [
            {"group": name or NO_GROUP, "corrosion": allowance_text(allowances.get(name)), "uses": uses[name]}
            for name in self._names(project)
        ]

    def changed(self, project: Project, changes: Changes) -> Project:
        names, allowances = self._names(project), dict[str, Any](corrosion_of(project).groups)
        for index, values in changes.items():
            if index >= len(names):
                raise InputError(
                    "a group is made by naming it on its plates, in the inspector or their table"
                )
            try:
                allowances[names[index]] = typed_allowance(values["corrosion"])
            except InputError as error:
                raise self.fault(error, index) from None
        return with_corrosion(project, groups=[pair for pair in allowances.items() if pair[1]])

    def removed(self, project: Project, indices: Collection[int]) -> Project:
        return self.changed(project, {index: {"corrosion": ""} for index in indices})

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        names = {name for index, name in enumerate(self._names(project)) if index in indices}
        return of_plates(
            index for index, plate in enumerate(section_of(project).plates) if plate.group in names
        )

    def _names(self, project: Project) -> list[str]:
        return sorted(
            {plate.group for plate in section_of(project).plates} | dict(corrosion_of(project).groups).keys()
        )


def corrosion_of(project: Project) -> Corrosion:
    """The section's corrosion settings, or the defaults if it has none."""
    return section_of(project).corrosion or Corrosion()


def with_corrosion(project: Project, **changes: Any) -> Project:
    """The project with some of its corrosion settings changed."""
    corrosion = corrosion_of(project).replace(**changes)
    return project if corrosion == corrosion_of(project) else with_section(project, corrosion=corrosion)


def renamed(data: Any, reference: str, renames: Mapping[str, str | None]) -> Any:
    """Any part of a project, with new names in every field called `reference`."""
    if not renames or not isinstance(data, Frozen | tuple):
        return data
    if isinstance(data, tuple):
        return tuple(renamed(each, reference, renames) for each in data)
    fields = {key: renamed(value, reference, renames) for key, value in vars(data).items()}
    if isinstance(fields.get(reference), str):
        fields[reference] = renames.get(fields[reference], fields[reference])
    return data if fields == vars(data) else data.replace(**fields)

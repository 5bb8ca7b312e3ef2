"""Everything in one `.hull` file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from hullgui.model.accidents import Collision, StudySettings
from hullgui.model.base import Frozen, Metres, Name, Number, Positive
from hullgui.model.capacity import Capacity
from hullgui.model.damage import Damage
from hullgui.model.explain import unknown_name
from hullgui.model.loads import Loads
from hullgui.model.materials import Material, UserCurve
from hullgui.model.profiles import Profile
from hullgui.model.rules import RuleName, ShipKind, proposed_rule
from hullgui.model.section import PlacedSection, Plate, Section
from hullgui.model.shell_results import MAX_RESULTS, SavedShellRun
from hullgui.model.strengthening import StrengthenSettings
from hullgui.model.studies import Study
from hullgui.runtime.caches import Pool, Recent
from hullgui.runtime.errors import InputError

FORMAT_VERSION = 2
KEPT_SECTIONS = 64
KEPT_MEMBERS = 25_000
"""How many recent sections keep their geometry and analysis, and their plates and stiffeners in all."""


class Ship(Frozen):
    """Main particulars. Each is needed only by the calculations that use it."""

    length_m: Metres | None = None
    breadth_m: Metres | None = None
    depth_m: Metres | None = None
    draught_m: Metres | None = None
    block_coefficient: Annotated[Positive, Field(le=1)] | None = None
    waterplane_coefficient: Annotated[Number, Field(ge=0.3, le=1)] | None = None
    """Cw of UR S11A. Without it, that of the hull form."""
    bow_flare: Annotated[Number, Field(ge=0, le=20)] | None = None
    """fBow of UR S11A. Without it, that of the hull form."""
    kind: ShipKind | None = None
    rules: RuleName | None = None
    """The rule that she is checked by. Without it, the one proposed for her kind."""

    @property
    def chosen_rule(self) -> RuleName:
        return self.rules or proposed_rule(self.kind, self.length_m)


class Project(Frozen):
    """Immutable: an edit makes a new project with `replace`. Never change its dictionaries in place."""

    format: Literal["hullgui"] = "hullgui"
    version: Literal[2] = 2
    name: Name = ""
    notes: Annotated[str, Field(max_length=100_000)] = ""
    ship: Ship | None = None
    materials: dict[Name, Material] = Field(default_factory=dict)
    profiles: dict[Name, Profile] = Field(default_factory=dict)
    curves: dict[Name, UserCurve] = Field(default_factory=dict)
    section: Section | None = None
    sections: Annotated[tuple[PlacedSection, ...], Field(max_length=60)] = ()
    """Further cross-sections along the ship. Where one overlaps the main section's stretch, it holds."""
    damages: Annotated[tuple[Damage, ...], Field(max_length=1_000)] = ()
    capacity: Capacity | None = None
    collision: Collision | None = None
    accident_study: StudySettings | None = None
    loads: Loads | None = None
    strengthening: StrengthenSettings | None = None
    studies: Annotated[tuple[Study, ...], Field(max_length=1_000)] = ()
    shell_results: Annotated[tuple[SavedShellRun, ...], Field(max_length=MAX_RESULTS)] = ()

    @field_validator("version", mode="before")
    @classmethod
    def _migrate(cls, version: Any) -> Any:
        # Version 2 only adds keys, so a version 1 project needs nothing but its new number.
        return FORMAT_VERSION if version == 1 and version is not True else version

    @model_validator(mode="after")
    def _names_resolve(self) -> Self:
        tables: dict[str, Mapping[str, Any]] = {
            "material": self.materials,
            "profile": self.profiles,
            "curve": self.curves,
        }
        for place, member in self._members():
            for key, table in tables.items():
                name = vars(member).get(key)
                if name is not None and name not in table:
                    raise unknown_name(key, name, table, f"{place}.{key}")
        for key, entries in (
            ("sections", self.sections),
            ("damages", self.damages),
            ("studies", self.studies),
        ):
            names = [entry.name for entry in entries]
            for index, name in enumerate(names):
                if names.index(name) != index:
                    raise InputError(f'the name "{name}" is used twice', f"{key}[{index}].name")
        return self

    @model_validator(mode="after")
    def _lies_along_the_ship(self) -> Self:
        if self.sections and self.section is None:
            raise InputError("is missing: further sections need a main one", "section")
        in_order = sorted(enumerate(self.sections), key=lambda entry: entry[1].x_m)
        for (_, aft), (index, fore) in pairwise(in_order):
            if fore.x_m[0] < aft.x_m[1]:
                cause = f'begins at {fore.x_m[0]:g} m, within "{aft.name}", which runs to {aft.x_m[1]:g} m'
                raise InputError(cause, f'sections[{index}] ("{fore.name}").x_m')
        ends, loads = self.ends_m, self.loads or Loads()
        places = {f'sections[{i}] ("{each.name}")': each.x_m for i, each in enumerate(self.sections)}
        places |= {
            f'damages[{i}] ("{each.name}")': each.x_m for i, each in enumerate(self.damages) if each.x_m
        }
        for place, (start, end) in places.items():
            if ends and (end <= ends[0] or start >= ends[1]):
                ship = f"the ship, which runs from {ends[0]:g} to {ends[1]:g} m"
                raise InputError(f"{start:g} to {end:g} m lies outside {ship}", f"{place}.x_m")
        for index, damage in enumerate(self.damages):
            for name in (*damage.also_floods, *damage.spares):
                loads.compartment_index(name, f'damages[{index}] ("{damage.name}")')
        return self

    def _members(self) -> Iterator[tuple[str, Frozen]]:
        further = {f'sections[{index}] ("{each.name}")': each for index, each in enumerate(self.sections)}
        for key, section in ({"section": self.section, **further} if self.section else {}).items():
            for index, plate in enumerate(section.plates):
                place = key + plate_place(index, plate).removeprefix("section")
                yield place, plate
                for number, row in enumerate(plate.stiffeners):
                    yield f"{place}.stiffeners[{number}]", row
            for index, lump in enumerate(section.lumped_corners):
                yield f"{key}.lumped_corners[{index}]", lump

    @property
    def ends_m(self) -> tuple[float, float] | None:
        """The x of the hull's stern and bow, or None if the project does not tell."""
        if self.loads and (offsets := self.loads.offsets):
            return offsets.stations_m[0], offsets.stations_m[-1]
        return (0.0, self.ship.length_m) if self.ship and self.ship.length_m else None

    def in_condition(self, name: str | None) -> Project:
        """The project with this loading condition chosen; with None, the project as it is."""
        return self if name is None else self.replace(loads=(self.loads or Loads()).replace(condition=name))

    @property
    def chosen_rule(self) -> RuleName:
        """The rule of her loads and checks."""
        return (self.ship or Ship()).chosen_rule

    def under_rule(self, rule: RuleName | None) -> Project:
        """The project with this rule chosen; with None, the project as it is."""
        return self if rule is None else self.replace(ship=(self.ship or Ship()).replace(rules=rule))

    def structure_of(self, name: str | None) -> Structure:
        """The structure of a further section by its name or, with None, of the main one."""
        if name is None:
            return self.structure
        for each in self.sections:
            if each.name == name:
                return shared_structure(each.drawing, self.materials, self.profiles, self.curves)
        raise unknown_name("section", name, (each.name for each in self.sections), "sections")

    def particular(self, key: str) -> float:
        """One of the ship's particulars by its key, or an InputError if the project lacks it."""
        value: float | None = getattr(self.ship, key) if self.ship else None
        if value is None:
            raise InputError("is missing, and this calculation needs it", f"ship.{key}")
        return value

    def damage(self, name: str) -> Damage:
        for damage in self.damages:
            if damage.name == name:
                return damage
        raise unknown_name("damage", name, (damage.name for damage in self.damages), "damages")

    @property
    def has_plates(self) -> bool:
        return bool(self.section and self.section.plates)

    @property
    def structure(self) -> Structure:
        """What the strength of the intact section depends on. Equal sections give the same object."""
        if self.section is None:
            raise InputError("is missing, and this calculation needs it", "section")
        return shared_structure(self.section, self.materials, self.profiles, self.curves)


class Structure:
    """A section with the steels, profiles and curves that it names. It keeps the geometry worked out for it.

    A project does not hold its structure, so the undo stack keeps none of that alive.
    """

    def __init__(
        self,
        section: Section,
        materials: Mapping[str, Material],
        profiles: Mapping[str, Profile],
        curves: Mapping[str, UserCurve],
    ) -> None:
        self.section = section
        self.materials = materials
        self.profiles = profiles
        self.curves = curves
        self.caches: dict[object, Recent[Any]] = {}
        self._content = (section, *(tuple(table.items()) for table in (materials, profiles, curves)))
        self._hash = hash(section)

    @property
    def member_count(self) -> int:
        """Its plates and stiffeners, as drawn."""
        return _member_count(self.section)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Structure) and self._content == other._content


@lru_cache(maxsize=4)
def _member_count(section: Section) -> int:
    return sum(1 + sum(row.count for row in plate.stiffeners) for plate in section.plates)


_structures: Pool[Structure] = Pool(KEPT_SECTIONS, KEPT_MEMBERS)


def shared_structure(
    section: Section,
    materials: Mapping[str, Material],
    profiles: Mapping[str, Profile],
    curves: Mapping[str, UserCurve],
) -> Structure:
    """The one structure with these contents, with whatever geometry it already has."""
    # The key is a twin, because the pool could never let go of a structure that was its own key.
    key = Structure(section, materials, profiles, curves)
    return _structures.get(key, lambda: Structure(section, materials, profiles, curves), key.member_count)


def plate_place(index: int, plate: Plate) -> str:
    """Where a plate stands in the file, for messages."""
    return f"section.plates[{index}]" + (f' ("{plate.name}")' if plate.name else "")

"""What the class checks find. Light to import."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from hullgui.assessment.checks.steps import Calculation
from hullgui.model.rules import RuleName, ShipKind
from hullgui.rules.requirements import Situation as Situation
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.warnings import Warnings, merge_warnings

CheckKind = Literal[
    "modulus", "inertia", "bending", "shear", "plate-buckling", "stiffener-buckling", "ultimate", "residual"
]


class CheckPlace(NamedTuple):
    """Where a check is at its worst."""

    section: str | None
    """The name of the section; None for the main one."""
    x_m: float
    point_m: tuple[float, float] | None = None
    """The y and z in the section; None for a check of the whole girder."""
    plate: int | None = None
    """The index in the section's plates."""
    row: int | None = None
    """The index in that plate's stiffener rows; None for the plating itself."""


@dataclass(frozen=True, eq=False)
class ClassCheck:
    """One requirement of a rule, where it is hardest to meet. It is met if the usage is at most 1."""

    kind: CheckKind
    name: str
    """Such as "Bending stress at deck, at sea". No two checks of a section share one."""
    clause: str
    """The rule and its clause, such as "UR S11.3.1.1"."""
    demand: float
    capacity: float | None
    """None if it could not be found. A danger among the warnings then says why."""
    unit: str
    place: CheckPlace
    calculate: Callable[[], Calculation] = field(repr=False)
    """Builds the calculation sheet, which costs nothing until it is called."""
    is_unconfirmed: bool = False
    """Whether it rests on constants that have not been checked against the rule's text."""
    warnings: Warnings = ()
    """All that qualifies it. With a caution it is not green, whatever its usage."""
    unconfirmed_formula: str = ""
    """What it needs a formula for that is neither confirmed nor editable, such as "a curved panel"."""

    @property
    def usage(self) -> float | None:
        return self.demand / self.capacity if self.capacity else None

    @property
    def passed(self) -> bool:
        return self.usage is not None and self.usage <= 1


@dataclass(frozen=True, eq=False)
class MemberUsages:
    """The usage of each piece of plating and each stiffener in one kind of check, both sides included."""

    kind: CheckKind
    ends_m: Floats
    """Rows of y0, z0, y1, z1: along the plating's mid-line, or from a stiffener's root to its tip."""
    plate: Ints
    """The index in the section's plates."""
    row: Ints
    """The index in that plate's stiffener rows, or -1 for plating."""
    usage: Floats
    """The largest over the load cases and the places where the section holds."""
    check_of: Callable[[int], ClassCheck] = field(repr=False)
    """The check of one of them by its index, with its calculation."""


class SectionModuli(NamedTuple):
    """A section's elastic properties, on the scantlings and at the heights that the rule names."""

    inertia_m4: float
    neutral_axis_m: float
    deck_m3: float
    keel_m3: float
    deck_at_side_m: float
    keel_m: float
    deck_lever_m: float
    """From the neutral axis to the deck at side or, with a coaming or a trunk, to the equivalent deck."""


@dataclass(frozen=True, eq=False)
class SectionChecks:
    """All checks of one cross-section."""

    section: str | None
    """Its name; None for the main one."""
    moduli: SectionModuli
    is_net: bool
    """Whether corrosion additions were taken off for the moduli."""
    checks: tuple[ClassCheck, ...]
    members: tuple[MemberUsages, ...]
    """One for each kind of check that members have: bending, shear and the two of buckling."""

    @property
    def governing(self) -> ClassCheck | None:
        """The check with the highest usage, or one that has no result."""
        return governing_check(self.checks)

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def warnings(self) -> Warnings:
        return merge_warnings(*(check.warnings for check in self.checks))


@dataclass(frozen=True, eq=False)
class OwnLoads:
    """The still-water loads of one loading condition along the ship. Hogging is positive."""

    name: str
    situation: Situation
    moment_MNm: Floats
    shear_MN: Floats
    """With the rules' sign: positive where the weight aft of the place exceeds the buoyancy."""


@dataclass(frozen=True, eq=False)
class PermissibleLoads:
    """The still-water loads that her sections allow in one situation. Each is NaN where the rule ends."""

    situation: Situation
    hogging_MNm: Floats
    sagging_MNm: Floats
    """Negative, unless the waves alone are too much."""
    positive_shear_MN: Floats
    negative_shear_MN: Floats
    design: tuple[Floats, Floats, Floats, Floats]
    """The loads that she is checked for, in the order and with the signs of those four."""
    full_load_sagging_MNm: Floats | None = None
    """What a CSR tanker may have in full load, for which the ultimate check has a higher factor."""


@dataclass(frozen=True, eq=False)
class PermissibleCurves:
    """What her sections allow along the ship, beside what her loading conditions ask."""

    x_m: Floats
    """Rising. It repeats where one section gives way to another."""
    is_borrowed: Bools
    """Where no section is drawn, and the nearest stands in."""
    limits: tuple[PermissibleLoads, ...]
    """At sea, and then in harbour and flooded if the rule has those."""
    conditions: tuple[OwnLoads, ...]


class MidshipFigures(NamedTuple):
    """The rule's loads and requirements at half her length. Moments are positive."""

    wave_hogging_MNm: float
    wave_sagging_MNm: float
    still_water_hogging_MNm: float
    still_water_sagging_MNm: float
    required_inertia_m4: float
    moduli: SectionModuli


@dataclass(frozen=True, eq=False)
class ShipChecks:
    """The checks of all her sections by one rule."""

    rule: RuleName
    kind: ShipKind | None
    amidships: MidshipFigures
    sections: tuple[SectionChecks, ...]
    """The main section first."""
    permissible: PermissibleCurves
    warnings: Warnings
    """Those of every check are among them."""

    @property
    def checks(self) -> tuple[ClassCheck, ...]:
        return tuple(check for section in self.sections for check in section.checks)

    @property
    def governing(self) -> ClassCheck | None:
        """The check with the highest usage, or one that has no result."""
        return governing_check(self.checks)

    @property
    def passed(self) -> bool:
        """Whether every usage is at most 1. The warnings say how far that can be trusted."""
        return all(section.passed for section in self.sections)


def governing_check(checks: tuple[ClassCheck, ...]) -> ClassCheck | None:
    """The check with the highest usage. One that has no result goes before all others."""
    return max(checks, key=lambda check: math.inf if check.usage is None else check.usage, default=None)

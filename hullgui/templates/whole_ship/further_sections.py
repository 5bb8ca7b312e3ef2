"""The sections aft and forward of the middle 0.4 L, in the hull's form and with tapered scantlings."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise
from statistics import median
from typing import cast

import numpy as np

from hullgui.assessment.ship.stretches import MIDDLE_BODY
from hullgui.model.catalogue import STEELS
from hullgui.model.geometry import Vector
from hullgui.model.profiles import Profile
from hullgui.model.project import Project
from hullgui.model.section import PlacedSection, Plate, Section
from hullgui.templates import parts
from hullgui.templates.members import Group, TemplatePlate, bays, plate_of
from hullgui.templates.scantlings import MemberSizer, Practice
from hullgui.templates.whole_ship.lines import Lines

_TAPER = 0.25
"""The share of what the section modulus adds to a plate amidships that the next sections do without."""
_FINE = 0.9
"""A ship with finer lines than this narrows too quickly for one section to stand for her fore body."""
_NARROWEST = 0.35
"""Of the midship breadth. Any narrower, and the stiffeners of a double hull would meet."""
_END_STEEL = "AH32"
_FOR_SHEAR = 1.2
"""On the thickness of the walls at her ends, where the shear force peaks at the ends of the cargo."""


def narrow_point(lines: Lines, x_m: float, point: Vector) -> Vector:
    """Where a point of the midship section lies in a section drawn at x."""
    y, z = point
    return (round(y * max(float(lines.breadth_share(x_m, z)), _NARROWEST), 4), z)


def add_sections(project: Project, lines: Lines) -> Project:
    """The project with a stern, an after body, a fore body and a bow, each drawn at its own middle."""
    assert project.section is not None
    length, (aft, fore) = lines.ship.length_m, lines.ship_type.middle_body
    ends = [round(share * length, 2) for share in (aft, fore)]
    # The bodies must meet the main section's stretch exactly, or a sliver between them would be assumed.
    middle = [round(share * length, 9) for share in MIDDLE_BODY]
    builder = _Builder(project.section, dict(project.profiles), lines)
    fore_bodies = {"Fore body": (middle[1], ends[1])}
    if lines.fineness > _FINE:
        shoulder = round((middle[1] + ends[1]) / 2, 2)
        fore_bodies = {"Fore body": (middle[1], shoulder), "Entrance": (shoulder, ends[1])}
    sections = (
        builder.build_end("Stern", (0.0, ends[0]), has_wings=not lines.ship_type.is_naval),
        builder.build_body("After body", (ends[0], middle[0])),
        *(builder.build_body(name, x_m) for name, x_m in fore_bodies.items()),
        builder.build_end("Bow", (ends[1], length)),
    )
    steels = {plate.material: STEELS[plate.material] for each in sections for plate in each.plates}
    materials = project.materials | {name: steels[name] for name in steels if name not in project.materials}
    return project.replace(sections=sections, materials=materials, profiles=builder.profiles)


class _Builder:
    """Makes the further sections of one ship, and adds the profiles that they need to `profiles`."""

    def __init__(self, midship: Section, profiles: dict[str, Profile], lines: Lines) -> None:
        self._midship, self._lines, self.profiles = midship, lines, profiles
        rows = (row for plate in midship.plates for row in plate.stiffeners)
        self._spacing_mm = median(row.spacing_mm for row in rows for _ in range(row.count))

    def build_body(self, name: str, x_m: tuple[float, float]) -> PlacedSection:
        """The midship section narrowed to the hull, with less steel in deck and bottom."""
        members = _round_bilge([self._narrow(plate, sum(x_m) / 2) for plate in self._midship.plates])
        is_next_to_midship = any(
            math.isclose(x, share * self._lines.ship.length_m) for x in x_m for share in MIDDLE_BODY
        )
        is_fine, taper = self._lines.fineness > _FINE, _TAPER if is_next_to_midship else 2 * _TAPER
        # A fine ship's bottom narrows faster than the moment falls, so part of its area is made good.
        keeps_bottom = is_fine and is_next_to_midship
        narrowing, _ = narrow_point(self._lines, sum(x_m) / 2, (1.0, 0.0))
        plates = []
        for member, plate in zip(members, self._midship.plates, strict=True):
            sizer = self._sizer(plate.material, self._midship.frame_spacing_mm)
            surplus = max(plate.thickness_mm - sizer.thickness_mm(member, 0), 0)
            thickness = plate.thickness_mm - taper * surplus
            if keeps_bottom and member.group in ("keel", "bottom"):
                thickness = plate.thickness_mm / math.sqrt(narrowing)
            thickness = math.ceil(2 * thickness) / 2
            own = self.profiles[plate.stiffeners[0].profile] if plate.stiffeners else None
            profile = own or sizer.profile(member, thickness)
            plates.append(self._stiffen(member, members, thickness, plate.material, profile))
        return self._place(name, x_m, plates, self._midship.frame_spacing_mm)

    def build_end(self, name: str, x_m: tuple[float, float], has_wings: bool = False) -> PlacedSection:
        """A shell with flats under a closed deck, on closer frames, with no steel for the section modulus."""
        frames = max(round(0.6 * self._midship.frame_spacing_mm, -1), math.ceil(self._spacing_mm))
        members, sizer, plates = self._end_members(sum(x_m) / 2), self._sizer(_END_STEEL, frames), []
        if has_wings:
            members += _wing_bulkhead(members)
        for member in members:
            thickness = sizer.thickness_mm(member, 0)
            if member.group in ("side", "bulkhead"):
                thickness = math.ceil(2 * _FOR_SHEAR * thickness) / 2
            plates.append(
                self._stiffen(member, members, thickness, _END_STEEL, sizer.profile(member, thickness))
            )
        return self._place(name, x_m, plates, frames)

    def _end_members(self, x_m: float) -> list[TemplatePlate]:
        depth = self._lines.ship.depth_m
        tank_top = round(max(0.12 * depth, min(1.2, 0.3 * depth)), 2)
        levels = [0.0, *parts.divided(tank_top, depth, max(0.28 * depth, 2.6))]
        breadths = self._lines.hull().half_breadths(np.array([x_m]), np.array(levels))[0]
        has_flat_bottom = breadths[0] > parts.CLEARANCE_M
        shell = [(round(max(float(y), 0.8), 2), z) for y, z in zip(breadths, levels, strict=True)]
        keel = (0.0, 0.0)
        members = [TemplatePlate("bottom", keel, shell[0], "bottom", "left")] if has_flat_bottom else []
        members += [
            TemplatePlate("bilge", shell[0] if has_flat_bottom else keel, shell[1], "bottom", "left"),
            TemplatePlate("centre girder", keel, (0.0, tank_top), "girder", None),
            TemplatePlate("inner bottom", (0.0, tank_top), shell[1], "inner bottom", "right"),
            TemplatePlate("deck", (0.0, depth), shell[-1], "deck", "right"),
        ]
        for number, (low, high) in enumerate(pairwise(shell[1:]), start=1):
            members.append(TemplatePlate(f"side {number}", low, high, "side", "left"))
        for number, edge in enumerate(shell[2:-1], start=1):
            members.append(TemplatePlate(f"flat {number}", (0.0, edge[1]), edge, "inner deck", "right"))
        return members

    def _narrow(self, plate: Plate, x_m: float) -> TemplatePlate:
        is_transverse = plate.framing == "transverse"
        side = plate.stiffeners[0].side if plate.stiffeners else None
        if plate.group == "side" and not is_transverse:
            side = side or "left"  # A strake too narrow for a stiffener amidships may have room here.
        return TemplatePlate(
            plate.name,
            narrow_point(self._lines, x_m, plate.start_m),
            narrow_point(self._lines, x_m, plate.end_m),
            cast(Group, plate.group),
            side,
            plate.arc_deg,
            frame_spacing_mm=plate.frame_spacing_mm,
            transverse=is_transverse,
        )

    def _sizer(self, steel: str, frame_spacing_mm: float) -> MemberSizer:
        values = {
            "length_m": self._lines.ship.length_m,
            "depth_m": self._lines.ship.depth_m,
            "stiffener_spacing_mm": self._spacing_mm,
            "frame_spacing_mm": frame_spacing_mm,
        }
        return MemberSizer(values, Practice(steel, steel, steel, self._lines.ship_type.is_naval))

    def _stiffen(
        self,
        member: TemplatePlate,
        members: list[TemplatePlate],
        thickness_mm: float,
        steel: str,
        profile: Profile,
    ) -> Plate:
        if laid := bays(member, members, self._spacing_mm):
            self.profiles.setdefault(profile.label(), profile)
        return plate_of(member, laid, thickness_mm, steel, profile)

    def _place(
        self, name: str, x_m: tuple[float, float], plates: list[Plate], frame_spacing_mm: float
    ) -> PlacedSection:
        return PlacedSection(
            name=name, x_m=x_m, mirror=True, frame_spacing_mm=frame_spacing_mm, plates=tuple(plates)
        )


def _wing_bulkhead(members: list[TemplatePlate]) -> list[TemplatePlate]:
    """The side of the engine room, which carries the hull's inner walls on aft."""
    edges = [each.end for each in members if each.group in ("inner bottom", "inner deck", "deck")]
    y = round(0.7 * min(y for y, _ in edges), 2)
    return parts.wall("wing bulkhead", y, sorted(z for _, z in edges), "bulkhead", "right", top=0)


def _round_bilge(members: list[TemplatePlate]) -> list[TemplatePlate]:
    """Narrowing flares the side, so the bilge is drawn again as an arc that touches bottom and side."""
    bilge = next(each for each in members if each.arc_deg)
    bottom = next(each for each in members if each.end == bilge.start and each.group == "bottom")
    side = next(each for each in members if each.start == bilge.end and each.group == "side")
    rise, slope = bottom.line.heading(0.0), side.line.heading(0.0)
    across, up = bilge.end[0] - bilge.start[0], bilge.end[1] - bilge.start[1]
    to_corner = (across * math.sin(slope) - up * math.cos(slope)) / math.sin(slope - rise)
    if to_corner < 0.1 * math.hypot(across, up):  # The side leans so far out that no arc touches both.
        return [replace(each, arc_deg=0.0) if each is bilge else each for each in members]
    corner = parts.along(bilge.start, math.degrees(rise), to_corner)
    top = parts.along(corner, math.degrees(slope), to_corner)
    redrawn = {
        bilge.name: replace(bilge, end=top, arc_deg=math.degrees(slope - rise)),
        side.name: replace(side, start=top),
    }
    return [redrawn.get(each.name, each) for each in members]

"""Believable local scantlings from the ship's length and a head of water. They are no class approval."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from hullgui.model.catalogue import BULBS, FLATS, STEELS, TEES
from hullgui.model.profiles import Profile, Scantling
from hullgui.rules.buckling.shapes import KINDS
from hullgui.rules.buckling.stiffeners import MOST_OUTSTAND_RATIO, MOST_WEB_RATIOS
from hullgui.templates.members import Group, TemplatePlate
from hullgui.templates.values import Values

# Least plate thickness in mm: a constant, and so much for every metre of the ship's length.
_LEAST_THICKNESS: dict[Group, tuple[float, float]] = {
    "keel": (8.0, 0.045),
    "bottom": (6.5, 0.04),
    "side": (6.5, 0.036),
    "deck": (6.0, 0.03),
    "inner bottom": (6.5, 0.033),
    "bulkhead": (6.0, 0.027),
    "girder": (6.0, 0.027),
    "inner deck": (5.0, 0.015),
}
THICKEST_MM = 100.0
_DRY_GROUPS = ("girder", "inner deck")
_SEA_WATER_KPA_PER_M = 10.05
_DECK_LOAD_KPA = 25.0
# The shares of yield that local bending may take; the hull girder needs the rest.
_PLATE_STRESS_SHARE = 0.6
_STIFFENER_STRESS_SHARE = 0.45
# These keep a longitudinal stocky enough to reach nearly yield as a column.
_SPAN_TO_HEIGHT = 22.0
_FLANGE_SPAN_TO_HEIGHT = 16.0
# Of the area of the plating that it carries.
_STIFFENER_AREA_SHARE = 0.15
_FLANGE_STIFFENER_AREA_SHARE = 0.38


def _by_area(profiles: Iterable[Profile]) -> tuple[Profile, ...]:
    return tuple(sorted(profiles, key=lambda profile: profile.scantling().area))


_TEES = _by_area(TEES.values())
_FLATS = _by_area(FLATS.values())
_BULBS_THEN_TEES = _by_area(bulb for bulb in BULBS.values() if bulb.scantling().height < 350) + _TEES
_SUCCESSORS = {"flat": _by_area(_FLATS + _BULBS_THEN_TEES), "tee": _TEES}


def stouter_profile(old: Profile, factor: float, addition_mm: float, yield_MPa: float) -> Profile | None:
    """The lightest that is stronger by a factor, and stocky enough on net scantlings, if there is one."""
    before, scale = old.scantling(), math.sqrt(235 / yield_MPa)
    for profile in _SUCCESSORS.get(old.kind, _BULBS_THEN_TEES):
        bar = profile.scantling()
        net = bar.thinned(addition_mm, addition_mm)
        is_stocky = net.web_height <= MOST_WEB_RATIOS[KINDS[profile.kind]] * scale * net.web_thickness
        if profile.kind == "tee":
            is_stocky &= net.flange_width / 2 <= MOST_OUTSTAND_RATIO * scale * net.flange_thickness
        if is_stocky and bar.area > before.area and _modulus(bar) >= factor * _modulus(before):
            return profile
    return None


def _modulus(bar: Scantling) -> float:
    # On stiff plating, a bar bends about the plate's face.
    return (bar.inertia + bar.area * bar.centroid**2) / bar.height


@dataclass(frozen=True)
class Practice:
    """How one type of ship is built."""

    deck_steel: str = "AH32"
    hull_steel: str = "AH32"
    """Of the shell, and of everything else that is far from the neutral axis."""
    inner_steel: str = "A"
    naval: bool = False
    """Thin plating with no margin for corrosion, on light tees."""


@dataclass(frozen=True)
class MemberSizer:
    """Chooses each member's steel and scantlings from the ship's dimensions."""

    values: Values
    practice: Practice

    def steel(self, member: TemplatePlate) -> str:
        depth = self.values["depth_m"]
        if member.deck_share:
            return self.practice.deck_steel
        stressed = member.highest_m > 0.8 * depth or member.lowest_m < 0.3 * depth
        return self.practice.hull_steel if stressed or member.group == "side" else self.practice.inner_steel

    def thickness_mm(self, member: TemplatePlate, flange_mm: float) -> float:
        """In half millimetres, and at least the `flange_mm` that the section modulus asks of it."""
        constant, per_metre = _LEAST_THICKNESS[member.group]
        least = constant + per_metre * min(self.values["length_m"], 300)
        stress = _PLATE_STRESS_SHARE * STEELS[self.steel(member)].yield_MPa
        # A strip clamped at both stiffeners, with a plastic hinge at each.
        bending = self.values["stiffener_spacing_mm"] / 2 * math.sqrt(self._pressure_MPa(member) / stress)
        margin = 0.0 if self.practice.naval else 2.0
        return math.ceil(2 * max(max(least - 2, bending) + margin, flange_mm) - 1e-9) / 2

    def profile(self, member: TemplatePlate, thickness_mm: float) -> Profile:
        """The lightest of its family that is strong and stocky enough, or else the largest."""
        spacing = self.values["stiffener_spacing_mm"]
        span = member.frame_spacing_mm or self.values["frame_spacing_mm"]
        stress = _STIFFENER_STRESS_SHARE * STEELS[self.steel(member)].yield_MPa
        modulus = self._pressure_MPa(member) * spacing * span**2 / 12 / stress
        in_flange = member.deck_share > 0 or member.bottom_share > 0
        height = span / (_FLANGE_SPAN_TO_HEIGHT if in_flange else _SPAN_TO_HEIGHT)
        area = (_FLANGE_STIFFENER_AREA_SHARE if in_flange else _STIFFENER_AREA_SHARE) * spacing * thickness_mm
        family = self._family(member, thickness_mm)
        for profile in family:
            bar = profile.scantling()
            if bar.height >= height and bar.area >= area and _modulus(bar) >= modulus:
                return profile
        return family[-1]

    def _family(self, member: TemplatePlate, thickness_mm: float) -> tuple[Profile, ...]:
        if self.practice.naval:
            return _TEES
        if member.group == "girder" or (member.deck_share > 0 and thickness_mm > 24):
            return _FLATS
        return _BULBS_THEN_TEES

    def _pressure_MPa(self, member: TemplatePlate) -> float:
        if member.group in _DRY_GROUPS:
            return 0.0
        head = max(self.values["depth_m"] - member.lowest_m, 0.0)
        return (_SEA_WATER_KPA_PER_M * head + _DECK_LOAD_KPA) / 1000

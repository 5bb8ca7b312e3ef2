"""Damage from a collision's speeds and masses, with the decks and bottoms of the drawn section."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.damage.accidents import Collisions, uniform_numbers
from hullgui.damage.collision_mechanics import (
    CollisionHoles,
    Decks,
    Encounters,
    StruckShip,
    collision_holes,
    random_encounters,
)
from hullgui.damage.cutting import cut_segments, share_left
from hullgui.damage.outlines import cutters
from hullgui.damage.section_form import SectionForm, section_form
from hullgui.model.accidents import Collision, StrikingShip
from hullgui.model.damage import Box, Damage
from hullgui.model.problems import find_problems
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import SEA_WATER_T_M3
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, info, merge_warnings
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.division import divide


@dataclass(frozen=True, eq=False)
class Strikes:
    """One collision, or many with random speeds and angle."""

    encounters: Encounters
    holes: CollisionHoles
    accidents: Collisions
    struck_length_m: float
    warnings: Warnings

    def damage(self, name: str) -> Damage:
        """The first collision as a damage. One without any penetration has no shape."""
        return Damage.checked(
            name=name, shapes=[self.accidents.shape(0)] if self.holes.penetration[0] else []
        )


def strike(project: Project, collision: Collision) -> Strikes:
    """Work out the hole that one collision makes."""
    low, high = collision.striking.angle_limits_deg
    if not low <= collision.angle_deg <= high:
        cause = f"the angle must be from {low:g} to {high:g} degrees, or her side strikes before her stem"
        raise InputError(cause, "collision")
    values = (collision.striking_speed_kn, collision.struck_speed_kn, collision.angle_deg)
    return _strikes(project, collision, Encounters(*np.array(values)[:, None]))


def random_strikes(project: Project, collision: Collision, count: int, seed: int) -> Strikes:
    """Work out the holes of many collisions, with random speeds and angle."""
    return _strikes(project, collision, random_encounters(collision, uniform_numbers(count, seed)))


def _particular(project: Project, key: str) -> float:
    try:
        return project.particular(key)
    except InputError as error:
        cause = (
            "is missing: give the ship's particulars, or the struck ship's displacement, length and draught"
        )
        raise InputError(cause, error.place) from None


def _displacement_t(project: Project) -> float:
    keys = ("length_m", "breadth_m", "draught_m", "block_coefficient")
    return SEA_WATER_T_M3 * math.prod(_particular(project, key) for key in keys)


def _strikes(project: Project, collision: Collision, encounters: Encounters) -> Strikes:
    form, to_port = section_form(project), collision.side == "port"
    length = collision.struck_length_m or _particular(project, "length_m")
    if abs(collision.place_m) > length / 2:
        raise InputError(f"the place must be within {length / 2:g} m of amidships", "collision")
    low, high = _bow_levels(
        form, collision.striking, collision.struck_draught_m or _particular(project, "draught_m")
    )
    mass = collision.struck_displacement_t or _displacement_t(project)
    decks = _decks(form, divide(project.structure), low, high, to_port)
    found = collision_holes(collision, StruckShip(mass, length, form.breadth, decks), encounters)

    def each(value: float) -> Floats:
        return np.full(len(found.length), value)

    accidents = Collisions(
        form,
        length_ratio=found.length / length,
        place_ratio=each(0.5 + collision.place_m / length),
        to_port=each(to_port) > 0,
        penetration=found.penetration,
        low_z=each(low),
        high_z=each(high),
        centre_z=each((low + high) / 2),
    )
    own = [info("collision-severe")]
    if count := int(found.goes_through.sum()):
        own.insert(0, caution("bow-through") if len(accidents) == 1 else info("bows-through", count=count))
    faults = (problem.warning for problem in find_problems(project.structure))
    return Strikes(encounters, found, accidents, length, merge_warnings(own, form.warnings, faults))


def _bow_levels(form: SectionForm, striking: StrikingShip, draught: float) -> tuple[float, float]:
    """The heights on the struck ship between which the bow meets her."""
    if draught > form.depth:
        raise InputError(f"the draught of {draught:g} m exceeds the section's depth of {form.depth:.4g} m")
    keel = form.keel_z + draught - striking.draught_m
    return max(keel, form.keel_z), min(keel + striking.depth_m, form.deck_z)


def _decks(form: SectionForm, elements: Elements, low: float, high: float, to_port: bool) -> Decks:
    """Plating and its stiffeners count as far as the plating lies level, so the side shell does not."""
    top = form.top_z if high >= form.deck_z else high
    band = cutters(Damage(name="", shapes=(Box(y_m=(-1e9, 1e9), z_m=(low, max(top, low))),)))
    # A cutter that keeps half marks what it covers.
    marker = [cutter._replace(keeps=0.5) for cutter in band]
    pieces, bars = cut_segments(elements.plating.ends, marker), elements.bars
    ends = pieces.ends(elements.plating.ends)
    plate_area = elements.plating.area[pieces.source] * (pieces.end - pieces.start) * (pieces.keeps < 1)
    web = bars.tip - bars.root
    level = np.concatenate([_cosine(ends[:, 2:] - ends[:, :2]), _cosine(web[:, ::-1])])
    area = np.concatenate([plate_area, bars.area * (share_left(bars.root, band) == 0)]) * level

    y = np.concatenate([ends[:, ::2], bars.root[:, [0, 0]]])
    contact = form.side(to_port).contact(np.array([low]), np.array([high]))
    depth = (form.port_y - y if to_port else y - form.starboard_y) - contact
    if area.sum() <= 1e-9 * elements.plating.area.sum():
        raise InputError(
            f"the bow, from {low:.3g} m to {high:.3g} m above the baseline, meets no deck, stringer or "
            "bottom, and only those absorb energy in this model"
        )
    return Decks(depth.min(axis=1).clip(0), depth.max(axis=1).clip(0), area)


def _cosine(vectors: Floats) -> Floats:
    """Of each vector's angle to the first axis; 0 for one without length."""
    cosine: Floats = np.abs(vectors[:, 0]) / np.maximum(np.hypot(*vectors.T), 1e-300)
    return cosine

"""What the painting page shows of the whole ship: the verdict, and the water at the hole."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.breach import assumed_by
from hullgui.assessment.ship.section_loads import section_moments
from hullgui.assessment.ship.stretches import section_name_at
from hullgui.assessment.ship.verdict import Verdict
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.network import network_of
from hullgui.model.project import Project
from hullgui.presentation.loads.verdict import brief_verdict, verdict_headline, verdict_reason
from hullgui.presentation.loads.verdict_scene import VerdictScene, verdict_scene
from hullgui.presentation.ship.flooded import flooding_cause
from hullgui.presentation.tables import OutcomeCell
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import NO_NUMBER


class SectionWater(NamedTuple):
    """The sea at one place along the ship, in the section's axes, so that it is the waterline that heels."""

    height_m: float
    """On the centreline."""
    slope: float
    """Its rise for each metre to port."""
    flooded: BaseGeometry
    """The compartments there that are open to the sea."""
    inside: BaseGeometry
    """What of them lies under the waterline."""


class FloodedRoom(NamedTuple):
    """A compartment that is wet, or that is dry although it is holed or spared."""

    number: int
    """Its index among the project's."""
    name: str
    is_wet: bool | None
    """None while it is left open, so that she is judged both ways."""
    cause: str


class HoleScene(NamedTuple):
    """A verdict as the painting page shows it."""

    ship: VerdictScene
    section: str | None
    figure: OutcomeCell
    detail: str
    explanation: str
    heel: tuple[str, str]
    """The figure, and a line to go under it."""
    water: SectionWater | None
    """None if she is lost."""
    rooms: tuple[FloodedRoom, ...]
    floods_by_itself: frozenset[int]
    """What the damage floods if it adds and spares nothing."""
    assumed: frozenset[int]
    """Those of them that it opens only above the water."""
    moments_MNm: Floats
    """The load points of the shown section. There are none without a voyage."""


def hole_scene(
    project: Project,
    damage: Damage | None,
    section: str | None,
    method: Method,
    progress: Progress,
    intact: Verdict | None = None,
) -> HoleScene:
    """Judge her, and cut her at the hole or, without one, at the shown section. `intact` saves time.

    It does not wait for the wave loads of a new flooding: see the verdict's `has_last_waves`.
    """
    ship = analyse_ship(project)
    scene = verdict_scene(project, damage, method, progress, intact, last_waves=True)
    verdict, wet = scene.verdict, scene.verdict.casualty.flooded
    bare, undecided = damage and damage.replace(also_floods=(), spares=()), assumed_by(ship, damage)
    rooms = [
        FloodedRoom(index, room.name, None, "holed above the water")
        if index in undecided
        else FloodedRoom(index, room.name, index in wet, cause)
        for index, room in enumerate(ship.loads.compartments)
        if (cause := flooding_cause(room, damage, index in wet, index in scene.opened))
    ]
    ends = verdict.casualty.x_m or next((s.x_m for s in project.sections if s.name == section), None)
    states = (verdict.along, verdict.other and verdict.other.along) if ship.loads.voyage else ()
    return HoleScene(
        scene,
        section,
        *brief_verdict(verdict),
        f"{verdict_headline(verdict)}.\n{scene.condition} {verdict_reason(verdict)}",
        _heel(verdict),
        _water(scene, section, sum(ends) / 2 if ends else ship.x_m()),
        tuple(rooms),
        ship.flooded_by(bare),
        undecided if bare == damage else undecided | assumed_by(ship, bare),
        np.vstack([np.empty((0, 2)), *(section_moments(each.loads, section) for each in states if each)]),
    )


def _heel(verdict: Verdict) -> tuple[str, str]:
    stability = verdict.stability
    if stability.heel_deg is None or stability.gm_m is None:
        return NO_NUMBER, "she is lost"
    angle, gm = f"{stability.heel_deg:z.1f}°", f"GM {stability.gm_m:z.2f} m"
    side = "" if angle == "0.0°" else " port" if stability.side == "port" else " stbd"
    return angle + side, f"lolls, {gm}" if stability.lolls else gm


def _water(scene: VerdictScene, section: str | None, x_m: float) -> SectionWater | None:
    """The page draws a borrowed section at its full size, so its own compartments are taken as drawn too."""
    if (afloat := scene.afloat) is None:
        return None
    project, ship = scene.project, analyse_ship(scene.project)
    height = afloat.draught_aft_m + afloat.trim_m * x_m / ship.particulars.length_m
    slope, spaces = math.tan(math.radians(afloat.heel_deg)), []
    for index, outline in ship.layout.outlines_at(x_m).items():
        if index in scene.verdict.casualty.flooded:
            is_own = section_name_at(project, sum(ship.loads.compartments[index].x_m) / 2) == section
            spaces.append(ship.layout.shapes[index].drawn if is_own else outline)
    corners = network_of(project.structure_of(section)).chords.ends.reshape(-1, 2)
    flooded = shapely.union_all(spaces).intersection(shapely.LineString(corners).convex_hull)
    y = np.array([corners[:, 0].min(), corners[:, 0].max()])
    z = height + slope * y
    floor = min(*z, corners[:, 1].min()) - 1
    sea = shapely.Polygon([*zip(y, z, strict=True), (y[1], floor), (y[0], floor)])
    return SectionWater(height, slope, flooded, flooded.intersection(sea))

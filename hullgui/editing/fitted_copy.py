"""A copy of a section that is narrowed to the hull at another place, for the user to go on drawing."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
import shapely

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.compartments import drawn_sections
from hullgui.editing.members import section_of, touch_distance_m
from hullgui.editing.reshaping import End, move_ends
from hullgui.editing.section_views import view_of
from hullgui.loads.hydrostatics.fitting import HullFit
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.placement import tidy
from hullgui.model.project import Project
from hullgui.model.section import Plate, Section, StiffenerRow
from hullgui.runtime.errors import InputError

_NARROWEST = 0.1
_LANDING_PASSES = 6
"""A plate may stand on one that stands on another, to about this depth."""


def fitted_copy(project: Project, name: str | None, x_m: float) -> Section:
    """The named section, or the main one, with the hull's breadth and flare at x and its own scantlings.

    Straight plates stay straight and joined. Stiffeners are left out so that the rest keep their spacing.
    """
    view, narrowed = view_of(project, name), _narrowing(project, name, x_m)
    section = section_of(view)
    moved = section_of(move_ends(view, _targets(section.plates, narrowed)))
    plates = [
        new.replace(stiffeners=list(map(_thinned_out, old.stiffeners, new.stiffeners)))
        for old, new in zip(section.plates, moved.plates, strict=True)
    ]
    lumps = [lump.replace(at_m=narrowed(lump.at_m)) for lump in section.lumped_corners]
    spaces = [entry.replace(at_m=narrowed(entry.at_m)) for entry in section.spaces]
    return moved.replace(plates=plates, lumped_corners=lumps, spaces=spaces)


def _narrowing(project: Project, name: str | None, x_m: float) -> Callable[[Vector], Vector]:
    """Scales y by a factor that is linear in z, which leaves level and upright plates straight."""
    hull = analyse_ship(project).hull
    drawn = next((each for each in drawn_sections(project) if each.name == name), None)
    if drawn is None:
        raise InputError("the chosen section is empty, or holds nowhere, so it cannot be fitted")
    keel, deck = hull.waterlines_m[[0, -1]]
    upright = shapely.LineString([(1, keel + 0.1 * (deck - keel)), (1, deck)])
    carried = HullFit(hull, drawn, np.array([x_m])).carry(upright, np.array([0]))
    ratios, heights = shapely.get_coordinates(carried).T
    ends = np.clip(np.polyval(np.polyfit(heights, ratios, 1), [keel, deck]), _NARROWEST, ratios.max())
    slope = (ends[1] - ends[0]) / (deck - keel)

    def narrowed(point: Vector) -> Vector:
        return round(point[0] * float(ends[0] + slope * (min(point[1], deck) - keel)), 4), point[1]

    return narrowed


def _targets(plates: tuple[Plate, ...], narrowed: Callable[[Vector], Vector]) -> dict[End, Vector]:
    """Where each end goes. One that stands on another plate keeps its share of the way along it."""
    points = {(i, end): (plate.start_m, plate.end_m)[end] for i, plate in enumerate(plates) for end in (0, 1)}
    targets = {end: narrowed(point) for end, point in points.items()}
    lines = [plate.line for plate in plates]
    tree = shapely.STRtree([shapely.LineString(line.polyline()) for line in lines])
    landings = {}
    for end, point in points.items():
        for host in sorted(tree.query(shapely.Point(point), "dwithin", 0.1).tolist()):
            line, reach = lines[host], touch_distance_m(plates[host])
            if line.distance_to(point) <= reach and reach < line.nearest(point) < line.length - reach:
                landings[end] = host, line.nearest(point) / line.length
    for _ in range(_LANDING_PASSES):
        for end, (host, share) in landings.items():
            line = MidLine(targets[host, 0], targets[host, 1], plates[host].arc_deg)
            targets[end] = tidy(line.point(share * line.length))
    return targets


def _thinned_out(before: StiffenerRow, after: StiffenerRow) -> StiffenerRow:
    """As many as fit at no less than their old spacing."""
    if after.count < 2 or after.spacing_mm >= before.spacing_mm - 1:
        return after
    length_mm = (after.count + 1) * after.spacing_mm
    count = max(math.floor(length_mm / before.spacing_mm) - 1, 1)
    spacing_mm = length_mm / (count + 1)
    first_mm = after.first_mm + spacing_mm - after.spacing_mm
    return after.replace(count=count, spacing_mm=round(spacing_mm, 3), first_mm=round(first_mm, 3))

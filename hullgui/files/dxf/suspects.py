"""Plates read from a drawing that may be something else. They stay, and the user is asked to look."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import shapely

from hullgui.files.dxf.bars import tallest_bar
from hullgui.files.extent import bounds, free_ends, is_symmetric, line_tree
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.section import Plate, Section
from hullgui.runtime.words import counted

_WIDEST_OUTSTAND = 50
_TALLEST_UPSTAND = 100
"""Both in thicknesses. An upright plate with a free edge is often a coaming or a bulwark."""
_LONGEST_BRACKET_M = 2.0
_BRACKET_SHARE = 0.25
"""Of the section's size."""
_WIDEST_GAP_M = 0.2
_GAP_SHARE = 0.02
"""Of the section's size."""
_FEWEST_IN_A_ROW = 3
_MOST_NAMED = 3
_CROWD = 20


def suspect_plates(section: Section) -> Iterator[str]:
    """A sentence for each kind of plate that does not look like longitudinal plating."""
    plates = _Plating(section)
    if brackets := [plates.all[index] for index in plates.bare if plates.cuts_a_corner(index)]:
        yield (
            f"{_listed(brackets)} across a corner, as a bracket's edge is. "
            "A bracket carries no hull bending: delete it, or the strength is overstated."
        )
    outstands = [plates.all[index] for index in plates.bare if plates.count_free_ends(index)]
    narrow = [plate for plate in outstands if plate.line.length <= tallest_bar(plates.box)]
    if len(narrow) >= _FEWEST_IN_A_ROW:
        yield (
            f"{_listed(narrow)} as narrow as a stiffener's web or flange, with a free edge. "
            "Put stiffeners on a layer of their own, or they buckle as plates."
        )
    if short := [plate for index, plate in enumerate(plates.all) if plates.stops_short(index)]:
        yield f"{_listed(short)} a little short of the next plate or the centreline, and not joined there."
    if wide := list(filter(_is_too_wide, outstands)):
        yield (
            f"{_listed(wide)} bare and free at one edge. Delete a leader or any other line that is "
            "no steel, and join a plate that stops short."
        )
    if section.mirror or abs(plates.box.middle) > TOLERANCE_M:
        return
    port, starboard = plates.count_stiffeners(1), plates.count_stiffeners(-1)
    if port != starboard:
        yield (
            f"The port side has {counted(port, 'stiffener')} and the starboard side {starboard}. "
            "If the drawing shows them on one side only, keep that half and mirror it."
        )
    if plates.has_unequal_sides():
        yield (
            "The two sides have the same shape and different thicknesses. "
            "If this is a half that a centreline bulkhead closes, give the centreline and mirror it."
        )


def _is_too_wide(plate: Plate) -> bool:
    is_upright = abs(math.cos(plate.line.heading(0))) < 0.1
    limit = _TALLEST_UPSTAND if is_upright else _WIDEST_OUTSTAND
    return 1000 * plate.line.length > limit * plate.thickness_mm


def _listed(plates: Sequence[Plate]) -> str:
    names = ", ".join(f'"{plate.name}"' for plate in plates[:_MOST_NAMED])
    if len(plates) == 1:
        return f"Plate {names} is"
    return f"{counted(len(plates), 'plate')} ({names}{', …' if len(plates) > _MOST_NAMED else ''}) are"


class _Plating:
    def __init__(self, section: Section) -> None:
        self.all, self.is_half = section.plates, section.mirror
        self.lines = [plate.line for plate in self.all]
        self.box, self.tree = bounds(self.lines), line_tree(self.lines)
        self.bare = [index for index, plate in enumerate(self.all) if not plate.stiffeners]
        ends = free_ends(self.lines, 2 * TOLERANCE_M)
        self.free = {end for end in ends if not (section.mirror and abs(end[0]) <= TOLERANCE_M)}

    def count_free_ends(self, index: int) -> int:
        return sum(end in self.free for end in self.lines[index][:2])

    def stops_short(self, index: int) -> bool:
        """Whether a free end points at something close ahead."""
        line, reach = self.lines[index], min(_WIDEST_GAP_M, _GAP_SHARE * self.box.size)
        for (y, z), at, step in ((line.start, 0.0, -reach), (line.end, line.length, reach)):
            if (y, z) in self.free and line.length > tallest_bar(self.box):
                ahead = (y + step * math.cos(line.heading(at)), z + step * math.sin(line.heading(at)))
                met = self.tree.query(shapely.LineString([(y, z), ahead]), "dwithin", TOLERANCE_M)
                if any(met != index) or (self.is_half and ahead[0] < -TOLERANCE_M):
                    return True
        return False

    def count_stiffeners(self, side: int) -> int:
        """On the port side for 1, and on the starboard side for -1."""
        return sum(
            side * plate.line.point(at / 1000)[0] > TOLERANCE_M
            for plate in self.all
            for row in plate.stiffeners
            for at in row.positions_mm()
        )

    def cuts_a_corner(self, index: int) -> bool:
        """Whether it is short and sloping, and lands between the ends of two plates that cross its way."""
        line = self.lines[index]
        longest = min(_LONGEST_BRACKET_M, _BRACKET_SHARE * self.box.size)
        if line.length > longest or abs(math.sin(2 * line.heading(line.length / 2))) < 0.5:
            return False
        headings = []
        for end in line[:2]:
            near = self.tree.query(shapely.Point(end), "dwithin", 2 * TOLERANCE_M)[:_CROWD].tolist()
            hosts = [self.lines[other] for other in near if other != index]
            through = [h for h in hosts if min(math.dist(end, h.start), math.dist(end, h.end)) > TOLERANCE_M]
            is_seam = len(hosts) == 2 and abs(math.sin(hosts[0].heading(0) - hosts[1].heading(0))) < 0.1
            if not (through or is_seam):
                return False
            host = (through or hosts)[0]
            headings.append(host.heading(host.nearest(end)))
        return abs(math.sin(headings[0] - headings[1])) > 0.5

    def has_unequal_sides(self) -> bool:
        if not is_symmetric(self.lines):
            return False
        # Off the middle, where a girder often lands.
        points = [line.point(0.43 * line.length) for line in self.lines]
        images = self.tree.nearest(shapely.points([(-y, z) for y, z in points])).tolist()
        return any(
            abs(plate.thickness_mm - self.all[image].thickness_mm) > 0.25
            for plate, image in zip(self.all, images, strict=True)
        )

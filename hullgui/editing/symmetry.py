"""Between a whole section and the port half that describes a mirrored one."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TypeVar

from hullgui.editing.lines import crossings
from hullgui.editing.members import part_of_plate, section_of, sub_rows, with_section
from hullgui.model.geometry import MidLine
from hullgui.model.layout import TOLERANCE_M, images, on_centreline
from hullgui.model.placement import reflected, tidy
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, LumpedCorner, Plate, Section

_CENTRELINE = MidLine((0.0, -2e4), (0.0, 2e4))

Corner = TypeVar("Corner", HardCorner, LumpedCorner)


def image_of(plate: Plate) -> Plate:
    """The plate that mirroring adds. A stiffener on the centreline is there already."""
    line, rows = plate.line, []
    for row in plate.stiffeners:
        across = (abs(line.point(at / 1000)[0]) for at in row.positions_mm())
        rows += sub_rows(row, (number for number, y in enumerate(across) if y > TOLERANCE_M / 2))
    return reflected(plate.replace(stiffeners=rows))


def corner_images(corners: Iterable[Corner]) -> list[Corner]:
    """The hard or lumped corners that mirroring adds."""
    return [corner.replace(at_m=tidy(point)) for corner in corners for point in images(corner.at_m, True)[1:]]


def port_and_starboard_parts(plate: Plate) -> tuple[list[Plate], list[Plate]]:
    """The parts of a plate to port, the centreline included, and those to starboard."""
    line = plate.line
    cuts = sorted(line.nearest(point) for point in crossings(line, _CENTRELINE))
    stations = [0.0, *(cut for cut in cuts if TOLERANCE_M < cut < line.length - TOLERANCE_M), line.length]
    port: list[Plate] = []
    starboard: list[Plate] = []
    for low, high in pairwise(stations):
        is_port = line.point((low + high) / 2)[0] >= -TOLERANCE_M / 2
        part = part_of_plate(plate, low, high, keeps_end=is_port) if len(stations) > 2 else plate
        (port if is_port else starboard).append(part)
    return port, starboard


def to_port(plate: Plate) -> list[Plate]:
    """A plate drawn anywhere, as a mirrored section holds it. Across the centreline: its longer side."""
    port, starboard = port_and_starboard_parts(plate)
    if sum(part.line.length for part in starboard) > sum(part.line.length for part in port) + TOLERANCE_M:
        return port_and_starboard_parts(reflected(plate))[0]
    return port


def set_mirror(project: Project, mirror: bool) -> Project:
    """Turn the section's mirroring on or off.

    Off: the mirror image becomes members of its own. On: the port half replaces the starboard half.
    """
    section = section_of(project)
    if mirror == section.mirror:
        return project
    if not mirror:
        images = [each.replace(at_m=tidy((-each.at_m[0], each.at_m[1]))) for each in section.spaces]
        return with_section(
            project,
            mirror=False,
            plates=[*section.plates, *(image_of(p) for p in section.plates if not on_centreline(p))],
            hard_corners=[*section.hard_corners, *corner_images(section.hard_corners)],
            lumped_corners=[*section.lumped_corners, *corner_images(section.lumped_corners)],
            spaces=[*images, *section.spaces],  # In this order a cell's own entry still holds.
        )
    plates = [part for plate in section.plates for part in port_and_starboard_parts(plate)[0]]
    # A section drawn to starboard alone is the half that is meant.
    sense = 1.0
    if all(map(on_centreline, plates)) and not all(map(on_centreline, section.plates)):
        plates, sense = [reflected(plate) for plate in section.plates], -1.0
    return with_section(
        project,
        mirror=True,
        plates=plates,
        hard_corners=_kept(section.hard_corners, sense),
        lumped_corners=_kept(section.lumped_corners, sense),
    )


def _kept(corners: Iterable[Corner], sense: float) -> list[Corner]:
    turned = (corner.replace(at_m=tidy((sense * corner.at_m[0], corner.at_m[1]))) for corner in corners)
    return [corner for corner in turned if corner.at_m[0] >= -TOLERANCE_M / 2]


def starboard_differs(section: Section) -> bool:
    """Whether there is plating on both sides, and mirroring the port side would change the other."""
    sides = [port_and_starboard_parts(plate) for plate in section.plates]
    port = [part for parts, _ in sides for part in parts if not on_centreline(part)]
    starboard = [reflected(part) for _, parts in sides for part in parts]
    return bool(port and starboard) and set(map(_likeness, port)) != set(map(_likeness, starboard))


def _likeness(plate: Plate) -> object:
    """What a plate is to the millimetre, whichever way it runs, without stiffeners on the centreline."""
    line = plate.line

    def place(at_mm: float, offset_m: float = 0.0) -> tuple[float, float]:
        (y, z), (ny, nz) = line.point(at_mm / 1000), line.left_normal(at_mm / 1000)
        return round(y + offset_m * ny, 3), round(z + offset_m * nz, 3)

    bars = frozenset(
        (place(at, 1 if row.side == "left" else -1), row.profile, row.material, row.continuous, row.corrosion)
        for row in plate.stiffeners
        for at in row.positions_mm()
        if place(at)[0]
    )
    outline = frozenset(place(1000 * line.length * share) for share in (0, 0.5, 1))
    gaps = frozenset(place(at) for gap in plate.openings for at in (gap.from_mm, gap.to_mm))
    placing = {"name", "start_m", "end_m", "arc_deg", "stiffeners", "openings"}
    return outline, bars, gaps, *(value for key, value in vars(plate).items() if key not in placing)

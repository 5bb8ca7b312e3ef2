"""Hard corners: overruling what is found, and lumped areas."""

from __future__ import annotations

import math
from collections.abc import Iterable

from hullgui.editing.members import folded_to_port, section_of, structure_of, with_section
from hullgui.editing.selection import Edit, Selection
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import Node, network_of
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, LumpedCorner


def node_at(project: Project, point: Vector) -> Node | None:
    """The node within a plate's thickness of a point."""
    plating = network_of(structure_of(project))
    reach = max((strake.thickness_mm for strake in plating.strakes), default=0.0) / 2000 + TOLERANCE_M
    nearest = min(plating.nodes, key=lambda node: math.dist(node.point, point), default=None)
    return nearest if nearest and math.dist(nearest.point, point) <= reach else None


def is_hard(project: Project, point: Vector) -> bool:
    """Whether the plating has a hard corner at a point."""
    node = node_at(project, point)
    return node is not None and node.kind == "corner"


def set_corners(
    project: Project, points: Iterable[Vector], hard: bool, reach_mm: float | None = None
) -> Project:
    """Make places hard corners or not. An entry is kept only where it departs from what is found anyway."""
    section = section_of(project)
    places = [folded_to_port(point, section.mirror) for point in points]
    applied = {node.drawn for point in places if (node := node_at(project, point))}
    kept = [
        corner
        for index, corner in enumerate(section.hard_corners)
        if index not in applied and folded_to_port(corner.at_m, section.mirror) not in places
    ]
    plain = with_section(project, hard_corners=kept)
    drawn = [
        HardCorner.checked(at_m=point, reach_mm=reach_mm if hard else None, removed=not hard)
        for point in places
        if is_hard(plain, point) != hard or (hard and reach_mm)
    ]
    return with_section(project, hard_corners=[*kept, *drawn])


def add_lump(project: Project, point: Vector, area_cm2: float, material: str) -> Edit:
    """Add a lumped corner with its centroid at a point, and select it."""
    section = section_of(project)
    lump = LumpedCorner.checked(
        at_m=folded_to_port(point, section.mirror), area_cm2=area_cm2, material=material
    )
    grown = with_section(project, lumped_corners=[*section.lumped_corners, lump])
    return Edit(grown, Selection(lumps=frozenset({len(section.lumped_corners)})))

"""The bays of a plate, and the patterns that fill them with stiffeners."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hullgui.editing.members import row_starting_at, structure_of
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import Node, network_of
from hullgui.model.project import Project, Structure
from hullgui.model.section import StiffenerRow


class Bay(NamedTuple):
    """A stretch of a plate, in metres from its start. It may run backwards."""

    start: float
    end: float
    margins: tuple[float, float] = (1.0, 1.0)
    """From each end to the nearest stiffener, in spacings. A seam is no support, so there it is a half;
    on the centreline of a mirrored section it is nothing, which puts a stiffener there."""


@dataclass(frozen=True)
class Pattern:
    """How a bay is stiffened: evenly at about the spacing, at exactly the spacing, or by count."""

    rule: Literal["even", "exact", "count"] = "even"
    spacing_mm: float = 800.0
    count: int = 5

    def fill(self, bar: StiffenerRow, bay: Bay) -> list[StiffenerRow]:
        """One row, or none if there is no room. Exact spacing runs from the start or the centreline."""
        if bay.margins[0] and not bay.margins[1]:
            bay = Bay(bay.end, bay.start, (0.0, bay.margins[0]))
        width, spare = abs(bay.end - bay.start) * 1000, sum(bay.margins) - 1
        count = self.count if self.rule == "count" else math.floor(width / self.spacing_mm - spare + 0.5)
        if count < 1 or count + spare <= 0:
            return []
        spacing = self.spacing_mm if self.rule == "exact" else width / (count + spare)
        steps = bay.margins[0] if bay.end > bay.start else 1 - count - bay.margins[0]
        return [
            row_starting_at(
                bar, bay.start * 1000 + steps * spacing, spacing_mm=round(spacing, 3), count=count
            )
        ]


def bays(project: Project, index: int) -> list[Bay]:
    """The stretches of a plate between its junctions and openings, in order."""
    structure = structure_of(project)
    plating, found = network_of(structure), []
    for edge in plating.edges:
        strake = plating.strakes[edge.strake]
        if strake.plate_index == index and not strake.mirrored:
            origin = strake.plate.line.nearest(strake.line.start) if strake.plate.openings else 0.0
            near, far = (_margin(plating.nodes[n], structure) for n in (edge.start_node, edge.end_node))
            found.append(Bay(origin + edge.start_m, origin + edge.end_m, (near, far)))
    return found


def _margin(node: Node, structure: Structure) -> float:
    if node.kind != "seam":
        return 1.0
    return 0.0 if structure.section.mirror and abs(node.point[0]) <= TOLERANCE_M / 2 else 0.5

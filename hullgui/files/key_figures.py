"""What a naval architect checks at a glance in a section that was just imported."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from hullgui.files.imported import plate_title
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M, Strake
from hullgui.model.network import Network, groups, network_of
from hullgui.model.project import Structure
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import quantity

_USUAL_AXIS = (0.2, 0.75)
"""The neutral axis's height, as a share of the depth."""
_USUAL_OFFSET = 0.05
"""The centroid's distance from the middle, as a share of the breadth."""
_USUAL_BAY = 200
"""In plate thicknesses."""


class WidestBay(NamedTuple):
    """Plating between stiffeners, junctions or knuckles, measured along its girth and across seams."""

    width_mm: float
    thickness_mm: float
    plate: str


@dataclass(frozen=True)
class KeyFigures:
    """Of the whole section, both sides. Area and neutral axis are None while it cannot be calculated."""

    area_m2: float | None
    neutral_axis_m: float | None
    """Above the baseline."""
    stiffeners: int
    widest_bay: WidestBay | None
    """None if all plating is framed transversely."""
    doubts: tuple[str, ...]
    """Figures that are unusual for a ship."""

    def rows(self) -> list[tuple[str, str]]:
        """Each figure's label, and its value with its unit."""
        bay = self.widest_bay
        return [
            ("Area", quantity(self.area_m2, "m²")),
            ("Neutral axis above base", quantity(self.neutral_axis_m, "m")),
            ("Stiffeners, both sides", str(self.stiffeners)),
            ("Widest bay", quantity(bay.width_mm if bay else None, "mm")),
        ]


def key_figures(structure: Structure) -> KeyFigures:
    """Measure a section, and say what looks unlike a ship."""
    # Imported here, to keep the solver's libraries off the interface thread.
    from hullgui.strength.elements.division import divide
    from hullgui.strength.elements.properties import section_properties

    plating = network_of(structure)
    stiffeners, bay = sum(len(strake.stiffeners) for strake in plating.strakes), _widest_bay(plating)
    try:
        found = section_properties(divide(structure))
    except InputError:
        found = None
    if found is None:
        return KeyFigures(None, None, stiffeners, bay, ())
    doubts = _misplaced_centroid(plating, (found.centroid_y_m, found.centroid_z_m))
    if bay and bay.width_mm > _USUAL_BAY * bay.thickness_mm:
        doubts.append(
            f"The widest bay, at {bay.plate}, is {quantity(bay.width_mm, 'mm')}, or "
            f"{bay.width_mm / bay.thickness_mm:.0f} times its thickness. Are stiffeners missing there?"
        )
    return KeyFigures(found.area_m2, found.centroid_z_m, stiffeners, bay, tuple(doubts))


def _misplaced_centroid(plating: Network, centroid: Vector) -> list[str]:
    (breadth, depth), doubts = plating.extent, []
    left, bottom = plating.chords.ends.reshape(-1, 2).min(axis=0).tolist()
    if depth > TOLERANCE_M and not _USUAL_AXIS[0] <= (centroid[1] - bottom) / depth <= _USUAL_AXIS[1]:
        doubts.append(
            f"The neutral axis lies at {100 * (centroid[1] - bottom) / depth:.0f} % of the depth. "
            "Is a deck or the bottom missing, or a thickness wrong?"
        )
    if (offset := abs(centroid[0] - left - breadth / 2)) > _USUAL_OFFSET * breadth + TOLERANCE_M:
        doubts.append(
            f"The centroid lies {quantity(offset, 'm', 3)} to one side of the middle. Is this half a ship?"
        )
    return doubts


def _widest_bay(plating: Network) -> WidestBay | None:
    spans: list[tuple[float, Strake]] = []
    at_node: dict[int, list[int]] = defaultdict(list)
    stiffened: set[int] = set()
    for edge in plating.edges:
        strake = plating.strakes[edge.strake]
        if strake.plate.framing == "transverse":
            continue
        places = sorted(stiffener.distance_m for stiffener in strake.stiffeners)
        inside = [at for at in places if edge.start_m < at < edge.end_m]
        at_node[edge.start_node].append(len(spans))
        spans += [(high - low, strake) for low, high in pairwise([edge.start_m, *inside, edge.end_m])]
        at_node[edge.end_node].append(len(spans) - 1)
        for node, end in ((edge.start_node, edge.start_m), (edge.end_node, edge.end_m)):
            if any(abs(at - end) <= TOLERANCE_M for at in places):
                stiffened.add(node)
    seams = [
        pair
        for node, pair in at_node.items()
        if len(pair) == 2 and plating.nodes[node].kind == "seam" and node not in stiffened
    ]
    bays: dict[int, list[tuple[float, Strake]]] = defaultdict(list)
    for number, span in zip(groups(len(spans), seams), spans, strict=True):
        bays[number].append(span)
    if not bays:
        return None
    widest = max(bays.values(), key=lambda bay: sum(width for width, _ in bay))
    _, strake = max(widest, key=lambda span: span[0])
    name = plate_title(strake.plate_index, strake.plate)
    return WidestBay(round(1000 * sum(width for width, _ in widest), 1), strake.plate.thickness_mm, name)

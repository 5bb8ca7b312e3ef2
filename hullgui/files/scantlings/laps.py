"""Strakes whose typed ends overlap a little, as rounded coordinates and lapped seams make them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from hullgui.files.extent import line_tree
from hullgui.model.geometry import MidLine
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.section import Plate

LONGEST_LAP_M = 0.05


def without_laps(plates: Sequence[Plate]) -> tuple[list[Plate], dict[int, float]]:
    """The plates with one of each lapping pair cut back, and the length in mm that each of those lost."""
    trimmed, lost = list(plates), dict[int, float]()
    tree = line_tree([plate.line for plate in plates])
    pairs = tree.query(tree.geometries, "dwithin", TOLERANCE_M).T.tolist()
    # Ends are cut back before starts, because stiffeners and openings are measured from the start.
    for key in ("end_m", "start_m"):
        for index, other in pairs:
            line, beside = trimmed[index].line, trimmed[other].line
            if index == other or line.arc_deg or beside.arc_deg:
                continue
            tip = getattr(trimmed[index], key)
            seam = min((beside.start, beside.end), key=lambda point: math.dist(point, tip))
            lap = math.dist(seam, tip)
            if (
                _is_lap(lap, line, beside)
                and max(line.distance_to(seam), beside.distance_to(tip)) <= TOLERANCE_M
            ):
                trimmed[index] = trimmed[index].replace(**{key: seam})
                lost[index] = lost.get(index, 0.0) + 1000 * lap
    return trimmed, lost


def _is_lap(length_m: float, line: MidLine, beside: MidLine) -> bool:
    is_in_line = abs(math.sin(line.heading(0) - beside.heading(0))) < 0.1
    return is_in_line and TOLERANCE_M < length_m <= min(
        LONGEST_LAP_M + 1e-9, line.length / 4, beside.length / 4
    )

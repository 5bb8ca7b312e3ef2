"""The largest section that is divided."""

from __future__ import annotations

import math

from hullgui.model.section import Section
from hullgui.runtime.errors import InputError
from hullgui.strength.elements.batches import STRIPS

MAX_FIBRES = 300_000
MAX_PANELS = 50_000


def require_within_limits(section: Section) -> None:
    """Refuse a section that is too large from its plates' ends alone, before any work is spent on it."""
    ends = [end for plate in section.plates for end in (plate.start_m, plate.end_m)]
    if not ends:
        return
    across, up = zip(*ends, strict=True)
    size = max(2 * max(across) if section.mirror else max(across) - min(across), max(up) - min(up))
    strips = 0
    for plate in section.plates:
        (y0, z0), (y1, z1) = plate.start_m, plate.end_m
        bare = STRIPS * max(abs(y1 - y0), abs(z1 - z0)) / max(size, math.dist(plate.start_m, plate.end_m))
        stiffeners = sum(row.count for row in plate.stiffeners)
        strips += (stiffeners or int(bare)) * (2 if section.mirror else 1)
    require_few_enough(fibres=strips)


def require_few_enough(*, fibres: int = 0, panels: int = 0) -> None:
    if fibres > MAX_FIBRES:
        raise InputError(f"divides into more than {MAX_FIBRES} strips, which is the limit", "section")
    if panels > MAX_PANELS:
        raise InputError(f"has more than {MAX_PANELS} different panels, which is the limit", "section")

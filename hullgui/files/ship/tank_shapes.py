"""The shape that a tank's name tells, such as "No. 2 D.B. (P)", in the cells of the section."""

from __future__ import annotations

import re
from typing import Any

from hullgui.assessment.ship.compartments import cells_at
from hullgui.files.tables.headings import words
from hullgui.loads.hydrostatics.subdivision import name_cells
from hullgui.model.project import Project

_KINDS = {
    "double bottom": r"double bottom|dbt?",
    "hopper": r"hopper",
    "topside": r"top ?side|tst|twt",
    "wing": r"wing|side",
}
_SIDES = {"port": r"p|ps|port", "starboard": r"s|starboard", "centre": r"c|cl|centre"}
_RIGHT_ACROSS = r"peak|forepeak|aftpeak|afterpeak|[fa]pt|engine room|machinery"
_HOLD = r"hold|cargo|cot"
_BALLAST = r"ballast|s?wbt?"


def named_shape(project: Project, name: str, x_m: tuple[float, float]) -> tuple[dict[str, Any], str] | None:
    """A compartment's fields for its shape, and that shape in words. None if the name does not tell."""
    spelled = " ".join(words(name))

    def says(pattern: str) -> bool:
        return re.search(rf"\b(?:{pattern})\b", spelled) is not None

    sides = [side for side, pattern in _SIDES.items() if says(pattern)]
    kinds = [kind for kind, pattern in _KINDS.items() if says(pattern)]
    if says(_RIGHT_ACROSS) and not sides and not kinds:
        half = project.particular("breadth_m") / 2
        return {
            "y_m": (-half, half),
            "z_m": (0.0, project.particular("depth_m")),
        }, "the whole breadth and depth"
    if says(_HOLD):
        kinds = [""]
    elif "topside" in kinds:
        kinds = ["topside"]
    elif not kinds and says(_BALLAST):
        kinds = list(_KINDS)
    cells = cells_at(project, sum(x_m) / 2)
    chosen = {
        index: called
        for index, called in enumerate(name_cells(cells))
        if next((kind for kind in _KINDS if kind in called), "") in kinds
        and (not sides or called.partition(" ")[0] in sides)
    }
    if not chosen:
        return None
    called = ", ".join(
        dict.fromkeys(f"{each} hold".strip() if kinds == [""] else each for each in chosen.values())
    )
    return {"cells_m": [cells.point_in(index) for index in chosen]}, f"the section's {called}"

"""Which compartments a drawn damage opens to the sea."""

from __future__ import annotations

from hullgui.damage.outlines import holes
from hullgui.loads.hydrostatics.subdivision import compartments_reached, suggested_compartments
from hullgui.loads.particulars import loads_of
from hullgui.loads.plausibility import Doubt
from hullgui.model.damage import Damage
from hullgui.model.loads import Loads
from hullgui.model.project import Project


def reached_by(project: Project, damage: Damage | None) -> set[int]:
    """Indices into the project's compartments."""
    if damage is None or not loads_of(project).compartments:
        return set()
    return compartments_reached(project, holes(damage))


def flooding_the_holed(project: Project, damage: Damage | None) -> Loads:
    """With just what the damage reaches flooded, among suggested compartments if there are none."""
    loads = loads_of(project)
    loads = loads.replace(compartments=loads.compartments or suggested_compartments(project))
    return loads.flooding(reached_by(project.replace(loads=loads), damage))


def flooding_doubt(project: Project, damage: Damage | None) -> Doubt | None:
    """How the flooding fails to match the damage."""
    loads = loads_of(project)
    if loads.still_water is not None:
        return None
    if damage is None or holes(damage).is_empty:
        note = "Compartments are flooded, but no damage with a hole is chosen."
        return Doubt("she is flooded without a hole", note) if loads.flooded else None
    if not loads.compartments:
        note = "No compartments are given, so the damage floods nothing. Flooding may add much to the loads."
        return Doubt("the hole lets no water in", note)
    dry = [loads.compartments[index].name for index in sorted(reached_by(project, damage) - loads.flooded)]
    names = ", ".join(dry[:4]) + (", …" if len(dry) > 4 else "")
    note = f"The damage reaches compartments that are not flooded: {names}."
    return Doubt("holed compartments are dry", note) if dry else None

"""Drafts of studies, with their defaults taken from the project."""

from __future__ import annotations

from hullgui.assessment.reliability.intact import weaker_sense
from hullgui.assessment.reliability.ship_loads import estimated_conditions, sea_pressures
from hullgui.assessment.reliability.stiffener_geometry import pick
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.inputs import loads_of, particulars_of
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.studies import FormulaStudy, IntactStudy, StiffenerStudy, StrengthStudy, Study, VoyageStudy
from hullgui.model.variables import EXAMPLE, scattered


def new_study(
    project: Project, kind: str, name: str, damage: str | None = None, curves: CurveFamily = "rule"
) -> Study:
    """Draft a study that can be run as it is. Raises InputError if the project lacks what it needs."""
    if kind == "formula":
        variables = {
            "R": scattered("lognormal", 100, 0.1, EXAMPLE),
            "S": scattered("gumbel", 50, 0.15, EXAMPLE),
        }
        return FormulaStudy(name=name, limit_state="R - S", variables=variables)
    girder_of(project.structure)
    if kind == "strength":
        return StrengthStudy(name=name, damage=damage, curves=curves)
    if kind == "intact":
        return IntactStudy(name=name, bending=weaker_sense(project), curves=curves)
    ship = particulars_of(project)
    if kind == "voyage":
        chosen = loads_of(project).chosen_condition
        condition = chosen.name if chosen else None
        painted = next((d.name for d in project.damages if d.shapes and damage in (None, d.name)), None)
        if painted is None:
            return VoyageStudy(name=name, random_damage="collision", curves=curves, condition=condition)
        return VoyageStudy(name=name, damage=painted, curves=curves, condition=condition)
    y, z = pick(project.structure, (ship.breadth_m / 5, 0.0)).stiffener.root
    return StiffenerStudy(name=name, at_m=(y, z), conditions=estimated_conditions(project, z))


def with_stiffener_at(project: Project, study: StiffenerStudy, point: tuple[float, float]) -> StiffenerStudy:
    """The study for the stiffener nearest to `point` (y and z, m).

    Static pressures that are still the estimated ones follow the stiffener to its new depth.
    """
    y, z = pick(project.structure, point).stiffener.root
    moved = study.replace(at_m=(y, z))
    if study.at_m is None or project.ship is None or project.ship.draught_m is None:
        return moved
    before, after = sea_pressures(project, study.at_m[1]), sea_pressures(project, z)
    conditions = [
        c.replace(static_pressure_kPa=after[c.name]) if before.get(c.name) == c.static_pressure_kPa else c
        for c in study.conditions
    ]
    return moved.replace(conditions=conditions)

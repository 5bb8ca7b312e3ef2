"""What goes into a study: a first draft from the project, and the inputs as tables."""

from __future__ import annotations

from collections.abc import Iterator

from hullgui.assessment.reliability.intact import weaker_sense
from hullgui.assessment.reliability.ship_loads import estimated_conditions, sea_pressures
from hullgui.assessment.reliability.stiffener_geometry import pick
from hullgui.assessment.reliability.studies import QUESTIONS
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.assessment.section.girder import girder_of
from hullgui.assessment.ship.inputs import particulars_of
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.questions import CHOICES, EXAMPLE, TITLES
from hullgui.model.studies import FormulaStudy, IntactStudy, StiffenerStudy, StrengthStudy, Study, VoyageStudy
from hullgui.model.variables import scattered
from hullgui.presentation.tables import Table
from hullgui.probability.analysis import METHOD_NAMES
from hullgui.probability.estimate import chance
from hullgui.runtime.quantities import NO_NUMBER, number


def new_study(
    project: Project, kind: str, name: str, damage: str | None = None, curves: CurveFamily = "rule"
) -> Study:
    """A study that can be run as it is. Raises InputError if the project lacks what the question needs."""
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
        painted = next((d.name for d in project.damages if d.shapes and damage in (None, d.name)), None)
        if painted is None:
            return VoyageStudy(name=name, random_damage="collision", curves=curves)
        return VoyageStudy(name=name, damage=painted, curves=curves)
    y, z = pick(project.structure, (ship.breadth_m / 5, 0.0)).stiffener.root
    return StiffenerStudy(name=name, at_m=(y, z), conditions=estimated_conditions(project, z))


def with_stiffener_at(project: Project, study: StiffenerStudy, point: tuple[float, float]) -> StiffenerStudy:
    """Static pressures that are still the estimated ones follow the stiffener to its new depth."""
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


def input_tables(project: Project, study: Study) -> list[Table]:
    """Everything that the answer rests on, defaults included."""
    slots = QUESTIONS[study.kind].slots(project, study)
    header = ["Variable", "Meaning", "Distribution", "Mean", "Standard deviation", "Unit", "Source"]
    tables = [
        Table("Study", ["Setting", "Value"], list(_settings(project, study))),
        Table("Variables", header, [_variable_row(slot, study) for slot in slots]),
    ]
    if study.correlations:
        pairs = [[f"{first} and {second}", f"{pearson:g}"] for first, second, pearson in study.correlations]
        tables.append(Table("Correlations", ["Pair", "Pearson coefficient"], pairs))
    if isinstance(study, StiffenerStudy):
        tables += _life_tables(study)
    return tables


def _settings(project: Project, study: Study) -> Iterator[tuple[str, str]]:
    fields = vars(study)
    yield "Question", TITLES[study.kind]
    for line, text in enumerate(QUESTIONS[study.kind].limit_state(study).splitlines()):
        yield "" if line else "Response" if study.kind == "strength" else "Limit state", text
    unused = ("grouping", "curves") if fields.get("strength_from") == "frieze-lin" else ()
    yield from (
        (label, names[fields[k]]) for k, (label, names) in CHOICES.items() if k in fields and k not in unused
    )
    if "damage" in fields:
        random = fields.get("random_damage")
        yield "Damage", f"Random {random} (IMO)" if random else fields["damage"] or "None"
    if fields.get("at_m") is not None and project.section is not None:
        yield "Stiffener", pick(project.structure, fields["at_m"]).description
    if "years" in fields and "Mw" not in study.variables:
        yield "Years", f"{fields['years']:g}"
    if "waves_per_year" in fields:
        yield "Waves a year", number(fields["waves_per_year"], 1)
    if "samples" in fields:
        yield "Sections sampled", number(fields["samples"], 1)
    for key, label in (("target_probability", "Target"), ("target_annual_probability", "Target in a year")):
        if fields.get(key):
            yield label, chance(fields[key])
    yield (
        "Method",
        "independent perturbations" if study.kind == "strength" else METHOD_NAMES[study.solver.method],
    )
    yield "Seed", str(study.solver.seed)


def _variable_row(slot: VariableSpec, study: Study) -> list[str]:
    variable = slot.variable(study)
    if variable is None:
        return [slot.name, slot.meaning, "computed", NO_NUMBER, NO_NUMBER, slot.unit, "Computed in the run"]
    spread = number(variable.spread) if variable.spread else NO_NUMBER
    return [
        slot.name,
        slot.meaning,
        variable.distribution,
        number(variable.mean),
        spread,
        slot.unit,
        variable.source,
    ]


def _life_tables(study: StiffenerStudy) -> Iterator[Table]:
    header = [
        "Heading",
        "Weight",
        "Pressure shape",
        "Scale (kPa)",
        "Moment shape",
        "Scale (MN·m)",
        "Factor C",
    ]
    for condition in study.conditions:
        title = (
            f"Weibull loads, {condition.name}: {100 * condition.share_of_life:g} % of the life, "
            f"static pressure {condition.static_pressure_kPa:g} kPa"
        )
        if condition.still_water_MNm:
            title += f", still-water moment {condition.still_water_MNm:g} MN·m"
        rows = [[f"{value:g}" for _, value in heading] for heading in condition.headings]
        yield Table(title, header, [[f"{row[0]}°", *row[1:]] for row in rows])

"""What goes into a study, as tables."""

from __future__ import annotations

from collections.abc import Iterator

from hullgui.assessment.reliability.stiffener_geometry import pick
from hullgui.assessment.reliability.studies import QUESTIONS
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.model.project import Project
from hullgui.model.studies import StiffenerStudy, Study
from hullgui.presentation.reliability.wording import (
    CHOICES,
    DETERMINISTIC_CONSTANTS,
    METHOD_NAMES,
    TITLES,
    chance,
    meaning_of,
    stiffener_text,
    variable_titles,
)
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import NO_NUMBER, number


def input_tables(project: Project, study: Study) -> list[Table]:
    """The tables of everything that a study's answer rests on, defaults included."""
    specs = QUESTIONS[study.kind].variable_specs(project, study)
    header = ["Variable", "Meaning", "Distribution", "Mean", "Standard deviation", "Unit", "Source"]
    tables = [
        Table("Study", ["Setting", "Value"], list(_settings(project, study)), 2),
        Table("Variables", header, [_variable_row(spec, study) for spec in specs], 3),
    ]
    if study.correlations:
        titles = variable_titles(specs, study)
        pairs = [
            [f"{titles.get(first, first)} / {titles.get(second, second)}", f"{pearson:g}"]
            for first, second, pearson in study.correlations
        ]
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
    if (
        study.kind in ("intact", "voyage", "stiffener")
        and project.loads
        and (chosen := project.loads.chosen_condition)
    ):
        yield "Loading condition", fields.get("condition") or chosen.name
    if fields.get("random_damage"):
        yield "95 % interval within", f"{fields['interval_percent']:g} %"
        yield "Parts cut loose", "Held by the frames" if fields["held_by_frames"] else "Slide"
    if fields.get("at_m") is not None and project.section is not None:
        yield "Stiffener", stiffener_text(pick(project.structure, fields["at_m"]))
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


def _variable_row(spec: VariableSpec, study: Study) -> list[str]:
    variable, meaning = spec.variable(study), meaning_of(spec, study)
    if variable is None:
        return [spec.name, meaning, "computed", NO_NUMBER, NO_NUMBER, spec.unit, "Computed in the run"]
    spread = number(variable.spread) if variable.spread else NO_NUMBER
    return [
        spec.name,
        meaning,
        variable.distribution,
        number(variable.mean),
        spread,
        spec.unit,
        variable.source,
    ]


def _life_tables(study: StiffenerStudy) -> Iterator[Table]:
    constants = [
        [
            label,
            "from the study" if (value := getattr(study.deterministic, key)) is None else f"{value:g} {unit}",
        ]
        for key, (label, unit, _) in DETERMINISTIC_CONSTANTS.items()
    ]
    yield Table("Constants of the deterministic check (unconfirmed)", ["Constant", "Value"], constants)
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

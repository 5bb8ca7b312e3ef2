"""The chapter on the rule checks and the verdict."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from hullgui.assessment.section.girder import Girder, girder_of
from hullgui.assessment.ship.breach import reached_by
from hullgui.assessment.ship.rule_checks import Check, RuleCheck, check_rules, usage_text
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.loads.particulars import loads_of, particulars_of
from hullgui.model.capacity import Capacity
from hullgui.model.damage import Damage
from hullgui.presentation.charts import Series
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.json import assess_loads
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.report.chapters.echo import in_two_columns, listing, settings
from hullgui.report.chapters.strength import SENSES, interaction_plot
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import (
    Blocks,
    Callout,
    Figure,
    Finding,
    Heading,
    Paragraph,
    catch_input_errors,
    warnings,
)
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number, quantity
from hullgui.runtime.stages import Stage
from hullgui.runtime.words import counted

_EQUATIONS = (
    "Usage is the factored load over the factored capacity, and must not exceed 1. Intact, the load is "
    "(still water × Msw + wave × heading × Mwv) and the capacity is the ultimate moment over (material × "
    "double bottom). Damaged, the load is (residual still water × Msw + residual wave × Mwv), and the "
    "ultimate moment is divided by the neutral-axis factor only if the axis is held level. Msw and Mwv are "
    "the rule loads at the section."
)


def checks(subject: Subject, progress: Progress) -> Blocks:
    yield Heading("Rule checks")
    yield from catch_input_errors("Rule check", _rule_checks(subject, Stage(progress, 0, 0.3)))
    yield Heading("Verdict on the voyage")
    yield from catch_input_errors("Verdict", _verdicts(subject, Stage(progress, 0.3, 1)))


def _conditions(subject: Subject, progress: Progress) -> Iterator[Damage | None]:
    every = (None, *subject.project.damages)
    for index, damage in enumerate(every):
        progress.report(index / len(every))
        yield damage


def _named(damage: Damage | None) -> str:
    return "intact" if damage is None else f"“{damage.name}”"


def _rule_checks(subject: Subject, progress: Progress) -> Blocks:
    project, method = subject.project, subject.method
    yield Paragraph(f"{_EQUATIONS} Ultimate moments are with {subject.method_text}.")
    factors = loads_of(project).factors
    yield in_two_columns("Partial factors, and the constants of the rule torque", settings(factors))
    rows, notes = [], []
    for damage in _conditions(subject, progress):
        beam = girder_of(project.structure, damage, method.curves)
        check = check_rules(project, beam, method.fixed_axis)
        names = (_named(damage), check.condition)
        for sense, part in zip(SENSES, (check.hogging, check.sagging), strict=True):
            moments = map(number, (part.demand_MNm, part.capacity_MNm))
            rows.append((*names, sense, *moments, usage_text(part.usage), _outcome(part, check)))
        notes += [*check.notes, f"{_named(damage)}: {beam.statement}" if beam.statement else ""]
        yield Finding(f"Rule check, {_named(damage)}", _summary(check, beam))
    header = ("Condition", "Checked as", "Bending", "Load (MN·m)", "Capacity (MN·m)", "Usage", "Result")
    yield Table("Factored loads and capacities", header, rows)
    yield from warnings(notes)


def _outcome(part: Check, check: RuleCheck) -> OutcomeCell:
    if part.usage is None:
        return OutcomeCell("no result", "bad")
    if part.usage > 1:
        return OutcomeCell("FAIL", "bad")
    return OutcomeCell("PASS", "warning" if check.fails_undamaged else "good")


def _summary(check: RuleCheck, beam: Girder) -> OutcomeCell:
    if check.usage is None:
        return OutcomeCell(f"No result: {beam.failure or 'no ultimate moment was found'}", "bad")
    doubts = ["default factors unconfirmed"] * (check.condition != "intact")
    doubts += [f"{beam.family} curves, not the rules'"] * (beam.family != "rule")
    remark = f" ({'; '.join(doubts)})" if doubts else ""
    return OutcomeCell(f"{check.outcome}, usage {usage_text(check.usage)}{remark}", check.level)


def _headline(found: Verdict) -> OutcomeCell:
    return OutcomeCell(found.headline, found.level)


def _finding(case: str, found: Verdict) -> Finding:
    reason = f". {found.reason}" if found.safety_factor is None else ""
    return Finding(f"Verdict: {case}", OutcomeCell(found.headline + reason, found.level))


def _flooding(count: int, how: str) -> str:
    return counted(count, f"{how} compartment") + " flooded" if count else "nothing flooded"


def _verdicts(subject: Subject, progress: Progress) -> Blocks:
    project, curves = subject.project, subject.method.curves
    particulars_of(project)
    loads, damage = loads_of(project), None if subject.damage is None else project.damage(subject.damage)
    found = judge_ship(project, damage, curves)
    case = f"{_named(damage)}, {_flooding(len(loads.flooded), 'marked')}"
    yield Paragraph(f"For the project's voyage and flooding: {case}. The neutral axis is free to rotate.")
    yield Callout(found.reason, found.level, found.headline)
    yield _finding(case, found)
    yield from warnings(found.notes)
    yield from _evidence(subject, found)
    if project.damages or loads.flooded:
        yield from _every_condition(subject, found.notes, progress)


def _every_condition(subject: Subject, said: Sequence[str], progress: Progress) -> Blocks:
    project, loads = subject.project, loads_of(subject.project)
    yield Heading("Verdict in every condition")
    yield Paragraph(
        "Here each condition floods the compartments that it breaches, whichever the project marks."
    )
    rows, notes = [], defaultdict(list)
    for damage in _conditions(subject, progress):
        reached = reached_by(project, damage)
        found = judge_ship(project.replace(loads=loads.flooding(reached)), damage, subject.method.curves)
        names = ", ".join(loads.compartments[index].name for index in sorted(reached))
        rows.append((_named(damage), names or "nothing", _headline(found), found.reason))
        for note in found.notes:
            notes[note].append(_named(damage))
        if (damage and damage.name, reached) != (subject.damage, loads.flooded):
            yield _finding(f"{_named(damage)}, {_flooding(len(reached), 'breached')}", found)
    yield Table("Verdicts", ("Condition", "Flooded", "Verdict", "Reason"), rows)
    yield from warnings(f"{', '.join(names)}: {note}" for note, names in notes.items() if note not in said)


def _evidence(subject: Subject, found: Verdict) -> Blocks:
    if not found.cases or found.resistance is None:
        return
    project, strength = subject.project, found.resistance
    result = assess_loads(project, damage=subject.damage, curves=subject.method.curves, polar=True)
    yield tables.combinations_table(result["verdict"])
    points = Series("load combinations", found.points[:, 1], found.points[:, 0], "points")
    curve = [("ultimate moment", strength.curve)]
    plot = interaction_plot(curve, subject.moment_unit, ["navy", "red"], [points], wide=True)
    yield Figure("The moments alone. The safety factor also counts shear force and torque.", [plot])
    rows = [
        ("Ultimate shear force", quantity(strength.shear_MN, "MN")),
        ("Ultimate torque", quantity(strength.torque_MNm, "MN·m")),
        *((f"Exponent: {k.lower()}", v) for k, v in settings(strength.exponents, ["vertical", "horizontal"])),
    ]
    yield in_two_columns("Interaction with shear and torsion. The default exponents are unconfirmed", rows)
    torques = (project.capacity or Capacity()).torques
    entered = [("intact" if each.damage is None else each.damage, each.torque_MNm) for each in torques]
    yield from listing("Torque capacities entered by the user", ("Condition", "Torque (MN·m)"), entered)
    if not result["polar"]["failure"]:
        table = tables.polar_table(result["polar"])
        title = f"{table.title}, by heading and speed"
        yield table._replace(title=title, header=("Heading", *table.header[1:]))

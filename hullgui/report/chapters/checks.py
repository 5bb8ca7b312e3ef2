"""The chapter on the rule checks and the verdict."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.breach import reached_by
from hullgui.assessment.ship.inputs import loads_of, particulars_of
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.rule_checks import check_rules
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.model.capacity import Capacity
from hullgui.model.damage import Damage
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.checks import check_outcome, checks_table
from hullgui.presentation.loads.verdict import verdict_chart, verdict_headline, verdict_reason
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.report.chapters.echo import in_two_columns, listing, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import (
    Blocks,
    Callout,
    Figure,
    Finding,
    Heading,
    Paragraph,
    catch_input_errors,
    warning_callouts,
)
from hullgui.report.drawings.charts import PLOT_HEIGHT, draw_line_chart
from hullgui.report.drawings.marks import TEXT_WIDTH
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.runtime.stages import Stage
from hullgui.runtime.warnings import ResultWarning, Warnings, merge_warnings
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
    checks = {}
    for damage in _conditions(subject, progress):
        check = check_rules(project, girder_of(project.structure, damage, method.curves), method.fixed_axis)
        checks[_named(damage) + ("" if damage is None else f" (as {check.condition})")] = check
        remarks = [] if check.condition == "intact" else ["default factors unconfirmed"]
        if method.curves != "rule":
            remarks.append(f"{method.curves} curves, not the rules'")
        outcome, remark = check_outcome(check), f" ({'; '.join(remarks)})" if remarks else ""
        summary = outcome if check.usage is None else OutcomeCell(f"Usage {outcome}{remark}", outcome.colour)
        yield Finding(f"Rule check, {_named(damage)}", summary)
    yield checks_table(checks.items())
    yield from _warnings_by_condition({name: check.warnings for name, check in checks.items()})


def _warnings_by_condition(found: dict[str, Warnings], said: Collection[ResultWarning] = ()) -> Blocks:
    """The warnings that all conditions share, and then each condition's own."""
    shared = [each for each in merge_warnings(*found.values()) if all(each in own for own in found.values())]
    yield from warning_callouts(shared, said)
    for name, warnings in found.items():
        for callout in warning_callouts(warnings, (*said, *shared)):
            yield callout._replace(title=f"{callout.title or 'Note'}, {name}")


def _finding(case: str, found: Verdict) -> Finding:
    summary = verdict_headline(found)
    if found.failure:
        summary = OutcomeCell(f"{found.status.upper()}. {verdict_reason(found)}", summary.colour)
    return Finding(f"Verdict: {case}", summary)


def _flooding(count: int, how: str) -> str:
    return counted(count, f"{how} compartment") + " flooded" if count else "nothing flooded"


def _verdicts(subject: Subject, progress: Progress) -> Blocks:
    project, curves = subject.project, subject.method.curves
    particulars_of(project)
    loads, damage = loads_of(project), None if subject.damage is None else project.damage(subject.damage)
    found = judge_ship(project, damage, curves)
    case = f"{_named(damage)}, {_flooding(len(loads.flooded), 'marked')}"
    yield Paragraph(f"For the project's voyage and flooding: {case}. The neutral axis is free to rotate.")
    headline = verdict_headline(found)
    yield Callout(verdict_reason(found), headline.colour, headline)
    yield _finding(case, found)
    yield from warning_callouts(found.warnings)
    yield from _evidence(subject, damage, found)
    if project.damages or loads.flooded:
        yield from _every_condition(subject, found.warnings, progress)


def _every_condition(subject: Subject, said: Warnings, progress: Progress) -> Blocks:
    project, loads = subject.project, loads_of(subject.project)
    yield Heading("Verdict in every condition")
    yield Paragraph(
        "Here each condition floods the compartments that it breaches, whichever the project marks."
    )
    rows, warnings = [], {}
    for damage in _conditions(subject, progress):
        reached = reached_by(analyse_ship(project), damage)
        found = judge_ship(project.replace(loads=loads.flooding(reached)), damage, subject.method.curves)
        names = ", ".join(loads.compartments[index].name for index in sorted(reached))
        rows.append((_named(damage), names or "nothing", verdict_headline(found), verdict_reason(found)))
        warnings[_named(damage)] = found.warnings
        if (damage and damage.name, reached) != (subject.damage, loads.flooded):
            yield _finding(f"{_named(damage)}, {_flooding(len(reached), 'breached')}", found)
    yield Table("Verdicts", ("Condition", "Flooded", "Verdict", "Reason"), rows)
    yield from _warnings_by_condition(warnings, said)


def _evidence(subject: Subject, damage: Damage | None, found: Verdict) -> Blocks:
    if not found.cases or found.resistance is None:
        return
    project, strength = subject.project, found.resistance
    yield tables.combinations_table(found)
    plot = draw_line_chart(
        verdict_chart(found, subject.moment_unit), width=TEXT_WIDTH, height=1.4 * PLOT_HEIGHT, equal_axes=True
    )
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
    chart = find_operability(project, damage, subject.method.curves)
    if not chart.failure:
        yield tables.polar_table(chart)
    yield from warning_callouts(chart.warnings, found.warnings)

"""The verdicts of the chapter on checks: every damage in every condition, and the chosen one in detail."""

from __future__ import annotations

from collections.abc import Collection

from hullgui.assessment.ship.damage_table import DamageVerdict, judge_every_damage
from hullgui.assessment.ship.inputs import loads_of, particulars_of
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.verdict import Verdict, judge_before
from hullgui.model.capacity import Capacity
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.along import factor_chart, stations_table, strength_charts
from hullgui.presentation.loads.stability import lever_chart, screen_table
from hullgui.presentation.loads.verdict import damages_table, verdict_chart, verdict_headline, verdict_reason
from hullgui.presentation.tables import OutcomeCell
from hullgui.report.chapters.echo import in_two_columns, listing, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Callout, Figure, Finding, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import PLOT_HEIGHT, draw_line_chart, figures
from hullgui.report.drawings.marks import TEXT_WIDTH
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.runtime.stages import Stage
from hullgui.runtime.warnings import ResultWarning, Warnings, merge_warnings
from hullgui.runtime.words import counted


def verdicts(subject: Subject, progress: Progress) -> Blocks:
    project = subject.project
    particulars_of(project)
    rows = judge_every_damage(project, subject.method, Stage(progress, 0, 0.7))
    condition = loads_of(project).chosen_condition
    wanted = subject.damage, condition.name if condition else None
    chosen = next(row for row in rows if (row.damage, row.condition) == wanted)
    yield from map(_finding, rows)
    yield from _in_detail(subject, chosen, Stage(progress, 0.7, 1))
    if len(rows) > 1:
        yield Heading("Every damage in every condition")
        yield damages_table(rows)
        yield from warnings_by_case(
            {_case(row): row.verdict.warnings for row in rows}, chosen.verdict.warnings
        )


def named(damage: str | None) -> str:
    return "intact" if damage is None else f"“{damage}”"


def warnings_by_case(found: dict[str, Warnings], said: Collection[ResultWarning] = ()) -> Blocks:
    """The warnings that all cases share, and then each case's own."""
    shared = [each for each in merge_warnings(*found.values()) if all(each in own for own in found.values())]
    yield from warning_callouts(shared, said)
    for name, warnings in found.items():
        for callout in warning_callouts(warnings, (*said, *shared)):
            yield callout._replace(title=f"{callout.title or 'Note'}, {name}")


def _case(row: DamageVerdict) -> str:
    return named(row.damage) + ("" if row.condition is None else f", {row.condition}")


def _case_with_flooding(row: DamageVerdict) -> str:
    count = len(row.verdict.flooded_names)
    return f"{_case(row)}, {counted(count, 'compartment') if count else 'nothing'} flooded"


def _finding(row: DamageVerdict) -> Finding:
    found, summary = row.verdict, verdict_headline(row.verdict)
    if found.failure:
        summary = OutcomeCell(f"{found.status.upper()}. {verdict_reason(found)}", summary.colour)
    return Finding(f"Verdict: {_case_with_flooding(row)}", summary)


def _in_detail(subject: Subject, row: DamageVerdict, progress: Progress) -> Blocks:
    found, headline = row.verdict, verdict_headline(row.verdict)
    names = f": {', '.join(found.flooded_names)}" if found.flooded_names else ""
    yield Paragraph(f"For the project's voyage, {_case_with_flooding(row)}{names}.")
    yield Callout(verdict_reason(found), headline.colour, headline)
    yield from warning_callouts(found.warnings)
    before = judge_before(subject.project, found, subject.method)
    if factors := factor_chart(found, before):
        caption = (
            "Along the ship, with each load alone at its largest. The safety factor counts all together."
        )
        yield from figures(caption, [factors, *strength_charts(found, before).values()])
    if found.stability.criteria:
        yield from figures(
            "Her stability as she is judged.",
            [lever_chart(found.stability, before.stability if before else None)],
        )
        yield screen_table(found.stability)
    if found.cases:
        yield from _at_the_governing_place(subject, found)
        yield stations_table(found)
        chart = find_operability(subject.project, found.casualty.damage, subject.method, progress)
        if not chart.failure:
            yield tables.polar_table(chart)
        yield from warning_callouts(chart.warnings, found.warnings)


def _at_the_governing_place(subject: Subject, found: Verdict) -> Blocks:
    if (strength := found.resistance) is None:
        return
    yield tables.combinations_table(found)
    plot = draw_line_chart(
        verdict_chart(found, subject.moment_unit), width=TEXT_WIDTH, height=1.4 * PLOT_HEIGHT, equal_axes=True
    )
    yield Figure("The moments alone, at the governing place. The neutral axis is free to rotate.", [plot])
    rows = [
        ("Ultimate shear force", quantity(strength.shear_MN, "MN")),
        ("Ultimate torque", quantity(strength.torque_MNm, "MN·m")),
        *((f"Exponent: {k.lower()}", v) for k, v in settings(strength.exponents, ["vertical", "horizontal"])),
    ]
    yield in_two_columns("Interaction with shear and torsion. The default exponents are unconfirmed", rows)
    torques = (subject.project.capacity or Capacity()).torques
    entered = [("intact" if each.damage is None else each.damage, each.torque_MNm) for each in torques]
    yield from listing("Torque capacities entered by the user", ("Damage", "Torque (MN·m)"), entered)

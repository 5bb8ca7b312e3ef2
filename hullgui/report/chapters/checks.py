"""The chapter on the checks of her own damages, and the verdict."""

from __future__ import annotations

from hullgui.assessment.ship.class_failure import class_failure, with_class_failure
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.rule_checks import RuleCheck, check_ship
from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.loads.checks import check_outcome, check_place, checks_table
from hullgui.presentation.tables import OutcomeCell
from hullgui.report.chapters.echo import in_two_columns, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.chapters.verdicts import named, verdicts, warnings_by_case
from hullgui.report.content import Blocks, Finding, Heading, Paragraph, catch_input_errors
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage

_EQUATIONS = (
    "Each damage is checked in the form of the CSR's residual strength check. Usage is the factored "
    "load over the factored capacity, and must not exceed 1. The load is (residual still water × Msw + "
    "residual wave × Mwv), and the ultimate moment is divided by the neutral-axis factor only if the axis is "
    "held level. Msw covers all her loading conditions. Loads are taken where they are largest within the "
    "damage, or where the section holds. The edges of a damage are taken as supported. A damage that opens "
    "nothing has the ultimate strength check of an intact ship, and no damage's usage is below that check's. "
    "Buckling, shear and the rule's other requirements are among the class checks."
)


def checks(subject: Subject, progress: Progress) -> Blocks:
    if subject.project.damages:
        yield Heading("Rule checks of her damages")
        yield from catch_input_errors("Rule check", _rule_checks(subject, Stage(progress, 0, 0.3)))
    yield Heading("Verdict on the voyage")
    yield from catch_input_errors("Verdict", verdicts(subject, Stage(progress, 0.3, 1)))


def _rule_checks(subject: Subject, progress: Progress) -> Blocks:
    project, method = subject.project, subject.method
    rule = RULE_LABELS[project.chosen_rule]
    yield Paragraph(f"Her rule is {rule}. {_EQUATIONS} Ultimate moments are with {subject.method_text}.")
    factors = loads_of(project).factors
    yield in_two_columns("Partial factors and other constants of the rules", settings(factors))
    checks, every, failure = {}, project.damages, class_failure(project)
    for index, damage in enumerate(every):
        progress.report(index / len(every))
        found = [with_class_failure(each, failure) for each in check_ship(project, damage, method)]
        name = named(damage.name)
        for check in found:
            place = f", {check_place(check)}" if project.sections or damage.x_m else ""
            checks[f"{name} (as {check.condition}){place}"] = check
        yield Finding(f"Rule check, {name}", _summary(subject, found[0]))
    yield checks_table(checks.items())
    yield from warnings_by_case({name: check.warnings for name, check in checks.items()})


def _summary(subject: Subject, check: RuleCheck) -> OutcomeCell:
    remarks = [] if check.condition == "intact" else ["default factors unconfirmed"]
    if subject.method.curves != "rule":
        remarks.append(f"{subject.method.curves} curves, not the rules'")
    outcome, remark = check_outcome(check), f" ({'; '.join(remarks)})" if remarks else ""
    return outcome if check.usage is None else OutcomeCell(f"Usage {outcome}{remark}", outcome.colour)

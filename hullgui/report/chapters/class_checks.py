"""The chapters on the class checks, and on where steel pays."""

from __future__ import annotations

from hullgui.assessment.checks.net_scantlings import girder_scantlings
from hullgui.assessment.checks.results import SectionChecks, ShipChecks, governing_check
from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.steel_gain import steel_gains
from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.section_views import choose_section
from hullgui.model.fabrication import members
from hullgui.model.project import Project
from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.checks.additions import HOW_APPLIED, additions_table
from hullgui.presentation.checks.calculation import calculation_table
from hullgui.presentation.checks.constants import NOT_CHECKED, UNCONFIRMED_MEANS, constants_table
from hullgui.presentation.checks.outcome import governing_text
from hullgui.presentation.checks.permissible import SITUATIONS, permissible_charts
from hullgui.presentation.checks.steel_gain import MEANING, SENSES, gain_colouring, gain_table
from hullgui.presentation.checks.tables import (
    class_checks_table,
    class_outcome,
    midship_table,
    permissible_tables,
)
from hullgui.presentation.checks.usage import usage_colouring, worst_first
from hullgui.presentation.loads.labels import section_text
from hullgui.presentation.tables import OutcomeCell
from hullgui.report.chapters.subject import Subject
from hullgui.report.chapters.verdicts import named
from hullgui.report.content import Blocks, Callout, Figure, Finding, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import figures
from hullgui.report.drawings.member_colours import colouring_drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import equal_stage

_BEST_MEMBERS = 8
_MOST_MEMBERS = 300
"""Each member costs one division and collapse of the whole section."""


def class_checks(subject: Subject, progress: Progress) -> Blocks:
    """Write the checks of her rule, the permissible loads, the governing calculations and the additions."""
    project = subject.project
    checks = check_class(project)
    figure, title = (
        class_outcome(checks.checks, checks.warnings),
        f"Class checks by {RULE_LABELS[checks.rule]}",
    )
    outcome = f"{figure}. Governing: {governing_text(checks)}"
    yield Finding(title, OutcomeCell(f"Usage {outcome}", figure.colour))
    yield Callout(f"Highest usage: {outcome}.", figure.colour, title)
    yield Paragraph(f"A usage is the demand over the capacity, and must not exceed 1. {NOT_CHECKED}")
    yield from warning_callouts(checks.warnings)
    yield midship_table(checks)
    for section in checks.sections:
        progress.check()
        yield from _section(project, section)
    yield Heading("Permissible still-water loads")
    for limits, table in zip(checks.permissible.limits, permissible_tables(checks.permissible), strict=True):
        caption = f"{SITUATIONS[limits.situation]}: the permissible loads, and her loading conditions' own"
        yield from figures(caption, permissible_charts(checks.permissible, limits.situation))
        yield table
    yield from _calculations(project, checks)
    yield Heading("Corrosion additions and constants")
    yield Paragraph(f"{HOW_APPLIED[checks.rule]} {UNCONFIRMED_MEANS}")
    for section in checks.sections:
        table = additions_table(girder_scantlings(project, section.section, checks.rule))
        yield table._replace(title=f"{table.title}: {section_text(section.section)}")
    yield constants_table(loads_of(project), checks.rule)


def steel_gain(subject: Subject, progress: Progress) -> Blocks:
    """Write where steel pays, in the intact main section and with the damage that is chosen."""
    method, cases = subject.method, list(dict.fromkeys((None, subject.damage)))
    yield Paragraph(f"{MEANING} The ultimate moments are with {subject.method_text}.")
    for index, name in enumerate(cases):
        view = choose_section(subject.project, None, name)
        yield Heading(f"With the damage {named(name)}" if name else "Intact")
        if len(members(view.structure.section)) > _MOST_MEMBERS:
            yield Paragraph("The section has too many members for this report. Run hullgui steel-gain on it.")
            continue
        girder = girder_of(
            view.structure, view.damage(name) if name else None, method.curves, method.cut_edges
        )
        gains = steel_gains(girder, method.fixed_axis, equal_stage(progress, index, len(cases)))
        for sense in () if girder.failure else SENSES:
            yield Figure(f"Where steel pays in {sense}", [colouring_drawing(gain_colouring(gains, sense))])
            yield gain_table(gains, sense, _BEST_MEMBERS)
        yield from warning_callouts(gains.warnings)


def _section(project: Project, section: SectionChecks) -> Blocks:
    if not section.checks:
        return
    name = section_text(section.section)
    yield Heading(f"Checks: {name}")
    yield class_checks_table(section.checks, "Checks; a star marks one that rests on unconfirmed constants")
    colouring = usage_colouring(project.structure_of(section.section), section, None)
    yield Figure(f"{name}: the highest usage of each member", [colouring_drawing(colouring)])


def _calculations(project: Project, checks: ShipChecks) -> Blocks:
    """The check that governs in the whole ship, for each kind of check."""
    kinds = dict.fromkeys(check.kind for check in checks.checks)
    governing = (governing_check(tuple(c for c in checks.checks if c.kind == kind)) for kind in kinds)
    yield Heading("Calculations of the governing checks")
    for check in worst_first(filter(None, governing)):
        yield calculation_table(project, check)

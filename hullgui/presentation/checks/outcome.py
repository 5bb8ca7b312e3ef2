"""The class checks where room is short: their outcome in parts, and a narrow table. Light to import."""

from __future__ import annotations

import re
from collections.abc import Sequence

from hullgui.assessment.checks.results import ClassCheck, ShipChecks
from hullgui.model.rules import RULE_LABELS, RuleName
from hullgui.presentation.checks.tables import check_title, class_checks_table
from hullgui.presentation.checks.usage import worst_first
from hullgui.presentation.loads.labels import section_text, usage_text
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of, pass_link, pass_word, reservations

_RULE_NAME = re.compile(r"UR S\d+A?|CSR")
"""At the start of a clause."""


def overall_figure(checks: ShipChecks) -> OutcomeCell:
    """The highest usage and whether she passes."""
    worst, colour = checks.governing, colour_of(checks.warnings, failed=not checks.passed)
    if worst is None or worst.usage is None:
        return OutcomeCell("No result", "bad")
    result = pass_word(checks.warnings) if checks.passed else "FAIL"
    return OutcomeCell(f"{usage_text(worst.usage)} {result}", colour)


def overall_reservation(checks: ShipChecks, most: int | None = None) -> str:
    """What holds a pass back, starting with "but" or "because"; nothing for a clean pass or a failure."""
    clauses = reservations(checks.warnings) if checks.passed else []
    more = f" (and {left} more)" if (left := len(clauses) - len(clauses[:most])) else ""
    return f"{pass_link(checks.warnings)} {' and '.join(clauses[:most])}{more}" if clauses else ""


def governing_text(checks: ShipChecks) -> str:
    """The name of the governing check, with its section if she has several."""
    if (worst := checks.governing) is None:
        return ""
    title = check_title(worst)
    return f"{title} ({worst.place.section or 'main section'})" if checks.sections[1:] else title


def listed_checks(checks: ShipChecks, shown: str | None) -> list[ClassCheck]:
    """All checks of the shown section and the governing one of each other section, the worst first."""
    groups = (each.checks if each.section == shown else (each.governing,) for each in checks.sections)
    return worst_first(check for group in groups for check in group if check)


def narrow_checks_table(checks: Sequence[ClassCheck], rule: RuleName, shown: str | None) -> Table:
    """The table of checks for a narrow pane: the usage comes first, in the colour of the result."""
    whole, rows = class_checks_table(checks), []
    for check, (name, clause, _, demand, capacity, usage, result) in zip(checks, whole.rows, strict=True):
        assert isinstance(result, OutcomeCell)
        outcome = OutcomeCell(usage if check.passed else f"{usage} {result}", result.colour)
        section = "" if check.place.section == shown else f"{section_text(check.place.section)}: "
        source = found[0] if (found := _RULE_NAME.match(clause)) else RULE_LABELS[rule]
        rows.append((outcome, section + name, source + " *" * check.is_unconfirmed, demand, capacity))
    return Table(whole.title, ("Usage", "Check", "Rule", "Demand", "Capacity"), rows, 3)

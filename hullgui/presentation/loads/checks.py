"""The rule checks in words and as a table. Light to import."""

from __future__ import annotations

from collections.abc import Iterable

from hullgui.assessment.ship.rule_checks import RuleCheck, SenseCheck
from hullgui.presentation.loads.labels import (
    place_text,
    section_text,
    usage_text,
)
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import (
    colour_of,
    pass_text,
    pass_word,
    reservations,
)
from hullgui.runtime.quantities import number


def check_title(check: RuleCheck) -> str:
    """Which of the checks it is."""
    if check.condition == "intact":
        return "Ultimate strength check"
    return f"Residual check, {check.condition}"


def intact_governs(check: RuleCheck) -> bool:
    """Whether a residual check's usage is that of the section without its holes, and not its own."""
    return any(each.code == "intact-check-governs" for each in check.warnings)


def check_place(check: RuleCheck) -> str:
    """The section that was checked, and where the rule loads were taken."""
    return f"{section_text(check.section)} at {place_text(check.x_m)}"


def check_outcome(check: RuleCheck) -> OutcomeCell:
    """The usage and whether she passes, with the reservations on a pass."""
    colour = colour_of(check.warnings, failed=not check.passed)
    clauses = reservations(check.warnings)
    if check.passed is None:
        return OutcomeCell(f"No result: {clauses[0]}", colour)
    passing = pass_text(check.warnings)
    return OutcomeCell(f"{usage_text(check.usage)} {passing if check.passed else 'FAIL'}", colour)


def checks_table(checks: Iterable[tuple[str, RuleCheck]]) -> Table:
    """Hogging and sagging for each check, after the name of its condition."""
    rows = [
        (
            f"{name}, {sense}",
            usage_text(part.usage),
            number(part.demand_MNm),
            number(part.capacity_MNm),
            _result(part, check),
        )
        for name, check in checks
        for sense, part in check.senses.items()
    ]
    return Table(
        "Factored loads and capacities", ("Check", "Usage", "Load (MN·m)", "Capacity (MN·m)", "Result"), rows
    )


def _result(part: SenseCheck, check: RuleCheck) -> OutcomeCell:
    if part.usage is None or part.usage > 1:
        return OutcomeCell("no result" if part.usage is None else "FAIL", "bad")
    return OutcomeCell(pass_word(check.warnings), colour_of(check.warnings))

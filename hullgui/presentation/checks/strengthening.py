"""The result of Strengthen as a headline, tables and a colouring. Light to import."""

from __future__ import annotations

from hullgui.assessment.checks.results import ClassCheck, ShipChecks
from hullgui.assessment.strengthening.results import Strengthening
from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.checks.colouring import MemberColouring, colour_members, rising_scale
from hullgui.presentation.checks.members import member_label
from hullgui.presentation.checks.usage import worst_first
from hullgui.presentation.loads.labels import factor_text, usage_text
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of, reservations
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.runtime.warnings import Warnings


def size_text(size: float | str) -> str:
    """A plate's thickness with its unit, or a profile's name."""
    return size if isinstance(size, str) else f"{size:g}\N{NO-BREAK SPACE}mm"


def strengthen_headline(found: Strengthening) -> OutcomeCell:
    """What is to be added and what that achieves, in a sentence or two."""
    goal = f"every check by {RULE_LABELS[found.after.rule]}"
    if found.safety_factor:
        goal += f", with a safety factor above {found.safety_factor:g}"
    listed = reservations(found.obstacles or found.warnings)
    clauses = " and ".join(listed[:2]) + (", among other things" if listed[2:] else "")
    but = f", but {clauses}" if clauses else ""
    added, whole = (quantity(each, "t/m", 3) for each in (found.added_t_m, found.baseline_t_m))
    steel = f"With {added} more steel, or {quantity(found.added_percent, '%', 3)} of the section's {whole},"
    blocked = f"No steel added to this section was found to make her pass: {clauses}."
    colour = colour_of(found.warnings)
    doubted = f"As she is given she meets {goal}, but that is in doubt, because {clauses}."
    text = {
        "passes": doubted if colour == "bad" else f"No steel is needed. She already passes {goal}{but}.",
        "strengthened": f"{steel} she passes {goal}{but}.",
        "partly": f"{steel} this section passes its checks{but}.",
        "blocked": blocked if found.falls_short else f"This section already passes its checks{but}.",
    }[found.outcome]
    return OutcomeCell(text, colour)


def changes_table(found: Strengthening) -> Table:
    """Each member that changes, with the weight that it and its mirror image add."""
    section = found.baseline.structure_of(found.section).section
    decimals = 3 if found.baseline_t_m >= 1 else 6

    def weights(added_t_m: float) -> tuple[str, str]:
        return f"{added_t_m:.{decimals}f}", f"{100 * added_t_m / found.baseline_t_m:.2f}"

    rows = [
        (member_label(section, member), size_text(before), size_text(after), *weights(added_t_m))
        for member, before, after, added_t_m in found.changes
    ]
    rows += [("In all", "", "", *weights(found.added_t_m))] if rows else []
    return Table("Changes", ("Member", "Before", "After", "Added (t/m)", "Added (%)"), rows, 3)


def paired_checks(found: Strengthening) -> list[tuple[str, ClassCheck | None, ClassCheck | None]]:
    """The section's checks by name, before and after, the worst before first. Either may lack one."""

    def by_name(checks: ShipChecks) -> dict[str, ClassCheck]:
        own = (check for check in checks.checks if check.place.section == found.section)
        return {check.name: check for check in worst_first(own)}

    before, after = by_name(found.before), by_name(found.after)
    return [(name, before.get(name), after.get(name)) for name in before | after]


def before_and_after_table(found: Strengthening) -> Table:
    """The safety factors that were asked for, and the usage of each check."""
    wanted = found.safety_factor or 0.0

    def factor(value: float | None, warnings: Warnings) -> OutcomeCell:
        if value is None:
            return OutcomeCell("none", "bad")
        is_low = value <= wanted
        return OutcomeCell(factor_text(value) + " LOW" * is_low, colour_of(warnings, failed=is_low))

    def usage(check: ClassCheck | None) -> str:
        if check is None:
            return NO_NUMBER
        text = usage_text(check.usage) + ("" if check.passed else " FAIL")
        return OutcomeCell(text, colour_of(check.warnings, failed=not check.passed))

    rows: list[tuple[str, str, str]] = [
        (
            f"Safety factor, {'intact' if each.damage is None else 'after ' + each.damage}",
            factor(each.before, each.warnings_before),
            factor(each.after, each.warnings_after),
        )
        for each in found.factors
    ]
    rows += [(name, usage(before), usage(after)) for name, before, after in paired_checks(found)]
    if not found.changes:
        return Table("Usages", ("Check", "As drawn"), [(name, old) for name, old, _ in rows])
    return Table("Usages before and after", ("Check", "Before", "After"), rows)


def changes_colouring(found: Strengthening) -> MemberColouring:
    """Each member that changes, in the colour of what it adds to the section's weight."""
    shares = {change.member: 100 * change.added_t_m / found.baseline_t_m for change in found.changes}
    scale = rising_scale("Added (%)", max(shares.values(), default=0.0), "unchanged")
    return colour_members(found.project.structure_of(found.section), shares, scale)

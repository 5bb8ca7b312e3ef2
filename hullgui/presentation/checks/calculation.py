"""A check's calculation sheet, with its numbers filled in."""

from __future__ import annotations

from hullgui.assessment.checks.results import ClassCheck
from hullgui.assessment.checks.steps import CalculationStep
from hullgui.model.project import Project
from hullgui.presentation.checks.members import member_name
from hullgui.presentation.loads.labels import usage_text
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of
from hullgui.runtime.quantities import number, quantity

_NO_BREAK = "\N{NO-BREAK SPACE}"


def calculation_table(project: Project, check: ClassCheck) -> Table:
    """Each step as what it is, its formula in symbols and in numbers, and its value; and last the usage."""
    rows = [(_meaning(step), _working(step), _value(step.value, step.unit)) for step in check.calculate()]
    ratio = f"{_value(check.demand, check.unit)} / {_value(check.capacity, check.unit)}"
    colour = colour_of(check.warnings, failed=not check.passed)
    met = "in doubt" if colour == "bad" else "met"
    verdict = "no result" if check.usage is None else met if check.passed else "NOT MET"
    outcome = OutcomeCell(verdict if check.usage is None else f"{usage_text(check.usage)} {verdict}", colour)
    working = rows.pop()[1] if rows and rows[-1][0] == "Usage" else f"demand / capacity = {ratio}"
    rows.append(("Usage, at most 1", working, outcome))
    title = f"{check.name} ({check.clause}): {place_of(project, check)}"
    return Table(title, ("Quantity", "Calculation", "Value"), rows, 2)


def place_of(project: Project, check: ClassCheck) -> str:
    """The member, if the check has one, the section and the place in the ship."""
    place, parts = check.place, []
    if place.plate is not None:
        parts.append(member_name(project.structure_of(place.section).section, place.plate, place.row))
    if project.sections:
        parts.append(place.section or "main section")
    parts.append(f"x {place.x_m:.1f} m".replace(" ", _NO_BREAK))
    if place.point_m is not None:
        named = zip("yz", place.point_m, strict=True)
        parts += [f"{axis} {round(at, 2) + 0.0:.2f} m".replace(" ", _NO_BREAK) for axis, at in named]
    return ", ".join(parts)


def _meaning(step: CalculationStep) -> str:
    return f"{step.meaning} (unconfirmed)" if step.is_unconfirmed else step.meaning


def _working(step: CalculationStep) -> str:
    return " = ".join(dict.fromkeys(filter(None, (step.symbol, step.formula, step.filled_in))))


def _value(value: float | None, unit: str) -> str:
    return quantity(value, unit) if unit else number(value)

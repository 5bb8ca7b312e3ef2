"""The class checks as tables, and their outcome in words. Light to import."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from hullgui.assessment.checks.results import ClassCheck, PermissibleCurves, ShipChecks, governing_check
from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.loads.labels import place_text, usage_text
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of, pass_text, pass_word, reservations
from hullgui.runtime.quantities import number, quantity
from hullgui.runtime.warnings import Warnings

_SITUATIONS = {"sea": "at sea", "harbour": "in harbour", "flooded": "with a hold flooded"}


def class_outcome(checks: Iterable[ClassCheck], warnings: Warnings) -> OutcomeCell:
    """The highest usage of some checks and whether they pass, with the reservations on a pass."""
    if (worst := governing_check(tuple(checks))) is None:
        return OutcomeCell("Not checked", "note")
    colour, clauses = colour_of(warnings, failed=not worst.passed), reservations(warnings)
    if worst.usage is None:
        return OutcomeCell(f"No result: {clauses[0]}" if clauses else "No result", colour)
    passing = pass_text(warnings)
    return OutcomeCell(f"{usage_text(worst.usage)} {passing if worst.passed else 'FAIL'}", colour)


def check_title(check: ClassCheck) -> str:
    """Its name, and any formula of it that is neither confirmed nor editable."""
    doubt = check.unconfirmed_formula
    return f"{check.name}, by an unconfirmed formula for {doubt}" if doubt else check.name


def class_checks_table(checks: Iterable[ClassCheck], title: str = "Class checks") -> Table:
    """A row for each check, in the order given. A star marks one that rests on unconfirmed constants."""
    rows = [
        (
            check_title(check),
            check.clause + (" *" if check.is_unconfirmed else ""),
            place_text(check.place.x_m),
            quantity(check.demand, check.unit).strip(),
            quantity(check.capacity, check.unit).strip(),
            usage_text(check.usage),
            _result(check),
        )
        for check in checks
    ]
    return Table(title, ("Check", "Rule", "Place", "Demand", "Capacity", "Usage", "Result"), rows, 2)


def midship_table(found: ShipChecks) -> Table:
    """The rule's loads amidships, and the section's properties as the rule defines them."""
    middle, moduli = found.amidships, found.amidships.moduli
    rows = [
        ("Wave moment, hogging", quantity(middle.wave_hogging_MNm, "MN·m")),
        ("Wave moment, sagging", quantity(middle.wave_sagging_MNm, "MN·m")),
        ("Still-water moment, hogging", quantity(middle.still_water_hogging_MNm, "MN·m")),
        ("Still-water moment, sagging", quantity(middle.still_water_sagging_MNm, "MN·m")),
        ("Section modulus at deck", quantity(moduli.deck_m3, "m³")),
        ("Section modulus at keel", quantity(moduli.keel_m3, "m³")),
        ("Height of the neutral axis", quantity(moduli.neutral_axis_m, "m")),
        ("Moment of inertia", quantity(moduli.inertia_m4, "m⁴")),
        ("Least moment of inertia", quantity(middle.required_inertia_m4, "m⁴")),
    ]
    return Table(f"Amidships, by {RULE_LABELS[found.rule]}", (), rows)


def permissible_tables(curves: PermissibleCurves) -> list[Table]:
    """For each situation, at every twentieth of her length. Where two sections meet, the lesser holds."""
    places = np.linspace(curves.x_m[0], curves.x_m[-1], 21)
    nearest = [np.isclose(curves.x_m, curves.x_m[np.abs(curves.x_m - x).argmin()]) for x in places]
    header = ("Place", "Hogging (MN·m)", "Sagging (MN·m)", "Positive shear (MN)", "Negative shear (MN)")
    tables = []
    for limit in curves.limits:
        columns = (
            (1, limit.hogging_MNm),
            (-1, limit.sagging_MNm),
            (1, limit.positive_shear_MN),
            (-1, limit.negative_shear_MN),
        )
        rows = [
            (
                place_text(curves.x_m[at][0])
                + (", borrowed section" if curves.is_borrowed[at].all() else ""),
                *(number(sign * np.fmin.reduce(sign * curve[at])) for sign, curve in columns),
            )
            for at in nearest
        ]
        tables.append(Table(f"Permissible still-water loads {_SITUATIONS[limit.situation]}", header, rows))
    return tables


def _result(check: ClassCheck) -> OutcomeCell:
    colour = colour_of(check.warnings, failed=not check.passed)
    if not check.passed:
        return OutcomeCell("no result" if check.usage is None else "FAIL", colour)
    return OutcomeCell("PASS with caution" if colour == "warning" else pass_word(check.warnings), colour)

"""The class checks as plain data, for `hullgui checks --json` and for scripts."""

from __future__ import annotations

from typing import TypedDict, get_args

from hullgui.assessment.checks.results import CheckKind, ClassCheck, PermissibleCurves, ShipChecks, Situation
from hullgui.assessment.checks.ship import check_class
from hullgui.model.project import Project
from hullgui.model.rules import RuleName, ShipKind
from hullgui.presentation.warnings.wording import WarnedJson, reservations, warnings_json
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import finite_or_none


class CalculationStepJson(TypedDict):
    """One line of a calculation. A given quantity has empty formulas."""

    meaning: str
    symbol: str
    formula: str
    filled_in: str
    value: float
    unit: str


class ClassCheckJson(TypedDict):
    """One check, where it is hardest to meet. It passes with a usage of up to 1."""

    name: str
    kind: CheckKind
    clause: str
    demand: float
    capacity: float | None
    unit: str
    usage: float | None
    passed: bool
    unconfirmed: bool
    """Whether it rests on constants that were not checked against the rule's text."""
    unconfirmed_formula: str | None
    """What it needs a formula for that is neither confirmed nor editable, such as "a curved panel"."""
    reservations: list[str]
    section: str | None
    """Its name; None for the main one."""
    x_m: float
    point_m: list[float] | None
    plate: int | None
    """The index in that section's plates."""
    calculation: list[CalculationStepJson]


class PermissibleLoadsJson(TypedDict):
    """The still-water loads allowed at each place. Sagging is negative, and None is outside the rule."""

    hogging_MNm: list[float | None]
    sagging_MNm: list[float | None]
    positive_shear_MN: list[float | None]
    negative_shear_MN: list[float | None]
    full_load_sagging_MNm: list[float | None] | None
    """For a CSR tanker's conditions in full load, if she has any."""


class OwnLoadsJson(TypedDict):
    """The still-water loads of one loading condition at each place."""

    name: str
    situation: Situation
    moment_MNm: list[float | None]
    shear_MN: list[float | None]


class PermissibleJson(TypedDict):
    """What her sections allow along the ship, beside what her loading conditions ask."""

    x_m: list[float]
    borrowed: list[bool]
    limits: dict[Situation, PermissibleLoadsJson]
    conditions: list[OwnLoadsJson]


class ClassChecksJson(WarnedJson):
    """All checks of a ship. The loads and the section's properties are those amidships."""

    name: str
    rules: RuleName
    kind: ShipKind | None
    wave_hogging_MNm: float
    wave_sagging_MNm: float
    still_water_hogging_MNm: float
    still_water_sagging_MNm: float
    modulus_deck_m3: float
    modulus_keel_m3: float
    inertia_m4: float
    required_inertia_m4: float
    passed: bool
    """Whether every usage is at most 1. It is green only if `reservations` is empty too."""
    reservations: list[str]
    checks: list[ClassCheckJson]
    permissible: PermissibleJson


def class_checks(project: Project, *, rules: RuleName | None = None) -> ClassChecksJson:
    """Check the hull girder, with the keys of `hullgui checks --json`.

    `rules` is "s11", "s11a" or "csr". Without it the project's own rule holds.
    """
    if rules is not None and rules not in get_args(RuleName):
        raise InputError(f'must be one of {", ".join(get_args(RuleName))}, not "{rules}"', "rules")
    return class_checks_json(check_class(project.under_rule(rules)), project.name)


def class_checks_json(found: ShipChecks, name: str) -> ClassChecksJson:
    """The checks as plain data."""
    middle = found.amidships
    return {
        "name": name,
        "rules": found.rule,
        "kind": found.kind,
        "wave_hogging_MNm": middle.wave_hogging_MNm,
        "wave_sagging_MNm": middle.wave_sagging_MNm,
        "still_water_hogging_MNm": middle.still_water_hogging_MNm,
        "still_water_sagging_MNm": middle.still_water_sagging_MNm,
        "modulus_deck_m3": middle.moduli.deck_m3,
        "modulus_keel_m3": middle.moduli.keel_m3,
        "inertia_m4": middle.moduli.inertia_m4,
        "required_inertia_m4": middle.required_inertia_m4,
        "passed": found.passed,
        "reservations": reservations(found.warnings),
        "checks": list(map(_check, found.checks)),
        "permissible": _permissible(found.permissible),
        **warnings_json(found.warnings),
    }


def _check(check: ClassCheck) -> ClassCheckJson:
    place = check.place
    return {
        "name": check.name,
        "kind": check.kind,
        "clause": check.clause,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "usage": check.usage,
        "passed": bool(check.passed),
        "unconfirmed": bool(check.is_unconfirmed),
        "unconfirmed_formula": check.unconfirmed_formula or None,
        "reservations": reservations(check.warnings),
        "section": place.section,
        "x_m": place.x_m,
        "point_m": list(place.point_m) if place.point_m else None,
        "plate": place.plate,
        "calculation": [
            {
                "meaning": step.meaning,
                "symbol": step.symbol,
                "formula": step.formula,
                "filled_in": step.filled_in,
                "value": step.value,
                "unit": step.unit,
            }
            for step in check.calculate()
        ],
    }


def _permissible(curves: PermissibleCurves) -> PermissibleJson:
    return {
        "x_m": curves.x_m.tolist(),
        "borrowed": curves.is_borrowed.tolist(),
        "limits": {
            each.situation: {
                "hogging_MNm": _listed(each.hogging_MNm),
                "sagging_MNm": _listed(each.sagging_MNm),
                "positive_shear_MN": _listed(each.positive_shear_MN),
                "negative_shear_MN": _listed(each.negative_shear_MN),
                "full_load_sagging_MNm": (
                    None if each.full_load_sagging_MNm is None else _listed(each.full_load_sagging_MNm)
                ),
            }
            for each in curves.limits
        },
        "conditions": [
            {
                "name": each.name,
                "situation": each.situation,
                "moment_MNm": _listed(each.moment_MNm),
                "shear_MN": _listed(each.shear_MN),
            }
            for each in curves.conditions
        ],
    }


def _listed(curve: Floats) -> list[float | None]:
    return list(map(finite_or_none, curve.tolist()))

"""Strengthen for scripts and the command line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypedDict

from hullgui.assessment.strengthening.results import Strengthening, StrengthenOutcome
from hullgui.assessment.strengthening.strengthen import strengthen_section
from hullgui.editing.section_views import choose_section, shown_section
from hullgui.editing.strengthening import with_strengthen_settings
from hullgui.model.project import Project
from hullgui.model.rules import RuleName
from hullgui.presentation.checks.members import member_label
from hullgui.presentation.checks.strengthening import paired_checks
from hullgui.presentation.warnings.wording import WarnedJson, reservations, warnings_json
from hullgui.runtime.quantities import finite_or_none


class MemberChangeJson(TypedDict):
    """A plate's thickness in millimetres or a row's profile, before and after. `row` is null for a plate."""

    member: str
    plate: int
    row: int | None
    before: float | str
    after: float | str
    added_t_m: float


class UsageChangeJson(TypedDict):
    """One check of the section."""

    name: str
    usage_before: float | None
    usage: float | None


class FactorChangeJson(TypedDict):
    """The verdict after one damage, or intact for null."""

    damage: str | None
    safety_factor_before: float | None
    safety_factor: float | None


class StrengthenJson(WarnedJson):
    """The steel to add to one section, and what it achieves."""

    name: str
    section: str | None
    rules: RuleName
    outcome: StrengthenOutcome
    """"passes" as drawn, "strengthened", "partly" if more than this section is at fault, or "blocked"."""
    passed: bool
    """Whether she then meets all that was asked. It is green only if `reservations` is empty too."""
    reservations: list[str]
    baseline_t_m: float
    added_t_m: float
    added_percent: float
    changes: list[MemberChangeJson]
    checks: list[UsageChangeJson]
    wanted_safety_factor: float | None
    verdicts: list[FactorChangeJson]


class StrengthenedJson(StrengthenJson):
    """The same, with the strengthened project."""

    project: Project


def strengthen(
    project: Project,
    *,
    section: str | None = None,
    rules: RuleName | None = None,
    damages: Sequence[str] | None = None,
    safety_factor: float | None = None,
) -> StrengthenedJson:
    """The least steel to add, with the keys of `hullgui strengthen --json` and the new `project`.

    She must pass every check and, after each of `damages`, have `safety_factor`. Whatever is left out
    comes from the project, as do the locks and groups.
    """
    found = strengthen_as_asked(project, section, rules, damages=damages, safety_factor=safety_factor)
    return {**strengthen_json(found), "project": found.project}


def strengthen_as_asked(
    project: Project, section: str | None, rules: RuleName | None, **settings: object
) -> Strengthening:
    """By the user's name for a section, with each setting that is given in place of the saved one."""
    if given := {key: value for key, value in settings.items() if value is not None}:
        project = with_strengthen_settings(project, **given)
    view = choose_section(project, section)
    return strengthen_section(project.under_rule(rules), shown_section(view))


def strengthen_json(found: Strengthening) -> StrengthenJson:
    """The result as plain data."""
    section = found.baseline.structure_of(found.section).section
    return {
        "name": found.project.name,
        "section": found.section,
        "rules": found.after.rule,
        "outcome": found.outcome,
        "passed": not found.obstacles,
        "reservations": reservations(found.warnings),
        "baseline_t_m": found.baseline_t_m,
        "added_t_m": found.added_t_m,
        "added_percent": found.added_percent,
        "changes": [
            {
                "member": member_label(section, member),
                "plate": member.plate,
                "row": member.row,
                "before": before,
                "after": after,
                "added_t_m": added_t_m,
            }
            for member, before, after, added_t_m in found.changes
        ],
        "checks": [
            {"name": name, "usage_before": old.usage if old else None, "usage": new.usage if new else None}
            for name, old, new in paired_checks(found)
        ],
        "wanted_safety_factor": found.safety_factor,
        "verdicts": [
            {
                "damage": each.damage,
                "safety_factor_before": finite_or_none(each.before),
                "safety_factor": finite_or_none(each.after),
            }
            for each in found.factors
        ],
        **warnings_json(found.warnings),
    }

"""A failure of the class checks, for the ultimate strength check that is shown without them."""

from __future__ import annotations

from dataclasses import replace

from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.ship.rule_checks import RuleCheck
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import ResultWarning, caution, danger, merge_warnings


def class_failure(project: Project) -> ResultWarning | None:
    """The worst class check that the intact ship fails, or why they cannot be made. None if she passes."""
    try:
        checks = check_class(project)
    except InputError as error:
        return caution("class-unchecked", cause=error.cause)
    if (worst := checks.governing) is None or worst.passed:
        return None
    return danger(
        "fails-class", rule=checks.rule, check=worst.name, section=worst.place.section, usage=worst.usage
    )


def with_class_failure(check: RuleCheck, failure: ResultWarning | None) -> RuleCheck:
    """The check, with that failure as a reservation if it passes."""
    return replace(check, warnings=merge_warnings(check.warnings, [failure])) if check.passed else check

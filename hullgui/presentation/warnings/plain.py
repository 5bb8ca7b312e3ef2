"""A warning as the window and the report both show it."""

from hullgui.presentation.warnings.section import PROBLEM_BRIEFS
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.places import plain_message
from hullgui.runtime.warnings import Level, ResultWarning

LEVEL_TITLES = {Level.INFO: "Note", Level.CAUTION: "Caution", Level.DANGER: "Danger"}


def plain_text(warning: ResultWarning) -> str:
    """A warning's text, in which a fault of the section has its place in words and not in the file's keys."""
    if warning.code in PROBLEM_BRIEFS:
        return plain_message(warning.values["place"], warning.values["cause"])
    return word(warning).text

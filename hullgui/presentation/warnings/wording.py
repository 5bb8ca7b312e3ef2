"""Warnings as words, JSON and a colour, the same in the terminal, the window and the report."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Literal, TypedDict

from hullgui.presentation.warnings import (
    checks,
    damage,
    division,
    flooding,
    loads,
    overestimates,
    reliability,
    scantlings,
    section,
    shell,
    shell_mesh,
    shell_results,
    strengthening,
    waves,
)
from hullgui.presentation.warnings.message import Catalogue, Message
from hullgui.runtime.warnings import Level, ResultWarning, merge_warnings, worst_level

Colour = Literal["note", "good", "warning", "bad"]
"""A role of the window's theme and of the report's inks."""

WORDING: Catalogue = {
    "no-result": lambda cause: Message(cause, "there is no result"),
    **section.WORDING,
    **division.WORDING,
    **scantlings.WORDING,
    **shell.WORDING,
    **shell_mesh.WORDING,
    **damage.WORDING,
    **flooding.WORDING,
    **loads.WORDING,
    **overestimates.WORDING,
    **checks.WORDING,
    **strengthening.WORDING,
    **waves.WORDING,
    **reliability.WORDING,
    **shell_results.WORDING,
}
LEVEL_COLOURS: dict[Level, Colour] = {Level.INFO: "note", Level.CAUTION: "warning", Level.DANGER: "bad"}


class WarningJson(TypedDict):
    """One warning. Scripts should test `code` and `level`, since `text` may be reworded."""

    code: str
    level: str
    """"info", "caution" or "danger"."""
    text: str


class WarnedJson(TypedDict):
    """The keys that every calculation's result has."""

    warnings: list[WarningJson]
    """Worst first."""
    notes: list[str]
    """The warnings' texts alone."""


def word(warning: ResultWarning) -> Message:
    """The words for a warning, with its values filled in."""
    return WORDING[warning.code](**warning.values)


def colour_of(warnings: Iterable[ResultWarning], *, failed: bool = False) -> Colour:
    """The one rule for an outcome's colour: green only if it passes and carries no caution or danger."""
    level = Level.DANGER if failed else worst_level(warnings)
    return "good" if level is Level.INFO else LEVEL_COLOURS[level]


def reservations(warnings: Iterable[ResultWarning]) -> list[str]:
    """The clauses that a headline adds to an outcome: one for each caution and danger, worst first."""
    return list(
        dict.fromkeys(word(each).brief for each in merge_warnings(warnings) if each.level > Level.INFO)
    )


def pass_word(warnings: Iterable[ResultWarning]) -> str:
    """What a usage within its limit is called. A danger turns it red, and nothing red reads as a pass."""
    return "IN DOUBT" if worst_level(warnings) is Level.DANGER else "PASS"


def pass_text(warnings: Collection[ResultWarning]) -> str:
    """That word, and the reservations on it."""
    name, clauses = pass_word(warnings), reservations(warnings)
    listed = " and ".join(filter(None, (", ".join(clauses[:-1]), *clauses[-1:])))
    return f"{name}, {pass_link(warnings)} {listed}" if clauses else name


def pass_link(warnings: Iterable[ResultWarning]) -> str:
    """The word that leads from a pass to its reservations."""
    return "because" if worst_level(warnings) is Level.DANGER else "but"


def warnings_json(*groups: Iterable[ResultWarning | None]) -> WarnedJson:
    """The `warnings` and `notes` of a result that rests on all these groups."""
    entries = [
        WarningJson(code=each.code, level=each.level.name.lower(), text=word(each).text)
        for each in merge_warnings(*groups)
    ]
    return {"warnings": entries, "notes": [entry["text"] for entry in entries]}

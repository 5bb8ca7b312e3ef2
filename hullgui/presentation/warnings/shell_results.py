"""Warnings on a result of the shell model that is kept with the project."""

from __future__ import annotations

from hullgui.presentation.warnings.message import Catalogue, Message


def _quick_above_shell(family: str, excess: float) -> Message:
    return Message(
        f"The {family} curves, which are in use, give {100 * excess:.1f} % more than the shell model. "
        "Checks and safety factors that rest on them may be too favourable by as much.",
        f"the {family} curves are {100 * excess:.0f} % above the shell model",
    )


WORDING: Catalogue = {
    "quick-above-shell": _quick_above_shell,
    "shell-stale": lambda: Message(
        "This result is stale: the section, the damage or the shell model itself has changed since it was "
        "run. Run it again, or undo the change.",
        "the shell model's result is stale",
    ),
    "shell-quick-mesh": lambda: Message(
        "The quick mesh usually gives a peak that is a few per cent too high, so the curves compared with "
        "it look safer than they are. Run the normal mesh before you quote a result.",
        "the quick mesh overstates the strength",
    ),
    "shell-not-run": lambda: Message("The model was meshed but not run, so it has no ultimate moment."),
    "shell-saved": lambda text, brief: Message(text, brief),
}

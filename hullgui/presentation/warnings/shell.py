"""Warnings of the shell model."""

from __future__ import annotations

from hullgui.presentation.warnings.message import Catalogue, Message

_CHECK_FAULTS = {
    "stiffness": "its elastic stiffness differs from E·I by",
    "axial-force": "its axial force at the peak, as a share of the squash load, is",
    "end-moments": "the moments at its two ends differ at the peak by",
    "end-forces": "the forces at its two ends differ at the peak by",
    "energy": "its kinetic energy at the peak, as a share of the work done, is",
}


def _check_failed(check: str, value: float, limit: float) -> Message:
    advice = "Try a finer mesh." if check == "stiffness" else "Run it again with slower loading."
    return Message(
        f"The shell model failed a self-check, so it gives no strength: {_CHECK_FAULTS[check]} "
        f"{100 * abs(value):.2f} %, and the limit is {100 * limit:g} %. {advice}",
        "the shell model failed a self-check",
    )


WORDING: Catalogue = {
    "shell-check-failed": _check_failed,
    "shell-blew-up": lambda: Message(
        "The shell model became unstable before its peak was certain, so it gives no strength. "
        "Try another mesh setting.",
        "the shell model became unstable",
    ),
    "shell-no-peak": lambda yields: Message(
        f"The load on the shell model was still rising at {yields:g} times the deformation of first yield, "
        "so it gives no strength.",
        "the shell model found no peak",
    ),
    "shell-plateau": lambda yields: Message(
        f"The load on the shell model levelled off without a clear peak. The run stopped at {yields:.1f} "
        "times the deformation of first yield, and the strength is the highest load reached."
    ),
}

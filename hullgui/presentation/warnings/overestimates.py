"""Warnings that the curves in use give more strength than the shell model supports."""

from __future__ import annotations

from hullgui.presentation.loads.labels import factor_text, place_text, usage_text
from hullgui.presentation.reliability.wording import chance
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy

_USE_IMPERFECT = Remedy(
    "Use imperfect curves", "They follow the shell model more closely than the others.", curves="imperfect"
)
_RUN_SHELL = Remedy("Run the shell model", "Open the shell model.", ("Section", "Shell model"))
_SEE_SHELL = Remedy("See the run", "Open the shell model.", ("Section", "Shell model"))


def _in_direction(direction_deg: float) -> str:
    return {0.0: "in hogging", 180.0: "in sagging"}.get(direction_deg, f"at {direction_deg:g}°")


def _expected(family: str, share: float) -> str:
    return (
        "Judging by other girders, the shell model may find this one "
        f"{100 * (1 - share):.0f} % weaker than the {family} curves do."
    )


def _found(family: str, share: float) -> str:
    return (
        f"Your run of the shell model finds the girder {100 * (1 - share):.0f} % weaker than the {family} "
        "curves do."
    )


def _unsettled(family: str, text: str, brief: str) -> Message:
    if family == "imperfect":
        return Message(f"{text} Run the shell model to settle it.", brief, _RUN_SHELL)
    return Message(f"{text} Use the imperfect curves, or run the shell model.", brief, _USE_IMPERFECT)


def _factor_decides(mean: float, other_mean: float, probabilities: tuple[float, float]) -> Message:
    own, other = probabilities
    return Message(
        f"The mean of the strength's model factor, {mean:.2f}, rests on few tests, and {other_mean:.2f} is "
        f"plausible too. The probability would then be about {chance(other)} in place of {chance(own)}, "
        f"which {'misses' if other > own else 'meets'} the target. If you have better evidence for the "
        "factor, enter it among the study's variables.",
        "another plausible model factor would reverse the answer",
    )


WORDING: Catalogue = {
    "edges-counted-twice": lambda direction_deg, excess: Message(
        f"The ultimate moment {_in_direction(direction_deg)} is too high by about {100 * excess:.0f} % or "
        "more. The rule curves count the edges of an unstiffened or transversely framed panel twice: once "
        "as hard corners, and again in the panel's mean stress. Use the imperfect curves, which count "
        "them once.",
        f"the rule curves overstate the strength by {100 * excess:.0f} %",
        _USE_IMPERFECT,
    ),
    "curved-plating-leads": lambda direction_deg, share: Message(
        f"Unstiffened curved plating makes up {100 * share:.0f} % of the compressed side "
        f"{_in_direction(direction_deg)}. Progressive collapse lets it lose strength gradually, but a thin "
        "curved shell can fold suddenly, so the ultimate moment may be much too high. Check it with the "
        "shell model.",
        "curved plating may buckle sooner",
        _RUN_SHELL,
    ),
    "above-saved-shell": lambda family, direction_deg, excess: Message(
        f"The {family} curves give {100 * excess:.0f} % more strength {_in_direction(direction_deg)} than "
        "your run of the shell model on this section. Do not count on the difference.",
        f"the strength is {100 * excess:.0f} % above the shell model",
        _SEE_SHELL,
    ),
    "curves-may-reverse-verdict": lambda family, share, factor, x_m: _unsettled(
        family,
        f"{_expected(family, share)} The safety factor would then be {factor_text(factor)} at "
        f"{place_text(x_m)}, which is too low.",
        f"the shell model may lower the safety factor to {factor_text(factor)}",
    ),
    "shell-reverses-verdict": lambda family, share, factor, x_m: Message(
        f"{_found(family, share)} The safety factor is then {factor_text(factor)} at {place_text(x_m)}, "
        "which is too low.",
        f"by your shell model the safety factor is {factor_text(factor)}",
        _SEE_SHELL,
    ),
    "curves-may-reverse-check": lambda family, share, usage: _unsettled(
        family,
        f"{_expected(family, share)} The usage would then be {usage_text(usage)}, which is more than "
        "the rule's factors allow for.",
        f"the shell model may raise the usage to {usage_text(usage)}",
    ),
    "class-pass-in-doubt": lambda share, usage: Message(
        f"She meets the rule's ultimate strength check. {_expected('rule', share)} The usage would then be "
        f"{usage_text(usage)}, which is more than the rule's material factor allows for. Run the shell "
        "model to settle it, or give her more margin.",
        f"the shell model may put the ultimate check at {usage_text(usage)}",
        _RUN_SHELL,
    ),
    "shell-reverses-check": lambda family, share, usage: Message(
        f"{_found(family, share)} The usage is then {usage_text(usage)}, which is more than the rule's "
        "factors allow for.",
        f"by your shell model the usage is {usage_text(usage)}",
        _SEE_SHELL,
    ),
    "factor-covers-curves": lambda family, share, usage, material: Message(
        f"The shell model may find up to {100 * (1 - share):.0f} % less strength than the {family} curves, "
        f"which would make the usage {usage_text(usage)}. The rule's material factor of {material:g} "
        "allows for that."
    ),
    "model-factor-decides": _factor_decides,
}

"""What stands in the way of Strengthen, and what its result leaves out."""

from __future__ import annotations

from hullgui.presentation.loads.labels import factor_text, usage_text
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, first_names, the_section


def _state(damage: str | None) -> str:
    return "without damage" if damage is None else f'after the damage "{damage}"'


def _stays(check: str, usage: float) -> str:
    return f'"{check}" stays at a usage of {usage_text(usage)}'


def _ways_on(locked: tuple[str, ...]) -> str:
    unlock = f"Unlock more members (locked: {first_names(locked)}), allow" if locked else "Allow"
    return f"{unlock} more added thickness or other kinds of profile, or use a stronger steel."


def _other_section(section: str | None, check: str, usage: float | None) -> Message:
    fails = "has no result" if usage is None else f"has a usage of {usage_text(usage)}"
    return Message(
        f'In {the_section(section)}, "{check}" {fails}. Strengthen that section too.', "another section fails"
    )


WORDING: Catalogue = {
    "strengthen-scope": lambda: Message(
        "The weight of the added steel is not included in her loading conditions. Check that each new "
        "profile has room, and that the steel's grade and the welds suit the new thicknesses."
    ),
    "strengthen-without-corrosion": lambda: Message(
        "The proposed steel allows nothing for corrosion, because no space has a use and no member has a "
        "corrosion allowance. Enter those and run Strengthen again: she will probably need more steel.",
        "the steel allows nothing for corrosion",
        Remedy("Set the spaces", "Open the net scantlings.", ("Section", "Checks > Net scantlings")),
    ),
    "strengthen-locked": lambda member, check, usage: Message(
        f"{_stays(check, usage)} in {member}, because of a lock. Unlock the member or its group.",
        "a locked member fails",
    ),
    "strengthen-largest-profile": lambda member, check, usage: Message(
        f"{_stays(check, usage)} in {member}, even with the best profile on offer. Allow other kinds of "
        "profile, add a larger one to the project, or bring the frames closer together.",
        "no profile is large enough",
    ),
    "strengthen-thickest-plate": lambda member, check, usage: Message(
        f"{_stays(check, usage)} in {member}, even with the largest added thickness that you allow. Allow "
        "more, or put the stiffeners closer together.",
        "a plate needs more thickness than is allowed",
    ),
    "strengthen-out-of-reach": lambda check, usage, locked: Message(
        f"{_stays(check, usage)} in the best design that was found. {_ways_on(locked)}",
        "a check is out of reach",
    ),
    "strengthen-factor-out-of-reach": lambda damage, factor, wanted, locked: Message(
        f"The safety factor {_state(damage)} reaches only {factor_text(factor)} of the {wanted:g} asked for. "
        f"{_ways_on(locked)}",
        "the safety factor is out of reach",
    ),
    "strengthen-without-result": lambda check: Message(
        f'"{check}" has no result, and thicker steel does not give it one. Mend the drawing first.',
        "a check has no result",
    ),
    "strengthen-other-section": _other_section,
    "strengthen-factor-elsewhere": lambda damage, section, factor: Message(
        f"The safety factor {_state(damage)} is {factor_text(factor)} in {the_section(section)}. Strengthen "
        "that section too.",
        "another section holds the safety factor down",
    ),
    "strengthen-unstable": lambda damage: Message(
        f"She sinks or lacks stability {_state(damage)}, and steel cannot mend that. Change her compartments "
        "or her loading.",
        "steel cannot mend her stability",
    ),
    "strengthen-without-factor": lambda damage: Message(
        f"There is no safety factor {_state(damage)}, because no girder is left or its strength is unknown. "
        "Thicker steel does not change that.",
        "there is no safety factor to raise",
    ),
}

"""Warnings on the ship's compartments, her stability, and data that contradict one another."""

from __future__ import annotations

from hullgui.presentation.loads.labels import state_text
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, first_names
from hullgui.runtime.quantities import quantity

PARTICULARS = Remedy("Edit the ship", "Open her particulars.", ("Ship", "Hull"))
_WEIGHTS = Remedy("Edit the weights", "Open her weights and tanks.", ("Ship", "Loading"))
TYPED = Remedy("Edit the typed loads", "Open the still-water loads.", ("Loads", "Still water"))
_COMPARTMENTS = Remedy("Edit the compartments", "Open her compartments.", ("Ship", "Compartments"))
_DRAWING = Remedy("Edit the section", "Open the section editor.", ("Section", "Draw"))

CRITERIA = {
    "heel": ("Heel at rest", "°", 1),
    "range": ("Range of positive levers", "°", 1),
    "lever": ("Largest lever in the range", " m", 3),
    "area": ("Area under the levers", " m·rad", 4),
    "ends": ("Freeboard at the lower end", " m", 2),
}
"""The label, the unit and the decimals of each criterion of the stability screen."""
_PARTICULAR_NAMES = {
    "length_m": ("length", "m"),
    "breadth_m": ("breadth", "m"),
    "block_coefficient": ("block coefficient", ""),
}


def _may_stay_dry(compartments: tuple[str, ...]) -> str:
    return (
        "The hole opens these compartments only above the water, or barely under it, so they may stay dry: "
        f"{first_names(compartments, 4)}."
    )


def criterion_text(name: str, value: float) -> str:
    """A value or a limit of the stability screen, with its unit."""
    _, unit, decimals = CRITERIA[name]
    return f"{value:z.{decimals}f}{unit}"


def _metres(value: float) -> str:
    return quantity(value, "m", 3)


def _section(name: str | None) -> str:
    return f'section "{name}"' if name else "the main section"


def _fails_stability(criteria: tuple[tuple[str, float, float], ...]) -> Message:
    misses = (
        f"{CRITERIA[name][0].lower()} {criterion_text(name, value)} "
        f"({'at most' if name == 'heel' else 'at least'} {criterion_text(name, limit)})"
        for name, value, limit in criteria
    )
    text = f"She fails the stability screen: {'; '.join(misses)}."
    if any(name == "ends" for name, _, _ in criteria):
        text += " Her deck is under water on the centreline at the bow or the stern."
    return Message(text, "she fails the stability screen", _WEIGHTS)


def _offsets_against_particulars(key: str, offsets: float, given: float) -> Message:
    name, unit = _PARTICULAR_NAMES[key]
    found, stated = (quantity(value, unit, 3).strip() for value in (offsets, given))
    return Message(
        f"The offsets give her a {name} of {found}, but the particulars say {stated}. Her floating "
        "position comes from the offsets and the rule loads from the particulars, so correct one of them.",
        "the offsets contradict the particulars",
        PARTICULARS,
    )


WORDING: Catalogue = {
    "stability-screen": lambda: Message(
        "The stability screen ignores openings through which she could flood, and its default limits are "
        "unconfirmed. Passing it does not show compliance."
    ),
    "fails-stability": _fails_stability,
    "lolls": lambda gm_m, heel_deg, side: Message(
        f"She is unstable upright, with a GM of {gm_m:.2f} m, and lolls {heel_deg:.1f}° to {side}. Check "
        "the heights of her weights, and any slack tanks.",
        f"she lolls {heel_deg:.0f}°",
        _WEIGHTS,
    ),
    "guessed-height-decides": lambda z_m, error_m, passes: Message(
        f"Her centre of gravity is only guessed, at {_metres(z_m)} above the baseline. If it were "
        f"{_metres(error_m)} {'higher, she would fail' if passes else 'lower, she would pass'} the "
        "stability screen. Enter its height.",
        "her stability rests on a guessed centre of gravity",
        _WEIGHTS,
    ),
    "weights-only-suggested": lambda: Message(
        "Her weights match her buoyancy all along her length, as suggested weights do, so they cause no "
        "bending. The rule's still-water moments are added to stand in for it. Enter her real weights, or "
        "remove these.",
        "her weights are only suggested",
        _WEIGHTS,
    ),
    "weights-too-heavy": lambda mass_t, displacement_t: Message(
        f"Her weights and liquids sum to {quantity(mass_t, 't')}, but she displaces only "
        f"{quantity(displacement_t, 't')} at her draught. Check the draught, and that no cargo is entered "
        "both as a weight and in a tank.",
        "she is too heavy for her draught",
        _WEIGHTS,
    ),
    "weights-too-low": lambda z_m, depth_m: Message(
        f"The centre of her weights is only {_metres(z_m)} above the baseline, in a depth of "
        f"{_metres(depth_m)}. That may overstate her stability. Check that their heights are measured from "
        "the baseline.",
        "her weights lie too low",
        _WEIGHTS,
    ),
    "condition-without-weights": lambda name: Message(
        f'The condition "{name}" has no weights, though other conditions have. She is therefore floated at '
        "her design draught, with the rule's still-water moments. Enter her lightship among the weights "
        "that all conditions share.",
        "this condition has no weights",
        _WEIGHTS,
    ),
    "liquids-without-weights": lambda liquid_t: Message(
        f"Her tanks hold {quantity(liquid_t, 't')}, but she has no weights to add that to. She is "
        "therefore floated at her design draught, with the rule's still-water moments, however the tanks "
        "are filled. Enter her lightship.",
        "the liquid in her tanks is left out of the loads",
        _WEIGHTS,
    ),
    "lists-intact": lambda heel_deg, side: Message(
        f"Even undamaged, her loading heels her {heel_deg:.1f}° to {side}. Check the transverse position "
        "(y) of her weights, and how full the tanks on each side are.",
        f"she lists {heel_deg:.0f}° as loaded",
        _WEIGHTS,
    ),
    "typed-below-weights": lambda typed_MNm, weights_MNm: Message(
        f"The typed-in still-water moment of {quantity(typed_MNm, 'MN·m')} is used, but her weights in "
        f"this condition give {quantity(weights_MNm, 'MN·m')}, so she may be loaded more than is shown. "
        "Correct one of them, or remove the typed loads.",
        "her weights bend her more than the typed loads",
        TYPED,
    ),
    "typed-loads-spread": lambda: Message(
        "The typed-in still-water loads are those at the main section. The moments are taken to be "
        "constant over the middle 0.4 L, and the shear force and torque over the middle 0.7 L. From there "
        "they fall towards her ends."
    ),
    "offsets-against-particulars": _offsets_against_particulars,
    "section-against-particulars": lambda section, size, drawn_m, given_m: Message(
        f"The {size} of {_section(section)} is {_metres(drawn_m)} as drawn, but the particulars say "
        f"{_metres(given_m)}. The loads come from the particulars and the strength from the drawing, so "
        "correct one of them.",
        "the particulars contradict the drawing",
        PARTICULARS,
    ),
    "section-against-hull": lambda section, drawn_m, hull_m, x_m: Message(
        f"The breadth of {_section(section)} is {_metres(drawn_m)} as drawn, but the hull is "
        f"{_metres(hull_m)} wide at its place, x = {_metres(x_m)}. Correct the section or the hull.",
        "a section does not fit the hull at its place",
        _DRAWING,
    ),
    "tanks-overlap": lambda first, second, percent, pairs: Message(
        f'"{first}" and "{second}" share {percent:.0f} % of the smaller one, so liquid there may count twice.'
        + (f" In all, {pairs} pairs of compartments overlap." if pairs > 1 else "")
        + " Correct their boundaries.",
        "tanks overlap",
        _COMPARTMENTS,
    ),
    "gap-in-compartment": lambda compartments, section, at_m, width_m: Message(
        f"A plate of {_section(section)} stops {_metres(width_m)} short of the next, at y = {at_m[0]:.2f} "
        f"m, z = {at_m[1]:.2f} m. The spaces on both sides of it therefore belong to "
        f"{first_names(compartments)}, and flood together. Extend the plate if it is watertight.",
        "a gap in the plating joins two spaces",
        _DRAWING,
    ),
    "compartments-spared": lambda compartments: Message(
        f"The damage opens these compartments, but is set to leave them dry: {first_names(compartments, 4)}."
    ),
    "judged-dry-and-flooded": lambda compartments, is_dry, factor, is_stable: Message(
        f"{_may_stay_dry(compartments)} She is judged both ways, and is worse off with them "
        f"{'dry' if is_dry else 'flooded'}, so that state governs. With them "
        f"{'flooded' if is_dry else 'dry'}, the verdict would be: {state_text(factor, is_stable)}."
    ),
    "hole-barely-under-water": lambda percent: Message(
        f"The hole lies barely under water, so the state before she floods counts with {percent:.1f} % of "
        "its loads. It fades out as the hole goes deeper, so that the safety factor makes no step."
    ),
    "worse-while-dry": lambda compartments, factor, is_stable: Message(
        f"{_may_stay_dry(compartments)} They are flooded as you asked, but she is worse off while they are "
        f"dry. The verdict would then be: {state_text(factor, is_stable)}.",
        "she is worse off before she floods",
    ),
    "flooding-assumed": lambda compartments: Message(
        f"{_may_stay_dry(compartments)} This result takes them as flooded, and she may be worse off while "
        "they are dry. The verdict judges her both ways.",
        "some of her flooding is only assumed",
    ),
    "hole-floods-nothing": lambda x_m, is_spared: Message(
        f"The sea reaches the hole from x = {_metres(x_m[0])} to {_metres(x_m[1])}, but it floods nothing: "
        + ("it is set to leave dry all that it opens." if is_spared else "no compartment lies behind it."),
        "the hole lets no water in",
        _COMPARTMENTS,
    ),
    "hole-partly-in-no-compartment": lambda x_m, percent: Message(
        f"Of the hole from x = {_metres(x_m[0])} to {_metres(x_m[1])}, {percent:.0f} % opens into no "
        "compartment, so she may take in more water than is shown. Add the compartments that lie behind "
        "it.",
        "part of the hole lets no water in",
        _COMPARTMENTS,
    ),
}

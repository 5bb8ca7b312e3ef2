"""Warnings on the ship's compartments, her stability, and data that contradict one another."""

from __future__ import annotations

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
        f"The offsets give her a {name} of {found}, and the particulars say {stated}. She floats by the "
        "offsets, and the rule loads follow the particulars: correct one of them.",
        "the offsets contradict the particulars",
        PARTICULARS,
    )


WORDING: Catalogue = {
    "stability-screen": lambda: Message(
        "The stability screen knows no openings, and its default limits are unconfirmed: it does not show "
        "compliance."
    ),
    "fails-stability": _fails_stability,
    "lolls": lambda gm_m, heel_deg, side: Message(
        f"She is unstable upright, with a GM of {gm_m:.2f} m, and lolls {heel_deg:.1f}° to {side}.",
        f"she lolls {heel_deg:.0f}°",
        _WEIGHTS,
    ),
    "guessed-height-decides": lambda z_m, error_m, passes: Message(
        f"Her centre of gravity is only guessed, at {_metres(z_m)} above the baseline. Were it "
        f"{_metres(error_m)} {'higher, she would fail' if passes else 'lower, she would pass'} the "
        "stability screen. Enter its height.",
        "her stability rests on a guessed centre of gravity",
        _WEIGHTS,
    ),
    "weights-only-suggested": lambda: Message(
        "The weights only repeat her buoyancy, as suggested ones do, and so bend her by nothing. The rule's "
        "still-water moments are added to them. Enter her real weights, or remove these.",
        "her weights are only suggested",
        _WEIGHTS,
    ),
    "weights-too-heavy": lambda mass_t, displacement_t: Message(
        f"Her weights and liquids sum to {quantity(mass_t, 't')}, and she displaces "
        f"{quantity(displacement_t, 't')} at her draught. Check the draught, and that no cargo is entered "
        "both as a weight and in a tank.",
        "she is too heavy for her draught",
        _WEIGHTS,
    ),
    "weights-too-low": lambda z_m, depth_m: Message(
        f"Her weights have their centre only {_metres(z_m)} above the baseline, and her depth is "
        f"{_metres(depth_m)}. That flatters her stability: check that their heights are from the baseline.",
        "her weights lie too low",
        _WEIGHTS,
    ),
    "condition-without-weights": lambda name: Message(
        f'The condition "{name}" has no weights, though others have. She is taken at her design draught, '
        "with the rule's still-water moments. Enter her lightship among the weights of all conditions.",
        "this condition has no weights",
        _WEIGHTS,
    ),
    "liquids-without-weights": lambda liquid_t: Message(
        f"Her tanks hold {quantity(liquid_t, 't')}, but she has no weights. So she is taken at her design "
        "draught, with the rule's still-water moments, wherever that liquid lies. Enter her lightship.",
        "the liquid in her tanks does not load her",
        _WEIGHTS,
    ),
    "lists-intact": lambda heel_deg, side: Message(
        f"Her loading alone heels her {heel_deg:.1f}° to {side}. Check the y of her weights, and the "
        "fillings of her tanks on each side.",
        f"she lists {heel_deg:.0f}° as loaded",
        _WEIGHTS,
    ),
    "typed-below-weights": lambda typed_MNm, weights_MNm: Message(
        f"The typed-in still-water moment of {quantity(typed_MNm, 'MN·m')} is used, but her weights in this "
        f"condition give {quantity(weights_MNm, 'MN·m')}. Correct one, or remove the typed loads.",
        "her weights bend her more than the typed loads",
        TYPED,
    ),
    "typed-loads-spread": lambda: Message(
        "The typed-in still-water loads are for the main section. The moments are taken to hold over the "
        "middle 0.4 L, and shear and torque over the middle 0.7 L, falling from there to her ends."
    ),
    "offsets-against-particulars": _offsets_against_particulars,
    "section-against-particulars": lambda section, size, drawn_m, given_m: Message(
        f"The {size} of {_section(section)} is {_metres(drawn_m)} as drawn, and the particulars say "
        f"{_metres(given_m)}. The loads follow the particulars, and the strength the drawing: correct one.",
        "the particulars contradict the drawing",
        PARTICULARS,
    ),
    "section-against-hull": lambda section, drawn_m, hull_m, x_m: Message(
        f"The breadth of {_section(section)} is {_metres(drawn_m)} as drawn, and the hull is "
        f"{_metres(hull_m)} wide at its place, x = {_metres(x_m)}. Correct the section or the hull.",
        "a section does not fit the hull at its place",
        _DRAWING,
    ),
    "tanks-overlap": lambda first, second, percent, pairs: Message(
        f'"{first}" and "{second}" share {percent:.0f} % of the smaller one, so liquid there may count twice.'
        + (f" In all, {pairs} pairs of compartments overlap." if pairs > 1 else ""),
        "tanks overlap",
        _COMPARTMENTS,
    ),
    "gap-in-compartment": lambda compartments, section, at_m, width_m: Message(
        f"A plate of {_section(section)} stops {_metres(width_m)} short of the next, at y = {at_m[0]:.2f} m, "
        f"z = {at_m[1]:.2f} m, so the spaces on both its sides belong to {first_names(compartments)}. Extend "
        "it if it is watertight.",
        "a gap in the plating joins two spaces",
        _DRAWING,
    ),
    "compartments-spared": lambda compartments: Message(
        f"The damage opens these, but is set to leave them dry: {first_names(compartments, 4)}."
    ),
    "hole-floods-nothing": lambda x_m, is_spared: Message(
        f"The sea reaches the hole from x = {_metres(x_m[0])} to {_metres(x_m[1])}, but it floods nothing: "
        + ("all that it opens is spared." if is_spared else "no compartment lies behind it."),
        "the hole lets no water in",
        _COMPARTMENTS,
    ),
    "hole-partly-in-no-compartment": lambda x_m, percent: Message(
        f"Of the hole from x = {_metres(x_m[0])} to {_metres(x_m[1])}, {percent:.0f} % opens into no "
        "compartment, so she may take in more water than is shown.",
        "part of the hole lets no water in",
        _COMPARTMENTS,
    ),
}

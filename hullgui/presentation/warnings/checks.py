"""Warnings on the choice of rule, its loads and the class checks."""

from __future__ import annotations

from hullgui.model.rules import KIND_LABELS, RULE_LABELS, RuleName
from hullgui.presentation.loads.labels import place_text, section_text, usage_text
from hullgui.presentation.warnings.flooding import PARTICULARS, TYPED
from hullgui.presentation.warnings.loads import LOADING, RULE_LOADS, SECTIONS
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, first_names, the_section
from hullgui.runtime.quantities import quantity

_RULE = Remedy("Choose the rule", "Open the kind of ship and her rule.", ("Section", "Checks"))
_CHECKS = Remedy("Open the checks", "Open the list of her class checks.", ("Section", "Checks"))
_BOW = Remedy("Enter the coefficients", "Open the inputs of UR S11A.", ("Section", "Checks"))


def _moment_assumed(rule: RuleName) -> Message:
    taken = "the CSR's minimum, which her loading may exceed" if rule == "csr" else "a customary estimate"
    return Message(
        f"She has no loading condition, so the still-water moment is {taken}. Give her weights, or enter "
        "her design moments in hogging and sagging.",
        "her still-water moment is assumed",
        LOADING,
    )


def _own_wave_loads(below: tuple[str, ...]) -> Message:
    lower = f" The wave {' and '.join(below)} that you entered is below the rule's." if below else ""
    return Message(
        f"The checks use the wave loads that you entered, in place of the rule's.{lower}",
        "the wave loads are below the rule's",
        RULE_LOADS,
    )


def _unchecked_sections(sections: tuple[str | None, ...]) -> Message:
    """None is the main section, which is left out only if it holds nowhere."""
    sentences = []
    if None in sections:
        sentences.append(
            "Further sections replace the main section all along its stretch, so it is not checked."
        )
    if further := [name for name in sections if name is not None]:
        sentences.append(
            f"UR S11A holds from 0.2 L to 0.75 L, so these sections are not checked: {first_names(further)}."
        )
    return Message(" ".join(sentences))


def _fails_class(rule: RuleName, check: str, section: str | None, usage: float | None) -> Message:
    figure = "no result" if usage is None else f"usage {usage_text(usage)}"
    return Message(
        f"The intact ship fails the class checks of {RULE_LABELS[rule]}. The worst is “{check}” in "
        f"{the_section(section)} ({figure}). Enough ultimate or residual strength does not make up for that.",
        f"she fails {RULE_LABELS[rule]} intact ({figure})",
        _CHECKS,
    )


WORDING: Catalogue = {
    "fails-class": _fails_class,
    "class-unchecked": lambda cause: Message(
        f"Only her ultimate or residual strength is checked. The other class checks cannot be made: {cause}.",
        "her class checks cannot be made",
        _CHECKS,
    ),
    "rule-assumed": lambda: Message(
        "The kind of ship is not given, so she is checked by UR S11, with an ultimate strength check in "
        "the form of the CSR. Her own rule may be stricter: a container ship has larger wave loads under "
        "UR S11A, and container ships, tankers and bulk carriers are checked on net scantlings. Choose "
        "the kind of ship.",
        "her rule is assumed",
        _RULE,
    ),
    "rule-not-hers": lambda rule, kind, proposed: Message(
        f"She is checked by {RULE_LABELS[rule]}, but the rule for her kind ({KIND_LABELS[kind].lower()}) "
        f"and length is {RULE_LABELS[proposed]}. Choose that rule, unless you only want a comparison.",
        "another rule applies to her",
        _RULE,
    ),
    "naval-ship": lambda rule: Message(
        f"{RULE_LABELS[rule]} is written for merchant ships. Naval rules have their own loads and limits, so "
        "this is only a comparison.",
        "the rule is for merchant ships",
    ),
    "outside-rule-range": lambda rule, ratio, value, limit: Message(
        f"Her {ratio} is {value:.3g}, but the wave loads of {RULE_LABELS[rule]} hold only "
        f"{'from' if value < limit else 'up to'} {limit:g}. Calculate her wave loads directly, and enter "
        "them in place of the rule's.",
        f"her {ratio} is outside the rule's range",
    ),
    "bow-from-offsets": lambda waterplane, flare: Message(
        f"UR S11A is applied with a waterplane coefficient of {waterplane:.3f} and a bow flare coefficient "
        f"of {flare:.2f}. Any of the two that you did not enter was measured on her offsets.",
        remedy=_BOW,
    ),
    "bow-assumed": lambda waterplane, flare: Message(
        f"UR S11A is applied with a waterplane coefficient of {waterplane:.3f} and a bow flare coefficient "
        f"of {flare:.2f}. She has no offsets to measure them on, so a usual value stands in for any that "
        "you did not enter. The wave loads depend on both: enter her own.",
        "her waterplane or bow flare is assumed",
        _BOW,
    ),
    "little-bow-flare": lambda flare: Message(
        f"Her offsets give a bow flare coefficient of only {flare:.2f}, with the deck taken as level. A "
        "flared forecastle raises it, and her sagging wave moment with it. Enter the coefficient.",
        "her bow flare may be too small",
        _BOW,
    ),
    "waterplane-below-block": lambda waterplane: Message(
        f"Her waterplane coefficient of {waterplane:.3g} is below her block coefficient, which no usual "
        "hull has. That lowers her wave loads, so check the coefficient.",
        "her waterplane coefficient is too small",
        _BOW,
    ),
    "constants-eased": lambda count, share: Message(
        f"You have changed {count} of the rule's constants in her favour, by up to {100 * share:.0f} %. A "
        "pass with these constants is not a pass by the rule.",
        "the rule's constants are eased",
        Remedy("Show the constants", "Open the rule's constants.", ("Section", "Checks > Constants")),
    ),
    "own-wave-loads": _own_wave_loads,
    "still-water-moment-assumed": _moment_assumed,
    "still-water-shear-assumed": lambda: Message(
        "Her still-water shear force is estimated from her still-water moment and her length. Give her "
        "weights, or enter a design shear force.",
        "her still-water shear force is assumed",
        LOADING,
    ),
    "harbour-as-at-sea": lambda: Message(
        "The checks in harbour use her still-water loads at sea, wherever you have entered no harbour load."
    ),
    "condition-left-out": lambda name: Message(
        f'The loading condition "{name}" has no weights, so it is left out of the checks. Give it weights '
        "to have it checked.",
        "a loading condition is left out",
        LOADING,
    ),
    "typed-below-condition": lambda name, typed_MNm, own_MNm: Message(
        f"The checks take the typed-in still-water moment of {quantity(typed_MNm, 'MN·m')} in place of her "
        f'loading conditions, but "{name}" gives {quantity(own_MNm, "MN·m")}. Remove the typed loads to '
        "check her in every condition.",
        "a loading condition bends her more than the typed loads",
        TYPED,
    ),
    "deeper-than-draught": lambda name, floats_m, draught_m: Message(
        f'In "{name}" she floats at {floats_m:.2f} m, but her wave loads and sea pressures are those of a '
        f"draught of {draught_m:g} m. The rules use her deepest draught, so correct the draught or the "
        "loading.",
        "she floats deeper than her draught",
        PARTICULARS,
    ),
    "one-loading-only": lambda sense, allowed_MNm, usual_MNm: Message(
        f"She is checked in one loading only. In {sense} she can carry a still-water moment of "
        f"{quantity(allowed_MNm, 'MN·m')} amidships, and {quantity(usual_MNm, 'MN·m')} is customary for her "
        f"size. Add her other conditions, or enter her design moment in {sense}.",
        "she is checked in one loading only",
        LOADING,
    ),
    "holds-not-flooded": lambda: Message(
        "A bulk carrier must be checked with each hold flooded, and that check was not made. Enter her "
        "holds as compartments, and give her a loading condition with weights.",
        "she is not checked with a hold flooded",
        LOADING,
    ),
    "lost-with-hold-flooded": lambda cases: Message(
        "With a hold flooded she sinks or capsizes, so her strength is not checked in these cases: "
        f"{first_names(cases)}. Check her loading and her compartments.",
        "she is lost with a hold flooded",
        LOADING,
    ),
    "alternate-loading": lambda usage: Message(
        "If she sails with alternate holds empty, the rule raises the factor for bending of the double "
        "bottom to 1.25 at those holds. The usage of her ultimate strength in hogging would then be "
        f"{usage_text(usage)}. Enter that factor if she is loaded so.",
        "she would fail in alternate loading",
        Remedy("Edit the factor", "Open the rule's constants.", ("Section", "Checks > Constants")),
    ),
    "not-a-rule-steel": lambda materials: Message(
        "The rules cover hull steels of 235 to 460 MPa, and these materials are not among them: "
        f"{first_names(materials)}. Their material factor extends the rule beyond its range, so their "
        "checks are only a guide.",
        "a material is not a rule steel",
    ),
    "particulars-misfit": lambda what, given_m, drawn_m: Message(
        f"The ship's {what} is given as {given_m:g} m, but the main section as drawn has {drawn_m:.4g} m. "
        "The checks use both, so correct one of them.",
        f"the ship's {what} does not fit the drawing",
        PARTICULARS,
    ),
    "unsymmetric-section": lambda factor: Message(
        "The rules take the neutral axis as level, but this section is not symmetric. With the axis free to "
        f"turn, its highest bending stress is {factor:.2f} times that of the checks.",
        f"a free neutral axis gives {factor:.2f} times the stress",
    ),
    "weaker-steel-near-flange": lambda where, usage: Message(
        f"The least modulus takes the material factor of the plating at {where}, but a weaker steel lies "
        f"near it. With that steel's factor at its own height, the usage would be {usage_text(usage)}.",
        f"a weaker steel lies near the {where}",
    ),
    "overstressed-outside-rule": lambda section, check, usage: Message(
        f'UR S11A does not check the section "{section}", but by its permissible stresses that section '
        f"would have a usage of {usage_text(usage)} ({check}).",
        "a section outside the rule's range is overstressed",
        SECTIONS,
    ),
    "no-shear-flow": lambda: Message(
        "The section's plating cannot carry a vertical shear force, so its shear stress cannot be "
        "checked. Make sure that side plating joins the deck to the bottom.",
        "the shear stress is unknown",
    ),
    "stretches-unchecked": lambda: Message(
        "The checks are made only where a section is drawn. Elsewhere, the curves of permissible "
        "still-water load use the nearest drawn section.",
        remedy=SECTIONS,
    ),
    "no-midship-section": lambda: Message(
        "No section is drawn amidships, so she is not checked where her loads are largest. The figures "
        "given for amidships are those of the nearest section. Draw a midship section.",
        "she is not checked amidships",
        SECTIONS,
    ),
    "fails-where-borrowed": lambda section, x_m: Message(
        f"No section is drawn at {place_text(x_m)}, and her still-water loads there are more than the "
        f"nearest section ({section_text(section)}) would allow. Draw the section at that place to check "
        "it.",
        "a stretch without a section may fail",
        SECTIONS,
    ),
    "sections-outside-rule": _unchecked_sections,
    "whipping-left-out": lambda breadth_m: Message(
        f"For a container ship over {breadth_m:g} m wide, the class society also allows for whipping and "
        "torsion, by its own method. These checks include neither."
    ),
    "ultimate-not-required": lambda: Message(
        "UR S11 requires no ultimate strength check. The one shown follows the CSR, and is only for "
        "comparison."
    ),
    "check-constants-unconfirmed": lambda: Message(
        "Some checks use constants that have not been compared with the rule's text. Those checks are "
        "marked, and passing them does not show compliance."
    ),
    "checks-not-made": lambda: Message(
        "Only the hull girder is checked. Local scantlings, primary members and fatigue are not."
    ),
}

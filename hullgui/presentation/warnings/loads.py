"""Warnings on the ship's loading, her flooding, the waves, the rule checks and the verdict."""

from __future__ import annotations

from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_LABELS
from hullgui.presentation.loads.labels import factor_text, place_text, usage_text
from hullgui.presentation.warnings.flooding import PARTICULARS, TYPED
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, first_names, the_section
from hullgui.runtime.quantities import quantity


def _flood_the_holed(project: Project, damage: Damage | None) -> Project:
    from hullgui.assessment.ship.breach import give_place_to  # It brings scipy, which loads slowly.

    if damage is None:
        return project
    # One that has its place already can leave a holed compartment dry only by sparing it.
    return give_place_to(project, damage.replace(spares=()) if damage.x_m else damage)


def _pump_out(project: Project, _: Damage | None) -> Project:
    return project.replace(loads=project.loads and project.loads.flooding(set()))


FLOOD = Remedy(
    "Flood the holed",
    "Give the damage its place along the ship, so that it floods what it opens. If she has no "
    "compartments, suggested ones are added.",
    edit=_flood_the_holed,
)
PUMP_OUT = Remedy("Pump out", "Leave no compartment flooded.", edit=_pump_out)
RULE_LOADS = Remedy("Edit the rule loads", "Open the rule loads and their factors.", ("Loads", "Rule loads"))
LOADING = Remedy("Edit the loading", "Open her weights and tanks.", ("Ship", "Loading"))
WAVES = Remedy("Edit the waves", "Open the voyage and the RAOs.", ("Loads", "Waves"))
_CAPACITY = Remedy("Enter a torque", "Open the torque capacity.", ("Section", "Shear and torsion"))
_DRAW = Remedy("Draw a section", "Open the section editor.", ("Section", "Draw"))
SECTIONS = Remedy("Edit the sections", "Open the sections along the ship.", ("Ship", "Sections"))
_PAINT = Remedy("Edit the damage", "Open the page on which it is painted.", ("Damage", "Paint"))
_NO_PEAK = "The collapse analysis found no ultimate moment"
_NO_STRENGTH = "her strength is unknown"


def _open_sections(sections: tuple[tuple[str | None, bool, float], ...]) -> Message:
    each = (
        f"{the_section(name)}{' as damaged' if is_damaged else ''} ({100 * share:.0f} % enclosed)"
        for name, is_damaged, share in sections
    )
    return Message(
        "The computed torque capacity counts closed cells only, and these sections are wholly or partly "
        f"open: {', '.join(each)}. They may carry much more by warping restraint. To count that, enter a "
        "torque capacity.",
        remedy=_CAPACITY,
    )


WORDING: Catalogue = {
    "short-ship": lambda: Message(
        "The IACS formulas for wave loads do not apply below 90 m. A wave coefficient of 0.0856 L is "
        "used, which is not an IACS value. Enter her own wave loads if you have them.",
        "she is too short for the rule loads",
        RULE_LOADS,
    ),
    "block-coefficient-raised": lambda given, taken: Message(
        f"Her block coefficient of {given:g} is below the least that the rule formulas allow, so they take "
        f"it as {taken:g}."
    ),
    "particulars-lacking": lambda keys: Message(
        f"Flooding and wave loads are not calculated, because they need ship.{' and ship.'.join(keys)}."
    ),
    "no-section": lambda: Message("The rule check and the verdict need a section.", remedy=_DRAW),
    "section-at-fault": lambda cause: Message(
        f"There is no check and no verdict until the section is corrected: {cause}.",
        "the section has an error",
    ),
    "sinks": lambda buoyancy_percent: Message(
        f"She sinks: the buoyancy left is {buoyancy_percent:.0f} % of her weight.", "she sinks"
    ),
    "plunges": lambda end, trim_deg: Message(
        f"She sinks by the {end}: she finds no floating position within {trim_deg:g}° of trim.", "she sinks"
    ),
    "capsizes": lambda side, heel_deg: Message(
        f"She capsizes to {side}: she finds no stable position within {heel_deg:g}° of heel.", "she capsizes"
    ),
    "deck-edge-immersed": lambda: Message(
        "The deck's edge is under water. Any opening in the deck there would flood her further than is "
        "shown.",
        "her deck edge is under water",
    ),
    "no-weights": lambda: Message(
        "No weights are given, so the still-water moments are the rule's, plus any change that flooding "
        "causes.",
        remedy=LOADING,
    ),
    "weights-too-light": lambda mass_t, displacement_t: Message(
        f"The weights sum to only {quantity(mass_t, 't')}, but she displaces "
        f"{quantity(displacement_t, 't')} at her draught. Check their unit, and that they include the hull "
        "and the cargo.",
        "the weights are too light for this ship",
        LOADING,
    ),
    "centre-of-gravity-assumed": lambda z_m: Message(
        f"Heel and stability rest on an assumed centre of gravity, {quantity(z_m, 'm', 3)} above the "
        "baseline.",
        remedy=LOADING,
    ),
    "flooding-ignored": lambda: Message(
        "The still-water loads are typed in, so flooding does not change them. Make sure that they are "
        "those of the flooded ship, or remove them to have them calculated.",
        "the loads ignore her flooding",
        TYPED,
    ),
    "flooded-without-hole": lambda: Message(
        "Compartments are marked as flooded, but no damage with a hole is chosen. Choose the damage that "
        "floods them, or pump them out.",
        "she is flooded without a hole",
        PUMP_OUT,
    ),
    "no-compartments": lambda: Message(
        "No compartments are given, so the damage floods nothing. Flooding may add much to the loads: "
        "give her compartments.",
        "the hole lets no water in",
        FLOOD,
    ),
    "holed-but-dry": lambda compartments: Message(
        f"The damage reaches compartments that are not flooded: {first_names(compartments, 4)}. Water in "
        "them would change her loads and her stability. Flood them to count it.",
        "holed compartments are dry",
        FLOOD,
    ),
    "raos-estimated": lambda components: Message(
        "These RAOs are rough built-in estimates: "
        f"{', '.join(COMPONENT_LABELS[c].lower() for c in components)}. For a real decision, choose strip "
        "theory or import computed RAOs.",
        remedy=WAVES,
    ),
    "raos-spread": lambda components: Message(
        "These imported RAOs are for the main section only, so they are spread along her length in the "
        f"shape of the rule loads: {', '.join(COMPONENT_LABELS[c].lower() for c in components)}."
    ),
    "raos-from-an-end": lambda x_m: Message(
        f"The imported RAOs are for the main section, at {place_text(x_m)}. That is too near her end to "
        "give the wave loads amidships. Import RAOs for a section nearer to amidships.",
        "the wave loads amidships are a guess",
        WAVES,
    ),
    "rao-size": lambda peak_MNm_per_m, usual_MNm_per_m: Message(
        f"The imported RAO of the vertical moment peaks at {quantity(peak_MNm_per_m, 'MN·m/m', 3)}, where "
        f"about {quantity(usual_MNm_per_m, 'MN·m/m', 2)} is usual for this size of ship. Check its unit.",
        f"the imported RAO is too {'small' if peak_MNm_per_m < usual_MNm_per_m else 'large'} for this ship",
        WAVES,
    ),
    "voyage-assumed": lambda hours, speed_kn, height_m, period_s: Message(
        f"No voyage is given, so she is assumed to sail for {hours:g} h at {speed_kn:g} kn in head seas, "
        f"with Hs {height_m:g} m and Tp {period_s:g} s.",
        remedy=WAVES,
    ),
    "taken-as-long-crested": lambda: Message(
        "The imported RAOs have too few headings for a short-crested sea, so the sea is taken as "
        "long-crested."
    ),
    "beam-sea-estimate": lambda: Message(
        "In long-crested beam seas the estimated RAOs give no vertical moment, though a real ship has "
        "one. For such seas, choose strip theory or a short-crested sea.",
        "the moment in beam seas is too low",
        WAVES,
    ),
    "leg-speed-off-raos": lambda: Message(
        "A leg's speed lies outside the speeds of the imported RAOs, so the nearest speed is used. Import "
        "RAOs for that speed, since the loads change with it.",
        "the RAOs are for another speed",
        WAVES,
    ),
    "long-term-speed-off-raos": lambda speed_kn: Message(
        f"The imported RAOs have no table near {speed_kn:g} kn, so the long-term loads use the nearest "
        "speed. Import RAOs for that speed, since the loads change with it.",
        "the RAOs are for another speed",
        WAVES,
    ),
    "no-long-term": lambda cause: Message(f"No long-term statistics: {cause}."),
    "chart-steepness": lambda: Message(
        "Each limit of the chart holds for the worst wave period, in seas up to the steepness at which "
        "waves break (Hs a seventh of the peak wavelength). In a sea of another period she may bear more: "
        "enter it as a leg to see."
    ),
    "chart-periods-limited": lambda shortest_s, longest_s: Message(
        f"The imported RAOs limit the chart to peak periods of {shortest_s:.1f} to {longest_s:.1f} s."
    ),
    "chart-speeds-off-raos": lambda: Message(
        "Some speeds of the chart lie outside the speeds of the imported RAOs, so the nearest speed is "
        "used for them."
    ),
    "chart-without-strength": lambda: Message(f"{_NO_PEAK} in some directions.", _NO_STRENGTH),
    "chart-without-stability": lambda: Message(
        "She fails the stability screen, so no sea is safe for her.", "no sea is safe"
    ),
    "check-on-assumed-section": lambda: Message(
        "No section is drawn at the damage, so the rule check uses the nearest section at its full size. "
        "Her real section there may be weaker: draw it.",
        "the section at the damage is assumed",
        SECTIONS,
    ),
    "check-without-strength": lambda: Message(f"{_NO_PEAK} in hogging or in sagging.", _NO_STRENGTH),
    "check-ignores-loading": lambda: Message(
        "The rule check uses the still-water moments of the intact ship. Only the verdict counts her "
        "flooding."
    ),
    "loading-at-fault": lambda cause: Message(
        f"Her loading is left out of the rule checks until it is corrected: {cause}.",
        "her loading has an error",
        LOADING,
    ),
    "lost-as-loaded": lambda: Message(
        "As she is loaded, she sinks or capsizes without any damage. Check her weights and tanks.",
        "she does not float as loaded",
        LOADING,
    ),
    "fails-elsewhere": lambda section, usage: Message(
        f"Away from the damage, {the_section(section)} fails the ultimate strength check, with a usage "
        f"of {usage_text(usage)}.",
        "another section fails intact",
        SECTIONS,
    ),
    "sections-open": _open_sections,
    "torque-after-damage": lambda section, entered_MNm, left_MNm: Message(
        f"No torque capacity is entered for this damage. The {quantity(entered_MNm, 'MN·m')} entered for "
        f"{the_section(section)} is therefore reduced to {quantity(left_MNm, 'MN·m')}, in step with the "
        "strength that the damage takes.",
        remedy=_CAPACITY,
    ),
    "fails-by-torque-alone": lambda factor: Message(
        "She fails only because of torque, and her torque capacity may be far too low: it counts the "
        "closed cells of an open section, but not warping restraint. Without torque her safety factor "
        f"would be {factor_text(factor)}. Enter a capacity from another analysis.",
        "she fails only by a torque capacity that ignores warping",
        _CAPACITY,
    ),
    "residual-factors-unconfirmed": lambda: Message(
        "The residual check's default load factors are unconfirmed, so passing it does not show compliance."
    ),
    "residual-by-intact-factors": lambda before, after: Message(
        "The residual check has its own load factors, so its usage cannot be compared with the intact "
        f"one. With the factors for an intact ship, this damage takes the usage of her ultimate strength "
        f"from {usage_text(before)} to {usage_text(after)}."
    ),
    "intact-check-governs": lambda residual, usage: Message(
        f"The residual check gives a usage of only {usage_text(residual)}, because its loads are lower "
        "than those of the intact ship's ultimate strength check. She must pass both, so the usage shown is "
        f"that check's {usage_text(usage)}."
    ),
    "damage-opens-nothing": lambda: Message(
        "The damage does not open the shell, so it does not count as a collision or a grounding. She is "
        "given the ultimate strength check of an intact ship, not the residual one."
    ),
    "fails-intact": lambda usage: Message(
        "Even without the damage she fails the ultimate strength check, with a usage of "
        f"{usage_text(usage)}.",
        "she fails intact",
    ),
    "verdict-without-strength": lambda: Message(f"{_NO_PEAK} in the direction of a load.", _NO_STRENGTH),
    "overloaded": lambda factor, required, x_m: Message(
        f"The safety factor is {factor_text(factor)} at {place_text(x_m)}, and it must exceed {required:g}.",
        "the safety factor is too low",
    ),
    "assumed-section-governs": lambda x_m, stretch_m: Message(
        f"She is weakest at {place_text(x_m)}, where no section is drawn. From {place_text(stretch_m[0])} "
        f"to {place_text(stretch_m[1])} the nearest drawn section is assumed, and her real one may be "
        "weaker. Draw a section for that stretch.",
        "an assumed section governs",
        SECTIONS,
    ),
    "sections-assumed": lambda share: Message(
        f"No section is drawn for {100 * share:.0f} % of her length. The nearest drawn section is assumed "
        "there, with the same thicknesses, and shrunk to fit the hull.",
        remedy=SECTIONS,
    ),
    "warnings-of-section": lambda name: Message(
        f'Some of these warnings are about the drawing of the section "{name}".', remedy=SECTIONS
    ),
    "one-section-only": lambda: Message(
        "Only the main section is judged, and her stability is not. To judge the whole ship, enter her "
        "length, breadth, depth, draught and block coefficient.",
        "only one section is judged",
        PARTICULARS,
    ),
    "damage-takes-no-steel": lambda: Message(
        "The damage misses the section: it takes no steel, so her strength is the intact one. Check its "
        "place, and that its sizes are in metres.",
        "the damage misses the section",
        _PAINT,
    ),
    "damage-allowance": lambda length_m: Message(
        f"The girder is also weakened for {place_text(length_m)} fore and aft of the damage, because the "
        "steel in line with the hole takes up load only gradually. The loss fades over that length."
    ),
    "loads-unchecked": lambda loads: Message(
        f"She is not checked for {' and '.join(loads)}, because a section has no capacity to set against "
        "that load. For the torque of an open section, enter a capacity.",
        f"{' and '.join(loads)} went unchecked",
        _CAPACITY,
    ),
    "verdict-scope": lambda: Message(
        "The verdict covers the hull girder's strength in linear waves, and her stability in still water. "
        "It does not cover slamming, local strength or further flooding."
    ),
    "verdict-axis-free": lambda: Message(
        "The verdict always lets the neutral axis rotate, even if you have chosen to hold it level."
    ),
}

"""Warnings on the ship's loading, her flooding, the waves, the rule checks and the verdict."""

from __future__ import annotations

from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_LABELS
from hullgui.presentation.loads.labels import factor_text, place_text, usage_text
from hullgui.presentation.warnings.flooding import PARTICULARS, TYPED
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, first_names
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
_RULES = Remedy("Edit the rule loads", "Open the rule loads and their factors.", ("Loads", "Rule loads"))
_LOADING = Remedy("Edit the loading", "Open her weights and tanks.", ("Ship", "Loading"))
WAVES = Remedy("Edit the waves", "Open the voyage and the RAOs.", ("Loads", "Waves"))
_CAPACITY = Remedy("Enter a torque", "Open the torque capacity.", ("Section", "Shear and torsion"))
_DRAW = Remedy("Draw a section", "Open the section editor.", ("Section", "Draw"))
_SECTIONS = Remedy("Edit the sections", "Open the sections along the ship.", ("Ship", "Sections"))
_PAINT = Remedy("Edit the damage", "Open the page on which it is painted.", ("Damage", "Paint"))
_NO_PEAK = "The collapse analysis found no ultimate moment"
_NO_STRENGTH = "her strength is unknown"


def _section(name: str | None) -> str:
    return "the main section" if name is None else f'the section "{name}"'


def _open_sections(sections: tuple[tuple[str | None, bool, float], ...]) -> Message:
    each = (
        f"{_section(name)}{' as damaged' if is_damaged else ''} ({100 * share:.0f} % enclosed)"
        for name, is_damaged, share in sections
    )
    return Message(
        "Only closed cells carry the computed torque, and these are wholly or partly open: "
        f"{', '.join(each)}. To count warping restraint, enter a torque capacity.",
        remedy=_CAPACITY,
    )


WORDING: Catalogue = {
    "short-ship": lambda: Message(
        "Below 90 m the IACS formulas do not apply: the wave coefficient 0.0856 L is not theirs.",
        "she is too short for the rule loads",
        _RULES,
    ),
    "block-coefficient-raised": lambda given, taken: Message(
        f"The rule formulas take the block coefficient as {taken:g}, not {given:g}."
    ),
    "particulars-lacking": lambda keys: Message(f"Flooding and waves need ship.{' and ship.'.join(keys)}."),
    "no-section": lambda: Message("The rule check and the verdict need a section.", remedy=_DRAW),
    "section-at-fault": lambda cause: Message(
        f"No check and no verdict: {cause}.", "the section is at fault"
    ),
    "sinks": lambda buoyancy_percent: Message(
        f"She sinks: the buoyancy left is {buoyancy_percent:.0f} % of her weight.", "she sinks"
    ),
    "plunges": lambda end, trim_deg: Message(
        f"She sinks by the {end}: nothing balances her within {trim_deg:g}° of trim.", "she sinks"
    ),
    "capsizes": lambda side, heel_deg: Message(
        f"She capsizes to {side}: nothing rights her within {heel_deg:g}° of heel.", "she capsizes"
    ),
    "deck-edge-immersed": lambda: Message(
        "The deck's edge is under water: any opening in the deck floods her further than is shown.",
        "her deck edge is under water",
    ),
    "no-weights": lambda: Message(
        "No weights are given: the rule's still-water moments are used, plus the change by flooding.",
        remedy=_LOADING,
    ),
    "weights-too-light": lambda mass_t, displacement_t: Message(
        f"The weights sum to {quantity(mass_t, 't')}, and she displaces {quantity(displacement_t, 't')} at "
        "her draught. Check their unit, and that the hull and the cargo are among them.",
        "the weights are too light for this ship",
        _LOADING,
    ),
    "centre-of-gravity-assumed": lambda z_m: Message(
        f"Heel and stability rest on an assumed centre of gravity, {quantity(z_m, 'm', 3)} above the "
        "baseline.",
        remedy=_LOADING,
    ),
    "flooding-ignored": lambda: Message(
        "The still-water loads are typed in: flooding changes nothing.", "her flooding is ignored", TYPED
    ),
    "flooded-without-hole": lambda: Message(
        "Compartments are flooded, but no damage with a hole is chosen.",
        "she is flooded without a hole",
        PUMP_OUT,
    ),
    "no-compartments": lambda: Message(
        "No compartments are given, so the damage floods nothing. Flooding may add much to the loads.",
        "the hole lets no water in",
        FLOOD,
    ),
    "holed-but-dry": lambda compartments: Message(
        f"The damage reaches compartments that are not flooded: {first_names(compartments, 4)}.",
        "holed compartments are dry",
        FLOOD,
    ),
    "raos-estimated": lambda components: Message(
        f"These RAOs are built-in estimates: {', '.join(COMPONENT_LABELS[c].lower() for c in components)}. "
        "Choose strips or import computed ones for a real decision.",
        remedy=WAVES,
    ),
    "raos-spread": lambda components: Message(
        "The imported RAOs hold at the main section, and are spread along her as the rule loads are: "
        f"{', '.join(COMPONENT_LABELS[c].lower() for c in components)}."
    ),
    "raos-from-an-end": lambda x_m: Message(
        f"The imported RAOs hold at the main section, at {place_text(x_m)}. That is too near her end to "
        "tell the wave loads amidships: import RAOs for a section in her middle part.",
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
        f"No voyage is given: assumed are {hours:g} h at {speed_kn:g} kn in head seas, "
        f"Hs {height_m:g} m, Tp {period_s:g} s.",
        remedy=WAVES,
    ),
    "taken-as-long-crested": lambda: Message(
        "The imported RAOs have too few headings for a short-crested sea: it is taken as long-crested."
    ),
    "beam-sea-estimate": lambda: Message(
        "In long-crested beam seas the estimated vertical moment is zero, as no real one is.",
        "the moment in beam seas is underrated",
        WAVES,
    ),
    "leg-speed-off-raos": lambda: Message(
        "A leg's speed lies outside those of the imported RAOs: the nearest is used.",
        "the RAOs are for another speed",
        WAVES,
    ),
    "long-term-speed-off-raos": lambda speed_kn: Message(
        f"The imported RAOs have no table near {speed_kn:g} kn: the nearest is used.",
        "the RAOs are for another speed",
        WAVES,
    ),
    "no-long-term": lambda cause: Message(f"No long-term statistics: {cause}."),
    "chart-steepness": lambda: Message(
        "The chart tries each wave period only up to the North Atlantic's highest sea of that period: "
        "a steeper sea can break her below its limit."
    ),
    "chart-periods-limited": lambda shortest_s, longest_s: Message(
        f"The imported RAOs limit the chart to peak periods of {shortest_s:.1f} to {longest_s:.1f} s."
    ),
    "chart-speeds-off-raos": lambda: Message(
        "Some speeds of the chart lie outside those of the imported RAOs: the nearest is used."
    ),
    "chart-without-strength": lambda: Message(f"{_NO_PEAK} in some directions.", _NO_STRENGTH),
    "chart-without-stability": lambda: Message(
        "She fails the stability screen, so no sea is safe for her.", "no sea is safe"
    ),
    "check-on-assumed-section": lambda: Message(
        "No section is drawn at the damage, so the rule check takes the nearest at its full size.",
        "the section there is assumed",
        _SECTIONS,
    ),
    "check-without-strength": lambda: Message(f"{_NO_PEAK} in hogging or in sagging.", _NO_STRENGTH),
    "check-ignores-loading": lambda: Message(
        "The rule check takes the still-water moments of the intact ship. The verdict counts her flooding."
    ),
    "loading-at-fault": lambda cause: Message(
        f"Her loading is left out of the rule's checks: {cause}.",
        "her loading is at fault",
        _LOADING,
    ),
    "lost-as-loaded": lambda: Message(
        "As she is loaded, she sinks or capsizes without any damage.",
        "she does not float as loaded",
        _LOADING,
    ),
    "fails-elsewhere": lambda section, usage: Message(
        f"Away from the damage, {_section(section)} fails the intact check, with a usage of "
        f"{usage_text(usage)}.",
        "another section fails intact",
        _SECTIONS,
    ),
    "sections-open": _open_sections,
    "torque-after-damage": lambda section, entered_MNm, left_MNm: Message(
        f"No torque capacity is entered for this damage. The {quantity(entered_MNm, 'MN·m')} of "
        f"{_section(section)} is reduced with its strength, to {quantity(left_MNm, 'MN·m')}.",
        remedy=_CAPACITY,
    ),
    "fails-by-torque-alone": lambda factor: Message(
        "She fails only by a torque capacity that counts the closed cells of an open section and leaves out "
        f"warping restraint. Without torque her safety factor would be {factor_text(factor)}. Enter a "
        "capacity from another analysis.",
        "torsion decides, with warping ignored",
        _CAPACITY,
    ),
    "residual-factors-unconfirmed": lambda: Message(
        "The residual check's default load factors are unconfirmed: it does not show compliance."
    ),
    "residual-by-intact-factors": lambda before, after: Message(
        "The residual check has its own factors. By those of the intact check, this damage takes the "
        f"usage from {usage_text(before)} to {usage_text(after)}."
    ),
    "intact-check-governs": lambda residual, usage: Message(
        f"The residual check gives {usage_text(residual)}, because its loads are lower. A hole does not "
        f"excuse her from the intact check, so the usage stays at that check's {usage_text(usage)}."
    ),
    "damage-opens-nothing": lambda: Message(
        "The damage does not open the shell, so it is no collision or grounding: she gets the intact check."
    ),
    "fails-intact": lambda usage: Message(
        f"Without the damage she fails the intact check, with a usage of {usage_text(usage)}.", "fails intact"
    ),
    "verdict-without-strength": lambda: Message(f"{_NO_PEAK} in the direction of a load.", _NO_STRENGTH),
    "overloaded": lambda factor, required, x_m: Message(
        f"The safety factor is {factor_text(factor)} at {place_text(x_m)}, and it must exceed {required:g}.",
        "the safety factor is too low",
    ),
    "assumed-section-governs": lambda x_m, stretch_m: Message(
        f"She is weakest at {place_text(x_m)}, where no section is drawn: the nearest is only assumed to "
        f"hold from {place_text(stretch_m[0])} to {place_text(stretch_m[1])}. Draw one for that stretch.",
        "an assumed section governs",
        _SECTIONS,
    ),
    "sections-assumed": lambda share: Message(
        f"No section is drawn for {100 * share:.0f} % of her length. The nearest is assumed there, with "
        "its own thicknesses, and fitted to the hull.",
        remedy=_SECTIONS,
    ),
    "warnings-of-section": lambda name: Message(
        f'The warnings on the drawing include those of the section "{name}".', remedy=_SECTIONS
    ),
    "one-section-only": lambda: Message(
        "Without her five particulars only the main section is judged, and not her stability.",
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
        f"The girder is weakened for {place_text(length_m)} fore and aft of the damage too, less with "
        "distance, since the steel there takes up load only gradually."
    ),
    "loads-unchecked": lambda loads: Message(
        f"Not checked, for want of a capacity: {' and '.join(loads)}.",
        f"{' and '.join(loads)} went unchecked",
        _CAPACITY,
    ),
    "verdict-scope": lambda: Message(
        "The verdict is on the girder's strength in linear waves, and on her stability in still water: "
        "not on slamming, local strength or further flooding."
    ),
    "verdict-axis-free": lambda: Message("The verdict always lets the neutral axis rotate."),
}

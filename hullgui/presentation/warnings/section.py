"""Warnings on a section: its drawing, what a damage leaves of it, and its strength."""

from __future__ import annotations

from functools import partial

from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.project import Project
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, the_section
from hullgui.runtime.quantities import moment_unit, quantity

EDIT_SECTION = Remedy("Edit the section", "Open the section editor.", ("Section", "Draw"))
EDIT_DAMAGE = Remedy("Edit the damage", "Open the page on which damage is painted.", ("Damage", "Paint"))
_TORQUE = Remedy("Enter a torque", "Open the page for the torque capacity.", ("Section", "Shear and torsion"))
_WARPING = "Warping restraint is not computed. To count it, enter a torque capacity from another analysis."

Moments = tuple[float | None, ...]
"""In hogging and in sagging, MN·m."""
Source = tuple[str | None, str] | None
"""The section of a girder and what it is used for; None for the girder whose results are shown."""
_USES = {
    "verdict": "For the verdict, in {}",
    "check": "For the rule check, in {}",
    "net-check": "For the rule check, in {} on net scantlings",
}

PROBLEM_BRIEFS = {
    "section-size": "the section's size looks wrong",
    "plate-units": "a plate's dimensions look wrong",
    "steel-or-profile-units": "a steel or a profile looks wrong",
    "across-centreline": "a plate crosses the centreline",
    "beside-centreline": "a plate is just off the centreline",
    "stiffener-off-plate": "a stiffener is off its plate",
    "corroded-through": "a member is corroded through",
    "opening-misplaced": "an opening is misplaced",
    "plates-overlap": "plates overlap",
    "half-section": "the section looks like half a ship",
    "plates-nearly-meet": "plates fail to meet",
    "plates-loose": "a part of the section is not joined",
    "stiffener-doubled": "a stiffener is there twice",
    "stiffener-buried": "a stiffener lies in a plate",
    "corner-off-plating": "a hard corner is off the plating",
    "particulars-disagree": "the particulars do not fit the drawing",
}
"""For the faults of a drawing. Their checks word the cause, because the same words can be an input error."""


def _problem(brief: str, place: str, cause: str) -> Message:
    return Message(f"{place}: {cause}", brief, EDIT_SECTION)


def _formula_limit(text: str) -> Message:
    return Message(text, "the formula is outside its range")


def _hold(name: str, held: bool, project: Project, _: Damage | None) -> Project:
    damages = [each.replace(held_by_frames=held) if each.name == name else each for each in project.damages]
    return project.replace(damages=damages)


def _readings(parted_MNm: Moments, held_MNm: Moments) -> list[str]:
    unit, factor = moment_unit(max(moment or 0.0 for moment in held_MNm))
    return [
        "{} in hogging and {} in sagging".format(*(quantity((m or 0.0) * factor, unit) for m in moments))
        for moments in (parted_MNm, held_MNm)
    ]


def damage_in(damage: str, source: Source) -> str:
    """The start of a sentence on what a damage does to one girder."""
    name = f" “{damage}”" if damage else ""
    if source is None:
        return f"The damage{name}"
    return f"{_USES[source[1]].format(the_section(source[0]))}, the damage{name}"


def _parts(
    is_held: bool,
    damage: str,
    share: float,
    parted_MNm: Moments,
    held_MNm: Moments,
    method: tuple[CurveFamily, CutEdges],
    source: Source = None,
) -> Message:
    parted, held = _readings(parted_MNm, held_MNm)
    start = f"{damage_in(damage, source)} cuts {100 * share:.2g} % of the remaining steel loose."
    basis = "({} curves, {} cut edges, free neutral axis)".format(*method)
    switch = partial(_hold, damage, not is_held)
    if is_held:
        return Message(
            f"{start} You have said that frames hold the parts together, so they carry {held} {basis}. "
            f"If they slide, they carry {parted}.",
            remedy=Remedy("Let the parts slide", "Let each part carry bending on its own.", edit=switch),
        )
    tip = "Say that frames and bulkheads hold the parts together, so that they bend as one girder."
    return Message(
        f"{start} The parts are taken to slide on one another, and carry {parted} {basis}. If frames hold "
        f"them together, they carry {held}.",
        "part of the section is cut loose",
        Remedy("Frames hold the parts", tip, edit=switch),
    )


WORDING: Catalogue = {
    "formula-other-steel-yields": lambda: _formula_limit(
        "Steel elsewhere in the section yields before the critical panel fails. The formula overlooks "
        "that, so its result may be too high."
    ),
    "formula-unstiffened": lambda: _formula_limit(
        "The formula is meant for a stiffened flange. This flange has no stiffeners, so the rule strength "
        "of bare plating is used for it."
    ),
    "formula-stocky-panel": lambda: _formula_limit(
        "The panel is so stocky that the formula gives it more than the yield stress, so the result may "
        "be too high."
    ),
    "formula-for-intact": lambda: _formula_limit(
        "The formula was made for intact sections. For a damaged one, rely on progressive collapse."
    ),
    "formula-above-plastic": lambda: _formula_limit(
        "The result is above the plastic moment, which no section can exceed. Do not use it."
    ),
    "formula-axis-tilts": lambda tilt_deg: _formula_limit(
        "The formula holds the neutral axis level, but in this section a free axis tilts by "
        f"{tilt_deg:.0f}°, so the result may be too high."
    ),
    "formula-outside-fit": lambda phi, low, high: _formula_limit(
        f"The panel's strength is {phi:.2f} of its yield stress, which is outside the fitted range of "
        f"{low:.2f} to {high:.2f}. The result is an extrapolation."
    ),
    "formulas-outside-range": lambda methods, senses, limit: Message(
        f"{', '.join(methods)} in {' and '.join(senses)}. {limit}"
    ),
    "outside-points-far": lambda: Message(
        "The points from the other analysis are far from the computed curve. Check their unit, and that "
        "they are for this section.",
        "the outside points are far from the curve",
    ),
    "curve-replaced": lambda: Message("The imported curve replaces the project's curve of the same name."),
    "table-import-note": lambda note: Message(note),
    **{code: partial(_problem, brief) for code, brief in PROBLEM_BRIEFS.items()},
    "nothing-left": lambda: Message(
        "The damage covers the whole section: nothing is left to carry a moment.",
        "nothing is left of the section",
        EDIT_DAMAGE,
    ),
    "parts-cut-loose": partial(_parts, False),
    "parts-held": partial(_parts, True),
    "imperfect-slender-plating": lambda share, limit: Message(
        f"{100 * share:.0f} % of the steel is in stiffened panels with very slender plating (β above "
        f"{limit:g}). Three such panels failed in tests at 9 to 12 % below their imperfect curves. If these "
        "panels carry much of the compression, the strength is too high.",
        "the imperfect curves overrate very slender plating",
    ),
    "imperfect-slender-flat-bars": lambda share: Message(
        f"{100 * share:.0f} % of the steel is in panels with slender flat bars, which trip abruptly. For "
        "such panels the imperfect curves were up to 11 % stronger than the shell model. Where they are in "
        "compression, check the strength with the shell model.",
        "the imperfect curves can overrate slender flat bars",
        Remedy(
            "Open the shell model", "Check the strength with the shell model.", ("Section", "Shell model")
        ),
    ),
    "own-curves": lambda count, elements, family: Message(
        f"{count} of {elements} elements follow your own curves, not the {family} ones."
    ),
    "section-open": lambda: Message(
        f"The section is open: it has no closed cell to carry a torque by shear flow. {_WARPING}",
        remedy=_TORQUE,
    ),
    "section-partly-open": lambda share: Message(
        f"The section is partly open: its closed cells enclose {100 * share:.0f} % of it, and the computed "
        f"torque capacity counts only those cells. {_WARPING}",
        remedy=_TORQUE,
    ),
}

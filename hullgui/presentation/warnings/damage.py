"""Warnings on studies of accidents, and on a collision from speed and mass."""

from __future__ import annotations

from functools import partial

from hullgui.model.accidents import StudySettings
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy
from hullgui.presentation.warnings.section import EDIT_DAMAGE, EDIT_SECTION, damage_in
from hullgui.runtime.quantities import number

_THROUGH = "the bow goes right through: the decks and bottoms in its way cannot absorb the energy."

MeansAndDeviations = tuple[tuple[float, float], ...]


def _derive(project: Project, _: Damage | None) -> Project:
    return project.replace(
        accident_study=(project.accident_study or StudySettings()).replace(equations="derived")
    )


def _hold(project: Project, _: Damage | None, held: bool = True) -> Project:
    return project.replace(
        accident_study=(project.accident_study or StudySettings()).replace(held_by_frames=held)
    )


def _both(percent: tuple[float | None, ...]) -> str:
    hogging, sagging = (number(mean, 3) for mean in percent)
    return f"{hogging} % in hogging and {sagging} % in sagging"


def _some(count: int, total: int) -> str:
    return f"{number(count, 1)} of {number(total, 1)} accidents ({100 * count / total:.3g} %)"


def _severed(count: int, total: int, others_percent: tuple[float | None, ...]) -> Message:
    text = f"{_some(count, total)} left nothing that can bend, and count as a loss of 100 % each."
    if count < total:
        text += f" Without them the mean loss is {_both(others_percent)}."
    return Message(text, "some accidents leave no girder")


def _quick(count: int, quick_percent: MeansAndDeviations, collapse_percent: MeansAndDeviations) -> Message:
    quick, collapse = (
        "{:z.2f} % ({:.2f}) in hogging and {:z.2f} % ({:.2f}) in sagging".format(*hogging, *sagging)
        for hogging, sagging in (quick_percent, collapse_percent)
    )
    return Message(
        f"This quick method was compared with progressive collapse on {number(count, 1)} of the accidents. "
        f"Its mean loss (standard deviation) is {quick}; progressive collapse, which is the better answer, "
        f"gives {collapse}."
    )


WORDING: Catalogue = {
    "damage-misses": lambda: Message(
        "The damage takes no steel: check that its shapes lie on the section.",
        "the damage takes no steel",
        EDIT_DAMAGE,
    ),
    "damage-gains": lambda damage, gain, source=None: Message(
        f"{damage_in(damage, source)} leaves an ultimate moment {100 * gain:.1f} % above the intact one. "
        "This can happen when steel near the neutral axis is lost: the buckled flange carries the same "
        "force, but on a longer lever. Do not count on the gain."
    ),
    "damage-unsolved": lambda: Message(
        "Progressive collapse found no peak in hogging or in sagging, so that ultimate moment is missing. "
        "Look at what the damage leaves of the section.",
        "no peak was found",
    ),
    "places-unsolved": lambda count, total: Message(
        f"No peak was found at {count} of {total} places, and the worst place may be among them.",
        "some places have no result",
    ),
    "places-parted": lambda count, total: Message(
        f"At {count} of {total} places the damage cuts part of the section loose. That part is taken to "
        "slide, which gives the lower strength. To see her strength if frames hold the parts together, "
        "keep the damage at one of those places.",
        "at some places parts are cut loose",
    ),
    "sized-by-section": lambda what, given_m, drawn_m: Message(
        f"The ship's {what} is given as {given_m:g} m, but the section as drawn has {drawn_m:.4g} m. The "
        "damage is sized from the drawing. Correct whichever is wrong.",
        f"the ship's {what} does not fit the drawing",
        EDIT_SECTION,
    ),
    "collision-severe": lambda: Message(
        "This simple model errs on the severe side. In the study that it was checked against, finite "
        "element runs gave 5 to 8 times less penetration."
    ),
    "bow-through": lambda: Message(_THROUGH.capitalize(), "the bow goes right through"),
    "bows-through": lambda count: Message(f"In {count} of the collisions {_THROUGH}"),
    "accidents-sever": _severed,
    "accidents-split": lambda count, total, parted_percent, held_percent: Message(
        f"{_some(count, total)} cut part of the section loose. The parts are taken to slide on "
        f"one another, and the mean loss is {_both(parted_percent)}. If frames hold them together, it is "
        f"{_both(held_percent)}.",
        "some accidents cut parts loose",
        Remedy("Frames hold the parts", "Say that frames and bulkheads hold the parts together.", edit=_hold),
    ),
    "accidents-held": lambda count, total, parted_percent, held_percent: Message(
        f"{_some(count, total)} cut part of the section loose. You have said that frames hold the parts "
        f"together, and the mean loss is {_both(held_percent)}. If they do not, it is "
        f"{_both(parted_percent)}.",
        remedy=Remedy(
            "Let the parts slide", "Let each part carry bending on its own.", edit=partial(_hold, held=False)
        ),
    ),
    "accidents-unsolved": lambda count, total: Message(
        f"{_some(count, total)} did not converge, so their loss of strength is unknown. The statistics "
        "leave them out.",
        "some accidents have no result",
    ),
    "accidents-gain": lambda count, total, gain_percent: Message(
        f"{_some(count, total)} leave her stronger than intact, by {gain_percent:.1f} % at most. When "
        "steel in tension near the neutral axis is lost, the axis moves towards the compressed flange, "
        "which then buckles later. Take that as no loss."
    ),
    "accidents-miss": lambda count, total: Message(f"{_some(count, total)} removed no steel."),
    "equations-derived": lambda: Message(
        "The design equations are smooth fits to scattered results, so they can understate the largest "
        "losses."
    ),
    "equations-published": lambda: Message(
        "The published equations were fitted to one Aframax tanker (234 m by 42 m by 20 m), and take no "
        "account of this section's scantlings. Use equations fitted to this section instead.",
        "the equations are another ship's",
        Remedy("Use this section's", "Choose equations that are fitted to this section.", edit=_derive),
    ),
    "quick-method": _quick,
    "quick-method-unchecked": lambda: Message(
        "There are too few results to compare this method with progressive collapse."
    ),
}

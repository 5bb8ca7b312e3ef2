"""Warnings on corrosion additions and on the buckling checks."""

from __future__ import annotations

from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.rules import RuleName
from hullgui.model.section import Corrosion, Section
from hullgui.presentation.loads.labels import usage_text
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy, first_names
from hullgui.presentation.warnings.section import EDIT_SECTION

_SPACES = Remedy(
    "Say what the spaces are",
    "Give each cell of the section its use.",
    ("Section", "Checks > Net scantlings"),
)
_ADDITIONS = Remedy(
    "Show the additions", "Open the corrosion additions.", ("Section", "Checks > Net scantlings")
)


def _as_given(rule: RuleName) -> Message:
    wanted = "deducts corrosion for buckling" if rule == "s11" else "wants net scantlings"
    unloaded = "" if rule == "s11" else ", without the pressure of tanks"
    return Message(
        f"The rule {wanted}, but the section has no corrosion allowance and none of its spaces has a use. "
        f"It is checked on its thicknesses as given{unloaded}. Give the compartments or the section's cells "
        "a use.",
        "no corrosion addition is taken off",
        _SPACES,
    )


def _take_assumed_additions(project: Project, _damage: Damage | None) -> Project:
    main = project.section and _on_net_basis(project.section)
    return project.replace(section=main, sections=[_on_net_basis(each) for each in project.sections])


def _on_net_basis(section: Section) -> Section:
    """Without allowances, a net basis asks for the rule's additions and changes no other result."""
    entry = section.corrosion or Corrosion()
    has_own = any(p.corrosion or any(row.corrosion for row in p.stiffeners) for p in section.plates)
    return section if has_own or entry.groups else section.replace(corrosion=entry.replace(basis="net"))


WORDING: Catalogue = {
    "spaces-unknown": lambda plates: Message(
        f"The corrosion additions of {first_names(plates)} are assumed, because the use of the spaces "
        "beside them is not known. Each such space is taken as a ballast tank with no pressure, and a "
        "large one also as a cargo space. Give the compartments or the section's cells a use, and close "
        "any gap in the plating.",
        "the corrosion additions are assumed",
        _SPACES,
    ),
    "thicknesses-as-given": _as_given,
    "usage-with-assumed-additions": lambda check, usage: Message(
        "With the corrosion additions of ballast tanks and cargo spaces, the highest usage would be "
        f"{usage_text(usage)} ({check}).",
        f"with assumed corrosion additions the usage is {usage_text(usage)}",
        Remedy(
            "Take the assumed additions",
            "Check her as if every space of unknown use were a ballast tank or a cargo space.",
            edit=_take_assumed_additions,
        ),
    ),
    "addition-below-rule": lambda plates: Message(
        f"The corrosion addition entered for {first_names(plates)}, or for stiffeners there, is less than "
        "the rule requires for the spaces around them. The checks use the entered one, so they may be too "
        "favourable. Clear it to follow the rule.",
        "an entered corrosion addition is less than the rule's",
        _ADDITIONS,
    ),
    "corrosion-faces-unconfirmed": lambda: Message(
        "The CSR's corrosion addition for each kind of space has not been checked against the rule's text. "
        "You can change these values."
    ),
    "buckling-unheld-plating": lambda plates: Message(
        f"Plating with two free edges is not checked for buckling: {first_names(plates)}. The rules have no "
        "formula for it. Join it to the section, or stiffen it.",
        "plating with two free edges is not checked",
        EDIT_SECTION,
    ),
    "no-plating-held": lambda: Message(
        "All of the section's plating has two free edges, so its buckling cannot be checked.",
        "no plating is held against buckling",
        EDIT_SECTION,
    ),
    "buckling-sniped-stiffeners": lambda plates: Message(
        f"The stiffeners that are not continuous, on {first_names(plates)}, are taken to hold the plating, "
        "but are not themselves checked for buckling.",
        "stiffeners that are not continuous are not checked",
    ),
    "buckling-unusual-panels": lambda plates: Message(
        f"Curved panels and panels with a free edge ({first_names(plates)}) are checked by formulas that "
        "have not been compared with the rule's text. The edge of an opening counts as free."
    ),
    "buckling-pressure-unknown": lambda plates: Message(
        f"The stiffeners on {first_names(plates)} are checked without the pressure of the spaces beside "
        "them, whose use is not known. Give the compartments or the section's cells a use.",
        "the pressure in some spaces is not known",
        _SPACES,
    ),
    "buckling-slender-profiles": lambda plates: Message(
        f"After corrosion, stiffeners on {first_names(plates)} have a more slender web or flange than the "
        "buckling formulas assume. They may buckle locally before their usage reaches 1. Choose a "
        "stockier profile.",
        "some profiles are too slender for the buckling formulas",
        EDIT_SECTION,
    ),
    "buckling-ballast-joined": lambda: Message(
        "Neighbouring ballast cells on one side of the centreline count as one tank, with no pressure "
        "between them. Define compartments to divide them."
    ),
    "buckling-static-pressure": lambda: Message(
        "Stiffeners are checked under the static pressure of the sea, the tanks and bulk cargo. The CSR's "
        "dynamic pressures and its horizontal bending are left out."
    ),
}

"""The damage extents of classification rules, each at its worst position."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hullgui.assessment.residual.losses import LossCalculator
from hullgui.damage import rule_extents
from hullgui.damage.rule_extents import BottomExtent, SideExtent
from hullgui.damage.section_form import section_form
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress

_POSITIONS = 61
_REFINEMENTS = 21
_TIE_PERCENT = 0.05


class RuleCase(NamedTuple):
    title: str
    extent_text: str
    extent: Callable[[Project], SideExtent | BottomExtent]


RULE_CASES = {
    "csr-collision": RuleCase(
        "CSR collision",
        "Down from the deck 0.75 D (single side) or 0.60 D (double side), and B/16 deep",
        lambda project: rule_extents.csr_collision(section_form(project)),
    ),
    "csr-grounding-tanker": RuleCase(
        "CSR grounding, tanker",
        "0.60 B wide, and the lesser of B/15 and 2 m high",
        lambda project: rule_extents.csr_grounding(section_form(project), is_tanker=True),
    ),
    "csr-grounding-bulk-carrier": RuleCase(
        "CSR grounding, bulk carrier",
        "0.60 B wide, and the lesser of B/20 and 2 m high",
        lambda project: rule_extents.csr_grounding(section_form(project), is_tanker=False),
    ),
    "abs-collision": RuleCase(
        "ABS collision",
        "The greater of 4 m and D/4 down from the deck, and in to the inner skin",
        lambda project: rule_extents.abs_collision(section_form(project)),
    ),
    "abs-grounding": RuleCase(
        "ABS grounding",
        "The greater of 4 m and B/6 wide, with the inner bottom intact",
        lambda project: rule_extents.abs_grounding(section_form(project)),
    ),
    "lr-collision-a": RuleCase(
        "LR naval collision, level A",
        "From the waterline up to the main deck, and B/5 deep",
        lambda project: rule_extents.lr_collision(section_form(project), project.particular("draught_m")),
    ),
    "lr-collision-bc": RuleCase(
        "LR naval collision, levels B and C",
        "From the bilge keel up to the main deck, and B/5 deep",
        lambda project: rule_extents.lr_collision(section_form(project), None),
    ),
    "lr-grounding": RuleCase(
        "LR naval grounding",
        "5 m wide, and up 1 m or to the inner bottom if that is lower; the same at every level",
        lambda project: rule_extents.lr_grounding(section_form(project)),
    ),
}


def rule_damage(
    project: Project, case: str, method: Method | None = None, progress: Progress | None = None
) -> Damage:
    """One of RULE_CASES as a box, on the side or at the place where hogging or sagging loses most."""
    if case not in RULE_CASES:
        raise InputError(f'must be one of {", ".join(RULE_CASES)}, not "{case}"', "case")
    title, extent = RULE_CASES[case].title, RULE_CASES[case].extent(project)
    gauge = LossCalculator(project.structure, method or Method(), progress)
    if isinstance(extent, SideExtent):
        sides = [Damage(name=title, shapes=(extent.box(to_port),)) for to_port in (True, False)]
        return sides[_worst(gauge, sides)]

    def at(places: Floats) -> list[Damage]:
        return [Damage(name=title, shapes=(extent.box(y),)) for y in places.tolist()]

    low, high = extent.centre_limits
    coarse, step = np.linspace(high, low, _POSITIONS, retstep=True)
    near = coarse[_worst(gauge, at(coarse))]
    fine = at(np.linspace(near - step, near + step, _REFINEMENTS).clip(low, high))
    return fine[_worst(gauge, fine)]


def _worst(gauge: LossCalculator, damages: list[Damage]) -> int:
    """The first of equals, so that a symmetric section is damaged to port."""
    losses = np.nan_to_num(gauge.losses(damages).worse, nan=-np.inf)
    return int(np.argmax(losses >= losses.max() - _TIE_PERCENT))

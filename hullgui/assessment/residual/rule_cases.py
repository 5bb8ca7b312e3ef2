"""The damage extents of classification rules, each at its worst position."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.residual.losses import LossCalculator
from hullgui.damage.rule_extents import BottomExtent, SideExtent
from hullgui.damage.section_form import SectionForm, section_form
from hullgui.model.damage import Damage
from hullgui.model.loads import Loads, RuleFactors
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.rules import abs as abs_rules
from hullgui.rules import lr
from hullgui.rules.csr import damage_extents as csr
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress

_POSITIONS = 61
_REFINEMENTS = 21
_TIE_PERCENT = 0.05


RULE_CASES = {
    "csr-collision": "CSR collision",
    "csr-grounding-tanker": "CSR grounding, tanker",
    "csr-grounding-bulk-carrier": "CSR grounding, bulk carrier",
    "abs-collision": "ABS collision",
    "abs-grounding": "ABS grounding",
    "lr-collision-a": "LR naval collision, level A",
    "lr-collision-bc": "LR naval collision, levels B and C",
    "lr-grounding": "LR naval grounding",
}
"""The name that each case's damage is given."""


def rule_damage(
    project: Project, case: str, method: Method | None = None, progress: Progress | None = None
) -> Damage:
    """Place one of RULE_CASES as a box, on the side or at the place where hogging or sagging loses most."""
    if case not in RULE_CASES:
        raise InputError(f'must be one of {", ".join(RULE_CASES)}, not "{case}"', "case")
    title, form = RULE_CASES[case], section_form(project)
    draught_m = project.particular("draught_m") if case == "lr-collision-a" else None
    extent = rule_extent(case, form, (project.loads or Loads()).factors, draught_m)
    calculator = LossCalculator(
        project.structure, (method or Method()).replace(cut_edges="supported"), progress
    )
    if isinstance(extent, SideExtent):
        sides = [Damage(name=title, shapes=(extent.box(to_port),)) for to_port in (True, False)]
        return sides[_worst(calculator, sides)]

    def at(places: Floats) -> list[Damage]:
        return [Damage(name=title, shapes=(extent.box(y),)) for y in places.tolist()]

    low, high = extent.centre_limits
    coarse, step = np.linspace(high, low, _POSITIONS, retstep=True)
    near = coarse[_worst(calculator, at(coarse))]
    fine = at(np.linspace(near - step, near + step, _REFINEMENTS).clip(low, high))
    return fine[_worst(calculator, fine)]


def rule_extent(
    case: str, form: SectionForm, factors: RuleFactors, draught_m: float | None = None
) -> SideExtent | BottomExtent:
    """The size of one of RULE_CASES on a section.

    The ABS size a damage by the inner skin, so a single skin takes the CSR's depth for tankers.
    """
    height, penetration = csr.collision_extent(form.breadth, form.depth, form.is_double_sided, factors)
    breadth, rise = csr.grounding_extent(form.breadth, case != "csr-grounding-bulk-carrier", factors)
    match case:
        case "csr-collision":
            return SideExtent(form, form.deck_z - height, penetration)
        case "csr-grounding-tanker" | "csr-grounding-bulk-carrier":
            return BottomExtent(form, breadth, rise)
        case "abs-collision":
            low = form.deck_z - abs_rules.collision_height_m(form.depth)
            return SideExtent(form, low, penetration, spares_inner_skin=True)
        case "abs-grounding":
            return BottomExtent(form, abs_rules.grounding_breadth_m(form.breadth), rise, highest=form.depth)
        case "lr-grounding":
            return BottomExtent(form, lr.GROUNDING_BREADTH_M, lr.GROUNDING_HEIGHT_M, lr.GROUNDING_HEIGHT_M)
    # Level A begins at the waterline, and levels B and C at the bilge keel.
    low = form.bilge_z if draught_m is None else min(form.keel_z + draught_m, form.deck_z)
    return SideExtent(form, low, lr.collision_penetration_m(form.breadth))


def _worst(calculator: LossCalculator, damages: list[Damage]) -> int:
    """The first of equals, so that a symmetric section is damaged to port."""
    losses = np.nan_to_num(calculator.losses(damages).worse, nan=-np.inf)
    return int(np.argmax(losses >= losses.max() - _TIE_PERCENT))

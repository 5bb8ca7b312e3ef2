"""The rule, imperfect and plastic curves side by side."""

from __future__ import annotations

from dataclasses import dataclass
from typing import get_args

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.model.damage import Damage
from hullgui.model.fabrication import Member
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.progress import Progress
from hullgui.strength.collapse.results import Collapse
from hullgui.strength.curves.tabulation import panel_curve
from hullgui.strength.elements.arrays import Elements

FAMILIES: tuple[CurveFamily, ...] = get_args(CurveFamily)


@dataclass(frozen=True, eq=False)
class FamilyStrength:
    """The girder with one family of curves, and its collapse in hogging and sagging."""

    girder: Girder
    hogging: Collapse
    sagging: Collapse


@dataclass(frozen=True, eq=False)
class MemberCurves:
    """The commonest panel of a member. Curves are stress ratios at STRAINS."""

    plate: int
    computed: dict[CurveFamily, Floats]
    own: Floats | None
    """The user's curve, which stands in for the rule and imperfect ones."""


def compare_families(
    structure: Structure,
    damage: Damage | None = None,
    fixed_axis: bool = False,
    progress: Progress | None = None,
    cut_edges: CutEdges = "free",
) -> dict[CurveFamily, FamilyStrength]:
    """The strength by each family of curves. Raises InputError if a fault of the section rules it out."""
    results = {}
    for done, family in enumerate(FAMILIES):
        if progress is not None:
            progress.report(done / len(FAMILIES))
        beam = girder_of(structure, damage, family, cut_edges)
        hogging, sagging = beam.peaks(fixed_axis)
        results[family] = FamilyStrength(beam, hogging, sagging)
    return results


def member_curves(structure: Structure, member: Member | None) -> MemberCurves | None:
    """The curves of a member's commonest panel, or the section's. None if it has no elements of its own."""
    elements = girder_of(structure).elements
    found = np.flatnonzero(_elements_of(elements, member))
    buckling = [index for index in found if elements.panels[elements.element_panel[index]].kind != "corner"]
    found = np.array(buckling or found, dtype=np.int64)
    if not len(found):
        return None
    row = int(np.bincount(elements.element_panel[found]).argmax())
    panel, plate = (
        elements.panels[row],
        elements.element_plate[found[elements.element_panel[found] == row][0]],
    )
    computed = {family: panel_curve(panel._replace(user_curve=None), family) for family in FAMILIES}
    return MemberCurves(int(plate), computed, panel_curve(panel, "rule") if panel.user_curve else None)


def _elements_of(elements: Elements, member: Member | None) -> Bools:
    if member is None:
        return elements.element_plate >= 0
    if member.row is None:
        return np.isin(elements.element_plate, member.plate)
    in_row = [i for i, bar in enumerate(elements.stiffeners) if (bar.plate_index, bar.row_index) == member]
    fibres = elements.bars.fibre[np.isin(elements.bars.stiffener, in_row)]
    return np.isin(np.arange(len(elements)), elements.fibre_element[fibres])

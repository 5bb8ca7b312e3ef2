"""The analysis of one section, which keeps what has been worked out for it."""

from __future__ import annotations

from typing import get_args

from hullgui.assessment.section.girder import Girder, apply_damage
from hullgui.assessment.section.remains.afresh import intact_elements
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.project import KEPT_MEMBERS, KEPT_SECTIONS, Structure
from hullgui.runtime.caches import Pool, Recent
from hullgui.strength.curves.tabulation import tabulate
from hullgui.strength.elements.arrays import Elements

KEPT_DAMAGES = 8


class SectionAnalysis:
    """A section's elements and girders: the intact one for each family of curves, and a few damaged ones.

    Each girder keeps its own results. Hold the analysis, and they stay however many other sections are
    visited. Any thread may use it.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._intact: Recent[Girder] = Recent(len(get_args(CurveFamily)))
        self._damaged: Recent[Girder] = Recent(KEPT_DAMAGES)

    @property
    def elements(self) -> Elements:
        """The intact section's elements. Raises InputError if it has a problem that rules out a result."""
        return intact_elements(self.structure)

    def girder(
        self, damage: Damage | None = None, family: CurveFamily = "rule", cut_edges: CutEdges = "free"
    ) -> Girder:
        """The girder that a damage leaves, with a family of curves. Raises InputError like `elements`."""
        intact = self._intact.get(family, lambda: self._build_intact(family))
        if damage is None or not damage.shapes:
            return intact
        return self._damaged.get((damage, family, cut_edges), lambda: apply_damage(intact, damage, cut_edges))

    def _build_intact(self, family: CurveFamily) -> Girder:
        return Girder(self.structure, None, family, self.elements, tabulate(self.elements.panels, family))


_analyses: Pool[SectionAnalysis] = Pool(KEPT_SECTIONS, KEPT_MEMBERS)


def analysis_of(structure: Structure) -> SectionAnalysis:
    """The one analysis for this structure and all that equal it. It computes nothing until asked."""
    return _analyses.get(structure, lambda: SectionAnalysis(structure), structure.member_count)


def girder_of(
    structure: Structure,
    damage: Damage | None = None,
    family: CurveFamily = "rule",
    cut_edges: CutEdges = "free",
) -> Girder:
    """A girder of the section's analysis. Raises InputError if a fault of the section rules it out."""
    return analysis_of(structure).girder(damage, family, cut_edges)

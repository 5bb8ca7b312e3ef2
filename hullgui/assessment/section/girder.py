"""The hull girder: a project's section, divided, given its curves and cut by a damage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from hullgui.assessment.section.thinning import with_thinner_panels
from hullgui.damage.cutting import cut_segments, share_left
from hullgui.damage.outlines import Cutter, cutters
from hullgui.damage.severance import IN_TWO_SHARE, Separation, find_separation, is_severed
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.network import network_of
from hullgui.model.problems import find_problems
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import Recent, owned
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, info, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse, Interaction, Status
from hullgui.strength.collapse.solver import trace_collapse, ultimate_moments
from hullgui.strength.curves.tabulation import tabulate
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.properties import Properties, section_properties
from hullgui.strength.elements.rule_steps import division_warnings

DIRECTIONS = 72


@dataclass(frozen=True, eq=False)
class Girder:
    """A section ready to be bent, intact or damaged. It keeps the results that follow from it."""

    structure: Structure
    damage: Damage | None
    family: CurveFamily
    elements: Elements
    curves: Floats
    separation: Separation = field(default_factory=Separation)
    cut_edges: CutEdges = "free"
    caches: dict[object, Recent[Any]] = field(default_factory=dict, init=False, repr=False)

    @property
    def loose_share(self) -> float:
        """Of the remaining plating, parted from the main piece by the damage."""
        return self.separation.loose_share

    @cached_property
    def properties(self) -> Properties | None:
        """The elastic and plastic properties; None if nothing is left."""
        return section_properties(self.elements)

    @property
    def failure(self) -> Status | None:
        """Why there is no girder to bend, if there is none."""
        if not len(self.elements.plating.area):
            return Status.NOTHING_LEFT
        return Status.SEVERED if is_severed(*self.separation) else None

    @property
    def failure_warning(self) -> ResultWarning | None:
        """The failure as a danger, for results that then have no number."""
        if self.failure is Status.NOTHING_LEFT:
            return danger("nothing-left")
        return danger("cut-in-two") if self.failure else None

    @cached_property
    def warnings(self) -> Warnings:
        """All that qualifies this girder's numbers, the faults of its drawing included."""
        own = (self.failure_warning or self._loose_warning(), self._curves_warning())
        drawing = (problem.warning for problem in find_problems(self.structure))
        return merge_warnings(own, division_warnings(self.structure), drawing)

    def _loose_warning(self) -> ResultWarning | None:
        if self.loose_share > IN_TWO_SHARE:
            return caution("halves-held")
        return caution("part-cut-loose", share=self.loose_share) if self.loose_share > 0 else None

    def _curves_warning(self) -> ResultWarning | None:
        is_own = np.array([panel.user_curve is not None for panel in self.elements.panels])
        count = int(is_own[self.elements.element_panel].sum())
        if not count or self.family == "plastic":
            return None
        return info("own-curves", count=count, elements=len(self.elements), family=self.family)

    def collapse(self, direction_deg: float, fixed_axis: bool = False) -> Collapse:
        """The moment-curvature curve in one direction: 0° is hogging, and 90° stretches the port side."""
        if self.failure:
            return Collapse(direction_deg, self.failure)
        return trace_collapse(self.elements.fibres, self.curves, direction_deg, fixed_axis)

    @owned
    def peaks(self, fixed_axis: bool = False) -> tuple[Collapse, Collapse]:
        """The collapses in hogging and in sagging."""
        return self.collapse(HOGGING_DEG, fixed_axis), self.collapse(SAGGING_DEG, fixed_axis)

    def ultimate_moments(
        self, directions_deg: Sequence[float] | Floats, fixed_axis: bool = False
    ) -> Interaction:
        directions = np.array(directions_deg, dtype=np.float64)
        if self.failure:
            return Interaction(
                directions, np.full(len(directions), np.nan), (self.failure,) * len(directions)
            )
        return ultimate_moments(self.elements.fibres, self.curves, directions, fixed_axis)

    @owned
    def interaction(self, directions: int = DIRECTIONS) -> Interaction:
        """The ultimate moments in directions evenly spaced from 0°, the neutral axis free to rotate."""
        return self.ultimate_moments(np.arange(directions) * 360 / directions)


def apply_damage(intact: Girder, damage: Damage, cut_edges: CutEdges = "free") -> Girder:
    """The girder that a damage leaves. Nothing keeps it, which suits sweeps over many damages."""
    shapes = cutters(damage)
    parted = find_separation(network_of(intact.structure).chords, shapes)
    elements, curves = cut_elements(intact.elements, shapes), intact.curves
    if thinned := elements.panels[len(curves) :]:
        curves = np.concatenate([curves, tabulate(thinned, intact.family)])
    return Girder(intact.structure, damage, intact.family, elements, curves, parted, cut_edges)


def cut_elements(elements: Elements, shapes: Sequence[Cutter]) -> Elements:
    """What the shapes leave of the elements.

    Plating goes exactly where it is covered; a stiffener goes whole when its root is.
    Thinned elements get new panels, which follow the intact ones.
    """
    left = cut_segments(elements.plating.ends, shapes)
    bars = share_left(elements.bars.root, shapes)
    remains = elements.cut(left.source, left.ends(elements.plating.ends), left.share, bars)
    if any(shape.keeps for shape in shapes):
        return with_thinner_panels(elements, remains, left, bars)
    return remains

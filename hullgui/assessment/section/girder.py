"""The hull girder: a project's section, divided, given its curves and cut by a damage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from hullgui.assessment.section.remains.afresh import divide_afresh
from hullgui.assessment.section.remains.parts import DamagedElements, bending_properties, sliding_parts
from hullgui.assessment.section.remains.supported import cut_elements
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.problems import find_problems
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import Recent, owned
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, info, merge_warnings
from hullgui.strength.collapse.parts import Parts
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse, Interaction, Status
from hullgui.strength.collapse.solver import trace_collapse, ultimate_moments
from hullgui.strength.collapse.states import FibreStates, fibre_states
from hullgui.strength.curves.imperfect.doubts import doubtful_panels
from hullgui.strength.curves.tabulation import tabulate
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.properties import Properties
from hullgui.strength.elements.rule_steps import division_warnings

DIRECTIONS = 72
_NOTED_GAIN = 0.002
"""A smaller gain is lost in the rounding of the results that are shown."""


class PartedAndHeld(NamedTuple):
    """The ultimate hogging and sagging moments of a section in parts, MN·m; None for no peak."""

    parted: tuple[float | None, ...]
    """The parts bend to the same curvature, but pass no axial force to one another."""
    held: tuple[float | None, ...]
    """Frames make the parts bend as one girder."""
    is_held: bool
    """Which of the two the girder's results use."""
    loose_share: float
    """Of the remaining steel, outside the main part."""


@dataclass(frozen=True, eq=False)
class Girder:
    """A section ready to be bent, intact or damaged. It keeps the results that follow from it."""

    structure: Structure
    damage: Damage | None
    family: CurveFamily
    elements: Elements
    curves: Floats
    cut_edges: CutEdges = "free"
    intact: Girder | None = field(default=None, repr=False)
    """The girder that the damage was cut from."""
    caches: dict[object, Recent[Any]] = field(default_factory=dict, init=False, repr=False)

    @property
    def parts(self) -> Parts | None:
        """Those that bend about axes of their own; None if it bends as one girder."""
        return sliding_parts(self.elements)

    @cached_property
    def properties(self) -> Properties | None:
        """The elastic and plastic properties; None if nothing is left."""
        return bending_properties(self.elements)

    @property
    def failure(self) -> Status | None:
        """Why there is no girder to bend, if there is none."""
        return None if len(self.elements.plating.area) else Status.NOTHING_LEFT

    @property
    def failure_warning(self) -> ResultWarning | None:
        """The failure as a danger, for results that then have no number."""
        return danger("nothing-left") if self.failure else None

    @cached_property
    def warnings(self) -> Warnings:
        """All that qualifies this girder's numbers, the faults of its drawing included."""
        own = (self.failure_warning or self._loose_warning(), self._gain_warning(), self._curves_warning())
        drawing = (problem.warning for problem in find_problems(self.structure))
        doubts = doubtful_panels(self.elements) if self.family == "imperfect" else ()
        return merge_warnings(own, doubts, division_warnings(self.structure), drawing)

    def _loose_warning(self) -> ResultWarning | None:
        both = self.parted_and_held()
        if both is None:
            return None
        name, (parted, held, is_held, share) = self.damage.name if self.damage else "", both
        how = self.family, self.cut_edges
        if is_held:
            return info("parts-held", damage=name, share=share, parted_MNm=parted, held_MNm=held, method=how)
        return caution(
            "parts-cut-loose", damage=name, share=share, parted_MNm=parted, held_MNm=held, method=how
        )

    def _gain_warning(self) -> ResultWarning | None:
        if self.intact is None or self.damage is None:
            return None
        pairs = zip(self.peaks(False), self.intact.peaks(False), strict=True)
        gain = max((left.ultimate_MNm or 0.0) / (whole.ultimate_MNm or np.inf) - 1 for left, whole in pairs)
        return info("damage-gains", damage=self.damage.name, gain=gain) if gain > _NOTED_GAIN else None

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
        return trace_collapse(self.elements.fibres, self.curves, direction_deg, fixed_axis, self.parts)

    def states(self, collapse: Collapse, step: float) -> FibreStates:
        """Where each fibre stands at a point of one of this girder's collapses, or between two points."""
        slips = collapse.slips_at(step)
        slip = slips[self.parts.of_fibre] if self.parts else 0.0
        return fibre_states(self.elements.fibres, self.curves, collapse.plane_at(step), slip)

    @owned
    def parted_and_held(self, fixed_axis: bool = False) -> PartedAndHeld | None:
        """Both readings of a damage that cuts parts loose; None if it cuts nothing loose."""
        elements = self.elements
        if not isinstance(elements, DamagedElements) or elements.cut_into is None:
            return None
        fibres, vertical = elements.fibres, np.array([HOGGING_DEG, SAGGING_DEG])

        def moments(parts: Parts | None) -> tuple[float | None, ...]:
            found = ultimate_moments(fibres, self.curves, vertical, fixed_axis, parts).ultimate_MNm
            return tuple(map(finite_or_none, found.tolist()))

        share = float(fibres.area[elements.cut_into.of_fibre > 0].sum() / fibres.area.sum())
        return PartedAndHeld(moments(elements.cut_into), moments(None), elements.is_held, share)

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
        return ultimate_moments(self.elements.fibres, self.curves, directions, fixed_axis, self.parts)

    @owned
    def interaction(self, directions: int = DIRECTIONS) -> Interaction:
        """The ultimate moments in directions evenly spaced from 0°, the neutral axis free to rotate."""
        return self.ultimate_moments(np.arange(directions) * 360 / directions)


def apply_damage(intact: Girder, damage: Damage, cut_edges: CutEdges = "free") -> Girder:
    """The girder that a damage leaves. Nothing keeps it, which suits sweeps over many damages."""
    elements = damage_elements(intact.structure, damage, cut_edges)
    curves = (
        intact.curves
        if elements.panels is intact.elements.panels
        else tabulate(elements.panels, intact.family)
    )
    return Girder(intact.structure, damage, intact.family, elements, curves, cut_edges, intact)


def damage_elements(structure: Structure, damage: Damage, cut_edges: CutEdges = "free") -> DamagedElements:
    """The elements of the remaining steel drawn afresh, or what the rules leave of the intact ones."""
    return divide_afresh(structure, damage) if cut_edges == "free" else cut_elements(structure, damage)

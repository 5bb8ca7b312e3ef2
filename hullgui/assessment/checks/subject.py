"""One cross-section as its checks see it: its scantlings, its moduli and where it holds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.design_loads import DesignLoads
from hullgui.assessment.checks.results import SectionModuli
from hullgui.assessment.checks.steps import CalculationSheet
from hullgui.assessment.checks.stresses import stiffness_share
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.damage.section_form import SectionForm, form_of
from hullgui.model.project import Structure
from hullgui.rules import ur_s4, ur_s5
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, merge_warnings
from hullgui.strength.elements.properties import elastic_section, geometric_moments

_ON_BASELINE = 0.005
"""Of her depth. A keel this near z = 0 is drawn on its mid-thickness, and the baseline is meant."""
_FLANGE_BAND = 0.02
"""Of her depth. Level plating this near the deck at side or the keel gives it its material factor."""
_STEEL_MODULUS_MPA = (190_000, 220_000)
_AT_DECK = 0.01
"""Of her depth. Level plating this near to it is the deck that the depth means."""
_MISFIT, _NARROWER = 0.02, 0.05
"""The shares by which a particular may differ from the drawing. A narrower drawing errs on the safe side."""
_NOTABLE_SKEW = 1.02


class FlangeMaterial(NamedTuple):
    """What the deck or the keel is made of."""

    yield_MPa: float
    stiffness_share: float


@dataclass(frozen=True, eq=False)
class CheckedSection:
    """A section on the scantlings that the rule takes for the hull girder, under the ship's loads."""

    name: str | None
    structure: Structure
    is_net: bool
    scantling_warnings: Warnings
    loads: DesignLoads
    ignores_range: bool = False
    """Whether it is tried also outside the length over which the rule holds."""

    @cached_property
    def girder(self) -> Girder:
        return girder_of(self.structure, None, "rule", "supported")

    @cached_property
    def form(self) -> SectionForm:
        """Her depth is the deck at side only if a deck is drawn at that height."""
        depth, ends = self.loads.ship.particulars.depth_m, self.girder.elements.plating.ends
        is_drawn = (np.abs(ends[self._is_level, 1::2] - depth) <= _AT_DECK * depth).any()
        return form_of(self.structure, None, depth if is_drawn else None)

    @cached_property
    def _is_level(self) -> Bools:
        """For each piece of plating. If none lies level, all count as such."""
        ends = self.girder.elements.plating.ends
        run, rise = np.abs(ends[:, 2:] - ends[:, :2]).T
        return rise <= run if (rise <= run).any() else np.ones(len(run), dtype=bool)

    @cached_property
    def _materials(self) -> Ints:
        elements = self.girder.elements
        return np.unique(np.concatenate([elements.plating.material, elements.bars.material]))

    @cached_property
    def stiffest_MPa(self) -> float:
        """The Young's modulus of the material in which the inertia is given."""
        return float(self.girder.elements.material_modulus[self._materials].max())

    @cached_property
    def stiffness_shares(self) -> Floats:
        """For each material of the elements."""
        return stiffness_share(self.girder.elements.material_modulus, self.stiffest_MPa)

    @cached_property
    def moduli(self) -> SectionModuli:
        elements, form = self.girder.elements, self.form
        _, centroid, second = geometric_moments(elements, self.stiffness_shares)
        axis, inertia = float(centroid[1]), float(second[1, 1])
        y, z = elements.plating.ends.reshape(-1, 2).T
        lever = ur_s5.deck_lever(y, z, axis, form.deck_z, self.loads.ship.particulars.breadth_m)
        keel = 0.0 if abs(form.keel_z) <= _ON_BASELINE * form.depth else form.keel_z
        return SectionModuli(
            inertia, axis, inertia / lever, inertia / (axis - keel), form.deck_z, keel, lever
        )

    @cached_property
    def flange_materials(self) -> tuple[FlangeMaterial, FlangeMaterial]:
        """At the deck and at the keel: the first to yield, where there are several."""
        elements, form = self.girder.elements, self.form
        heights = elements.plating.ends[self._is_level, 1::2]
        material = elements.plating.material[self._is_level]
        yields, shares = elements.material_yield[material], self.stiffness_shares[material]

        def material_at(height_m: float) -> FlangeMaterial:
            distance = np.abs(heights - height_m).min(axis=1)
            is_near = distance <= distance.min() + _FLANGE_BAND * form.depth
            first = np.where(is_near, yields / shares, np.inf).argmin()
            return FlangeMaterial(float(yields[first]), float(shares[first]))

        return material_at(form.deck_z), material_at(form.keel_z)

    @cached_property
    def places(self) -> Ints:
        """The indices of the stations at which it is checked: where it is drawn and the rule applies."""
        if self.ignores_range:
            return np.flatnonzero(self.loads.holds(self.name, is_borrowed=False))
        return self.loads.places_of(self.name)

    @cached_property
    def warnings(self) -> Warnings:
        """Those that qualify every check of it."""
        elements = self.girder.elements
        odd = tuple(
            elements.material_names[index]
            for index in self._materials.tolist()
            if not ur_s4.MILD_STEEL_MPA <= elements.material_yield[index] <= ur_s4.STRONGEST_STEEL_MPA
            or not _STEEL_MODULUS_MPA[0] <= elements.material_modulus[index] <= _STEEL_MODULUS_MPA[1]
        )
        return merge_warnings(
            self.scantling_warnings,
            [caution("not-a-rule-steel", materials=odd)] if odd else [],
            self._misfits() if self.name is None else (),
            self._skew(),
            self.girder.warnings,
        )

    def _misfits(self) -> Iterator[ResultWarning]:
        """Of a breadth that would lower her loads, and a depth that is not that of the drawn deck."""
        sizes, form = self.loads.ship.particulars, self.form
        if not 1 - _NARROWER <= form.breadth / sizes.breadth_m <= 1 + _MISFIT:
            yield caution("particulars-misfit", what="breadth", given_m=sizes.breadth_m, drawn_m=form.breadth)
        if min(abs(sizes.depth_m - each) for each in (form.deck_z, form.depth)) > _MISFIT * form.depth:
            yield caution("particulars-misfit", what="depth", given_m=sizes.depth_m, drawn_m=form.depth)

    def _skew(self) -> Iterator[ResultWarning]:
        """The rules take the neutral axis as level, which it is not in an unsymmetric section."""
        if not self.structure.section.mirror:
            elastic = elastic_section(self.girder.elements)
            if (factor := elastic.first_yield_held(1) / elastic.first_yield(0.0)) > _NOTABLE_SKEW:
                yield caution("unsymmetric-section", factor=factor)

    def worst_place(self, usage: Floats) -> int:
        """The station of its highest usage. Among equals, the one nearest amidships."""
        own = usage[self.places]
        highest = self.places[own >= own.max() * (1 - 1e-9)]
        return int(highest[np.abs(self.loads.positions[highest] - 0.5).argmin()])

    def material_factor(self, yield_MPa: float) -> float:
        return ur_s4.material_factor(yield_MPa, self.loads.factors)

    def add_steel(self, sheet: CalculationSheet, yield_MPa: float) -> None:
        """The lines that give the material factor k."""
        sheet.add("Yield stress", "ReH", yield_MPa, "MPa")
        k = self.material_factor(yield_MPa)
        sheet.add("Material factor (UR S4)", "k", k, is_unconfirmed=is_unconfirmed_steel(yield_MPa))

    def add_inertia(self, sheet: CalculationSheet) -> None:
        """The line that gives the inertia I."""
        is_mixed = self.stiffness_shares[self._materials].min() < 1
        basis = ("net" if self.is_net else "gross") + ", in the stiffest material" * bool(is_mixed)
        sheet.add(f"Moment of inertia, {basis}", "I", self.moduli.inertia_m4, "m⁴")


def is_unconfirmed_steel(yield_MPa: float) -> bool:
    """Whether its material factor rests on a value that was not checked against the rule."""
    return yield_MPa > ur_s4.STRONGEST_CONFIRMED_MPA

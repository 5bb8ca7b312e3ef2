"""One cross-section as its checks see it: its scantlings, its moduli and where it holds."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullgui.assessment.checks.design_loads import DesignLoads
from hullgui.assessment.checks.results import SectionModuli
from hullgui.assessment.checks.steps import CalculationSheet
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.damage.section_form import SectionForm, form_of
from hullgui.model.project import Structure
from hullgui.rules import ur_s4, ur_s5, ur_s11a
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import Warnings, caution, merge_warnings
from hullgui.strength.elements.properties import geometric_moments

_ON_BASELINE = 0.005
"""Of her depth. A keel this near z = 0 is drawn on its mid-thickness, and the baseline is meant."""
_FLANGE_BAND = 0.02
"""Of her depth. Level plating this near the deck at side or the keel gives it its material factor."""
_STEEL_MODULUS_MPA = (190_000, 220_000)
_SLACK_M = 1e-6


@dataclass(frozen=True, eq=False)
class CheckedSection:
    """A section on the scantlings that the rule takes for the hull girder, under the ship's loads."""

    name: str | None
    structure: Structure
    is_net: bool
    scantling_warnings: Warnings
    loads: DesignLoads

    @cached_property
    def girder(self) -> Girder:
        return girder_of(self.structure, None, "rule", "supported")

    @cached_property
    def form(self) -> SectionForm:
        sizes = self.loads.ship.particulars
        breadth = sizes.breadth_m if self.name is None else None
        return form_of(self.structure, breadth, finite_or_none(sizes.depth_m))

    @cached_property
    def moduli(self) -> SectionModuli:
        elements, form = self.girder.elements, self.form
        _, centroid, second = geometric_moments(elements)
        axis, inertia = float(centroid[1]), float(second[1, 1])
        y, z = elements.plating.ends.reshape(-1, 2).T
        lever = ur_s5.deck_lever(y, z, axis, form.deck_z, self.loads.ship.particulars.breadth_m)
        keel = 0.0 if abs(form.keel_z) <= _ON_BASELINE * form.depth else form.keel_z
        return SectionModuli(
            inertia, axis, inertia / lever, inertia / (axis - keel), form.deck_z, keel, lever
        )

    @cached_property
    def flange_steels_MPa(self) -> tuple[float, float]:
        """The yield stress at the deck and at the keel: the lowest, where there are several."""
        elements, form = self.girder.elements, self.form
        ends, yields = elements.plating.ends, elements.material_yield[elements.plating.material]
        run, rise = np.abs(ends[:, 2:] - ends[:, :2]).T
        is_level = rise <= run if (rise <= run).any() else np.ones(len(run), dtype=bool)

        def steel_at(height_m: float) -> float:
            distance = np.abs(ends[is_level, 1::2] - height_m).min(axis=1)
            return float(yields[is_level][distance <= distance.min() + _FLANGE_BAND * form.depth].min())

        return steel_at(form.deck_z), steel_at(form.keel_z)

    @cached_property
    def places(self) -> Ints:
        """The indices of the stations at which it is checked: where it is drawn and the rule applies."""
        drawn = self.holds(is_borrowed=False)
        if not drawn.any():
            drawn = self.holds(is_borrowed=True)
        ruled = drawn & self.is_ruled
        # A stretch that only touches the rule's range is outside it. The main section is always checked.
        if ruled.sum() < 2 <= drawn.sum():
            return np.flatnonzero(drawn & (self.name is None))
        return np.flatnonzero(ruled)

    @property
    def is_ruled(self) -> Bools:
        """The stations at which the rule makes its checks."""
        low, high = ur_s11a.CHECKED_POSITIONS if self.loads.rule == "s11a" else (0.0, 1.0)
        return self.within(low * self.loads.length_m, high * self.loads.length_m)

    @cached_property
    def warnings(self) -> Warnings:
        """Those that qualify every check of it."""
        elements = self.girder.elements
        used = np.unique(np.concatenate([elements.plating.material, elements.bars.material])).tolist()
        odd = tuple(
            elements.material_names[index]
            for index in used
            if not ur_s4.MILD_STEEL_MPA <= elements.material_yield[index] <= ur_s4.STRONGEST_STEEL_MPA
            or not _STEEL_MODULUS_MPA[0] <= elements.material_modulus[index] <= _STEEL_MODULUS_MPA[1]
        )
        misfits = (
            caution("particulars-misfit", what=each["what"], given_m=each["given_m"], drawn_m=each["drawn_m"])
            for each in (warning.values for warning in self.form.warnings)
        )
        return merge_warnings(
            self.scantling_warnings,
            [caution("not-a-rule-steel", materials=odd)] if odd else [],
            misfits if self.name is None else (),
            self.girder.warnings,
        )

    def holds(self, is_borrowed: bool) -> Bools:
        """The stations where it is drawn, or those where it stands in for a section that is not."""
        found = np.zeros(len(self.loads.x_m), dtype=bool)
        for each in self.loads.stretches:
            if each.section == self.name and each.is_assumed == is_borrowed:
                found |= self.within(*each.x_m)
        return found

    def within(self, aft_m: float, fore_m: float) -> Bools:
        return (self.loads.x_m >= aft_m - _SLACK_M) & (self.loads.x_m <= fore_m + _SLACK_M)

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
        sheet.add(
            f"Moment of inertia, {'net' if self.is_net else 'gross'}", "I", self.moduli.inertia_m4, "m⁴"
        )


def is_unconfirmed_steel(yield_MPa: float) -> bool:
    """Whether its material factor rests on a value that was not checked against the rule."""
    return yield_MPa > ur_s4.STRONGEST_CONFIRMED_MPA

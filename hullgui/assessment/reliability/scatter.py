"""A section whose steel, thicknesses and imperfections are random, and its collapse at given values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.assessment.section.analysis import girder_of
from hullgui.model.project import Project
from hullgui.model.studies import SectionStudy
from hullgui.model.variables import Variable, scattered
from hullgui.probability.marginals import Marginal
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.collapse.solver import ultimate_moments
from hullgui.strength.curves.tabulation import panel_curve
from hullgui.strength.elements.arrays import Elements, Fibres
from hullgui.strength.elements.panels import Panel

_TODERAN = "Toderan et al., Table 1"
_HIGH_TENSILE_MPA = 265
_IMPERFECTIONS = {
    # The variable: its meaning, the key that it scales, the most that key may be, and its COV.
    "residual": ("Residual stress", "residual_stress_ratio", 0.8, 0.3),
    "deflection": ("Plate deflection", "plate_deflection_ratio", 0.1, 0.5),
    "bow": ("Stiffener bow", "stiffener_bow_ratio", 0.05, 0.5),
}
_PROPERTIES = ("yield", "E", "t_plate", "t_bar", *_IMPERFECTIONS)


def yield_variable(specified_MPa: float) -> Variable:
    """Mills deliver more than the specified minimum: 284 MPa for 235, and 363 MPa for 315."""
    bias, cov = (284 / 235, 0.09) if specified_MPa < _HIGH_TENSILE_MPA else (363 / 315, 0.07)
    return delivered_yield(specified_MPa, bias, cov, _TODERAN)


def delivered_yield(specified_MPa: float, bias: float, cov: float, authority: str) -> Variable:
    source = f"{bias:.3f} × the specified {specified_MPa:.4g} MPa; {authority}"
    return scattered("lognormal", round(bias * specified_MPa, 6), cov, source)


def modulus_variable(modulus_MPa: float) -> Variable:
    return scattered("normal", modulus_MPa, 0.05, "Section; COV of Frieze and Lin")


def section_variables(project: Project, study: SectionStudy) -> list[VariableSpec]:
    """The random properties of each steel grade in use. Finer grouping makes independent copies."""
    section = project.structure.section
    plating = {plate.material for plate in section.plates}
    bars = {row.material for plate in section.plates for row in plate.stiffeners}
    bars |= {lump.material for lump in section.lumped_corners}
    thickness = partial(scattered, "normal", 1, 0.006, _TODERAN)
    is_direct = getattr(study, "strength_from", "") == "solver" and study.grouping == "grade"
    specs = []
    for grade, steel in project.materials.items():
        rows = [
            ("yield", "Yield stress", "MPa", partial(yield_variable, steel.yield_MPa), plating | bars),
            (
                "E",
                "Young's modulus",
                "MPa",
                partial(modulus_variable, steel.youngs_modulus_MPa),
                plating | bars,
            ),
            ("t_plate", "Plate thickness over the drawn", "", thickness, plating),
            ("t_bar", "Stiffener thickness over the drawn", "", thickness, bars),
        ]
        if study.curves == "imperfect":
            for key, (meaning, _, _, cov) in _IMPERFECTIONS.items():
                default = partial(scattered, "lognormal", 1, cov, "Assumed")
                rows.append((key, f"{meaning} over the section's", "", default, plating))
        specs += [
            VariableSpec(f"{key}_{grade}", f"{meaning}, {grade}", unit, default, True, is_direct)
            for key, meaning, unit, default, grades in rows
            if grade in grades
        ]
    return specs


class Realisation(NamedTuple):
    """One section as built: its curves, and what differs from the drawing in each fibre."""

    curves: Floats
    element_curve: Ints
    fibre_yield: Floats
    fibre_modulus: Floats
    plating_ratio: Floats
    bar_ratio: Floats

    def fibres(self, elements: Elements) -> Fibres:
        """`elements` are the section's, intact or cut."""
        plating, bars = elements.plating, elements.bars
        return replace(
            elements,
            element_panel=self.element_curve,
            fibre_yield=self.fibre_yield,
            fibre_modulus=self.fibre_modulus,
            plating=plating._replace(area=plating.area * self.plating_ratio[plating.fibre]),
            bars=bars._replace(area=bars.area * self.bar_ratio[bars.fibre]),
        ).fibres

    def ultimate_MNm(self, elements: Elements, directions_deg: Sequence[float]) -> Floats:
        """NaN where the solver does not converge."""
        return ultimate_moments(self.fibres(elements), self.curves, np.array(directions_deg)).ultimate_MNm


class ScatteredSection:
    """A section that can be built with any values of its random variables."""

    def __init__(self, project: Project, study: SectionStudy, by_grade: Mapping[str, Marginal]) -> None:
        """`by_grade` holds the distributions of `section_variables`."""
        girder = girder_of(project.structure, None, study.curves)
        self.elements = elements = girder.elements
        self.warnings = girder.warnings
        self.marginals: dict[str, Marginal] = {}
        """Of every independent variable, in the order that `realise` takes them."""
        self.original_of: dict[str, str] = {}
        self._family = study.curves
        plating, bars = elements.plating, elements.bars
        self._fibre = np.concatenate([plating.fibre, bars.fibre])
        self._element = elements.fibre_element[self._fibre]
        self._material = np.concatenate([plating.material, bars.material])
        self._area = np.concatenate([plating.area, bars.area])
        self._is_plating = np.arange(len(self._fibre)) < len(plating.fibre)
        self._columns = self._assign(self._group_names(project, study), by_grade)
        self._mean_factors = self._element_factors(self._ratios(self.means))
        self._mean_curves, self._mean_rows = self._tabulate(np.arange(len(elements)), self._mean_factors)

    @property
    def means(self) -> Floats:
        return np.array([marginal.mean for marginal in self.marginals.values()])

    def realise(self, values: Floats) -> Realisation:
        ratios = self._ratios(values)
        factors = self._element_factors(ratios)
        changed = np.flatnonzero((factors != self._mean_factors).any(axis=1))
        new_curves, new_rows = self._tabulate(changed, factors)
        rows = self._mean_rows.copy()
        rows[changed] = new_rows + len(self._mean_curves)
        area = self._area * np.where(self._is_plating, ratios[2], ratios[3])
        elements, count = self.elements, len(self.elements.fibre_element)
        return Realisation(
            np.array(self._mean_curves + new_curves),
            rows,
            _average(self._fibre, ratios[0] * elements.material_yield[self._material], area, count),
            _average(self._fibre, ratios[1] * elements.material_modulus[self._material], area, count),
            _average(self._fibre, ratios[2], self._area * self._is_plating, count),
            _average(self._fibre, ratios[3], self._area * ~self._is_plating, count),
        )

    def _group_names(self, project: Project, study: SectionStudy) -> list[str]:
        """What is added to a variable's name for each piece of steel."""
        if study.grouping == "grade":
            return [""] * len(self._element)
        if study.grouping == "element":
            return [f" (element {element + 1})" for element in self._element]
        plates = project.structure.section.plates
        owners = np.where(self._is_plating, 0, self.elements.element_plate[self._element])
        owners[self._is_plating] = self.elements.plating.plate
        return [f" ({i + 1} {plates[i].name or 'plate'})" if i >= 0 else " (lumped corners)" for i in owners]

    def _assign(self, groups: list[str], by_grade: Mapping[str, Marginal]) -> Ints:
        """For each property and piece, the index of its variable, or -1."""
        columns = np.full((len(_PROPERTIES), len(groups)), -1)
        index: dict[str, int] = {}
        for row, key in enumerate(_PROPERTIES):
            applies = self._is_plating != (key == "t_bar") if row > 1 else np.ones(len(groups), bool)
            for piece in np.flatnonzero(applies):
                spec = f"{key}_{self.elements.material_names[self._material[piece]]}"
                if spec in by_grade:
                    name = spec + groups[piece] if by_grade[spec].is_random else spec
                    columns[row, piece] = index.setdefault(name, len(index))
                    self.marginals[name], self.original_of[name] = by_grade[spec], spec
        return columns

    def _ratios(self, values: Floats) -> Floats:
        """Each property of each piece, over its value in the project."""
        ratios = np.append(values, 1.0)[self._columns]
        ratios[0] /= self.elements.material_yield[self._material]
        ratios[1] /= self.elements.material_modulus[self._material]
        return ratios

    def _element_factors(self, ratios: Floats) -> Floats:
        """One row an element, in the order that `_scaled` takes them."""
        plating, bars = self._area * self._is_plating, self._area * ~self._is_plating
        parts = [(0, plating), (0, bars), (1, self._area), (2, plating), (3, bars)]
        parts += [(row, plating) for row in range(4, len(_PROPERTIES)) if self._family == "imperfect"]
        count = len(self.elements)
        averages = [_average(self._element, ratios[row], weights, count) for row, weights in parts]
        return np.column_stack(averages).round(11)  # So that elements which move together share a curve.

    def _tabulate(self, elements: Ints, factors: Floats) -> tuple[list[Floats], Ints]:
        distinct: dict[tuple[int, tuple[float, ...]], int] = {}
        keys = zip(self.elements.element_panel[elements].tolist(), factors[elements].tolist(), strict=True)
        rows = [distinct.setdefault((panel, tuple(row)), len(distinct)) for panel, row in keys]
        # These curves are used once, and would only push the section's own out of the cache.
        curves = [
            panel_curve.__wrapped__(_scaled(self.elements.panels[p], f), self._family) for p, f in distinct
        ]
        return curves, np.array(rows, dtype=np.int64)


def _average(group: Ints, values: Floats, weights: Floats, count: int) -> Floats:
    """The weighted mean of each group, or 1 for a group of no weight."""
    total = np.bincount(group, weights, count)
    return np.divide(np.bincount(group, values * weights, count), total, out=np.ones(count), where=total > 0)


def _scaled(panel: Panel, factors: Sequence[float]) -> Panel:
    plate_yield, bar_yield, modulus, plate_thickness, bar_thickness, *flaws = factors
    bar, imperfections = panel.profile, panel.imperfections
    if flaws:
        changes = {
            key: min(getattr(imperfections, key) * factor, most)
            for (_, key, most, _), factor in zip(_IMPERFECTIONS.values(), flaws, strict=True)
        }
        imperfections = imperfections.model_copy(update=changes)
    loss = 1 - bar_thickness
    return panel._replace(
        plate_yield=panel.plate_yield * plate_yield,
        profile_yield=panel.profile_yield * bar_yield,
        modulus=panel.modulus * modulus,
        thickness=panel.thickness * plate_thickness,
        profile=bar.thinned(loss * bar.web_thickness, loss * bar.flange_thickness) if bar else None,
        imperfections=imperfections,
        neighbour=panel.neighbour and _scaled(panel.neighbour, (plate_yield, plate_yield, *factors[2:])),
    )

"""A section whose steel, thicknesses and imperfections are random, and its collapse at given values."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.remains.parts import sliding_parts
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.studies import SectionStudy
from hullgui.model.variables import Variable, scattered
from hullgui.probability.marginals import Marginal
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import Recent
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
_KEPT_CURVES = 2048

_CurveOf = Callable[[Panel, tuple[float, ...]], Floats]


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


class _Steel:
    """Elements, intact or damaged, as pieces of plating and bars. Each scatters as its intact piece does."""

    def __init__(self, elements: Elements, intact: Elements) -> None:
        plating, bars = elements.plating, elements.bars
        self.elements = elements
        self.fibre = np.concatenate([plating.fibre, bars.fibre])
        self.element = elements.fibre_element[self.fibre]
        self.material = np.concatenate([plating.material, bars.material])
        self.area = np.concatenate([plating.area, bars.area])
        self.is_plating = np.arange(len(self.fibre)) < len(plating.fibre)
        self.source: Ints = np.arange(len(self.fibre))
        if elements is not intact:
            self.source = np.asarray(KDTree(_places(intact)).query(_places(elements))[1])

    def factors(self, ratios: Floats, family: CurveFamily) -> Floats:
        """One row an element, in the order that `_scaled` takes them."""
        plating, bars = self.area * self.is_plating, self.area * ~self.is_plating
        parts = [(0, plating), (0, bars), (1, self.area), (2, plating), (3, bars)]
        parts += [(row, plating) for row in range(4, len(_PROPERTIES)) if family == "imperfect"]
        count = len(self.elements)
        averages = [
            _average(self.element, ratios[row, self.source], weights, count) for row, weights in parts
        ]
        return np.column_stack(averages).round(11)  # So that elements which move together share a curve.

    def tabulate(self, some: Ints, factors: Floats, curve_of: _CurveOf) -> tuple[list[Floats], Ints]:
        """The distinct curves of some elements, and the row of each element's."""
        distinct: dict[tuple[int, tuple[float, ...]], int] = {}
        keys = zip(self.elements.element_panel[some].tolist(), factors[some].tolist(), strict=True)
        rows = [distinct.setdefault((panel, tuple(row)), len(distinct)) for panel, row in keys]
        return [curve_of(self.elements.panels[p], f) for p, f in distinct], np.array(rows, dtype=np.int64)

    def fibres(self, ratios: Floats, rows: Ints) -> Fibres:
        elements, ratios, count = self.elements, ratios[:, self.source], len(self.elements.fibre_element)
        area = self.area * np.where(self.is_plating, ratios[2], ratios[3])
        return replace(
            elements,
            element_panel=rows,
            fibre_yield=_average(self.fibre, ratios[0] * elements.material_yield[self.material], area, count),
            fibre_modulus=_average(
                self.fibre, ratios[1] * elements.material_modulus[self.material], area, count
            ),
            plating=elements.plating._replace(area=area[self.is_plating]),
            bars=elements.bars._replace(area=area[~self.is_plating]),
        ).fibres


class _Mean(NamedTuple):
    """Elements with every variable at its mean. Most keep these curves when one variable moves."""

    steel: _Steel
    factors: Floats
    curves: list[Floats]
    rows: Ints


class Realisation:
    """One section as built. Its methods take the section's elements, intact or damaged in any way."""

    def __init__(self, section: ScatteredSection, ratios: Floats) -> None:
        self._section, self._ratios = section, ratios
        self._curve_of = _curve_maker(section.family)
        self._built: Recent[tuple[Fibres, Floats]] = Recent(2)

    def fibres(self, elements: Elements) -> Fibres:
        return self._build(elements)[0]

    def ultimate_MNm(self, elements: Elements, directions_deg: Sequence[float]) -> Floats:
        """NaN where the solver does not converge."""
        directions, parts = np.array(directions_deg), sliding_parts(elements)
        return ultimate_moments(*self._build(elements), directions, parts=parts).ultimate_MNm

    def _build(self, elements: Elements) -> tuple[Fibres, Floats]:
        def build() -> tuple[Fibres, Floats]:
            mean = self._section.at_means(elements)
            factors = mean.steel.factors(self._ratios, self._section.family)
            changed = np.flatnonzero((factors != mean.factors).any(axis=1))
            curves, new_rows = mean.steel.tabulate(changed, factors, self._curve_of)
            rows = mean.rows.copy()
            rows[changed] = new_rows + len(mean.curves)
            return mean.steel.fibres(self._ratios, rows), np.array(mean.curves + curves)

        return self._built.get(elements, build)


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
        self.family = study.curves
        steel = _Steel(elements, elements)
        self._element, self._material, self._is_plating = steel.element, steel.material, steel.is_plating
        self._columns = self._assign(self._group_names(project, study), by_grade)
        self._mean_ratios, self._mean_curve_of = self._ratios(self.means), _curve_maker(self.family)
        self._at_means: Recent[_Mean] = Recent(3)

    @property
    def means(self) -> Floats:
        return np.array([marginal.mean for marginal in self.marginals.values()])

    def realise(self, values: Floats) -> Realisation:
        return Realisation(self, self._ratios(values))

    def at_means(self, elements: Elements) -> _Mean:
        def build() -> _Mean:
            steel = _Steel(elements, self.elements)
            factors = steel.factors(self._mean_ratios, self.family)
            return _Mean(
                steel, factors, *steel.tabulate(np.arange(len(elements)), factors, self._mean_curve_of)
            )

        return self._at_means.get(elements, build)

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


def _curve_maker(family: CurveFamily) -> _CurveOf:
    """Scattered curves have a cache of their own, where they cannot push the drawn section's out."""
    return lru_cache(_KEPT_CURVES)(
        lambda panel, factors: panel_curve.__wrapped__(_scaled(panel, factors), family)
    )


def _places(elements: Elements) -> Floats:
    """Of each piece, with a third coordinate that keeps plates, and bars of different steels, far apart."""
    plating, bars = elements.plating, elements.bars
    kind = np.concatenate([plating.plate, -1 - bars.material])
    return np.column_stack([np.concatenate([plating.centroid, bars.root]), 1e5 * kind])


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

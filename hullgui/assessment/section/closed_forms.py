"""Closed-form ultimate moments, beside progressive collapse, first yield and the plastic moment."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.remains.parts import centred
from hullgui.model.capacity import PanelChoice
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Warnings, caution
from hullgui.strength.collapse.results import Status
from hullgui.strength.elements.properties import Properties, elastic_section
from hullgui.strength.formulas import panels as formulas
from hullgui.strength.formulas.critical_panel import CriticalPanel, critical_panel
from hullgui.strength.formulas.stress_blocks import (
    caldwell_stress,
    moment_of,
    paik_mansour_state,
    paik_strengths,
)

_PANEL_FORMS = ("frieze_lin", "vasta", "mansour_faulkner", "faulkner_sadden")
CLOSED_FORMS = (*_PANEL_FORMS, "caldwell", "paik_mansour")
METHODS = ("progressive_collapse", *CLOSED_FORMS, "first_yield", "plastic")
_NOTABLE_TILT_DEG = 1.0


@dataclass(frozen=True, eq=False)
class ClosedFormMoment:
    """One method's ultimate vertical moment, with the stresses that it presumes."""

    moment_MNm: float | None
    status: str = "computed"
    """Why there is no moment, if there is none."""
    stress_MPa: Floats | None = None
    """What the method presumes in each fibre, tension positive; NaN where it presumes nothing."""
    warnings: Warnings = ()
    """Where the formula is outside its range."""
    bands_m: tuple[float, float] | None = None
    """Of Paik-Mansour: the heights of the yielded band and of the collapsed one."""


@dataclass(frozen=True, eq=False)
class MethodComparison:
    """Every method's moment, in hogging or in sagging, and the panel that stands for the flange."""

    critical: CriticalPanel | None
    estimates: dict[str, ClosedFormMoment]
    """By the keys in METHODS."""


def compare_methods(
    beam: Girder, hogging: bool, choice: PanelChoice = "commonest", fixed_axis: bool = False
) -> MethodComparison:
    """The ultimate moment by every method.

    `fixed_axis` and the girder's curves affect progressive collapse alone.
    """
    section = beam.properties
    if beam.failure or section is None or section.plastic_moment_MNm <= 0 or section.modulus_top_m3 <= 0:
        return MethodComparison(
            None, dict.fromkeys(METHODS, ClosedFormMoment(None, str(beam.failure or Status.NO_STIFFNESS)))
        )
    critical = critical_panel(beam.elements, hogging, choice)
    fibres = centred(beam.elements).fibres
    strengths = np.array([formulas.panel_strength(panel) for panel in beam.elements.panels]).clip(max=1.0)
    caldwell = caldwell_stress(fibres, strengths, hogging)
    forms = _panel_forms(beam, section, critical, hogging) | {
        "caldwell": ClosedFormMoment(moment_of(fibres, caldwell), stress_MPa=caldwell),
        "paik_mansour": _paik_mansour(beam, hogging),
    }
    first_yield = section.first_yield_moment_MNm
    estimates = {
        "progressive_collapse": _collapse(beam, hogging, fixed_axis),
        **{key: _checked(estimate, section) for key, estimate in forms.items()},
        "first_yield": ClosedFormMoment(first_yield, stress_MPa=_linear_stress(beam, first_yield, hogging)),
        "plastic": ClosedFormMoment(
            section.plastic_moment_MNm, stress_MPa=caldwell_stress(fibres, np.ones_like(strengths), hogging)
        ),
    }
    return MethodComparison(critical, estimates)


def compare_senses(
    beam: Girder, choice: PanelChoice, fixed_axis: bool
) -> tuple[MethodComparison, MethodComparison]:
    """The methods compared in hogging, and in sagging."""
    return compare_methods(beam, True, choice, fixed_axis), compare_methods(beam, False, choice, fixed_axis)


def _collapse(beam: Girder, hogging: bool, fixed_axis: bool) -> ClosedFormMoment:
    result, fibres = beam.peaks(fixed_axis)[0 if hogging else 1], beam.elements.fibres
    if not result.converged:
        return ClosedFormMoment(None, str(result.status))
    states = beam.states(result, result.peak_index)
    return ClosedFormMoment(result.ultimate_MNm, stress_MPa=-states.stress * fibres.yield_stress)


def _paik_mansour(beam: Girder, hogging: bool) -> ClosedFormMoment:
    fibres = centred(beam.elements).fibres
    stress = np.empty(len(fibres.z))
    moment, yielded, collapsed = paik_mansour_state(
        fibres, paik_strengths(beam.elements.panels), hogging, stress
    )
    return ClosedFormMoment(moment, stress_MPa=stress, bands_m=(yielded, collapsed))


def _linear_stress(beam: Girder, moment_MNm: float, hogging: bool) -> Floats:
    elements = centred(beam.elements)
    elastic, fibres = elastic_section(elements), elements.fibres
    curvature = (moment_MNm if hogging else -moment_MNm) / float(elastic.stiffness[1, 1])
    return fibres.modulus * curvature * (fibres.z - float(elastic.centre[1]))


def _panel_forms(
    beam: Girder, section: Properties, critical: CriticalPanel | None, hogging: bool
) -> dict[str, ClosedFormMoment]:
    if critical is None:
        return dict.fromkeys(_PANEL_FORMS, ClosedFormMoment(None, "no panel in the compression flange"))
    phi, yield_stress = critical.strength_ratio, critical.panel.yield_stress
    flange_yields = yield_stress * (section.modulus_bottom_m3 if hogging else section.modulus_top_m3)
    linear = _linear_stress(beam, phi * flange_yields, hogging)
    shared = _panel_warnings(beam, critical)
    elastic = shared
    if phi * flange_yields > section.first_yield_moment_MNm * 1.001:
        elastic += (caution("formula-other-steel-yields"),)
    fitted, (low, high) = shared, formulas.frieze_lin_range(hogging)
    if not low <= round(phi, 2) <= high:
        fitted += (caution("formula-outside-fit", phi=phi, low=low, high=high),)
    at_panel = np.where(np.isin(beam.elements.fibre_element, critical.elements), -phi * yield_stress, np.nan)
    regression = section.plastic_moment_MNm * formulas.frieze_lin_ratio(phi, hogging)
    ratios = (phi, formulas.mansour_faulkner_ratio(phi), formulas.faulkner_sadden_ratio(phi))
    estimates = [ClosedFormMoment(regression, stress_MPa=at_panel, warnings=fitted)]
    estimates += [
        ClosedFormMoment(ratio * flange_yields, stress_MPa=linear, warnings=elastic) for ratio in ratios
    ]
    return dict(zip(_PANEL_FORMS, estimates, strict=True))


def _panel_warnings(beam: Girder, critical: CriticalPanel) -> Warnings:
    warnings = []
    if critical.column_slenderness is None:
        warnings.append(caution("formula-unstiffened"))
    if critical.strength_ratio > 1:
        warnings.append(caution("formula-stocky-panel"))
    if beam.damage:
        warnings.append(caution("formula-for-intact"))
    return tuple(warnings)


def _checked(estimate: ClosedFormMoment, section: Properties) -> ClosedFormMoment:
    """With the warnings that hold for every closed form, and without a moment that means nothing."""
    if estimate.moment_MNm is None:
        return estimate
    if not estimate.moment_MNm > 0:
        return ClosedFormMoment(None, "outside the formula's range", warnings=estimate.warnings)
    warnings = estimate.warnings
    if estimate.moment_MNm > section.plastic_moment_MNm * 1.0001:
        warnings += (caution("formula-above-plastic"),)
    tilt = math.degrees(math.atan2(abs(section.inertia_product_m4), section.inertia_horizontal_m4))
    if tilt > _NOTABLE_TILT_DEG:
        warnings += (caution("formula-axis-tilts", tilt_deg=tilt),)
    return replace(estimate, warnings=warnings)

"""Closed-form ultimate moments, beside progressive collapse, first yield and the plastic moment."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from hullgui.assessment.section.girder import Girder
from hullgui.model.capacity import PanelChoice
from hullgui.runtime.arrays import Floats
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Status
from hullgui.strength.collapse.states import fibre_states
from hullgui.strength.elements.properties import Properties, elastic_section
from hullgui.strength.formulas import panels as formulas
from hullgui.strength.formulas.critical_panel import CriticalPanel, critical_panel
from hullgui.strength.formulas.stress_blocks import (
    caldwell_stress,
    moment_of,
    paik_mansour_state,
    paik_strengths,
)

TITLES = {
    "progressive_collapse": "Progressive collapse",
    "frieze_lin": "Frieze-Lin",
    "vasta": "Vasta",
    "mansour_faulkner": "Mansour-Faulkner",
    "faulkner_sadden": "Faulkner-Sadden",
    "caldwell": "Caldwell",
    "paik_mansour": "Modified Paik-Mansour",
    "first_yield": "First yield",
    "plastic": "Plastic moment",
}
_PANEL_FORMS = ("frieze_lin", "vasta", "mansour_faulkner", "faulkner_sadden")
CLOSED_FORMS = (*_PANEL_FORMS, "caldwell", "paik_mansour")
_NOTABLE_TILT_DEG = 1.0


@dataclass(frozen=True, eq=False)
class ClosedFormMoment:
    moment_MNm: float | None
    status: str = "computed"
    """Why there is no moment, if there is none."""
    stress_MPa: Floats | None = None
    """What the method presumes in each fibre, tension positive; NaN where it presumes nothing."""
    warnings: tuple[str, ...] = ()
    details: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class MethodComparison:
    critical: CriticalPanel | None
    estimates: dict[str, ClosedFormMoment]
    """By the keys of TITLES."""


def compare_methods(
    beam: Girder, hogging: bool, choice: PanelChoice = "commonest", fixed_axis: bool = False
) -> MethodComparison:
    """`fixed_axis` and the girder's curves affect progressive collapse alone."""
    section = beam.properties
    if beam.failure or section is None or section.plastic_moment_MNm <= 0 or section.modulus_top_m3 <= 0:
        return MethodComparison(
            None, dict.fromkeys(TITLES, ClosedFormMoment(None, str(beam.failure or Status.NO_STIFFNESS)))
        )
    critical = critical_panel(beam.elements, hogging, choice)
    fibres = beam.elements.fibres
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


def _collapse(beam: Girder, hogging: bool, fixed_axis: bool) -> ClosedFormMoment:
    result, fibres = beam.collapse(HOGGING_DEG if hogging else SAGGING_DEG, fixed_axis), beam.elements.fibres
    if not result.converged:
        return ClosedFormMoment(None, str(result.status))
    states = fibre_states(fibres, beam.curves, result.strain_planes[result.peak_index])
    return ClosedFormMoment(result.ultimate_MNm, stress_MPa=-states.stress * fibres.yield_stress)


def _paik_mansour(beam: Girder, hogging: bool) -> ClosedFormMoment:
    fibres = beam.elements.fibres
    stress = np.empty(len(fibres.z))
    moment, yielded, collapsed = paik_mansour_state(
        fibres, paik_strengths(beam.elements.panels), hogging, stress
    )
    return ClosedFormMoment(
        moment, stress_MPa=stress, details={"yielded_band_m": yielded, "collapsed_band_m": collapsed}
    )


def _linear_stress(beam: Girder, moment_MNm: float, hogging: bool) -> Floats:
    elastic, fibres = elastic_section(beam.elements), beam.elements.fibres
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
        elastic += ("Other steel yields before the critical panel fails, which the formula overlooks.",)
    fitted = shared + formulas.frieze_lin_warnings(phi, hogging)
    at_panel = np.where(np.isin(beam.elements.fibre_element, critical.elements), -phi * yield_stress, np.nan)
    regression = section.plastic_moment_MNm * formulas.frieze_lin_ratio(phi, hogging)
    ratios = (phi, formulas.mansour_faulkner_ratio(phi), formulas.faulkner_sadden_ratio(phi))
    estimates = [ClosedFormMoment(regression, stress_MPa=at_panel, warnings=fitted)]
    estimates += [
        ClosedFormMoment(ratio * flange_yields, stress_MPa=linear, warnings=elastic) for ratio in ratios
    ]
    return dict(zip(_PANEL_FORMS, estimates, strict=True))


def _panel_warnings(beam: Girder, critical: CriticalPanel) -> tuple[str, ...]:
    warnings = []
    if critical.column_slenderness is None:
        warnings.append(
            "The formula is for stiffened flanges. This one has the rule strength of bare plating."
        )
    if critical.strength_ratio > 1:
        warnings.append("The panel is so stocky that its formula gives more than the yield stress.")
    if beam.damage:
        warnings.append("The formula was made for intact sections.")
    return tuple(warnings)


def _checked(estimate: ClosedFormMoment, section: Properties) -> ClosedFormMoment:
    """With the warnings that hold for every closed form, and without a moment that means nothing."""
    if estimate.moment_MNm is None:
        return estimate
    if not estimate.moment_MNm > 0:
        return ClosedFormMoment(None, "outside the formula's range", warnings=estimate.warnings)
    warnings = estimate.warnings
    if estimate.moment_MNm > section.plastic_moment_MNm * 1.0001:
        warnings += ("The result is above the plastic moment, which no section can exceed.",)
    tilt = math.degrees(math.atan2(abs(section.inertia_product_m4), section.inertia_horizontal_m4))
    if tilt > _NOTABLE_TILT_DEG:
        warnings += (f"The formula holds the neutral axis level, but left free it tilts by {tilt:.0f}°.",)
    return replace(estimate, warnings=warnings)

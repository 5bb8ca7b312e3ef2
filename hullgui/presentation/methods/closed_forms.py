"""The closed forms beside progressive collapse: their names, their table and their JSON."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NotRequired, TypedDict

from hullgui.assessment.section.closed_forms import ClosedFormMoment, MethodComparison, compare_senses
from hullgui.assessment.section.girder import Girder
from hullgui.editing.section_views import choose_section
from hullgui.model.capacity import Capacity, PanelChoice
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.presentation.methods.tables import Moment
from hullgui.presentation.strength.json import GirderJson, girder_json, named_girder
from hullgui.presentation.strength.tables import SENSES
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of, word
from hullgui.runtime.quantities import NO_NUMBER, number, quantity
from hullgui.runtime.warnings import Warnings, info
from hullgui.strength.formulas.critical_panel import CriticalPanel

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
_PREMISES = {
    "progressive_collapse": "Presumes no distribution: every element follows its own load-shortening curve. "
    "Drawn is the state at the peak.",
    "frieze_lin": "A regression on progressive collapse results, which gives Mu/Mp from the critical panel's "
    "strength ratio φ. That panel's stress is all that it presumes.",
    "vasta": "Mu = Z R φ. The section stays elastic until its compression flange reaches the critical "
    "panel's strength.",
    "mansour_faulkner": "Mu = 1.1 Z R φ: Vasta's elastic distribution, as drawn, and 10 % more for the load "
    "that the sides take on.",
    "faulkner_sadden": "Mu = 1.15 Z R (−0.1 + 1.4465 φ − 0.3465 φ²): Vasta's elastic distribution, as drawn, "
    "with an empirical correction.",
    "caldwell": "All steel in tension yields, and all in compression holds its ultimate stress. No element "
    "sheds load, so the result tends to be high.",
    "paik_mansour": "A yielded band at the tension flange, an elastic core, and a collapsed band at each "
    "element's Paik-Thayamballi stress.",
    "first_yield": "Elastic bending about a level axis, until the first steel yields. Nothing buckles.",
    "plastic": "All steel yields about a level axis, and nothing buckles. No section carries more.",
}


class MethodJson(TypedDict):
    """One method's ultimate moment."""

    moment_MNm: float | None
    ratio_to_collapse: float | None
    ratio_to_plastic: float | None
    status: str
    """"computed", or why there is no moment."""
    warnings: list[str]
    """Where the formula is outside its range."""
    yielded_band_m: NotRequired[float]
    """Its height, for Paik-Mansour alone, as is the collapsed band's."""
    collapsed_band_m: NotRequired[float]


class CriticalPanelJson(TypedDict):
    """The panel that stands for the compression flange."""

    plate: str
    plate_index: int
    count: int
    """Of the flange's elements that are this panel."""
    width_mm: float
    thickness_mm: float
    span_mm: float
    yield_MPa: float
    column_slenderness: float | None
    """Lambda; None for unstiffened plating."""
    plate_slenderness: float
    """Beta."""
    strength_ratio: float
    """Phi: its strength over its yield stress."""


class ComparisonJson(TypedDict):
    """Every method by its key, in hogging or in sagging."""

    critical_panel: CriticalPanelJson | None
    methods: dict[str, MethodJson]


class ClosedFormsJson(GirderJson):
    """The design formulas beside progressive collapse."""

    fixed_axis: bool
    panel_choice: PanelChoice
    hogging: ComparisonJson
    sagging: ComparisonJson


def closed_forms(
    project: Project,
    *,
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    critical_panel: PanelChoice | None = None,
) -> ClosedFormsJson:
    """Every formula's ultimate moment, with the keys of `hullgui closed-forms --json`."""
    project = choose_section(project, section, damage)
    beam, choice = named_girder(project, damage, curves), panel_choice(project, critical_panel)
    hogging, sagging = both = compare_senses(beam, choice, fixed_axis)
    return {
        **girder_json(project, damage, beam, range_notes(both)),
        "fixed_axis": fixed_axis,
        "panel_choice": choice,
        "hogging": _comparison(beam, hogging),
        "sagging": _comparison(beam, sagging),
    }


def panel_choice(project: Project, given: PanelChoice | None = None) -> PanelChoice:
    """Which panel is critical: as given, or else as the project says. Raises InputError for a wrong word."""
    settings = project.capacity or Capacity()
    return (settings if given is None else settings.replace(critical_panel=given)).critical_panel


def closed_form_table(both: Sequence[MethodComparison], moment: Moment) -> Table:
    """Each method's moment in hogging and in sagging, beside progressive collapse."""
    header = ["Method", *(text for sense in SENSES for text in (sense.capitalize(), "of collapse", "Range"))]
    rows = [
        [title, *(cell for each in both for cell in _cells(each, key, moment))]
        for key, title in TITLES.items()
    ]
    return Table("Ultimate vertical moment by each method", header, rows)


def range_notes(both: Sequence[MethodComparison]) -> Warnings:
    """The formulas' cautions, each once with the methods that it holds for.

    They are only notes on the comparison as a whole, since a sound ship is outside some formula's range too.
    """
    senses = defaultdict(list)
    for sense, comparison in zip(SENSES, both, strict=True):
        methods = defaultdict(list)
        for key, estimate in comparison.estimates.items():
            for warning in estimate.warnings:
                methods[word(warning).text].append(TITLES[key])
        for limit, titles in methods.items():
            senses[tuple(titles), limit].append(sense)
    return tuple(
        info("formulas-outside-range", methods=titles, senses=tuple(where), limit=limit)
        for (titles, limit), where in senses.items()
    )


def describe_panel(beam: Girder, critical: CriticalPanel | None) -> str:
    """The critical panel's place, size, slenderness and strength ratio."""
    if critical is None:
        return "The compression flange has no panel that can buckle."
    panel, plate = critical.panel, beam.structure.section.plates[critical.plate_index]
    slenderness = (
        "unstiffened" if critical.column_slenderness is None else f"λ {critical.column_slenderness:.3f}"
    )
    return (
        f"{plate.name[:40] or f'Plate {critical.plate_index + 1}'}: plating {number(panel.width, 3)} × "
        f"{panel.thickness:.3g} mm, span {quantity(panel.span, 'mm', 3)}, {slenderness}, "
        f"β {critical.plate_slenderness:.3f}, strength ratio φ {critical.strength_ratio:.3f}"
    )


def describe_panels(beam: Girder, both: Sequence[MethodComparison]) -> list[str]:
    """A sentence on the critical panel in hogging, and one in sagging, where there is such a panel."""
    return [
        f"Critical panel in {sense}: {describe_panel(beam, each.critical)}."
        for sense, each in zip(SENSES, both, strict=True)
        if each.critical
    ]


def describe_premise(key: str, estimate: ClosedFormMoment) -> str:
    """What a method presumes."""
    if estimate.bands_m is None:
        return _PREMISES[key]
    yielded, collapsed = (quantity(band, "m", 3) for band in estimate.bands_m)
    if not estimate.bands_m[0]:
        return f"{_PREMISES[key]} Here no band has yielded, and the collapsed band is {collapsed} high."
    return f"{_PREMISES[key]} Here the yielded band is {yielded} high and the collapsed band {collapsed}."


def _ratio(comparison: MethodComparison, key: str, reference: str) -> float | None:
    moment, whole = (comparison.estimates[each].moment_MNm for each in (key, reference))
    return moment / whole if moment and whole else None


def _cells(comparison: MethodComparison, key: str, moment: Moment) -> tuple[str, str, str]:
    estimate, ratio = comparison.estimates[key], _ratio(comparison, key, "progressive_collapse")
    if estimate.moment_MNm is None:
        return NO_NUMBER, "", estimate.status
    outside = OutcomeCell("outside", colour_of(estimate.warnings)) if estimate.warnings else ""
    return moment(estimate.moment_MNm), f"{100 * ratio:.0f} %" if ratio else NO_NUMBER, outside


def _comparison(beam: Girder, comparison: MethodComparison) -> ComparisonJson:
    methods: dict[str, MethodJson] = {}
    for key, estimate in comparison.estimates.items():
        methods[key] = {
            "moment_MNm": estimate.moment_MNm,
            "ratio_to_collapse": _ratio(comparison, key, "progressive_collapse"),
            "ratio_to_plastic": _ratio(comparison, key, "plastic"),
            "status": estimate.status,
            "warnings": [word(warning).text for warning in estimate.warnings],
        }
        if estimate.bands_m:
            methods[key]["yielded_band_m"], methods[key]["collapsed_band_m"] = estimate.bands_m
    critical = comparison.critical
    return {"critical_panel": _panel(beam, critical) if critical else None, "methods": methods}


def _panel(beam: Girder, critical: CriticalPanel) -> CriticalPanelJson:
    panel = critical.panel
    return {
        "plate": beam.structure.section.plates[critical.plate_index].name,
        "plate_index": critical.plate_index,
        "count": len(critical.elements),
        "width_mm": panel.width,
        "thickness_mm": panel.thickness,
        "span_mm": panel.span,
        "yield_MPa": panel.yield_stress,
        "column_slenderness": critical.column_slenderness,
        "plate_slenderness": critical.plate_slenderness,
        "strength_ratio": critical.strength_ratio,
    }

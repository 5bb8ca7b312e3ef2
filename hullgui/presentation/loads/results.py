"""The keys of `assess_loads`. Moments are in MN·m, forces in MN, and None stands for no number."""

from __future__ import annotations

from typing import Literal, NotRequired, TypedDict

from hullgui.model.rules import RuleName
from hullgui.model.seaway import Component, SpectrumKind
from hullgui.presentation.loads.stability import StabilityJson
from hullgui.presentation.warnings.wording import (
    WarnedJson,
)


class FourLoadsJson(TypedDict):
    """Loads in the section's axes. The vertical moment is positive in hogging."""

    vertical_MNm: float
    horizontal_MNm: float
    torque_MNm: float
    shear_MN: float


class RuleLoadsJson(TypedDict):
    """Rule loads at `position`, a share of the length from aft. All are positive."""

    position: float
    wave_coefficient: float
    still_water_hogging_MNm: float
    still_water_sagging_MNm: float
    wave_hogging_MNm: float
    wave_sagging_MNm: float
    wave_horizontal_MNm: float | None
    wave_torque_MNm: float | None
    """None without a draught or a depth."""
    wave_shear_MN: float


class SenseCheckJson(TypedDict):
    """The factored load and capacity in one sense, and their ratio."""

    demand_MNm: float
    capacity_MNm: float | None
    usage: float | None


class RuleCheckJson(TypedDict):
    """The intact or the residual check, which passes with a usage of up to 1."""

    condition: Literal["intact", "collision", "grounding"]
    section: str | None
    """Its name; None for the main one."""
    x_m: float
    """Where the rule loads are taken."""
    usage: float | None
    passed: bool | None
    usage_by_intact_factors: float | None
    """Of a residual check: the figure to set beside the intact usage."""
    hogging: SenseCheckJson
    sagging: SenseCheckJson


class FlotationJson(TypedDict):
    """How she floats. Trim is positive by the bow and heel to port."""

    status: Literal["afloat", "sinks", "capsizes"]
    message: str
    """Why she is lost, in which case the figures are None."""
    displacement_t: float | None
    draught_m: float | None
    draught_aft_m: float | None
    draught_fore_m: float | None
    trim_m: float | None
    heel_deg: float | None
    freeboard_m: float | None
    largest_shear_MN: float | None
    largest_hogging_MNm: float | None
    largest_sagging_MNm: float | None
    largest_torque_MNm: float | None


class StillWaterJson(TypedDict):
    """The still-water loads."""

    source: Literal["typed", "weights", "rule"]
    flooded_compartments: list[str]
    at_section: list[FourLoadsJson]
    """One case, the two of the rule, or none if she is lost."""
    intact: FlotationJson | None
    flooded: FlotationJson | None
    """None when the loads are typed in."""


class LegJson(TypedDict):
    """A leg as it was given, and the statistics of its wave loads."""

    name: str
    significant_height_m: float
    peak_period_s: float
    spectrum: SpectrumKind
    peak_enhancement: float
    speed_kn: float
    heading_deg: float
    hours: float
    short_crested: bool
    standard_deviation: FourLoadsJson
    zero_crossing_period_s: dict[Component, float | None]
    most_probable: FourLoadsJson
    extreme: FourLoadsJson
    """The level that one of the positive maxima exceeds."""


class VoyageJson(TypedDict):
    """The wave loads of the whole voyage and of each leg."""

    hours: float
    extreme: FourLoadsJson
    legs: list[LegJson]


LongTermJson = TypedDict(
    "LongTermJson",
    {
        "heading_deg": float | None,
        "at_1e-8_MNm": NotRequired[float],
        "at_1e-8_MN": NotRequired[float],
        "weibull_shape": float | None,
        "weibull_scale_MNm": NotRequired[float],
        "weibull_scale_MN": NotRequired[float],
        "cycles_per_hour": float,
        "headings": NotRequired[list["LongTermJson"]],
    },
)
"""One load over a life; shear has the keys in MN. Without a heading it is for all, and lists each."""


class LoadCaseJson(FourLoadsJson):
    """One equivalent wave of one leg, added to still water."""

    leg: str
    case: str
    wave_amplitude_m: float
    wave_frequency_rad_s: float | None
    safety_factor: float | None


class SizesJson(TypedDict):
    """The size of each load, or the capacity for it alone. None is negative."""

    hogging_MNm: float | None
    sagging_MNm: float | None
    horizontal_MNm: float | None
    torque_MNm: float | None
    shear_MN: float | None


class StationJson(FourLoadsJson):
    """One place along the ship, with the four loads that give it its safety factor."""

    x_m: float
    section: str | None
    """Its section's name; None for the main one."""
    assumed: bool
    """Whether that section is only borrowed."""
    weakening: float
    """The share of the damage's loss of strength that it feels."""
    safety_factor: float | None
    """None where there is no load, or the strength is unknown."""
    mode: str | None
    largest: SizesJson
    capacity: SizesJson
    intact_capacity: SizesJson


class JudgementJson(TypedDict):
    """Whether she can make port, in short."""

    status: Literal["safe", "unsafe", "unknown"]
    safety_factor: float | None
    """The lowest along the ship: what all loads can be multiplied by before the girder fails."""
    x_m: float | None
    """Its place, from the aft perpendicular."""
    section: str | None
    """The name of the section there; None for the main one."""
    mode: str | None
    """Whether "bending", "shear" or "torsion" governs."""
    headline: str
    reason: str
    reservations: list[str]
    """A clause for each caution and danger. Empty only for a green verdict."""


class VerdictJson(JudgementJson):
    """The verdict in full. The capacities and the cases are those of the governing place."""

    torque_capacity_MNm: float | None
    shear_capacity_MN: float | None
    unchecked: list[str]
    """The loads for which some station has no capacity."""
    governing: LoadCaseJson | None
    cases: list[LoadCaseJson]
    damage_x_m: list[float] | None
    allowance_m: float | None
    stations: list[StationJson]


class DamageVerdictJson(JudgementJson, WarnedJson):
    """The verdict on one damage, or on none, in one loading condition."""

    damage: str | None
    condition: str | None
    flooded_compartments: list[str]


class PolarJson(TypedDict):
    """The highest sea that she takes: one row a speed, and one entry a heading."""

    failure: str
    """Why there is no chart, or nothing."""
    hours: float
    headings_deg: list[float]
    speeds_kn: list[float]
    significant_height_m: list[list[float | None]]
    sea_state: list[list[int | None]]
    """The WMO sea state, or -1 if she fails in still water."""


class LoadsJson(WarnedJson):
    """The result of `assess_loads`. A part that lacks its data is None, and a warning says why."""

    name: str
    damage: str | None
    condition: str | None
    rules: RuleName
    """Her rule, which gives the rule loads and the ultimate strength check."""
    rule: RuleLoadsJson
    """Amidships, by the formulas alone."""
    rule_at_section: RuleLoadsJson
    check: RuleCheckJson | None
    """The worst of `checks`."""
    checks: list[RuleCheckJson]
    """Of the section at the damage, or else of each drawn section."""
    still_water: StillWaterJson | None
    stability: StabilityJson | None
    voyage: VoyageJson | None
    long_term: dict[Component, LongTermJson] | None
    verdict: VerdictJson | None
    polar: PolarJson | None
    damages: list[DamageVerdictJson] | None
    """Worst first."""

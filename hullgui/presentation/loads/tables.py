"""The loads as tables, the same in the terminal, the window and the report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Set

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis
from hullgui.assessment.ship.operability import HIGHEST_SEA_M, Operability
from hullgui.assessment.ship.verdict import Verdict
from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.rule_loads import RuleLoads
from hullgui.loads.waves.long_term import LongTerm, LongTermFit
from hullgui.loads.waves.voyage import LegResponse, Voyage
from hullgui.model.rules import RULE_LABELS
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS, Component
from hullgui.presentation.loads.labels import (
    AFLOAT_LABELS,
    RULE_LOAD_LABELS,
    SOURCE_LABELS,
    factor_text,
    place_text,
)
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import finite_or_none, number, quantity

_LOAD_HEADINGS = [f"{COMPONENT_LABELS[name].split()[0]} ({COMPONENT_UNITS[name]})" for name in COMPONENTS]
_FIT_HEADINGS = ("At 1e-8", "Weibull shape", "Weibull scale", "Cycles an hour")
_SEAS = {0: "following", 90: "from starboard", 180: "head", 270: "from port"}


def rule_table(amidships: RuleLoads, here: RuleLoads) -> Table:
    """The formulas' loads amidships, beside those that are used at the section."""
    rows = [
        (label, *(quantity(finite_or_none(getattr(rule, key)), unit) for rule in (amidships, here)))
        for key, (label, unit) in RULE_LOAD_LABELS.items()
    ]
    return Table(
        f"Rule loads by {RULE_LABELS[here.rule]}", ("", "Amidships", f"Used at {here.position:g} L"), rows
    )


def afloat_text(afloat: Afloat | None, key: str) -> str:
    """One of the figures of AFLOAT_LABELS, with its unit."""
    unit = AFLOAT_LABELS[key][1]
    if afloat is not None and unit in ("m", "°"):
        return f"{getattr(afloat, key):z.2f} {unit}".replace(" °", "°")
    return quantity(getattr(afloat, key, None), unit)


def afloat_table(ship: ShipAnalysis, flooded: Set[int] | None = None) -> Table:
    """How she floats intact, and flooded if she is. The marked compartments are, unless others are given."""
    states = {"Intact": ship.flotation(INTACT).afloat}
    if wet := ship.loads.flooded if flooded is None else flooded:
        states["Flooded"] = ship.flotation(wet).afloat
    rows = [
        (label, *(afloat_text(each, key) for each in states.values()))
        for key, (label, _) in AFLOAT_LABELS.items()
    ]
    return Table(
        "Afloat", ("" if ship.loads.carried_weights else "Without the rule's moments", *states), rows
    )


def still_water_tables(
    ship: ShipAnalysis, still: StillWater, flooded: Set[int] | None = None
) -> Iterator[Table]:
    """How she floats and the loads at the main section, as far as they are known."""
    if still.flotation:
        yield afloat_table(ship, flooded)
    labels = ["From hogging", "From sagging"] if still.source == "rule" else ["At the section"]
    if still.flotation and len(still.cases) > len(labels):
        sides = ["port" if each.heel_deg > 0 else "starboard" for each in still.flotation.positions]
        labels = [f"{label}, lolling to {side}" for side in sides for label in labels]
    if len(still.cases):
        rows = [(label, *map(number, case)) for label, case in zip(labels, still.cases, strict=True)]
        yield Table(f"Still water ({SOURCE_LABELS[still.source]})", ("", *_LOAD_HEADINGS), rows)


def voyage_table(voyage: Voyage) -> Table:
    """The extremes of each leg and of the whole voyage."""
    rows = [
        (
            f"{each.leg.label(index)}: Hs {each.leg.significant_height_m:g} m, {each.leg.hours:g} h",
            *map(number, each.extremes),
        )
        for index, each in enumerate(voyage.legs)
    ]
    rows.append(("Whole voyage", *map(number, voyage.extremes)))
    return Table("Extreme wave loads", ("", *_LOAD_HEADINGS), rows)


def leg_table(voyage: Voyage, leg: LegResponse) -> Table:
    """The statistics of the four loads in one leg."""
    rows, sizes = [], (leg.moments.m0**0.5, leg.most_probable, leg.extremes, voyage.extremes)
    for name, rate, *values in zip(COMPONENTS, leg.moments.crossing_rate_hz, *sizes, strict=True):
        spread, *extremes = (quantity(value, COMPONENT_UNITS[name]) for value in values)
        rows.append((COMPONENT_LABELS[name], spread, quantity(1 / rate if rate else None, "s", 3), *extremes))
    header = ("", "Std dev.", "Period", "Most probable", "Leg's extreme", "Voyage's extreme")
    return Table("Wave loads", header, rows)


def long_term_table(statistics: dict[Component, LongTerm]) -> Table:
    """Each load over a life, for all headings together."""
    rows = [(COMPONENT_LABELS[name], *_fit_cells(load.overall, name)) for name, load in statistics.items()]
    return Table("North Atlantic, all headings", ("", *_FIT_HEADINGS), rows)


def headings_table(load: LongTerm, name: Component) -> Table:
    """One load over a life: for all headings together, and then for each."""
    rows = [(heading_text(fit), *_fit_cells(fit, name)) for fit in (load.overall, *load.headings)]
    return Table(COMPONENT_LABELS[name], ("Heading", *_FIT_HEADINGS), rows)


def heading_text(fit: LongTermFit) -> str:
    """The heading of a fit, with the name of its sea if it has one."""
    if fit.heading_deg is None:
        return "All"
    return f"{fit.heading_deg:g}° {_SEAS.get(int(fit.heading_deg), '')}".strip()


def limit_text(height_m: float) -> str:
    """A limiting wave height, rounded down as a limit must be."""
    if math.isnan(height_m):
        return "no RAO"
    return (
        f"{HIGHEST_SEA_M:g} m or more"
        if height_m >= HIGHEST_SEA_M
        else f"{math.floor(10 * height_m) / 10:.1f} m"
    )


def polar_table(chart: Operability) -> Table:
    """The polar chart's limits. It has no rows if the chart has a failure."""
    limits = zip(chart.headings_deg, chart.height_m.T.tolist(), strict=True)
    rows = [(f"{heading:g}°", *map(limit_text, row)) for heading, row in limits if not chart.failure]
    header = ("Heading", *(f"Hs at {speed:g} kn" for speed in chart.speeds_kn))
    return Table(f"Highest Hs for {chart.hours:g} h, by heading and speed", header, rows)


def combinations_table(verdict: Verdict, station: int | None = None) -> Table:
    """The load cases at a station, which is the governing one unless given, worst first."""
    cases = verdict.cases if station is None else verdict.cases_at(station)
    rows = [
        (
            case.leg_label,
            COMPONENT_LABELS[case.leader].split()[0].lower(),
            factor_text(case.safety_factor),
            *map(number, case.loads),
            number(case.wave_amplitude_m, 3),
        )
        for case in sorted(cases, key=lambda case: case.safety_factor)
    ]
    header = ("Leg", "Led by", "Safety factor", *_LOAD_HEADINGS, "Wave ampl. (m)")
    x_m = float(verdict.along.stations.x_m[station]) if verdict.along and station is not None else verdict.x_m
    place = "" if x_m is None else f" at {place_text(x_m)}"
    return Table(f"Load combinations{place}", header, rows, text_columns=2)


def _fit_cells(fit: LongTermFit, name: Component) -> tuple[str, ...]:
    level, scale = (quantity(value, COMPONENT_UNITS[name]) for value in (fit.level(), fit.scale))
    return level, number(fit.shape, 3), scale, number(fit.cycles_per_hour, 3)

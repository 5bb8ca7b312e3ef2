"""The result of `assess_loads` as tables, the same in the terminal and the report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from hullgui.assessment.ship.operability import limit_text
from hullgui.assessment.ship.verdict import factor_text
from hullgui.loads.hydrostatics.flotation import AFLOAT_LABELS
from hullgui.loads.hydrostatics.still_water import SOURCE_LABELS
from hullgui.loads.rule_loads import RULE_LOAD_LABELS
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS
from hullgui.presentation.loads.json import LOAD_KEYS
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import number, quantity

Part = dict[str, Any]
_LOAD_HEADINGS = ["", *(f"{name} ({COMPONENT_UNITS[name]})" for name in COMPONENTS)]


def rule_table(result: Part) -> Table:
    middle, here = result["rule"], result["rule_at_section"]
    rows = [
        (label, quantity(middle[key], unit), quantity(here[key], unit))
        for key, (label, unit) in RULE_LOAD_LABELS.items()
    ]
    return Table("Rule loads", ("", "amidships", f"used at {here['position']:g} L"), rows)


def still_water_tables(still: Part) -> Iterator[Table]:
    if still["intact"]:
        names = ["intact", "flooded"] if still["flooded_compartments"] else ["intact"]
        rows = [
            (label, *(quantity(still[name][key], unit) for name in names))
            for key, (label, unit) in AFLOAT_LABELS.items()
        ]
        title = "Afloat, without the rule's moments" if still["source"] == "rule" else "Afloat"
        yield Table(title, ("", *names), rows)
    labels = ("From hogging", "From sagging") if still["source"] == "rule" else ("At the section",)
    if still["at_section"]:
        rows = [(label, *_loads(case)) for label, case in zip(labels, still["at_section"], strict=True)]
        yield Table(f"Still water ({SOURCE_LABELS[still['source']]})", _LOAD_HEADINGS, rows)


def voyage_table(voyage: Part) -> Table:
    rows = [
        (
            f"{leg['name'] or index + 1}: Hs {leg['significant_height_m']:g} m, {leg['hours']:g} h",
            *_loads(leg["extreme"]),
        )
        for index, leg in enumerate(voyage["legs"])
    ]
    return Table("Extreme wave loads", _LOAD_HEADINGS, [*rows, ("Whole voyage", *_loads(voyage["extreme"]))])


def long_term_table(statistics: Part) -> Table:
    rows = []
    for name in COMPONENTS:
        fit, unit = statistics[name], COMPONENT_UNITS[name]
        level, scale = (
            quantity(fit[f"{key}_{unit.replace('·', '')}"], unit) for key in ("at_1e-8", "weibull_scale")
        )
        rows.append((COMPONENT_LABELS[name], level, number(fit["weibull_shape"], 3), scale))
    return Table("North Atlantic, all headings", ("", "at 1e-8", "Weibull shape", "Weibull scale"), rows)


def polar_table(chart: Part) -> Table:
    columns = zip(chart["headings_deg"], *chart["significant_height_m"], strict=True)
    rows = [(f"{heading:g}°", *map(limit_text, heights)) for heading, *heights in columns]
    speeds = (f"{speed:g} kn" for speed in chart["speeds_kn"])
    return Table(f"Highest Hs for {chart['hours']:g} h", ("", *speeds), rows)


def combinations_table(verdict: Part) -> Table:
    rows = [
        (
            f"{case['leg']}: {case['case'].lower()}",
            *_loads(case),
            factor_text(case["safety_factor"] or math.inf),
        )
        for case in verdict["cases"]
    ]
    return Table("Load combinations", (*_LOAD_HEADINGS, "safety factor"), rows)


def _loads(loads: Part) -> list[str]:
    return [number(loads[key]) for key in LOAD_KEYS]

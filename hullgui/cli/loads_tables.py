"""The result of `hullgui loads` as tables to read."""

from __future__ import annotations

from hullgui.assessment.ship.summary import LoadsSummary
from hullgui.cli.common import print_tables, print_warnings
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.along import stations_table
from hullgui.presentation.loads.checks import check_outcome, check_place, check_title, checks_table
from hullgui.presentation.loads.stability import screen_table
from hullgui.presentation.loads.verdict import damages_table, verdict_headline, verdict_reason
from hullgui.presentation.warnings.wording import (
    warnings_json,
    word,
)


def print_loads(found: LoadsSummary, stations: bool = False) -> None:
    """Print each part that there is, and then the warnings."""
    print_tables(tables.rule_table(found.amidships, found.ship.rule_loads()))
    for check in found.checks:
        title = f"{check_title(check)}: {check_outcome(check)} ({check_place(check)})"
        print_tables(checks_table([(check.condition.capitalize(), check)])._replace(title=title))
    if found.still_water:
        print_tables(*tables.still_water_tables(found.ship, found.still_water, found.flooded))
        if found.flooded:
            print("Flooded: " + ", ".join(found.flooded_names))
    if found.stability and found.stability.criteria:
        print_tables(screen_table(found.stability))
    if found.voyage:
        print_tables(tables.voyage_table(found.voyage))
    if found.long_term:
        print_tables(tables.long_term_table(found.long_term))
    if found.polar and found.polar.failure:
        print(f"\nNo polar chart. {word(found.polar.failure).text}")
    elif found.polar:
        print_tables(tables.polar_table(found.polar))
    if found.damages:
        print_tables(damages_table(found.damages))
    if verdict := found.verdict:
        if stations and verdict.along:
            print_tables(stations_table(verdict))
        if verdict.cases:
            print_tables(tables.combinations_table(verdict))
        print(f"\nVerdict: {verdict_headline(verdict)}. {verdict_reason(verdict)}")
    print()
    print_warnings(warnings_json(found.warnings))

"""The result of `hullgui loads` as tables to read."""

from __future__ import annotations

from hullgui.assessment.ship.rule_checks import usage_text
from hullgui.cli import common
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.tables import Part
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import quantity


def print_loads(result: Part) -> None:
    _print(tables.rule_table(result))
    if check := result["check"]:
        _print(_check_table(check))
    if still := result["still_water"]:
        _print(*tables.still_water_tables(still))
        if still["flooded_compartments"]:
            print("Flooded: " + ", ".join(still["flooded_compartments"]))
        if still["flooded"] and still["flooded"]["message"]:
            print(still["flooded"]["message"])
    if voyage := result["voyage"]:
        _print(tables.voyage_table(voyage))
    if statistics := result["long_term"]:
        _print(tables.long_term_table(statistics))
    if (chart := result["polar"]) and chart["failure"]:
        print(f"\nNo polar chart. {chart['failure']}")
    elif chart:
        _print(tables.polar_table(chart))
    if verdict := result["verdict"]:
        if verdict["cases"]:
            _print(tables.combinations_table(verdict))
        print(f"\nVerdict: {verdict['headline']}. {verdict['reason']}")
    print()
    common.print_notes(result["notes"])


def _check_table(check: Part) -> Table:
    outcome = {True: "PASS", False: "FAIL", None: "no result"}[check["passed"]]
    rows = []
    for sense in ("hogging", "sagging"):
        moments = (quantity(check[sense][key], "MN·m") for key in ("demand_MNm", "capacity_MNm"))
        rows.append((sense.capitalize(), *moments, usage_text(check[sense]["usage"])))
    return Table(f"Rule check, {check['condition']}: {outcome}", ("", "load", "capacity", "usage"), rows)


def _print(*tables: Table) -> None:
    for table in tables:
        print()
        common.print_table([(table.title, *table.header[1:]), *table.rows])

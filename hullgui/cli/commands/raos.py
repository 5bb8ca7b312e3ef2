"""`hullgui raos`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli import common
from hullgui.runtime.errors import InputError


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "raos", "loads and motions in regular waves", run)
    add, number = parser.add_argument, common.finite_number
    add("--x", type=number, metavar="M", help="from the aft perpendicular (default: the main section)")
    add("--heading", type=number, default=180.0, metavar="DEG", help="180 is a head sea (default)")
    add("--speed", type=number, default=0.0, metavar="KN", help="the ship's speed (default: 0)")
    add(
        "--frequencies",
        type=number,
        nargs="+",
        metavar="W",
        help="of the waves, in rad/s (default: 61 of them)",
    )
    common.add_damage_option(parser)
    add("--condition", metavar="NAME", help="a loading condition (default: the chosen one)")
    common.add_engine_option(parser, "all four loads (default: the project's RAOs, imported ones first)")
    add("-o", "--output", type=Path, metavar="TABLE", help="also write the loads at every 15° as CSV or XLSX")


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.ship.regular_waves import ALL_HEADINGS_DEG, find_raos
    from hullgui.files.project_file import load
    from hullgui.files.tables.writer import write_table
    from hullgui.presentation.loads.raos import rao_rows, rao_table, raos_json

    project = load(options.file).in_condition(options.condition)
    damage = None if options.damage is None else project.damage(options.damage)
    waves = options.speed, options.frequencies, damage, options.engine
    found = find_raos(project, options.x, [options.heading], *waves)
    if options.output:
        if len(set(found.frequencies_rad_s)) < 2:
            raise InputError("a table of RAOs needs at least two", "frequencies")
        write_table(options.output, rao_rows(find_raos(project, options.x, ALL_HEADINGS_DEG, *waves)), "RAOs")
    result = raos_json(found, project.name, options.damage)
    if options.json:
        common.print_json(result)
        return
    print(f"{project.name or options.file.name}: {options.damage or 'intact'}")
    common.print_tables(rao_table(found))
    common.print_warnings(result)

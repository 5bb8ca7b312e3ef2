"""`hullgui loads`."""

from __future__ import annotations

import argparse

from hullgui.cli import common
from hullgui.cli.table_options import add_table_options, print_accounts, with_tables


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "loads", "rule loads, flooding, waves and the verdict", run)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_fixed_axis_option(parser, "in the rule check")
    parser.add_argument(
        "--flood",
        choices=("saved", "reached", "none"),
        default="saved",
        help="the marked compartments and those that a damage with a place opens (default), "
        "only those that the damage opens, or none",
    )
    parser.add_argument("--condition", metavar="NAME", help="a loading condition (default: the chosen one)")
    parser.add_argument(
        "--cut-edges",
        choices=("free", "supported"),
        default="free",
        help="how the verdict treats the edges of a hole (default: free); the rule check supports them",
    )
    common.add_engine_option(parser, "the RAOs that are not imported (default: the project's, or strips)")
    parser.add_argument("--stations", action="store_true", help="print the safety factor at every station")
    parser.add_argument(
        "--all-damages", action="store_true", help="add a verdict for every damage in every loading condition"
    )
    parser.add_argument("--polar", action="store_true", help="add the highest sea by heading and speed")
    add_table_options(parser)


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.ship.regular_waves import with_engine
    from hullgui.assessment.ship.summary import summarise_ship
    from hullgui.cli.loads_tables import print_loads
    from hullgui.files.project_file import load, save
    from hullgui.model.method import Method
    from hullgui.presentation.loads.json import loads_json

    project, accounts = with_tables(load(options.file), options)
    method = Method(curves=options.curves, fixed_axis=options.fixed_axis, cut_edges=options.cut_edges)
    loaded = with_engine(project, options.engine).in_condition(options.condition or options.weights_condition)
    found = summarise_ship(loaded, options.damage, method, options.flood, options.polar, options.all_damages)
    if options.output:
        save(project, options.output)
    if options.json:
        tables = [account._asdict() for account in accounts]
        common.print_json({**loads_json(found, project.name, options.damage), "tables": tables})
    else:
        print_accounts(accounts)
        condition = found.ship.loads.chosen_condition
        case = (options.damage or "intact") + (f", {condition.name}" if condition else "")
        print(f"{project.name or options.file.name}: {case}")
        print_loads(found, options.stations)

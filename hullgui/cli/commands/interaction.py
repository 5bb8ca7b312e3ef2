"""`hullgui interaction`."""

from __future__ import annotations

import argparse

from hullgui.cli import common
from hullgui.runtime.quantities import number


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "interaction", "the ultimate moment in every direction", run)
    common.add_section_option(parser)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_cut_edges_option(parser)
    parser.add_argument(
        "--directions", type=int, default=72, metavar="N", help="evenly spaced from 0 degrees (default: 72)"
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.files.project_file import load
    from hullgui.presentation.strength.json import interaction_curve

    result = interaction_curve(
        load(options.file),
        section=options.section,
        damage=options.damage,
        curves=options.curves,
        directions=options.directions,
        cut_edges=options.cut_edges,
    )
    if options.json:
        common.print_json(result)
        return
    common.print_heading(result, options)
    rows = [
        (f"{p['direction_deg']:g}", number(p["vertical_MNm"]), number(p["horizontal_MNm"]), p["status"])
        for p in result["points"]
    ]
    common.print_table([("Direction (deg)", "Vertical (MN·m)", "Horizontal (MN·m)", "Status"), *rows])
    common.print_warnings(result)

"""`hullgui steel-gain`."""

from __future__ import annotations

import argparse

from hullgui.cli import common


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(
        subparsers, "steel-gain", "the strength that a tonne buys in each member", run
    )
    parser.add_argument(
        "--bending",
        choices=("hogging", "sagging"),
        default="sagging",
        help="the sense by which the members are ranked (default: sagging)",
    )
    common.add_section_option(parser)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_cut_edges_option(parser)
    common.add_fixed_axis_option(parser)


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.section.steel_gain import steel_gains
    from hullgui.editing.section_views import choose_section
    from hullgui.files.project_file import load
    from hullgui.presentation.checks.steel_gain import MEANING, gain_table, gains_json
    from hullgui.presentation.strength.json import girder_json, named_girder

    project = choose_section(load(options.file), options.section, options.damage)
    girder = named_girder(project, options.damage, options.curves, options.cut_edges)
    gains = steel_gains(girder, options.fixed_axis)
    result = girder_json(project, options.damage, girder)
    if options.json:
        common.print_json({**result, "members": gains_json(gains, options.bending)})
        return
    common.print_heading(result, options)
    print(MEANING)
    common.print_tables(gain_table(gains, options.bending))
    common.print_warnings(result)

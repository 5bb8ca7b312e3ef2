"""`hullgui strength`."""

from __future__ import annotations

import argparse

from hullgui.cli import common


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "strength", "section properties and ultimate moments", run)
    common.add_section_option(parser)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_cut_edges_option(parser)
    common.add_fixed_axis_option(parser, "as the rules do")


def run(options: argparse.Namespace) -> None:
    from hullgui.editing.section_views import choose_section
    from hullgui.files.project_file import load
    from hullgui.presentation.strength.json import named_girder, ultimate_strength
    from hullgui.presentation.strength.tables import strength_table

    project = load(options.file)
    result = ultimate_strength(
        project,
        section=options.section,
        damage=options.damage,
        curves=options.curves,
        fixed_axis=options.fixed_axis,
        cut_edges=options.cut_edges,
    )
    if options.json:
        common.print_json(result)
        return
    axis = "held level" if options.fixed_axis else "free to rotate"
    print(common.subject_of(result, options))
    edges = f", cut edges {options.cut_edges}" if options.damage else ""
    print(f"{options.curves.capitalize()} curves, neutral axis {axis}{edges}")
    beam = named_girder(
        choose_section(project, options.section, options.damage),
        options.damage,
        options.curves,
        options.cut_edges,
    )
    common.print_tables(strength_table(beam.peaks(options.fixed_axis), beam.properties))
    common.print_warnings(result)

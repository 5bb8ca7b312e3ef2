"""`hullgui closed-forms`."""

from __future__ import annotations

import argparse

from hullgui.cli import common


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(
        subparsers, "closed-forms", "design formulas beside progressive collapse", run
    )
    common.add_section_option(parser)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_fixed_axis_option(parser, "in progressive collapse too")
    parser.add_argument(
        "--critical-panel",
        choices=("commonest", "weakest"),
        help="of the compression flange (default: the project's choice, or commonest)",
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.section.closed_forms import compare_senses
    from hullgui.editing.section_views import choose_section
    from hullgui.files.project_file import load
    from hullgui.presentation.methods.closed_forms import closed_form_table, closed_forms, describe_panels
    from hullgui.presentation.methods.tables import moment_text
    from hullgui.presentation.strength.json import named_girder

    project = load(options.file)
    result = closed_forms(
        project,
        section=options.section,
        damage=options.damage,
        curves=options.curves,
        fixed_axis=options.fixed_axis,
        critical_panel=options.critical_panel,
    )
    if options.json:
        common.print_json(result)
        return
    common.print_heading(result, options)
    beam = named_girder(
        choose_section(project, options.section, options.damage), options.damage, options.curves
    )
    both = compare_senses(beam, result["panel_choice"], options.fixed_axis)
    table = closed_form_table(both, moment_text(both[0].estimates["plastic"].moment_MNm))
    common.print_table([table.header, *table.rows])
    print("", *describe_panels(beam, both), sep="\n")
    common.print_warnings(result)

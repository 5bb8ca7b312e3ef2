"""`hullgui closed-forms`."""

from __future__ import annotations

import argparse

from hullgui.cli import common
from hullgui.presentation.methods import tables


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(
        subparsers, "closed-forms", "design formulas beside progressive collapse", run
    )
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_fixed_axis_option(parser, "in progressive collapse too")
    parser.add_argument(
        "--critical-panel",
        choices=("commonest", "weakest"),
        help="of the compression flange (default: the project's choice, or commonest)",
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.section.closed_forms import TITLES
    from hullgui.files.project_file import load
    from hullgui.presentation.methods.json import closed_forms

    result = closed_forms(
        load(options.file),
        damage=options.damage,
        curves=options.curves,
        fixed_axis=options.fixed_axis,
        critical_panel=options.critical_panel,
    )
    if options.json:
        common.print_json(result)
        return
    common.print_heading(result, options)
    common.print_table(tables.closed_form_rows(result, TITLES))
    print()
    for sentence in tables.critical_panel_sentences(result):
        print(sentence)
    common.print_notes([*tables.closed_form_warnings(result, TITLES), *result["notes"]])

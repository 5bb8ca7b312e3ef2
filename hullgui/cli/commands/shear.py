"""`hullgui shear`."""

from __future__ import annotations

import argparse

from hullgui.cli import common


def register(subparsers: common.Subparsers) -> None:
    summary = "ultimate shear force and torque, and their interaction with bending"
    parser = common.add_command(subparsers, "shear", summary, run)
    common.add_section_option(parser)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_moment_options(parser)
    common.add_load_option(parser, "shear", "MN", "a vertical shear force in MN")
    common.add_load_option(parser, "torque", "MNM", "a torque in MN·m")
    parser.add_argument(
        "--torque-capacity",
        type=common.finite_number,
        metavar="MNM",
        help="in MN·m, in place of the computed one",
    )
    parser.add_argument(
        "--exponent",
        type=_exponent,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change an exponent of the interaction equations, such as torsion=2.5; may be repeated",
    )
    parser.add_argument(
        "--flows", action="store_true", help="with --json, add each segment's elastic shear flow"
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.files.project_file import load
    from hullgui.presentation.methods.json import shear_and_torsion
    from hullgui.presentation.methods.tables import equation_table, shear_table, usage_text

    result = shear_and_torsion(
        load(options.file),
        options.vertical,
        options.horizontal,
        options.shear,
        options.torque,
        section=options.section,
        damage=options.damage,
        curves=options.curves,
        torque_capacity_MNm=options.torque_capacity,
        exponents=dict(options.exponent),
        flows=options.flows,
    )
    if options.json:
        common.print_json(result)
        return
    common.print_heading(result, options)
    common.print_table(shear_table(result).rows)
    if combined := result["combined"]:
        together = combined["status"] if combined["usage"] is None else usage_text(combined["usage"])
        equations = [
            (each["title"], each["formula"], each["usage"]) for each in combined["equations"].values()
        ]
        common.print_tables(equation_table(together, equations))
    common.print_warnings(result)


def _exponent(text: str) -> tuple[str, float]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"must be NAME=VALUE, such as torsion=2.5, not {text}")
    return name.strip(), common.finite_number(value)

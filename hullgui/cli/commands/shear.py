"""`hullgui shear`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from typing import Any

from hullgui.cli import common
from hullgui.presentation.methods.tables import shear_rows
from hullgui.runtime.quantities import number


def register(subparsers: common.Subparsers) -> None:
    summary = "ultimate shear force and torque, and their interaction with bending"
    parser = common.add_command(subparsers, "shear", summary, run)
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

    result = shear_and_torsion(
        load(options.file),
        options.vertical,
        options.horizontal,
        options.shear,
        options.torque,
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
    common.print_table(shear_rows(result))
    if result["combined"]:
        print()
        common.print_table(_combined_rows(result["combined"]))
    common.print_notes(result["notes"])


def _exponent(text: str) -> tuple[str, float]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"must be NAME=VALUE, such as torsion=2.5, not {text}")
    return name.strip(), common.finite_number(value)


def _combined_rows(combined: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    usage = combined["usage"]
    yield "Loads", "Equation", "Usage"
    yield "All together", "computed curve", combined["status"] if usage is None else number(usage, 3)
    for equation in combined["equations"].values():
        yield equation["title"], equation["formula"], number(equation["usage"], 3)

"""`hullgui biaxial`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli import common
from hullgui.runtime.quantities import quantity


def register(subparsers: common.Subparsers) -> None:
    summary = "envelopes, fitted exponents, and the reserve under a pair of moments"
    parser = common.add_command(subparsers, "biaxial", summary, run)
    common.add_section_option(parser)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_moment_options(parser)
    parser.add_argument(
        "--directions",
        type=common.whole_number(1, 3600),
        default=24,
        metavar="N",
        help="points on each envelope (default: 24); the fit always uses 72",
    )
    parser.add_argument(
        "--equal-exponents",
        action=argparse.BooleanOptionalAction,
        help="fit with m = n (default: the project's choice)",
    )
    parser.add_argument("--points", type=Path, metavar="TABLE", help="another analysis's points, CSV or XLSX")


def run(options: argparse.Namespace) -> None:
    from hullgui.files.interaction_points import read_interaction_points
    from hullgui.files.project_file import load
    from hullgui.presentation.methods import tables
    from hullgui.presentation.methods.json import biaxial_strength
    from hullgui.presentation.warnings.wording import warnings_json
    from hullgui.runtime.warnings import info

    points, notes = read_interaction_points(options.points) if options.points else (None, [])
    result = biaxial_strength(
        load(options.file),
        options.vertical,
        options.horizontal,
        section=options.section,
        damage=options.damage,
        curves=options.curves,
        directions=options.directions,
        equal_exponents=options.equal_exponents,
        outside_points=points,
    )
    assumed = warnings_json(info("table-import-note", note=note) for note in notes)
    result["warnings"] += assumed["warnings"]
    result["notes"] += assumed["notes"]
    if options.json:
        common.print_json(result)
        return
    moment, outside = tables.moment_text(result["envelopes"][0]["plastic_MNm"]), result["outside"]
    common.print_heading(result, options)
    envelopes = tables.envelope_table(result["envelopes"], moment)
    common.print_table([envelopes.header, *envelopes.rows])
    common.print_tables(tables.fit_table(result["fits"], outside["fits"] if outside else (), moment))
    if outside:
        difference = quantity(outside["rms_difference_percent"], "%", 2)
        source = outside["name"] or "the other analysis"
        print(f"\nDifference of the {len(outside['points'])} points of {source}, RMS: {difference}")
        if not outside["fits"]:
            print("No quadrant has enough points for a fit.")
    if result["load"]:
        common.print_tables(tables.reserve_table(result["load"], moment))
    common.print_warnings(result)

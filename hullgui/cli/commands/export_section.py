"""`hullgui export`: the section as a scantling table or a drawing, or the whole ship as a workbook."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli.common import Subparsers, add_command, add_section_option, print_json
from hullgui.runtime.words import counted


def register(subparsers: Subparsers) -> None:
    parser = add_command(
        subparsers, "export", "write a section as CSV, XLSX or DXF, or the whole ship as XLSX", run
    )
    add_section_option(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="ends in .csv, .xlsx or .dxf"
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.editing.section_views import choose_section
    from hullgui.files.imported import member_counts
    from hullgui.files.project_file import load
    from hullgui.files.section_exchange import export_section, export_ship
    from hullgui.files.ship.writer import parts_in_no_table, ship_parts

    ship = load(options.file)
    project, parts = choose_section(ship, options.section), ship_parts(ship)
    is_whole = bool(parts) and options.section is None and options.output.suffix.lower() == ".xlsx"
    if is_whole:
        export_ship(ship, options.output)
    else:
        export_section(project, options.output)
    counts, written = member_counts(project), parts if is_whole else []
    left_out = parts_in_no_table(ship) if is_whole else parts if options.section is None else []
    if options.json:
        print_json({"output": str(options.output), **counts, "ship": written, "left_out": left_out})
        return
    members = f"{counted(counts['plates'], 'plate')} and {counted(counts['stiffeners'], 'stiffener')}"
    print(f"Wrote {members}{', with ' + ', '.join(written) + ',' if written else ''} to {options.output}")
    if left_out:
        advice = "Only the .hull file holds those." if is_whole else "An .xlsx file holds the whole ship."
        print(f"Left out: {', '.join(left_out)}. {advice}")
        if ship.sections and not is_whole:
            print("--section NAME writes another section.")

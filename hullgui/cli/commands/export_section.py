"""`hullgui export`: the section as a scantling table or a drawing."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli.common import Subparsers, add_command, add_section_option, print_json
from hullgui.runtime.words import counted


def register(subparsers: Subparsers) -> None:
    parser = add_command(
        subparsers, "export", "write the section as a CSV or XLSX table or a DXF drawing", run
    )
    add_section_option(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="ends in .csv, .xlsx or .dxf"
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.editing.section_views import choose_section
    from hullgui.files.imported import member_counts
    from hullgui.files.project_file import load
    from hullgui.files.section_exchange import export_section

    project = choose_section(load(options.file), options.section)
    export_section(project, options.output)
    counts = member_counts(project)
    if options.json:
        print_json({"output": str(options.output), **counts})
    else:
        members = f"{counted(counts['plates'], 'plate')} and {counted(counts['stiffeners'], 'stiffener')}"
        print(f"Wrote {members} to {options.output}")

"""`hullgui report`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli import common
from hullgui.report.chapters.outline import TOPICS
from hullgui.runtime.errors import InputError


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "report", "write the calculation report as PDF or HTML", run)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT", help="OUT.pdf or OUT.html")
    parser.add_argument(
        "--without",
        choices=TOPICS,
        nargs="+",
        action="extend",
        default=[],
        metavar="CHAPTER",
        help=f"chapters to leave out: {', '.join(TOPICS)}",
    )
    parser.add_argument(
        "--damage", metavar="NAME", help="the damage that the verdict is detailed for (default: intact)"
    )
    common.add_curves_option(parser)
    common.add_cut_edges_option(parser)
    common.add_fixed_axis_option(parser)


def run(options: argparse.Namespace) -> None:
    from hullgui.files.project_file import load
    from hullgui.presentation.warnings.wording import warnings_json
    from hullgui.report.output import write_report
    from hullgui.ui.app.system_check import missing_libraries_message

    project = load(options.file)
    if options.output.suffix.lower() == ".pdf" and (fault := missing_libraries_message(headless=True)):
        raise InputError(f"{fault}\nAn .html report needs none of them.", file=options.output)
    choices = {key: vars(options)[key] for key in ("without", "damage", "curves", "fixed_axis", "cut_edges")}
    report = write_report(project, options.output, **choices)
    problems = report.problems
    if options.json:
        chapters = [chapter.key for chapter in report.chapters]
        warnings = warnings_json(report.warnings)["warnings"]
        common.print_json(
            {"output": str(options.output), "chapters": chapters, "warnings": warnings, "notes": problems}
        )
        return
    print(
        f"Wrote {options.output}: {'; '.join(chapter.title for chapter in report.chapters) or 'no chapters'}."
    )
    common.print_notes(problems)

"""`hullgui strengthen`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli import common


def register(subparsers: common.Subparsers) -> None:
    summary = "the least added steel with which a section passes its checks"
    parser = common.add_command(subparsers, "strengthen", summary, run)
    add = parser.add_argument
    add("-o", "--output", type=Path, metavar="OUT.hull", help="save the strengthened project")
    add("--section", metavar="NAME", help="a further section of the ship (default: the main one)")
    add("--rules", choices=("s11", "s11a", "csr"), help="the rule to pass (default: the project's)")
    add("--damage", action="append", metavar="NAME", help="a damage to bear as well; may be repeated")
    add(
        "--safety-factor",
        type=common.finite_number,
        metavar="F",
        help="the verdict's factor after each damage, or intact (default: the one that she requires)",
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.files.project_file import load, save
    from hullgui.presentation.checks import strengthening as words
    from hullgui.presentation.checks.strengthen_json import strengthen_as_asked, strengthen_json
    from hullgui.presentation.loads.labels import section_text

    settings = {"damages": options.damage, "safety_factor": options.safety_factor}
    found = strengthen_as_asked(load(options.file), options.section, options.rules, **settings)
    result, is_saved = strengthen_json(found), bool(options.output) and found.outcome != "blocked"
    if is_saved:
        save(found.project, options.output)
    if options.json:
        common.print_json({**result, "output": str(options.output) if is_saved else None})
        return
    print(f"{result['name'] or options.file.name}: {section_text(found.section)}")
    print(words.strengthen_headline(found))
    if found.changes:
        common.print_tables(words.changes_table(found))
    common.print_tables(words.before_and_after_table(found))
    print()
    common.print_warnings(result)
    if options.output:
        print(f"Wrote {options.output}." if is_saved else f"{options.output} was not written.")

"""`hullgui checks`."""

from __future__ import annotations

import argparse

from hullgui.cli import common


def register(subparsers: common.Subparsers) -> None:
    summary = "the hull girder checks of UR S11, UR S11A or the Common Structural Rules"
    parser = common.add_command(subparsers, "checks", summary, run)
    parser.add_argument(
        "--rules",
        choices=("s11", "s11a", "csr"),
        help="the rule to check by (default: the project's, or the one for her kind of ship)",
    )
    parser.add_argument(
        "--permissible", action="store_true", help="print the permissible still-water loads along the ship"
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.checks.ship import check_class
    from hullgui.files.project_file import load
    from hullgui.model.rules import RULE_LABELS
    from hullgui.presentation.checks import tables
    from hullgui.presentation.checks.json import class_checks_json
    from hullgui.presentation.loads.labels import section_text
    from hullgui.presentation.warnings.wording import warnings_json

    project = load(options.file).under_rule(options.rules)
    found = check_class(project)
    if options.json:
        common.print_json(class_checks_json(found, project.name))
        return
    print(f"{project.name or options.file.name}: {RULE_LABELS[found.rule]}")
    common.print_tables(tables.midship_table(found))
    for each in found.sections:
        if each.checks:
            title = f"{section_text(each.section)}, on {'net' if each.is_net else 'gross'} scantlings"
            common.print_tables(tables.class_checks_table(each.checks, title))
    if any(check.is_unconfirmed for check in found.checks):
        print("* It rests on unconfirmed constants.")
    if options.permissible:
        common.print_tables(*tables.permissible_tables(found.permissible))
    if worst := found.governing:
        print(f"\nResult: {tables.class_outcome(found.checks, found.warnings)}.")
        print(f"Governed by: {tables.check_title(worst)} ({section_text(worst.place.section)}).\n")
    common.print_warnings(warnings_json(found.warnings))

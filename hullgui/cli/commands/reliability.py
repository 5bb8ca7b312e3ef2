"""`hullgui reliability`."""

from __future__ import annotations

import argparse

from hullgui.cli import common
from hullgui.model.base import MAX_SEED
from hullgui.model.studies import MAX_SAMPLES, METHODS


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "reliability", "run a saved reliability study", run)
    parser.add_argument("--study", metavar="NAME", help="a study of the project (default: the first)")
    parser.add_argument(
        "--method",
        choices=METHODS,
        help="default: form, unless the study was saved with another",
    )
    seed, count = common.whole_number(0, MAX_SEED), common.whole_number(100, MAX_SAMPLES)
    parser.add_argument("--seed", type=seed, metavar="S", help="of the samples (default: the study's, or 1)")
    parser.add_argument("--samples", type=count, metavar="N", help="the most samples to draw")
    parser.add_argument(
        "--condition", metavar="NAME", help="a loading condition (default: the study's, or the chosen one)"
    )


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.reliability.studies import run_study
    from hullgui.files.project_file import load
    from hullgui.presentation.reliability.json import study_json
    from hullgui.presentation.reliability.view import study_view
    from hullgui.presentation.warnings.wording import warnings_json

    project = load(options.file)
    result = run_study(
        project,
        options.study,
        method=options.method,
        seed=options.seed,
        samples=options.samples,
        condition=options.condition,
    )
    if options.json:
        common.print_json(study_json(result))
        return
    view = study_view(result)
    print(f"{project.name or options.file.name}: {result.study.name}\n{view.sentence}")
    common.print_warnings(warnings_json(view.warnings))
    common.print_tables(*view.tables)

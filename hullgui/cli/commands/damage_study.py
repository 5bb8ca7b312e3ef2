"""`hullgui damage-study`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import get_args

from hullgui.cli import common
from hullgui.model import accidents
from hullgui.model.base import MAX_SEED
from hullgui.runtime.errors import InputError


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "damage-study", "strength lost in random accidents", run)
    parser.add_argument("--kind", choices=get_args(accidents.AccidentKind), required=True, help="of accident")
    parser.add_argument(
        "--samples",
        type=common.whole_number(1, accidents.MAX_SAMPLES),
        default=10_000,
        metavar="N",
        help="the number of accidents (default: 10000)",
    )
    parser.add_argument(
        "--seed",
        type=common.whole_number(0, MAX_SEED),
        default=1,
        metavar="S",
        help="the same seed gives the same accidents (default: 1)",
    )
    parser.add_argument(
        "--method", choices=get_args(accidents.StudyMethod), default="collapse", help="(default: collapse)"
    )
    parser.add_argument(
        "--equations",
        choices=("derived", "published"),
        help="design equations fitted to this section (the default), or those published for one Aframax",
    )
    parser.add_argument(
        "--source",
        choices=("imo", "speed-and-mass"),
        default="imo",
        help="the IMO densities (the default), or random speeds and angle for the project's collision",
    )
    common.add_curves_option(parser)
    common.add_cut_edges_option(parser)
    common.add_fixed_axis_option(parser)
    parser.add_argument(
        "--held-by-frames", action="store_true", help="frames hold the parts that an accident cuts loose"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="OUT.csv", help="write every sample as CSV")


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.residual.study import run_study
    from hullgui.files.project_file import load
    from hullgui.files.tables.writer import write_table
    from hullgui.presentation.damage import accidents as accident_text
    from hullgui.presentation.damage.json import study_json
    from hullgui.presentation.damage.samples import sample_rows

    result = run_study(load(options.file), _study(options))
    if options.output:
        write_table(options.output, sample_rows(result))
    if options.json:
        common.print_json(study_json(result))
        return
    print(f"{result.basis.name or options.file.name}\n{accident_text.heading(result)}")
    common.print_tables(accident_text.statistics_table(result))
    print(f"\n{accident_text.breach_sentence(result)}")
    if equations := result.basis.equations:
        print("", *accident_text.formulas(equations), sep="\n")
    common.print_warnings(study_json(result))


def _study(options: argparse.Namespace) -> accidents.AccidentStudy:
    if options.equations and options.method != "design-equations":
        raise InputError("needs --method design-equations", "--equations")
    if options.output and options.output.suffix.lower() != ".csv":
        raise InputError("the name must end in .csv", file=options.output)
    keys = accidents.AccidentStudy.model_fields
    return accidents.AccidentStudy.checked(
        {key: vars(options)[key] for key in keys if vars(options)[key] is not None}
    )

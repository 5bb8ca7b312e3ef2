"""`hullgui loads`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from hullgui.cli import common
from hullgui.runtime.errors import InputError

if TYPE_CHECKING:
    from hullgui.model.project import Project
    from hullgui.model.seaway import RaoTable

_RAO_FLAGS = {
    "component": "--rao-load",
    "frequency_unit": "--rao-frequency-unit",
    "moment_unit": "--rao-moment-unit",
    "force_unit": "--rao-force-unit",
    "head_sea_deg": "--rao-head-sea",
}


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "loads", "rule loads, flooding, waves and the verdict", run)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_fixed_axis_option(parser, "in the rule check")
    parser.add_argument(
        "--flood",
        choices=("saved", "reached", "none"),
        default="saved",
        help="the marked compartments and those that a damage with a place opens (default), "
        "only those that the damage opens, or none",
    )
    parser.add_argument("--condition", metavar="NAME", help="a loading condition (default: the chosen one)")
    parser.add_argument(
        "--cut-edges",
        choices=("free", "supported"),
        default="free",
        help="how the verdict treats the edges of a hole (default: free); the rule check supports them",
    )
    parser.add_argument("--stations", action="store_true", help="print the safety factor at every station")
    parser.add_argument(
        "--all-damages", action="store_true", help="add a verdict for every damage in every loading condition"
    )
    parser.add_argument("--polar", action="store_true", help="add the highest sea by heading and speed")
    tables = parser.add_argument_group("tables that replace the project's own").add_argument
    tables("--offsets", type=Path, metavar="TABLE", help="the hull's half-breadths")
    tables("--weights", type=Path, metavar="TABLE", help="weight blocks")
    tables(
        "--rao", type=Path, action="append", default=[], metavar="TABLE", help="CSV, XLSX or .rao; repeatable"
    )
    tables("-o", "--output", type=Path, metavar="OUT.hull", help="save the project with these tables")
    unsaid = parser.add_argument_group("what an RAO file does not say").add_argument
    unsaid(
        "--rao-load", choices=("vertical", "horizontal", "torsion", "shear"), help="the load that it holds"
    )
    unsaid("--rao-frequency-unit", choices=("rad/s", "Hz", "s"), help="s for periods")
    unsaid("--rao-moment-unit", metavar="UNIT", help="Nm/m, kNm/m, MNm/m or tm/m")
    unsaid("--rao-force-unit", metavar="UNIT", help="N/m, kN/m, MN/m or t/m")
    unsaid("--rao-head-sea", type=int, choices=(0, 180), help="its heading of a head sea, in degrees")
    unsaid("--rao-heading", type=float, metavar="DEG", help="180 is a head sea (default: all headings)")
    unsaid("--rao-speed", type=float, default=0.0, metavar="KN", help="the ship's speed (default: 0)")


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.ship.summary import summarise_ship
    from hullgui.cli.loads_tables import print_loads
    from hullgui.files.project_file import load, save
    from hullgui.model.method import Method
    from hullgui.presentation.loads.json import loads_json

    project = _with_tables(load(options.file), options)
    method = Method(curves=options.curves, fixed_axis=options.fixed_axis, cut_edges=options.cut_edges)
    loaded = project.in_condition(options.condition)
    found = summarise_ship(loaded, options.damage, method, options.flood, options.polar, options.all_damages)
    if options.output:
        save(project, options.output)
    if options.json:
        common.print_json(loads_json(found, project.name, options.damage))
    else:
        condition = found.ship.loads.chosen_condition
        case = (options.damage or "intact") + (f", {condition.name}" if condition else "")
        print(f"{project.name or options.file.name}: {case}")
        print_loads(found, options.stations)


def _with_tables(project: Project, options: argparse.Namespace) -> Project:
    from hullgui.assessment.ship.inputs import loads_of
    from hullgui.files.loads.offsets import read_offsets
    from hullgui.files.loads.weights import read_weights

    if not (options.offsets or options.weights or options.rao):
        return project
    loads = loads_of(project)
    if options.offsets:
        loads = loads.replace(offsets=read_offsets(options.offsets))
    if options.weights:
        loads = loads.replace(weights=read_weights(options.weights))
    for path in options.rao:
        loads = loads.with_raos(_rao_tables(path, options))
    return project.replace(loads=loads)


def _rao_tables(path: Path, options: argparse.Namespace) -> tuple[RaoTable, ...]:
    from hullgui.files.loads.rao_file import Answers
    from hullgui.files.loads.raos import read_raos

    given = {key: vars(options)[flag[2:].replace("-", "_")] for key, flag in _RAO_FLAGS.items()}
    answers = Answers(**given, heading_deg=options.rao_heading, speed_kn=options.rao_speed)
    content = read_raos(path)
    try:
        return content.tables(answers)
    except InputError as error:
        flags = " and ".join(_RAO_FLAGS[question] for question in content.unanswered(answers))
        raise InputError(
            error.cause + (f"; give {flags}" if flags else ""), error.place, error.file
        ) from None

"""`hullgui import-curve`: gives a user's load-shortening curve to plates of a project."""

from __future__ import annotations

import argparse
from pathlib import Path

from hullgui.cli import common
from hullgui.runtime.errors import InputError


def register(subparsers: common.Subparsers) -> None:
    summary = "give plates a load-shortening curve from a CSV or XLSX table"
    add = common.add_command(subparsers, "import-curve", summary, run).add_argument
    add("table", type=Path, metavar="TABLE", help="two columns: strain and stress in compression")
    add("-o", "--output", type=Path, required=True, metavar="OUT.hull", help="the project to write")
    add("--name", help="of the curve in the project (default: the table's file name)")
    add("--plate", action="append", default=[], metavar="NAME", help="a plate to give it to; may be repeated")


def run(options: argparse.Namespace) -> None:
    from hullgui.editing.fabrication import with_curve
    from hullgui.files.project_file import load, save
    from hullgui.files.user_curve import read_user_curve
    from hullgui.model.explain import unknown_name
    from hullgui.model.fabrication import Member, common_steel, plate_label
    from hullgui.presentation.warnings.wording import warnings_json
    from hullgui.runtime.warnings import info

    if options.output.suffix.lower() != ".hull":
        raise InputError("the output is a project; give it a name that ends in .hull", file=options.output)
    project = load(options.file)
    section = project.structure.section
    labels = [plate_label(section, index) for index in range(len(section.plates))]
    for wanted in options.plate:
        if wanted not in labels:
            raise unknown_name("plate", wanted, labels, "--plate")
    chosen = [Member(index) for index, label in enumerate(labels) if label in options.plate]
    curve, notes = read_user_curve(options.table, common_steel(project, chosen))
    warnings = [info("table-import-note", note=note) for note in notes]
    name, plates = options.name or options.table.stem, [labels[member.plate] for member in chosen]
    if name in project.curves:
        warnings.append(info("curve-replaced"))
    warned = warnings_json(warnings)
    save(with_curve(project, name, curve, chosen), options.output)
    peak = max(stress for _, stress in curve.points)
    if options.json:
        read = {"name": name, "points": len(curve.points), "peak_stress_ratio": peak}
        common.print_json({"output": str(options.output), **read, "plates": plates, **warned})
        return
    print(f'Read "{name}": {len(curve.points)} points, with a peak of {peak:.3g} times yield.')
    print(f"Given to: {', '.join(plates) or 'no plate'}")
    common.print_warnings(warned)
    print(f"Wrote {options.output}")

"""`hullgui import`: a project from a scantling table or a drawing."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from hullgui.cli.common import (
    Subparsers,
    add_command,
    finite_number,
    print_json,
    print_notes,
    print_table,
)
from hullgui.cli.table_options import add_column_options, name_pair, naming_flags, table_options
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import quantity

if TYPE_CHECKING:
    from hullgui.files.imported import Imported

_FOR_TABLES = ("column", "skip_column", "sheet", "heading_row", "hidden_rows", "encoding")
_FOR_DRAWINGS = (
    "layer",
    "thickness",
    "layer_steel",
    "stiffeners",
    "gap_tolerance",
    "origin",
    "centreline",
    "baseline",
    "scale",
)


def register(subparsers: Subparsers) -> None:
    summary = "make a project from a table or a DXF drawing"
    parser = add_command(subparsers, "import", summary, run, "a .csv, .xlsx, .xls, .ods or .dxf file")
    add = parser.add_argument
    add("-o", "--output", type=Path, required=True, metavar="OUT.hull", help="the project to write")
    add("--frame-spacing", type=_millimetres(1), metavar="MM", help="in place of the file's")
    add("--units", choices=("mm", "cm", "m", "in", "ft"), help="of the coordinates, in place of the file's")
    add("--mirror", action=argparse.BooleanOptionalAction, help="whether the file holds half the section")
    add("--steel", metavar="GRADE", help="for plates that name none: AH36, or a yield in MPa (default: A)")

    add = parser.add_argument_group("tables").add_argument
    add_column_options(add, questions=["hidden_rows"])
    add("--encoding", metavar="NAME", help="of a CSV file that is not Unicode, such as cp1250")

    add = parser.add_argument_group("drawings").add_argument
    add("--layer", "--layers", nargs="+", action="extend", metavar="NAME", help="read only these layers")
    add(
        "--thickness",
        type=_thickness,
        action="append",
        metavar="[LAYER=]MM",
        help="of a layer, or of all that give none",
    )
    add("--layer-steel", type=name_pair, action="append", metavar="LAYER=GRADE", help="the steel of a layer")
    add(
        "--stiffeners",
        action="append",
        metavar="LAYER[=PROFILE]",
        help='a layer of stiffeners, such as "L1=HP 200x10"',
    )
    add("--gap-tolerance", type=_millimetres(0), metavar="MM", help="close gaps up to this (default: 10)")
    add(
        "--origin", type=finite_number, nargs=2, metavar=("X", "Y"), help="where centreline and baseline meet"
    )
    add("--centreline", type=finite_number, metavar="X", help="in the drawing's unit (default: found)")
    add("--baseline", type=finite_number, metavar="Y", help="in the drawing's unit (default: found)")
    add("--scale", type=_scale, metavar="N", help="of a drawing at 1:N (default: full size)")


def run(options: argparse.Namespace) -> None:
    from hullgui.files.imported import member_counts
    from hullgui.files.key_figures import key_figures
    from hullgui.files.project_file import save
    from hullgui.files.section_exchange import faults

    if (
        options.output.suffix.lower() in (".csv", ".xlsx", ".xls", ".ods", ".dxf")
        or options.output.resolve() == options.file.resolve()
    ):
        raise InputError("the output is a project; give it a name that ends in .hull", file=options.output)
    imported = _imported(options)
    problems, figures = faults(imported), key_figures(imported.project.structure)
    doubts = [*imported.doubts, *figures.doubts]
    save(imported.project, options.output)
    section, (breadth, depth) = imported.project.structure.section, imported.size_m()
    counts = member_counts(imported.project)
    if options.json:
        sizes = {"breadth_m": breadth, "depth_m": depth, "frame_spacing_mm": section.frame_spacing_mm}
        account = {"notes": imported.notes, "skipped": imported.skipped, "problems": problems}
        checks = {
            "area_m2": figures.area_m2,
            "centroid_z_m": figures.neutral_axis_m,
            "stiffeners_in_section": figures.stiffeners,
            "widest_bay_mm": figures.widest_bay.width_mm if figures.widest_bay else None,
            "doubts": doubts,
        }
        print_json(
            {"output": str(options.output), **counts, "mirror": section.mirror, **sizes, **account, **checks}
        )
        return
    print(f"Read {'a half section, mirrored' if section.mirror else 'a whole section'}:")
    sizes_shown = [
        ("Breadth", breadth, "m"),
        ("Depth", depth, "m"),
        ("Frame spacing", section.frame_spacing_mm, "mm"),
    ]
    print_table(
        [(name.capitalize(), str(count)) for name, count in counts.items()]
        + [(name, quantity(value, unit)) for name, value, unit in sizes_shown]
        + figures.rows()
    )
    print_notes(note for note in imported.notes if note not in doubts)
    for line in doubts:
        print(f"Check: {line}")
    for line in imported.skipped or ["nothing"]:
        print(f"Skipped: {line}")
    for line in problems:
        print(f"Problem: {line}")
    print(f"Wrote {options.output}")


def _imported(options: argparse.Namespace) -> Imported:
    from hullgui.files import section_exchange as exchange
    from hullgui.files.imported import Choices

    is_drawing = exchange.is_drawing(options.file)
    for flag in _FOR_TABLES if is_drawing else _FOR_DRAWINGS:
        if getattr(options, flag) is not None:
            raise InputError(
                f"applies only to {'tables' if is_drawing else 'drawings'}", f"--{flag.replace('_', '-')}"
            )
    choices = Choices(options.frame_spacing, options.mirror, options.units, options.steel)
    if not is_drawing:
        with naming_flags():
            return exchange.import_table(
                options.file, choices, encoding=options.encoding, **vars(table_options(options))
            )
    if options.origin and (options.centreline, options.baseline) != (None, None):
        raise InputError("cannot be given with --centreline or --baseline", "--origin")
    return exchange.import_drawing(
        options.file,
        choices,
        layers=options.layer,
        thickness_mm=dict(options.thickness or ()),
        steels=dict(options.layer_steel or ()),
        stiffeners=dict(text.partition("=")[::2] for text in options.stiffeners or ()),
        gap_tolerance_mm=options.gap_tolerance,
        origin=tuple(options.origin or (options.centreline, options.baseline)),
        scale=options.scale,
    )


def _millimetres(least: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        if not least <= finite_number(text) <= 1e7:
            raise argparse.ArgumentTypeError(
                f"must be in millimetres, from {least:g} to 10000000, not {text}"
            )
        return finite_number(text)

    return parse


def _scale(text: str) -> float:
    scale = finite_number(text.removeprefix("1:"))
    if not 0.001 <= scale <= 10_000:
        raise argparse.ArgumentTypeError(f"must be from 0.001 to 10000, not {text}")
    return scale


def _thickness(text: str) -> tuple[str, float]:
    layer, _, value = text.rpartition("=")
    return layer, _millimetres(0.01)(value)

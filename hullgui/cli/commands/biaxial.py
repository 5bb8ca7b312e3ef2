"""`hullgui biaxial`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hullgui.cli import common
from hullgui.presentation.methods.tables import Moment, fit_rows, moment_text
from hullgui.runtime.quantities import number, quantity


def register(subparsers: common.Subparsers) -> None:
    summary = "envelopes, fitted exponents, and the reserve under a pair of moments"
    parser = common.add_command(subparsers, "biaxial", summary, run)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_moment_options(parser)
    parser.add_argument(
        "--directions",
        type=common.whole_number(1, 3600),
        default=24,
        metavar="N",
        help="points on each envelope (default: 24); the fit always uses 72",
    )
    parser.add_argument(
        "--equal-exponents",
        action=argparse.BooleanOptionalAction,
        help="fit with m = n (default: the project's choice)",
    )
    parser.add_argument("--points", type=Path, metavar="TABLE", help="another analysis's points, CSV or XLSX")


def run(options: argparse.Namespace) -> None:
    from hullgui.files.interaction_points import read_interaction_points
    from hullgui.files.project_file import load
    from hullgui.presentation.methods.json import biaxial_strength

    points, notes = read_interaction_points(options.points) if options.points else (None, [])
    result = biaxial_strength(
        load(options.file),
        options.vertical,
        options.horizontal,
        damage=options.damage,
        curves=options.curves,
        directions=options.directions,
        equal_exponents=options.equal_exponents,
        outside_points=points,
    )
    result["notes"] += notes
    if options.json:
        common.print_json(result)
        return
    moment = moment_text(result["envelopes"][0]["plastic_MNm"])
    common.print_heading(result, options)
    common.print_table(_envelope_rows(result["envelopes"], moment))
    _print_fits("Fit of (Mv/Mvu)^n + (Mh/Mhu)^m = 1", result["fits"], moment)
    if outside := result["outside"]:
        _print_fits(f"The same for {outside['name'] or 'the outside points'}", outside["fits"], moment)
        difference = quantity(outside["rms_difference_percent"], "%", 2)
        common.print_table([(f"Difference of its {len(outside['points'])} points, RMS", difference)])
    if result["load"]:
        print()
        common.print_table(_load_rows(result["load"], moment))
    common.print_notes(result["notes"])


def _envelope_rows(points: list[dict[str, Any]], moment: Moment) -> Iterator[tuple[str, ...]]:
    yield "Direction", "First yield", "Ultimate", "Plastic"
    for point in points:
        ultimate = moment(point["ultimate_MNm"]) if point["ultimate_MNm"] else point["status"]
        yield (
            f"{point['direction_deg']:g}°",
            moment(point["first_yield_MNm"]),
            ultimate,
            moment(point["plastic_MNm"]),
        )


def _print_fits(title: str, fits: list[dict[str, Any]], moment: Moment) -> None:
    print(f"\n{title}{'' if fits else ': no quadrant has enough points'}")
    common.print_table(fit_rows(fits, moment))


def _load_rows(load: dict[str, Any], moment: Moment) -> Iterator[tuple[str, str]]:
    yield f"Applied moment, at {load['direction_deg']:.1f}°", moment(load["moment_MNm"])
    yield "Reserve factor", number(load["reserve_factor"], 3) if load["reserve_factor"] else load["status"]
    yield "Factor to first yield", number(load["first_yield_factor"], 3)
    yield "Factor to the plastic moment", number(load["plastic_factor"], 3)
    for kind in ("elastic", "nonlinear"):
        for sense in ("tension", "compression") if load[kind] else ():
            y, z = load[kind][f"{sense}_at_m"]
            stress = quantity(load[kind][f"largest_{sense}_MPa"], "MPa")
            yield f"Largest {kind} {sense}, at y {y:.2f} m, z {z:.2f} m", stress

"""`hullgui strength`."""

from __future__ import annotations

import argparse
from typing import Any

from hullgui.cli import common
from hullgui.runtime.quantities import moment_unit, quantity


def register(subparsers: common.Subparsers) -> None:
    parser = common.add_command(subparsers, "strength", "section properties and ultimate moments", run)
    common.add_damage_option(parser)
    common.add_curves_option(parser)
    common.add_fixed_axis_option(parser, "as the rules do")


def run(options: argparse.Namespace) -> None:
    from hullgui.files.project_file import load
    from hullgui.presentation.strength.json import ultimate_strength

    result = ultimate_strength(
        load(options.file), damage=options.damage, curves=options.curves, fixed_axis=options.fixed_axis
    )
    if options.json:
        common.print_json(result)
        return
    axis = "held level" if options.fixed_axis else "free to rotate"
    print(f"{result['name'] or options.file.name}: {options.damage or 'intact'}")
    print(f"{options.curves.capitalize()} curves, neutral axis {axis}\n")
    common.print_table(_rows(result))
    common.print_notes(result["notes"])


def _rows(result: dict[str, Any]) -> list[tuple[str, str]]:
    from hullgui.strength.elements.properties import PROPERTY_LABELS

    def cell(value: float | None, unit: str) -> str:
        unit, factor = moment_unit(result["plastic_moment_MNm"] or 0.0) if unit == "MN·m" else (unit, 1.0)
        return quantity(None if value is None else round(value * factor, 9), unit)

    rows = []
    for sense in ("hogging", "sagging"):
        peak = result[sense]
        rows.append(
            (f"Ultimate {sense}", cell(peak["ultimate_MNm"], "MN·m") if peak["converged"] else peak["status"])
        )
    return rows + [(label, cell(result[key], unit)) for key, (label, unit) in PROPERTY_LABELS.items()]

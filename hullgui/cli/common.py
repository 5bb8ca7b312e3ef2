"""What the subcommands share: arguments, and output as a table or as JSON.

A command module imports its calculation inside its `run`, so that each command loads only what it needs.
"""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hullgui.cli.console import as_printed
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.typed_numbers import number_or_none

if TYPE_CHECKING:
    from hullgui.presentation.tables import Table
    from hullgui.presentation.warnings.wording import WarnedJson

Subparsers = Any
Run = Callable[[argparse.Namespace], int | None]


def add_command(
    subparsers: Subparsers, name: str, summary: str, run: Run, file_help: str = "a .hull project file"
) -> argparse.ArgumentParser:
    """A subcommand that takes FILE and --json."""
    parser: argparse.ArgumentParser = subparsers.add_parser(name, help=summary, description=summary)
    parser.add_argument("file", type=Path, metavar="FILE", help=file_help)
    parser.add_argument("--json", action="store_true", help="print one JSON object in place of the table")
    parser.set_defaults(run=run)
    return parser


def add_damage_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--damage", metavar="NAME", help="a damage of the project (default: intact)")


def add_section_option(parser: argparse.ArgumentParser) -> None:
    summary = "a further section of the ship (default: the main one, or the one at a damage's hole)"
    parser.add_argument("--section", metavar="NAME", help=summary)


def add_curves_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--curves",
        choices=("rule", "imperfect", "plastic"),
        default="rule",
        help="load-shortening curves (default: rule)",
    )


def add_cut_edges_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--cut-edges",
        choices=("free", "supported"),
        default="free",
        help="analyse damaged steel as it stands, or with intact panels as the rules do (default: free)",
    )


def add_engine_option(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("--engine", choices=("strips", "panels", "estimate"), help=f"what finds {what}")


def add_fixed_axis_option(parser: argparse.ArgumentParser, where: str = "") -> None:
    summary = f"hold the neutral axis level {where}".strip()
    parser.add_argument("--fixed-axis", action="store_true", help=summary)


def add_load_option(parser: argparse.ArgumentParser, name: str, unit: str, meaning: str) -> None:
    parser.add_argument(f"--{name}", type=finite_number, default=0.0, metavar=unit, help=meaning)


def add_moment_options(parser: argparse.ArgumentParser) -> None:
    add_load_option(parser, "vertical", "MNM", "a vertical moment in MN·m, positive in hogging")
    add_load_option(parser, "horizontal", "MNM", "a horizontal moment in MN·m, positive stretching port")


def finite_number(text: str) -> float:
    """An argument type that takes a decimal point or a decimal comma."""
    value = number_or_none(text)
    if value is None:
        raise argparse.ArgumentTypeError(f"must be a number, not {text}")
    return value


def whole_number(low: int, high: int) -> Callable[[str], int]:
    """An argument type for a whole number within limits."""

    def parse(text: str) -> int:
        try:
            if low <= int(text) <= high:
                return int(text)
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(f"must be a whole number from {low} to {high}, not {text}")

    return parse


def print_json(data: Mapping[str, Any]) -> None:
    """One JSON object. A number that is not finite becomes null."""
    print(json.dumps(_plain(data), indent=1, allow_nan=False))


def print_heading(result: Mapping[str, Any], options: argparse.Namespace) -> None:
    print(f"{subject_of(result, options)}, {options.curves} curves\n")


def subject_of(result: Mapping[str, Any], options: argparse.Namespace) -> str:
    """The project, the further section if it is one, and the damage that a result is for."""
    section = f"{result['section']}, " if result["section"] else ""
    return f"{result['name'] or options.file.name}: {section}{options.damage or 'intact'}"


def print_table(rows: Iterable[Sequence[str]], text_columns: int = 1) -> None:
    """Aligned columns: words to the left, numbers to the right."""
    table = [[as_printed(cell.replace("\N{NO-BREAK SPACE}", " ")) for cell in row] for row in rows]
    columns = max(map(len, table), default=0)
    widths = [max(len(row[column]) for row in table if column < len(row)) for column in range(columns)]
    for row in table:
        cells = (c.ljust(widths[i]) if i < text_columns else c.rjust(widths[i]) for i, c in enumerate(row))
        print("  ".join(cells).rstrip())


def print_tables(*tables: Table) -> None:
    """Each table under its title, after an empty line."""
    for table in tables:
        print(f"\n{table.title}" if table.title else "")
        print_table([table.header, *table.rows] if table.header else table.rows, table.text_columns)


def print_warnings(result: WarnedJson) -> None:
    """A result's warnings, worst first, each after its level."""
    for warning in result["warnings"]:
        print(f"{'Note' if warning['level'] == 'info' else warning['level'].capitalize()}: {warning['text']}")


def print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"Note: {note}")


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return finite_or_none(value) if isinstance(value, float) else value

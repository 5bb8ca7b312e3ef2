"""`hullgui shell`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from hullgui.cli import common

if TYPE_CHECKING:
    from hullgui.shell.results import ShellCurve


def register(subparsers: common.Subparsers) -> None:
    summary = "the ultimate moment by a nonlinear shell model, beside the quick method's"
    parser = common.add_command(subparsers, "shell", summary, run)
    parser.add_argument(
        "--direction",
        type=common.finite_number,
        required=True,
        metavar="DEG",
        help="of the moment: 0 is hogging, 180 is sagging, and 90 stretches the port side",
    )
    common.add_section_option(parser)
    common.add_damage_option(parser)
    parser.add_argument(
        "--mesh", choices=("quick", "normal", "fine"), default="normal", help="its fineness (default: normal)"
    )
    parser.add_argument("--slower", action="store_true", help="apply the load more slowly, as a check")
    common.add_curves_option(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="OUT",
        help="also write the girder at its peak for ParaView (.vtu), a deck for CalculiX (.inp), "
        "or the project with this result in it (.hull)",
    )
    parser.add_argument("--no-run", action="store_true", help="only estimate, mesh and write the model")


def run(options: argparse.Namespace) -> None:
    from hullgui.assessment.shell.analysis import estimate_shell
    from hullgui.files.project_file import load
    from hullgui.presentation.shell.json import named_choices, shell_answer
    from hullgui.presentation.shell.outputs import checked_output
    from hullgui.presentation.shell.review import checks_table, estimate_text
    from hullgui.presentation.shell.standing import bent_steel, direction_name
    from hullgui.runtime.progress import Progress

    project, output = load(options.file), checked_output(options.output)
    choices = named_choices(
        project, options.direction, options.section, options.damage, options.mesh, options.slower
    )
    estimate = estimate_shell(*bent_steel(project, choices), choices.mesh, slower=choices.slower)
    print(f"{estimate.elements} elements: {estimate_text(estimate)}", file=sys.stderr, flush=True)
    line = _ProgressLine()
    try:
        answer, review = shell_answer(
            project, choices, options.curves, output, Progress(line.show), run=not options.no_run
        )
    finally:
        line.end()
    if options.json:
        common.print_json(answer)
        return
    print(f"{common.subject_of(answer, options)}, {direction_name(choices.direction_deg)}")
    common.print_tables(review.table()._replace(title=""))
    if review.result and review.result.checks:
        common.print_tables(checks_table(review.result.checks)._replace(title=""))
    print(f"\nWrote {output}" if output else "")
    common.print_warnings(answer)


class _ProgressLine:
    """The share done, on standard error: one line that counts up on a terminal, and a few lines in a log."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._shown, self._is_repeat = 0, False

    def show(self, fraction: float, curve: ShellCurve | None) -> None:
        if curve and curve.is_repeat and not self._is_repeat:
            from hullgui.presentation.shell.review import REPEATING

            self.end()
            print(REPEATING, file=sys.stderr, flush=True)
            self._shown, self._is_repeat = 0, True
        percent = int(100 * fraction)
        if percent >= self._shown + (1 if self._is_terminal else 20):
            self._shown = percent
            start, end = ("\r", "") if self._is_terminal else ("", "\n")
            print(f"{start}Bending: {percent} %", end=end, file=sys.stderr, flush=True)

    def end(self) -> None:
        if self._is_terminal and self._shown:
            print(file=sys.stderr)

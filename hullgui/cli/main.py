"""`hullgui [FILE]` opens the window; `hullgui COMMAND ...` needs no display."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

import hullgui
from hullgui.cli.commands import (
    biaxial,
    checks,
    closed_forms,
    damage_study,
    export_section,
    import_curve,
    import_section,
    interaction,
    loads,
    raos,
    reliability,
    report,
    shear,
    shell,
    steel_gain,
    strength,
    strengthen,
)
from hullgui.cli.compiling import CompileAction, help_to_compile
from hullgui.cli.console import prepare_streams
from hullgui.runtime.errors import InputError
from hullgui.runtime.warming import HELPER_FLAG

COMMANDS = (
    biaxial,
    checks,
    closed_forms,
    damage_study,
    export_section,
    import_curve,
    import_section,
    interaction,
    loads,
    raos,
    reliability,
    report,
    shear,
    shell,
    steel_gain,
    strength,
    strengthen,
)

BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    prepare_streams()
    if len(words) == 2 and words[0] == HELPER_FLAG and words[1].isdecimal():
        return help_to_compile(int(words[1]))
    if not words or (len(words) == 1 and _names_a_file(words[0])):
        from hullgui.ui.app.launch import launch

        return launch(Path(words[0]) if words else None)
    try:
        options = _parser().parse_args(words)
        code = int(options.run(options) or 0)
        sys.stdout.flush()
    except InputError as error:
        print(f"hullgui: {error.in_file(options.file)}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # The reader, such as `head`, has had enough. Nothing may be flushed at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    return code


def _names_a_file(word: str) -> bool:
    return not word.startswith("-") and ("." in word or Path(word).is_file())


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="hullgui",
        usage="hullgui [FILE] | hullgui COMMAND FILE [options]",
        description="Strength, damage and reliability of a hull girder. Without a command, the window opens.",
    )
    parser.add_argument("--version", action="version", version=f"HullGUI {hullgui.__version__}")
    parser.add_argument(
        "--compile", action=CompileAction, nargs=0, help="compile the solvers now, not on their first use"
    )
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True, prog="hullgui")
    for command in COMMANDS:
        command.register(subparsers)
    return parser

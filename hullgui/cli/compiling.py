"""`hullgui --compile`: compile every solver now, so that no calculation waits for it later."""

from __future__ import annotations

import argparse
import sys

from hullgui.runtime import kernel_store, warming
from hullgui.runtime.parallel import core_count

_MOST_PROCESSES = 4


class CompileAction(argparse.Action):
    """Like --version, it needs no command."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        parser.exit(compile_all())


def compile_all() -> int:
    """Compile on several cores whatever is not compiled yet, and return the exit code."""
    if kernel_store.folder() is None:
        print("hullgui: no cache folder can be written to; name one in NUMBA_CACHE_DIR", file=sys.stderr)
        return 1
    if warming.is_warm():
        return 0
    print("Compiling the solvers. This is done once, and takes about a minute.", file=sys.stderr, flush=True)
    steps = _import_steps()
    # Each process begins at another step, and finds the others' kernels done when it comes round to them.
    count = min(core_count(), _MOST_PROCESSES)
    helpers = [warming.start_helper(-(-len(steps) * index // count)) for index in range(1, count)]
    try:
        for step in steps:
            step()
        warming.record_warm()
    finally:
        for helper in helpers:
            helper.kill()
            helper.communicate()
    return 0


def help_to_compile(first_step: int) -> int:
    """Be the process that compiles for a window, or beside `compile_all`."""
    warming.serve_as_helper(_import_steps, first_step)
    return 0


def _import_steps() -> warming.Steps:
    from hullgui.presentation.warm_up import STEPS

    return STEPS

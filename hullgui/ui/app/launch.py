"""Opens the window, or says why this system cannot."""

from __future__ import annotations

import sys
from pathlib import Path

from hullgui import __version__
from hullgui.runtime.log_file import start_log
from hullgui.ui.app.preloading import Preloader
from hullgui.ui.app.system_check import missing_libraries_message


def launch(path: Path | None = None) -> int:
    """Start the window, and return the exit code."""
    log = start_log(__version__)
    if message := missing_libraries_message():
        print(message, file=sys.stderr)
        return 1
    preloader = Preloader()  # Before Qt loads, so that any compiling has a head start.
    from hullgui.ui.app.application import run

    return run(path, preloader, log)

"""Opens the window, or says why this system cannot."""

from __future__ import annotations

import sys
from pathlib import Path

from hullgui.ui.app.system_check import missing_libraries_message


def launch(path: Path | None = None) -> int:
    """Start the window, and return the exit code."""
    if message := missing_libraries_message():
        print(message, file=sys.stderr)
        return 1
    from hullgui.ui.app.application import run

    return run(path)

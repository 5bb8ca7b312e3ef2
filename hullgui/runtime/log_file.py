"""The window's log file, for reporting a fault. It never leaves the computer by itself."""

from __future__ import annotations

import logging
import platform
from logging.handlers import RotatingFileHandler
from pathlib import Path

from hullgui.runtime.folders import user_logs

_MOST_BYTES = 1_000_000
_OLDER_FILES = 2


def start_log(version: str) -> Path | None:
    """Send the program's log to its file, and return that. None if it cannot be written."""
    try:
        file = user_logs() / "hullgui.log"
        file.parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            file, maxBytes=_MOST_BYTES, backupCount=_OLDER_FILES, encoding="utf-8", errors="backslashreplace"
        )
    except (OSError, RuntimeError):
        return None
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    log = logging.getLogger("hullgui")
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    system = f"{platform.system()} {platform.release()} {platform.machine()}"
    log.info("HullGUI %s started, with Python %s on %s", version, platform.python_version(), system)
    return file

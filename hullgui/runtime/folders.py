"""Where the shipped data lies, and where the program keeps files of its own.

The data is inside the package once installed, and beside it in a checkout.
"""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
IS_CHECKOUT = not (PACKAGE / "_data").is_dir()
_ROOT = PACKAGE.parent if IS_CHECKOUT else PACKAGE / "_data"

RESOURCES = _ROOT / "resources"
SAMPLES = _ROOT / "sample_sections"
DOCS = _ROOT / "docs"


def user_cache() -> Path:
    """For what can be made again."""
    return _user_folder("Cache", "Caches", "XDG_CACHE_HOME", ".cache")


def user_logs() -> Path:
    """The folder of the window's log file."""
    return _user_folder("Logs", "Logs", "XDG_STATE_HOME", ".local/state")


def _user_folder(on_windows: str, on_macos: str, variable: str, on_linux: str) -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData/Local") / "HullGUI" / on_windows
    if sys.platform == "darwin":
        return Path.home() / "Library" / on_macos / "HullGUI"
    return Path(os.environ.get(variable) or Path.home() / on_linux) / "hullgui"

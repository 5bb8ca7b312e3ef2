"""The files opened most recently."""

from pathlib import Path

from PySide6.QtCore import QSettings

_KEPT = 8


def recent_files() -> list[Path]:
    """The projects that were last used, the newest first."""
    stored = QSettings().value("recent", [])
    # Qt gives a list of one back as its only string.
    names = [stored] if isinstance(stored, str) else stored if isinstance(stored, list) else []
    return [Path(name) for name in names]


def remember(path: Path) -> None:
    """Put a project at the top of the recent files."""
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    QSettings().setValue("recent", [str(each) for each in paths][:_KEPT])

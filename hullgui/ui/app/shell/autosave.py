"""Keeps a copy of unsaved work, and finds the copies left by a process that was killed."""

from __future__ import annotations

import contextlib
import json
import secrets
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QStandardPaths, QTimer, Signal

from hullgui.files import project_file
from hullgui.files.safe_io import write_atomically
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.app.document import Document

_DELAY_MS = 1500


def _folder() -> Path:
    return Path(
        QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation), "recovery"
    )


def _lock_for(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Only the death of its process frees a lock, never its age.
    return lock


def _remove(copy: Path) -> None:
    for path in (copy, copy.with_suffix(".origin")):
        with contextlib.suppress(OSError):
            path.unlink()


@dataclass(frozen=True)
class UnsavedWork:
    """Unsaved work whose window is gone."""

    copy: Path
    project: Project
    origin: Path | None

    def discard(self) -> None:
        _remove(self.copy)


def find_unsaved_work() -> list[UnsavedWork]:
    """The unsaved work that earlier runs left behind, the newest first. An unreadable copy is left alone."""
    found = []
    for copy in sorted(_folder().glob("*.hull"), key=lambda path: path.stat().st_mtime, reverse=True):
        lock = _lock_for(copy)
        if lock.tryLock(0):
            lock.unlock()
            with contextlib.suppress(InputError, OSError, ValueError):
                origin = json.loads(copy.with_suffix(".origin").read_bytes())
                found.append(UnsavedWork(copy, project_file.load(copy), Path(origin) if origin else None))
    return found


class Autosave(QObject):
    """Keeps a copy of unsaved work, so that it can be recovered after a crash."""

    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._copy = _folder() / f"{secrets.token_hex(8)}.hull"
        self._lock = _lock_for(self._copy)
        self._writer = ThreadPoolExecutor(1)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.write)
        document.changed.connect(self._schedule)
        document.saved.connect(self.write)

    def write(self) -> Future[bool]:
        """Bring the copy up to date, off the interface thread. Saved work needs none."""
        document = self._document
        return self._writer.submit(
            self._store, document.committed if document.modified else None, document.path
        )

    def close(self) -> None:
        """The user has saved or discarded the work."""
        self._timer.blockSignals(True)
        self._writer.shutdown()
        _remove(self._copy)
        self._lock.unlock()

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _store(self, project: Project | None, origin: Path | None) -> bool:
        if project is None:
            _remove(self._copy)
            return True
        try:
            self._copy.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            origin_text = json.dumps(str(origin.absolute()) if origin else None)
            write_atomically(self._copy.with_suffix(".origin"), origin_text.encode())
            project_file.save(project, self._copy)
        except (OSError, InputError) as error:
            self.failed.emit(f"Autosave failed, so save your work: {error}")
            return False
        return True

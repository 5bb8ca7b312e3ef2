"""The open project and its history of edits."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from hullgui.model.project import Project


class Document(QObject):
    """Holds the open project and its undo history.

    Every edit replaces the whole project. A gesture previews many and commits one undo step.
    """

    changed = Signal()
    saved = Signal()
    replaced = Signal()
    """Another project was opened. `changed` follows."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.project = Project()
        self.committed = self.project
        """The project as it was before the gesture under way, if there is one."""
        self.path: Path | None = None

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    def open(self, project: Project, path: Path | None = None, *, modified: bool = False) -> None:
        """With `modified`, the project exists nowhere else, so closing it must prompt."""
        self.project = self.committed = project
        self.path = path
        self.undo_stack.clear()
        if modified:
            self.undo_stack.resetClean()
        self.replaced.emit()
        self.changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.path = path
        self.undo_stack.setClean()
        self.saved.emit()

    def edit(self, text: str, project: Project) -> None:
        """One undo step, named by `text`. It also ends a gesture."""
        if project == self.committed:
            self.cancel()
        else:
            self.undo_stack.push(_Edit(self, text, self.committed, project))

    def preview(self, project: Project) -> None:
        """Show a state in the middle of a gesture."""
        if project is not self.project:
            self.project = project
            self.changed.emit()

    def commit(self, text: str) -> None:
        self.edit(text, self.project)

    def cancel(self) -> None:
        self.preview(self.committed)

    def _settle(self, project: Project) -> None:
        self.project = self.committed = project
        self.changed.emit()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, text: str, before: Project, after: Project) -> None:
        super().__init__(text)
        self._document = document
        self._before = before
        self._after = after

    def redo(self) -> None:
        self._document._settle(self._after)

    def undo(self) -> None:
        self._document._settle(self._before)

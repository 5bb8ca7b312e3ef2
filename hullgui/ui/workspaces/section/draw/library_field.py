"""A field for a steel or a profile."""

from __future__ import annotations

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QCompleter

from hullgui.model.project import Project
from hullgui.ui.widgets.entry import Entry
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.library import MemberLibrary


class LibraryField(QComboBox):
    """Lists the project's entries, the user's own and the catalogue, and takes a typed designation too."""

    edited = Signal(str)

    def __init__(self, library: MemberLibrary, tip: str) -> None:
        super().__init__()
        self._library = library
        self._offered: list[list[str]] = []
        self._value = ""
        self.entry = Entry()
        self.setLineEdit(self.entry)
        self.setToolTip(tooltip(tip))
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        self.setMaxVisibleItems(20)
        completer = QCompleter(self.model(), self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setCompleter(completer)
        self.activated.connect(self._accept)
        self.entry.editingFinished.connect(self._accept)

    def offer(self, project: Project) -> None:
        if (offered := self._library.offered(project)) != self._offered:
            self._offered = offered
            self.clear()
            for names in offered:
                if self.count():
                    self.insertSeparator(self.count())
                self.addItems(names)
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0), 400) + 30)
            self._display()

    def set_value(self, name: str) -> None:
        if name != self._value or not self.entry.isModified():
            self._value = name
            self._display()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def _display(self) -> None:
        self.setCurrentIndex(self.findText(self._value) if self._value else -1)
        self.setEditText(self._value)
        self.entry.setCursorPosition(0)

    def _accept(self) -> None:
        self.entry.setModified(False)
        if not (text := self.currentText().strip()):
            self._display()
        elif text != self._value:
            self._value = text
            self.edited.emit(text)

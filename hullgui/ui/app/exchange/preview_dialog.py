"""What the previews of a section and of a load table share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLayout, QPushButton, QWidget

from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import NumberField


class PreviewDialog(QDialog):
    """Shows what a file would give, read again in the background at each change of how to read it."""

    def __init__(self, bench: Workbench, path: Path) -> None:
        super().__init__(bench.window)
        self.setWindowTitle(f"Import {path.name}")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._bench, self._path = bench, path
        self._worker = Worker(self, "Importing")

    def done(self, result: int) -> None:
        self._worker.drop()
        super().done(result)

    def _fill(self, layout: QLayout) -> None:
        self.setLayout(layout)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)  # Enter in a field updates the preview, and must not import.
        self.resize(self._bench.window.size() * 0.9)


def accept_typing(fields: Iterable[QWidget]) -> bool:
    """Take in numbers that are typed and not yet confirmed. False at a bad one, which gets the focus."""
    for field in fields:
        if isinstance(field, NumberField):
            field.accept()
            if field.property("invalid"):
                field.setFocus()
                return False
    return True

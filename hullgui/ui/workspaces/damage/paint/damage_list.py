"""The project's damages, with the shapes of the one that is shown."""

from __future__ import annotations

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QSizePolicy

from hullgui.model.damage import Eraser, Shape
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.damage.editing import Editing

SHAPE_NAMES = {
    "box": "Box",
    "polygon": "Polygon",
    "ellipse": "Blast",
    "rock": "Rock",
    "brush": "Brush",
    "eraser": "Eraser",
}


class DamageList(QListWidget):
    def __init__(self, editing: Editing) -> None:
        super().__init__()
        self._editing = editing
        self._rows: list[tuple[str, str | None, int | None]] = []
        """The text, the damage's name and the shape's index."""
        self.setAccessibleName("Damages and their shapes")
        self.setToolTip(tooltip("Choose a damage to see it, or one of its shapes to type its numbers."))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        # Queued, because choosing a row rebuilds the list under the mouse.
        self.currentRowChanged.connect(self._choose, Qt.ConnectionType.QueuedConnection)

    def refresh(self) -> None:
        editing, shown = self._editing, self._editing.bench.damage
        rows: list[tuple[str, str | None, int | None]] = [("Intact", None, None)]
        for damage in editing.bench.project.damages:
            rows.append((damage.name, damage.name, None))
            if damage is shown:
                rows += [(_described(shape), damage.name, i) for i, shape in enumerate(damage.shapes)]
        with QSignalBlocker(self):
            if rows != self._rows:
                self._rows = rows
                self.clear()
                self.addItems([text for text, _, _ in rows])
            self.setCurrentRow(
                [row[1:] for row in rows].index((shown.name if shown else None, editing.index))
            )

    def delete(self) -> None:
        """The selected shape or, with none, the shown damage."""
        self._editing.delete_shape() if self._editing.shape else self._editing.delete_damage()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.delete()
        else:
            super().keyPressEvent(event)

    def mouseMoveEvent(self, event: object) -> None:
        """A click that slips a pixel must not choose whichever row has moved beneath it."""

    def sizeHint(self) -> QSize:
        return QSize(100, 6 * self.fontMetrics().height())

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._rows):
            _, name, index = self._rows[row]
            self._editing.bench.show_damage(name)
            self._editing.select(index)


def _described(shape: Shape) -> str:
    text = f"      {SHAPE_NAMES[shape.kind]}"
    if isinstance(shape, Eraser) or shape.thinning_percent is None:
        return text
    return f"{text}, thins by {shape.thinning_percent:g} %"

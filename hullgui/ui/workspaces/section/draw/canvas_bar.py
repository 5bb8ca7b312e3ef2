"""The switches above the canvas."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from hullgui.editing.selection import Edit
from hullgui.editing.symmetry import set_mirror, starboard_differs
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import CheckField, ChoiceField
from hullgui.ui.widgets.icons import IconButton
from hullgui.ui.widgets.layouts import STRETCH, row
from hullgui.ui.workspaces.section.draw.commands import Commands
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.layers import COLOURINGS

_GRIDS_MM = (1, 5, 10, 50, 100, 250, 500, 1000)
_WITH_WORDS = Qt.ToolButtonStyle.ToolButtonTextBesideIcon


class CanvasBar(QWidget):
    """Holds the switches above the canvas, such as Mirror."""

    def __init__(self, editor: SectionEditor, commands: Commands, labels: QMenu) -> None:
        super().__init__()
        self._editor = editor
        self._commands = commands
        self.mirror = CheckField("Mirror", "Draw one half, on either side; the other is its image.")
        self.grid = ChoiceField(
            "The grid that points snap to. Hold Ctrl to snap to nothing.",
            [("Auto grid", None), *((f"{step} mm", step / 1000) for step in _GRIDS_MM), ("No grid", 0.0)],
        )
        self.colouring = ChoiceField("What the colours show.", [(name, name) for name in COLOURINGS])
        self.colouring.setMinimumContentsLength(11)
        self.grid.setMinimumContentsLength(8)
        self.grid.setAccessibleName("Grid")
        self.colouring.setAccessibleName("Colour by")
        self.labels = IconButton("labels", "Labels", "What is written on the drawing.", checkable=False)
        self.labels.setMenu(labels)
        self.labels.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.edit = IconButton("edit", "Edit", "What can be done to the selection.", checkable=False)
        self.tables = IconButton(
            "tables", "Tables", "Show the members as tables, to type in or to exchange with a spreadsheet."
        )
        self.trace = IconButton(
            "trace",
            "Trace",
            "Show a DXF drawing or a scan behind the section, to draw over.",
            checkable=False,
        )
        self.pin = IconButton(
            "pin",
            "Pin",
            "Pin the present design as a baseline, and see later edits against it in the plots.",
        )
        self._buttons = (self.labels, self.edit, self.tables, self.trace, self.pin)
        self._menu = QMenu(self)
        self.edit.setMenu(self._menu)
        self.edit.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setLayout(
            row(
                self.mirror,
                self.grid,
                self.colouring,
                self.labels,
                STRETCH,
                self.edit,
                self.tables,
                self.trace,
                self.pin,
                spacing=4,
            )
        )
        self._menu.aboutToShow.connect(self._fill_menu)
        self.mirror.edited.connect(self._set_mirror)
        self.grid.edited.connect(self._set_grid)
        self.pin.clicked.connect(self._set_pinned)

    def minimumSizeHint(self) -> QSize:
        spared = sum(
            self._words_width(each) for each in self._buttons if each.toolButtonStyle() == _WITH_WORDS
        )
        return super().minimumSizeHint() - QSize(spared, 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The buttons keep their words for as long as there is room, from the left."""
        room = self.width() - self.minimumSizeHint().width()
        for each in self._buttons:
            room -= self._words_width(each)
            each.setToolButtonStyle(_WITH_WORDS if room >= 0 else Qt.ToolButtonStyle.ToolButtonIconOnly)

    def refresh(self) -> None:
        bench = self._editor.bench
        self.mirror.set_value(self._editor.section.mirror)
        self.pin.setChecked(bench.baseline is not None)
        self.pin.setEnabled(bench.baseline is not None or bool(self._editor.section.plates))

    def _words_width(self, button: QToolButton) -> int:
        return self.fontMetrics().horizontalAdvance(f"{button.text()}  ") + 4

    def _fill_menu(self) -> None:
        self._menu.clear()
        self._commands.fill(self._menu)

    def _set_mirror(self, mirror: bool) -> None:
        if mirror and starboard_differs(self._editor.section):
            question = (
                "The two sides differ. Mirroring replaces the starboard side with the image of the port side."
            )
            if dialogs.ask(self, "Mirror", question, ["Mirror", "Cancel"]) != "Mirror":
                self.refresh()
                return
        self._editor.apply(
            f"Mirror {'on' if mirror else 'off'}", lambda project: Edit(set_mirror(project, mirror))
        )

    def _set_grid(self, step: float | None) -> None:
        self._editor.grid_m = step

    def _set_pinned(self, pinned: bool) -> None:
        bench = self._editor.bench
        if pinned and bench.live.is_error:
            bench.told.emit(
                "Not pinned: mend the section first, so that there is a result to compare with.", True
            )
            self.refresh()
        else:
            bench.set_baseline(bench.project if pinned else None)

"""The buttons and keys that choose a tool."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QToolButton, QWidget

from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.icons import IconButton
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.commands import MOVE, PASTE, shortcut_action
from hullgui.ui.workspaces.section.draw.editor import SELECT, SectionEditor
from hullgui.ui.workspaces.section.draw.tools import along, drawing
from hullgui.ui.workspaces.section.draw.tools.base import EditTool
from hullgui.ui.workspaces.section.draw.tools.placing import MoveTool, PasteTool
from hullgui.ui.workspaces.section.draw.tools.selecting import SelectTool

_BUTTONS = (
    (SELECT, "V", "Select, move and reshape."),
    ("Plate", "L", "Draw straight plates, one or a chain."),
    ("Arc", "A", "Draw a curved plate, such as a bilge or a cambered deck."),
    ("Row", "R", "Place a row of stiffeners, by spacing or by count."),
    ("Stiffener", "S", "Place one stiffener."),
    ("Split", "X", "Split a plate at a seam, to give the parts their own thickness."),
    ("Opening", "O", "Cut an opening, which carries no load."),
    ("Corner", "H", "Add or remove a hard corner."),
    ("Lump", "U", "Enter a hard corner as an area at a centroid."),
)
_COLUMNS = 3


class Toolbox(QWidget):
    """Holds the editor's tools, and gives the canvas the chosen one."""

    def __init__(self, editor: SectionEditor, canvas: Canvas, key_widgets: Sequence[QWidget]) -> None:
        super().__init__()
        self._editor = editor
        self._canvas = canvas
        self.selecting = SelectTool(canvas, editor)
        self.pasting = PasteTool(canvas, editor)
        kinds = {
            "Plate": drawing.PlateTool,
            "Arc": drawing.ArcTool,
            "Row": along.RowTool,
            "Stiffener": along.StiffenerTool,
            "Split": along.SplitTool,
            "Opening": along.OpeningTool,
            "Corner": along.CornerTool,
            "Lump": drawing.LumpTool,
            MOVE: MoveTool,
        }
        self._tools: dict[str, EditTool] = {name: kind(canvas, editor) for name, kind in kinds.items()}
        self._tools |= {SELECT: self.selecting, PASTE: self.pasting}
        self._group = QActionGroup(self)
        self._group.triggered.connect(self._choose)
        self.buttons: dict[str, QToolButton] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for index, (name, key, tip) in enumerate(_BUTTONS):
            self.buttons[name] = self._button(
                shortcut_action(self, name, key, key_widgets), f"{tip} Key: {key}"
            )
            grid.addWidget(self.buttons[name], *divmod(index, _COLUMNS))
        canvas.installEventFilter(self)
        editor.tool_changed.connect(self._follow)
        self._follow()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:  # A tool's preview must not stay behind.
            self._tools[self._editor.tool].pointer = None
            self._canvas.update()
        is_backspace = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Backspace
        if (
            is_backspace
            and event.type() == QEvent.Type.ShortcutOverride
            and self._tools[self._editor.tool].typed
        ):
            event.accept()  # It corrects the number that is being typed, and deletes no member.
            return True
        return False

    def _button(self, action: QAction, tip: str) -> QToolButton:
        action.setCheckable(True)
        action.setToolTip(tooltip(tip))
        self._group.addAction(action)
        button = IconButton(action.text().lower(), action.text(), tip)
        button.setDefaultAction(action)
        button.ink()
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        return button

    def _choose(self, action: QAction) -> None:
        self._canvas.setFocus()
        self._canvas.abandon()
        self._editor.use(action.text())

    def _follow(self) -> None:
        name, previous = self._editor.tool, self._canvas.tool
        tool = self._tools[name]
        tool.pointer = previous.pointer if isinstance(previous, EditTool) else None
        self._canvas.set_tool(tool)
        self.buttons.get(name, self.buttons[SELECT]).defaultAction().setChecked(True)

"""What can be done to the selection, as actions for keys and menus."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QMimeData, QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QInputDialog, QMenu, QWidget

from hullgui.editing import arranging, plating, stiffening
from hullgui.editing.selection import Edit, Selection, all_members, similar_members
from hullgui.files import project_file
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets.entry import typed_number
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.tools.placing import PasteTool

MOVE, PASTE = "Move", "Paste"
_MIME_TYPE = "application/x-hullgui-members"


class _Command(NamedTuple):
    text: str
    keys: str
    run: Callable[[], object]
    applies: Callable[[Selection], object]


def shortcut_action(parent: QObject, text: str, keys: str, widgets: Sequence[QWidget]) -> QAction:
    """Its keys work only in these widgets, so that letters stay letters in the fields and tables."""
    action = QAction(text, parent)
    action.setShortcuts(QKeySequence.listFromString(keys))
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    action.setShortcutVisibleInContextMenu(True)
    for widget in widgets:
        widget.addAction(action)
    return action


class Commands(QObject):
    """Offers the commands on the selection to keys and menus."""

    def __init__(self, editor: SectionEditor, paste_tool: PasteTool, widgets: Sequence[QWidget]) -> None:
        super().__init__(editor)
        self._editor = editor
        self._paste_tool = paste_tool
        self._actions: dict[QAction, _Command] = {}
        for command in self._commands():
            action = shortcut_action(self, command.text, command.keys, widgets)
            action.triggered.connect(self._run)
            self._actions[action] = command

    def fill(self, menu: QMenu) -> None:
        """With the commands that apply to the selection."""
        selection = self._editor.selection
        menu.addActions([action for action, command in self._actions.items() if command.applies(selection)])

    def _commands(self) -> list[_Command]:
        def is_copyable(selection: Selection) -> object:
            return selection.plates or selection.lumps

        def is_mirrorable(selection: Selection) -> object:
            return is_copyable(selection) and not self._editor.section.mirror

        return [
            _Command("Move", "M", lambda: self._editor.use(MOVE), bool),
            _Command(
                "Flip stiffeners", "F", lambda: self._edit("Flip stiffeners", stiffening.flip), self._has_bars
            ),
            _Command(
                "Stiffen", "Shift+R", lambda: self._edit("Add stiffeners", self._stiffen), lambda s: s.plates
            ),
            _Command("Split at junctions", "Shift+X", self._split, lambda s: s.plates),
            _Command("Round corner…", "B", self._round, lambda s: len(s.junctions) == 1),
            _Command(
                "Mirror a copy", "Shift+M", lambda: self._edit("Mirror", arranging.mirror_copy), is_mirrorable
            ),
            _Command("Duplicate", "Ctrl+D", self._duplicate, is_copyable),
            _Command("Cut", "Ctrl+X", self._cut, is_copyable),
            _Command("Copy", "Ctrl+C", self._copy, is_copyable),
            _Command("Paste", "Ctrl+V", self._paste, lambda _: True),
            _Command("Delete", "Del; Backspace", lambda: self._edit("Delete", arranging.delete), bool),
            _Command("Select alike", "Ctrl+Shift+A", self._select_alike, lambda s: s.plates or s.stiffeners),
            _Command(
                "Select all",
                "Ctrl+A",
                lambda: self._editor.inspect(all_members(self._editor.section)),
                lambda _: True,
            ),
        ]

    def _run(self) -> None:
        action = self.sender()
        assert isinstance(action, QAction)
        command = self._actions[action]
        if self._editor.is_previewing:
            return
        if not command.applies(self._editor.selection):
            self._editor.bench.tell(f"{command.text.rstrip('…')} does not apply to what is selected.")
            return
        try:
            command.run()
        except InputError as error:
            self._editor.refuse(error)

    def _edit(self, text: str, change: Callable[[Project, Selection], Edit]) -> None:
        selection = self._editor.selection
        self._editor.apply(text, lambda project: change(project, selection))

    def _has_bars(self, selection: Selection) -> bool:
        plates = self._editor.section.plates
        return bool(selection.stiffeners) or any(plates[index].stiffeners for index in selection.plates)

    def _stiffen(self, project: Project, selection: Selection) -> Edit:
        project, bar = self._editor.pen.bar(project, is_left=True)
        return stiffening.stiffen_plates(project, selection.plates, bar, self._editor.pen.pattern)

    def _split(self) -> None:
        self._edit("Split plates", lambda project, chosen: plating.split_at_junctions(project, chosen.plates))

    def _round(self) -> None:
        (point,) = self._editor.selection.junctions
        text, accepted = QInputDialog.getText(self._editor.bench.window, "Round corner", "Radius (m)")
        if accepted:
            radius = typed_number(text.strip().removesuffix("m"))
            self._editor.apply("Round corner", lambda project: plating.round_corner(project, point, radius))

    def _piece(self) -> Project:
        return arranging.extract(self._editor.bench.shown.project, self._editor.selection)

    def _copy(self) -> None:
        data = QMimeData()
        data.setData(_MIME_TYPE, project_file.dumps(self._piece()))
        QApplication.clipboard().setMimeData(data)
        self._editor.bench.tell("Copied. Ctrl+V pastes it, here or in another project.")

    def _cut(self) -> None:
        self._copy()
        self._edit("Cut", arranging.delete)

    def _paste(self) -> None:
        data = QApplication.clipboard().mimeData()
        if data is None or not data.hasFormat(_MIME_TYPE):
            raise InputError("the clipboard holds no members; cells from a spreadsheet go into the tables")
        self._place(project_file.loads(bytes(data.data(_MIME_TYPE).data())))

    def _duplicate(self) -> None:
        self._place(self._piece())

    def _place(self, piece: Project) -> None:
        self._paste_tool.piece = piece
        self._editor.use(PASTE)
        self._paste_tool.canvas.setFocus()

    def _select_alike(self) -> None:
        self._editor.inspect(similar_members(self._editor.section, self._editor.selection))

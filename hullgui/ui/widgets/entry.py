"""What all places to type in have in common."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QLocale
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit

from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import doubtful_mark, parse_number

_UNDO_AND_REDO = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)


def typed_number(text: str) -> float:
    """A number typed in the window. One such as "1,200" is refused where it may mean a thousand times more.

    The window itself shows decimals after a point and with no closing zero, so those are never in doubt.
    """
    value, mark, text = parse_number(text), doubtful_mark(text), text.strip()
    if mark and mark != QLocale().decimalPoint() and (mark == "," or text.endswith("0")):
        raise InputError(f'"{text}" may mean {1000 * value:g} or {value:g}; type one of these')
    return value


class Entry(QLineEdit):
    """A line to type in. Until something is typed, Undo and Redo are those of the project."""

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and not self.isModified()
            and any(map(event.matches, _UNDO_AND_REDO))
        ):
            event.ignore()
            return False
        return super().event(event)

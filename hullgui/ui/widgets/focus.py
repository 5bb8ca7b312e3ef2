"""Where Tab goes, and a frame that shows where it is."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractItemView, QFormLayout, QLayout, QLineEdit, QWidget

from hullgui.ui.app.theme import theme

Child = TypeVar("Child", bound=QObject)


class Spotlight(QWidget):
    """A frame laid over a widget."""

    def __init__(self, target: QWidget, role: str) -> None:
        super().__init__(target)
        self._role = role
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(target.size())
        target.installEventFilter(self)
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.resize(watched.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QPen(theme.colour(self._role), 4))
            painter.drawRect(self.rect())


class FocusRing(Spotlight):
    """Marks the widget that has the keyboard's focus.

    Lasts as long as its widget has the focus. Plots, drawings and pressed buttons show none themselves.
    """

    def __init__(self, target: QWidget) -> None:
        super().__init__(target, "text" if target.property("checked") else "accent")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self.deleteLater()
        return super().eventFilter(watched, event)


def move_focus(window: QWidget, forward: bool) -> bool:
    """Move the keyboard's focus to the next or the previous widget.

    As things are laid out. Qt goes by the order in which they were made, which jumps about a page.
    """
    stops = list(_stops(window))
    here = next((index for index, stop in enumerate(stops) if stop.hasFocus()), None)
    if here is None:
        return False
    target = stops[(here + (1 if forward else -1)) % len(stops)]
    target.setFocus(Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason)
    if target.hasFocus() and not isinstance(target, QLineEdit):
        FocusRing(target)
    return True


def _stops(widget: QWidget) -> Iterator[QWidget]:
    if not widget.focusProxy() and (widget.hasFocus() or widget.focusPolicy() & Qt.FocusPolicy.TabFocus):
        yield widget
    if not isinstance(widget, QAbstractItemView):
        for part in sorted(_children(widget, QWidget), key=partial(_rank, _children(widget, QLayout))):
            if part.isVisible() and part.isEnabled() and not part.isWindow():
                yield from _stops(part)


def _rank(layouts: list[QLayout], widget: QWidget) -> tuple[int, ...]:
    paths = (_path(layout, widget) for layout in layouts)
    return next(filter(None, paths), (widget.y(), widget.x()))


def _path(layout: QLayout, widget: QWidget) -> tuple[int, ...]:
    """Its place in each nested layout. Not by `itemAt`, whose wrappers can outlive their items."""
    is_form = isinstance(layout, QFormLayout)  # Its rows are numbered as they were added.
    if (index := layout.indexOf(widget)) >= 0:
        return (widget.geometry().center().y(),) if is_form else (index,)
    for inner in _children(layout, QLayout):
        if path := _path(inner, widget):
            return (inner.geometry().center().y() if is_form else layout.indexOf(inner), *path)
    return ()


def _children(parent: QObject, kind: type[Child]) -> list[Child]:
    return [child for child in parent.children() if isinstance(child, kind)]

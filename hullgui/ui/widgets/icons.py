"""The tools' icons: line drawings in resources/icons/tools, inked in the theme's colours at any size."""

from __future__ import annotations

from functools import cache
from string import Template

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QToolButton

from hullgui.runtime.folders import RESOURCES
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.text import tooltip

_PIXELS = 16
_RATIOS = (1, 1.25, 1.5, 1.75, 2, 3)
"""The screens' scales that an icon is drawn for, so that none is stretched."""


class IconButton(QToolButton):
    """A tool's button, with its icon beside its words."""

    def __init__(self, icon: str, text: str, tip: str, *, checkable: bool = True) -> None:
        super().__init__()
        self._icon = icon
        self.setText(text)
        self.setAccessibleName(text)
        self.setCheckable(checkable)
        self.setToolTip(tooltip(tip))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        theme.changed.connect(self.ink)
        self.ink()

    def ink(self) -> None:
        """Draw the icon in the present theme."""
        size = round(_PIXELS * theme.scale)
        self.setIconSize(QSize(size, size))
        # A button takes its icon from its action, whenever that changes.
        (self.defaultAction() or self).setIcon(_icon(self._icon, size, theme.dark))


@cache
def _icon(name: str, size: int, _is_dark: bool) -> QIcon:
    drawing = Template((RESOURCES / "icons" / "tools" / f"{name}.svg").read_text(encoding="utf-8"))
    icon = QIcon()
    inks = {
        QIcon.State.Off: {role: theme.colour(role).name() for role in ("text", "accent", "damage")},
        QIcon.State.On: dict.fromkeys(("text", "accent", "damage"), theme.colour("surface").name()),
    }
    for state, colours in inks.items():
        renderer = QSvgRenderer(QByteArray(drawing.substitute(colours).encode()))
        for ratio in _RATIOS:
            picture = QPixmap(round(size * ratio), round(size * ratio))
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                renderer.render(painter)
            icon.addPixmap(picture, QIcon.Mode.Normal, state)
    return icon

"""The list of what an import assumed and skipped."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from hullgui.ui.app.theme import theme

_MOST_LINES = 300


class AccountList(QListWidget):
    """Lists an import's doubts, assumptions and omissions under headings."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName("What was assumed and skipped")

    def add(self, heading: str, lines: Sequence[str], role: str) -> None:
        """Lines under a bold heading, in the colour of a role of the theme. Without lines, nothing."""
        if not lines:
            return
        title, font = QListWidgetItem(heading, self), self.font()
        font.setBold(True)
        title.setFont(font)
        more = [f"… and {len(lines) - _MOST_LINES} more"] if len(lines) > _MOST_LINES else []
        for line in (*lines[:_MOST_LINES], *more):
            QListWidgetItem(line, self).setForeground(theme.colour(role))

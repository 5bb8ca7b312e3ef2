"""A large figure in the colour of its outcome."""

from __future__ import annotations

from hullgui.presentation.tables import OutcomeCell
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.text import FittedLabel


class Headline(FittedLabel):
    """The figure that a page leads with."""

    def __init__(self) -> None:
        super().__init__("", "figure")
        self._tint = "text"
        theme.changed.connect(self._paint)

    def say(self, text: str) -> None:
        """Show the text; an OutcomeCell in its colour."""
        self.setText(text)
        tint = text.colour if isinstance(text, OutcomeCell) else "text"
        if tint != self._tint:
            self._tint = tint
            self._paint()

    def _paint(self) -> None:
        self.setStyleSheet(f"QLabel {{ color: {theme.colour(self._tint).name()}; }}")

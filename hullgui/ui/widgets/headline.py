"""A large figure in the colour of its outcome."""

from __future__ import annotations

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QSizePolicy, QWidget

from hullgui.presentation.tables import OutcomeCell
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.text import FittedLabel, tooltip


class Headline(FittedLabel):
    """The figure that a page leads with."""

    def __init__(self) -> None:
        super().__init__("", "figure")
        self.tint = "text"
        theme.changed.connect(self.update)

    def say(self, text: str, *, is_current: bool = True) -> None:
        """Show the text; an OutcomeCell in its colour. One that is not current is grey."""
        self.setText(text)
        tint = "faint" if not is_current else text.colour if isinstance(text, OutcomeCell) else "text"
        if tint != self.tint:
            self.tint = tint
            self.update()

    def ink(self) -> QColor:
        return theme.colour(self.tint)


class HeadlineReading(QWidget):
    """A caption, a headline and a line under them, for the results strip."""

    def __init__(self) -> None:
        super().__init__()
        self.caption, self.detail = FittedLabel("", "muted"), FittedLabel("", "muted")
        self.figure = Headline()
        self.setLayout(column(self.caption, self.figure, self.detail, spacing=0))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def say(self, caption: str, figure: str, detail: str, tip: str, *, is_current: bool = True) -> None:
        self.caption.setText(caption if is_current else f"{caption}: updating…")
        self.figure.say(figure, is_current=is_current)
        self.detail.setText(detail)
        self.setToolTip(tooltip(tip))

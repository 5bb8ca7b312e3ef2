"""Labels that never read users' text as markup."""

from __future__ import annotations

import html

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget


def tooltip(text: str) -> str:
    """Plain text made safe for a tooltip, which also makes it wrap."""
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Set a property that the style sheet selects on."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()  # Polishing alone leaves the old border on the screen.


class Label(QLabel):
    """Plain text in one of the theme's styles.

    `role` is "", "muted", "heading", "figure", "good", "warning" or "bad".
    """

    def __init__(self, text: str = "", role: str = "", *, wrap: bool = False) -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        self.setProperty("role", role)

    def set_role(self, role: str) -> None:
        restyle(self, "role", role)


class FittedLabel(Label):
    """One line that shrinks its type to the width it is given, so that its text moves no layout."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__(" ", role)
        self._text, self._wraps = text, False
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def keep_second_line(self) -> None:
        """Be two lines tall whatever the text, and wrap before shrinking."""
        self._wraps = True
        super().setText(" \n ")
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        # QLabel's own would lay out the whole window again, on every frame of a drag.
        if text != self._text:
            self._text = text
            self.setAccessibleName(text)
            self.update()

    def ink(self) -> QColor:
        """The colour of the text. A style sheet of its own would lay out the window at each change."""
        return self.palette().color(self.foregroundRole())

    def paintEvent(self, event: QPaintEvent) -> None:
        metrics, font, lines = self.fontMetrics(), self.font(), [self._text]
        needed = metrics.horizontalAdvance(self._text)
        if self._wraps and needed > self.width():
            lines = _two_lines(self._text, metrics, self.width())
            needed = max(map(metrics.horizontalAdvance, lines))
        if needed > self.width():
            least = 0.8 if self.property("role") == "muted" else 0.6  # Small type has less to give.
            font.setPointSizeF(font.pointSizeF() * max(0.95 * self.width() / needed, least))
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(self.ink())
            if needed > self.width():
                elide = painter.fontMetrics().elidedText
                lines = [elide(line, Qt.TextElideMode.ElideRight, self.width()) for line in lines]
            painter.drawText(self.rect(), self.alignment(), "\n".join(lines))


def _two_lines(text: str, metrics: QFontMetrics, width: int) -> list[str]:
    """Break at the last space that fits, or near the middle if two full lines would not hold the text."""
    room = max(width, 0.55 * metrics.horizontalAdvance(text))
    spaces = [place for place, letter in enumerate(text) if letter == " "]
    cut = next((at for at in reversed(spaces) if metrics.horizontalAdvance(text[:at]) <= room), None)
    return [text] if cut is None else [text[:cut], text[cut + 1 :]]


class Banner(Label):
    """A framed message that takes no room while it is empty."""

    def __init__(self) -> None:
        super().__init__(wrap=True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.say("")

    def say(self, text: str, level: str = "note") -> None:
        """`level` is "note", "good", "warning" or "bad"."""
        self.setText(text)
        restyle(self, "banner", level)
        if not text or self.parentWidget() is not None:
            self.setVisible(bool(text))
        else:  # Showing a widget that has no parent yet would open a window.
            self.setAttribute(Qt.WidgetAttribute.WA_WState_ExplicitShowHide, False)

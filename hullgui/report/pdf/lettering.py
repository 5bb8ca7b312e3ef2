"""Fonts, and text measured and broken into lines. Sizes are in points."""

from __future__ import annotations

import sys
from collections.abc import Iterator

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QTextLayout, QTextOption
from PySide6.QtWidgets import QApplication

from hullgui.report.drawings.marks import FONTS, printable
from hullgui.runtime.errors import InputError

UNITS_PER_POINT = 10
"""Qt's pixel sizes are whole numbers, and its point sizes depend on the screen: so a pixel is 0.1 point."""


def start_qt() -> None:
    """Make sure that Qt can measure and draw text.

    Qt has no fonts without an application. Where there is none yet, start one that needs no display.
    """
    if QApplication.instance() is None:
        # Elsewhere the native platform needs no display, and it alone knows the system's fonts.
        QApplication(["hullgui", "-platform", "offscreen"] if sys.platform == "linux" else ["hullgui"])
    if not QFontDatabase.families():
        raise InputError("a PDF needs a font, and this system has none: install one, or write .html")


class Lettering:
    """Measures and wraps the report's text. Use each on one thread only."""

    def __init__(self) -> None:
        start_qt()
        installed = {family.partition(" [")[0] for family in QFontDatabase.families()}
        self._families = [family for family in FONTS if family in installed]
        self._fonts: dict[tuple[float, bool], tuple[QFont, QFontMetricsF]] = {}
        self._widths: dict[tuple[str, float, bool], float] = {}

    def font(self, size: float, bold: bool) -> QFont:
        return self._face(size, bold)[0]

    def width(self, text: str, size: float, bold: bool = False) -> float:
        """Of the longest line."""
        if (text, size, bold) not in self._widths:
            widest = max(map(self._face(size, bold)[1].horizontalAdvance, printable(text).split("\n")))
            self._widths[text, size, bold] = widest / UNITS_PER_POINT
        return self._widths[text, size, bold]

    def lines(self, text: str, width: float, size: float, bold: bool = False) -> list[str]:
        """Broken between words, or anywhere in a word that is too long."""
        return [
            line
            for paragraph in printable(text).split("\n")
            for line in self._broken(paragraph, width, size, bold)
        ]

    def first_line(self, text: str, width: float, size: float) -> str:
        first, *rest = self.lines(" ".join(text.split()), width, size)
        return f"{first}…" if rest else first

    def _broken(self, text: str, width: float, size: float, bold: bool) -> Iterator[str]:
        if self.width(text, size, bold) <= width + 0.01:
            yield text
            return
        layout, option = (
            QTextLayout(text.replace(" %", "\N{NO-BREAK SPACE}%"), self.font(size, bold)),
            QTextOption(),
        )
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        units = text.encode("utf-16-le")  # Qt counts in these.
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width * UNITS_PER_POINT + 1)
            start = 2 * line.textStart()
            yield units[start : start + 2 * line.textLength()].decode("utf-16-le", "replace").rstrip()
        layout.endLayout()

    def _face(self, size: float, bold: bool) -> tuple[QFont, QFontMetricsF]:
        if (size, bold) not in self._fonts:
            font = QFont(self._families) if self._families else QFont()
            font.setPixelSize(round(size * UNITS_PER_POINT))
            font.setBold(bold)
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
            # A ligature would keep a search of the PDF from finding its word.
            font.setFeature(QFont.Tag("liga"), 0)
            self._fonts[size, bold] = font, QFontMetricsF(font)
        return self._fonts[size, bold]

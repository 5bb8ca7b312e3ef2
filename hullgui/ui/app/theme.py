"""Light and dark colours, and the size of type. Series use Okabe and Ito's colour-blind-safe hues."""

from __future__ import annotations

from string import Template

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication

from hullgui.runtime.folders import RESOURCES

LARGE_TYPE = 1.4

# Each role's colour in the light theme, and in the dark.
_ROLES = {
    "window": ("#f3f5f8", "#1c2027"),
    "surface": ("#ffffff", "#14171c"),
    "raised": ("#fbfcfd", "#2a303a"),
    "border": ("#cfd6df", "#3c4452"),
    "grid": ("#edf0f4", "#20252d"),
    "text": ("#1b2430", "#e6eaf0"),
    "muted": ("#5b6878", "#9aa6b6"),
    "faint": ("#b9c2cd", "#505a69"),
    "accent": ("#0069a8", "#56b4e9"),
    "steel": ("#47566a", "#a4acb8"),
    "good": ("#00785a", "#3ccfa3"),
    "warning": ("#946200", "#f0b840"),
    "bad": ("#c02b1d", "#ff7b6b"),
    "damage": ("#d7301f", "#ff6450"),
    "hogging": ("#0072b2", "#56b4e9"),
    "sagging": ("#d55e00", "#f59a4a"),
    "blue": ("#0072b2", "#56b4e9"),
    "orange": ("#e69f00", "#f0c53c"),
    "green": ("#009e73", "#2fc79b"),
    "purple": ("#b5569a", "#dd94c2"),
    "red": ("#d55e00", "#f57a3a"),
    "sky": ("#3aa7e6", "#2f9bff"),
    "ramp_0": ("#2d2f9e", "#6468dc"),
    "ramp_1": ("#7a2fb0", "#9c58cf"),
    "ramp_2": ("#b5348f", "#cc55a6"),
    "ramp_3": ("#dc5667", "#ea6b78"),
    "ramp_4": ("#f2853c", "#f79650"),
    "ramp_5": ("#f0b818", "#fad03c"),
}
SERIES = ("blue", "red", "green", "purple", "orange", "sky", "steel")
"""Roles for things that only need telling apart."""


class Theme(QObject):
    """Gives the light or dark colours by name, and applies them to the application."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.dark = False
        self.large = False
        self._normal_font: QFont | None = None

    def colour(self, role: str, alpha: int = 255) -> QColor:
        """A role's colour. A colour given as "#rrggbb" is passed through."""
        colour = QColor(role if role.startswith("#") else _ROLES[role][self.dark])
        colour.setAlpha(alpha)
        return colour

    @property
    def scale(self) -> float:
        """By which lines and marks grow with the type."""
        return LARGE_TYPE if self.large else 1.0

    def apply(self, *, dark: bool | None = None, large: bool | None = None) -> None:
        self.dark = self.dark if dark is None else dark
        self.large = self.large if large is None else large
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        if self._normal_font is None:
            application.setStyle("Fusion")
            self._normal_font = application.font()
        font = QFont(self._normal_font)
        font.setPointSizeF(font.pointSizeF() * self.scale)
        application.setStyleSheet("")  # Replacing a sheet takes several times as long as setting one.
        application.setFont(font)
        application.setPalette(self._palette())
        values = {role: self.colour(role).name() for role in _ROLES}
        values |= {
            "icons": (RESOURCES / "icons").as_posix(),
            "text_pt": f"{font.pointSizeF():.1f}",
            "heading_pt": f"{font.pointSizeF() * 1.15:.1f}",
            "figure_pt": f"{font.pointSizeF() * 1.6:.1f}",
        }
        sheet = (RESOURCES / "themes" / "window.qss").read_text(encoding="utf-8")
        if self.dark:
            sheet += (RESOURCES / "themes" / "dark.qss").read_text(encoding="utf-8")
        application.setStyleSheet(Template(sheet).substitute(values))
        self.changed.emit()

    def _palette(self) -> QPalette:
        palette, part = QPalette(self.colour("raised"), self.colour("window")), QPalette.ColorRole
        texts = (part.WindowText, part.Text, part.ButtonText, part.ToolTipText)
        for role, parts in {
            "surface": (part.Base, part.ToolTipBase, part.HighlightedText),
            "window": (part.AlternateBase,),
            "text": texts,
            "muted": (part.PlaceholderText,),
            "accent": (part.Highlight, part.Link, part.Accent),
        }.items():
            for each in parts:
                palette.setColor(each, self.colour(role))
        for each in texts:
            palette.setColor(QPalette.ColorGroup.Disabled, each, self.colour("muted", 150))
        return palette


theme = Theme()

"""Cells for a spreadsheet, by way of the clipboard."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QLocale
from PySide6.QtGui import QGuiApplication


def copy_cells(rows: Iterable[Sequence[str | float]]) -> None:
    """Put rows on the clipboard for a spreadsheet.

    Text stays text, and a number gets the system's decimal mark.
    """
    from hullgui.files.tables.writer import clipboard_text

    mark = "," if QLocale.system().decimalPoint() == "," else "."
    QGuiApplication.clipboard().setText(clipboard_text(rows, mark))

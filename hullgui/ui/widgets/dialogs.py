"""Messages and file choosers. Tests replace these functions, so call them through the module."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSettings, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget


def show_error(
    parent: QWidget | None, title: str, message: str, details: str = "", log: Path | None = None
) -> None:
    """Show an error in a dialog, without waiting for it to be closed. It offers to open a `log` file."""
    box = _box(parent, QMessageBox.Icon.Warning, title, message)
    box.setDetailedText(details)
    if log:
        close = box.addButton(QMessageBox.StandardButton.Ok)
        box.setDefaultButton(close)
        box.setEscapeButton(close)
        opener = box.addButton("Open log file", QMessageBox.ButtonRole.ActionRole)
        opener.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(log)))
        box.setText(f"{message}\n\nTo report this, send the log file:\n{log}")
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def ask(parent: QWidget | None, title: str, question: str, answers: Sequence[str]) -> str:
    """Ask a question in a dialog, and give the answer.

    One of `answers`. The first is the default, and the last is what Escape gives.
    """
    box = _box(parent, QMessageBox.Icon.Question, title, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.ActionRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    box.deleteLater()
    return next(
        (a for a, made in zip(answers, buttons, strict=True) if made is box.clickedButton()), answers[-1]
    )


def file_to_open(parent: QWidget, title: str, filters: str) -> Path | None:
    """Ask for a file to open. `filters` is in Qt's form: "Tables (*.csv *.xlsx);;Drawings (*.dxf)"."""
    return _remembered(QFileDialog.getOpenFileName(parent, title, _folder(), f"{filters};;All files (*)")[0])


def file_to_save(parent: QWidget, title: str, filters: str, name: str) -> Path | None:
    """Ask where to save a file.

    A name typed without one of the offered extensions gets the chosen filter's.
    """
    suggestion = "".join("-" if character in '\\/:*?"<>|' else character for character in name)
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(Path(_folder(), suggestion)), filters)
    path = _remembered(typed)
    if path is None or (
        path.suffix and f"*{path.suffix.lower()}" in filters.replace(")", " ").replace("(", " ").split()
    ):
        return path
    path = path.with_name(path.name + (chosen or filters).split("*")[1].split(")")[0].strip())
    # The chooser asked only about the name as it was typed.
    if (
        path.exists()
        and ask(parent, title, f"{path.name} exists. Replace it?", ["Replace", "Cancel"]) != "Replace"
    ):
        return None
    return path


def _box(parent: QWidget | None, icon: QMessageBox.Icon, title: str, text: str) -> QMessageBox:
    box = QMessageBox(icon, title, text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def _folder() -> str:
    return str(QSettings().value("folder", str(Path.home())))


def _remembered(name: str) -> Path | None:
    if not name:
        return None
    QSettings().setValue("folder", str(Path(name).parent))
    return Path(name)

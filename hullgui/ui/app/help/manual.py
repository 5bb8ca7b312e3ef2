"""The manual, read from the pages that ship with the program."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QListWidgetItem, QTextBrowser, QWidget

from hullgui.runtime.folders import DOCS
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row, split

START = "guide/start"
_LARGEST = QSize(1400, 1100)
_LINK = re.compile(r"\[([^\]]+)\]\(([^)#]+\.md)\)")


def topic_in_front(widget: QWidget | None) -> str:
    """The `help_topic` of a widget or of the nearest of its parents that has one."""
    while widget is not None:
        if topic := getattr(widget, "help_topic", ""):
            return str(topic)
        widget = widget.parentWidget()
    return START


def anchor_of(heading: str) -> str:
    """The name by which a Markdown link reaches a heading."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class _PageView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.document().setDocumentMargin(16)
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._typeset)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        picture, ratio = QImage(self.source().resolved(QUrl(name)).toLocalFile()), self.devicePixelRatioF()
        width = min(picture.width(), round((self.width() - 60) * ratio))
        picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(ratio)
        return picture

    def _follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if not target.isLocalFile():
            QDesktopServices.openUrl(target)
        elif Path(target.toLocalFile()).is_file():
            self.setSource(target)
            self._show_heading(target.fragment())

    def _show_heading(self, anchor: str) -> None:
        """Scroll to the heading that a link names, because Qt's Markdown gives headings no anchors."""
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel() and anchor_of(block.text()) == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                return
            block = block.next()

    def _typeset(self) -> None:
        """Qt's Markdown has no space above headings, heavy lines in tables, and code that widens the page."""
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                style = frame.format()
                style.setBorderBrush(theme.colour("border"))
                style.setBorderCollapse(True)
                style.setCellPadding(4)
                frame.setFormat(style)
        block = self.document().begin().next()
        while block.isValid():
            if (spacing := block.blockFormat()).headingLevel():
                spacing.setTopMargin(18)
                QTextCursor(block).setBlockFormat(spacing)
            elif spacing.nonBreakableLines():
                spacing.setNonBreakableLines(False)
                QTextCursor(block).setBlockFormat(spacing)
            block = block.next()


class Manual(QDialog):
    """Shows the manual, with a search."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("HullGUI manual")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.reader = _PageView()
        self.search = QLineEdit(placeholderText="Search", clearButtonEnabled=True)
        self.search.setToolTip("List only the pages that hold these words.")
        self.pages = QListWidget()
        self._texts: dict[Path, str] = {}
        for title, target in _LINK.findall((DOCS / "README.md").read_text(encoding="utf-8")):
            self._texts[DOCS / target] = (DOCS / target).read_text(encoding="utf-8").casefold()
            self.pages.addItem(QListWidgetItem(title))
        back = button("Back", "The page before.", self.reader.backward)
        back.setAutoDefault(False)
        contents = holder(column(row(back, (self.search, 1)), self.pages))
        self.setLayout(column(split((contents, 1), (self.reader, 3)), margin=8))
        self.resize(parent.screen().availableSize().boundedTo(_LARGEST * theme.scale) * 0.85)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find)
        self.pages.currentRowChanged.connect(self._open_row)
        self.reader.sourceChanged.connect(self._mark_current)

    def show_topic(self, topic: str) -> None:
        self.show()
        self.raise_()
        self.reader.setSource(QUrl.fromLocalFile(DOCS / f"{topic}.md"))
        self.reader.setFocus()

    def _open_row(self, index: int) -> None:
        if index >= 0:
            self.reader.setSource(QUrl.fromLocalFile(list(self._texts)[index]))
            self._find()

    def _mark_current(self, source: QUrl) -> None:
        paths, path = list(self._texts), Path(source.toLocalFile())
        self.pages.blockSignals(True)
        self.pages.setCurrentRow(paths.index(path) if path in paths else -1)
        self.pages.blockSignals(False)

    def _filter(self, text: str) -> None:
        for index, content in enumerate(self._texts.values()):
            self.pages.setRowHidden(index, not all(word in content for word in text.casefold().split()))

    def _find(self) -> None:
        if self.search.text() and not self.reader.find(self.search.text()):
            self.reader.moveCursor(QTextCursor.MoveOperation.Start)
            self.reader.find(self.search.text())

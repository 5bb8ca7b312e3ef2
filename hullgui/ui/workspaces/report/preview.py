"""The report's pages, one below the other, exactly as the PDF will have them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from hullgui.report.drawings.marks import INK, PAGE_HEIGHT, PAGE_WIDTH
from hullgui.runtime.progress import Progress
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import Worker

if TYPE_CHECKING:
    from hullgui.report.pdf.pagination import Page

_GAP = 14
_WIDEST = 900
"""At normal type. A wider page only shows less of itself."""


class ReportPreview(QAbstractScrollArea):
    """Shows the report's pages as they will be printed.

    Pages are painted off the interface thread, and only those in view or next to it are kept.
    """

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Page] = []
        self.message = ""
        self._pictures: dict[int, QImage] = {}
        self._asked: object = None
        self._whole_page = False
        self._place = 0.0
        """The pages scrolled past, kept while there are none so that a new report opens where the old was."""
        self._painter = Worker(self, "Drawing the preview")
        self._painter.finished.connect(self._receive)
        self._painter.cancelled.connect(self._ask_afresh)
        self.setAccessibleName("Preview of the report")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(30)
        self.verticalScrollBar().valueChanged.connect(self._scrolled)

    @property
    def current(self) -> int:
        """The page in the middle of the view, from 0."""
        return min(self._middle // self._pitch, len(self.sheets) - 1)

    def has_reached(self, page: int, y: float) -> bool:
        """Whether this place, in points from the top of its page, is above the middle of the view."""
        return (page + y / PAGE_HEIGHT) * self._pitch <= self._middle

    def display(self, sheets: list[Page], message: str = "") -> None:
        """Without pages, the message stands in their place."""
        self._painter.drop()
        self.sheets, self.message, self._pictures, self._asked = sheets, message, {}, None
        self._arrange()

    def show_whole_pages(self, whole: bool) -> None:
        page, self._whole_page = max(self.current, 0), whole
        self.scroll_to(page)

    def scroll_to(self, page: int, y: float = 0.0) -> None:
        """`y` is in points from the top of the page."""
        self._place = page + (0.0 if self._whole_page else y / PAGE_HEIGHT)
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar = self.verticalScrollBar()
            bar.setValue(bar.maximum() if event.key() == Qt.Key.Key_End else 0)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.fillRect(area, theme.colour("border" if self.sheets else "surface"))
            painter.setPen(theme.colour("muted"))
            painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.message)
            for index in self._near():
                top = _GAP + index * self._pitch - self.verticalScrollBar().value()
                sheet = QRect((area.width() - self._width) // 2, top, self._width, self._pitch - _GAP)
                painter.fillRect(sheet, theme.colour(INK["paper"]))
                if index in self._pictures:
                    painter.drawImage(sheet, self._pictures[index])

    @property
    def _width(self) -> int:
        view = self.viewport()
        fitting = (
            (view.height() - 2 * _GAP) * PAGE_WIDTH / PAGE_HEIGHT
            if self._whole_page
            else _WIDEST * theme.scale
        )
        return int(max(100, min(view.width() - 2 * _GAP, fitting)))

    @property
    def _middle(self) -> int:
        return self.verticalScrollBar().value() + self.viewport().height() // 2

    @property
    def _pitch(self) -> int:
        return round(self._width * PAGE_HEIGHT / PAGE_WIDTH) + _GAP

    def _near(self) -> range:
        top = self.verticalScrollBar().value()
        last = (top + self.viewport().height()) // self._pitch + 1
        return range(max(top // self._pitch - 1, 0), min(last + 1, len(self.sheets)))

    def _arrange(self) -> None:
        bar, place, height = self.verticalScrollBar(), self._place, self.viewport().height()
        bar.setRange(0, max(0, len(self.sheets) * self._pitch + _GAP - height))
        bar.setPageStep(self._pitch if self._whole_page else height)
        bar.setValue(round(place * self._pitch))
        self._scrolled()
        self._place = place

    def _scrolled(self) -> None:
        self._place = self.verticalScrollBar().value() / self._pitch
        width = round(self._width * self.devicePixelRatioF())
        self._pictures = {index: self._pictures[index] for index in self._near() if index in self._pictures}
        sharp = [index for index, picture in self._pictures.items() if picture.width() == width]
        wanted = {index: self.sheets[index] for index in self._near() if index not in sharp}
        if wanted and self._asked != (width, list(wanted)):
            self._asked = (width, list(wanted))
            self._painter.submit(lambda progress: _pictures(wanted, width, progress))
        self.viewport().update()
        self.moved.emit()

    def _receive(self, pictures: dict[int, QImage]) -> None:
        self._pictures |= pictures
        self._ask_afresh()
        self._arrange()

    def _ask_afresh(self) -> None:
        self._asked = None


def _pictures(sheets: Mapping[int, Page], width: int, progress: Progress) -> dict[int, QImage]:
    from hullgui.report.pdf.painting import page_picture

    pictures = {}
    for index, sheet in sheets.items():
        progress.check()
        pictures[index] = page_picture(sheet, width)
    return pictures

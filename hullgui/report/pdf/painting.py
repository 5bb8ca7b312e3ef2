"""Paints pages, into a PDF or into pictures for the preview. Any thread may do so."""

from __future__ import annotations

import base64

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPageSize, QPainter, QPainterPath, QPdfWriter, QPen

from hullgui.report.content import Report
from hullgui.report.drawings.marks import INK, PAGE_HEIGHT, PAGE_WIDTH, Bitmap, Shape, Words, printable
from hullgui.report.pdf.lettering import UNITS_PER_POINT, Lettering
from hullgui.report.pdf.pagination import Page, Pages
from hullgui.runtime.progress import Progress

_SHIFTS = {"start": 0.0, "middle": 0.5, "end": 1.0}


def pdf_bytes(report: Report, pages: Pages, progress: Progress) -> bytes:
    """Paint the pages as a PDF file, with text that can be searched and drawings as vectors."""
    letters, buffer = Lettering(), QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(72 * UNITS_PER_POINT)
    writer.setTitle(printable(report.title))
    writer.setCreator(report.program)
    with QPainter(writer) as painter:
        for index, page in enumerate(pages.sheets):
            progress.report(index / len(pages.sheets))
            if index:
                writer.newPage()
            _paint_page(painter, letters, page)
    return bytes(buffer.data().data())


def page_picture(page: Page, width_px: int) -> QImage:
    """Paint one page as a picture, for the preview."""
    picture = QImage(width_px, round(width_px * PAGE_HEIGHT / PAGE_WIDTH), QImage.Format.Format_RGB32)
    picture.fill(QColor(INK["paper"]))
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        scale = width_px / PAGE_WIDTH / UNITS_PER_POINT
        painter.scale(scale, scale)
        _paint_page(painter, Lettering(), page)
    return picture


def _paint_page(painter: QPainter, letters: Lettering, page: Page) -> None:
    for x, y, marks in page:
        for mark in marks:
            if isinstance(mark, Shape):
                _paint_shape(painter, mark, x, y)
            elif isinstance(mark, Bitmap):
                _paint_bitmap(painter, mark, x, y)
            elif mark.text:
                _paint_words(painter, letters, mark, x, y)


def _paint_shape(painter: QPainter, shape: Shape, x: float, y: float) -> None:
    path = QPainterPath()
    for points in shape.paths:
        first, *rest = ((points + (x, y)) * UNITS_PER_POINT).tolist()  # noqa: RUF005
        path.moveTo(*first)
        for point in rest:
            path.lineTo(*point)
    if shape.fill:
        colour = QColor(INK.get(shape.fill, shape.fill))
        colour.setAlphaF(shape.opacity)
        painter.fillPath(path, colour)
    if shape.stroke:
        pen = QPen(QColor(INK[shape.stroke]), shape.width * UNITS_PER_POINT)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if shape.dashed:
            pen.setDashPattern([3 / shape.width] * 2)
        painter.strokePath(path, pen)


def _paint_bitmap(painter: QPainter, bitmap: Bitmap, x: float, y: float) -> None:
    place = (UNITS_PER_POINT * each for each in (x + bitmap.x, y + bitmap.y, bitmap.width, bitmap.height))
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
    painter.drawImage(QRectF(*place), QImage.fromData(base64.b64decode(bitmap.png_base64)))


def _paint_words(painter: QPainter, letters: Lettering, words: Words, x: float, y: float) -> None:
    painter.setFont(letters.font(words.size, words.bold))
    painter.setPen(QColor(INK[words.colour]))
    share = _SHIFTS[words.anchor]
    back = QPointF(share and -share * letters.width(words.text, words.size, words.bold) * UNITS_PER_POINT, 0)
    origin = QPointF((x + words.x) * UNITS_PER_POINT, (y + words.y) * UNITS_PER_POINT)
    if not words.turn_deg:
        painter.drawText(origin + back, printable(words.text))
        return
    painter.save()
    painter.translate(origin)
    painter.rotate(-words.turn_deg)
    painter.drawText(back, printable(words.text))
    painter.restore()

"""The thicknesses, steels and profiles written on the editor's drawing, and their switches."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QEvent, QLineF, QObject, QPointF, QRectF, QSettings, Qt, QTimer
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen
from PySide6.QtWidgets import QMenu

from hullgui.presentation.labels.layout import LabelLayout, lay_out_labels
from hullgui.presentation.labels.spots import LabelSheet
from hullgui.presentation.labels.subjects import LABEL_KINDS, LabelKind
from hullgui.runtime.progress import Progress
from hullgui.runtime.words import counted
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.canvas.canvas import FIT_MARGIN
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.editor import SectionEditor

_SWITCHES: dict[LabelKind, tuple[str, str]] = {
    "thickness": ("Thickness", "Each strake's thickness as built, in mm."),
    "steel": ("Steel", "Each strake's steel, and a row's where it is not that of its plate."),
    "profile": ("Stiffeners", "Each row's count, profile and spacing, in mm."),
}
_REST_MS = 120
"""Labels are laid out when the view and the section have stood still for this long."""
_TYPE_SIZE = 0.85


class LabelLayer(QObject, Layer):
    """Paints the labels. They are laid out on a worker once the drawing rests, never during a gesture."""

    def __init__(self, canvas: SectionCanvas, editor: SectionEditor) -> None:
        super().__init__(canvas)
        self._canvas, self._editor = canvas, editor
        self._laid: tuple[object, Viewport, LabelLayout] | None = None
        self._asked: object = None
        self._worker = Worker(self, "Placing the labels")
        self._worker.finished.connect(self._receive)
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self.lay_out)
        canvas.installEventFilter(self)
        self.menu = QMenu(canvas, toolTipsVisible=True)
        self.switches = {kind: self.menu.addAction(text) for kind, (text, _) in _SWITCHES.items()}
        for kind, action in self.switches.items():
            action.setCheckable(True)
            action.setChecked(bool(QSettings().value(f"labels/{kind}", True, bool)))
            action.setToolTip(tooltip(_SWITCHES[kind][1]))
            action.toggled.connect(partial(self._switch, kind))

    @property
    def kinds(self) -> tuple[LabelKind, ...]:
        return tuple(kind for kind in LABEL_KINDS if self.switches[kind].isChecked())

    @property
    def shown(self) -> LabelLayout | None:
        """The layout, while it still fits the drawing. A pan carries it along; a zoom or an edit ends it."""
        return self._laid[2] if self._laid and self._laid[0] == self._subject() else None

    def appearance(self) -> object:
        wanted = (self._subject(), self._canvas.view)
        if wanted != self._asked:
            self._asked = wanted
            self._rest.start()
        return self._laid[:2] if self._laid and self.shown else ()

    def lay_out(self) -> None:
        """Start on the labels of the present view."""
        subject, view, kinds = self._subject(), self._canvas.view, self.kinds
        self._asked = (subject, view)
        self._rest.stop()
        self._worker.drop()
        if subject is None or (self._laid and self._laid[:2] == self._asked):
            return
        structure, font, line = self._editor.structure, self._font(), self._canvas.fontMetrics().height()
        # The scales, the key and the tool's hint keep the canvas's edges, but never a fitted section's.
        left, top, bottom = (
            min(edge, FIT_MARGIN * theme.scale - 2) for edge in (2 * line, 2 * line + 10, 3 * line + 8)
        )
        frame = (left, top, view.width - 2.0, view.height - bottom)

        def work(_: Progress) -> tuple[object, Viewport, LabelLayout]:
            metrics, origin = QFontMetricsF(font), view.to_screen((0, 0))
            sheet = LabelSheet(
                (origin.x(), origin.y()), view.scale, frame, metrics.height(), metrics.horizontalAdvance
            )
            return subject, view, lay_out_labels(structure, kinds, sheet)

        self._worker.submit(work)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        layout = self.shown
        if layout is None or self._laid is None:
            return
        painter.setFont(self._font())
        if layout.left_out:
            painter.setPen(theme.colour("muted"))
            corner = QRectF(0, self._canvas.fontMetrics().height() + 8, view.width - 6, view.height)
            note = f"Zoom in for {counted(len(layout.left_out), 'more label')}"
            painter.drawText(corner, Qt.AlignmentFlag.AlignRight, note)
        painter.translate(view.to_screen((0, 0)) - self._laid[1].to_screen((0, 0)))
        painter.setPen(QPen(theme.colour("text"), 1))
        painter.drawLines([QLineF(*ends) for ends in layout.seams.reshape(-1, 4).tolist()])
        for label in layout.labels:
            colour = theme.colour("accent" if label.subject.bars else "text")
            if label.leader is not None:
                leader = QLineF(*label.leader.ravel().tolist())
                painter.setPen(QPen(colour, 0.6))
                painter.setBrush(colour)
                painter.drawLine(leader)
                painter.drawEllipse(leader.p1(), 1.4, 1.4)
            painter.save()
            painter.setPen(colour)
            painter.translate(QPointF(*label.centre))
            painter.rotate(-label.turn_deg)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
            painter.drawText(QRectF(-1, -1, 2, 2), flags, label.subject.text)
            painter.restore()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Hide:  # They are asked for again when the drawing is next painted.
            self._rest.stop()
            self._worker.drop()
            self._asked = None
        return False

    def _subject(self) -> object:
        """All that a layout depends on but the pan. None while there is nothing to label."""
        figure, kinds = self._canvas.steel.figure, self.kinds
        if figure is None or not kinds or self._editor.is_previewing:
            return None
        return figure, kinds, self._canvas.view.scale, theme.large

    def _font(self) -> QFont:
        font = QFont(self._canvas.font())
        font.setPointSizeF(font.pointSizeF() * _TYPE_SIZE)
        return font

    def _switch(self, kind: LabelKind, is_on: bool) -> None:
        QSettings().setValue(f"labels/{kind}", is_on)
        self.lay_out()
        self._canvas.update()

    def _receive(self, laid: tuple[object, Viewport, LabelLayout]) -> None:
        self._laid = laid
        self._canvas.update()

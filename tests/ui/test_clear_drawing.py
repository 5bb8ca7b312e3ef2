"""Labels keep clear of one another, and a drawing that a banner cropped comes back into view."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtWidgets import QApplication

from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.stress_layer import paint_mark
from tests.ui.driving import drag


def test_a_second_label_steps_past_the_first(monkeypatch):
    corners, picture, view = [], QPixmap(400, 300), Viewport(400, 300)
    monkeypatch.setattr(painting, "paint_tag", lambda _, place, *__: corners.append(place))
    with QPainter(picture) as painter:
        taken = paint_mark(painter, view, (0, -1), "shear centre")
        paint_mark(painter, view, (0, -1.2), "reading", avoid=[taken])
        assert corners[1].y() <= corners[0].y() - painter.fontMetrics().height()


def test_a_cropped_drawing_is_fitted_when_the_mouse_leaves(qtbot):
    qtbot.addWidget(canvas := Canvas())
    canvas.resize(900, 500)
    canvas.show()
    drag(canvas, (0, 10), release=False)
    canvas.resize(900, 300)
    canvas.abandon()
    keel = Canvas.EMPTY_HOME[1]
    assert canvas.view.bounds[1] > keel
    QApplication.sendEvent(canvas, QEvent(QEvent.Type.Leave))
    assert canvas.view.bounds[1] < keel
    drag(canvas, (0, 10))

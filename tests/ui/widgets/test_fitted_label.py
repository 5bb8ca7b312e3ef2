import numpy as np
from PySide6.QtGui import QColor

from hullgui.ui.widgets.text import FittedLabel
from tests.ui.driving import pixels_of


def test_a_long_reservation_takes_the_second_line_and_moves_no_layout(qtbot):
    label, text = FittedLabel("", "muted"), "but the shell model may lower the safety factor to 1.48"
    qtbot.addWidget(label)
    label.keep_second_line()
    label.ink = lambda: QColor("red")
    height = label.sizeHint().height()
    label.resize(round(0.7 * label.fontMetrics().horizontalAdvance(text)), height)
    for shown, is_wrapped in (("GM 0.90 m", False), (text, True)):
        label.setText(shown)
        inked = np.flatnonzero(pixels_of(label, QColor("red"), 120).any(axis=1))
        assert (inked.max() > 0.6 * height, label.sizeHint().height()) == (is_wrapped, height)

"""Where notes, marks and ticks land in a plot."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.plots.plot import Plot
from tests.ui.driving import pixels_of, settle


@pytest.fixture
def plot(application, qtbot):
    made = Plot()
    qtbot.addWidget(made)
    made.resize(400, 300)
    made.set_range((0, 10), (0, 10))
    made.show()
    settle()
    return made


def inked(plot, role):
    """The lowest x and y, then the highest, of what is drawn in a colour."""
    rows, columns = np.nonzero(pixels_of(plot.view, theme.colour(role), 60))
    corners = (QPointF(columns.min(), rows.max() + 1), QPointF(columns.max() + 1, rows.min()))
    return [each for corner in corners for each in plot.item.vb.mapSceneToView(corner).toTuple()]


def test_a_note_stands_at_its_point_and_goes_when_cleared(plot):
    note = plot.note("red", (0.5, 0.5))
    note.set("\N{FULL BLOCK}" * 3, 3, 7)
    left, bottom, right, top = inked(plot, "red")
    assert [(left + right) / 2, (bottom + top) / 2] == pytest.approx([3, 7], abs=0.15)
    note.clear()
    assert not pixels_of(plot.view, theme.colour("red"), 60).any()


def test_many_marks_are_centred_on_their_points(plot):
    plot.points("red", size=8).set(np.linspace(2, 6, 50), np.linspace(1, 9, 50))
    left, bottom, right, top = inked(plot, "red")
    assert [(left + right) / 2, (bottom + top) / 2] == pytest.approx([4, 5], abs=0.05)
    assert 4 < right - left < 4.4


def test_large_ticks_are_written_out(plot):
    ticks = plot.item.getAxis("left").tickStrings([0.0, 1.5e6, -3e6], 1.0, 1.5e6)
    assert [tick.replace("\N{NO-BREAK SPACE}", " ") for tick in ticks] == ["0", "1 500 000", "-3 000 000"]

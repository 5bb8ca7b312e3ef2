import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.assessment.ship.stretches import sections_along
from hullgui.presentation.ship.side import ShipProfile, SideChart, SideCurve, SideSpace
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.side_view.span import SideSpan
from hullgui.ui.widgets.side_view.view import SideView
from tests.ui.driving import LEFT, click, drag, pixel, pixels_of
from tests.ui.ship.hulls import with_bow


@pytest.fixture
def side(qtbot):
    view = SideView()
    qtbot.addWidget(view)
    outline = np.array([(0, 0), (100, 0), (100, 10), (0, 10)], float)
    hold = SideSpace("Hold", (20, 61.37), (2, 10), 0, level_m=6)
    view.show_profile(ShipProfile(outline, sections_along(with_bow()), (hold,)))
    view.show_span(SideSpan((40, 50), (3, 6)))
    view.resize(900, 320)
    view.show()
    view.heard = []
    view.span_previewed.connect(lambda ends: view.heard.append(("preview", *ends)))
    view.span_committed.connect(lambda ends: view.heard.append(("commit", *ends)))
    view.span_cancelled.connect(lambda: view.heard.append(("cancel",)))
    view.clicked.connect(lambda x, z: view.heard.append(("click", round(x), round(z))))
    return view


def test_a_hole_is_dragged_along_and_stops_at_the_bow(side):
    drag(side, (45, 4), (55, 4), (104, 4))
    assert side.heard == [("preview", 50, 60), ("preview", 90, 100), ("commit", 90, 100)]


def test_an_end_keeps_to_a_bulkhead_and_never_passes_the_other(side):
    drag(side, (50, 4), (61.2, 4))
    assert side.heard[-1] == ("commit", 40, 61.37)
    drag(side, (40, 4), (70, 4))
    assert 49 < side.heard[-1][1] < side.heard[-1][2] == 50


def test_escape_drops_a_drag_and_a_click_gives_its_place(side):
    drag(side, (45, 4), (55, 4), release=False)
    QTest.keyClick(side, Qt.Key.Key_Escape)
    QTest.mouseRelease(side, LEFT)
    click(side, (75, 8))
    QTest.keyClick(side, Qt.Key.Key_Right)
    assert side.heard[1:] == [("cancel",), ("click", 75, 8), ("commit", 41, 51)]


def test_the_governing_place_is_marked_under_its_x(side):
    x = np.linspace(0, 100, 5)
    curve = SideCurve("damaged", x, np.array([np.inf, 3, np.nan, 0.8, 50]))
    side.show_chart(SideChart("Safety factor", (curve,), 1, 4, (75, 0.8), governing_role="green"))
    columns = np.nonzero(pixels_of(side, theme.colour("green"), 5)[int(side.view.chart.top()) :])[1]
    assert columns.mean() == pytest.approx(pixel(side, (75, 0)).x(), abs=2)

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.runtime.warnings import caution, danger, info
from hullgui.ui.widgets.layouts import STRETCH, column, holder
from hullgui.ui.widgets.warning_list import WarningList
from tests.support import thin_box
from tests.ui.driving import settle

NOTE = info("own-curves", count=3, elements=40, family="rule")
EDGES = caution("plates-loose", place="<b>coaming</b>", cause="is not joined")
UNSOLVED = [caution("places-unsolved", count=count, total=9) for count in range(1, 9)]


@pytest.fixture
def shown(window, qtbot):
    warnings = WarningList(window.bench)
    pane = holder(column(STRETCH, warnings))
    qtbot.addWidget(pane)
    pane.resize(900, 500)
    pane.show()
    yield warnings
    pane.close()


def levels(warnings):
    settle()
    return [each.level.text() for each in warnings.rows if each.isVisible()]


def test_the_worst_come_first_and_the_rest_unfold(shown):
    shown.display([NOTE, *UNSOLVED], [danger("nothing-left")])
    assert levels(shown) == ["Danger", "Caution", "Caution"]
    assert shown.more.text() == "7 more warnings"
    QTest.mouseClick(shown.more, Qt.MouseButton.LeftButton)
    assert levels(shown) == ["Danger", *["Caution"] * 8, "Note"]
    assert shown.height() < 300
    shown.display()
    assert shown.isHidden()


@pytest.mark.parametrize("width", [280, 900])
def test_a_warning_is_whole_at_any_width(shown, width):
    shown.window().resize(width, 500)
    shown.display([EDGES, NOTE])
    assert levels(shown) == ["Caution"]
    settle()
    text = shown.rows[0].text
    assert "<b>coaming</b>" in text.text() and text.textFormat() == Qt.TextFormat.PlainText
    assert text.width() > width / 2
    assert text.height() >= text.heightForWidth(text.width())
    assert not shown.verticalScrollBar().maximum()


def test_the_button_opens_the_page_of_the_remedy(window, shown):
    window.bench.document.open(thin_box())
    page = window.navigator.show_page("Section", "Shear and torsion")
    window.navigator.show_page("Section", "Draw")
    shown.display([info("section-open")])
    settle()
    assert not page.isVisible()
    QTest.mouseClick(shown.rows[0].action, Qt.MouseButton.LeftButton)
    assert page.isVisible()

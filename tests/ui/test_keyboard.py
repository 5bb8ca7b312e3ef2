"""The window by keyboard alone."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.ui.widgets.fields import NumberField
from hullgui.ui.widgets.focus import FocusRing
from tests.support import thin_box
from tests.ui.driving import open_page, settle


def press(key):
    QTest.keyClick(QApplication.focusWidget(), key)
    return QApplication.focusWidget()


def test_tab_goes_round_the_editor_as_it_is_laid_out(window):
    page = open_page(window, thin_box(), "Section", "Draw")
    page.show_table("Plates")
    settle()
    page.tree.setFocus()
    visited = [press(Qt.Key.Key_Tab) for _ in range(80)]
    stops = [page.inspector.ship.fields["name"], page.bar.tables, page.canvas, page.tables.view, page.tree]
    assert sorted(stops, key=visited.index) == stops


def test_the_canvas_is_framed_only_while_it_has_the_focus(window):
    page = open_page(window, thin_box(), "Section", "Draw")
    press(Qt.Key.Key_Tab)
    assert press(Qt.Key.Key_Backtab) is page.canvas
    assert page.canvas.findChild(FocusRing).isVisible()
    press(Qt.Key.Key_Tab)
    settle()
    assert page.canvas.findChild(FocusRing) is None


def test_escape_leaves_a_table_for_the_canvas(window):
    page = open_page(window, thin_box(), "Section", "Draw")
    page.show_table("Plates")
    page.tables.view.setFocus()
    assert press(Qt.Key.Key_Escape) is page.canvas


def test_typing_replaces_a_number_on_arrival_and_after_enter(window):
    open_page(window, thin_box(), "Section", "Biaxial")
    field = next(
        f for f in window.navigator.current_page.findChildren(NumberField) if f.accessibleName() == "Vertical"
    )
    field.clearFocus()
    field.setFocus()
    for value in (5, 7):
        QTest.keyClicks(field, str(value))
        press(Qt.Key.Key_Return)
        settle()
        assert field.value() == value


def test_a_refusal_does_not_outlast_the_next_edit(window):
    open_page(window, thin_box(), "Section", "Draw")
    window.bench.edit("Rename", lambda project: project.replace(name=5))
    assert window.status.message.text().startswith("Not changed")
    window.bench.edit("Rename", lambda project: project.replace(name="Box"))
    assert window.status.message.text() == ""

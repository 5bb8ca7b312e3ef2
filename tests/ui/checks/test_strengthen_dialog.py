"""The Strengthen dialog."""

from PySide6.QtCore import QPoint, Qt

from hullgui.model.fabrication import Member
from tests.assessment.strengthening.small_sections import box
from tests.ui.driving import click, open_page, press, settle


def test_a_lock_blocks_it_and_apply_is_one_undo_step(window):
    locked = [(0, 0), (1, 0), (2, 0), (0, None), (1, None), (2, None)]
    page = open_page(window, box(8, 15, 15, ["HP 260x11"] * 3, locked), "Section", "Checks")
    press(page.strengthen)
    settle()
    dialog, bench = page.strengthen_dialog, window.bench
    assert "a locked member fails" in dialog.headline.text() and not dialog.apply.isEnabled()
    click(dialog.canvas, (5.0, 10))
    assert dialog.inputs.members[dialog.inputs.table.current_row] == Member(2)
    table = dialog.inputs.table
    assert table.model().setData(
        table.currentIndex(), Qt.CheckState.Unchecked.value, Qt.ItemDataRole.CheckStateRole
    )
    dialog.stop.click()
    assert "cancelled" in dialog.headline.text()
    press(dialog.again)
    settle()
    assert dialog.changes.rows()[0][:2] == ["deck", "8\N{NO-BREAK SPACE}mm"]
    assert dialog.warnings.height() >= dialog.warnings.rows[0].height() > 0
    before = bench.project
    press(dialog.apply)
    settle()
    assert not dialog.isVisible() and page.outcome.figure.text().endswith("PASS")
    bench.document.undo_stack.undo()
    assert bench.project == before and before.section.plates[2].sizing is None


def test_a_bad_entry_is_marked_at_once_and_a_good_one_clears_the_mark(window):
    page = open_page(window, box(15, 15, 15, ["HP 260x11"] * 3), "Section", "Checks")
    press(page.strengthen)
    settle()
    dialog = page.strengthen_dialog
    field = dialog.inputs.most

    def border():
        """As it is on the screen. Grabbing the widget would paint it afresh."""
        settle()
        at = field.mapTo(dialog, QPoint(field.width() // 2, 0))
        return dialog.screen().grabWindow(dialog.winId()).toImage().pixelColor(at)

    plain = border()
    field.point_out("Must be a number")
    assert border() != plain
    field.point_out("")
    assert border() == plain

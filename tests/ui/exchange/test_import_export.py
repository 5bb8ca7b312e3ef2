import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.files import section_exchange
from hullgui.model.damage import Damage
from hullgui.ui.app.exchange.actions import export_section, import_section
from hullgui.ui.app.exchange.dialog import ImportDialog
from hullgui.ui.widgets import dialogs
from tests.files.sections import drawn
from tests.support import case, thin_box
from tests.ui.driving import LEFT, settle, type_into


@pytest.fixture
def errors(monkeypatch):
    shown = []
    monkeypatch.setattr(dialogs, "show_error", lambda parent, title, message: shown.append(message))
    return shown


def previewed(window, path):
    import_section(window.bench, path)
    settle()
    return window.findChild(ImportDialog)


def choose(field, text):
    QTest.keyClicks(field, text)
    settle()


def press(button):
    QTest.mouseClick(button, LEFT)
    settle()


def account(dialog):
    return "\n".join(dialog.account.item(row).text() for row in range(dialog.account.count()))


def test_columns_are_mapped_in_the_preview(window, tmp_path):
    (tmp_path / "a.csv").write_text("Spant 40\ny1;z1;y2;z2;Espesor\n0;0;5;0;1,5\n5;0;5;3;1,2\n5;3;0;3;1\n")
    dialog = previewed(window, tmp_path / "a.csv")
    assert 'no column is headed "thickness (mm)"' in dialog.banner.text()
    assert not dialog.open_button.isEnabled()
    choose(dialog.panel.mapper.meanings[4], "th")
    QTest.keyClick(dialog.panel.mapper.units[4], Qt.Key.Key_Down)
    QTest.keyClick(dialog.panel.mapper.units[4], Qt.Key.Key_Down)
    settle()
    assert "2400 mm is assumed" in account(dialog)
    QTest.keyClicks(dialog.frame_spacing, "3200")  # Not yet confirmed when the button is pressed.
    press(dialog.open_button)
    section = window.bench.project.section
    assert ([plate.thickness_mm for plate in section.plates], section.frame_spacing_mm) == (
        [15, 12, 10],
        3200,
    )
    assert window.bench.document.modified
    assert window.findChild(ImportDialog) is None


def test_a_faulty_cell_is_shown(window, tmp_path):
    (tmp_path / "a.csv").write_text("y1,z1,y2,z2,t\n0,0,5,0,12\n5,0,<b>5</b>,3,12\n")
    dialog = previewed(window, tmp_path / "a.csv")
    assert dialog.panel.mapper.grid.currentItem().text() == "<b>5</b>"
    assert dialog.canvas.steel.figure is None


def test_a_drawing_replaces_the_open_section_in_one_undo_step(window, tmp_path):
    def draw(space):
        space.add_lwpolyline([(0, 0), (4000, 0), (4000, 3000), (0, 3000)], dxfattribs={"layer": "Shell"})
        space.add_line((0, 0), (4000, 3000), {"layer": "Sketch"})
        space.add_text("Frame 40")

    before = thin_box().replace(damages=[Damage(name="hole")])
    window.bench.document.open(before)
    dialog = previewed(window, drawn(tmp_path, draw))
    choose(dialog.panel.rows["Sketch"].role, "sk")
    type_into(dialog.panel.rows["Shell"].thickness, "12,5")
    settle()
    assert '1 line on layer "Sketch"' in account(dialog)
    assert "1 TEXT" in account(dialog)
    press(dialog.replace_button)
    assert [plate.thickness_mm for plate in window.bench.project.section.plates] == [12.5] * 3
    assert window.bench.project.damages == before.damages
    window.bench.document.undo_stack.undo()
    assert window.bench.project == before


def test_keeping_unsaved_work_leaves_the_preview_open(window, tmp_path, monkeypatch):
    section_exchange.export_section(case("reckling-23"), tmp_path / "a.csv")
    window.bench.document.open(thin_box(), modified=True)
    monkeypatch.setattr(dialogs, "ask", lambda *_: "Cancel")
    dialog = previewed(window, tmp_path / "a.csv")
    press(dialog.open_button)
    assert dialog.isVisible()
    assert window.bench.project == thin_box()


def test_an_unreadable_file_gives_a_message(window, tmp_path, errors):
    (tmp_path / "a.dxf").write_bytes(b"AC1032\0\0")
    assert previewed(window, tmp_path / "a.dxf") is None
    assert "is a DWG drawing" in errors[0]


def test_export(window, tmp_path, monkeypatch, errors):
    export_section(window.bench)
    assert "no section to export" in errors.pop()
    window.bench.document.open(thin_box())
    for path in (tmp_path / "a.dxf", tmp_path / "missing" / "a.csv"):
        monkeypatch.setattr(dialogs, "file_to_save", lambda *_, path=path: path)
        export_section(window.bench)
        settle()
    assert section_exchange.import_section(tmp_path / "a.dxf").project == thin_box()
    assert "cannot be written" in errors.pop()

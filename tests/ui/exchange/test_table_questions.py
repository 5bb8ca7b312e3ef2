"""Tables that leave something open, brought in through the window."""

import pytest
from PySide6.QtTest import QTest

from hullgui.runtime.errors import InputError
from hullgui.ui.app.exchange.load_table_dialog import LoadTableDialog
from hullgui.ui.app.exchange.load_tables import import_load_table
from tests.files.tables import FIXTURES, SHIP
from tests.ui.driving import settle
from tests.ui.exchange.test_import_export import account, choose, press, previewed


@pytest.fixture
def preview(window):
    bench = window.bench
    bench.document.open(SHIP)

    def edit(text, change):
        bench.edit(text, lambda project: project.replace(loads=change(project.loads)))

    def of(kind, path):
        import_load_table(bench, kind, edit, path)
        settle()
        return window.findChild(LoadTableDialog)

    return of


def test_a_doubtful_column_of_scantlings_is_asked_about(window, tmp_path):
    (tmp_path / "a.csv").write_text(
        "y1,z1,y2,z2,t,Acier\n0,0,5,0,12,NV-36\n5,0,5,3,12,ditto\n5,3,0,3,9,ditto\n"
    )
    dialog = previewed(window, tmp_path / "a.csv")
    field = dialog.panel.mapper.meanings[5]
    assert (field.currentText(), dialog.open_button.isEnabled()) == ("Choose…", False)
    choose(field, "not")
    assert 'Column "Acier": left out' in account(dialog)


def test_a_loading_table_with_a_column_to_name(window, preview, tmp_path):
    (tmp_path / "a.csv").write_text("aft,fore,mass,Schwerpunkt\n0,120,4000,54\n20,60,4000,34\nTotal,,8000,\n")
    dialog = preview("weights", tmp_path / "a.csv")
    assert 'looks like "lcg (m)"' in dialog.banner.text()
    assert not dialog.import_button.isEnabled()
    choose(dialog.mapper.meanings[3], "LCG")
    assert "LCG 44.00" in dialog.summary.text()
    assert "the sum of other rows" in account(dialog)
    press(dialog.import_button)
    assert sum(block.mass_t for block in window.bench.project.loads.weights) == pytest.approx(8000)


def test_offsets_whose_waterlines_need_a_spacing(window, preview):
    dialog = preview("offsets", FIXTURES / "numbered-waterlines.csv")
    field = dialog.fields["waterline_spacing"]
    assert (field.isVisible(), dialog.fields["rao_load"].isVisible()) == (True, False)
    QTest.keyClicks(field, "1.4\r")
    settle()
    assert "displacement" in dialog.summary.text()
    field.setText("1.5")  # Not yet confirmed when the button is pressed.
    press(dialog.import_button)
    assert window.bench.project.loads.offsets.waterlines_m[-1] == 12


def test_raos_ask_for_all_that_they_leave_unsaid(window, preview, tmp_path):
    (tmp_path / "a.csv").write_text("frequency,0,90\n0.1,1,2\n0.2,3,4\n")
    dialog = preview("rao", tmp_path / "a.csv")
    answers = {
        "rao_load": "Torque",
        "rao_frequency_unit": "rad",
        "rao_moment_unit": "MN",
        "rao_head_sea": "0",
    }
    for key, text in answers.items():
        assert dialog.fields[key].isVisible()
        assert not dialog.import_button.isEnabled()
        choose(dialog.fields[key], text)
    press(dialog.import_button)
    (table,) = window.bench.project.loads.raos
    assert (table.component, table.headings_deg) == ("torsion", (180, 270))


def test_a_preview_that_cannot_be_drawn_says_why(preview, tmp_path, monkeypatch):
    def refuse(imported):
        raise InputError("she does not float")

    monkeypatch.setattr("hullgui.ui.app.exchange.load_table_dialog.glance_at", refuse)
    (tmp_path / "a.csv").write_text("aft,fore,mass\n0,120,8000\n")
    dialog = preview("weights", tmp_path / "a.csv")
    assert "She does not float." in dialog.banner.text()
    assert (dialog.summary.text(), dialog.import_button.isEnabled()) == ("", False)

"""Tanks, a condition's weights and the whole ship come in and go out through the window."""

from hullgui.ui.app.exchange import actions
from hullgui.ui.app.exchange.dialog import ImportDialog
from hullgui.ui.app.exchange.load_table_dialog import LoadTableDialog
from hullgui.ui.widgets import dialogs
from tests.files.ship.test_ship_workbook import SHIP
from tests.files.ship.test_tank_lists import LIST, fillings
from tests.ui.driving import open_page, press, settle
from tests.ui.ship.hulls import drawing, steel_barge

LIGHTSHIP = {"name": "Lightship", "aft_m": 0, "fore_m": 100, "mass_t": 9000, "z_m": 4}


def test_a_tank_list_and_then_the_weights_of_one_condition(window, tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "file_to_open", lambda *_: tmp_path / "a.csv")
    page = open_page(window, steel_barge(loads={"weights": [LIGHTSHIP]}), "Ship", "Loading")
    (tmp_path / "a.csv").write_text(LIST)
    press(page.condition.import_tanks)
    press(window.findChild(LoadTableDialog).import_button)
    assert fillings(page.loads) == {"Laden": [50, 25], "Ballast arrival": [100, 0]}
    (tmp_path / "a.csv").write_text("name,aft,fore,mass\nCoils,40,60,500\n")
    page.condition.tabs.setCurrentIndex(1)
    press(page.condition.import_own)
    press(window.findChildren(LoadTableDialog)[-1].import_button)
    assert [block.name for block in page.loads.carried_weights] == ["Lightship", "Coils"]


def test_the_ship_goes_out_and_comes_back(window, tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: tmp_path / "a.xlsx")
    open_page(window, SHIP, "Ship", "Sections")
    actions.export_ship(window.bench)
    settle()
    open_page(window, steel_barge(), "Ship", "Sections")
    actions.import_section(window.bench, tmp_path / "a.xlsx")
    settle()
    press(window.findChild(ImportDialog).open_button)
    assert window.bench.project == SHIP


def test_a_section_with_midship_scantlings_says_so(window):
    ends = [drawing() | {"name": "Stern", "x_m": (0, 20)}, drawing(10) | {"name": "Bow", "x_m": (80, 100)}]
    page = open_page(window, steel_barge(sections=ends), "Ship", "Sections")
    for name in ("Stern", "Bow", None):
        window.bench.show_section(name)
        settle()
        assert page.copied.isVisible() == (name == "Stern")

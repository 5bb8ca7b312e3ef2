import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.model.profiles import BulbFlat
from hullgui.ui.workspaces.section.draw.library import PROFILES
from tests.support import case, project_of
from tests.ui.driving import LEFT, click, open_page
from tests.ui.section.keys import enter, plates, press, push


def go_to(page, title, row, key):
    page.show_table(title)
    view = page.tables.view
    index = view.table.index(row, view.listing.columns.index(view.listing.column(key)))
    QApplication.processEvents()
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())
    return view


def paste(text):
    QApplication.clipboard().setText(text)
    press("Ctrl+V")


def test_typing_goes_down_a_column_and_the_selection_is_in_step_with_the_canvas(page):
    view = go_to(page, "Plates", 1, "thickness_mm")
    enter("12,5", "0.014 m")
    assert [each.thickness_mm for each in plates(page)] == [20, 12.5, 14, 20]
    assert page.editor.selection.plates == {3}
    click(page.canvas, (5, 2))
    assert view.chosen_rows == [1]


def test_a_whole_section_goes_through_the_clipboard_table_by_table(window):
    tanker = case("tanker")
    page = open_page(window, tanker, "Section", "Draw")
    copied = {}
    for title in ("Steels", "Profiles", "Plates", "Stiffeners"):
        page.show_table(title)
        press("Ctrl+Shift+C")
        copied[title] = QApplication.clipboard().text()
    empty = tanker.replace(materials={}, profiles={}, section=tanker.section.replace(plates=[]))
    open_page(window, empty, "Section", "Draw")
    for title, text in copied.items():
        page.show_table(title)
        paste(text)
    assert page.bench.project == tanker


@pytest.mark.parametrize(
    "text",
    [
        "web\t1\t0\t1\t2,5\t11,5\tAH36\r\n",
        "\ufeffname\tSTEEL\tThickness [cm]\tStart y (mm)\tStart z\tEnd y\tEnd z\n"
        "\nweb\tah36\t1.15\t1000\t0\t1\t2.5\n",
    ],
)
def test_rows_from_a_spreadsheet_are_added(page, text):
    go_to(page, "Plates", 4, "name")
    paste(text)
    added = plates(page)[4]
    assert (added.name, added.start_m, added.end_m, added.thickness_mm) == ("web", (1, 0), (1, 2.5), 11.5)
    assert page.bench.project.materials[added.material].yield_MPa == 355


def test_a_bad_paste_names_its_cell_and_changes_nothing(page, window):
    before = page.bench.project
    go_to(page, "Plates", 0, "thickness_mm")
    for text, words in [
        ("15\nthick\n", 'pasted row 2, column A (Thickness): "thick" is not a number'),
        ("15\n-2\n", "plate 2, Thickness: must be at least"),
        ("15\tunobtainium\n", 'plate 1, Steel: unknown steel "unobtainium"'),
        ("1,250\n15\n", "ambiguous"),
        ("15 MPa", "not a number in mm"),
    ]:
        paste(text)
        assert words in window.status.message.text()
        assert page.bench.project is before


def test_one_pasted_cell_fills_the_selection_in_one_step(page):
    go_to(page, "Plates", 0, "thickness_mm")
    press("Shift+Down", "Shift+Down")
    paste("16\n")
    assert [each.thickness_mm for each in plates(page)] == [16, 16, 16, 20]
    assert page.bench.document.undo_stack.count() == 1


def test_a_name_that_looks_like_a_formula_is_copied_as_text(page):
    go_to(page, "Plates", 0, "name")
    enter("=1+1")
    press("Up", "Ctrl+C")
    assert QApplication.clipboard().text().strip() == "'=1+1"


def test_renaming_reaches_the_members_and_one_in_use_is_not_removed(page, window):
    go_to(page, "Steels", 0, "name")
    enter("hull steel")
    assert plates(page)[0].material == plates(page)[0].stiffeners[0].material == "hull steel"
    go_to(page, "Profiles", 0, "name")
    press("Ctrl+-")
    assert "in use" in window.status.message.text()


def test_a_profile_changes_kind(page):
    go_to(page, "Profiles", 0, "kind")
    paste("Bulb")
    assert page.bench.project.profiles["tee"] == BulbFlat(height_mm=400, thickness_mm=11)


def test_a_group_gets_its_corrosion_addition(page):
    go_to(page, "Plates", 2, "group")
    enter("deck")
    go_to(page, "Corrosion", 1, "corrosion")
    enter("4")
    section = page.bench.project.section
    assert [section.wastage_mm(each, 20) for each in section.plates] == [0, 0, 2, 0]
    assert page.inspector.corrosion.slider.isVisible()


def test_own_profiles_are_offered_in_other_projects(page):
    mine = page.bench.project.profiles["tee"]
    go_to(page, "Profiles", 0, "name")
    push(page.tables.keep)
    other = project_of([]).replace(profiles={})
    assert PROFILES.offered(other)[0] == ["tee"]
    assert PROFILES.adopt(other, "Tee")[0].profiles == {"tee": mine}
    PROFILES.forget("tee")
    assert PROFILES.own() == {}


def test_a_damaged_library_is_named_and_never_overwritten(page, window, library):
    library.parent.mkdir()
    library.write_text("{ half a file")
    go_to(page, "Profiles", 0, "name")
    push(page.tables.keep)
    assert "library.hull" in window.status.message.text()
    assert library.read_text() == "{ half a file"


@pytest.mark.parametrize("text", ["thick", "-4", "1,200"])
def test_a_refused_cell_is_marked_until_the_next_edit(page, text):
    view, before = go_to(page, "Plates", 1, "thickness_mm"), plates(page)
    enter(text)
    assert plates(page) == before
    assert view.table.refused == (1, view.column_of("thickness_mm"))
    enter("12")
    assert view.table.refused is None

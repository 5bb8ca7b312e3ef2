import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.typed_numbers import parse_number
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets import dialogs
from tests.support import case, thin_box
from tests.ui.driving import LEFT, open_page, pixels_of, settle, type_into

PAGES = ("Closed forms", "Biaxial", "Shear and torsion")


def holed_box():
    shapes = {"side": ((4, 6), (2, 3)), "all": ((-9, 9), (-9, 9))}
    damages = [
        {"name": name, "shapes": [{"kind": "box", "y_m": y, "z_m": z}]} for name, (y, z) in shapes.items()
    ]
    return thin_box().replace(damages=damages)


def plastic_box(window, title):
    page = open_page(window, holed_box(), "Section", title)
    window.bench.set_method(Method(curves="plastic"))
    settle()
    return page


def enter(field, text):
    type_into(field, text)
    settle()


def figure(text):
    return parse_number(text.split("\N{NO-BREAK SPACE}M")[0].split("\N{NO-BREAK SPACE}%")[0].split(" ")[0])


def test_a_cell_chooses_the_method_and_sense_that_are_drawn(window):
    page = open_page(window, case("tanker"), "Section", "Closed forms")
    collapse = page.table.rows()[0]
    assert (figure(collapse[1]), figure(collapse[4])) == pytest.approx((9706, 7429), rel=0.02)
    assert page.panel.text().startswith("deck")
    assert page.warnings.isHidden()
    QTest.mouseClick(
        page.table.viewport(), LEFT, pos=page.table.visualItemRect(page.table.item(2, 1)).center()
    )
    assert page.title.text().startswith("Vasta, hogging")
    assert page.panel.text().startswith("bottom")
    assert "elsewhere in the section yields" in page.warnings.text()
    assert page.table.rows()[2][3] == "outside"
    assert page.presumed.x[page.presumed.y.argmin()] < 0 < page.presumed.x[page.presumed.y.argmax()]


def test_the_choice_of_panel_is_saved_and_undone(window):
    page = open_page(window, case("dowling-2"), "Section", "Closed forms")
    assert "kN·m" in page.table.rows()[0][1]
    QTest.keyClick(page.choice, Qt.Key.Key_Down)
    settle()
    assert window.bench.project.capacity.critical_panel == "weakest"
    assert "plating 244" in page.panel.text()
    window.bench.document.undo_stack.undo()
    settle()
    assert page.choice.value() == "commonest"
    assert "plating 241" in page.panel.text()


def test_typed_moments_give_the_reserve_and_the_stresses(window):
    page = plastic_box(window, "Biaxial")
    assert page.stresses.picture is not None
    assert page.canvas.tool.hint.startswith("An example")
    enter(page.load_fields["vertical_MNm"], "-196,8750")
    assert page.reserve.figure.text() == "2.00"
    assert page.reserve.figure.tint == "good"
    assert page.stresses.picture.stress_MPa.max() == pytest.approx(196.875 * 2.5 / (35 / 12), rel=0.01)
    blue = pixels_of(page.canvas, theme.colour("blue"), 10)[40:]
    assert blue[len(blue) // 2 :].sum() > 5 * blue[: len(blue) // 2].sum()  # Sagging stretches the bottom.
    enter(page.load_fields["vertical_MNm"], "500")
    assert "collapses" in page.reserve.figure.text()
    assert page.reserve.figure.tint == "bad"
    assert page.stresses.picture is None


def test_points_are_imported_compared_and_removed(window, tmp_path, monkeypatch):
    page, errors = plastic_box(window, "Biaxial"), []
    (tmp_path / "fe.csv").write_text("Mv;Mh\n354,375;0\n250;400\n0;567\n")
    monkeypatch.setattr(dialogs, "file_to_open", lambda *_: tmp_path / "fe.csv")
    monkeypatch.setattr(dialogs, "show_error", lambda *words: errors.append(words[-1]))
    QTest.mouseClick(page.import_button, LEFT)
    settle()
    assert page.plot.outside.y.tolist() == [354.375, 250, 0]
    assert page.table.rows()[-1][:2] == ["Outside points", "hogging, port"]
    assert "largest -10.0 %" in page.difference.detail.text()
    (tmp_path / "fe.csv").write_text("Mv;Mh\n1;x\n")
    QTest.mouseClick(page.import_button, LEFT)
    settle()
    assert "row 2" in errors[0]
    assert len(page.plot.outside.y) == 3
    QTest.mouseClick(page.remove_button, LEFT)
    settle()
    assert not len(page.plot.outside.y)


def test_loads_exponents_and_an_entered_torque(window):
    page = plastic_box(window, "Shear and torsion")
    assert (figure(page.shear.figure.text()), figure(page.torque.figure.text())) == (36.37, 363.7)
    assert pixels_of(page.canvas, theme.colour("orange"), 10)[40:].any()
    enter(page.load_fields["vertical_MNm"], "118.125")
    enter(page.load_fields["torque_MNm"], "145.49")
    assert page.usage.figure.text() == "0.500"
    assert (page.usage.figure.tint, page.shear.figure.tint) == ("good", "text")
    enter(page.exponents["torsion"], "1")
    enter(page.exponents["bending_with_torsion"], "1")
    assert page.usage.figure.text() == "0.700"
    window.bench.show_damage("side")
    settle()
    assert "open" in page.warnings.text()
    assert page.usage.figure.text() == page.torque.figure.text() == "–"
    assert page.usage.figure.tint == "bad"
    enter(page.entered, "200")
    assert window.bench.project.capacity.torque_for("side") == 200
    assert "as entered" in page.torque.detail.text()
    assert figure(page.usage.figure.text()) > 145.49 / 200


def test_a_caution_on_the_girder_colours_its_readings(window):
    cut = {"name": "split", "shapes": [{"kind": "box", "y_m": (0.9, 1.1), "z_m": (-9, 9)}]}
    page = open_page(window, thin_box().replace(damages=[cut]), "Section", "Shear and torsion")
    window.bench.show_damage("split")
    enter(page.load_fields["vertical_MNm"], "1")
    assert "loose" in page.warnings.text()
    assert page.usage.figure.tint == page.shear.figure.tint == "warning"


@pytest.mark.parametrize("title", PAGES)
def test_no_number_stands_without_a_girder(window, title):
    page = open_page(window, holed_box(), "Section", title)
    assert page.table.rows()
    window.bench.show_damage("all")
    settle()
    assert "nothing is left" in page.warnings.text()
    assert not page.table.rows()
    assert not open_page(window, Project(), "Section", title).table.rows()

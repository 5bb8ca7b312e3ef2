import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from hullgui.model.capacity import Capacity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.layouts import row
from hullgui.ui.workspaces.damage.paint.page import PaintPage
from tests.support import case
from tests.ui.driving import LEFT, click, drag, settle, type_into

PIXEL_M = 0.1


@pytest.fixture
def page(qtbot):
    """By itself, which is far quicker to make than the main window."""
    frame = QWidget()
    qtbot.addWidget(frame)
    bench = Workbench(frame)
    bench.document.open(case("tanker"))
    page = PaintPage(bench)
    list(page.assemble())
    frame.setLayout(row(page))
    frame.resize(1366, 690)  # At which a pixel of the drawing is about PIXEL_M.
    frame.show()
    frame.activateWindow()
    settle()
    yield page
    settle()


def use(page, tool):
    QTest.mouseClick(page.tool_buttons[tool], LEFT)
    return page.view.canvas


def shapes(page):
    return page.bench.damage.shapes


def sagging(page):
    settle()
    return page.bench.live.snapshot.shown.sagging.ultimate_MNm


def test_each_tool_paints_its_shape_in_one_undo_step(page):
    intact = sagging(page)
    drag(use(page, "box"), (17, 21), (19, 18), (22, 15))
    drag(use(page, "ellipse"), (-10, 20), (-9, 20), (-8, 20))
    drag(use(page, "rock"), (2, -1), (5, 1), (8, 3))
    drag(use(page, "brush"), (-21, 5), (-21, 7), (-20, 9))
    canvas = use(page, "polygon")
    for corner in ((5, 19), (10, 19), (8, 22), (5, 19)):
        click(canvas, corner)
    box, blast, rock, stroke, polygon = shapes(page)
    assert (*box.y_m, *box.z_m) == pytest.approx((17, 22, 15, 21), abs=PIXEL_M)
    assert (*blast.centre_m, blast.breadth_m) == pytest.approx((-10, 20, 4), abs=2 * PIXEL_M)
    assert (rock.y_m, rock.base_z_m, rock.breadth_m, rock.height_m) == pytest.approx(
        (5, -1, 6, 4), abs=PIXEL_M
    )
    assert (len(stroke.points_m), len(polygon.points_m)) == (3, 3)
    assert page.bench.document.undo_stack.count() == 5
    holed = sagging(page)
    drag(use(page, "eraser"), (-13, 20), (-10, 20), (-7, 20))
    assert holed < sagging(page) < intact


def test_shapes_are_moved_reshaped_and_deleted(page):
    canvas = use(page, "box")
    drag(canvas, (10, 10), (12, 12), (16, 16))
    drag(canvas, (13, 13), (14, 13), (15, 14))
    drag(canvas, (18, 14), (20, 14), (22, 14))
    assert (*shapes(page)[0].y_m, *shapes(page)[0].z_m) == pytest.approx((12, 22, 11, 17), abs=2 * PIXEL_M)
    drag(use(page, "ellipse"), (-10, 10), (-8, 10), (-7, 10))
    drag(canvas, (-10, 13), (-10, 14), (-10, 15))
    assert (shapes(page)[1].breadth_m, shapes(page)[1].height_m) == pytest.approx((6, 10), abs=3 * PIXEL_M)
    QTest.keyClick(canvas, Qt.Key.Key_Delete)
    assert [shape.kind for shape in shapes(page)] == ["box"]


def test_escape_drops_an_unfinished_polygon(page):
    before, canvas = page.bench.project, use(page, "polygon")
    for corner in ((5, 19), (10, 19), (8, 22)):
        click(canvas, corner)
    assert page.bench.project != before
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    assert page.bench.project == before
    assert page.bench.document.undo_stack.count() == 0


def test_numbers_are_typed_and_a_bad_one_changes_nothing(page):
    page.bench.show_damage("collision")
    removed = sagging(page)
    page.damages.setCurrentRow(2)
    QApplication.processEvents()
    fields = page.inspector.forms["box"].fields
    type_into(fields["y_m.0"], "30")
    assert fields["y_m.0"].property("invalid")
    assert shapes(page)[0].y_m == (17, 22)
    type_into(fields["thinning_percent"], "37,5")
    assert shapes(page)[0].thinning_percent == 37.5
    thinned = sagging(page)
    type_into(fields["margin_m"], "2")
    assert removed < sagging(page) < thinned


def test_a_polygon_is_made_without_the_mouse(page):
    page.add_shape.menu().actions()[1].trigger()
    points = page.inspector.points
    for text in ("12,5", "high"):
        points.model().setData(points.model().index(0, 1), text)
    points.selectRow(2)
    points.remove_rows()
    assert len(shapes(page)[0].points_m) == 3
    page.inspector.add_point()
    assert (len(shapes(page)[0].points_m), shapes(page)[0].points_m[0][1]) == (4, 12.5)


def test_damages_are_duplicated_renamed_and_deleted(page):
    bench = page.bench
    bench.edit("Torque", lambda project: project.replace(capacity=Capacity().with_torque("collision", 900.0)))
    bench.show_damage("collision")
    type_into(page.name, "grounding")
    assert bench.damage.name == page.name.text() == "collision"
    type_into(page.name, "<b>side</b>")
    assert bench.project.capacity.torque_for("<b>side</b>") == 900
    QTest.mouseClick(page.duplicate, LEFT)
    assert (bench.damage.name, shapes(page)) == ("<b>side</b> 2", bench.project.damages[0].shapes)
    QTest.mouseClick(page.delete, LEFT)
    assert [damage.name for damage in bench.project.damages] == ["<b>side</b>", "grounding"]


def test_one_click_places_a_rule_case(page):
    page.rules.menu().actions()[0].trigger()
    settle()
    assert page.bench.damage.name == "CSR collision"
    assert page.inspector.forms["box"].fields["z_m.0"].text() == "8"

"""Picking in a drawing's preview, and tracing a drawing or a scan with the mouse."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage, QPainter, QPen
from PySide6.QtTest import QTest

from hullgui.model.project import Project
from hullgui.ui.widgets import dialogs
from hullgui.ui.workspaces.section.draw.tracing.alignment_dialog import AlignmentDialog
from tests.files.sections import drawn
from tests.support import thin_box
from tests.ui.driving import click, open_page, settle, type_into
from tests.ui.exchange.test_import_export import account, choose, press, previewed

CORNERS = [(0, 0), (6.123, 0), (6.123, 4.321), (0, 4.321)]


def on_sheet(space):
    corners = [(90_000 + 1000 * y, 40_000 + 1000 * z) for y, z in CORNERS]
    space.add_lwpolyline(corners, dxfattribs={"layer": "Shell 12mm"})
    space.add_line((92_345, 39_000), (92_345, 45_000), {"layer": "Grid"})


def beside(canvas, point):
    return (point[0] + 3 / canvas.view.scale, point[1] - 3 / canvas.view.scale)


def traced(window, monkeypatch, path):
    page = open_page(window, Project(), "Section", "Draw")
    monkeypatch.setattr(dialogs, "file_to_open", lambda *_: path)
    press(page.bar.trace)
    return page


def test_the_centreline_and_the_baseline_are_picked(window, tmp_path):
    dialog = previewed(window, drawn(tmp_path, on_sheet))
    assert "Area: 0.3976" in dialog.figures.text()  # 2 (6.123 + 4.321 + 6.123) 0.012
    panel = dialog.panel
    press(panel.pick_centreline)
    QTest.keyClick(panel.sheet, Qt.Key.Key_Escape)
    assert dialog.isVisible()
    for button, point in ((panel.pick_centreline, CORNERS[2]), (panel.pick_baseline, (2.345, -1))):
        press(button)
        click(panel.sheet, beside(panel.sheet, point))
        settle()
    assert (panel.centreline.value(), panel.baseline.value()) == (96_123, 39_000)
    assert dialog.imported.project.section.plates[0].start_m == (6.123, 1)


def test_a_doubtful_import_is_traced_with_snapping(window, tmp_path):
    window.bench.document.open(thin_box())
    dialog = previewed(window, drawn(tmp_path, on_sheet))
    assert "To check" in account(dialog)
    press(dialog.trace_button)
    page = window.navigator.current_page
    press(page.toolbox.buttons["Plate"])
    points = [*CORNERS[:3], (2.345, 4.321)]  # The last is a crossing.
    for point in points:
        click(page.canvas, beside(page.canvas, point))
    QTest.keyClick(page.canvas, Qt.Key.Key_Escape)
    plates = window.bench.project.section.plates
    assert [plates[0].start_m, *(plate.end_m for plate in plates)] == points

    page.tracing.shown.click()
    assert page.editor.underlay.snap((0, 4.3), 0.1, None) is None
    press(page.tracing.remove_button)
    assert (page.tracing.isVisible(), window.bench.project.section.plates) == (False, plates)


def test_a_traced_arc_takes_the_drawn_radius(window, tmp_path, monkeypatch):
    def bilge(space):
        space.add_lwpolyline([(0, 0, 0), (4000, 0, 0.3), (6000, 1500, 0), (6000, 5000, 0)], format="xyb")

    page = traced(window, monkeypatch, drawn(tmp_path, bilge))
    press(page.toolbox.buttons["Arc"])
    for point in ((4, 0), (6, 1.5), (5.225, 0.45)):  # The crown is 0.3 half chords from the chord.
        click(page.canvas, beside(page.canvas, point))
    assert window.bench.project.section.plates[0].arc_deg == pytest.approx(66.797, abs=0.02)  # 4 atan 0.3


def test_a_failed_import_offers_tracing(window, tmp_path):
    dialog = previewed(
        window, drawn(tmp_path, lambda space: space.add_line((0, 0), (9, 9), {"layer": "Text"}))
    )
    assert (dialog.open_button.isEnabled(), dialog.trace_button.isVisible()) == (False, True)


@pytest.mark.parametrize(("suffix", "by_coordinates"), [("png", False), ("jpg", False), ("tif", True)])
def test_a_scan_is_placed_by_two_points(window, tmp_path, monkeypatch, suffix, by_coordinates):
    keel, deck_edge = (200, 700), (1000, 100)  # Pixels from the top left: 100 to the metre.
    image = QImage(1200, 800, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.setPen(QPen(Qt.GlobalColor.black, 14))
        painter.drawPolyline([QPointF(*keel), QPointF(1000, 700), QPointF(*deck_edge)])
    image.save(str(tmp_path / f"scan.{suffix}"))
    page = traced(window, monkeypatch, tmp_path / f"scan.{suffix}")
    assert "Not to scale" in page.tracing.status.text()
    for x, y in (keel, deck_edge):
        click(page.canvas, page.editor.underlay.alignment.to_section((x, 800 - y)))
    dialog = window.findChild(AlignmentDialog)
    press(dialog.place_button)
    assert "needs a number" in dialog.banner.text()
    if by_coordinates:
        choose(dialog.way, "Its c")
        QTest.keyClicks(dialog.second_y, "8")
        type_into(dialog.second_z, "6")
    else:
        type_into(dialog.distance, "10")
    settle()
    assert page.editor.underlay.alignment.to_section((1000, 100)) == pytest.approx((8, 0), abs=0.05)
    assert page.canvas.tool is page.toolbox.selecting

    def lightness(point):
        return (
            page.canvas.grab().toImage().pixelColor(page.canvas.view.to_screen(point).toPoint()).lightness()
        )

    assert lightness((8, 3.3)) < 130 < 200 < lightness((6.3, 3.3))
    page.tracing.opacity.setValue(10)
    assert lightness((8, 3.3)) > 200
    window.bench.document.open(thin_box())
    assert page.editor.underlay.source is None


def test_a_file_that_is_no_picture_is_refused(window, tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(dialogs, "show_error", lambda parent, title, message: shown.append(message))
    (tmp_path / "a.png").write_text("no picture")
    assert not traced(window, monkeypatch, tmp_path / "a.png").tracing.isVisible()
    assert "a.png: is not a readable" in shown[0]

import pytest
from PySide6.QtCore import QPointF

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.workspaces.section.draw import labels
from tests.support import box_plates, project_of
from tests.ui.driving import click, drag, open_page, pixels_of, settle


@pytest.fixture(autouse=True)
def pointer_elsewhere(monkeypatch):
    """Under a pointer that an earlier test left there, the drawing would stay put as its warnings appear."""
    monkeypatch.setattr(Canvas, "underMouse", lambda _: False)


def texts(page, qtbot):
    qtbot.waitUntil(lambda: page.labels.shown is not None, timeout=60_000)
    return sorted(label.subject.text for label in page.labels.shown.labels)


def test_labels_follow_their_switches(page, qtbot):
    assert texts(page, qtbot) == [*4 * ["20 steel"], "9 × T 400×11 + 150×15 @ 1000"]
    assert pixels_of(page.canvas, theme.colour("accent"), 60).any()
    for kind in ("steel", "profile"):
        page.labels.switches[kind].trigger()
    try:
        assert texts(page, qtbot) == 4 * ["20"]
    finally:
        for kind in ("steel", "profile"):
            page.labels.switches[kind].trigger()


def test_a_section_that_fills_the_height_has_its_bottom_labelled(window, qtbot):
    page = open_page(window, project_of(box_plates(5, 10)), "Section", "Draw")
    page.canvas.fit()
    page.labels.lay_out()
    settle()
    assert texts(page, qtbot) == 4 * ["20 steel"]


def test_no_labels_are_laid_out_during_a_drag_and_a_pan_keeps_them(page, qtbot, monkeypatch):
    texts(page, qtbot)
    before = page.labels.shown
    page.canvas.set_view(page.canvas.view.panned(QPointF(5, 5)))
    assert page.labels.shown is before
    click(page.canvas, (5, 5))
    settle()
    drag(page.canvas, (5, 5), (5.5, 5.5), release=False)
    calls = []
    monkeypatch.setattr(labels, "lay_out_labels", lambda *given: calls.append(given))
    qtbot.wait(250)
    assert page.editor.is_previewing
    assert (page.labels.shown, calls) == (None, [])
    page.canvas.abandon()


def test_icons_are_drawn_for_a_screen_of_double_density_and_in_the_theme_s_ink(page):
    def ink():
        picture = page.toolbox.buttons["Plate"].icon().pixmap(page.bar.edit.iconSize(), 2.0).toImage()
        assert picture.width() == 32
        return picture.pixelColor(16, 15).name()

    try:
        for dark in (True, False):
            theme.apply(dark=dark)
            assert ink() == theme.colour("text").name()
    finally:
        theme.apply(dark=False)

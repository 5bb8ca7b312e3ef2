"""Painting damage with the mouse, and the plots that follow it."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.strength.collapse.states import State
from hullgui.ui.app.theme import theme
from tests.support import box_plates, case, project_of
from tests.ui.driving import LEFT, click, drag, open_page, pixels_of, settle


@pytest.fixture
def view(window):
    return open_page(window, case("tanker").replace(damages=()), "Damage", "Paint").view


def paint_collision(view, **options):
    drag(view.canvas, (17, 8), (19, 15), (22, 21), **options)
    settle()


def place_in(plot, x, y):
    return plot.view.mapFromScene(plot.item.vb.mapViewToScene(QPointF(x, y)))


def is_drawn(plot, series):
    """Whether the series' colour stands at nearly all of its points."""
    mask = pixels_of(plot, theme.colour(series.role), 60)
    places = [place_in(plot, x, y) for x, y in zip(series.x, series.y, strict=True)]
    return np.mean([mask[p.y() - 2 : p.y() + 3, p.x() - 2 : p.x() + 3].any() for p in places]) > 0.85


def test_results_follow_the_mouse_before_it_is_released(view):
    paint_collision(view, release=False)
    curves, envelope = view.curvature_plot, view.interaction_plot
    assert (curves.hogging.y.max(), curves.sagging.y.min()) == pytest.approx((7755, -5681), rel=0.01)
    assert (curves.intact_hogging.y.max(), curves.intact_sagging.y.min()) == pytest.approx(
        (9706, -7429), rel=0.001
    )
    assert curves.peaks.y == pytest.approx([7755, -5681], rel=0.01)
    assert envelope.shown.x[[18, 54]] == pytest.approx([12522, -12369], rel=0.01)
    assert "(80 %)" in view.strip.hogging.figure.text()
    assert all(is_drawn(curves, series) for series in (curves.hogging, curves.sagging))
    assert is_drawn(envelope, envelope.shown)


def test_a_box_is_moved_resized_and_deleted_in_one_undo_step_each(window, view):
    def box():
        return [*window.bench.damage.shapes[0].y_m, *window.bench.damage.shapes[0].z_m]

    paint_collision(view)
    drag(view.canvas, (19, 14), (15, 14), (9, 12))
    assert box() == pytest.approx([7, 12, 6, 19], abs=0.2)
    drag(view.canvas, (12, 19), (13, 20), (14, 22))
    assert box() == pytest.approx([7, 14, 6, 22], abs=0.2)
    QTest.keyClick(view.canvas, Qt.Key.Key_Delete)
    settle()
    assert view.curvature_plot.sagging.y.min() == pytest.approx(-7429, rel=0.001)
    for _ in range(4):
        window.menus.undo.trigger()
    assert window.bench.project.damages == ()
    window.menus.redo.trigger()
    settle()
    assert view.curvature_plot.sagging.y.min() == pytest.approx(-5681, rel=0.01)


def test_escape_abandons_a_drag(window, view):
    paint_collision(view, release=False)
    QTest.keyClick(view.canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(view.canvas, LEFT)
    assert (window.bench.project.damages, window.bench.document.modified) == ((), False)


def test_damage_over_everything_shows_a_statement_and_no_number(view):
    drag(view.canvas, (-22, -1), (0, 10), (22, 21))
    settle()
    assert "whole section" in view.warnings.text()
    assert view.strip.sagging.figure.text() == "–"
    assert not len(view.curvature_plot.sagging.y)


def test_a_faulty_section_withdraws_the_numbers(window, view):
    window.bench.document.edit("Overlap", project_of([*box_plates(), box_plates()[0]]))
    settle()
    assert "overlaps" in view.warnings.text()
    assert view.strip.hogging.figure.text() == "–"


def test_the_slider_colours_the_elements(qtbot, view):
    fibres = view.states.girder.elements.fibres
    view.player.slider.setValue(20)
    assert (view.states.stage.states.state == State.ELASTIC).all()
    assert "MN·m" in view.player.readout.text()
    assert view.player.rect().contains(view.player.readout.geometry())
    assert view.player.readout.width() > 100
    unbuckled = pixels_of(view.canvas, theme.colour("orange")).sum()
    QTest.keyClick(view.player.slider, Qt.Key.Key_End)
    deck = view.states.stage.states.state[fibres.z > 19.9]
    assert set(deck) == {State.BUCKLED, State.YIELDED_IN_COMPRESSION}
    assert pixels_of(view.canvas, theme.colour("orange")).sum() > unbuckled + 1000
    QTest.mouseClick(view.player.play, LEFT)
    qtbot.waitUntil(lambda: 0 < view.player.slider.value() < view.player.slider.maximum())


def test_a_click_on_the_interaction_curve_shows_that_direction(view):
    plot = view.interaction_plot
    QTest.mouseClick(plot.view.viewport(), LEFT, pos=place_in(plot, 7600, 7600))
    settle()
    assert view.states.stage.collapse.direction_deg == 45
    assert view.curvature_plot.chosen.y.max() == pytest.approx(10766, rel=0.002)


def test_a_click_on_a_stiffener_shows_its_curves(view):
    click(view.canvas, (8.239, 19.85))
    panel = view.element_panel
    assert panel.isVisible()
    assert panel.caption.text().startswith(
        "L 284x11+90x16 on deck, plating 824 × 17.5 mm\nGoverned by beam-column"
    )
    assert panel.plot.legend.names == ["beam-column buckling", "tripping", "web buckling"]
    assert panel.now.y[0] == pytest.approx(np.interp(panel.now.x[0], panel.curve.x, panel.curve.y))
    assert panel.now.x[0] > 0.9


def test_the_wheel_zooms_about_the_mouse_and_home_fits_again(view):
    canvas, place = view.canvas, QPointF(100, 120)
    QTest.keyClick(canvas, Qt.Key.Key_Home)
    before, plain = canvas.view, Qt.KeyboardModifier.NoModifier
    turn = QWheelEvent(
        place, place, QPoint(), QPoint(0, 240), Qt.MouseButton.NoButton, plain, Qt.ScrollPhase(0), False
    )
    QApplication.sendEvent(canvas, turn)
    assert canvas.view.scale > 1.5 * before.scale
    assert canvas.view.to_world(place) == pytest.approx(before.to_world(place))
    QTest.keyClick(canvas, Qt.Key.Key_Home)
    assert canvas.view == before


@pytest.mark.parametrize(
    ("suffix", "mark"), [("png", b"\x89PNG"), ("svg", b"<polyline"), ("csv", b"sagging: Moment")]
)
def test_a_plot_exports(view, tmp_path, suffix, mark):
    view.curvature_plot.export(tmp_path / f"plot.{suffix}")
    assert mark in (tmp_path / f"plot.{suffix}").read_bytes()


def test_a_plot_copies_to_the_clipboard(view):
    next(
        action for action in view.interaction_plot.menu().actions() if action.text() == "Copy picture"
    ).trigger()
    assert QApplication.clipboard().image().width() == 2 * view.interaction_plot.width()


def test_the_chosen_curves_are_named_and_do_not_outlast_the_project(window, view):
    QTest.keyClick(window.choices.curves, Qt.Key.Key_End)
    settle()
    assert view.strip.sagging.caption.text() == "Ultimate sagging, plastic curves"
    assert view.curvature_plot.peaks.x.max() < view.curvature_plot.item.vb.viewRange()[0][1]
    open_page(window, case("tanker"), "Damage", "Paint")
    assert view.strip.sagging.figure.text().split() == ["7", "429", "MN·m"]

"""The source of the wave loads, the RAOs and the ship in a wave, driven with the mouse."""

import sys
import threading

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from hullgui.assessment.ship.regular_waves import find_raos
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.loads.raos import computed
from hullgui.loads.raos.strips.theory import StripSolver
from hullgui.runtime.progress import checkpoint
from hullgui.ui.app.exchange.load_table_dialog import LoadTableDialog
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import activity
from hullgui.ui.widgets import dialogs
from hullgui.ui.workspaces.loads.waves import rao_view
from tests.loads.ships import BARGE, barge, block, leg, rao, room
from tests.support import box_plates, project_of
from tests.ui.driving import LEFT, open_page, pixels_of, press, settle, type_cell, type_into

WING = room((35, 65), (4, 10))


def turn_to(page, view):
    bar = page.tabs.tabBar()
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(page.tabs.indexOf(view)).center())
    settle()
    return view


def choose(field, text):
    field.showPopup()
    place = field.view().model().index(field.findText(text, Qt.MatchFlag.MatchStartsWith), 0)
    field.view().setCurrentIndex(place)
    QTest.keyClick(field.view(), Qt.Key.Key_Return)
    settle()


def tick(box):
    QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))


def lines(plot):
    return {series.name: series for series in plot.series if len(series.y)}


def test_the_source_and_its_settings_are_edits_of_the_project(window):
    weights = [block(0, 50, 5125, z_m=2), block(50, 100, 5125, z_m=7)]  # An even box rolls without torque.
    page = open_page(window, barge(voyage=[leg(heading_deg=100)], weights=weights), "Loads", "Waves")
    QTest.qWait(50)
    assert page.rect().contains(page.warnings.geometry())
    damping, torque = page.inputs["roll_damping_MNms"], page.result.content.extremes[2]
    assert damping.placeholderText() == "5 % of critical" and "strip theory" in page.warnings.text()
    type_into(damping, "300")
    settle()
    assert page.result.content.extremes[2] != pytest.approx(torque, rel=0.01)
    tick(page.inputs["sagging_correction"])
    choose(page.source.engine, "Built-in estimate")
    loads = page.loads
    assert (loads.roll_damping_MNms, loads.sagging_correction, loads.wave_engine) == (300, True, "estimate")
    assert "estimates" in page.warnings.text() and not damping.isVisible()


def test_without_the_extra_the_panels_say_how_to_install_it(window, monkeypatch):
    monkeypatch.setitem(sys.modules, "capytaine", None)
    page = open_page(window, project := barge(), "Loads", "Waves")
    choose(page.source.engine, "3D panels (not installed)")
    assert 'pip install "hullgui[panels]"' in page.editor.banner.text()
    assert window.bench.project is project and page.source.engine.value() == "strips"
    page.editor.hide()
    tick(turn_to(page, page.raos).overlay)
    assert page.editor.isVisible() and not page.raos.overlay.isChecked()


def test_raos_are_plotted_intact_flooded_and_imported_at_the_chosen_place(window):
    project = barge(WING, raos=[rao("vertical", [70, 70], headings_deg=[180])], short_crested=False)
    page = open_page(window, project, "Loads", "Waves")
    assert "take precedence" in page.source.precedence.text()
    view = turn_to(page, page.raos)
    assert list(lines(view.rao_plot)) == ["Strip theory, intact", "Strip theory, flooded", "Imported"]
    assert lines(view.rao_plot)["Imported"].y.max() == pytest.approx(70)
    assert lines(view.motion_plots["heave"])["Strip theory, intact"].y[0] == pytest.approx(1, abs=0.01)
    choose(view.heading, "120°")
    choose(view.place, "25.0")
    choose(view.load, "Shear")
    type_into(view.speed, "6")
    settle()
    expected = np.abs(find_raos(project, 25, [120], 6, engine="strips").loads[3, 0])
    assert lines(view.rao_plot)["Strip theory, flooded"].y == pytest.approx(expected)
    assert "do not cover a heading of 120°" in page.warnings.text()


def test_panels_are_laid_over_the_strips_once_and_can_be_cancelled(window, monkeypatch):
    go_on, solved = threading.Event(), []

    class SlowSolver(StripSolver):
        def respond(self, *waves):
            while not go_on.wait(0.01):
                checkpoint()
            solved.append(waves)
            return super().respond(*waves)

    monkeypatch.setattr(computed, "PanelSolver", SlowSolver)
    monkeypatch.setattr(rao_view, "has_capytaine", lambda: True)
    page = open_page(window, barge(roll_damping_MNms=41), "Loads", "Waves")
    view = turn_to(page, page.raos)
    tick(view.overlay)
    activity.cancel_all()
    settle()
    assert not view.overlay.isChecked() and list(lines(view.rao_plot)) == ["Strip theory, intact"]
    go_on.set()
    tick(view.overlay)
    settle()
    choose(view.heading, "150°")
    choose(view.place, "25.0")
    assert list(lines(view.rao_plot)) == ["Strip theory, intact", "3D panels, intact"]
    assert len(solved) == 1


def test_exported_raos_read_back(window, tmp_path, monkeypatch):
    page = open_page(window, barge(voyage=[leg()]), "Loads", "Waves")
    before = page.result.content.extremes
    for chooser in ("file_to_save", "file_to_open"):
        monkeypatch.setattr(dialogs, chooser, lambda *_: tmp_path / "raos.csv")
    press(turn_to(page, page.raos).export)
    press(page.source.import_raos)
    press(window.findChild(LoadTableDialog).import_button)
    turn_to(page, page.voyage)
    assert len(page.loads.raos) == 4
    assert page.result.content.extremes[0] == pytest.approx(before[0], rel=0.02)


def test_she_moves_in_the_governing_wave_and_stops_when_paused_or_hidden(window, qtbot):
    loads = {"weights": [block(0, 100, 10_250, z_m=5)], "voyage": [leg()], "short_crested": False}
    project = project_of(box_plates(20, 10)).replace(ship=BARGE, loads=loads)
    page = open_page(window, project, "Loads", "Waves")
    view, case = turn_to(page, page.motion), judge_ship(project).governing
    side = view.side_view
    assert side.scene.wave_moment_MNm == pytest.approx(abs(case.loads[0]), rel=0.01)
    qtbot.waitUntil(lambda: side.phase_deg > 5)
    turn_to(page, page.voyage)
    assert not view.timer.isActive()
    assert turn_to(page, view).timer.isActive()
    press(view.play)
    assert not view.timer.isActive() and view.play.text() == "Play"

    def hogging_pixels(phase):
        view.phase.setValue(phase)
        shade = theme.colour("hogging")
        shade.setRgb(*(round(255 + (part - 255) * 90 / 255) for part in shade.getRgb()[:3]))
        return pixels_of(side, shade, 6)[int(side.view.chart.top()) :].sum()

    assert hogging_pixels(0) > 20 * hogging_pixels(180)  # A crest amidships, and then a trough.
    view.wavelength.setFocus()
    QTest.keyClick(view.wavelength, Qt.Key.Key_End)
    settle()
    assert side.scene.ship.wavelength_m == pytest.approx(400)
    assert side.scene.wave_moment_MNm < 0.3 * abs(case.loads[0])
    press(view.governing)
    assert "governs the verdict" in view.caption.text()


def test_five_particulars_move_in_a_wave_and_a_lost_ship_does_not(window):
    page = open_page(window, barge(), "Loads", "Waves")
    assert "at the main section" in turn_to(page, page.motion).caption.text()
    open_page(window, barge(room(x=(10, 90))), "Loads", "Waves")
    for view in (page.motion, page.raos, page.voyage):
        turn_to(page, view)
        assert "sinks" in page.warnings.text() and not page.motion.timer.isActive()


def test_the_long_term_table_and_a_roll_radius_are_chosen(window):
    page = open_page(window, barge(weights=[block(0, 100, 10_250)]), "Loads", "Long term")
    first = page.result.statistics["vertical"].overall.level()
    choose(page.inputs["wave_climate"], "IACS Rec. 34, Rev. 2")
    assert page.result.statistics["vertical"].overall.level() < first
    inputs = window.navigator.show_page("Ship", "Loading").condition
    inputs.tabs.setCurrentIndex(2)
    settle()
    type_cell(inputs.weights, 0, "roll_radius_m", "6")
    assert page.loads.weights[0].roll_radius_m == 6

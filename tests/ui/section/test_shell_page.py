"""The page of the shell model. Most tests replace the solver by one that they can hold up."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

import hullgui
from hullgui.assessment.shell import analysis
from hullgui.editing.damages import with_damage_renamed
from hullgui.files.project_file import dumps, loads
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets import dialogs
from tests.shell_results import holed_girder, made_up_curve, made_up_run
from tests.support import box_plates, project_of
from tests.ui.driving import LEFT, open_page, plain, press, settle


@pytest.fixture
def gate(monkeypatch):
    """A run ends only while this is set."""
    gate = threading.Event()
    gate.set()
    gate.fails = False

    def bend(model, direction_deg, *, progress, **_):
        while not gate.wait(0.01):
            progress.report(0.5, replace(made_up_curve(direction_deg, 41), is_repeat=True))
        return made_up_run(model, direction_deg, fails=gate.fails)

    monkeypatch.setattr(analysis, "bend_girder", bend)
    return gate


@pytest.fixture
def page(window, gate):
    page = open_page(window, holed_girder(), "Section", "Shell model")
    page.settings.meshes["quick"].click()
    settle()
    return page


def start_held(page, gate, qtbot):
    settle()
    gate.clear()
    QTest.mouseClick(page.run, LEFT)
    qtbot.waitUntil(lambda: page.runner.curve is not None, timeout=60_000)


def thicker(project):
    plates = [each.replace(thickness_mm=each.thickness_mm + 1) for each in project.section.plates]
    return project.replace(section=project.section.replace(plates=plates))


def test_a_run_is_shown_kept_made_stale_and_reopened(window, page, tmp_path, monkeypatch):
    view, bench = page.stage.view, window.bench
    assert "The mesh of" in view.caption and not view.picture.isNull()
    assert all("MB" in label.text() for label in page.settings.estimates.values())
    press(page.run)
    assert plain(page.headlines.shell.figure) == "1 500 kN·m"
    assert page.headlines.quick["rule"].figure.tint == "warning"
    assert (page.plot.marker.x[0], page.plot.marker.y[0]) == pytest.approx((4, 1500))

    page.stage.magnification.set_value(10)
    page.plot.clicked.emit(1.0, 0.0)
    settle()
    assert page.plot.marker.x == pytest.approx([1])
    assert view.scene.points[:, 2] - page.stage.frames.model.nodes_m[:, 2] == pytest.approx(2e-3, abs=1e-6)
    before = view.picture.copy()
    QTest.mousePress(view, LEFT, pos=QPoint(100, 100))
    QTest.mouseMove(view, QPoint(160, 100))
    QTest.mouseRelease(view, LEFT, pos=QPoint(160, 100))
    settle()
    assert view.camera.azimuth_deg == pytest.approx(8) and view.picture != before
    for name, sign in (("out.vtu", b"plastic"), ("out.inp", b"*NODE")):
        monkeypatch.setattr(dialogs, "file_to_save", lambda *_, name=name: tmp_path / name)
        press(page.export)
        assert sign in (tmp_path / name).read_bytes()

    bench.edit("Thicken", thicker)
    settle()
    assert "stale" in page.headlines.shell.figure.text() and "stale" in page.saved.list.item(0).text()
    bench.document.undo_stack.undo()
    settle()
    assert "stale" not in page.headlines.shell.figure.text()
    biaxial = window.navigator.show_page("Section", "Biaxial")
    settle()
    assert biaxial.plot.shell.y == pytest.approx([-1500])

    hullgui.write_report(bench.project, tmp_path / "r.html", without=["closed-forms", "damages"])
    assert "data:image/png;base64," in (tmp_path / "r.html").read_text(encoding="utf-8")
    open_page(window, loads(dumps(bench.project)), "Section", "Shell model")
    assert plain(page.headlines.shell.figure) == "1 500 kN·m"
    assert "not saved" in view.caption and not view.picture.isNull() and not page.stage.slider.isEnabled()
    press(page.rerun)
    assert [each.choices.slower for each in bench.project.shell_results] == [False, True]
    press(page.saved.delete)
    assert [each.choices.slower for each in bench.project.shell_results] == [False]


def test_a_real_run_reaches_the_file_the_interaction_curve_and_the_report(window, tmp_path):
    stocky = project_of(box_plates(0.3, 0.2, 20), frame_spacing_mm=150)
    page = open_page(window, stocky, "Section", "Shell model")
    press(page.run)
    figure = plain(page.headlines.shell.figure)
    assert page.stage.slider.isEnabled()

    biaxial = open_page(window, loads(dumps(window.bench.project)), "Section", "Biaxial")
    plastic_kNm = 315e3 * 0.02 * (0.3 * 0.2 + 0.2**2 / 2)
    assert biaxial.plot.shell.y == pytest.approx([-plastic_kNm], rel=0.03)
    hullgui.write_report(window.bench.project, tmp_path / "r.html", without=["closed-forms"])
    assert figure.split()[0] in (tmp_path / "r.html").read_text(encoding="utf-8")
    window.bench.edit("Thicken", thicker)
    window.navigator.show_page("Section", "Shell model")
    settle()
    assert plain(page.headlines.shell.figure) == f"{figure} (stale)"


def test_a_run_goes_on_behind_other_pages_and_follows_a_renamed_damage(window, page, gate, qtbot):
    bench = window.bench
    bench.show_damage("hole")
    start_held(page, gate, qtbot)
    assert [each.x[-1] for each in page.plot.series if each.name == "shell model"] == pytest.approx([2])
    assert "has begun again" in page.task.text()
    window.navigator.show_page("Section", "Draw")
    bench.edit("Rename", lambda project: with_damage_renamed(project, "hole", "gash"))
    bench.document.preview(thicker(bench.project))
    gate.set()
    settle()
    assert not bench.project.shell_results  # The drag goes on undisturbed.
    bench.document.cancel()
    qtbot.waitUntil(lambda: bool(bench.project.shell_results))
    assert bench.shell_points.y == pytest.approx([-1.5])
    assert bench.project.shell_results[0].choices.damage == "gash"


def test_a_run_that_is_cancelled_or_loses_its_subject_leaves_nothing(window, page, gate, qtbot):
    bench = window.bench
    bench.show_damage("hole")
    for stop in (
        page.cancel.click,
        lambda: bench.edit("Delete", lambda project: with_damage_renamed(project, "hole", None)),
        lambda: open_page(window, holed_girder(), "Section", "Shell model"),
    ):
        start_held(page, gate, qtbot)
        stop()
        settle()
        assert not bench.project.shell_results and page.run.isEnabled() and not page.cancel.isVisible()


def test_a_failed_run_has_no_number(window, page, gate):
    gate.fails = True
    press(page.run)
    assert (page.headlines.shell.figure.text(), page.headlines.shell.figure.tint) == ("No result", "bad")
    assert page.checks.rows()[0][-1] == "failed"
    assert not len(window.bench.shell_points.x) and "kN" not in page.stage.view.caption


def test_a_model_too_large_is_refused_before_it_starts(page, monkeypatch):
    def refuse(*_, **__):
        raise InputError("the model is too large")

    monkeypatch.setattr(analysis, "estimate_run", refuse)
    page.settings.meshes["fine"].click()
    settle()
    assert not page.run.isEnabled() and "too large" in page.warnings.text()

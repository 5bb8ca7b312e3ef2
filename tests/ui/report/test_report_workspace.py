import threading

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest

from hullgui.model.method import Method
from hullgui.report.chapters import reliability
from hullgui.report.drawings.marks import INK
from hullgui.ui.app.workers import activity
from hullgui.ui.widgets import dialogs
from tests.report import projects
from tests.report.reading import WebPage, pdf_pages
from tests.support import thin_box
from tests.ui.driving import LEFT, open_page, pixels_of, settle


@pytest.fixture
def page(window):
    return open_page(window, thin_box().replace(name="Box", studies=[projects.MARGIN_STUDY]), "Report")


def keys(page):
    return [chapter.key for chapter in page.report.chapters]


def switch(page, key):
    QTest.mouseClick(page.switches[key], LEFT, pos=QPoint(8, page.switches[key].height() // 2))


def save(button, path, monkeypatch):
    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: path)
    QTest.mouseClick(button, LEFT)
    settle()


def test_the_preview_shows_the_pages_that_are_saved(page, tmp_path, monkeypatch):
    assert pixels_of(page.preview, QColor(INK["navy"]), 5).mean() > 0.1
    save(page.save_pdf, tmp_path / "box.pdf", monkeypatch)
    count = len(pdf_pages(tmp_path / "box.pdf"))
    assert page.position.text() == f"Page 1 of {count}"
    QTest.keyClick(page.preview, Qt.Key.Key_End)
    settle()
    assert page.position.text() == f"Page {count} of {count}"
    assert pixels_of(page.preview, QColor(INK["navy"]), 5).mean() < 0.02


def test_a_switch_takes_its_chapter_out_without_calculating_again(page, tmp_path, monkeypatch):
    monkeypatch.setattr(reliability, "run_study", None)
    switch(page, "scantlings")
    assert not page.save_html.isEnabled()
    settle()
    save(page.save_html, tmp_path / "box.html", monkeypatch)
    assert WebPage(tmp_path / "box.html").after("Switched off") == "Scantlings"
    assert "reliability" in keys(page)


def test_a_chapter_without_data_is_greyed_out_until_there_is_some(page):
    assert not page.switches["loads"].isEnabled()
    assert "no ship" in page.switches["loads"].toolTip()
    switch(page, "checks")
    page.bench.edit("Add a ship", lambda project: project.replace(ship=projects.SHIP))
    assert page.report is None
    settle()
    assert {"loads", "checks"} <= set(keys(page))


def test_the_report_follows_the_method_and_another_project(page, window):
    page.bench.set_method(Method(curves="plastic"))
    settle()
    assert "plastic curves" in page.report.front[0].rows[0][1]
    open_page(window, projects.faulty(), "Report")
    assert "Intact strength" in page.problems.text()
    assert "reliability" not in keys(page)


def test_choosing_a_damage_changes_the_verdict_and_runs_no_study_again(window, monkeypatch):
    page = open_page(window, projects.hostile("dent"), "Report")
    monkeypatch.setattr(reliability, "run_study", None)
    page.bench.show_damage("dent")
    settle()
    summary = [row[0] for row in page.report.front[2].rows]
    assert "Verdict: “dent”, 1 compartment flooded" in summary
    assert "Study “dent”" in summary


def test_go_to_brings_a_chapter_into_view(page):
    page.chapter.setFocus()
    for _ in keys(page):
        QTest.keyClick(page.chapter, Qt.Key.Key_Down)
    assert page.chapter.value() == "methods"
    assert page.preview.current >= len(page.preview.sheets) - 2


def test_cancel_leaves_nothing_to_save_until_it_is_built_again(page, monkeypatch):
    started, may_go_on, run_study = threading.Event(), threading.Event(), reliability.run_study

    def held(project, study, progress):
        started.set()
        may_go_on.wait(60)
        return run_study(project, study, progress=progress)

    monkeypatch.setattr(reliability, "run_study", held)
    page.bench.edit("Rename", lambda project: project.replace(name="Crate"))
    assert started.wait(60)
    activity.cancel_all()
    may_go_on.set()
    settle()
    assert page.preview.message.startswith("Cancelled")
    assert not page.save_pdf.isEnabled()
    QTest.mouseClick(page.again, LEFT)
    settle()
    assert page.report.title == "Crate"


def test_a_file_that_cannot_be_written_is_told(page, tmp_path, monkeypatch):
    told = []
    monkeypatch.setattr(dialogs, "show_error", lambda _, title, message: told.append(message))
    save(page.save_pdf, tmp_path / "gone" / "box.pdf", monkeypatch)
    assert "cannot be written" in told[0]
    assert page.save_pdf.isEnabled()

"""The tour, the lessons, the manual and presentation mode."""

import re

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QLineEdit

from hullgui.runtime.folders import DOCS
from hullgui.ui.app.help.lessons import lessons
from hullgui.ui.app.help.manual import Manual
from hullgui.ui.app.theme import theme
from tests.support import thin_box
from tests.ui.driving import LEFT, open_page, settle


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.title)
def test_a_lesson_runs_to_its_end_with_calculated_numbers(window, qtbot, lesson):
    window.coach.start(lesson)
    for step in lesson.steps:
        if step.page[0] == "Report":  # The text does not wait for a whole report.
            qtbot.waitUntil(lambda: window.coach.text.text() != "Calculating…", timeout=60_000)
        else:
            settle()
        text = window.coach.text.text()
        assert text.startswith(step.text[:20].partition("{")[0])
        assert not re.search("[{–]", text)
        if step.inspect_m:
            assert "Governed by" in window.navigator.current_page.view.element_panel.caption.text()
        QTest.mouseClick(window.coach.next, LEFT)
    assert not window.coach.isVisible()


def test_the_reliability_lesson_quotes_the_published_index(window):
    window.coach.start(lessons()[-1])
    window.coach.show_step(1)
    settle()
    assert re.search(r"Here it is 2\.7[67]", window.coach.text.text())


def test_the_lesson_on_the_bow_quotes_the_verdict_that_the_window_shows(window):
    window.coach.start(next(lesson for lesson in lessons() if "bow" in lesson.title))
    window.coach.show_step(3)
    settle()
    verdict = window.navigator.current_page.result.verdict
    assert f"factor, {verdict.safety_factor:.1f}, is {verdict.x_m:.0f}" in window.coach.text.text()


def test_the_lesson_on_wavelength_quotes_the_moments_that_the_window_shows(window):
    window.coach.start(next(lesson for lesson in lessons() if "wave" in lesson.title))
    moments = []
    for step in range(3):
        window.coach.show_step(step)
        settle()
        motion = window.navigator.current_page.motion
        assert motion.readings["The wave's own moment"].figure.text() in window.coach.text.text()
        assert motion.timer.isActive()
        moments.append(motion.side_view.scene.wave_moment_MNm)
    assert moments[1] > 3 * max(moments[0], moments[2])


def test_the_tour_is_offered_on_the_first_run(window):
    QTest.mouseClick(window.help.tour, LEFT)
    assert window.coach.heading.text().startswith("Tour (1 of")
    assert window.help.invitation.isHidden()


def test_f1_opens_the_manual_at_the_view_in_front(window):
    open_page(window, thin_box(), "Section", "Closed forms")
    manual = window.help.open_manual()
    assert manual.reader.toPlainText().startswith("Closed forms")
    manual.search.setText("PyInstaller")
    listed = [
        manual.pages.item(i).text() for i in range(manual.pages.count()) if not manual.pages.isRowHidden(i)
    ]
    assert "Installing" in listed
    assert "Conventions" not in listed


def test_a_link_in_the_manual_leads_to_its_heading(window):
    reader = window.help.open_manual().reader
    for link, heading in (("../tables.md#offsets", "Offsets"), ("#weights", "Weights")):
        reader.anchorClicked.emit(QUrl(link))
        settle()
        assert reader.cursorForPosition(QPoint(20, 8)).block().text() == heading


def test_f1_works_in_a_modal_dialog(window):
    dialog = QDialog(window, modal=True)
    dialog.help_topic, field = "guide/templates", QLineEdit(dialog)
    dialog.show()
    dialog.activateWindow()
    settle()
    QTest.keyClick(field, Qt.Key.Key_F1)
    assert dialog.findChild(Manual).reader.source().toLocalFile() == (DOCS / "guide/templates.md").as_posix()


def test_presentation_mode_enlarges_the_type(window):
    strip = open_page(window, thin_box(), "Damage", "Paint").view.strip
    labels = (strip.hogging.figure, strip.hogging.detail, window.choices.curves)
    normal = [label.fontMetrics().height() for label in labels]
    try:
        window.menus.presentation.trigger()
        settle()
        assert all(
            label.fontMetrics().height() > 1.25 * size for label, size in zip(labels, normal, strict=True)
        )
    finally:
        theme.apply(large=False)


def test_going_back_in_the_reliability_lesson_shows_the_formula_again(window):
    window.coach.start(lessons()[-1])
    window.coach.show_step(2)
    settle()
    wizard = window.navigator.current_page.wizard
    assert wizard.step is wizard.results
    window.coach.show_step(0)
    assert wizard.step is wizard.limit_state

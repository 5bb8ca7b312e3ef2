import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from hullgui.assessment.section.analysis import girder_of
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.templates.registry import TEMPLATES
from hullgui.ui.app.templates.dialog import TemplateDialog, choose_template

PATIENCE_MS = 120_000  # The first figures may wait for the solver to compile.


@pytest.fixture
def dialog(qtbot):
    made = TemplateDialog(None, "double-hull-tanker")
    qtbot.addWidget(made)
    with qtbot.waitActive(made):
        made.show()
    yield made
    made.reject()


def type_into(qtbot, dialog, key, text):
    field = dialog.form.fields[key]
    field.setFocus()
    field.selectAll()
    qtbot.keyClick(field, Qt.Key.Key_Backspace)
    qtbot.keyClicks(field, text)


def made(qtbot, dialog):
    qtbot.waitUntil(lambda: dialog.project is not None, timeout=PATIENCE_MS)
    return dialog.project


def test_the_drawing_the_figures_and_the_other_dimensions_follow_the_typing(qtbot, dialog):
    type_into(qtbot, dialog, "length_m", "117,0")
    project = made(qtbot, dialog)
    assert project == TEMPLATES["double-hull-tanker"].build(length_m=117)
    assert dialog.form.fields["length_m"].text() == "117,0"
    assert dialog.form.fields["breadth_m"].text() == "21"
    assert dialog.preview.canvas.steel.figure.bounds[2] == pytest.approx(10.5, abs=0.02)
    sagging = quantity(girder_of(project.structure).ultimate_moments([180]).ultimate_MNm[0], "MN·m")
    qtbot.waitUntil(lambda: dialog.preview.figures["Ultimate sagging"].text() == sagging, timeout=PATIENCE_MS)


def test_a_typed_dimension_stays_until_it_is_cleared_or_reset(qtbot, dialog):
    type_into(qtbot, dialog, "breadth_m", "30")
    type_into(qtbot, dialog, "length_m", "156")
    assert made(qtbot, dialog).ship.breadth_m == 30
    type_into(qtbot, dialog, "breadth_m", "")
    qtbot.keyClick(dialog.form.fields["breadth_m"], Qt.Key.Key_Return)
    assert made(qtbot, dialog).ship.breadth_m == 28
    assert dialog.form.fields["breadth_m"].text() == "28"
    assert dialog.isVisible()
    qtbot.mouseClick(dialog.reset_button, Qt.MouseButton.LeftButton)
    assert made(qtbot, dialog) == TEMPLATES["double-hull-tanker"].build()


@pytest.mark.parametrize(
    ("text", "cause"), [("25", "at most 19 m"), ("900", "from 1 to 35 m"), ("deep", "number")]
)
def test_a_bad_dimension_is_marked_and_creates_nothing(qtbot, dialog, text, cause):
    made(qtbot, dialog)
    type_into(qtbot, dialog, "draught_m", text)
    qtbot.mouseClick(dialog.create_button, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(dialog.banner.isVisible)
    assert dialog.banner.text().startswith("Draught: ")
    assert cause in dialog.banner.text()
    assert dialog.form.fields["draught_m"].property("invalid")
    assert not dialog.create_button.isEnabled()
    assert {label.text() for label in dialog.preview.figures.values()} == {NO_NUMBER}

    type_into(qtbot, dialog, "draught_m", "12")
    assert made(qtbot, dialog).ship.draught_m == 12
    assert dialog.isVisible()
    assert not dialog.banner.isVisible()


def test_another_template_is_chosen_by_keyboard(qtbot, dialog):
    qtbot.keyClick(dialog.choice, Qt.Key.Key_Down)
    assert made(qtbot, dialog) == TEMPLATES["bulk-carrier"].build()


def test_creating_straight_after_typing_gives_what_was_typed(qtbot):
    def act():
        shown = QApplication.activeModalWidget()
        type_into(qtbot, shown, "length_m", "100")
        qtbot.mouseClick(shown.create_button, Qt.MouseButton.LeftButton)

    QTimer.singleShot(0, act)
    assert choose_template(None, "frigate") == TEMPLATES["frigate"].build(length_m=100)


def test_cancelling_gives_nothing(qtbot):
    QTimer.singleShot(0, lambda: qtbot.keyClick(QApplication.activeModalWidget(), Qt.Key.Key_Escape))
    assert choose_template(None) is None

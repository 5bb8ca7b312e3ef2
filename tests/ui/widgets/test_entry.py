import pytest
from PySide6.QtCore import QLocale

from hullgui.runtime.errors import InputError
from hullgui.ui.widgets.entry import typed_number
from tests.support import box_plates, project_of
from tests.ui.driving import open_page
from tests.ui.section.keys import fill, press


@pytest.fixture
def use_locale():
    before = QLocale()
    yield lambda name: QLocale.setDefault(QLocale(name))
    QLocale.setDefault(before)


@pytest.mark.parametrize(
    ("locale", "text", "value"),
    [
        ("en_GB", "1,200", None),
        ("en_GB", "1.200", 1.2),
        ("en_GB", "12,5", 12.5),
        ("en_GB", "0,125", 0.125),
        ("en_GB", "1,200.5", 1200.5),
        ("de_DE", "1,200", 1.2),
        ("de_DE", "1.200", None),
        ("de_DE", "1.025", 1.025),
    ],
)
def test_a_number_that_may_be_a_thousand_times_larger_is_refused(use_locale, locale, text, value):
    use_locale(locale)
    if value is None:
        with pytest.raises(InputError, match=r"may mean 1200 or 1\.2"):
            typed_number(text)
    else:
        assert typed_number(text) == value


def test_undo_reaches_the_project_from_a_field_in_which_nothing_is_typed(window):
    page = open_page(window, before := project_of(box_plates()), "Section", "Draw")
    fill(page.inspector.ship.fields["name"], "Barge")
    assert window.bench.project.name == "Barge"
    assert not page.canvas.hasFocus()
    press("Ctrl+Z")
    assert window.bench.project == before

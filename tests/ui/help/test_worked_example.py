"""A guard on the manual, not a validation: the worked example says what the window does."""

from tests.ui.help.worked_example import follow, quoted_figures


def test_the_worked_example_quotes_what_the_window_shows(window):
    assert follow(window) == quoted_figures(), "renew them with: python packaging/screenshots.py example"

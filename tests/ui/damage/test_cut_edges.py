"""The header's switch for cut edges, and the button that says that frames hold loose parts."""

import pytest
from PySide6.QtWidgets import QAbstractButton

from hullgui.ui.widgets.warning_list import WarningList
from tests.support import case
from tests.ui.driving import open_page, settle


def click_button(window, text):
    (button,) = (
        each for each in window.findChildren(QAbstractButton) if each.text() == text and each.isVisible()
    )
    button.click()
    settle()


def show(window, name, damage):
    open_page(window, case(f"remains/{name}"), "Damage", "Paint")
    window.bench.show_damage(damage)
    settle()


def test_the_switch_gives_the_rules_treatment(window):
    show(window, "girders-painted", "girders-gone")
    as_it_stands = window.bench.live.snapshot.shown.hogging.ultimate_MNm
    click_button(window, "Supported cuts")
    assert window.bench.live.snapshot.shown.hogging.ultimate_MNm > 1.3 * as_it_stands


def test_frames_hold_a_loose_deck_and_let_it_go_again(window):
    show(window, "loose-deck", "slit-9.20")
    window.navigator.current_page.findChild(WarningList).more.setChecked(True)
    both = window.bench.live.snapshot.shown.girder.parted_and_held()
    for text, expected in (("Frames hold the parts", both.held), ("Let the parts slide", both.parted)):
        click_button(window, text)
        assert window.bench.live.snapshot.shown.sagging.ultimate_MNm == pytest.approx(expected[1], rel=1e-3)

"""The editable table, with mouse and keys, on a list that is no part of a project."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.editing.listings.listing import Column
from hullgui.model.base import Frozen, Positive
from hullgui.ui.widgets.table.list_table import ListTable
from tests.ui.driving import LEFT, settle
from tests.ui.section.keys import enter, press


class Tank(Frozen):
    name: str = "new"
    x_m: tuple[Positive, Positive] = (1.0, 2.0)
    level_m: float | None = None
    fluid: str = "oil"
    full: bool = False


COLUMNS = (
    Column("name", "Name", "", "text"),
    Column("x_m.0", "Aft", "", unit="m"),
    Column("x_m.1", "Fore", "", unit="m"),
    Column("level_m", "Level", "", unit="m", blank="none"),
    Column("fluid", "Fluid", "", "choice", choices=(("Oil", "oil"), ("Water", "water"))),
    Column("full", "Full", "", "check"),
)


class Tanks:
    def __init__(self):
        self.steps, self.refusals = [[Tank(name=name) for name in "abc"]], []
        self.table = ListTable("Tanks", COLUMNS, self.edit, self.refusals.append, lambda _: Tank())
        self.table.display(self.steps[0])

    def edit(self, _, change):
        self.steps.append(change(self.steps[-1]))
        self.table.display(self.steps[-1])

    def values(self, key):
        return [getattr(tank, key) for tank in self.steps[-1]]

    def click(self, row, key):
        cell = self.table.visualRect(self.table.model().index(row, self.table.column_of(key)))
        QTest.mouseClick(self.table.viewport(), LEFT, pos=QPoint(cell.left() + 9, cell.center().y()))


@pytest.fixture
def tanks(window):
    made = Tanks()
    made.table.resize(700, 300)
    made.table.show()
    made.table.activateWindow()
    assert QTest.qWaitForWindowActive(made.table)
    yield made
    made.table.close()
    window.activateWindow()
    settle()


def paste(text):
    QApplication.clipboard().setText(text)
    press("Ctrl+V")


def test_numbers_take_units_commas_and_exponents_and_the_last_row_adds(tanks):
    tanks.click(0, "level_m")
    enter("1,5", "250 mm", "1e2", "4", "5")
    assert tanks.values("level_m") == [1.5, 0.25, 100, 4, 5]
    assert len(tanks.steps) == 6


def test_tab_stays_in_the_row_that_was_just_added(tanks):
    tanks.click(3, "name")
    QTest.keyClicks(tanks.table, "d")
    press("Tab")
    enter("1.5")
    assert tanks.steps[-1][3:] == [Tank(name="d", x_m=(1.5, 2.0))]


def test_fill_down_and_clear_are_one_step_each(tanks):
    tanks.click(0, "level_m")
    enter("7")
    press("Up", "Shift+Down", "Shift+Down", "Ctrl+D")
    assert tanks.values("level_m") == [7, 7, 7]
    press("Del")
    assert tanks.values("level_m") == [None] * 3
    assert len(tanks.steps) == 4


def test_a_gap_in_a_pasted_column_does_not_shift_the_cells_below(tanks):
    tanks.click(0, "level_m")
    paste("4\n\n6\n")
    assert tanks.values("level_m") == [4, None, 6]


def test_ticks_and_choices_survive_the_clipboard(tanks):
    tanks.click(1, "full")
    tanks.click(2, "fluid")
    press("F2", "Down")
    press("Ctrl+Shift+C")
    assert (tanks.values("full"), tanks.values("fluid")[2]) == ([False, True, False], "water")
    tanks.click(3, "name")
    press("Ctrl+V")
    assert tanks.steps[-1][3:] == tanks.steps[-1][:3]


def test_a_refusal_names_the_cell_and_changes_nothing(tanks):
    tanks.click(1, "x_m.1")
    enter("-3")
    tanks.click(1, "fluid")
    paste("Oil\tperhaps")
    assert [error.place for error in tanks.refusals] == ["Row 2, Fore (m)", "pasted row 1, column B (Full)"]
    assert len(tanks.steps) == 1


def test_every_row_that_looks_different_is_repainted_and_no_other(tanks):
    table, rows = tanks.table, []
    table.table.dataChanged.connect(lambda first, last: rows.append((first.row(), last.row())))
    records = [dict(each) for each in table.table.records]
    edited = [records[0], records[1] | {"name": "other"}, records[2]]
    table.show_records(edited)
    table.show_records(edited, faulty={2})
    table.show_records(edited, faulty={0})
    table.show_records(edited[:2], faulty={0})  # The row for a new record moves up.
    assert rows == [(1, 1), (2, 2), (0, 2), (2, 2)]

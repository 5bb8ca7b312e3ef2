from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QGuiApplication

from hullgui.runtime.quantities import number
from hullgui.ui.widgets.result_table import ResultTable


def test_results_reach_a_spreadsheet_as_numbers(qtbot):
    table = ResultTable(["Case", "Moment", "Samples", "Verdict"])
    qtbot.addWidget(table)
    table.set_rows([["01", number(-12500.0), "1,000", "PASS"], ["02", number(-3.25), "", "–"]])
    qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    _, first, second = (line.split("\t") for line in QGuiApplication.clipboard().text().splitlines())
    assert first[1:] == ["-12500", '"1,000"', "PASS"]
    assert second[1].replace(QLocale.system().decimalPoint(), ".") == "-3.25"
    assert first[0].endswith("01")


def test_a_narrow_table_wraps_its_names_and_keeps_its_figures_in_sight(qtbot):
    table = ResultTable(["Check", "Usage"], wraps=True)
    qtbot.addWidget(table)
    name = "Residual strength in sagging, after the collision"
    table.set_rows([[name, "0.77"], ["Shear", "0.54"]])
    table.resize(table.fontMetrics().horizontalAdvance(name), 200)
    table.show()
    assert table.horizontalHeader().length() <= table.viewport().width()
    assert table.rowHeight(0) > table.rowHeight(1)

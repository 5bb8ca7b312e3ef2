"""Follows docs/guide/worked-example.md in the window, finding each control by the label that the page names.

The figures that the page quotes are its bold numbers. packaging/screenshots.py renews them and the pictures.
"""

import re

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QTabBar, QWidget

from hullgui.editing.selection import Selection
from hullgui.presentation.reliability.wording import odds
from hullgui.runtime.folders import DOCS
from tests.ui.driving import click, drag, plain, settle, type_cell, type_into

PAGE = DOCS / "guide" / "worked-example.md"
_FIGURE = re.compile(r"(?<=\*\*)\d[^*]*(?=\*\*)")
_PLATES = (("0 1.2", "8 1.2"), ("6.8 0", "6.8 8"), ("3.4 0", "3.4 1.2"))
_BESIDE_PLATES = ((2, 0.15), (2, 1.05), (2, 7.85), (7.85, 4.5), (6.95, 4.5), (0.15, 4.5), (3.55, 0.6))
_WEIGHTS = "Hull\t0\t96\t1300\t0\t4.5\nMachinery\t0\t16\t750\t0\t6\nCement\t16\t91\t5300\t0\t4"


def quoted_figures():
    return _FIGURE.findall(PAGE.read_text(encoding="utf-8"))


def renew_figures(figures):
    assert len(figures) == len(quoted_figures())
    fresh = iter(figures)
    PAGE.write_text(_FIGURE.sub(lambda _: next(fresh), PAGE.read_text(encoding="utf-8")), encoding="utf-8")


def follow(window, picture=lambda name: None):
    """Take the page's steps up to the report, and return the figures in the order in which it quotes them."""
    figures = []
    for stage in (_draw, _load, _check, _damage, _judge, _study):
        figures += stage(_Reader(window, picture))
    return figures


class _Reader:
    def __init__(self, window, picture):
        self.window, self.picture = window, picture

    def open(self, workspace, title=""):
        page = self.window.navigator.show_page(workspace, title)
        settle()
        return page

    def _visible(self, kind):
        return [each for each in self.window.findChildren(kind) if each.isVisible()]

    def _field(self, label):
        return next(each for each in self._visible(QWidget) if each.accessibleName() == label)

    def type(self, label, text):
        field = self._field(label)
        type_into(field if isinstance(field, QLineEdit) else field.findChild(QLineEdit), text)
        settle()

    def choose(self, label, text):
        field = label if isinstance(label, QComboBox) else self._field(label)
        assert field.findText(text) >= 0, text
        field.setCurrentIndex(field.findText(text))
        field.activated.emit(field.currentIndex())
        settle()

    def press(self, text):
        next(each for each in self._visible(QAbstractButton) if each.text().replace("&", "") == text).click()
        settle()

    def tab(self, title):
        tabs = ((bar, index) for bar in self._visible(QTabBar) for index in range(bar.count()))
        bar, index = next((bar, index) for bar, index in tabs if bar.tabText(index) == title)
        bar.setCurrentIndex(index)
        settle()


def _type_points(canvas, *points):
    canvas.setFocus()
    for key in "".join(f"{point}\r" for point in points):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return if key == "\r" else key)


def _draw(reader):
    reader.window.files.new()
    page = reader.open("Section", "Draw")
    labels = ("Name", "Frame spacing", "Length", "Breadth", "Depth", "Draught", "Block coeff.")
    for label, text in zip(labels, ("Cement carrier", "2400", "96", "16", "8", "6", "0.78"), strict=True):
        reader.type(label, text)
    reader.press("Mirror")
    reader.press("Plate")
    reader.type("Thickness", "9")
    _type_points(page.canvas, "0 0", "8 0", "8 8", "0 8")
    QTest.keyClick(page.canvas, Qt.Key.Key_C)
    for ends in _PLATES:
        _type_points(page.canvas, *ends)
        QTest.keyClick(page.canvas, Qt.Key.Key_Escape)
    QTest.keyClick(page.canvas, Qt.Key.Key_Home)
    reader.press("Row")
    reader.type("Profile", "HP 180x8")
    reader.type("Spacing", "600")
    for point in _BESIDE_PLATES:
        click(page.canvas, point)
    reader.press("Select")
    page.editor.select(Selection())
    reader.picture("example-section")
    return [plain(page.view.strip.hogging.figure), plain(page.view.strip.sagging.figure)]


def _load(reader):
    reader.open("Ship", "Compartments")
    reader.press("Suggest")
    page = reader.open("Ship", "Loading")
    reader.tab("Weights always aboard")
    QApplication.clipboard().setText(_WEIGHTS)
    page.condition.weights.go_to(0, "name")
    page.condition.weights.paste()
    settle()
    reader.picture("example-loading")
    return [plain(page.readings[key].figure) for key in ("draught_aft_m", "draught_fore_m", "gm_m")]


def _check(reader):
    page = reader.open("Section", "Checks")
    reader.choose("Kind of ship", "Other merchant ship")
    reader.tab("Permissible loads")
    reader.type("Hogging, for design", "110")
    reader.type("Sagging, for design", "60")
    reader.tab("Net scantlings")
    click(page.canvas, (3.4, 4.5))
    reader.choose(page.net.use, "Dry bulk hold")
    reader.tab("Usage")
    click(page.canvas, (2.1, 8))
    reader.picture("example-checks")
    thin = plain(page.outcome.figure)
    assert "Plate buckling" in plain(page.outcome.caption)
    reader.type("Thickness", "13")
    thick = plain(page.outcome.figure)
    assert "FAIL" in thin
    assert "PASS" in thick
    return [thin, thick]


def _damage(reader):
    page = reader.open("Damage", "Paint")
    drag(page.view.canvas, (9, 8.5), (7, 5), (5, 3))
    settle()
    for label, text in (("From y", "5"), ("To y", "9"), ("From z", "3"), ("To z", "9")):
        reader.type(label, text)
    reader.picture("example-damage")
    return [plain(page.view.strip.hogging.figure), plain(page.view.strip.sagging.figure)]


def _judge(reader):
    page = reader.open("Loads", "Waves")
    reader.press("Add a leg")
    for key, text in (("significant_height_m", "9"), ("peak_period_s", "11"), ("hours", "24")):
        type_cell(page.legs, 0, key, text)
    page = reader.open("Loads", "Verdict")
    reader.type("Required safety factor", "1.5")
    reader.picture("example-verdict")
    verdict = page.result.verdict
    assert verdict.status == "safe"
    assert verdict.casualty.x_m[0] - 0.1 <= verdict.x_m <= verdict.casualty.x_m[1] + 0.1
    return [re.search(r"safety factor (\S+)", plain(page.headline))[1]]


def _study(reader):
    wizard = reader.open("Reliability").wizard
    reader.press("Will the damaged ship survive the voyage?")
    reader.press("Next")
    reader.choose("Loads", "Both moments, torque and shear")
    for text in ("Next", "Next", "Run"):
        reader.press(text)
    reader.picture("example-probability")
    result = wizard.open_study.run.result
    return [f"{result.beta:.1f}", f"1 in {odds(result.probability)}".replace("\N{NO-BREAK SPACE}", " ")]

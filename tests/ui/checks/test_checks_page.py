"""The Checks page, driven with the mouse and the keys."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.editing.paths import with_value
from hullgui.model.loads import RuleFactors
from hullgui.model.project import Project
from hullgui.model.spaces import CorrosionFaces
from hullgui.presentation.checks.constants import RULE_CONSTANTS
from hullgui.ui.app.theme import theme
from tests.support import box_plates, project_of, row
from tests.ui.driving import click, open_page, pixels_of, press, settle, type_cell, type_into

SHIP = {"length_m": 120, "breadth_m": 20, "depth_m": 10, "draught_m": 7, "block_coefficient": 0.8}
DECK = (0.0, 10)


def barge(**ship):
    plates = [
        {**each, "stiffeners": [row(800, 800, 11 if index % 2 else 24)]}
        for index, each in enumerate(box_plates(20, 10, 20))
    ]
    moments = {"still_water_hogging_MNm": 300, "still_water_sagging_MNm": 200}
    loads = {"overrides": moments, "design_still_water": {"shear_MN": 5}}
    return project_of(plates).replace(ship={**SHIP, "kind": "general", **ship}, loads=loads)


def choose(field, value):
    field.set_value(value)
    field.activated.emit(field.currentIndex())
    settle()


def show(page, title):
    page.show_view(title)
    settle()


def test_a_member_is_thinned_until_it_fails_and_undone(window):
    page = open_page(window, barge(), "Section", "Checks")
    assert page.outcome.figure.text().endswith("PASS")
    assert not pixels_of(page.canvas, theme.colour("bad"))[60:].any()
    click(page.canvas, DECK)
    assert all(": deck, " in table.title for table in page.usage.sheet.tables)
    assert any(table.title.startswith("Plate buckling") for table in page.usage.sheet.tables)
    type_into(page.member.plates.fields["thickness_mm"], "6")
    settle()
    assert window.bench.project.section.plates[2].thickness_mm == 6
    assert page.outcome.figure.text().endswith("FAIL") and page.outcome.figure.tint == "bad"
    assert page.usage.table.rows()[0][1:3] == ["Plate buckling", "UR S11"]
    assert "NOT MET" in page.usage.sheet.toPlainText()
    red = np.flatnonzero(pixels_of(page.canvas, theme.colour("bad"))[60:].any(axis=1)) + 60
    assert abs(red.min() - page.canvas.view.to_screen(DECK).y()) < 6
    window.bench.document.undo_stack.undo()
    settle()
    assert page.outcome.figure.text().endswith("PASS")


def test_a_click_on_a_check_shows_its_calculation_and_colours_by_it(window):
    page = open_page(window, barge(), "Section", "Checks")
    table = page.usage.table
    index = [check.kind for check in page.usage.listed].index("shear")
    table.scrollToItem(item := table.item(index, 1))
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualItemRect(item).center())
    (sheet,) = page.usage.sheet.tables
    assert sheet.title.startswith("Shear stress")
    assert page.colours.colouring.scale.title == "Usage in shear stress"
    assert page.member.plates.heading.text() in ("port", "starboard")


def test_a_container_ship_is_led_to_her_spaces(window):
    page = open_page(window, barge(), "Section", "Checks")
    assert not page.rule_bar.flare.isVisible()
    choose(page.rule_bar.kind, "container")
    assert "UR S11A" in page.outcome.caption.text() and page.rule_bar.flare.isVisible()
    assert page.outcome.figure.tint != "good"
    page.warnings.more.setChecked(True)
    press(next(each.action for each in page.warnings.rows if "spaces" in each.action.text()))
    assert page.view is page.net
    click(page.canvas, (3, 5))
    choose(page.net.use, "void")
    # Sea 1.0, void 0.5 and a reserve of 0.5; a stiffener has the void on both faces.
    assert [each["mm"] for each in page.net.table.table.records[:2]] == [2.0, 1.5]
    assert "spaces-unknown" not in [each.code for each in page.feed.checks.warnings]
    type_cell(page.net.table, 0, "own", "20 %")
    assert page.net.table.table.records[0]["mm"] == 4.0
    type_cell(page.net.table, 0, "own", "thick")
    assert window.bench.project.section.plates[0].corrosion.amount == 20


def test_constants_and_design_loads_reach_the_checks(window):
    page = open_page(window, barge(kind="bulk-carrier"), "Section", "Checks")

    def demand(kind):
        return max(check.demand for check in page.feed.checks.checks if check.kind == kind)

    before, paths = demand("inertia"), [each.path for each in RULE_CONSTANTS["csr"]]
    show(page, "Constants")
    type_cell(page.constants.table, paths.index("factors.net_modulus_share"), "value", "0.45")
    type_cell(page.constants.table, paths.index("corrosion_faces.sea_mm"), "value", "2")
    assert demand("inertia") == pytest.approx(before / 2)
    assert window.bench.project.loads.corrosion_faces.sea_mm == 2
    press(page.constants.reset)
    assert window.bench.project.loads == barge().loads
    show(page, "Permissible loads")
    assert "Permissible" in page.permissible.moment.table()[0][1]
    type_into(page.permissible.inputs["overrides.still_water_hogging_MNm"], "9000")
    settle()
    assert page.outcome.figure.text().endswith("FAIL")


def test_every_constant_of_the_checks_can_be_edited():
    listed = {each.path for constants in RULE_CONSTANTS.values() for each in constants}
    factors = {f"factors.{key}" for key in RuleFactors.model_fields if not key.startswith("torque")}
    assert listed == factors | {f"corrosion_faces.{key}" for key in CorrosionFaces.model_fields}


def test_steel_pays_in_the_flange_that_buckles(window):
    page = open_page(window, barge(), "Section", "Checks")
    show(page, "Where steel pays")
    assert page.gain.table.rows()[0][0] == "deck"
    choose(page.gain.sense, "hogging")
    assert page.gain.table.rows()[0][0] == "bottom"
    assert page.colours.colouring.scale.title.startswith("Gain in hogging")


def test_the_draw_page_has_the_same_outcome_and_colours(window):
    checks = open_page(window, barge(), "Section", "Checks")
    page = window.navigator.show_page("Section", "Draw")
    choose(page.bar.colouring, "Usage")
    assert page.outcome.isVisible() and page.outcome.figure.text() == checks.outcome.figure.text()
    assert (page.colours.usage.plating_shades == checks.colours.colouring.plating_shades).all()


@pytest.mark.parametrize(
    ("project", "advice"), [(Project(), "Draw a section"), (barge().replace(ship=None), "five particulars")]
)
def test_an_empty_page_says_what_to_do(window, project, advice):
    page = open_page(window, project, "Section", "Checks")
    for title in ("Permissible loads", "Net scantlings", "Where steel pays", "Constants", "Usage"):
        show(page, title)
    assert advice in page.outcome.detail.text()
    assert not page.usage.table.rows()


def test_the_outcome_is_grey_during_a_drag_and_returns_if_it_is_abandoned(window):
    page = open_page(window, barge(), "Section", "Draw")
    before = page.outcome.figure.text(), page.outcome.figure.tint
    window.bench.shown.preview(with_value(barge(), "section.plates.2.thickness_mm", 6.0))
    assert page.outcome.figure.tint == "faint"
    window.bench.shown.preview(window.bench.document.committed)
    settle()
    assert (page.outcome.figure.text(), page.outcome.figure.tint) == before


def test_a_check_of_a_further_section_turns_to_it_and_edits_land_there(window):
    thin = with_value(barge(), "section.plates.2.thickness_mm", 6.0).section
    project = barge().replace(sections=[{**vars(thin), "name": "Aft", "x_m": (30, 45)}])
    page = open_page(window, project, "Section", "Checks")
    assert page.usage.table.rows()[0][1] == "Aft: Plate buckling"
    page.usage.table.selectRow(0)
    settle()
    assert window.bench.section_name == "Aft"
    type_into(page.member.plates.fields["thickness_mm"], "21")
    show(page, "Net scantlings")
    type_cell(page.net.table, 0, "own", "2")
    edited = window.bench.project
    assert edited.section == project.section
    assert edited.sections[0].plates[2].thickness_mm == 21
    assert edited.sections[0].plates[0].corrosion.amount == 2

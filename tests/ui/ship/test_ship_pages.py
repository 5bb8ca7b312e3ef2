import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.editing.fitted_copy import fitted_copy
from hullgui.editing.sections import with_section_added
from hullgui.files.project_file import load
from hullgui.loads.hydrostatics.cells import cells_of
from hullgui.model.problems import find_problems
from hullgui.model.project import Project
from hullgui.runtime.folders import SAMPLES
from hullgui.ui.workspaces.ship.workspace import PAGES
from tests.ui.driving import click, drag, open_page, plain, press, settle, type_cell, type_into
from tests.ui.ship.hulls import hole, steel_barge, with_bow

WING = {"name": "Wing", "x_m": (40, 60), "cells_m": [(5, 6)], "permeability": 1}
TANKS = [
    {"name": name, "x_m": (40, 60), "cells_m": [(y, 1)], "permeability": 1, "density_t_m3": 1.025}
    for name, y in (("Port", 5), ("Starboard", -5))
]


def places(window):
    return {each.name: each.x_m for each in window.bench.project.sections}


def test_every_empty_page_says_what_to_do(window):
    for title, _ in PAGES:
        page = open_page(window, Project(), "Ship", title)
        message = page.body_plan.message.text() if title == "Hull" else page.side_view.message
        assert "five particulars" in message


def test_a_section_is_added_moved_renamed_and_deleted(window):
    page = open_page(window, steel_barge(), "Ship", "Sections")
    click(page.side_view, (90, 5))
    press(page.add_copy)
    assert places(window) == {"Fore body": (70, 100)}
    assert window.bench.section_name == page.title.text() == "Fore body"
    assert float(dict(page.figures.rows())["Area"].split()[0]) == pytest.approx(90 * 0.02)

    drag(page.side_view, (70, 5), (75, 5), (80, 5))
    settle()
    assert places(window) == {"Fore body": (80, 100)}
    assert [each.x_m for each in page.side_view.profile.stretches if each.is_assumed] == [
        (0, 30),
        (70, 75),
        (75, 80),
    ]
    type_cell(page.table, 1, "name", "Bow")
    assert window.bench.section_name == "Bow"
    press(page.add_empty)
    assert places(window) == {"Bow": (80, 100), "Aft body": (0, 30)}
    assert "Draw plates" in page.canvas.tool.hint
    press(page.delete)
    assert places(window) == {"Bow": (80, 100)}
    assert window.bench.document.undo_stack.count() == 5


@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("fore_m", "85", 'begins at 80 m, within "Stern"'),
        ("aft_m", "40", 'ection "Stern": x_m must be'),
        ("name", "Bow", "used twice"),
    ],
)
def test_an_impossible_section_is_refused(window, key, text, message):
    project = with_section_added(with_bow(), "Stern", (0, 30), steel_barge().section)
    page = open_page(window, project, "Ship", "Sections")
    type_cell(page.table, 2, key, text)
    assert message in page.editor.banner.text()
    assert window.bench.project is project


def test_a_ship_too_short_for_her_hole_is_refused(window):
    project = steel_barge(damages=[hole("bow", (85, 90))])
    page = open_page(window, project, "Ship", "Hull")
    type_into(page.particulars["length_m"], "80")
    assert "85 to 90 m lies outside the ship" in page.editor.banner.text()
    assert (window.bench.project, page.particulars["length_m"].value()) == (project, 100)


@pytest.mark.parametrize("sample", ["aframax-tanker", "frigate"])
def test_a_fitted_copy_keeps_its_cells_and_has_the_hulls_breadth(sample):
    project = load(SAMPLES / f"{sample}.hull")
    x_m = 0.9 * project.ship.length_m
    fitted = project.replace(section=fitted_copy(project, None, x_m)).structure
    assert not find_problems(fitted)
    assert len(cells_of(fitted).outlines) == len(cells_of(project.structure).outlines)
    hull = analyse_ship(project).hull.section(x_m)
    assert cells_of(fitted).envelope.bounds[2] == pytest.approx(hull.bounds[2], rel=0.05)


def test_a_compartment_keeps_its_cell_when_a_narrower_section_comes():
    project = steel_barge(loads={"compartments": [WING | {"x_m": (80, 90), "cells_m": [(9, 6)]}]})
    plates = [
        each.replace(start_m=(each.start_m[0] / 2, each.start_m[1]), end_m=(each.end_m[0] / 2, each.end_m[1]))
        for each in project.section.plates
    ]
    narrower = with_section_added(project, "Bow", (70, 100), project.section.replace(plates=plates))
    assert narrower.loads.compartments[0].cells_m == ((4.5, 6),)


def test_the_hull_is_checked_against_the_particulars(window):
    page = open_page(window, steel_barge(), "Ship", "Hull")
    assert page.agreement.text()
    press(page.make_offsets)
    type_cell(page.offsets, 1, "1", "0")
    type_cell(page.offsets, 1, "2", "0")
    assert page.measures.rows()[4][:3] == ["Block coefficient", "1.000", "0.5000"]  # A wedge.
    assert "offsets give her a block coefficient" in page.warnings.text()
    assert not page.agreement.text()


def test_compartments_are_made_of_cells_and_of_boxes(window):
    page = open_page(window, steel_barge(), "Ship", "Compartments")
    drag(page.side_view, (55, 5), (60, 5), (65, 5))
    type_into(page.ends[0], "40")
    settle()
    click(page.cell_view, (5, 1))
    click(page.cell_view, (5, 6))
    press(page.make)
    assert page.table.table.records[0]["volume"] == pytest.approx(25 * 10 * 10)
    click(page.cell_view, (5, 6), Qt.KeyboardModifier.ShiftModifier)
    settle()
    type_cell(page.table, 0, "liquid", "ballast")
    page.table.go_to(0, "name")
    press(page.mirror)
    rows = [(each["volume"], each["density_t_m3"]) for each in page.table.table.records]
    assert rows == [(25 * 10 * 2, 1.025)] * 2
    assert page.result.spaces[1].centre_m == pytest.approx((52.5, -5, 1))

    click(page.side_view, (20, 5))
    settle()
    drag(page.cell_view, (-4, 2), (0, 4), (4, 7))
    settle()
    assert page.table.table.records[2]["volume"] == pytest.approx(40 * 8 * 5)


def test_what_names_a_compartment_follows_it(window):
    loads = {
        "compartments": [*TANKS, WING],
        "conditions": [{"name": "A", "fillings_percent": [("Port", 10)]}],
    }
    project = steel_barge(loads=loads, damages=[hole("side", (45, 50)) | {"also_floods": ["Port"]}])
    page = open_page(window, project, "Ship", "Compartments")
    type_cell(page.table, 0, "name", "Wing")
    assert "name of its own" in page.editor.banner.text()
    type_cell(page.table, 0, "name", "DB")
    now = window.bench.project
    assert (now.loads.conditions[0].fillings_percent, now.damages[0].also_floods) == ((("DB", 10),), ("DB",))
    page.table.selectRow(0)
    QTest.keyClick(page.table, Qt.Key.Key_Delete)
    settle()
    now = window.bench.project
    assert (now.loads.conditions[0].fillings_percent, now.damages[0].also_floods) == ((), ())


def test_conditions_fill_tanks_and_are_chosen_in_the_header(window):
    lightship = {"aft_m": 0, "fore_m": 100, "mass_t": 8200, "z_m": 4}
    project = with_bow(loads={"compartments": TANKS, "weights": [lightship]}, damages=[hole("a", (5, 9))])
    page = open_page(window, project, "Ship", "Loading")
    inputs = page.condition
    press(inputs.add)
    type_into(inputs.name, "Light")
    press(inputs.copy)
    type_into(inputs.name, "Ballast")
    settle()
    click(page.side_view, (50, 1))
    press(inputs.fill)
    assert plain(page.readings["displacement_t"].figure) == "9 004 t"  # 8200 + 0.98 * 800 * 1.025

    before = window.bench.project
    type_cell(inputs.tanks, 0, "filling", "120")
    assert '"Port": must be filled from 0 to 100 %' in page.editor.banner.text()
    assert window.bench.project is before

    QTest.keyClick(window.choices.condition, Qt.Key.Key_Up)
    settle()
    assert plain(page.readings["draught_aft_m"].figure) == "4.00 m"
    assert plain(page.readings["gm_m"].figure) == "6.33 m"  # 4 / 2 + 20² / (12 * 4) - 4
    tabs = window.workspaces.tabBar()
    assert tabs.sizeHint().width() + window.choices.width() <= window.width() == 1366
    press(inputs.delete)
    assert window.bench.project.loads.chosen_condition.name == "Ballast"


def test_a_click_adds_or_spares_a_compartment_for_the_shown_damage(window):
    project = steel_barge(loads={"compartments": [*TANKS, WING]}, damages=[hole("side", (45, 50))])
    page = open_page(window, project, "Loads", "Still water")
    window.bench.show_damage("side")
    settle()
    assert page.result.scene.wet == {2}
    for point in ((-5, 1), (5, 6)):
        click(page.section_view, point)
        settle()
    assert (window.bench.damage.also_floods, window.bench.damage.spares) == (("Starboard",), ("Wing",))
    assert [each["cause"] for each in page.flooding.table.records] == ["", "added to this damage", "spared"]
    assert page.result.scene.flooded.afloat.heel_deg < 0
    for point in ((-5, 1), (5, 6)):
        click(page.section_view, point)
        settle()
    assert window.bench.project == project


def test_a_compartments_use_is_proposed_and_can_be_changed(window):
    project = steel_barge(loads={"compartments": [WING | {"liquid": "Fuel oil"}]})
    table = open_page(window, project, "Ship", "Compartments").table
    cell = table.model().index(0, table.column_of("use"))
    assert cell.data() == "Fuel"
    table.go_to(0, "use")
    table.edit(cell)
    choices = table.indexWidget(cell)
    choices.setCurrentText("Void")
    QTest.keyClick(choices, Qt.Key.Key_Return)
    settle()
    assert window.bench.project.loads.compartments[0].use == "void"

"""The verdict along the ship, her stability, the polar chart and the table of damages."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from tests.loads.ships import block
from tests.ui.driving import LEFT, click, open_page, plain, press, settle, type_into
from tests.ui.ship.hulls import divided_barge, hole

DAMAGES = hole("scratch", (45, 46)), hole("deck", (45, 55), (-8, 11), (4, 11))
CONDITIONS = [
    {"name": "even", "weights": [block(0, 100, 2_250, z_m=3)]},
    {"name": "amidships", "weights": [block(40, 60, 2_250, z_m=3)]},
]


@pytest.fixture
def page(window):
    project = divided_barge(*DAMAGES, weights=[block(0, 100, 6_000, z_m=3)], conditions=CONDITIONS)
    return open_page(window, project, "Loads", "Verdict")


def show(page, view):
    page.tabs.setCurrentWidget(view)
    settle()
    return view


def test_a_click_along_the_ship_shows_the_section_there(page):
    bench, along, verdict = page.bench, page.along, page.result.verdict
    assert along.station == verdict.along.governing and "(governs)" in along.title.text()
    plot = along.plots.plots["shear"]
    assert {"capacity", "section assumed", "load", "governs"} <= {each.name for each in plot.series}
    place = plot.view.mapFromScene(plot.item.vb.mapViewToScene(QPointF(90, 10)))
    QTest.mouseClick(plot.view.viewport(), LEFT, pos=place)
    settle()
    assert plain(along.title).startswith("90.0 m: Bow") and bench.section_name == "Bow"
    # Plate of 10 mm carries less than half of what 20 mm does.
    bow = along.plot.series[0].y.max()
    click(along.side_view, (50, 5))
    settle()
    assert plain(along.title).startswith("50.0 m") and bow < 0.51 * along.plot.series[0].y.max()

    bench.show_damage("deck")
    settle()
    assert along.canvas.damage_layer.damage is bench.damage
    click(along.side_view, (90, 5))
    assert bench.damage and along.canvas.damage_layer.damage is None
    press(along.edit)
    assert bench.section_name == "Bow" and not page.isVisible()


def test_the_headline_waits_for_neither_the_chart_nor_the_table(page):
    assert "safety factor" in page.headline.text()
    assert not page.polar.table.rows() and not page.damages.rows
    calm = show(page, page.polar).table.rows()
    assert len(calm) == 24
    page.bench.show_damage("deck")
    assert not page.polar.table.rows() and not page.polar.worker.busy
    settle()
    assert len(page.polar.table.rows()) == 24 and page.polar.table.rows() != calm


def test_a_click_in_the_table_chooses_that_damage_and_condition(page):
    view = show(page, page.damages)
    rows, judged = view.table.rows(), view.rows
    assert len(rows) == 6 and rows[0][:2] == ["deck", "amidships"]
    QTest.mouseClick(
        view.table.viewport(), LEFT, pos=view.table.visualItemRect(view.table.item(0, 0)).center()
    )
    settle()
    assert (page.bench.damage.name, page.loads.condition) == ("deck", "amidships")
    assert page.headline.text() == rows[0][2]
    assert view.rows is judged


def test_a_limit_of_the_screen_decides_the_verdict(page):
    page.bench.show_damage("scratch")
    settle()
    assert page.screen_table.rows()[-1][-1] == "PASS"
    page.tabs.setCurrentIndex(1)
    type_into(page.inputs["stability.lever_m"], "9")
    settle()
    assert page.screen_table.rows()[-1][-1] == "FAIL"
    assert page.headline.text().startswith("UNSAFE") and "stability screen" in page.headline.text()

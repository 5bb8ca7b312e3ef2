import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from hullgui.files.project_file import load
from hullgui.model.project import Project
from hullgui.presentation.loads.labels import usage_text
from hullgui.runtime.folders import SAMPLES
from hullgui.ui.app.exchange.load_table_dialog import LoadTableDialog
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.strength.usage_badge import UsageBadge
from hullgui.ui.workspaces.loads.workspace import PAGES
from tests.loads.ships import BARGE, TANKER, barge, block, leg, room
from tests.support import case
from tests.ui.driving import click, open_page, plain, press, settle, type_cell, type_into


def go_to(window, title):
    page = window.navigator.show_page("Loads", title)
    settle()
    return page


def click_side(page, x, z):
    click(page.side_view, (x, z))
    settle()


def flooding_remedies(page):
    buttons = {row.action.text(): row.action for row in page.warnings.rows if row.action.isVisible()}
    return {label: buttons[label] for label in ("Flood the holed", "Pump out") if label in buttons}


@pytest.mark.parametrize("sample", ["aframax-tanker", "frigate"])
def test_a_sample_from_flooding_to_the_verdict(window, sample):
    project = load(SAMPLES / f"{sample}.hull")
    # A laden tanker hardly sinks, since she loses her oil, so she is taken in her second condition.
    project = project.in_condition(project.loads.conditions[1].name)
    without_place = project.replace(damages=[project.damage("collision").replace(x_m=None)])
    page = open_page(window, without_place, "Loads", "Still water")
    window.bench.show_damage("collision")
    settle()
    dry = page.result.scene.flooded.afloat.draught_m
    assert "not flooded" in page.warnings.text()
    press(page.flood_holed)
    assert page.result.scene.flooded.afloat.draught_m > dry + 0.1
    assert {each.name: len(each.x) for each in page.moment_plot.series}["flooded"] > 100

    page = go_to(window, "Verdict")
    assert page.headline.text().startswith("SAFE, safety factor")
    assert len(page.along.cases.rows()) == 9
    assert len(page.result.verdict.points) == 36
    page.tabs.setCurrentWidget(page.polar)
    settle()
    assert len(page.polar.chart.table()) == 25
    assert window.bench.load_points

    type_cell(go_to(window, "Waves").legs, 0, "significant_height_m", "18")
    assert go_to(window, "Verdict").headline.text().startswith("UNSAFE, safety factor")
    window.bench.document.undo_stack.undo()
    settle()
    assert page.headline.text().startswith("SAFE")


def test_the_verdict_offers_to_match_the_flooding_to_the_damage(window):
    page = open_page(window, case("tanker"), "Loads", "Verdict")
    assert not flooding_remedies(page)
    for damage, reservation, remedy in (
        ("collision", "the hole lets no water in", "Flood the holed"),
        ("grounding", "holed compartments are dry", "Flood the holed"),
        (None, "she is flooded without a hole", "Pump out"),
    ):
        if damage is None:
            assert all(each.x_m for each in window.bench.project.damages) and not page.loads.flooded
            window.bench.edit("Mark", lambda project: project.replace(loads=page.loads.flooding({3})))
        window.bench.show_damage(damage)
        settle()
        assert reservation in page.headline.text().partition(", but ")[2]
        assert list(flooding_remedies(page)) == [remedy]
        press(flooding_remedies(page)[remedy])
        assert reservation not in page.headline.text()
        assert not flooding_remedies(page)
    assert page.reason.text().startswith("Intact, with no compartments flooded.")


def test_five_particulars_give_a_first_answer(window):
    open_page(window, Project(), "Loads", "Rule loads")
    for title, _ in PAGES:
        assert go_to(window, title).result is None
    page = window.navigator.show_page("Ship", "Hull")
    for key, value in TANKER.items():
        type_into(page.particulars[key], str(value))
    page = go_to(window, "Rule loads")
    assert plain(page.formulas["wave_hogging_MNm"]) == "3 704 MN·m"
    assert plain(go_to(window, "Still water").attitude["draught_m"].figure) == "14.00 m"
    assert "assumed" in go_to(window, "Waves").warnings.text()
    assert len(go_to(window, "Long term").table.rows()) == 13
    assert "Draw a section" in go_to(window, "Verdict").along.plot.message.text()


def test_the_usage_follows_factors_and_damage(window):
    page = open_page(window, case("tanker"), "Loads", "Rule loads")
    type_into(page.inputs["factors.wave"], "3")
    type_into(page.inputs["overrides.still_water_sagging_MNm"], "1000")
    settle()
    assert page.result.checks[0].sagging.demand_MNm == pytest.approx(1000 + 3.15 * 3953.24, rel=1e-5)
    badge = window.navigator.show_page("Damage").findChild(UsageBadge)
    settle()
    assert badge.figure.text() == page.headline.text()
    assert badge.figure.text().endswith("FAIL")
    window.bench.show_damage("grounding")
    settle()
    assert badge.caption.text() == "Ultimate strength: intact governs"
    assert badge.figure.text().endswith("FAIL")
    assert badge.detail.text().endswith("by the intact factors")
    assert usage_text(1.001) == "1.01"


def test_clicks_flood_and_drain(window):
    page = open_page(
        window, barge(room(y=(0, 10), flooded=False), room(y=(-10, 0), flooded=False)), "Loads", "Still water"
    )
    click_side(page, 50, 3)
    assert plain(page.attitude["draught_m"].figure) == "6.25 m"
    click(page.section_view, (-5, 3))
    settle()
    assert window.bench.project.loads.flooded == {0}
    assert page.result.scene.flooded.afloat.heel_deg > 5
    assert window.bench.document.undo_stack.count() == 2
    worst = page.result.scene.still_water.cases[1]
    page.typed.use.click()
    settle()
    assert page.result.scene.still_water.source == "typed"
    assert page.result.scene.still_water.cases[0] == pytest.approx(worst, rel=1e-4)


def test_a_click_adopts_the_suggested_compartments(window):
    page = open_page(window, Project.checked(ship=BARGE), "Loads", "Still water")
    click_side(page, 97, 3)
    loads = window.bench.project.loads
    assert [loads.compartments[index].name for index in loads.flooded] == ["Fore peak"]
    assert page.result.scene.flooded.afloat.trim_m > 0


def test_a_flooding_that_sinks_her_waits_for_the_user(window):
    project = barge(room(x=(10, 90), flooded=False))
    page = open_page(window, project, "Loads", "Still water")
    click_side(page, 50, 3)
    assert window.bench.project is project
    assert "She sinks" in page.editor.banner.text()
    press(page.editor.insist)
    assert "She sinks" in page.warnings.text()
    assert page.attitude["draught_m"].figure.text() == page.at_section[0].figure.text() == "–"


def test_bad_entries_leave_the_project_as_it_was(window, tmp_path, monkeypatch):
    project = barge(weights=[block(0, 100, 10_250)], voyage=[leg()])
    page = open_page(window, project, "Loads", "Waves")
    type_cell(page.legs, 0, "significant_height_m", "-4")
    assert "Row 1, Hs (m): must be" in page.editor.banner.text()
    page = window.navigator.show_page("Ship", "Loading")
    (tmp_path / "w.csv").write_text("aft,fore,mass\n0,120,5000\n")
    monkeypatch.setattr(dialogs, "file_to_open", lambda *_: tmp_path / "w.csv")
    page.condition.import_weights.click()
    settle()
    press(window.findChild(LoadTableDialog).import_button)
    assert "outside the hull" in page.editor.banner.text()
    assert not page.editor.insist.isVisible()
    assert window.bench.project is project


def test_typing_on_is_not_disturbed_when_the_last_cell_arrives(window):
    table = open_page(window, barge(voyage=[leg()]), "Loads", "Waves").legs
    table.setCurrentIndex(table.model().index(0, 1))
    for text in ("9", "14"):
        if table.indexWidget(table.currentIndex()) is None:
            table.edit(table.currentIndex())
        QTest.keyClicks(table.indexWidget(table.currentIndex()), text)
        settle()
        QTest.keyClick(table.indexWidget(table.currentIndex()), Qt.Key.Key_Tab)
    settle()
    (typed,) = window.bench.project.loads.voyage
    assert (typed.significant_height_m, typed.peak_period_s) == (9, 14)


def test_legs_paste_from_a_spreadsheet_in_one_step(window):
    page = open_page(window, barge(), "Loads", "Waves")
    QGuiApplication.clipboard().setText(
        "Gale\t7,5\t12\t3\t165\t18\tBretschneider\nCalm\t1\t6\t9\t0\t5\tJONSWAP\n"
    )
    page.legs.setFocus()
    QTest.keyClick(page.legs, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settle()
    first, second = window.bench.project.loads.voyage
    assert (first.significant_height_m, first.spectrum, second.name) == (7.5, "bretschneider", "Calm")
    page.legs.selectRow(0)
    QTest.keyClick(page.legs, Qt.Key.Key_Backspace)
    settle()
    assert window.bench.project.loads.voyage == (second,)
    assert window.bench.document.undo_stack.count() == 2


def test_a_pasted_mass_with_thousands_is_never_read_as_decimals(window):
    page = open_page(window, barge(), "Ship", "Loading")

    def paste(text):
        QGuiApplication.clipboard().setText(text)
        page.condition.tabs.setCurrentIndex(2)
        page.condition.weights.setFocus()
        QTest.keyClick(page.condition.weights, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        settle()

    paste("Ship\t0\t100\t10,250\t0\t4\n")
    assert "ambiguous" in page.editor.banner.text()
    assert not page.loads.weights
    paste("Ship\t0\t100\t10,250\t-0.1\t4\n")
    assert page.loads.weights[0].mass_t == 10_250
    page.condition.weights.selectAll()
    QTest.keyClick(page.condition.weights, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QGuiApplication.clipboard().text().replace(",", ".").split()[3:] == ["10250", "-0.1", "4"]


@pytest.mark.parametrize(("unit", "is_covered"), [("Hz", True), ("rad/s", False)])
def test_an_import_asks_what_the_file_does_not_say(window, tmp_path, monkeypatch, unit, is_covered):
    page = open_page(window, barge(voyage=[leg()]), "Loads", "Waves")
    (tmp_path / "rao.csv").write_text("frequency,VBM (MNm/m)\n0.02,1\n0.5,1\n")
    monkeypatch.setattr(dialogs, "file_to_open", lambda *_: tmp_path / "rao.csv")
    page.source.import_raos.click()
    settle()
    dialog = window.findChild(LoadTableDialog)
    assert [key for key, field in dialog.fields.items() if field.isVisible()] == ["rao_frequency_unit"]
    assert not dialog.import_button.isEnabled()
    QTest.keyClicks(dialog.fields["rao_frequency_unit"], unit[0])
    settle()
    press(dialog.import_button)
    assert bool(window.bench.project.loads.raos) == is_covered
    assert ("does not cover the spectrum" in page.editor.banner.text()) != is_covered

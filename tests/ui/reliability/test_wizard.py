import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from hullgui.files.project_file import dumps, load, loads
from hullgui.model.studies import VoyageStudy
from hullgui.presentation.reliability.wording import TITLES
from hullgui.presentation.warnings.wording import reservations
from hullgui.runtime.folders import SAMPLES
from tests.probability.problems import formula_project
from tests.support import case
from tests.ui.driving import LEFT, click, open_page, settle, type_into


def press(button):
    QTest.mouseClick(button, LEFT)
    settle()


def go_to(wizard, step):
    for _ in wizard.steps:
        if wizard.step is not step:
            press(wizard.next)
    assert wizard.step is step


def ask(window, kind):
    page = open_page(window, case("tanker"), "Reliability")
    page.wizard.question.options[kind].click()
    press(page.wizard.next)
    return page, page.wizard


def type_cell(table, row, key, text):
    table.setFocus()
    table.go_to(row, key)
    QTest.keyClick(table, Qt.Key.Key_F2)
    type_into(table.findChild(QLineEdit), text)
    settle()


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("strength", "The ultimate moment averages"),
        ("intact", "collapse in sagging within a year"),
        ("voyage", "Intact, her index would be"),
        ("stiffener", "safety level over 25 years"),
        ("formula", "The probability of failure is"),
    ],
)
def test_next_leads_from_each_question_to_its_result(window, kind, words):
    page, wizard = ask(window, kind)
    go_to(wizard, wizard.method)
    if kind in ("strength", "voyage"):
        type_into(wizard.method.stopping.fields["samples"], "50")
    press(wizard.next)
    results = wizard.results
    assert wizard.step is results and words in results.sentence.text()
    assert len(results.charts.plots) >= 2 and all(plot.table() for plot in results.charts.plots)
    assert ["Question", TITLES[kind]] in results.inputs.tables["Study"].rows()
    saved, cautions = (
        window.bench.project.studies[0].last_run.summary,
        reservations(results.warnings.warnings),
    )
    assert saved.removesuffix(f" Note that {' and '.join(cautions)}.") == results.sentence.text()
    assert all(clause in saved for clause in cautions)
    assert page.minimumSizeHint().width() <= 1366 and page.minimumSizeHint().height() <= 640


def test_a_run_is_stopped_midway(window, qtbot):
    project = formula_project("9 - x", solver={"method": "monte-carlo", "max_samples": 10**9})
    wizard = open_page(window, project, "Reliability").wizard
    go_to(wizard, wizard.method)
    with qtbot.waitSignal(wizard.open_study.runner.progressed, timeout=60_000):
        QTest.mouseClick(wizard.next, LEFT)
    press(wizard.running.stop)
    assert wizard.step is wizard.running and "Stopped" in wizard.running.banner.text()
    assert window.bench.project == project and wizard.running.run.isEnabled()


def test_a_formula_is_typed_mended_and_kept(window):
    _, wizard = ask(window, "formula")
    editor = wizard.limit_state.editor
    editor.setFocus()
    editor.selectAll()
    QTest.keyClicks(editor, "cap - (load")
    assert editor.extraSelections()[0].cursor.selectedText() == "("
    press(wizard.next)
    assert wizard.step is wizard.limit_state and "never closed" in wizard.limit_state.banner.text()
    QTest.keyClicks(editor, ")")
    press(wizard.next)
    table = wizard.variables.table
    for row, key, text in [
        (0, "mean", "200"),
        (0, "cov", "15"),
        (1, "mean", "75,0"),
        (1, "sd", "40"),
        (1, "sd", "-4"),
    ]:
        type_cell(table, row, key, text)
    assert "sd must be above 0" in wizard.variables.banner.text()
    assert wizard.variables.plot.series[0].x.mean() == pytest.approx(75)
    press(wizard.back)
    press(wizard.back)
    go_to(wizard, wizard.results)
    assert "index 2.500" in wizard.results.sentence.text()


def test_contradicting_correlations_are_marked_and_block_the_way(window):
    project = formula_project("6 - x - y - z", correlations=[("x", "y", 0.9), ("y", "z", 0.9)])
    wizard = open_page(window, project, "Reliability").wizard
    go_to(wizard, wizard.variables)
    panel = wizard.variables.correlations
    press(panel.add)
    press(wizard.next)
    assert wizard.step is wizard.variables and "contradict" in wizard.variables.banner.text()
    assert panel.table.model().index(2, 2).data(Qt.ItemDataRole.BackgroundRole).alpha() == 60
    type_cell(panel.table, 2, "2", "0.8")
    go_to(wizard, wizard.results)
    assert wizard.open_study.run.result.beta == pytest.approx(6 / 8.2**0.5, abs=1e-4)


def test_a_variable_is_fitted_to_pasted_data(window):
    wizard = open_page(window, formula_project("x - y"), "Reliability").wizard
    go_to(wizard, wizard.variables)
    press(wizard.variables.fit)
    dialog = wizard.variables.dialog
    dialog.data.setPlainText("Yield\n340\n350\n355\n360\n370\n")
    settle()
    press(dialog.use)
    fitted = wizard.open_study.study.variables["x"]
    assert (fitted.mean, fitted.sd, fitted.source) == (355, pytest.approx(125**0.5), "fitted to 5 values")


def test_studies_are_reopened_compared_and_go_stale(window):
    page, wizard = ask(window, "intact")
    go_to(wizard, wizard.results)
    sentence = wizard.results.sentence.text()
    press(page.copy)
    type_into(wizard.limit_state.options.fields["years"], "25")
    go_to(wizard, wizard.results)
    open_page(window, loads(dumps(window.bench.project)), "Reliability")
    assert wizard.step is wizard.results and wizard.results.sentence.text() == sentence
    press(page.compare)
    year, life = (float(row[1]) for row in page.comparison.table.rows())
    assert life < year
    window.bench.edit("Frames", lambda p: p.replace(section=p.section.replace(frame_spacing_mm=5000)))
    assert [row[1:3] for row in page.comparison.table.rows()] == [["–", "–"]] * 2
    page.studies.setCurrentRow(0)
    assert "stale" in page.studies.item(0).text() and wizard.results.sentence.text().startswith("Stale")


def test_changing_the_question_and_back_keeps_what_was_entered(window):
    _, wizard = ask(window, "intact")
    type_into(wizard.limit_state.options.fields["years"], "20")
    for kind in ("formula", "intact"):
        press(wizard.back)
        wizard.question.options[kind].click()
        press(wizard.next)
    assert [(study.name, study.years) for study in window.bench.project.studies] == [("Intact hull", 20)]


def test_a_stiffener_is_picked_and_its_loads_are_entered(window):
    _, wizard = ask(window, "stiffener")
    panel = wizard.limit_state.stiffener
    click(panel.canvas, (10, 19.8))
    settle()
    assert "on deck" in panel.picked.text()
    press(panel.add)
    panel.setCurrentWidget(panel.loads)
    headings = "Heading\tPressure shape\tPressure scale\tMoment shape\tMoment scale\tRemarks"
    QGuiApplication.clipboard().setText(f"{headings}\n180\t1\t0\t1\t5\thead sea\n")
    press(panel.loads.paste)
    assert panel.loads.skipped.isVisible() and "Remarks" in panel.loads.skipped.text()
    type_cell(panel.loads.headings, 0, "pressure_scale_kPa", "1.5")
    press(panel.loads.compute)
    (heading,) = wizard.open_study.study.conditions[0].headings
    assert heading.pressure_scale_kPa == 1.5 and heading.moment_scale_MNm > 100
    go_to(wizard, wizard.results)
    assert wizard.results.tables.tables["Safety level"].columnCount() == 3


def test_without_a_section_a_sample_runs_but_a_voyage_is_refused(window, tmp_path):
    page = open_page(window, load(SAMPLES / "frieze-lin-girder.hull"), "Reliability")
    wizard = page.wizard
    go_to(wizard, wizard.results)
    wizard.results.export(tmp_path / "result.csv")
    assert "index 2.765" in (tmp_path / "result.csv").read_text(encoding="utf-8-sig")
    press(page.new)
    wizard.question.options["voyage"].click()
    press(wizard.next)
    assert "section: is missing" in wizard.question.banner.text()
    assert len(window.bench.project.studies) == 1


def test_the_variables_columns_are_as_wide_as_their_text(window):
    _, wizard = ask(window, "intact")
    go_to(wizard, wizard.variables)
    table = wizard.variables.table
    assert all(table.columnWidth(i) >= table.sizeHintForColumn(i) for i in range(table.model().columnCount()))


def test_a_saved_variable_may_be_named_as_a_function_is(window):
    project = formula_project("3 - min", {"min": ("normal", 0, 1)})
    wizard = open_page(window, project, "Reliability").wizard
    go_to(wizard, wizard.results)
    assert "index 3.000" in wizard.results.sentence.text()


@pytest.mark.parametrize(("key", "text"), [("mean", "much"), ("sd", "-1")])
def test_a_refused_cell_is_marked_until_the_next_edit(window, key, text):
    wizard = open_page(window, formula_project("3 - x"), "Reliability").wizard
    go_to(wizard, wizard.variables)
    table = wizard.variables.table
    cell = table.table.index(0, table.column_of(key))
    type_cell(table, 0, key, text)
    assert cell.data(Qt.ItemDataRole.BackgroundRole) is not None
    type_cell(table, 0, key, "2")
    assert cell.data(Qt.ItemDataRole.BackgroundRole) is None


def test_a_caution_is_listed_under_the_answer(window):
    project = formula_project("min(3 - x, 3 + x)", target_probability=1e-2)
    wizard = open_page(window, project, "Reliability").wizard
    go_to(wizard, wizard.results)
    assert wizard.results.warnings.isVisible()
    assert "FORM is optimistic" in wizard.results.warnings.rows[0].text.text()


def test_the_remedy_floods_what_the_studys_own_damage_reaches(window):
    study = VoyageStudy(name="s", damage="collision", bending="sagging", samples=50)
    wizard = open_page(window, case("tanker").replace(studies=[study]), "Reliability").wizard
    go_to(wizard, wizard.results)
    assert window.bench.damage is None
    press(next(row.action for row in wizard.results.warnings.rows if row.action.text() == "Flood the holed"))
    assert window.bench.project.damage("collision").x_m
    assert window.bench.project.loads.compartments


def test_random_accidents_offer_frames_that_hold_loose_parts(window):
    study = VoyageStudy(name="s", random_damage="grounding")
    wizard = open_page(window, case("tanker").replace(studies=[study]), "Reliability").wizard
    go_to(wizard, wizard.limit_state)
    box = wizard.limit_state.options.fields["held_by_frames"]
    assert box.isVisible()
    box.click()
    assert wizard.open_study.study.held_by_frames
    wizard.open_study.set(random_damage=None, damage="collision")
    settle()
    assert not box.isVisible()


def test_a_quick_saved_study_opens_with_its_charts_and_is_not_edited(window):
    page = open_page(window, load(SAMPLES / "frieze-lin-girder.hull"), "Reliability")
    page.wizard.run()
    settle()
    saved = loads(dumps(window.bench.project))
    page = open_page(window, saved, "Reliability")
    assert page.wizard.step is page.wizard.results
    assert page.wizard.open_study.run.view.charts
    assert window.bench.project is saved

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from hullgui.model.accidents import StudySettings
from hullgui.model.project import Project
from hullgui.presentation.damage.json import damage_study
from hullgui.ui.widgets import dialogs
from tests.support import case, thin_box
from tests.ui.driving import LEFT, click, open_page, plain, settle, type_into


def study_page(window, **settings):
    project = case("tanker").replace(accident_study=StudySettings(**settings))
    page = open_page(window, project, "Damage", "Random accidents")
    QTest.mouseClick(page.run_button, LEFT)
    return page


def test_damages_are_compared_in_a_table_and_as_curves(window):
    page = open_page(window, case("tanker"), "Damage", "Compare")
    rows = page.table.rows()
    assert [row[0] for row in rows] == ["Intact", "collision", "grounding"]
    assert float(rows[1][5]) == pytest.approx(100 * 5681 / 7429, abs=0.5)
    page.table.selectRow(2)
    assert [line.name for line in page.curves.series if len(line.y)] == ["intact", "grounding"]


def test_a_click_on_the_map_keeps_the_damage_there(window):
    page = open_page(window, case("tanker"), "Damage", "Vulnerability")
    type_into(page.diameter, "3")
    assert page.layer.map is None
    settle()
    assert page.sizes.series[0].y[0] == 100 > page.sizes.series[0].y[-1]
    click(page.canvas, (10, 20))
    (hole,) = window.bench.damage.shapes
    assert (*hole.centre_m, hole.breadth_m) == pytest.approx((10, 20, 3), abs=0.7)


def test_a_study_gives_the_command_s_numbers_and_its_samples(window, monkeypatch, tmp_path):
    page = study_page(window, kind="grounding", samples=300)
    settle()
    mean = damage_study(case("tanker"), "grounding", samples=300)["hogging"]["mean_loss_percent"]
    assert page.statistics.rows()[0][1].startswith(f"{mean:.2f}")
    assert page.histograms[0].series[0].y.sum() == pytest.approx(100)

    cloud = page.cloud.series[0]
    index = int(cloud.y.argsort()[-2])
    place = page.cloud.item.vb.mapViewToScene(QPointF(cloud.x[index], cloud.y[index]))
    QTest.mouseClick(page.cloud.view.viewport(), LEFT, pos=page.cloud.view.mapFromScene(place))
    assert page.sample.damage.shapes == page.result.damage(index).shapes

    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: tmp_path / "samples.csv")
    QTest.mouseClick(page.export_button, LEFT)
    settle()
    assert len((tmp_path / "samples.csv").read_text(encoding="utf-8").splitlines()) == 301

    page.tabs.setCurrentWidget(page.worst)
    page.worst.setCurrentCell(0, 0)
    QTest.keyClick(page.worst, Qt.Key.Key_Down)
    QTest.mouseClick(page.sample.keep, LEFT)
    settle()
    painted = window.bench.live.snapshot.shown.hogging.ultimate_MNm
    assert painted == pytest.approx(page.result.strengths.ultimate_MNm[page.result.worst[1], 0], rel=2e-3)
    half = min(234 * page.result.accidents.length_ratio[page.result.worst[1]], 234) / 2
    assert window.bench.damage.x_m == pytest.approx((117 - half, 117 + half), abs=1e-3)


def test_a_cancelled_study_keeps_what_it_solved_until_the_section_changes(window, qtbot):
    page = study_page(window, samples=300_000)
    qtbot.waitUntil(lambda: page.result is not None, timeout=180_000)
    assert page.heading.text().startswith("So far")
    QTest.mouseClick(page.run_button, LEFT)
    settle()
    assert page.heading.text().startswith("Cancelled after")
    assert 0 < len(page.result) < 300_000
    window.bench.show_damage("collision")
    assert page.result is not None
    window.bench.edit("Frames", lambda p: p.replace(section=p.section.replace(frame_spacing_mm=3000.0)))
    assert (page.result, page.statistics.rows()) == (None, [])


def test_random_accidents_open_with_a_first_look_that_says_how_small_it_is(window):
    page = open_page(window, case("tanker"), "Damage", "Random accidents")
    assert len(page.result) == 400
    assert plain(page.heading).startswith("A first look: 400 collisions")
    assert plain(page.heading).endswith("Press Run for all 10 000.")
    assert page.run_button.text() == "Run"
    assert not window.bench.document.undo_stack.canUndo()


def test_a_collision_follows_its_speed_and_feeds_the_study(window):
    page = open_page(window, case("tanker"), "Damage", "Speed and mass")
    fast = page.section.damage.shapes[0].y_m[0]
    type_into(page.form.fields["striking_speed_kn"], "4")
    settle()
    assert 21 > page.section.damage.shapes[0].y_m[0] > fast
    assert window.bench.project.collision.striking_speed_kn == 4
    type_into(page.form.fields["angle_deg"], "20")
    settle()
    assert "from 55 to 125 degrees" in page.warnings.text()
    assert page.figures["Penetration"].text() == "–"
    window.bench.document.undo_stack.undo()
    settle()
    QTest.mouseClick(page.study, LEFT)
    assert (
        window.navigator.show_page("Damage", "Random accidents").form.accident.currentText()
        == "Collision, speed and mass"
    )


def test_pages_say_what_is_missing(window):
    for title in ("Compare", "Vulnerability", "Random accidents", "Speed and mass"):
        page = open_page(window, Project(), "Damage", title)
        assert any("Draw plates" in label.text() for label in page.findChildren(QLabel))
    assert "the ship's length" in open_page(window, thin_box(), "Damage", "Speed and mass").warnings.text()


def test_the_caution_on_another_ship_s_equations_is_cleared_by_its_button(window):
    page = study_page(window, samples=20, method="design-equations", equations="published")
    settle()
    assert "one Aframax tanker" in page.warnings.text()
    QTest.mouseClick(page.warnings.rows[0].action, LEFT)
    settle()
    assert window.bench.project.accident_study.equations == "derived"
    assert "one Aframax tanker" not in page.warnings.text()

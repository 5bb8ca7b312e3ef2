import re
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.editing.fabrication import without_curve
from hullgui.editing.listings.library import Steels
from hullgui.editing.section_views import view_of, written_back
from hullgui.editing.sections import with_section_changed, with_section_imported, without_section
from hullgui.files.project_file import load
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets import dialogs
from hullgui.ui.workspaces import section as section_workspace
from tests.ui.driving import click, drag, open_page, settle, type_into
from tests.ui.ship.hulls import hole, steel_barge, with_bow


def area(window):
    settle()
    return window.bench.live.snapshot.intact.girder.properties.area_m2


def test_the_editor_works_on_the_section_chosen_in_the_header(window, tmp_path, monkeypatch):
    project = with_bow()
    page, bench = open_page(window, project, "Section", "Draw"), window.bench
    assert area(window) == pytest.approx(90 * 0.02, rel=0.01)
    QTest.keyClick(window.choices.section, Qt.Key.Key_Down)
    assert area(window) == pytest.approx(90 * 0.01, rel=0.01)

    click(page.canvas, (5, 10))
    drag(page.canvas, (5, 10), (5, 11), (5, 12))
    assert type(bench.project) is Project
    assert bench.project.section == project.section
    assert bench.project.sections[0].plates[2].end_m[1] == pytest.approx(12, abs=0.3)
    assert bench.document.undo_stack.count() == 1

    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: tmp_path / "ship.hull")
    window.files.save()
    assert load(tmp_path / "ship.hull") == bench.project

    bench.show_section(None)
    bench.document.undo_stack.undo()
    assert (bench.project, bench.section_name) == (project, "Bow")


def test_export_and_import_take_the_shown_section(window, tmp_path, monkeypatch):
    from hullgui.ui.app.exchange.actions import import_section
    from hullgui.ui.app.exchange.dialog import ImportDialog

    open_page(window, with_bow(), "Section", "Draw")
    bench = window.bench
    bench.show_section("Bow")
    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: tmp_path / "stern.csv")
    window.files.export_section()
    settle()
    import_section(bench, tmp_path / "stern.csv")
    settle()
    window.findChild(ImportDialog).add_button.click()
    assert [(each.name, each.x_m) for each in bench.project.sections] == [
        ("Bow", (80, 100)),
        ("stern", (0, 30)),
    ]
    assert bench.section_name == "stern"
    assert area(window) == pytest.approx(90 * 0.01, rel=0.01)


def test_a_damage_brings_the_section_at_its_hole(window):
    project = with_bow(damages=[hole("fore", (85, 90)), hole("middle", (45, 50))])
    open_page(window, project, "Damage", "Paint")
    bench = window.bench
    bench.show_damage("fore")
    assert (bench.section_name, window.choices.section.currentText()) == ("Bow", "Bow")
    bench.edit("Rename", lambda now: with_section_changed(now, "Bow", name="Stem"))
    assert bench.section_name == "Stem"
    bench.show_damage("middle")
    assert bench.section_name is None
    bench.show_section("Stem")
    assert bench.damage is None
    drag(window.navigator.current_page.view.canvas, (8, 3), (10, 4), (11, 5))
    assert 80 < bench.damage.x_m[0] < bench.damage.x_m[1] < 100
    assert bench.section_name == "Stem"
    bench.edit("Delete", lambda now: without_section(now, "Stem"))
    assert bench.section_name is None
    assert not window.choices.section.isVisible()


def test_particulars_typed_beside_a_further_section_are_the_ships(window):
    page = open_page(window, with_bow(), "Section", "Draw")
    window.bench.show_section("Bow")
    type_into(page.inspector.ship.fields["breadth_m"], "40")
    settle()
    assert window.bench.project.ship.breadth_m == 40
    assert "particulars-disagree" not in [each.code for each in window.bench.live.snapshot.warnings]


@pytest.mark.parametrize("shown", [None, "Bow"])
def test_steels_and_curves_are_shared_by_every_section(shown):
    project = with_bow()
    view = view_of(project, shown)
    assert written_back(project, view) == project
    renamed = written_back(project, Steels().changed(view, {0: {"name": "mild"}}))
    assert {plate.material for plate in (*renamed.section.plates, *renamed.sections[0].plates)} == {"mild"}

    curved = project.replace(curves={"own": {"points": [(0, 0), (1, 1), (3, 1)]}})
    plates = [plate.replace(curve="own") for plate in project.sections[0].plates]
    curved = with_section_changed(curved, "Bow", plates=plates)
    assert written_back(curved, without_curve(view_of(curved, shown), "own")) == project


def test_an_imported_steel_of_the_same_name_changes_no_other_section():
    stronger = steel_barge(materials={"steel": {"yield_MPa": 355, "youngs_modulus_MPa": 206_000}})
    project = with_section_imported(steel_barge(), "New", stronger)
    assert project.materials[project.section.plates[0].material].yield_MPa == 235
    assert project.materials[project.sections[0].plates[0].material].yield_MPa == 355
    with pytest.raises(InputError, match="in use"):
        Steels().removed(project, [1])


def test_an_entered_torque_stays_with_its_own_section():
    project = with_bow(damages=[hole("fore", (85, 90))], capacity={"torques": [{"torque_MNm": 500}]})
    view = view_of(project, "Bow")
    assert view.capacity.torque_for(None) is None
    capacity = written_back(project, view.replace(capacity=view.capacity.with_torque("fore", 70))).capacity
    assert (capacity.torque_for(None), capacity.torque_for("fore")) == (500, 70)
    with pytest.raises(InputError, match="main section"):
        written_back(project, view.replace(capacity=view.capacity.with_torque(None, 70)))


def test_no_page_on_one_section_reads_past_the_shown_one():
    whole_ship = re.compile(r"bench\.(project\b|edit\(|document\.preview)")
    folder = Path(section_workspace.__file__).parent
    for path in folder.rglob("*.py"):
        # The checks judge the whole ship, and shell results are kept in it under their section's name.
        if path.relative_to(folder).parts[0] in ("checks", "shell"):
            continue
        for line in path.read_text(encoding="utf-8").splitlines():
            assert "set_baseline" in line or not whole_ship.search(line), f"{path.name}: use bench.shown"

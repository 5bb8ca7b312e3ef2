import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from hullgui.assessment.section.analysis import girder_of
from hullgui.editing.members import section_of
from hullgui.files import project_file
from hullgui.model.project import Project
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets import dialogs
from tests.support import box_plates, case, plate, project_of, row
from tests.ui.driving import LEFT, click, drag, open_page, pixel, pixels_of, settle
from tests.ui.section.keys import enter, fill, plates, press, push

SHIFT = Qt.KeyboardModifier.ShiftModifier


def tick(box):
    QTest.mouseClick(box, LEFT, pos=QPoint(6, box.height() // 2))


@pytest.mark.parametrize("mirror", [False, True])
def test_a_box_drawn_from_nothing_is_as_strong_as_the_same_box_from_a_file(window, tmp_path, mirror):
    walls = box_plates(20, 10, 17.5)
    for wall, count in zip(walls, (19, 9, 19, 9), strict=True):
        wall["stiffeners"] = [row(1000, 1000, count)]
    project_file.save(project_of(walls), tmp_path / "box.hull")
    expected = girder_of(project_file.load(tmp_path / "box.hull").structure)

    press("Ctrl+N")
    settle()
    page = window.navigator.current_page
    fill(page.inspector.ship.fields["frame_spacing_mm"], "4000")
    push(page.toolbox.buttons["Plate"])
    fill(page.inspector.pen.fields["thickness_mm"], "17,5")
    if mirror:
        tick(page.bar.mirror)
    click(page.canvas, (0.1, 0.1) if mirror else (10.1, 0.1))
    enter("-10 0", "@0 10")
    click(page.canvas, (0.1, 10.1) if mirror else (9.9, 10.1))
    press("Esc" if mirror else "C", "R")
    fill(page.inspector.pen.fields["profile"], "T 400x11+150x15")
    enter("1000")
    for point in [(-3, 0.5), (-9.5, 4), (-3, 9.5), (9.5, 4)]:
        click(page.canvas, point)
    settle()

    drawn = page.bench.live.snapshot.intact
    assert page.problems.problems == ()
    assert drawn.hogging.ultimate_MNm == pytest.approx(expected.collapse(0).ultimate_MNm, rel=1e-6)
    assert drawn.sagging.ultimate_MNm == pytest.approx(expected.collapse(180).ultimate_MNm, rel=1e-6)


def test_a_random_run_of_edits_undone_gives_the_starting_project(window, monkeypatch):
    monkeypatch.setattr(dialogs, "ask", lambda *_: "Mirror")
    half = [
        plate((0, 0), (17, 0), stiffeners=[row(3000, 3000, 5)]),
        plate((17, 0), (20, 3), arc_deg=90),
        plate((20, 3), (20, 20), stiffeners=[row(4000, 4000, 3)]),
        plate((20, 20), (0, 21)),
    ]
    start, chance = project_of(half, mirror=True), random.Random(1)
    page = open_page(window, start, "Section", "Draw")
    monkeypatch.setattr(page.bench.live, "request", lambda *_: None)
    push(page.bar.tables)
    stack = page.bench.document.undo_stack
    for _ in range(80):
        random_step(page, chance)
    page.canvas.abandon()
    end = page.bench.project
    assert len({stack.text(index) for index in range(stack.count())}) >= 8
    assert project_file.loads(project_file.dumps(end)) == end
    steps = stack.index()
    page.canvas.setFocus()
    press(*["Ctrl+Z"] * steps)
    assert page.bench.project == start
    assert not page.bench.document.modified
    press(*["Ctrl+Y"] * steps)
    assert page.bench.project == end


def random_step(page, chance):
    def somewhere():
        lines = [each.line for each in section_of(page.bench.project).plates]
        if not lines or chance.random() < 0.15:
            return chance.uniform(-20, 20), chance.uniform(0, 20)
        line = chance.choice(lines)
        y, z = line.point(line.length * chance.choice([0, 1, chance.random(), chance.random()]))
        return y * chance.choice([1, 1, -1]), z + chance.choice([0, 0, 0.3])

    canvas, kind = page.canvas, chance.random()
    canvas.setFocus()
    if kind < 0.4:
        press(chance.choice("LARSXOHU"))
        for _ in range(chance.randint(1, 3)):
            click(canvas, somewhere())
        return
    press("V")
    if kind < 0.55:
        drag(canvas, somewhere(), somewhere(), somewhere())
    elif kind < 0.9:
        click(canvas, somewhere())
        click(canvas, somewhere(), SHIFT)
        press(
            chance.choice(["Del", "F", "Shift+R", "Shift+X", "Shift+M", "Ctrl+D", "M", "Shift+Up", "Ctrl+Z"])
        )
        enter(f"@{chance.uniform(-1, 1):.2f} {chance.uniform(-1, 1):.2f}")
    elif kind < 0.97:
        click(canvas, somewhere())
        for form, key in (
            (page.inspector.plates, "thickness_mm"),
            (page.inspector.stiffeners, "count"),
            (page.inspector.junctions, "z"),
        ):
            if form.isVisible():
                fill(form.fields[key], str(chance.randint(1, 20)))
    else:
        tick(page.bar.mirror)


def test_a_drag_is_one_undo_step_with_the_strength_following_and_escape_drops_it(page):
    start, before = page.bench.project, page.bench.live.snapshot.intact.hogging.ultimate_MNm
    drag(page.canvas, (5, 5), (5, 5.5), (5, 6), release=False)
    settle()
    assert page.bench.live.snapshot.intact.hogging.ultimate_MNm > before
    press("Esc")
    QTest.mouseRelease(page.canvas, LEFT, pos=pixel(page.canvas, (5, 6)))
    assert page.bench.project is start
    drag(page.canvas, (5, 5), (5, 5.5), (5, 6))
    assert plates(page)[1].end_m == plates(page)[2].start_m == (5, 6)
    assert page.bench.document.undo_stack.count() == 1


def test_the_mirrored_half_is_picked_and_dragged_like_the_drawn_one(window):
    page = open_page(window, case("tanker"), "Section", "Draw")
    page.editor.grid_m = 1.0
    drag(page.canvas, (-21, 16.3), (-22, 16.3), (-23, 16.3))
    assert (plates(page)[3].start_m, plates(page)[0].end_m) == ((23, 0), (23, 0))
    drag(page.canvas, (-23, 20), (-22, 21), (-22, 22))
    assert plates(page)[3].end_m == (22, 22)


def test_undo_steps_back_along_a_chain(page):
    press("L")
    enter("0 5", "0 3", "2 3")
    press("Ctrl+Z")
    enter("@-2 0")
    assert [(each.start_m, each.end_m) for each in plates(page)[4:]] == [((0, 5), (0, 3)), ((0, 3), (-2, 3))]


def test_a_bad_entry_is_explained_and_kept_for_mending(page):
    press("L")
    enter("21,0")
    assert "space between" in page.canvas.tool.fault
    assert page.canvas.tool.typed == "21,0"


def test_a_project_without_a_section_can_be_drawn_in(window):
    page = open_page(window, Project(), "Section", "Draw")
    press("A")
    enter("0 0", "2 2")
    QTest.mouseMove(page.canvas, pixel(page.canvas, (4, -1)))
    enter("2")
    assert plates(page)[0].arc_deg == 90
    assert page.bench.project.materials["AH32"].yield_MPa == 315


def test_one_key_flips_a_row_and_a_double_click_takes_one_stiffener(page):
    click(page.canvas, (-2, 0.3))
    press("F")
    assert plates(page)[0].stiffeners[0].side == "right"
    QTest.mouseDClick(page.canvas, LEFT, pos=pixel(page.canvas, (-2, -0.3)))
    QTest.mouseRelease(page.canvas, LEFT, pos=pixel(page.canvas, (-2, -0.3)))
    press("Del")
    assert [each.count for each in plates(page)[0].stiffeners] == [2, 6]


def test_backspace_corrects_a_typed_number_and_otherwise_deletes(page):
    click(page.canvas, (0.5, 5))
    QTest.keyClicks(page.canvas, "@1")
    press("Backspace")
    assert (page.toolbox.selecting.typed, len(plates(page))) == ("@", 4)
    press("Esc", "Backspace")
    assert len(plates(page)) == 3


def test_copy_and_paste_by_a_typed_offset(page):
    click(page.canvas, (0.5, 0))
    press("Ctrl+C", "Ctrl+V")
    enter("@0 1,5")
    assert (plates(page)[4].start_m, plates(page)[4].stiffeners) == ((-5, 1.5), plates(page)[0].stiffeners)
    assert page.editor.selection.plates == {4}


def test_the_inspector_edits_a_box_selection_at_once(page):
    drag(page.canvas, (5.5, 3), (0, 2.5), (-5.5, 2))
    assert page.inspector.plates.heading.text() == "2 plates, 10 m"
    press("I")
    enter("12,5")
    fill(page.inspector.plates.fields["material"], "eh40")
    assert [(p.thickness_mm, p.material) for p in plates(page)] == [(20, "steel"), (12.5, "EH40")] * 2
    assert page.bench.document.undo_stack.count() == 2
    press("Ctrl+A")
    assert page.inspector.plates.fields["thickness_mm"].placeholderText() == "various"


def test_a_refused_value_is_explained_and_the_field_reads_the_project_again(page, window):
    click(page.canvas, (5, 2))
    fill(page.inspector.plates.fields["thickness_mm"], "-3")
    assert "plate 2, Thickness: must be at least" in window.status.message.text()
    assert page.inspector.plates.fields["thickness_mm"].text() == "20"


def test_hard_corners_are_shown_resized_removed_and_lumped(page):
    def extent():
        settle()
        return pixels_of(page.canvas, theme.colour("purple")).sum()

    by_rule = extent()
    click(page.canvas, (5, 5))
    fill(page.inspector.junctions.fields["reach_mm"], "1500")
    assert extent() > 1.3 * by_rule
    press("H")
    click(page.canvas, (5, 5))
    assert extent() < by_rule
    area = page.bench.live.snapshot.intact.girder.properties.area_m2
    press("U")
    enter("5 5")
    settle()
    assert page.bench.live.snapshot.intact.girder.properties.area_m2 == pytest.approx(area + 0.01)


def test_corrosion_follows_the_slider_in_one_step_and_the_baseline_shows_it(page):
    push(page.bar.pin)
    click(page.canvas, (0, 2))
    page.canvas.setFocus()
    press("Ctrl+A")
    fill(page.inspector.plates.fields["corrosion"], "10 %")
    fill(page.inspector.stiffeners.fields["corrosion"], "10%")
    press("Esc")
    slider = page.inspector.corrosion.slider
    slider.setSliderDown(True)
    for percent in (70, 100):
        slider.setValue(percent)
    slider.setSliderDown(False)
    settle()
    assert page.view.strip.area.detail.text() == "-10.00 % on the baseline"
    assert page.bench.document.undo_stack.count() == 3
    page.inspector.corrosion.fields["basis"].setFocus()
    press("Down")
    settle()
    assert page.view.strip.area.detail.text() == "+0.00 % on the baseline"


def test_colouring_by_steel_tells_the_steels_apart(window):
    page = open_page(window, case("tanker"), "Section", "Draw")
    assert not pixels_of(page.canvas, theme.colour("red")).any()
    page.bar.colouring.edited.emit("Steel")
    assert all(pixels_of(page.canvas, theme.colour(role)).sum() > 300 for role in ("blue", "red"))


def test_a_near_miss_is_listed_shown_and_joined(page):
    press("L")
    enter("0.5 0", "0.5 4.975")
    settle()
    listed = page.problems.list
    assert page.lists.currentWidget() is page.problems
    assert listed.item(0).text().startswith("Warning: plate 5: ends 25.0 mm short of deck")
    QTest.mouseClick(listed.viewport(), LEFT, pos=listed.visualItemRect(listed.item(0)).center())
    assert page.editor.selection.plates == {4}
    assert page.canvas.view.centre == pytest.approx((0.5, 4.975))
    push(page.problems.mend)
    settle()
    assert (plates(page)[4].end_m, listed.count()) == ((0.5, 5), 0)


def test_an_overlap_withdraws_the_numbers_and_delete_mends_it(page):
    press("L")
    enter("-1 5", "1 5")
    settle()
    assert page.bench.live.snapshot is None
    page.problems.list.setFocus()
    page.problems.list.setCurrentRow(0)
    press("Del")
    settle()
    assert len(plates(page)) == 4
    assert page.bench.live.snapshot is not None


def test_the_tree_and_the_canvas_select_together(page):
    branch = page.tree.topLevelItem(1)
    QTest.mouseClick(page.tree.viewport(), LEFT, pos=page.tree.visualItemRect(branch.child(2)).center())
    assert page.editor.selection.plates == {2}
    click(page.canvas, (5, 2))
    assert [item.text(0) for item in page.tree.selectedItems()] == ["port, 20 mm"]


def test_the_tree_follows_edits_and_undo(page):
    def listed():
        branch = page.tree.topLevelItem(1)
        return [branch.child(index).text(0) for index in range(branch.childCount())]

    before = listed()
    click(page.canvas, (5, 2))
    fill(page.inspector.plates.fields["thickness_mm"], "23")
    assert listed() == [text.replace("port, 20", "port, 23") for text in before] != before
    page.canvas.setFocus()
    press("Del")
    assert listed() == [text for text in before if not text.startswith("port")]
    for _ in range(2):
        page.bench.document.undo_stack.undo()
    assert listed() == before


def test_the_context_menu_offers_what_applies(page):
    menu = page.canvas.menu(page.canvas.view.to_screen((5, 5)))
    texts = [action.text() for action in menu.actions()]
    assert "Round corner…" in texts
    assert "Flip stiffeners" not in texts


@pytest.mark.parametrize("extra", [box_plates()[0], plate((20, 0), (21, 0))], ids=["error", "warning"])
def test_a_fault_is_said_once_on_the_draw_page(window, extra):
    page = open_page(window, project_of([*box_plates(), extra]), "Section", "Draw")
    faults = [problem.cause[-30:] for problem in page.problems.problems]  # Their starts name places.
    assert faults
    assert not any(fault in page.view.warnings.text() for fault in faults)
    other = window.navigator.show_page("Section", "Closed forms")
    settle()
    assert faults[0] in other.warnings.text()

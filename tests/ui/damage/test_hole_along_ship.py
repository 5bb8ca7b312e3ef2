"""The hole is dragged along the ship, and her flooding and her verdict follow."""

import math

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.rule_checks import check_ship
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.editing.damages import place_within, placed
from hullgui.model.damage import Damage
from hullgui.presentation.loads.labels import factor_text, usage_text
from tests.support import box_plates, case
from tests.ui.driving import LEFT, click, drag, open_page, pixel, plain, press, settle, type_into
from tests.ui.ship.hulls import divided_barge, hole, steel_barge

Z = 4.5


@pytest.fixture
def page(window):
    page = open_page(window, divided_barge(hole("hole", (45, 55))), "Damage", "Paint")
    window.bench.show_damage("hole")
    settle()
    return page


def flooded(page):
    settle()
    return [page.side_view.profile.spaces[index].name for index in sorted(page.side_view.flooded)]


def test_flooding_and_the_verdict_follow_a_drag_which_is_one_undo_step(page):
    bench, live = page.bench, page.ship.live
    assert flooded(page) == ["3 port"]
    drag(page.side_view, (50, Z), (55, Z), (60, Z), release=False)
    assert flooded(page) == ["3 port", "4 port"]
    QTest.mouseMove(page.side_view, pixel(page.side_view, (90, Z)))
    QTest.mouseRelease(page.side_view, LEFT)
    assert flooded(page) == ["5 port"]
    assert bench.damage.x_m == pytest.approx((85, 95), abs=0.3)
    assert (bench.section_name, bench.document.undo_stack.count()) == ("Bow", 1)
    stern, bow = page.side_view.waterline_m
    assert bow > stern + 1
    judged = judge_ship(bench.project, bench.damage)
    assert live.is_current and factor_text(judged.safety_factor) in page.ship.verdict.figure.text()
    assert set(judged.warnings) <= set(page.view.warnings.warnings)
    bench.document.undo_stack.undo()
    assert (flooded(page), bench.section_name) == (["3 port"], None)


def test_an_end_is_pulled_and_escape_drops_a_drag(page):
    drag(page.side_view, (55, Z), (60, Z), (65, Z))
    assert page.bench.damage.x_m == pytest.approx((45, 65), abs=0.3)
    before = page.bench.project
    drag(page.side_view, (55, Z), (40, Z), (30, Z), release=False)
    QTest.keyClick(page.side_view, Qt.Key.Key_Escape)
    QTest.mouseRelease(page.side_view, LEFT)
    assert page.bench.project is before
    assert flooded(page) == ["3 port", "4 port"]
    click(page.side_view, (20, Z))
    assert page.bench.damage.x_m == pytest.approx((10, 30), abs=0.5)


def test_an_old_verdict_is_never_shown_as_current(page):
    reading = page.ship.verdict
    assert reading.figure.tint in ("good", "warning", "bad")
    for change in (
        lambda: page.editing.change_damage("Move", x_m=(20, 30)),
        lambda: page.bench.show_damage(None),
    ):
        change()
        assert (reading.figure.tint, reading.caption.text()) == ("faint", "Verdict: updating…")
        assert page.side_view.chart.governing_text == "updating…"
        settle()
        assert reading.caption.text() == "Verdict"
        assert page.ship.live.scene.ship.verdict.casualty.damage == page.bench.damage


def test_the_verdict_follows_a_pause_in_painting(page, qtbot):
    live, before = page.ship.live, page.ship.verdict.figure.text()
    drag(page.view.canvas, (-11, 11), (-8, 8), (-4, 7), (2, 6), release=False)
    assert not live.is_current
    qtbot.waitUntil(lambda: live.is_current, timeout=180_000)
    assert live.scene.ship.verdict.casualty.damage == page.bench.damage
    assert page.ship.verdict.figure.text() != before
    QTest.mouseRelease(page.view.canvas, LEFT)


def test_the_waterline_heels_towards_the_flooded_side_and_is_level_when_both_flood(page):
    water, heel = page.ship.water.water, page.ship.live.scene.ship.verdict.stability.heel_deg
    assert heel > 2 and plain(page.ship.heel.figure) == f"{heel:.1f}° port"
    assert water.slope == pytest.approx(math.tan(math.radians(heel)))
    assert water.flooded.bounds == pytest.approx((0, 0, 10, 10), abs=1e-3)
    QTest.keyClicks(page.place.add, "3")
    assert flooded(page) == ["3 port", "3 starboard"]
    assert page.bench.damage.also_floods == ("3 starboard",)
    # A fifth of her waterplane is lost, so she sinks from 5 m to 5 / 0.8.
    assert page.ship.water.water[:2] == pytest.approx((6.25, 0), abs=1e-3)
    assert page.ship.water.water.inside.area == pytest.approx(20 * 6.25, rel=1e-3)
    page.place.rooms.setCurrentRow(0)
    QTest.keyClick(page.place.rooms, Qt.Key.Key_Space)
    assert (flooded(page), page.bench.damage.spares) == (["3 starboard"], ("3 port",))
    assert page.place.rooms.item(0).text() == "3 port (spared)"
    assert page.ship.heel.figure.text().endswith("stbd")
    page.view.details.setCurrentWidget(page.ship.lever_plot)
    assert page.ship.lever_plot.legend.names == ["Flooded", "Intact", "At rest"]


def test_the_place_is_typed_and_one_off_the_ship_is_refused(page, qtbot):
    type_into(page.place.middle, "30")
    type_into(page.place.length, "4")
    type_into(page.place.allowance, "7")
    assert flooded(page) == ["2 port"]
    assert page.ship.live.scene.ship.verdict.casualty.weakened_m == (21, 39)
    before = page.bench.project
    with qtbot.waitSignal(page.bench.told) as told:
        type_into(page.place.middle, "300")
    assert "outside the ship" in told.args[0]
    assert page.bench.project is before and page.place.middle.value() == 30


def test_a_hole_that_sinks_her_is_unsafe_and_can_be_dragged_back(page):
    page.editing.change_damage("Flood", also_floods=[f"{n} starboard" for n in (2, 3, 4)], x_m=(25, 75))
    settle()
    assert (page.ship.verdict.figure.text(), page.ship.verdict.figure.tint) == ("UNSAFE", "bad")
    assert page.ship.verdict.detail.text().startswith("she sinks")
    assert page.ship.water.water is None and not page.bench.load_points
    drag(page.side_view, (75, Z), (60, Z), (35, Z))
    assert flooded(page) == ["2 port", "2 starboard", "3 starboard", "4 starboard"]


def test_the_load_points_and_the_usage_are_those_at_the_hole(page):
    def reach():
        settle()
        return np.abs([point.vertical_MNm for point in page.bench.load_points]).max()

    amidships, usage = reach(), page.view.strip.usage.figure.text()
    drag(page.side_view, (50, Z), (70, Z), (94, Z))
    assert page.bench.section_name == "Bow" and reach() < 0.5 * amidships
    assert page.view.strip.usage.figure.text() != usage
    (check,) = check_ship(page.bench.project, page.bench.damage, page.bench.method)
    assert check.x_m == pytest.approx(89, abs=0.3)
    assert page.view.strip.usage.figure.text().startswith(usage_text(check.usage))


def test_frames_that_hold_the_parts_count_in_the_section_and_in_the_verdict(page):
    page.editing.change_damage("Slit", shapes=hole("", None, (-11, 11), (7, 7.2))["shapes"])
    page.editing.change_damage("Hold", held_by_frames=True)
    settle()
    along = page.ship.live.scene.ship.verdict.along
    held = girder_of(page.bench.project.structure, page.bench.damage).peaks(False)[0].ultimate_MNm
    assert page.bench.live.snapshot.shown.hogging.ultimate_MNm == pytest.approx(held)
    assert along.strength.capacities.hogging_MNm[along.stations.nearest(50)] == pytest.approx(held, rel=1e-3)


def test_a_cut_through_two_sections_has_one_caution_with_the_strength_that_is_shown(page):
    page.editing.change_damage("Slit", shapes=hole("", None, (-11, 11), (7, 7.2))["shapes"], x_m=(70, 85))
    settle()
    assert sum(each.code == "parts-cut-loose" for each in page.ship.live.warnings) == 2
    (shown,) = (each for each in page.view.warnings.warnings if each.code == "parts-cut-loose")
    hogging = page.bench.live.snapshot.shown.hogging.ultimate_MNm
    assert shown.values["parted_MNm"][0] == pytest.approx(hogging, rel=1e-3)


def test_a_painted_damage_and_a_rule_case_get_a_place(page):
    page.bench.show_damage(None)
    drag(page.view.canvas, (-11, 3), (-10, 4), (-9, 6))
    half = 100 ** (2 / 3) / 6
    assert page.bench.damage.x_m == pytest.approx((50 - half, 50 + half), abs=1e-3)
    assert flooded(page) == ["3 starboard"]
    page.bench.show_damage(None)
    click(page.side_view, (92, Z))
    page.place_rule("csr-collision")
    settle()
    assert page.bench.damage.x_m == pytest.approx((90 - half, 90 + half), abs=1e-3)


def test_a_collision_keeps_its_own_place_and_length(window):
    project = case("tanker").replace(collision={"place_m": 30})
    page = open_page(window, project, "Damage", "Speed and mass")
    length = float(plain(page.figures["Length of the hole"]).split()[0])
    press(page.section.keep)
    assert window.bench.damage.x_m == pytest.approx((147 - length / 2, 147 + length / 2), abs=0.05)


def test_a_new_place_keeps_to_the_main_section_and_to_the_ship():
    drawn = divided_barge().sections[0]
    project = steel_barge(sections=[drawn.replace(x_m=(40, 75))])
    assert sum(place_within(project, None)) / 2 == pytest.approx(35)
    assert placed(project, Damage(name="a"), 20, 95).x_m == (85, 100)
    assert place_within(steel_barge(ship=None), None) is None


def test_without_particulars_she_is_painted_as_before(window):
    page = open_page(window, steel_barge(ship=None), "Damage", "Paint")
    drag(page.view.canvas, (9, 3), (10, 4), (11, 6))
    settle()
    assert window.bench.damage.x_m is None and "%" in page.view.strip.sagging.figure.text()
    assert "Ship > Hull" in page.side_view.message
    assert page.ship.verdict.detail.text() == "needs the ship's particulars"


@pytest.fixture
def narrow_page(window):
    bow = {"name": "Bow", "x_m": (70, 100), "frame_spacing_mm": 4000, "plates": box_plates(12, 10)}
    side = {"name": "side", "x_m": (45, 55), "shapes": [{"kind": "box", "y_m": (8, 11), "z_m": (3, 6)}]}
    page = open_page(window, steel_barge().replace(sections=[bow], damages=[side]), "Damage", "Paint")
    window.bench.show_damage("side")
    settle()
    return page


def test_a_hole_that_is_dragged_to_a_narrower_section_stays_in_her_side(narrow_page):
    bench = narrow_page.bench
    drag(narrow_page.side_view, (50, Z), (60, Z), (85, Z))
    assert (bench.section_name, bench.damage.shapes[0].y_m) == ("Bow", (4, 7))
    settle()
    drag(narrow_page.side_view, (85, Z), (60, Z), (50, Z))
    assert (bench.section_name, bench.damage.shapes[0].y_m) == (None, (8, 11))


@pytest.mark.parametrize("title", ["Vulnerability", "Random accidents", "Speed and mass"])
def test_a_page_that_works_on_the_main_section_says_so(window, narrow_page, title):
    window.bench.show_section("Bow")
    note = window.navigator.show_page("Damage", title).section_note
    settle()
    assert note.isVisible() and "main section, and not on “Bow”" in note.text()


def test_the_last_wave_loads_serve_in_grey_until_the_fresh_ones_arrive(window):
    project = divided_barge(hole("hole", (45, 55)))
    project = project.replace(loads=project.loads.replace(wave_engine="strips", roll_damping_MNms=47))
    page = open_page(window, project, "Damage", "Paint")
    window.bench.show_damage("hole")
    settle()
    live, reading, seen = page.ship.live, page.ship.verdict, []
    live.changed.connect(
        lambda: live.scene and seen.append((live.scene.ship.verdict.has_last_waves, reading.figure.tint))
    )
    drag(page.side_view, (50, Z), (40, Z), (30, Z), release=False)
    assert flooded(page) == ["2 port"]
    assert {tint for is_stale, tint in seen if is_stale} == {"faint"}
    assert live.is_current and not live.scene.ship.verdict.has_last_waves
    judged = judge_ship(page.bench.project, page.bench.damage)
    assert live.scene.ship.verdict.safety_factor == judged.safety_factor
    QTest.mouseRelease(page.side_view, LEFT)


def test_a_compartment_holed_above_the_water_is_left_open_until_it_is_ticked(page):
    page.editing.change_damage("Raise", shapes=[{"kind": "box", "y_m": (9, 11), "z_m": (8, 11)}])
    seen = []
    for _ in range(4):
        settle()
        damage, verdict = page.bench.damage, page.ship.live.scene.ship.verdict
        seen.append(
            (page.place.rooms.item(0).checkState(), damage.also_floods, damage.spares, bool(verdict.other))
        )
        page.place.rooms.setCurrentRow(0)
        QTest.keyClick(page.place.rooms, Qt.Key.Key_Space)
    left_open = Qt.CheckState.PartiallyChecked, (), (), True
    ticked, unticked = (
        (Qt.CheckState.Checked, ("3 port",), (), False),
        (Qt.CheckState.Unchecked, (), ("3 port",), False),
    )
    assert seen == [left_open, ticked, unticked, left_open]


def test_a_withdrawn_verdict_leaves_no_liquid_drawn(page):
    loads = page.bench.project.loads
    first, *others = loads.compartments
    filled = loads.replace(compartments=[first.replace(density_t_m3=1.0, filling_percent=10), *others])
    page.bench.edit("Fill", lambda project: project.replace(loads=filled))
    settle()
    assert page.side_view.profile.spaces[0].level_m
    page.ship.live.worker.withdraw("Cancelled")
    assert [space.level_m for space in page.side_view.profile.spaces] == [None] * len(loads.compartments)

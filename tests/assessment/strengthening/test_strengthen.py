"""Strengthen, against an exhaustive search and the full checks."""

import json
from types import SimpleNamespace

import pytest

import hullgui
from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.assessment.strengthening.groups import member_groups
from hullgui.assessment.strengthening.strengthen import strengthen_section
from hullgui.cli.main import main
from hullgui.editing.strengthening import strengthened, with_sizings, with_strengthen_settings
from hullgui.editing.symmetry import set_mirror
from hullgui.model.fabrication import Member
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.presentation.checks.strengthening import strengthen_headline
from hullgui.report.chapters.outline import TOPICS
from hullgui.report.chapters.strengthening import strengthening
from hullgui.report.content import Callout
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress
from tests.assessment.strengthening.small_sections import box, exhaustive_t_m
from tests.support import estimated

ROWS = [(0, 0), (1, 0), (2, 0)]
ALL_BUT_THE_DECK = [*ROWS, (0, None), (1, None)]
ALUMINIUM = {"yield_MPa": 215, "youngs_modulus_MPa": 70_000}
GASH = {"name": "gash", "shapes": [{"kind": "box", "y_m": [6, 11], "z_m": [8, 11]}]}


def thin_deck(locked=ALL_BUT_THE_DECK):
    return box(8.2, 15, 15, ["HP 260x11"] * 3, locked)


def without_sides(project):
    return project.replace(section=project.section.replace(plates=project.section.plates[::2]))


def codes(found):
    return [each.code for each in found.obstacles]


def test_it_is_within_two_percent_of_an_exhaustive_search():
    project = box(12, 14, 15, ["HP 260x11", "HP 260x11", "HP 120x8"], [(0, None), (0, 0), (1, 0)])
    found = strengthen_section(project)
    assert found.outcome == "strengthened" and check_class(found.project).passed
    assert {change.member for change in found.changes} >= {Member(2), Member(2, 0)}
    assert found.added_t_m == pytest.approx(exhaustive_t_m(project), rel=0.02)


def test_a_plate_goes_to_a_whole_half_millimetre_and_is_weighed_on_both_sides():
    found = strengthen_section(thin_deck())
    ((member, before, after, added_t_m),) = found.changes
    assert (member, before, after % 0.5) == (Member(2), 8.2, 0)
    assert added_t_m == pytest.approx(7.85 * 20 * (after - 8.2) / 1000) == exhaustive_t_m(thin_deck())
    assert strengthen_section(thin_deck()).changes == found.changes
    again = strengthen_section(found.project)
    assert again.outcome == "passes" and again.project is found.project
    with pytest.raises(InputError, match="has changed"):
        strengthened(thin_deck().replace(name="edited since"), found)


def test_the_verdict_shows_the_factor_that_was_asked_for():
    project = estimated(box(14, 15, 15, ["HP 260x11"] * 3, [*ROWS, (1, None)]).replace(damages=[GASH]))
    gash = project.damages[0]
    wanted = 1.05 * judge_ship(project, gash).safety_factor
    found = strengthen_section(with_strengthen_settings(project, damages=["gash"], safety_factor=wanted))
    assert check_class(project).passed and found.changes
    assert wanted < judge_ship(found.project, gash).safety_factor == found.factors[0].after

    def is_safe(trial):
        return judge_ship(trial, gash).safety_factor > wanted

    assert found.added_t_m == pytest.approx(exhaustive_t_m(project, also=is_safe), rel=0.02)


@pytest.mark.parametrize(
    ("project", "code"),
    [
        (box(6, 15, 15, ["HP 260x11"] * 3, [*ROWS, (2, None), (1, None)]), "strengthen-locked"),
        (with_strengthen_settings(thin_deck(), most_added_mm=0.5), "strengthen-thickest-plate"),
        (
            box(15, 15, 15, ["HP 400x16"] * 3, [(0, None), (1, None), (2, None)], span=30_000),
            "strengthen-largest-profile",
        ),
        (without_sides(thin_deck()), "strengthen-without-result"),
    ],
)
def test_it_says_what_stands_in_the_way_and_changes_nothing(project, code):
    found = strengthen_section(project)
    assert code in codes(found) and found.outcome == "blocked" and found.project is project


def test_a_factor_far_out_of_reach_is_told_with_the_best_that_steel_gives():
    project = estimated(box(14, 15, 15, ["HP 260x11"] * 3, [*ROWS, (1, None)]))
    found = strengthen_section(with_strengthen_settings(project, safety_factor=50, most_added_mm=2))
    assert codes(found) == ["strengthen-factor-out-of-reach"] and not found.changes
    thickest = judge_ship(estimated(box(16, 15, 17, ["HP 260x11"] * 3))).safety_factor
    assert found.obstacles[0].values["factor"] == pytest.approx(thickest, rel=0.01)


def test_it_mends_the_checks_and_says_what_steel_cannot_mend():
    in_two = {"name": "in two", "shapes": [{"kind": "box", "y_m": [-11, 11], "z_m": [-1, 11]}]}
    project = estimated(thin_deck().replace(damages=[in_two]))
    found = strengthen_section(with_strengthen_settings(project, damages=["in two"]))
    assert codes(found) == ["strengthen-without-factor"] and found.factors[0].after is None
    top_heavy = project.replace(loads=project.loads.replace(centre_of_gravity_z_m=15))
    found = strengthen_section(with_strengthen_settings(top_heavy, safety_factor=1))
    assert codes(found) == ["strengthen-unstable"] and check_class(found.project).passed
    assert found.outcome == "partly" and strengthen_headline(found).colour == "bad"


def test_a_section_that_needs_nothing_names_the_one_that_holds_the_factor_down():
    project = estimated(box(25, 20, 25, ["HP 260x11"] * 3))
    weaker = box(15, 15, 15, ["HP 260x11"] * 3).section
    project = project.replace(sections=[{**vars(weaker), "name": "fore", "x_m": (65, 80)}])
    wanted = 1.02 * judge_ship(project).safety_factor
    found = strengthen_section(with_strengthen_settings(project, safety_factor=wanted))
    assert codes(found) == ["strengthen-factor-elsewhere"] and found.obstacles[0].values["section"] == "fore"
    assert strengthen_headline(found).startswith("This section already passes its checks, but another")


def test_aluminium_is_weighed_as_aluminium():
    project = box(14, 25, 25, ["HP 400x16"] * 3, ALL_BUT_THE_DECK, span=1500)
    found = strengthen_section(project.replace(materials={"steel": ALUMINIUM}))
    ((_, before, after, added_t_m),) = found.changes
    assert added_t_m == pytest.approx(2.7 * 20 * (after - before) / 1000)
    bars_m2 = 84 * project.profiles["HP 400x16"].scantling().area / 1e6
    assert found.baseline_t_m == pytest.approx(2.7 * (20 * 0.064 + bars_m2))


def test_another_section_is_named_and_then_mended():
    project = thin_deck()
    project = project.replace(sections=[{**vars(project.section), "name": "fore", "x_m": (65, 80)}])
    first = strengthen_section(project)
    assert first.outcome == "partly" and codes(first) == ["strengthen-other-section"]
    second = strengthen_section(first.project, "fore")
    assert second.outcome == "strengthened" and check_class(second.project).passed
    assert second.project.section == first.project.section
    chapter = strengthening(SimpleNamespace(project=project, method=None), Progress())
    outcomes = [each.level for each in chapter if isinstance(each, Callout) and each.title == "Strengthen"]
    assert outcomes == ["bad", "good"]


def test_a_section_without_plates_is_refused():
    with pytest.raises(InputError, match="has no plates"):
        strengthen_section(box().replace(section=box().section.replace(plates=())))


def test_what_changes_together():
    def groups(project, keep_alike=True):
        return {each.members: each.is_locked for each in member_groups(project.section, keep_alike)}

    bottom, side, deck = map(Member, range(3))
    project = box(13, 13, 13)
    shell = project.section.replace(plates=[each.replace(group="shell") for each in project.section.plates])
    project = project.replace(section=shell)
    assert set(groups(project)) == {(bottom, side, deck), tuple(Member(*each) for each in ROWS)}
    assert len(groups(project, keep_alike=False)) == 6
    locked = with_sizings(project, {deck: {"locked": True}})
    assert groups(locked).items() >= {(bottom, side): False, (deck,): True}.items()
    tied = with_sizings(locked, {deck: {"group": "flanges"}, bottom: {"group": "flanges"}})
    assert groups(tied).items() >= {(bottom, deck): True, (side,): False}.items()
    whole = with_sizings(set_mirror(box(), False), {deck: {"locked": True}})
    assert groups(whole).items() >= {(deck, Member(5)): True, (Member(1, 0), Member(4, 0)): False}.items()
    assert shell_fingerprint(tied.structure, None) == shell_fingerprint(project.structure, None)


def test_it_can_be_cancelled():
    progress = Progress(lambda *_: progress.cancel())
    with pytest.raises(Cancelled):
        strengthen_section(thin_deck(), progress=progress)


def test_the_command_the_function_and_the_report_agree(tmp_path, capfd):
    source, target, page = (tmp_path / name for name in ("thin.hull", "strong.hull", "report.html"))
    hullgui.save(with_strengthen_settings(thin_deck(), in_report=True), source)
    assert not main(["strengthen", str(source), "-o", str(target), "--json"])
    printed, result = json.loads(capfd.readouterr().out), hullgui.strengthen(hullgui.load(source))
    assert hullgui.load(target) == result.pop("project") and printed.pop("output") == str(target)
    assert printed == result and result["passed"] and hullgui.class_checks(hullgui.load(target))["passed"]
    assert main(["strengthen", str(source), "--damage", "none such"]) == 2
    others = [word for key in TOPICS if key != "strengthen" for word in ("--without", key)]
    assert not main(["report", str(source), "-o", str(page), *others])
    assert f"{result['added_t_m']:.3f}" in page.read_text(encoding="utf-8")

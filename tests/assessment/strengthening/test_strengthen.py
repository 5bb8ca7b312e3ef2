"""Strengthen, against an exhaustive search and the full checks."""

import json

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
from hullgui.report.chapters.outline import TOPICS
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress
from tests.assessment.strengthening.small_sections import box, exhaustive_t_m
from tests.support import estimated

ROWS = [(0, 0), (1, 0), (2, 0)]
ALL_BUT_THE_DECK = [*ROWS, (0, None), (1, None)]
GASH = {"name": "gash", "shapes": [{"kind": "box", "y_m": [6, 11], "z_m": [8, 11]}]}


def thin_deck(locked=ALL_BUT_THE_DECK):
    return box(8.2, 15, 15, ["HP 260x11"] * 3, locked)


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
        (
            with_strengthen_settings(estimated(thin_deck()), safety_factor=50),
            "strengthen-factor-out-of-reach",
        ),
    ],
)
def test_it_says_what_stands_in_the_way_and_changes_nothing(project, code):
    found = strengthen_section(project)
    assert code in codes(found) and found.outcome == "blocked" and found.project is project


def test_another_section_is_named_and_then_mended():
    project = thin_deck()
    project = project.replace(sections=[{**vars(project.section), "name": "fore", "x_m": (65, 80)}])
    first = strengthen_section(project)
    assert first.outcome == "partly" and codes(first) == ["strengthen-other-section"]
    second = strengthen_section(first.project, "fore")
    assert second.outcome == "strengthened" and check_class(second.project).passed
    assert second.project.section == first.project.section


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

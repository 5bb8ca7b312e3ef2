"""A pass that the shell model would reverse is amber, and one with margin stays green."""

import numpy as np
import pytest

from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.overestimates import overestimate_warnings, supported_shares
from hullgui.assessment.ship.curve_doubts import usage_doubt
from hullgui.assessment.ship.rule_checks import check_rules
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.files.project_file import load
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.method import Method
from hullgui.model.shell_results import SavedShellRun
from hullgui.presentation.strength.json import ultimate_strength
from hullgui.presentation.strength.snapshot import take_snapshot
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.warnings import Level, worst_level
from tests.support import case, estimated

TANKER = estimated(case("tanker"))
SHELL_SAGGING_MNM = 6418
"""The tanker's, by a trial shell solver. The rule curves give 7429."""


def doubts(warnings):
    return {each.code: each for each in warnings if "reverse" in each.code}


def requiring(share, project=TANKER, curves="rule"):
    """Her verdict where this share of her own safety factor is required."""
    method = Method(curves=curves)
    limits = project.loads.verdict.replace(
        required_safety_factor=share * judge_ship(project, None, method).safety_factor
    )
    return judge_ship(project.replace(loads=project.loads.replace(verdict=limits)), None, method)


def with_run(moment_MNm, project=TANKER, direction_deg=180, mesh="normal", **more):
    run = SavedShellRun.checked(
        choices={"direction_deg": direction_deg, "mesh": mesh},
        fingerprint=shell_fingerprint(TANKER.structure, None),
        elements=1,
        seconds=1,
        peak=(0.1, moment_MNm),
        **more,
    )
    return project.replace(shell_results=(*project.shell_results, run))


def test_a_narrow_pass_on_rule_curves_is_amber_and_offers_the_imperfect_curves():
    verdict = requiring(0.97)
    (doubt,) = doubts(verdict.warnings).values()
    assert (verdict.status, doubt.code, doubt.level) == ("safe", "curves-may-reverse-verdict", Level.CAUTION)
    assert doubt.values["share"] == pytest.approx(SHELL_SAGGING_MNM / 7429, abs=0.05)
    assert doubt.values["factor"] < verdict.required_safety_factor
    assert word(doubt).remedy.curves == "imperfect"


def test_a_pass_on_plastic_curves_needs_a_wider_margin():
    assert doubts(requiring(0.8, curves="plastic").warnings)


@pytest.mark.parametrize("share", [0.78, 1.05], ids=["margin", "fails anyway"])
def test_no_doubt_where_the_decision_stands(share):
    assert not doubts(requiring(share).warnings)


def test_a_saved_run_decides_either_way():
    assert list(doubts(requiring(0.78, with_run(0.6 * 7429)).warnings)) == ["shell-reverses-verdict"]
    assert not doubts(requiring(0.9, with_run(0.99 * 7429)).warnings)


def test_a_run_that_may_be_too_high_clears_nothing():
    beam, caution = girder_of(TANKER.structure), {"level": "caution", "text": "Too coarse."}
    for project in (with_run(7400, warnings=[caution]), with_run(12_000, direction_deg=135)):
        assert supported_shares(beam, project.shell_results, 1.0).shares[1] < 0.9


def test_the_finest_run_counts_and_a_stale_one_does_not():
    both = with_run(5000, with_run(7000), mesh="quick")
    assert overestimate_warnings(girder_of(TANKER.structure), both.shell_results) == ()
    edited = with_run(5000, TANKER.replace(section=TANKER.section.replace(frame_spacing_mm=3000)))
    assert overestimate_warnings(girder_of(edited.structure), edited.shell_results) == ()


def test_a_low_run_reaches_the_headline_and_the_terminal():
    project = with_run(SHELL_SAGGING_MNM)
    (high,) = take_snapshot(project, None, Method()).overestimates
    assert high.values["direction_deg"] == 180
    assert high.values["excess"] == pytest.approx(7429 / SHELL_SAGGING_MNM - 1, abs=0.005)
    assert word(high).text in ultimate_strength(project)["notes"]


def test_transverse_framing_is_flagged_in_the_sense_that_compresses_it():
    coaster = case("sections/chine-30.1")
    (high,) = take_snapshot(coaster, None, Method()).overestimates
    assert (high.code, high.values["direction_deg"]) == ("edges-counted-twice", 0)
    assert not take_snapshot(coaster, None, Method(curves="imperfect")).overestimates
    assert not take_snapshot(TANKER, None, Method()).overestimates


@pytest.mark.parametrize(
    ("usage", "material", "code"),
    [
        (0.75, 1.1, None),
        (0.85, 1.1, "factor-covers-curves"),
        (0.85, 1.0, "shell-reverses-check"),
        (0.9, 1.1, "shell-reverses-check"),
        (1.01, 1.1, None),
    ],
)
def test_the_material_factor_covers_some_of_the_error(usage, material, code):
    """The run supports 80 %, so the usages become 0.94, 1.06 and 1.125."""
    found = usage_doubt(with_run(0.8 * 7429), girder_of(TANKER.structure), np.array([0.5, usage]), material)
    assert (found and found.code) == code


def test_the_sample_with_the_highest_usage_stays_green():
    """The shell model gives her 0.88 of the rule curves' hogging moment, which the material factor covers."""
    vlcc = load(SAMPLES / "vlcc.hull")
    assert worst_level(check_rules(vlcc, girder_of(vlcc.structure)).warnings) is Level.INFO
    assert worst_level(check_class(vlcc).warnings) is Level.INFO


def test_a_class_pass_without_margin_is_amber():
    vlcc = load(SAMPLES / "vlcc.hull")
    usage = check_rules(vlcc, girder_of(vlcc.structure)).usage
    factors = vlcc.loads.factors
    factors = factors.replace(double_bottom_hogging=factors.double_bottom_hogging * 0.99 / usage)
    checks = check_class(vlcc.replace(loads=vlcc.loads.replace(factors=factors)))
    assert checks.passed
    assert [each.code for each in checks.warnings if each.level] == ["class-pass-in-doubt"]


def test_a_narrow_usage_is_doubted_without_a_run():
    found = usage_doubt(TANKER, girder_of(TANKER.structure), np.array([0.5, 0.99]), 1.1)
    assert (found.code, found.level) == ("curves-may-reverse-check", Level.CAUTION)
    assert "shell model" in word(found).brief

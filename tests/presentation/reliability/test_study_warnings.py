"""A study carries the warnings of all that it rests on, and they set its colour."""

import pytest

from hullgui.assessment.reliability.drafts import new_study
from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.ship.suggestions import with_compartments
from hullgui.model.studies import IntactStudy, Solver, StrengthStudy, VoyageStudy
from hullgui.presentation.reliability.json import study_json
from hullgui.presentation.reliability.view import study_view
from hullgui.presentation.warnings.wording import reservations
from hullgui.report.build import build_report
from hullgui.report.chapters.subject import Subject
from hullgui.runtime.warnings import Level
from tests.probability.problems import STANDARD, formula_project, solve
from tests.support import case

TANKER = case("tanker")


def codes(result):
    return [warning.code for warning in result.warnings]


@pytest.mark.parametrize(
    ("formula", "target", "colour"),
    [
        ("3 - x", 1e-2, "good"),
        ("3 - x", 1e-4, "bad"),
        ("3 - x", None, "note"),
        ("min(3 - x, 3 + x)", 1e-2, "warning"),
    ],
)
def test_green_only_for_a_target_that_is_met_with_no_caution(formula, target, colour):
    result = run_study(formula_project(formula, {"x": STANDARD}, target_probability=target))
    assert study_view(result).colour == colour


def test_a_sampled_answer_is_not_cautioned_for_the_error_of_form():
    result = solve("min(3 - x, 3 + x)", {"x": STANDARD}, method="importance")
    assert [(each.code, each.level) for each in result.warnings] == [("methods-disagree", Level.INFO)]


def test_no_answer_is_a_danger_that_is_said_once():
    result = solve("1 + x^2", {"x": STANDARD})
    first, view = study_json(result)["warnings"][0], study_view(result)
    assert (first["code"], first["level"], first["text"]) == ("method-no-answer", "danger", view.sentence)
    assert view.colour == "bad" and result.warnings[0] not in view.warnings


def test_the_voyage_inherits_the_verdicts_warning_of_dry_compartments():
    dry = with_compartments(TANKER)
    study = VoyageStudy(name="", damage="collision", bending="sagging", samples=50, target_probability=0.99)
    result = run_study(dry, study)
    assert "holed compartments are dry" in reservations(result.warnings)
    assert result.meets_target and study_view(result).colour == "warning"


@pytest.mark.parametrize("kind", ["strength", "intact", "closed form", "stiffener", "voyage"])
def test_every_study_of_the_section_carries_the_faults_of_its_drawing(kind):
    stray = TANKER.section.plates[0].replace(name="stray", start_m=(3, 8), end_m=(3.5, 8), stiffeners=())
    section = TANKER.section.replace(plates=(*TANKER.section.plates, stray))
    project = TANKER.replace(section=section, ship=TANKER.ship.replace(breadth_m=60))
    studies = {
        "strength": StrengthStudy(name="", samples=0),
        "intact": IntactStudy(name=""),
        "closed form": IntactStudy(name="", strength_from="frieze-lin"),
        "voyage": VoyageStudy(name="", bending="sagging", samples=50),
    }
    result = run_study(project, studies.get(kind) or new_study(project, kind, ""))
    assert "plates-loose" in codes(result)
    assert ("particulars-disagree" in codes(result)) == (kind != "strength")


def test_a_stiffeners_sampling_error_is_passed_up():
    study = new_study(TANKER, "stiffener", "s")
    (condition, *_), solver = study.conditions, Solver(method="importance", max_samples=500, target_cov=0.001)
    condition = condition.replace(headings=condition.headings[:1], share_of_life=1.0)
    study = study.replace(conditions=[condition], solver=solver, years=1)
    first = run_study(TANKER, study)
    assert "sample-limit-reached" in codes(first)
    assert "target-within-error" in codes(
        run_study(TANKER, study.replace(target_annual_probability=first.probability))
    )


@pytest.mark.parametrize(("target", "colour"), [(0.1, "good"), (1e-6, "bad")])
def test_the_reports_summary_has_the_studys_colour(target, colour):
    report = build_report(Subject(formula_project("3 - x", target_probability=target)))
    ((_, outcome, _),) = next(block for block in report.front if getattr(block, "header", ())).rows
    assert outcome.colour == colour

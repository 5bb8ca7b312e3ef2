"""Choung (2012), Study on the risk-based methodology for ship structural design."""

import pytest

from hullgui.assessment.reliability.studies import run_study
from hullgui.files.project_file import load
from hullgui.presentation.reliability.json import study_json
from hullgui.presentation.reliability.view import study_sentence, study_view
from hullgui.runtime.folders import SAMPLES
from tests.validation.evidence import PUBLISHED, RECOMPUTED

SOURCE = PUBLISHED("Choung (2012)")
PRINTED = {
    "full load": "8.79e-12 9.26e-12 6.25e-12 1.22e-12 5.65e-12 9.07e-12 "
    "8.42e-12 1.03e-11 7.69e-12 1.77e-12 6.79e-12 1.01e-11",
    "ballast": "2.82e-16 2.85e-17 6.04e-20 2.93e-21 9.58e-19 2.46e-16 "
    "2.59e-16 3.15e-17 7.56e-20 4.26e-21 1.14e-18 2.66e-16",
}


@pytest.fixture(scope="module")
def outcome():
    return run_study(load(SAMPLES / "choung-stiffener.hull"))


def test_the_24_probabilities(outcome, compare):
    cells = {(c["condition"], c["heading_deg"]): c["probability"] for c in study_json(outcome)["headings"]}
    for condition, printed in PRINTED.items():
        for heading, value in zip(range(0, 360, 30), printed.split(), strict=True):
            what = f"Stiffener's one-wave probability, {condition}, {heading}°"
            compare(what, cells[condition, heading], float(value), source=SOURCE, rel=0.02)
    one_wave = study_json(outcome)["one_wave_probability"]
    compare("Stiffener's one-wave probability, all headings", one_wave, 3.199e-12, source=SOURCE, rel=0.02)


def test_the_three_safety_levels(outcome, compare):
    designs = [study_json(outcome), *study_json(outcome)["alternatives"]]
    for design, flange, printed in zip(designs, (22, 20, 18), (0.9997, 0.9990, 0.9877), strict=True):
        compare(
            f"Safety level, flange 150x{flange}", design["safety_level"], printed, source=SOURCE, abs=0.0002
        )
    assert study_json(outcome)["target_safety_level"] == pytest.approx(0.9975, abs=1e-5)
    assert outcome.meets_target
    assert ["Target of 0.9975, FORM", "met", "met", "MISSED"] in study_view(outcome).tables[0].rows


def test_sampling_shows_that_form_is_optimistic(outcome, compare):
    sampled = study_json(outcome)["check"]["one_wave_probability"]
    compare(
        "Stiffener's one-wave probability, sampled",
        sampled,
        4.9e-12,
        source=RECOMPUTED("Separate sampling of the same case"),
        rel=0.06,
    )
    assert "FORM is optimistic" in study_json(outcome)["notes"][0]


def test_a_target_between_form_and_sampling_is_not_called_met():
    # A year is 4 million waves: 1.28e-5 by his FORM, and 2.0e-5 by sampling.
    project = load(SAMPLES / "choung-stiffener.hull")
    close = run_study(project, project.studies[0].replace(alternatives=(), target_annual_probability=1.6e-5))
    assert close.meets_target is None and "and misses it." in study_sentence(close)


def test_the_deterministic_check_passes_the_scantling_that_the_safety_level_fails(outcome, compare):
    # His figure rests on the rule's own wave pressure and moment, which he does not print; ours on his laws.
    result = study_json(outcome)
    source = PUBLISHED(
        SOURCE.name, not_blind="the load cases and the tolerance were chosen after trial arithmetic"
    )
    compare(
        "Stiffener's required modulus, cm³", result["required_modulus_cm3"], 1317.98, source=source, rel=0.05
    )
    assert [design["meets_required_modulus"] for design in (result, *result["alternatives"])] == [True] * 3
    assert result["alternatives"][1]["safety_level"] < result["target_safety_level"]

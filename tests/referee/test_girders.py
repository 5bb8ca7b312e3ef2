"""The quick method against the stored runs of the shell model, and the defaults that rest on them."""

import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.families import FAMILIES
from hullgui.assessment.section.model_error import MODEL_ERRORS, QUICK_MESH_EXCESS
from hullgui.assessment.section.overestimates import overestimate_warnings
from tests.referee import girder_evidence as evidence


def test_no_stored_run_is_of_steel_that_has_since_changed():
    assert evidence.stale_cases() == [], "run python -m tests.referee.girders"


def test_the_imperfect_curves_are_never_ten_percent_too_high_without_a_caution():
    for each in evidence.comparisons():
        if each.quick["imperfect"] > 1.1 * each.normal_shell:
            assert overestimate_warnings(girder_of(*each.case.held_steel, "imperfect"), ()), each.case.key


def test_the_imperfect_curves_are_within_ten_percent_on_every_ship():
    for each in evidence.of_group("ship"):
        assert each.quick["imperfect"] == pytest.approx(each.normal_shell, rel=0.1), each.case.key


@pytest.mark.parametrize("family", FAMILIES)
def test_the_model_factors_are_those_of_the_evidence(family):
    derived = evidence.derived_error(family)
    assert MODEL_ERRORS[family] == pytest.approx(derived, abs=0.006), (
        "see python -m tests.referee.girders_page"
    )


def test_the_excess_of_the_quick_setting_is_that_of_the_runs():
    assert evidence.quick_mesh_excess() == pytest.approx(QUICK_MESH_EXCESS, abs=0.001)

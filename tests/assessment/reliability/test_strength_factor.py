"""The default model factor on the strength, and the caution when another would reverse the answer."""

import pytest

from hullgui.assessment.reliability.preview import preview
from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.section.model_error import MODEL_ERRORS
from hullgui.model.studies import IntactStudy, VoyageStudy
from hullgui.model.variables import scattered
from hullgui.presentation.warnings.wording import word
from tests.support import case, estimated

TANKER = estimated(case("tanker"))


def variables_of(study, project=TANKER):
    return {row.spec.name: row.variable for row in preview(project, study).entries}


def doubt_of(result):
    return next((each for each in result.warnings if each.code == "model-factor-decides"), None)


@pytest.mark.parametrize("curves", MODEL_ERRORS)
def test_each_family_has_its_own_default_and_names_its_source(curves):
    intact = variables_of(IntactStudy(name="s", curves=curves))
    voyage = variables_of(VoyageStudy(name="s", curves=curves, moments="combined"))
    for factor in (intact["chi_u"], voyage["k_vu"], voyage["k_hu"]):
        assert (factor.mean, factor.sd / factor.mean) == pytest.approx(MODEL_ERRORS[curves][:2], abs=0.003)
        assert "shell model" in factor.source
    assert (voyage["k_fu"].mean, voyage["k_tu"].source) == (1, "Assumed")


def test_a_strength_that_no_curves_gave_keeps_its_factor():
    typed = {"Mu": scattered("lognormal", 8000, 0.1)}
    assert variables_of(IntactStudy(name="s", variables=typed))["chi_u"].mean == 1
    assert variables_of(IntactStudy(name="s", strength_from="frieze-lin"))["chi_u"].sd == 0.15


def test_the_rule_curves_factor_allows_for_transverse_framing():
    """The shell model gives this coaster 0.71 of the rule curves' hogging moment."""
    loads = {name: scattered("normal", 30, 0.1) for name in ("Mw", "Msw")}
    study = IntactStudy(name="s", bending="hogging", variables=loads)
    assert variables_of(study, case("sections/chine-30.0"))["chi_u"].mean == pytest.approx(0.71, rel=0.1)


@pytest.mark.parametrize(("share", "side"), [(1.3, -1), (0.8, 1)], ids=["meets", "misses"])
def test_a_close_answer_gives_the_probability_with_the_other_mean(share, side):
    study, error = IntactStudy(name="s"), MODEL_ERRORS["rule"]
    study = study.replace(target_annual_probability=share * run_study(TANKER, study).probability)
    doubt = doubt_of(run_study(TANKER, study))
    other = scattered("normal", doubt.values["mean"] * (1 + side * error.mean_doubt), error.cov)
    again = run_study(TANKER, study.replace(variables={"chi_u": other}))
    assert doubt.values["probabilities"][1] == pytest.approx(again.probability, rel=0.02)
    assert again.meets_target == (side > 0)
    assert ("meets" if side > 0 else "misses") in word(doubt).text


def test_no_caution_with_a_wide_margin_or_the_users_own_factor():
    study = IntactStudy(name="s")
    assert not doubt_of(run_study(TANKER, study.replace(target_annual_probability=0.9)))
    study = study.replace(variables={"chi_u": scattered("normal", 1, 0.1)})
    close = study.replace(target_annual_probability=1.1 * run_study(TANKER, study).probability)
    assert not doubt_of(run_study(TANKER, close))


def test_a_voyage_is_doubted_too():
    study, error = VoyageStudy(name="s", damage="collision", samples=50), MODEL_ERRORS["rule"]
    other = scattered("normal", error.mean * (1 - error.mean_doubt), error.cov)
    weaker = run_study(TANKER, study.replace(variables={"k_vu": other})).probability
    doubt = doubt_of(run_study(TANKER, study.replace(target_probability=0.7 * weaker)))
    assert doubt.values["probabilities"][1] == pytest.approx(weaker, rel=0.2)

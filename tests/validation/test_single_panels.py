"""The curves of single stiffened panels against the shell model's stored results, and against tests."""

import numpy as np
import pytest

from tests.referee.panel_sets import SETS
from tests.referee.panels import FAMILIES, measured_peaks, refereed, side_by_side, stored
from tests.validation.evidence import NO_TEST, TEST

SHELL = "HullGUI's shell model, stored"
RUTHERFORD = "Rutherford (1984), with average residual stress and plate deflection assumed"
IN_VIEW = "the imperfect curves were developed with these results in view"


def rms(errors):
    return np.sqrt(np.mean(errors**2))


@pytest.mark.parametrize(("group", "not_blind"), [("grid", IN_VIEW), ("held out", "")])
def test_peaks_follow_the_shell_model(compare, group, not_blind):
    """The aim of 4 % rms is shown. The checks are for bias, for outliers and against the rule curves."""
    ratios = {}
    for family in FAMILIES:
        ours, shell = side_by_side(group, family)
        ratio = ratios[family] = ours[:, 0] / shell[:, 0]
        source = NO_TEST(SHELL, not_blind=not_blind if family == "imperfect" else "")
        what = f"Peak of the {family} curves / shell model, {len(ratio)} panels ({group})"
        compare(
            f"{what}: mean", ratio.mean(), 1.0, source=source, rel=0.04 if family == "imperfect" else None
        )
        compare(f"{what}: rms difference", rms(ratio - 1), 0.0, source=source)
        compare(f"{what}: worst", ratio[np.abs(ratio - 1).argmax()], 1.0, source=source)
    assert rms(ratios["imperfect"] - 1) < rms(ratios["rule"] - 1) / 2
    assert np.mean(np.abs(ratios["imperfect"] - 1) < 0.1) >= 0.9


def test_rutherfords_panels(compare):
    imperfect, shell = side_by_side("tested", "imperfect")
    methods = {
        "Imperfect curves": (imperfect, IN_VIEW, 0.05),
        "Shell model": (shell, "", 0.05),
        "Rule curves": (side_by_side("tested", "rule")[0], "", None),
    }
    for method, (stresses, not_blind, tolerance) in methods.items():
        ratio, source = stresses[:, 0] / measured_peaks(), TEST(RUTHERFORD, not_blind=not_blind)
        what = f"{method} / test, {len(ratio)} stiffened panels"
        compare(f"{what}: mean", ratio.mean(), 1.0, source=source, rel=tolerance)
        compare(f"{what}: lowest", ratio.min(), 1.0, source=source)
        compare(f"{what}: highest", ratio.max(), 1.0, source=source)


@pytest.mark.parametrize("name", ["flat, λ 0.5, β 1.7, average", "angle, λ 0.25, β 2.3, average"])
def test_the_stored_results_are_those_of_todays_shell_model(name):
    """If this fails, delete shell-panels.csv and run tests.referee.panels."""
    assert refereed(SETS["grid"]()[name]) == pytest.approx(stored()["grid", name], abs=0.005)

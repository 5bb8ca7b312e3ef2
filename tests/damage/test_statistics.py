import math

import numpy as np
import pytest

from hullgui.damage import statistics
from hullgui.damage.statistics import WeibullFit, describe, share_interval, weibull_by_moments


def test_a_small_sample_by_hand():
    found = describe(np.array([1.0, 2, 3, 4, np.nan, 10]))
    assert (found.size, found.mean, found.largest, found.percentiles[50]) == (5, 4, 10, 3)
    assert found.sd == pytest.approx(math.sqrt(12.5))
    assert found.mean_interval == pytest.approx(4 + 2.776 * math.sqrt(2.5) * np.array([-1, 1]), abs=1e-3)
    assert found.counts.sum() == 5
    assert math.isnan(found.weibull.p_value)


def test_moments_of_a_rayleigh_distribution_give_a_shape_of_two():
    fit = weibull_by_moments(3 * math.sqrt(math.pi) / 2, 3 * math.sqrt(1 - math.pi / 4))
    assert (fit.shape, fit.scale) == pytest.approx((2, 3))


def test_chi_squared_by_hand():
    # Halving in each bin expects 50, 25, 12.5, 6.25, 3.125 and 3.125: the last two merge.
    fit = statistics.with_chi_squared_test(
        WeibullFit(1, 1 / math.log(2)), np.arange(7.0), np.array([45, 30, 10, 10, 5, 0]), 1
    )
    assert fit.chi_squared == pytest.approx(0.5 + 1 + 0.5 + 2.25 + 0.25)
    assert (fit.degrees_of_freedom, fit.p_value) == (3, pytest.approx(0.2123, abs=1e-4))


def test_the_right_family_passes_the_test_and_the_wrong_one_fails():
    found = describe(4 * np.random.default_rng(3).weibull(1.6, 5000))
    assert (found.weibull.shape, found.weibull.scale) == pytest.approx((1.6, 4), rel=0.03)
    assert found.weibull.p_value > 0.05
    assert (found.weibull.is_rejected, found.exponential.is_rejected) == (False, True)


@pytest.mark.parametrize("values", [[], [np.nan], [5.0], [0.0] * 9, [100.0] * 9, [-1.0, -2.0]])
def test_samples_without_spread_or_loss_have_no_weibull_fit(values):
    found = describe(np.array(values))
    assert found.weibull is None
    assert found.counts.sum() == found.size


def test_wilson_interval():
    assert share_interval(81, 263) == pytest.approx((0.2553, 0.3662), abs=1e-4)  # Newcombe (1998).
    assert share_interval(0, 20) == pytest.approx((0, 0.1611), abs=1e-4)

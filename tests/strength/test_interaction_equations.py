import numpy as np
import pytest

from hullgui.model.capacity import Exponents
from hullgui.strength.formulas.interaction import combined_usage, power_sum_usage
from hullgui.strength.formulas.interaction_fit import fit_quadrants


def on_equation(n, m, angles_deg):
    angle = np.radians(angles_deg)
    return 100 * np.abs(np.cos(angle)) ** (2 / n), 160 * np.sin(angle) ** (2 / m)


@pytest.mark.parametrize("exponents", [(2, 5), (0.5, 20), (20, 0.5), (1, 1), (2.5, 5.5)])
def test_a_usage_puts_the_loads_on_their_equation(exponents):
    ratios = np.random.default_rng(1).normal(size=(2, 500)) * np.logspace(-6, 6, 500)
    scaled = np.abs(ratios) / power_sum_usage(ratios, exponents)
    assert scaled[0] ** exponents[0] + scaled[1] ** exponents[1] == pytest.approx(1)


def test_no_load_has_no_usage_and_no_capacity_no_number():
    assert power_sum_usage(([0, np.nan, np.inf], 0), (2, 2)) == pytest.approx(
        [0, np.nan, np.inf], nan_ok=True
    )
    assert np.isnan(combined_usage(np.hypot, (0.5, 0, 0, np.nan), Exponents()))


@pytest.mark.parametrize(
    "loads",
    [
        (0.6, 0, 0, 0.8),
        (0.6, -0.8, 0, 0),
        ((1 - 0.9**5) ** 0.5, 0, -0.9, 0),
        (0, (1 - 0.9**5.5) ** 0.4, 0.9, 0),
        (0, 0, 0.3, 0.7),
        (1e-9, 0, 1, 0),
    ],
)
def test_all_four_loads_reduce_to_each_published_pair(loads):
    assert combined_usage(np.hypot, np.multiply(loads, 1.7), Exponents()) == pytest.approx(1.7)


def test_a_fit_recovers_its_equation():
    (fit,) = fit_quadrants(*on_equation(1.4, 2.3, np.arange(0, 91, 10)))
    assert fit.quadrant == "hogging, port"
    assert (fit.vertical_exponent, fit.horizontal_exponent) == pytest.approx((1.4, 2.3), rel=1e-4)
    assert fit.largest_error_percent == pytest.approx(0, abs=1e-3)
    vertical, horizontal = fit.outline()
    assert (vertical / 100) ** 1.4 + (horizontal / 160) ** 2.3 == pytest.approx(1, rel=1e-4)


def test_capacities_are_fitted_where_no_point_is_on_an_axis():
    vertical, horizontal = on_equation(1.4, 2.3, np.arange(10, 81, 10))
    (fit,) = fit_quadrants(-vertical, horizontal)
    assert fit.quadrant == "sagging, port"
    assert (fit.vertical_MNm, fit.horizontal_MNm) == pytest.approx((100, 160), rel=1e-3)


def test_equal_exponents_and_the_error_of_a_stray_point():
    vertical, horizontal = on_equation(2, 2, np.linspace(0, 90, 301))
    vertical[150], horizontal[150] = vertical[150] / 1.1, horizontal[150] / 1.1
    vertical[7] = np.nan
    fit = fit_quadrants(vertical, horizontal, equal_exponents=True)[0]
    assert fit.vertical_exponent == fit.horizontal_exponent == pytest.approx(2, rel=0.01)
    assert fit.largest_error_percent == pytest.approx(10, abs=0.2)

import math

import numpy as np
import pytest
from scipy import special

from hullgui.model.variables import DISTRIBUTIONS, FIXED_COV, Variable
from hullgui.probability.fitting import correlations_of, empirical, fit_distributions, latin_hypercube
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import from_quantile, of_family, weibull
from hullgui.probability.pearson import pearson
from hullgui.probability.perturbations import Moments, perturb
from hullgui.runtime.errors import InputError


def test_gumbel_location_and_scale():
    gumbel = of_family("gumbel", 5000, 1000)
    location, one_scale_up = gumbel.at(special.ndtri(np.exp(-np.exp([0.0, -1.0]))))
    assert (location, one_scale_up - location) == pytest.approx((4549.95, 779.70), abs=0.01)


@pytest.mark.parametrize("cov", [1e-5, 0.05, 0.6])
@pytest.mark.parametrize("family", DISTRIBUTIONS)
def test_each_family_has_the_mean_and_sd_asked_for(family, cov):
    integrated = from_quantile("", of_family(family, 40, 40 * cov).at)
    assert (integrated.mean, integrated.sd) == pytest.approx(
        (40, 40 * FIXED_COV.get(family, cov)), rel=1e-5, abs=1e-12
    )


def test_tails_keep_their_digits():
    z = -special.ndtri(np.array([1e-21]))
    assert weibull(2, 3).at(z) == pytest.approx(3 * math.sqrt(21 * math.log(10)))
    assert of_family("gamma", 1, 1).at(z) == pytest.approx(21 * math.log(10))
    assert of_family("exponential", 1, 1).at(-z) == pytest.approx(1e-21, rel=1e-9, abs=0)


def test_a_cut_off_normal_is_a_half_normal():
    half = of_family("normal", 0, 1).above(0)
    assert (half.mean, half.sd) == pytest.approx((math.sqrt(2 / math.pi), math.sqrt(1 - 2 / math.pi)))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"distribution": "normal", "mean": 1}, "needs sd"),
        ({"distribution": "normal", "mean": 1, "sd": -1}, "above 0"),
        ({"distribution": "lognormal", "mean": -1, "sd": 1}, "mean of this lognormal"),
        ({"distribution": "exponential", "mean": 2, "sd": 1}, "makes its sd 2"),
        ({"distribution": "cauchy", "mean": 2, "sd": 1}, "must be 'normal'"),
    ],
)
def test_a_bad_variable_is_refused(fields, cause):
    with pytest.raises(InputError, match=cause):
        Variable.checked(fields)


def test_perturbations_are_exact_for_a_sum():
    # Cumulants add. A gamma's are shape (k - 1)! scale^k, and an exponential has shape 1.
    marginals = [of_family("exponential", 2, 2), of_family("gamma", 12, 6), of_family("uniform", 1, 3**-0.5)]
    marginals += [of_family("normal", 5, 2)] * 10
    weights = np.array([1, -1, 3] + [1] * 10)
    (result,) = perturb(lambda points: points @ weights[:, None], marginals)
    second, third, fourth = 4 + 36 + 3 + 40, 2 * 8 - 4 * 2 * 27, 6 * 16 + 4 * 6 * 81 - 1.2 * 9
    expected = (2 - 12 + 3 + 50, second**0.5, third / second**1.5, 3 + fourth / second**2)
    assert result.moments == pytest.approx(expected, rel=1e-10)
    assert result.shares[:4] == pytest.approx(np.array([4, 36, 3, 4]) / second)


def test_perturbations_count_the_central_point():
    (square,) = perturb(lambda points: points**2, [of_family("normal", 0, 1)])
    assert square.moments[:2] == pytest.approx((1, math.sqrt(2)))


@pytest.mark.parametrize(
    ("skewness", "kurtosis", "kind"),
    [
        (0, 3, "0"),
        (-0.6041, 2.4211, "I"),
        (0.5, 1.6, "I"),
        (0, 1.8, "II"),
        (1, 4.5, "III"),
        (-0.3202, 3.4, "IV"),
        (0.01, 3.001, "IV"),
        (4 * 8**0.5 / 7, 3 + 234 / 42, "V"),
        (-1, 4.8, "VI"),
        (0, 4, "VII"),
    ],
)
def test_every_pearson_type_has_its_moments(skewness, kurtosis, kind):
    curve = pearson(Moments(100, 7, skewness, kurtosis))
    integrated = from_quantile("", curve.at)
    assert curve.family.split()[1] == kind
    assert (integrated.mean, integrated.sd, *integrated.shape) == pytest.approx(
        (100, 7, skewness, kurtosis), abs=2e-3
    )


def test_pearson_type_seven_is_students_t_far_into_the_tail():
    z = np.array([-6.0, 2.0])
    student = special.stdtrit(10, special.ndtr(z))
    assert pearson(Moments(0, 1.25**0.5, 0, 4)).at(z) == pytest.approx(student, rel=1e-4)


@pytest.mark.parametrize("family", ["normal", "lognormal", "gumbel", "weibull", "uniform"])
def test_a_fit_finds_the_family(family):
    data = of_family(family, 300, 60).at(latin_hypercube(500, 1, 3)[:, 0])
    best = fit_distributions(data)[0].variable
    assert best.distribution == family
    assert (best.mean, best.sd) == pytest.approx((300, 60), rel=0.02)


@pytest.mark.parametrize(("data", "cause"), [([1, 2], "at least 5"), ([3] * 9, "constant")])
def test_a_fit_needs_scattered_data(data, cause):
    with pytest.raises(InputError, match=cause):
        fit_distributions(np.array(data, dtype=float))


def test_correlation_is_pearsons_and_is_recovered_from_samples():
    marginals = {"a": of_family("lognormal", 1, 0.6), "b": of_family("gumbel", 5, 1)}
    samples = Joint(marginals, [("a", "b", -0.5)]).values(latin_hypercube(50_000, 2, 1))
    assert np.corrcoef(samples["a"], samples["b"])[0, 1] == pytest.approx(-0.5, abs=0.01)
    assert correlations_of(samples, marginals) == [("a", "b", pytest.approx(-0.5, abs=0.01))]
    z = np.array([-3.0, 0.0, 3.0])
    assert empirical(samples["a"]).at(z) == pytest.approx(marginals["a"].at(z), rel=0.02)

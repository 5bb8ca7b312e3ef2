"""Expected values are closed forms or one-dimensional integrals."""

import math
import re

import numpy as np
import pytest
from scipy import integrate, special

from hullgui.assessment.reliability.studies import run_study
from hullgui.model.studies import METHODS, Solver
from hullgui.presentation.reliability.json import study_json
from hullgui.presentation.reliability.view import study_sentence
from hullgui.presentation.reliability.wording import reason_text
from hullgui.probability.analysis import analyse
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import of_family
from hullgui.probability.problem import ReliabilityProblem
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress
from tests.probability.problems import PROBLEMS, STANDARD, formula_project, solve

PHI = special.ndtr
UNIT_WIDTH = 12**-0.5


def over_normal(function):
    return integrate.quad(
        lambda x: function(x) * math.exp(-x * x / 2) / math.sqrt(2 * math.pi), -9, 9, points=[0]
    )[0]


@pytest.mark.parametrize(
    ("formula", "beta", "probability"),
    [
        ("-2 - x", -2, PHI(2)),
        ("x", 0, 0.5),
        ("13.5 - x - y", 13.5 / 2**0.5, PHI(-13.5 / 2**0.5)),
        ("30 - x", 30, PHI(-30)),
        ("1e-30*(4 - x)", 4, PHI(-4)),
        ("exp(20*(4 - x)) - 1", 4, PHI(-4)),
        ("(3 - x)^3", 3, PHI(-3)),
        ("max(-1, min(1, 100*(4 - x - y)))", 8**0.5, PHI(-(8**0.5))),
        # No gradient at the mean.
        ("9 - x^2", 3, 2 * PHI(-3)),
        ("3 - x*y", 6**0.5, over_normal(lambda x: PHI(-3 / abs(x)))),
        ("25 - x^2 - y^2 - z^2", 5, special.chdtrc(3, 25)),
        # A saddle lies on the way from the mean.
        ("3 - y - 0.3*x^2", 65**0.5 / 3, over_normal(lambda x: PHI(0.3 * x * x - 3))),
        ("3 - y + 4*x^2", 3, over_normal(lambda x: PHI(-3 - 4 * x * x))),
        # Systems, one with a mode that its scale hides.
        ("min(3.2 - x, 1000*(3 - y))", 3, 1 - PHI(3.2) * PHI(3)),
        ("max(3 - x, 2 - y)", 13**0.5, PHI(-3) * PHI(-2)),
        ("min(max(2 - x, 2 - y), 3 + z)", 8**0.5, 1 - (1 - PHI(-2) ** 2) * PHI(3)),
        ("min(x - 1, y - 1)", -(2**0.5), 1 - PHI(-1) ** 2),
        ("3 - y + abs(x)", 3, over_normal(lambda x: PHI(-3 - abs(x)))),
    ],
)
def test_hard_limit_states(formula, beta, probability):
    outcome = solve(formula, method="importance")
    assert study_json(outcome)["methods"]["form"]["beta"] == pytest.approx(beta, abs=1e-4)
    assert outcome.probability == pytest.approx(probability, rel=0.035, abs=0)


def test_the_interval_holds_the_truth_about_95_times_in_100():
    intervals = [
        study_json(solve("2 - x", method="importance", seed=seed, samples=500)) for seed in range(60)
    ]
    hits = sum(low <= PHI(-2) <= high for low, high in (each["probability_interval"] for each in intervals))
    assert 53 <= hits < 60


def test_linear_case_by_hand():
    outcome = solve("R - S", {"R": ("normal", 200, 30), "S": ("normal", 75, 40)})
    assert outcome.beta == pytest.approx(2.5)
    assert study_json(outcome)["variables"]["R"] == pytest.approx(
        {
            "design_value": 155,
            "partial_factor": 0.775,
            "sensitivity": -0.6,
            "importance": 0.36,
            "beta_per_mean": 1 / 50,
            "beta_per_sd": -2.5 * 30 / 50**2,
        },
        rel=1e-4,
    )


def test_correlated_lognormals_by_hand():
    variances = math.log(1.04), math.log(1.25)
    spread = math.sqrt(sum(variances) - 2 * math.log(1 + 0.4 * 0.2 * 0.5))
    beta = (math.log(100 / 40) - variances[0] / 2 + variances[1] / 2) / spread
    assert solve(*PROBLEMS["correlated lognormals"]).beta == pytest.approx(beta, abs=1e-5)


@pytest.mark.parametrize("name", ["correlated lognormals", "mean in the failure region", "short column"])
def test_derivatives_predict_a_second_run(name):
    formula, variables, correlations = PROBLEMS[name]
    found = study_json(solve(formula, variables, correlations))["variables"]
    key, (family, mean, sd) = list(variables.items())[1]

    def beta(more_mean, more_sd):
        return solve(formula, variables | {key: (family, mean + more_mean, sd + more_sd)}, correlations).beta

    step = sd / 50
    assert found[key]["beta_per_mean"] == pytest.approx(
        (beta(step, 0) - beta(-step, 0)) / (2 * step), rel=0.01
    )
    assert found[key]["beta_per_sd"] == pytest.approx((beta(0, step) - beta(0, -step)) / (2 * step), rel=0.01)


def test_the_order_of_correlated_variables_changes_no_factor():
    formula, variables, correlations = PROBLEMS["short column"]
    forward, backward = (
        study_json(solve(formula, dict(items), correlations))["variables"]
        for items in (variables.items(), reversed(variables.items()))
    )
    for name in variables:
        assert forward[name] == pytest.approx(backward[name], rel=5e-3)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("lower_end", [2, 1])
def test_impossible_failure_has_no_answer(method, lower_end):
    variables = {"a": ("uniform", lower_end + 0.5, UNIT_WIDTH), "b": ("uniform", 0.5, UNIT_WIDTH)}
    outcome = solve("a - b + 1e-15", variables, method=method, samples=10_000)
    assert (outcome.converged, outcome.beta, outcome.probability) == (False, None, None)
    assert "no answer" in study_sentence(outcome)


@pytest.mark.parametrize(
    "formula", ["(x - 3)^2", "exp(-x)", "x^2", "max(0, 3 - x)", "-1 - x^2", "x - x + 1", "5"]
)
def test_a_limit_state_that_never_changes_sign_has_no_index(formula):
    assert solve(formula).beta is None


def test_an_unconverged_search_is_not_an_index_of_zero():
    joint = Joint({"x": of_family(*STANDARD)})
    staircase = ReliabilityProblem(joint, lambda v: np.floor(3 - v["x"]) + 0.5, costly=True)
    answer = analyse(staircase, Solver()).answer
    assert answer.beta is None and "did not converge" in reason_text(answer.reason)


def test_a_jump_defeats_form_but_not_sampling():
    assert solve("1/(x + 3)").beta is None
    assert solve("1/(x + 3)", method="importance").probability == pytest.approx(PHI(-3), rel=0.035)


def test_a_sliver_of_failure_is_not_passed_over_for_a_far_design_point():
    formula = "(30 - y)*(1 - 0.002/abs(x - 0.3))"
    assert solve(formula).beta is None or solve(formula).beta == pytest.approx(0.298, abs=1e-3)
    sampled = solve(formula, method="importance", samples=300_000)
    assert sampled.probability == pytest.approx(PHI(0.302) - PHI(0.298), rel=3 * study_json(sampled)["cov"])


def test_sorm_refuses_a_corner():
    assert "kink" in study_sentence(solve("max(3 - x, 3 - y)", method="sorm"))


def test_no_failed_sample_gives_an_upper_bound():
    outcome = solve("7 - x", method="monte-carlo", samples=100_000)
    assert outcome.probability is None
    assert study_json(outcome)["probability_interval"] == pytest.approx((0, 2.9957e-5), rel=1e-3)


@pytest.mark.parametrize("method", METHODS)
def test_unused_variables_change_nothing(method):
    used = {"R": ("lognormal", 100, 10), "S": ("gumbel", 60, 10)}
    more = {"first": ("weibull", 3, 1), **used, "last": ("normal", 0, 1e6)}
    plain = solve("R - S", used, method=method, samples=20_000)
    assert solve("R - S", more, [("first", "R", 0.6)], method=method, samples=20_000).beta == plain.beta


@pytest.mark.parametrize("method", METHODS)
def test_missing_values_end_the_run_and_are_reported(method):
    assert solve("sqrt(-1 - x^2)", method=method, samples=20_000).beta is None
    often = solve("sqrt(x + 2) - 0.5", method=method, samples=20_000)
    assert "has no value" in " ".join([study_sentence(often), *study_json(often)["notes"]])


def test_a_search_steps_back_from_a_missing_value():
    assert solve("log(x + 6) + 1").beta == pytest.approx(6 - math.exp(-1), abs=1e-4)


def test_form_is_checked_by_sampling():
    assert "FORM is optimistic" in study_json(solve("min(3 - x, 3 + x)"))["notes"][0]
    assert "FORM is pessimistic" in study_json(solve("3 - y + 4*x^2"))["notes"][0]
    assert study_json(solve("3 - x", {"x": STANDARD}))["notes"] == []


def test_a_seed_repeats_and_another_differs():
    first, again, other = (solve("3 - x", method="importance", seed=seed).beta for seed in (5, 5, 6))
    assert first == again != other


def test_sampling_can_be_stopped():
    progress = Progress(lambda fraction, _: progress.cancel())
    with pytest.raises(Cancelled):
        solve("9 - x", method="monte-carlo", samples=10**9, progress=progress)


@pytest.mark.parametrize(
    ("correlations", "place", "cause"),
    [
        (
            [("x", "y", 0.9), ("y", "z", 0.9), ("x", "z", -0.9), ("x", "e", 0.1)],
            "correlations",
            "of x, y, z contra",
        ),
        ([("x", "y", 0.1), ("y", "x", 0.2)], "correlations[1]", "twice"),
        ([("x", "x", 0.5)], "correlations[0]", "two different"),
        ([("x", "w", 0.5)], "correlations[0]", '"w" is not a variable'),
        ([("x", "c", 0.5)], "correlations[0]", "constant"),
        # Two exponential variables reach 1 - pi²/6 at the least.
        ([("e", "f", -0.8)], "correlations[0]", "allow -0.645 to 1.000"),
        ([("x", "y", 1.5)], "correlations[0][2]", "below 1"),
    ],
)
def test_bad_correlations_are_placed(correlations, place, cause):
    variables = (
        dict.fromkeys("xyz", STANDARD) | {"c": ("constant", 1)} | dict.fromkeys("ef", ("exponential", 1))
    )
    with pytest.raises(InputError, match=cause) as caught:
        solve("3 - x", variables, correlations)
    assert caught.value.place == f'studies[0] ("study").{place}'


def test_a_verdict_that_sampling_reverses_is_not_given():
    # FORM sees one of the two tails, 1.35e-3, and the truth is twice that.
    project = formula_project("9 - x^2", None, ())
    outcome = run_study(project, project.studies[0].replace(target_probability=2e-3))
    assert outcome.meets_target is None and study_sentence(outcome).endswith("and misses it.")
    assert run_study(project, project.studies[0].replace(target_probability=4e-3)).meets_target is True


def test_the_sentence_owns_to_a_far_different_sampled_answer():
    quoted = re.search(r"sampling.*index ([\d.]+)", study_sentence(solve("25 - x^2 - y^2 - z^2")))
    assert float(quoted[1]) == pytest.approx(-special.ndtri(special.chdtrc(3, 25)), abs=0.04)
    assert "sampling" not in study_sentence(solve("3 - x"))

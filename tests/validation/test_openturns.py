"""FORM, SORM and sampling beside OpenTURNS."""

import math

import numpy as np
import pytest

from hullgui.presentation.reliability.json import study_json
from hullgui.probability.marginals import of_family
from tests.probability import problems
from tests.probability.problems import PROBLEMS, solve
from tests.support import peer
from tests.validation.evidence import PROGRAM

SOURCE = PROGRAM("OpenTURNS")
# From the mean, OpenTURNS stops at a farther point of this limit state, with an index of 4.56.
STARTS = {"three families, correlated": [105, 20, 5]}


@pytest.fixture(scope="module")
def ot():
    module = peer("openturns")
    module.Log.Show(module.Log.NONE)
    return module


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_method(name, ot, compare):
    event = problems.peer_event(ot, *PROBLEMS[name])
    theirs = problems.peer_approximation(ot, ot.SORM, event, STARTS.get(name))
    sign = -1 if theirs.getIsStandardPointOriginInFailureSpace() else 1
    outcome = solve(*PROBLEMS[name], method="importance")
    ours = study_json(outcome)["methods"]
    index = sign * theirs.getHasoferReliabilityIndex()
    compare(f"FORM index, {name}", ours["form"]["beta"], index, source=SOURCE, abs=0.005)
    tvedt = theirs.getEventProbabilityTvedt()
    compare(f"SORM probability, {name}", ours["sorm"]["probability"], tvedt, source=SOURCE, rel=0.01)
    sampled = problems.peer_importance_sampling(ot, theirs, cov=0.02)
    error = math.hypot(ours["importance"]["cov"], sampled.getCoefficientOfVariation())
    reference = sampled.getProbabilityEstimate()
    compare(f"Sampled probability, {name}", outcome.probability, reference, source=SOURCE, rel=3 * error)
    design_point = [variable["design_value"] for variable in study_json(outcome)["variables"].values()]
    assert design_point == pytest.approx(list(theirs.getPhysicalSpaceDesignPoint()), rel=2e-3, abs=2e-3)


@pytest.mark.parametrize("name", ["hull girder", "short column"])
def test_plain_monte_carlo(name, ot, compare):
    event = problems.peer_event(ot, *PROBLEMS[name])
    theirs = problems.peer_importance_sampling(ot, problems.peer_approximation(ot, ot.FORM, event), cov=0.02)
    ours = solve(*PROBLEMS[name], method="monte-carlo", samples=400_000)
    error = math.hypot(study_json(ours)["cov"], theirs.getCoefficientOfVariation())
    reference = theirs.getProbabilityEstimate()
    compare(f"Monte Carlo probability, {name}", ours.probability, reference, source=SOURCE, rel=3 * error)


@pytest.mark.parametrize(
    "family",
    ["normal", "lognormal", "gumbel", "frechet", "weibull", "uniform", "gamma", "rayleigh", "exponential"],
)
def test_quantiles_and_shapes(family, ot):
    ours, theirs = of_family(family, 50, 9), problems.peer_marginal(ot, family, 50, 9)
    z = np.array([-5.0, -1.0, 0.0, 2.0, 5.0])
    quantiles = np.ravel(theirs.computeQuantile([ot.Normal().computeCDF(value) for value in z]))
    assert ours.at(z) == pytest.approx(quantiles, rel=1e-5)
    assert ours.shape == pytest.approx((theirs.getSkewness()[0], theirs.getKurtosis()[0]), rel=1e-4, abs=1e-8)

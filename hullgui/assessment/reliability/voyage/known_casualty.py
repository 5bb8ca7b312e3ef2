"""The probability that one casualty breaks her, in its likeliest way or in any other."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from hullgui.assessment.reliability.voyage.at_sea import ShipAtSea, Variables
from hullgui.assessment.reliability.voyage.places import Places
from hullgui.assessment.reliability.voyage.system import DesignPoints, SampledShips
from hullgui.assessment.reliability.voyage.variables import LeadingLoad, axes_of
from hullgui.assessment.reliability.voyage.ways import Sea, Ways
from hullgui.probability.estimate import Estimate
from hullgui.runtime.arrays import Floats

_BATCHES, _SAMPLES = 10, 2_000
_ALMOST_ONE = 1 - 0.5 / (_BATCHES * _SAMPLES)


@dataclass(frozen=True)
class WayToBreak:
    """One load case at the station where it is likeliest to break her."""

    case: LeadingLoad
    x_m: float | None
    """From the aft perpendicular; None for a ship without particulars."""
    beta: float
    """By FORM."""
    mode: str
    """The letter of the load that uses most of its capacity in the likeliest failure."""


class KnownCasualty:
    """The ways in which one ship can break, each solved by FORM, and the sampling of all of them together."""

    def __init__(
        self, ship: ShipAtSea, variables: Variables, places: Places, flooded: frozenset[int]
    ) -> None:
        self._finder, self._system, self._places = ship.finder(flooded), variables.system, places
        self._seed = ship.study.solver.seed
        self._ship, self._flooded = ship, flooded
        self._ways = ways = self._finder.find(places, Sea(), is_whole=True)
        self._points = points = self._system.design_points(ways)
        order, axes = points.beta.argsort(kind="stable"), axes_of(ship.study)
        modes = self._system.usages(ways, points.u).argmax(axis=1)
        self.cases: dict[LeadingLoad, WayToBreak] = {}
        """The likeliest first."""
        for row in order.tolist():
            case, x_m = self._finder.cases[ways.case[row]], float(ways.x_m[row])
            way = WayToBreak(
                case, None if math.isnan(x_m) else x_m, float(points.beta[row]), axes[modes[row]]
            )
            self.cases.setdefault(case, way)
        self.problem = ship.problem(variables, ways.rows(order[:1]), flooded)
        """Of the likeliest way."""
        self.factor, self._factor_cov = self._system_factor()
        """By which all ways together are more of a hazard than the likeliest alone."""

    @property
    def likeliest(self) -> WayToBreak:
        return next(iter(self.cases.values()))

    def is_weaker_in_other_sense(self) -> bool:
        """Whether a sense of bending that the study leaves out is likelier to break her, by FORM."""
        if (finder := self._ship.other_finder(self._flooded)) is None:
            return False
        points = self._system.design_points(finder.find(self._places, Sea()))
        return bool(points.beta.min() < self.likeliest.beta)

    def along(self) -> tuple[Floats, Floats]:
        """The stations' x, and the probability of each one's likeliest way by FORM."""
        x_m, station = np.unique(self._ways.x_m, return_inverse=True)
        probabilities = np.zeros(len(x_m))
        np.maximum.at(probabilities, station, special.ndtr(-self._points.beta))
        return x_m, probabilities

    def for_whole_ship(self, estimate: Estimate) -> Estimate:
        """An estimate for the likeliest way, carried to all the ways."""

        def carry(probability: float, deviations: float = 0.0) -> float:
            return with_hazard(probability, self.factor * math.exp(deviations * self._factor_cov))

        beta, interval, cov = estimate.beta, estimate.interval, estimate.cov
        if beta is not None and self.factor != 1:
            beta = float(special.ndtri_exp(self.factor * special.log_ndtr(beta)))
        return replace(
            estimate,
            beta=beta,
            interval=interval and (carry(interval[0], -1.96), carry(interval[1], 1.96)),
            cov=cov and math.hypot(cov, self._factor_cov),
            history=tuple((n, carry(p), carry(low), carry(high)) for n, p, low, high in estimate.history),
        )

    def probability_in(self, sea: Sea) -> float:
        """By sampling. Every sea takes the same random numbers, so that a curve is smooth."""
        ways = self._finder.find(self._places, sea)
        return float(self._sample(ways, self._system.design_points(ways), 1).any_way[0])

    def _system_factor(self) -> tuple[float, float]:
        """The factor, and its coefficient of variation."""
        batches = self._sample(self._ways, self._points, _BATCHES)
        whole, one = (min(float(each.mean()), _ALMOST_ONE) for each in batches)
        if not 0 < one < whole:
            return 1.0, 0.0
        apart = batches.any_way / whole - batches.likeliest_way / one
        return math.log1p(-whole) / math.log1p(-one), float(apart.std(ddof=1)) / math.sqrt(_BATCHES)

    def _sample(self, ways: Ways, points: DesignPoints, batches: int) -> SampledShips:
        rows, counts = np.tile(np.arange(len(ways.x_m)), batches), np.full(batches, len(ways.x_m))
        random = np.random.default_rng(self._seed)
        repeated = DesignPoints._make(column[rows] for column in points)
        return self._system.sample(ways.rows(rows), repeated, counts, _SAMPLES, random)


def with_hazard(probability: float, factor: float) -> float:
    """The probability of failure when the hazard, -ln(1 - p), is multiplied by a factor."""
    return -math.expm1(factor * math.log1p(-probability)) if probability < 1 else 1.0

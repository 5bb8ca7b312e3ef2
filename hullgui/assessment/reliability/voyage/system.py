"""The ship as a series system: she breaks if any way does. Many ways and many ships are solved at once.

All stations share their model factors, their steel and their waves. The largest wave loads above and below 0
are independent of each other.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from hullgui.assessment.reliability.variables import joint_of
from hullgui.assessment.reliability.voyage.variables import axes_of, name_of
from hullgui.assessment.reliability.voyage.waves import CROSSINGS
from hullgui.assessment.reliability.voyage.ways import Ways
from hullgui.model.studies import VoyageStudy
from hullgui.probability.fitting import correlations_of
from hullgui.probability.marginals import Z_LIMIT, Marginal, of_family
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.progress import checkpoint
from hullgui.strength.formulas.interaction import power_sum_usage

_STEP = 1e-4
_LONGEST_MOVE = 3.0
_UNDAMPED_MOVES, _MOST_MOVES = 8, 25
_SETTLED = 0.01
"""A move in standard normal space. The index is then right to about its square."""
_RADII = np.append(np.arange(0, 10, 0.05), np.arange(10, Z_LIMIT, 0.5))
_PLAIN_SHARE = 0.05
_LEAST_SHARE = 1e-3
"""Of the likeliest way's probability. A way with less is not sampled."""
_VALUES_A_BLOCK = 60_000


class DesignPoints(NamedTuple):
    """The likeliest failure of each way, by FORM."""

    beta: Floats
    u: Floats
    """[way, variable], in standard normal space."""
    slope: Floats
    """Of the logarithm of the usage there, along the line from the origin."""


class SampledShips(NamedTuple):
    """The probabilities of some ships, each an unbiased estimate."""

    any_way: Floats
    likeliest_way: Floats


class _Draw(NamedTuple):
    """The variables' values, each [..., load]. A score is a standard normal value."""

    strength_model: Floats
    still_model: Floats
    wave_model: Floats
    strength_score: Floats
    wave_score: Floats
    strength: Floats
    still_water: Floats
    wave: Floats
    """These three are the user's own, and 0 where there are none."""


def usage_of(ratios: Sequence[Floats], exponents: Sequence[float], plating_exponent: float) -> Floats:
    """What the loads must be divided by to reach the limit state. `ratios` are loads over capacities."""
    usage = power_sum_usage([np.maximum(ratios[0], 0), *ratios[1:]], exponents)
    if len(ratios) == 2:
        return usage
    return np.asarray(np.maximum(usage, power_sum_usage(ratios[2:], [plating_exponent] * 2)))


class SeriesSystem:
    """The variables that all of a ship's ways share, and the probability that they break her."""

    def __init__(
        self,
        study: VoyageStudy,
        given: Mapping[str, Marginal],
        strengths: Mapping[str, Floats],
        plating_exponent: float,
    ) -> None:
        """`strengths` are samples, by the variables' names, that show how the strengths move together."""
        self._axes, self._plating_exponent = axes_of(study), plating_exponent
        names = {part: [name_of(axis, part) for axis in self._axes] for part in ("u", "sw", "w")}
        self._is_given = {part: np.array([name in given for name in own]) for part, own in names.items()}
        score = of_family("normal", 0, 1)
        marginals = {name: each for name, each in given.items() if name.startswith("k_")}
        marginals |= {name: given.get(name, score) for name in names["u"]}
        marginals |= {name: given[name] for name in names["sw"] if name in given}
        # The waves come last, so that they can be drawn afresh for the other sign.
        waves = {name: given.get(name, score) for name in names["w"]}
        waves |= {f"score of {name}": score for name in names["w"] if name in given}
        marginals |= waves
        own = [pair for pair in study.correlations if pair[0] in marginals and pair[1] in marginals]
        self._joint = joint_of(
            marginals, study.replace(correlations=own), correlations_of(strengths, marginals)
        )
        self._wave_count = sum(each.is_random for each in waves.values())

    def design_points(self, ways: Ways) -> DesignPoints:
        """By the iteration of Hasofer, Lind, Rackwitz and Fiessler, on the logarithm of the usage."""
        size = max(1, _VALUES_A_BLOCK // (self._joint.size + 1))
        blocks = np.split(np.arange(len(ways.x_m)), range(size, len(ways.x_m), size))
        found = [self._descend(ways.rows(block)) for block in blocks]
        return DesignPoints._make(np.concatenate(column) for column in zip(*found, strict=True))

    def sample(
        self, ways: Ways, points: DesignPoints, counts: Ints, samples: int, random: np.random.Generator
    ) -> SampledShips:
        """Importance sampling about each ship's design points. `counts` says how many ways each ship has."""
        owner, starts = np.repeat(np.arange(len(counts)), counts), np.cumsum(counts) - counts
        order = np.lexsort((points.beta, owner))
        chances = special.log_ndtr(-points.beta[order])
        sampled = np.bincount(owner, chances >= chances[starts][owner] + np.log(_LEAST_SHARE)).astype(
            np.int64
        )
        found = np.zeros((2, len(counts)))
        for width in np.unique(sampled).tolist():
            ships, size = np.flatnonzero(sampled == width), max(1, _VALUES_A_BLOCK // (width * samples))
            for block in np.split(ships, range(size, len(ships), size)):
                checkpoint()
                rows = order[starts[block, None] + np.arange(width)]
                found[:, block] = self._sample(
                    ways.rows(rows), points.beta[rows], points.u[rows], samples, random
                )
        return SampledShips(*found)

    def usages(self, ways: Ways, u: Floats) -> Floats:
        """[way, load]: each load over its capacity, at one point for each way."""
        return self._ratios(ways, self._draw(u[:, None]))[:, 0]

    def indices_near(self, ways: Ways, changed: Ways, points: DesignPoints) -> Floats:
        """Roughly, the indices of the `changed` ways, from the design points of the unchanged."""
        before, after = (self._log_usage(each, points.u[:, None])[:, 0] for each in (ways, changed))
        return np.asarray(points.beta - ((after - before) / points.slope).clip(-_LONGEST_MOVE, _LONGEST_MOVE))

    def _descend(self, ways: Ways) -> DesignPoints:
        size = self._joint.size
        u, beta, moving = np.zeros((len(ways.x_m), size)), np.zeros(len(ways.x_m)), np.arange(len(ways.x_m))
        slopes = np.ones_like(beta)
        steps = np.vstack([np.zeros(size), _STEP * np.eye(size)])
        for move in range(_MOST_MOVES):
            checkpoint()
            logarithms = self._log_usage(ways.rows(moving), u[moving, None] + steps)
            gradient = (logarithms[:, 1:] - logarithms[:, :1]) / _STEP
            slope = np.maximum(np.linalg.norm(gradient, axis=1), 1e-12)
            reach = ((gradient * u[moving]).sum(axis=1) - logarithms[:, 0]) / slope
            beta[moving], slopes[moving] = reach.clip(-Z_LIMIT, Z_LIMIT), slope
            shift = (beta[moving] / slope)[:, None] * gradient - u[moving]
            length = np.maximum(np.linalg.norm(shift, axis=1), 1e-12)
            damping = 1.0 if move < _UNDAMPED_MOVES else _UNDAMPED_MOVES / (2 * move)
            u[moving] += shift * np.minimum(damping, _LONGEST_MOVE / length)[:, None]
            # Where the loads cancel, a steep slope makes a short move although failure is far off.
            is_off = (np.abs(logarithms[:, 0]) > _SETTLED) & (np.abs(reach) < Z_LIMIT)
            if not len(moving := moving[(length > _SETTLED) | is_off]):
                return DesignPoints(beta, u, slopes)
        beta[moving], u[moving] = self._first_crossings(ways.rows(moving), u[moving])
        return DesignPoints(beta, u, slopes)

    def _first_crossings(self, ways: Ways, u: Floats) -> tuple[Floats, Floats]:
        """For unsettled searches: the index and the point where the line through `u` meets failure."""
        rays = u / np.maximum(np.linalg.norm(u, axis=1, keepdims=True), 1e-12)
        breaks = self._log_usage(ways, rays[:, None] * _RADII[:, None]) > 0
        is_across = breaks != breaks[:, :1]
        radii = np.where(is_across.any(axis=1), _RADII[is_across.argmax(axis=1)], Z_LIMIT)
        return np.where(breaks[:, 0], -radii, radii), rays * radii[:, None]

    def _log_usage(self, ways: Ways, u: Floats) -> Floats:
        ratios = self._ratios(ways, self._draw(u))
        usage = np.empty(ratios.shape[:-1])
        distinct, which = np.unique(ways.exponents, axis=0, return_inverse=True)
        for index, exponents in enumerate(distinct):
            rows = which.ravel() == index
            own = list(np.moveaxis(ratios[rows], -1, 0))
            usage[rows] = usage_of(own, exponents.tolist(), self._plating_exponent)
        return np.asarray(np.log(usage.clip(1e-12, 1e12)))

    def _sample(
        self, ways: Ways, beta: Floats, u: Floats, samples: int, random: np.random.Generator
    ) -> Floats:
        """`ways` are [ship, way], the likeliest first. Gives the two rows of `SampledShips`."""
        ships, size, waves = len(beta), self._joint.size, self._wave_count
        steady, on_negative = size - waves, ways.is_negative[..., None]
        # Where the medians already break her, plain sampling is best.
        u = np.where(beta[:, :1, None] > 0, u, 0.0)
        own = u[..., steady:]
        centres = np.concatenate(
            [u[..., :steady], np.where(on_negative, 0, own), np.where(on_negative, own, 0)], axis=-1
        )
        centres = np.concatenate([centres, np.zeros_like(centres[:, :1])], axis=1)
        shares = special.softmax(special.log_ndtr(-beta) / 2, axis=1) * (1 - _PLAIN_SHARE)
        shares = np.column_stack([shares, np.full(ships, _PLAIN_SHARE)])
        strata = (np.arange(samples) + random.random((ships, 1))) / samples
        picked = (strata[..., None] > shares.cumsum(axis=1)[:, None, :-1]).sum(axis=-1)
        drawn = centres[np.arange(ships)[:, None], picked] + random.standard_normal(
            (ships, samples, size + waves)
        )
        logs = drawn @ centres.swapaxes(1, 2) - (centres**2).sum(axis=-1)[:, None] / 2
        weights = np.exp(-special.logsumexp(logs + np.log(np.maximum(shares, 1e-300))[:, None], axis=-1))
        above = self._draw(drawn[:, None, :, :size])
        below = self._draw(np.delete(drawn, np.s_[steady:size], axis=-1)[:, None])
        draw = above._replace(
            wave_score=np.where(on_negative[..., None], below.wave_score, above.wave_score),
            wave=np.where(on_negative[..., None], below.wave, above.wave),
        )
        breaks = self._breaks(self._ratios(ways, draw), ways.exponents[..., None, :])
        return np.array([(weights * each).mean(axis=1) for each in (breaks.any(axis=1), breaks[:, 0])])

    def _breaks(self, ratios: Floats, exponents: Floats) -> Bools:
        """Whether `usage_of` is above 1, which is much quicker to tell than the usage itself."""
        breaks = (ratios**exponents).sum(axis=-1) > 1
        if len(self._axes) > 2:
            breaks |= (ratios[..., 2:] ** self._plating_exponent).sum(axis=-1) > 1
        return np.asarray(breaks)

    def _draw(self, u: Floats) -> _Draw:
        values = self._joint.values(u.reshape(-1, u.shape[-1]))
        nothing = np.zeros_like(values["k_sea"])

        def table(columns: Sequence[Floats]) -> Floats:
            return np.stack(columns, axis=-1).reshape(*u.shape[:-1], -1)

        def model(part: str) -> Floats:
            return table([values[f"k_{axis}{part}"] for axis in self._axes])

        def own(part: str) -> Floats:
            return table([values.get(name_of(axis, part), nothing) for axis in self._axes])

        strengths, waves = own("u"), (name_of(axis, "w") for axis in self._axes)
        return _Draw(
            model("u"),
            model("sw"),
            model("w") * table([values["k_sea"]]),
            np.where(self._is_given["u"], 0.0, strengths),
            table([values.get(f"score of {name}", values[name]) for name in waves]),
            strengths,
            own("sw"),
            own("w"),
        )

    def _ratios(self, ways: Ways, draw: _Draw) -> Floats:
        """[..., sample, load]: the sizes of the loads over their capacities. Bending the other way is 0."""
        leader = (draw.wave_score * ways.leads[..., None, :]).sum(axis=-1)
        rarity = np.log(CROSSINGS / -special.log_ndtr(leader))
        level = np.sqrt(np.maximum(1 + ways.growth[..., None] * rarity, 0))
        waves = level[..., None] * ways.waves[..., None, :] + draw.wave_score @ ways.scatter.swapaxes(-1, -2)
        strengths = ways.capacities[..., None, :] * np.exp(ways.spreads[..., None, :] * draw.strength_score)
        is_given = self._is_given
        loads = draw.still_model * np.where(is_given["sw"], draw.still_water, ways.still_water[..., None, :])
        loads = loads + draw.wave_model * np.where(is_given["w"], draw.wave, waves)
        np.maximum(loads[..., 0], 0, out=loads[..., 0])
        return np.asarray(
            np.abs(loads) / (draw.strength_model * np.where(is_given["u"], draw.strength, strengths))
        )

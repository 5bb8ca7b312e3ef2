"""Several variables together, correlated through the Nataf transform."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from functools import cache

import numpy as np
from scipy.optimize import brentq

from hullgui.model.variables import Correlation
from hullgui.probability.marginals import NODES, WEIGHTS, Z_LIMIT, Marginal
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

_HERMITE_TERMS = 60


class Joint:
    """The joint distribution of a problem's variables.

    Maps independent standard normal points u, one a row, to the variables. Constants take no column.
    """

    def __init__(self, marginals: Mapping[str, Marginal], correlations: Sequence[Correlation] = ()) -> None:
        self.marginals = dict(marginals)
        self.correlations = tuple(correlations)
        self.names = [name for name, marginal in marginals.items() if marginal.is_random]
        self._factor = self._cholesky_factor() if correlations else None

    @property
    def size(self) -> int:
        return len(self.names)

    def only(self, names: Collection[str]) -> Joint:
        """Without the other variables, which leaves the distribution of these as it is."""
        if all(name in names for name in self.marginals):
            return self
        return Joint(
            {name: marginal for name, marginal in self.marginals.items() if name in names},
            [pair for pair in self.correlations if pair[0] in names and pair[1] in names],
        )

    def correlated(self, u: Floats) -> Floats:
        """The correlated standard normal values z, one for each random variable."""
        return u if self._factor is None else (self._factor @ u.T).T

    def gradient_in_z(self, gradient_in_u: Floats) -> Floats:
        if self._factor is None:
            return gradient_in_u
        return np.asarray(np.linalg.solve(self._factor.T, gradient_in_u), dtype=float)

    def values(self, u: Floats) -> dict[str, Floats]:
        z = np.maximum(self.correlated(u).T, -Z_LIMIT, order="C")
        np.minimum(z, Z_LIMIT, out=z)
        columns = dict(zip(self.names, z, strict=True))
        with np.errstate(over="ignore"):
            return {
                name: marginal.at(columns[name]) if name in columns else np.full(len(u), marginal.mean)
                for name, marginal in self.marginals.items()
            }

    def _cholesky_factor(self) -> Floats:
        column = {name: index for index, name in enumerate(self.names)}
        matrix = np.eye(self.size)
        seen: set[frozenset[str]] = set()
        for index, (first, second, pearson) in enumerate(self.correlations):
            try:
                self._check_pair(first, second, pearson, seen)
                if pearson:
                    series = _hermite_series(self.marginals[first]) * _hermite_series(self.marginals[second])
                    normal = _normal_correlation(series, pearson)
                    matrix[column[first], column[second]] = matrix[column[second], column[first]] = normal
            except InputError as error:
                raise InputError(f"{first} and {second}: {error.cause}", f"correlations[{index}]") from None
        if not _is_positive_definite(matrix):
            names = ", ".join(self.names[index] for index in _conflicting(matrix))
            cause = f"those of {names} contradict one another (the matrix is not positive definite)"
            raise InputError(cause, "correlations")
        return np.asarray(np.linalg.cholesky(matrix), dtype=float)

    def _check_pair(self, first: str, second: str, pearson: float, seen: set[frozenset[str]]) -> None:
        for name in (first, second):
            if name not in self.marginals:
                raise InputError(f'"{name}" is not a variable of the limit state')
            if pearson and not self.marginals[name].is_random:
                raise InputError(f"{name} is a constant, so it cannot be correlated")
        if first == second:
            raise InputError("a correlation needs two different variables")
        if frozenset((first, second)) in seen:
            raise InputError("this pair is given twice")
        seen.add(frozenset((first, second)))


def pearson_of(first: Marginal, second: Marginal, normal_correlation: float) -> float:
    """Pearson's coefficient of two variables whose standard normal images have this correlation."""
    return _sum_of(_hermite_series(first) * _hermite_series(second), normal_correlation)


@cache
def _hermite_basis() -> Floats:
    rows = [np.ones_like(NODES), NODES]
    for k in range(1, _HERMITE_TERMS):
        rows.append((NODES * rows[k] - math.sqrt(k) * rows[k - 1]) / math.sqrt(k + 1))
    return np.asarray(np.array(rows) * WEIGHTS)


def _hermite_series(marginal: Marginal) -> Floats:
    """By Mehler's formula, the product of two such series is Pearson's coefficient as a polynomial."""
    return _hermite_basis() @ ((marginal.at_nodes - marginal.mean) / marginal.sd)


def _sum_of(series: Floats, normal_correlation: float) -> float:
    return float(series @ normal_correlation ** np.arange(len(series)))


def _normal_correlation(series: Floats, pearson: float) -> float:
    low, high = _sum_of(series, -1.0), _sum_of(series, 1.0)
    if not low < pearson < high:
        raise InputError(f"these distributions allow {low:.3f} to {high:.3f}, not {pearson:g}")
    return float(brentq(lambda trial: _sum_of(series, trial) - pearson, -1, 1))


def _is_positive_definite(matrix: Floats) -> bool:
    return bool(np.all(np.linalg.eigvalsh(matrix) > 1e-10))


def _conflicting(matrix: Floats) -> list[int]:
    """Variables whose correlations conflict, and none of which can be left out."""
    kept = [int(index) for index in np.flatnonzero(np.count_nonzero(matrix, axis=0) > 1)]
    for index in list(kept):
        others = [other for other in kept if other != index]
        if not _is_positive_definite(matrix[np.ix_(others, others)]):
            kept = others
    return kept

"""First- and second-order estimates at the design point, and what each variable contributes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import special
from scipy.linalg import null_space

from hullgui.model.variables import FIXED_COV
from hullgui.probability.descent import DesignPoint
from hullgui.probability.estimate import Estimate, Reason, index_of, probability_of
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal
from hullgui.probability.problem import ReliabilityProblem
from hullgui.probability.search import DesignPointSearch
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import caution, info

_NUDGE = 1e-5


class Influence(NamedTuple):
    """One random variable's part in FORM's answer."""

    name: str
    design_value: float
    sensitivity: float
    """Positive for a load, negative for a resistance. The squares add up to 1."""
    partial_factor: float | None
    """The design value over the mean."""
    beta_per_mean: float
    beta_per_sd: float | None

    @property
    def importance(self) -> float:
        return self.sensitivity**2


def first_order(found: DesignPointSearch) -> Estimate:
    """FORM's estimate, with cautions where one design point may not tell the whole probability."""
    if not found.points:
        return Estimate("form", reason=found.obstacle)
    nearest, warnings = found.points[0], []
    rivals = [point for point in found.points[1:] if _matters(point.distance, nearest.distance)]
    if rivals:
        warnings.append(caution("other-design-points", indices=tuple(point.distance for point in rivals[:4])))
    if nearest.at_corner:
        warnings.append(caution("design-point-on-corner"))
    if found.crossings and np.linalg.norm(found.crossings[0]) < nearest.distance - 0.01:
        warnings.append(caution("limit-state-jumps", index=float(np.linalg.norm(found.crossings[0]))))
    return Estimate("form", found.sign * nearest.distance + 0.0, warnings=tuple(warnings))


def second_order(problem: ReliabilityProblem, found: DesignPointSearch) -> Estimate:
    """SORM's estimate, by Tvedt's formula, or by Breitung's where the surface bends too sharply for it."""
    if not found.points:
        return Estimate("sorm", reason=found.obstacle)
    point = found.points[0]
    curvatures = None if point.at_corner else _curvatures(problem, point)
    if curvatures is None:
        return Estimate("sorm", reason=(Reason("kink"),))
    beta = point.distance
    # Each formula holds only while the surface bends toward the origin less than this reach allows.
    for reach, formula in ((beta + 1, _tvedt), (beta, _breitung)):
        if np.all(1 + reach * curvatures > 0.01) and 0 < (probability := formula(beta, curvatures)) < 1:
            warnings = (info("sorm-by-breitung"),) if formula is _breitung else ()
            return Estimate("sorm", found.sign * index_of(probability), warnings=warnings)
    return Estimate("sorm", reason=(Reason("too-curved"),))


def influences(joint: Joint, found: DesignPointSearch) -> tuple[Influence, ...]:
    """Each random variable's design value and sensitivities at the nearest design point.

    With correlation, sensitivities are Der Kiureghian's importance vector, which no ordering alters.
    """
    if not found.points:
        return ()
    u = found.points[0].u
    toward_failure = joint.gradient_in_z(found.sign * found.points[0].normal)
    values = joint.values(u[None])
    rows = []
    for name, sensitivity in zip(joint.names, toward_failure / np.linalg.norm(toward_failure), strict=True):
        marginal, value = joint.marginals[name], float(values[name][0])
        nudge = _NUDGE * min(marginal.sd, abs(marginal.mean) or math.inf)
        nudge = max(nudge, 1e-9 * marginal.sd)
        per_mean, per_sd = (
            -float(toward_failure @ _shift_in_z(joint, name, marginal.moved(mean, sd), u)) / nudge
            for mean, sd in ((marginal.mean + nudge, marginal.sd), (marginal.mean, marginal.sd + nudge))
        )
        factor = value / marginal.mean if marginal.mean else None
        has_sd = marginal.family not in FIXED_COV
        rows.append(Influence(name, value, float(sensitivity), factor, per_mean, per_sd if has_sd else None))
    return tuple(rows)


def _matters(distance: float, nearest: float) -> bool:
    return bool(special.log_ndtr(-distance) - special.log_ndtr(-nearest) > math.log(0.02))


def _shift_in_z(joint: Joint, name: str, moved: Marginal, u: Floats) -> Floats:
    """How far the point u moves, in the old variables' z, when one variable's distribution is changed."""
    column, old = joint.names.index(name), joint.marginals[name]
    z = joint.correlated(u)
    shift = np.zeros_like(z)
    if any(name in pair[:2] for pair in joint.correlations):
        try:
            shift = Joint(joint.marginals | {name: moved}, joint.correlations).correlated(u) - z
        except InputError:  # The correlation is at the very limit of what the distributions allow.
            return shift + math.nan
    below, here, above = old.at(z[column] + np.array([-1e-4, 0, 1e-4]))
    slope = (above - below) / 2e-4
    shift[column] += (moved.at(z[[column]])[0] - here) / slope if slope > 0 else 0.0
    return shift


def _curvatures(problem: ReliabilityProblem, point: DesignPoint) -> Floats | None:
    """Principal curvatures, positive where the surface bends away from the origin. None at a kink."""
    tangents = null_space(point.normal[None]).T
    if not len(tangents):
        return np.zeros(0)
    step = 0.4 if problem.costly else 2e-3
    here, ahead, behind = problem.margin(point.u + step * np.outer([0, 1, -1], point.normal))
    first, second = np.triu_indices(len(tangents))

    def second_differences(offsets: Floats) -> Floats:
        sums = problem.margin(point.u + step * offsets) + problem.margin(point.u - step * offsets)
        return np.asarray((sums - 2 * here) / step**2 / ((behind - ahead) / (2 * step)))

    with np.errstate(all="ignore"):
        along = second_differences(tangents)
        upper = (second_differences(tangents[first] + tangents[second]) - along[first] - along[second]) / 2
    # On the diagonal, `upper` is `along` again with twice the step. At a kink the two differ.
    is_smooth = problem.costly or np.allclose(upper[first == second], along, rtol=0.05, atol=0.01)
    if not (is_smooth and np.isfinite(upper).all()):
        return None
    hessian = np.zeros((len(tangents), len(tangents)))
    hessian[first, second] = upper
    return np.asarray(np.linalg.eigvalsh(hessian, "U"), dtype=float)


def _shrinkage(beta: complex, curvatures: Floats) -> float:
    return float(np.prod((1 + beta * curvatures) ** -0.5).real)


def _breitung(beta: float, curvatures: Floats) -> float:
    return probability_of(beta) * _shrinkage(beta, curvatures)


def _tvedt(beta: float, curvatures: Floats) -> float:
    tail, base = probability_of(beta), _shrinkage(beta, curvatures)
    gap = beta * tail - math.exp(-(beta**2) / 2) / math.sqrt(2 * math.pi)
    second = gap * (base - _shrinkage(beta + 1, curvatures))
    third = (beta + 1) * gap * (base - _shrinkage(beta + 1j, curvatures))
    return tail * base + second + third

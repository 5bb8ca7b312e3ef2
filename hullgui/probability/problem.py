"""A limit state with its variables."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from hullgui.probability.formula import Formula
from hullgui.probability.joint import Joint
from hullgui.runtime.arrays import Floats

Values = Mapping[str, Floats]
Branch = Callable[[Values], Sequence[Floats]]


@dataclass(frozen=True)
class ReliabilityProblem:
    """A limit state and the joint distribution of its variables, ready for any method."""

    joint: Joint
    limit_state: Callable[[Values], Floats]
    """Below 0 at failure, and NaN where it has no value."""
    branches: Sequence[Branch] = ()
    """The smooth parts of a kinked limit state: each gives its value, then terms at most 0 where it holds."""
    costly: bool = False
    """A simulation: slow, slightly rough, and not to be asked about absurd points."""
    leading: Mapping[str, float] = field(default_factory=dict)
    """The variables that can drive it to failure, by being high (1) or low (-1). Spares a wide search."""

    def margin(self, u: Floats) -> Floats:
        """The limit state at standard normal points, one a row."""
        with np.errstate(all="ignore"):
            margins = self.limit_state(self.joint.values(u))
        return margins if np.shape(margins) == (len(u),) else np.broadcast_to(margins, len(u))


def formula_problem(formula: Formula, joint: Joint) -> ReliabilityProblem:
    """The reliability problem of a formula.

    Variables that the formula does not use are left out, so that they cannot change the answer.
    """
    branches = [partial(formula.branch, branching) for branching in formula.branchings()]
    return ReliabilityProblem(joint.only(formula.names), formula, branches)

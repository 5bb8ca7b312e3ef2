"""One method's answer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from scipy import special

from hullgui.model.studies import ReliabilityMethod
from hullgui.runtime.warnings import Warnings


class Reason(NamedTuple):
    """Why a method has no answer: a code that `presentation` words, and the figures that it quotes."""

    code: str
    probability: float = 0.0
    samples: int = 0
    failures: int = 0


Reasons = tuple[Reason, ...]


@dataclass(frozen=True)
class Estimate:
    """A probability of failure. When the method did not converge it has no number, only the reason."""

    method: ReliabilityMethod
    beta: float | None = None
    """The reliability index, negative when failure is more likely than not."""
    reason: Reasons = ()
    interval: tuple[float, float] | None = None
    """The 95 % confidence interval of a sampled probability. It may be all that sampling could tell."""
    samples: int = 0
    cov: float | None = None
    history: tuple[tuple[int, float, float, float], ...] = ()
    """Samples so far, the probability, and the two ends of its interval."""
    warnings: Warnings = ()

    @property
    def converged(self) -> bool:
        return self.beta is not None

    @property
    def probability(self) -> float | None:
        return None if self.beta is None else probability_of(self.beta)


def probability_of(beta: float) -> float:
    """The probability of failure at a reliability index."""
    return float(special.ndtr(-beta))


def index_of(probability: float) -> float:
    """The reliability index of a probability of failure."""
    return float(-special.ndtri(probability)) + 0.0

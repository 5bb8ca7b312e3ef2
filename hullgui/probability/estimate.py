"""One method's answer."""

from __future__ import annotations

from dataclasses import dataclass

from scipy import special

from hullgui.model.studies import ReliabilityMethod
from hullgui.runtime.warnings import Warnings


@dataclass(frozen=True)
class Estimate:
    """A probability of failure. When the method did not converge it has no number, only the reason."""

    method: ReliabilityMethod
    beta: float | None = None
    """The reliability index, negative when failure is more likely than not."""
    reason: str = ""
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
    return float(special.ndtr(-beta))


def index_of(probability: float) -> float:
    return float(-special.ndtri(probability)) + 0.0

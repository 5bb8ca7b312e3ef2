"""The IMO's annual targets, applied to a longer time."""

from __future__ import annotations

import math

FAILURES = ("Ductile, with reserve", "Ductile, no reserve", "Brittle or unstable")
CONSEQUENCES = ("Not serious", "Serious", "Very serious")


def annual_target(failure: str, consequence: str) -> float:
    """The accepted probability of failure in a year (IMO MSC 79/6/15, as quoted by Choung)."""
    return float(f"1e-{3 + FAILURES.index(failure) + CONSEQUENCES.index(consequence)}")


def over_years(annual: float, years: float) -> float:
    """The probability of at least one failure in `years`, from that in one year."""
    return -math.expm1(years * math.log1p(-annual))

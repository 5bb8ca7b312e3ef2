"""The section modulus that the tanker rules ask of a longitudinal under lateral pressure."""

from __future__ import annotations

import math


def permissible_stress(yield_MPa: float, girder_MPa: float, total_ratio: float, local_ratio: float) -> float:
    """The stress left for local bending, MPa.

    Local and hull girder stress together may reach `total_ratio` of yield, and the local alone `local_ratio`.
    """
    return min(total_ratio * yield_MPa - abs(girder_MPa), local_ratio * yield_MPa)


def required_modulus(
    pressure_kPa: float, spacing_mm: float, span_m: float, end_factor: float, permissible_MPa: float
) -> float:
    """The least net modulus, cm³. It is infinite if the hull girder leaves no stress for local bending."""
    if permissible_MPa <= 0:
        return math.inf
    return abs(pressure_kPa) * spacing_mm * span_m**2 / (end_factor * permissible_MPa)

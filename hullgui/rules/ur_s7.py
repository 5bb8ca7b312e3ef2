"""The least midship section modulus of IACS UR S7."""

from __future__ import annotations

from hullgui.rules.ur_s11 import LEAST_BLOCK_COEFFICIENT, wave_coefficient


def least_modulus(length_m: float, breadth_m: float, block: float, k: float = 1.0) -> float:
    """At deck and keel of a new ship, on gross scantlings, in m³."""
    block = max(block, LEAST_BLOCK_COEFFICIENT)
    return k * wave_coefficient(length_m) * length_m**2 * breadth_m * (block + 0.7) / 1e6

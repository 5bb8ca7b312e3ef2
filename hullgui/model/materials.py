"""Steels, and load-shortening curves supplied by the user."""

from __future__ import annotations

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from hullgui.model.base import Frozen, Number

LIGHT_ALLOY_MPA = 100_000.0
"""A metal with a lower Young's modulus is taken for aluminium."""


class Material(Frozen):
    """An elastic, perfectly plastic metal."""

    yield_MPa: Annotated[Number, Field(ge=1, le=5_000)]
    youngs_modulus_MPa: Annotated[Number, Field(ge=1_000, le=1_000_000)] = 206_000.0

    @property
    def density_t_m3(self) -> float:
        """That of aluminium or of steel."""
        return 2.7 if self.youngs_modulus_MPa < LIGHT_ALLOY_MPA else 7.85


class UserCurve(Frozen):
    """A load-shortening curve as (strain / yield strain, stress / yield stress), compression positive.

    It starts at the origin and stays level past its last point. Tension follows the material.
    """

    points: Annotated[
        tuple[tuple[Annotated[Number, Field(ge=0)], Annotated[Number, Field(ge=0, le=2)]], ...],
        Field(min_length=2, max_length=10_000),
    ]

    @model_validator(mode="after")
    def _starts_at_origin_and_advances(self) -> Self:
        if self.points[0] != (0, 0):
            raise ValueError("the curve must start at (0, 0)")
        if any(later[0] <= earlier[0] for earlier, later in pairwise(self.points)):
            raise ValueError("the strain must rise from each point to the next")
        return self

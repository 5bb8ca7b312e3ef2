"""The still-water loads along the ship: from her weights, by the rule, or typed in."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from hullgui.loads.hydrostatics.flotation import Flotation
from hullgui.model.loads import StillWaterLoads
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning, Warnings

Source = Literal["typed", "weights", "rule"]

# Shares of the length, and the load at each over its largest.
_TYPED_MOMENT = ((0, 0.3, 0.7, 1), (0, 1, 1, 0))
_TYPED_SHEAR = ((0, 0.15, 0.85, 1), (0, 1, 1, 0))
_LEAST_SHARE = 0.05
"""Of the largest load. It is left at her very ends, so that a load typed there can be scaled."""


@dataclass(frozen=True, eq=False)
class StillWaterAlong:
    """The loads at places along the ship, and where they come from."""

    source: Source
    x_m: Floats
    cases: Floats
    """[place, case, component] in the section's axes: vertical and horizontal moment, torque and shear.

    Weights and typed loads give one case, and the rule two: hogging, then sagging. If she can loll either
    way, the computed cases follow again for the other side. There are none if she is lost.
    """
    warnings: Warnings
    """Those of her stability and of her data are among them."""
    flotation: Flotation

    @property
    def loss(self) -> ResultWarning | None:
        """Why she does not float, if she does not."""
        return self.flotation.loss


@dataclass(frozen=True, eq=False)
class StillWater:
    """The loads at one section, and where they come from."""

    source: Source
    cases: Floats
    """[case, component] in the section's axes: as in `StillWaterAlong`."""
    warnings: Warnings = ()
    flotation: Flotation | None = None
    """None when the loads are typed in, unless she is lost."""
    x_m: float = np.nan

    @property
    def loss(self) -> ResultWarning | None:
        """Why she does not float, if she does not."""
        return self.flotation.loss if self.flotation else None


def computed_loads(solved: Flotation, x_m: Floats, added_MNm: Floats) -> Floats:
    """[place, case, component] of a floating ship, with a case for each row of moments [row, place] added."""
    cases = [afloat.loads_at(x_m, added) for afloat in solved.positions for added in added_MNm]
    return np.stack(cases, axis=1) if cases else np.empty((len(x_m), 0, 4))


def spread_typed_loads(typed: StillWaterLoads, typed_at: float, positions: Floats) -> Floats:
    """[place, 1, component] of loads that are known at one position only, as shares of the length.

    Moments keep their size over the middle 0.4 L, and shear and torque over the middle 0.7 L; then they
    fall in a straight line to her ends. A load typed within that fall grows along it towards amidships.
    """

    def share(shape: tuple[tuple[float, ...], tuple[float, ...]]) -> Floats:
        sizes = np.maximum(np.interp(np.append(positions, typed_at), *shape), _LEAST_SHARE)
        return np.asarray(sizes[:-1] / sizes[-1])

    bending, shearing = share(_TYPED_MOMENT), share(_TYPED_SHEAR)
    shares = np.column_stack([bending, bending, shearing, shearing])
    return np.asarray(shares * [value for _, value in typed])[:, None]

"""Still-water and wave loads together."""

from __future__ import annotations

import numpy as np

from hullgui.runtime.arrays import Floats

_SIGNS = np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]])


def combine(still_water: Floats, waves: Floats, vertical_factors: tuple[float, float] = (1.0, 1.0)) -> Floats:
    """[..., still-water case, signs, component], from cases [..., case, 4] and wave magnitudes [..., 4].

    The wave's two moments take all four pairs of signs. The capacities in torsion and shear are the same
    both ways, so of their signs only the one that adds to the still-water load is kept. The wave's
    vertical moment is multiplied by the first of `vertical_factors` in hogging, and by the second in sagging.
    """
    still = still_water[..., None, :]
    signs = np.empty((*still_water.shape[:-1], len(_SIGNS), 4))
    signs[..., :2] = _SIGNS
    signs[..., 0] *= np.where(_SIGNS[:, 0] > 0, *vertical_factors)
    signs[..., 2:] = np.where(still[..., 2:] < 0, -1, 1)
    return still + signs * waves[..., None, None, :]

"""An estimate of the torque that an open hull carries by restrained warping."""

from __future__ import annotations

import numpy as np

from hullgui.runtime.arrays import Floats


def warping_torque(y_m: Floats, z_m: Floats, area_m2: Floats, yield_MPa: Floats, length_m: float) -> float:
    """The torque in MN·m at which the first fibre of a channel yields, if both its ends cannot warp.

    A channel's sectorial coordinate is y z, less the part that a plane could give. A torque T over the
    open length l leaves a bimoment T l / 2 at each end. What the closed cells carry is left out.
    """
    plane, root = np.column_stack([np.ones_like(y_m), y_m, z_m]), np.sqrt(area_m2)
    sectorial = y_m * z_m - plane @ np.linalg.lstsq(plane * root[:, None], y_m * z_m * root)[0]
    bimoment = (area_m2 @ sectorial**2) / np.max(np.abs(sectorial) / yield_MPa)
    return float(2 * bimoment / length_m)

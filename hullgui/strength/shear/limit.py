"""The largest shear force and torque that a flow in equilibrium can carry, as linear programs.

`limit` is the largest flow that each segment can take, MN/m. A result is None if the program fails.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from hullgui.runtime.arrays import Floats
from hullgui.strength.shear.flow import BendingFlow, incidence
from hullgui.strength.shear.mesh import Mesh

FLANGE_SLOPE_DEG = 30.0


def ultimate_torque(mesh: Mesh, limit: Floats) -> float | None:
    """In MN·m. As much flow leaves each joint as reaches it, so only closed cells carry any."""
    balance, scale = incidence(mesh, 1) - incidence(mesh, 0), float(limit.max())
    torque = _maximum(mesh.swept, np.column_stack([-limit, limit]) / scale, balance)
    return None if torque is None else torque * scale


def ultimate_shear(mesh: Mesh, limit: Floats, uptake: BendingFlow) -> float | None:
    """The vertical force in MN, with no horizontal force.

    A shear force makes the moment grow, so flow passes from one side of the neutral axis to the other.
    Flanges take up any amount of it, in the sense of bending. Webs and stiffeners take it up in the elastic
    pattern. The unknowns are the flows at the segments' starts, those at their ends, and that pattern's size.
    """
    run, rise = np.abs(mesh.spans.T)
    is_flange = rise <= run * math.tan(math.radians(FLANGE_SLOPE_DEG + 0.01))
    taken, each = uptake.walls.sum(axis=1), sparse.eye_array(len(limit), format="csr")
    joints = sparse.hstack(
        [incidence(mesh, 0), -incidence(mesh, 1), sparse.csr_array(uptake.joints[:, None])]
    )
    change = sparse.hstack([-each, each, sparse.csr_array((taken * ~is_flange)[:, None])], format="csr")
    bulge = (uptake.walls[:, 1] - uptake.walls[:, 0]) / 2 * ~is_flange
    sideways, upward = np.vstack([mesh.spans / 2, mesh.spans / 2, bulge @ mesh.spans]).T
    balance = sparse.vstack([joints, change[~is_flange], sparse.csr_array(sideways[None])])
    sense = sparse.diags_array(np.where(taken[is_flange] >= 0, 1.0, -1.0)) @ change[is_flange]
    scale = float(limit.max())
    flows = np.column_stack([-limit, limit]) / scale
    force = _maximum(upward, np.vstack([flows, flows, (0, np.inf)]), balance, sense)
    return None if force is None else force * scale


def _maximum(gain: Floats, bounds: Any, zero: Any, not_positive: Any = None) -> float | None:
    ceiling = None if not_positive is None else np.zeros(not_positive.shape[0])
    # The simplex method alone takes minutes on tens of thousands of segments.
    for method in ("highs-ipm", "highs-ds"):
        result = linprog(-gain, not_positive, ceiling, zero, np.zeros(zero.shape[0]), bounds, method=method)
        if result.success:
            return max(0.0, -float(result.fun or 0.0))
    return None

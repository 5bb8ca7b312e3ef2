"""The hull on which the computed wave loads are compared with other programs."""

import numpy as np

from hullgui.model.project import Project

LENGTH = 120.0
WAVES_OVER_LENGTH = np.array([0.5, 0.6, 0.75, 1, 1.25, 1.5, 2])
FREQUENCIES = np.sqrt(2 * np.pi * 9.81 / (WAVES_OVER_LENGTH * LENGTH))


def reference_ship(y_m=0.0, **loads):
    """120 x 15 x 12 m at a draught of 6 m, with three even blocks that lie `y_m` to port."""
    x, z = np.linspace(0, LENGTH, 81), np.append(6 * np.linspace(0, 1, 31) ** 1.5, 12)
    sides = 7.5 * np.outer(1 - (x / 60 - 1) ** 2, 1 - (1 - np.minimum(z, 6) / 6) ** 4)
    blocks = [(0, 30, 900), (30, 90, 4104), (90, 120, 900)]
    given = {
        "offsets": {"stations_m": x.tolist(), "waterlines_m": z.tolist(), "half_breadths_m": sides.tolist()},
        "weights": [
            {"aft_m": aft, "fore_m": fore, "mass_t": mass, "y_m": y_m, "z_m": 5.2, "roll_radius_m": 5.25}
            for aft, fore, mass in blocks
        ],
        "roll_damping_MNms": 10,
    }
    ship = {"length_m": LENGTH, "breadth_m": 15, "depth_m": 12, "draught_m": 6, "block_coefficient": 0.533}
    return Project.checked(ship=ship, loads=given | loads)

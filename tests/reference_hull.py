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


UPRIGHT, HEELED, UNDER_WAY = (0.0, 0.0), (0.3, 0.0), (0.0, 5.147 * 3600 / 1852)
"""How far to port the blocks lie, and the speed in knots."""

# The case, load, share of the length, heading, amplitudes at FREQUENCIES, and the phase at the third.
BY_STRIPS = [
    (UPRIGHT, "vertical", 0.5, 180, [13.7, 26.9, 35.7, 34.2, 27.9, 22.1, 14.2], 19),
    (UPRIGHT, "shear", 0.75, 180, [0.554, 0.86, 1.12, 1.07, 0.88, 0.703, 0.461], -140),
    (UPRIGHT, "vertical", 0.5, 120, [23.8, 21.1, 16.5, 10.8, 7.33, 5.19, 2.87], 23),
    (UPRIGHT, "horizontal", 0.5, 120, [47.3, 38.3, 25.7, 14.1, 9.62, 8.92, 1.77], 78),
    (UPRIGHT, "torsion", 0.5, 120, [0.92, 0.619, 0.347, 0.154, 0.0836, 0.0522, 0.0264], 169),
    (HEELED, "vertical", 0.5, 180, [15, 28, 36.7, 35, 28.2, 22.1, 14.3], 20),
    (HEELED, "horizontal", 0.5, 180, [8.56, 8.73, 7.96, 6.45, 5.71, 5.16, 3.36], -156),
    (HEELED, "horizontal", 0.5, 120, [38.9, 31.3, 20.4, 11, 6.98, 1.45, 0.543], 72),
    (HEELED, "horizontal", 0.5, 240, [51.6, 40.9, 26.3, 13.7, 7.32, 1.53, 0.772], -90),
    (UNDER_WAY, "vertical", 0.5, 180, [7.54, 23.6, 41.8, 36.6, 27.8, 21.4, 13.2], 15),
    (UNDER_WAY, "shear", 0.75, 180, [0.497, 0.828, 1.47, 1.54, 1.11, 0.84, 0.517], -160),
    (UNDER_WAY, "vertical", 0.5, 120, [29.6, 31, 18.4, 10.2, 6.54, 4.47, 2.32], 46),
    (UNDER_WAY, "horizontal", 0.5, 120, [37.1, 32.6, 23.5, 12.5, 7.29, 5.14, 5.38], 58),
    (UNDER_WAY, "torsion", 0.5, 120, [0.866, 0.646, 0.4, 0.19, 0.11, 0.0809, 0.102], 163),
]
"""From a separate program for the same theory, with 80 sections of 32 panels."""
BY_PANELS = [
    (UPRIGHT, "vertical", 0.5, 180, [11.9, 21.4, 28.2, 29.2, 25.8, 21.5, 14.6], 17),
    (UPRIGHT, "shear", 0.75, 180, [0.572, 0.788, 0.973, 0.95, 0.818, 0.681, 0.467], -140),
    (UPRIGHT, "vertical", 0.5, 120, [20.7, 16.5, 12.2, 8.8, 6.62, 5.01, 2.96], 19),
    (UPRIGHT, "horizontal", 0.5, 120, [45, 35.8, 23.2, 12.8, 9.74, 11, 2.19], 86),
    (UPRIGHT, "torsion", 0.5, 120, [0.993, 0.641, 0.341, 0.153, 0.086, 0.0552, 0.0288], 177),
    (HEELED, "vertical", 0.5, 180, [12.7, 21.8, 28.5, 29.6, 25.9, 21.5, 14.6], 18),
    (HEELED, "horizontal", 0.5, 180, [5.17, 5.77, 5.98, 5.66, 6.08, 5.61, 3.74], -166),
    (HEELED, "horizontal", 0.5, 120, [38.6, 30.6, 20.1, 12.7, 12, 2.64, 0.766], 80),
    (HEELED, "horizontal", 0.5, 240, [47.1, 36.1, 22.4, 13, 10.6, 1.38, 0.0718], -84),
]
"""From Capytaine's pressures on 1 440 panels, summed by a separate program."""

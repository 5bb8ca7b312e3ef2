"""Ships whose loads can be worked by hand."""

import numpy as np
from scipy.special import log_ndtr

from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS
from hullgui.presentation.warnings.wording import word

BARGE = {"length_m": 100, "breadth_m": 20, "depth_m": 10, "draught_m": 5, "block_coefficient": 1}
TANKER = {"length_m": 234, "breadth_m": 42, "depth_m": 20, "draught_m": 14, "block_coefficient": 0.83}
RHO_G = 1.025 * 9.81 / 1000
"""MN/m³."""


def barge(*rooms, **loads):
    """100 by 20 by 10 m, evenly loaded to 5 m unless weights are given."""
    return Project.checked(ship=BARGE, loads={"compartments": rooms, **loads})


def room(x=(40, 60), y=(-10, 10), z=(0, 10), permeability=1.0, flooded=True):
    return {"name": "hold", "x_m": x, "y_m": y, "z_m": z, "permeability": permeability, "flooded": flooded}


def tank(x=(30, 70), y=(-10, 10), z=(0, 10), filling=20, density=0.9):
    liquid = {"liquid": "oil", "density_t_m3": density, "filling_percent": filling}
    return room(x, y, z, flooded=False) | {"name": "tank", **liquid}


def block(aft, fore, mass, **more):
    return {"aft_m": aft, "fore_m": fore, "mass_t": mass, **more}


def leg(height=4, period=10, **more):
    return {"significant_height_m": height, "peak_period_s": period, "speed_kn": 0, "hours": 3, **more}


def rao(component, *rows, frequencies=(0.05, 20), **more):
    return {"component": component, "frequencies_rad_s": frequencies, "amplitudes_MNm_per_m": rows, **more}


def flat_raos(*sizes):
    """One for each load, the same at all frequencies and headings."""
    return [rao(name, [size, size]) for name, size in zip(COMPONENTS, sizes, strict=True)]


def mean_and_sd(law):
    """Of an ExtremeDistribution, by Gauss-Hermite quadrature."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(40)
    levels = law.level_exceeded(-log_ndtr(nodes))
    mean = np.average(levels, weights=weights)
    return float(mean), float(np.sqrt(np.average((levels - mean) ** 2, weights=weights)))


def said(result):
    return " ".join(word(warning).text for warning in result.warnings)


def codes(result):
    return [warning.code for warning in result.warnings]

"""Constants that several layers share."""

KNOT_M_S = 1852 / 3600
POISSON = 0.3
"""Poisson's ratio of every metal."""
SEA_WATER_T_M3 = 1.025

"""Constants that several layers share."""

KNOT_M_S = 1852 / 3600
SEA_WATER_T_M3 = 1.025

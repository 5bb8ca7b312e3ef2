"""What the loads are called, and how limits are rounded. Light to import."""

from __future__ import annotations

import math

from hullgui.runtime.quantities import NO_NUMBER

ALONG_LABEL = "From the aft perpendicular (m)"
RULE_LOAD_LABELS = {
    "still_water_hogging_MNm": ("Still water, hogging", "MN·m"),
    "still_water_sagging_MNm": ("Still water, sagging", "MN·m"),
    "wave_hogging_MNm": ("Wave, hogging", "MN·m"),
    "wave_sagging_MNm": ("Wave, sagging", "MN·m"),
    "wave_horizontal_MNm": ("Wave, horizontal", "MN·m"),
    "wave_torque_MNm": ("Wave, torque", "MN·m"),
    "wave_shear_MN": ("Wave, shear", "MN"),
}
"""Each load's key, with its label and unit."""
AFLOAT_LABELS = {
    "displacement_t": ("Displacement", "t"),
    "draught_m": ("Mean draught", "m"),
    "draught_aft_m": ("Draught aft", "m"),
    "draught_fore_m": ("Draught fore", "m"),
    "trim_m": ("Trim by the bow", "m"),
    "heel_deg": ("Heel to port", "°"),
    "freeboard_m": ("Least freeboard", "m"),
    "largest_shear_MN": ("Largest shear", "MN"),
    "largest_hogging_MNm": ("Largest hogging", "MN·m"),
    "largest_sagging_MNm": ("Largest sagging", "MN·m"),
    "largest_torque_MNm": ("Largest torque", "MN·m"),
}
"""The figures that sum up an Afloat, with their labels and units."""
SOURCE_LABELS = {
    "typed": "typed in",
    "weights": "from the weights",
    "rule": "rule values, plus the change by flooding",
}


def place_text(x_m: float) -> str:
    """A place along the ship, to a tenth of a metre."""
    return f"{x_m:z.1f}\N{NO-BREAK SPACE}m"


def section_text(name: str | None) -> str:
    """A section's name in a table; None is the main one."""
    return "Main section" if name is None else name


def factor_text(factor: float) -> str:
    """A safety factor, rounded down so that one just below the limit never reads as meeting it."""
    return f"{math.floor(factor * 100) / 100:.2f}" if math.isfinite(factor) else "unlimited"


def state_text(factor: float | None, is_stable: bool) -> str:
    """How she fares in a state that the verdict does not show, in a word or a figure."""
    if not is_stable:
        return "not stable"
    return "no safety factor" if factor is None else factor_text(factor)


def usage_text(usage: float | None) -> str:
    """A usage, never rounded down onto the limit, where it would read as a pass."""
    if usage is None:
        return NO_NUMBER
    return f"{max(usage, 1.01) if usage > 1 else usage:.2f}"


RAO_SOURCE_LABELS = {
    "strips": "Strip theory",
    "panels": "3D panels",
    "estimate": "Built-in estimate",
    "imported": "Imported",
}
CLIMATE_LABELS = {"rec34-rev1": "IACS Rec. 34, Rev. 1", "rec34-rev2": "IACS Rec. 34, Rev. 2"}

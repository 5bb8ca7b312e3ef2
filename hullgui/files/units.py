"""The units that a table's headings and cells may name."""

from __future__ import annotations

import math
import re
import unicodedata

from hullgui.runtime.constants import KNOT_M_S

_GRAVITY = 9.80665
_MOMENTS = {"nm": 1e-6, "knm": 1e-3, "mnm": 1.0, "gnm": 1e3, "tm tfm mtm tonnem tonnesm tonm": _GRAVITY / 1e3}
_FAMILIES: tuple[dict[str, float], ...] = (
    {
        "m metre metres meter meters": 1000.0,
        "cm": 10.0,
        "mm millimetre millimetres millimeter millimeters": 1.0,
        "ft feet foot": 304.8,
        "in inch inches": 25.4,
    },
    {"m2": 1e6, "cm2": 100.0, "mm2": 1.0, "in2": 645.16},
    {
        "mpa n/mm2 mn/m2": 1.0,
        "gpa kn/mm2": 1e3,
        "kpa kn/m2": 1e-3,
        "pa n/m2": 1e-6,
        "ksi": 6.894757,
        "psi": 6.894757e-3,
        "kgf/mm2 kg/mm2": _GRAVITY,
    },
    {"deg degree degrees °": 1.0, "rad radian radians": 180 / math.pi},
    _MOMENTS,
    {" ".join(f"{name}/m" for name in names.split()): size for names, size in _MOMENTS.items()},
    {
        "n/m": 1e-6,
        "kn/m": 1e-3,
        "mn/m": 1.0,
        "t/m tf/m mt/m tonnes/m": _GRAVITY / 1e3,
        "kg/m": _GRAVITY / 1e6,
    },
    {"rad/s rad/sec r/s": 1.0, "hz": 2 * math.pi},
    {"s sec seconds": 1.0},
    {"m/s": 1.0, "kn kt kts knot knots": KNOT_M_S},
    {
        "t te mt tonne tonnes ton tons tf metricton metrictons metrictonnes ns2/mm": 1.0,
        "kg kgs kgf": 1e-3,
        "lt lton ltons longton longtons": 1.0160469088,
        "shortton shorttons ston stons": 0.90718474,
        "lb lbs": 0.45359237e-3,
        "kn": 1 / _GRAVITY,
        "mn": 1e3 / _GRAVITY,
    },
    {"m3 cum": 1.0},
    {"t/m3 mt/m3": 1.0, "kg/m3": 1e-3},
    {"% percent": 1.0},
)
_SIZES = [{name: size for names, size in family.items() for name in names.split()} for family in _FAMILIES]
"""A name may stand in two families: kn is a speed, and kN a weight."""
_UNITS = frozenset(name for sizes in _SIZES for name in sizes)


def is_unit(text: str) -> bool:
    return _spelling(text) in _UNITS


def conversion(unit: str, wanted: str) -> float | None:
    """The factor from `unit` to `wanted`, or None if they do not measure the same thing."""
    given, target = _spelling(unit), _spelling(wanted)
    if given == target:
        return 1.0
    return next(
        (sizes[given] / sizes[target] for sizes in _SIZES if given in sizes and target in sizes), None
    )


def converted(value: float, factor: float) -> float:
    """Without the rounding noise that would turn 16 400 mm into 16.400000000000002 m."""
    return value if factor == 1 else float(f"{value * factor:.14g}")


def _spelling(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit).casefold().replace("_per_", "/")
    return re.sub(r"[\s·⋅*.^()\[\]-]", "", plain).replace("_", "/")

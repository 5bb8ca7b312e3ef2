"""Inputs that can be calculated with, but contradict one another or are unlike any ship's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from hullgui.loads.hydrostatics.fitting import DrawnSection
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import GRAVITY, Particulars
from hullgui.model.seaway import RaoTable
from hullgui.rules.ur_s11 import wave_moment_factor
from hullgui.runtime.warnings import ResultWarning, caution

_LIGHTEST_SHIP = 0.1
"""Of the design displacement. The largest tankers weigh about 0.12 of it when empty."""
_USUAL_RAO_PEAK = 0.02
"""Of the vertical moment amidships, over rho g B L²."""
_RAO_LATITUDE = 50.0
"""Lets a table for beam seas pass, and still catches a unit that is out by a thousand."""
_HEAVIEST_SHIP = 1.1
"""Of the design displacement. It leaves room for a scantling draught above the design one."""
_BREADTH_LATITUDE = 0.05
_LENGTH_LATITUDE = 0.1
"""Offsets may run on past the perpendiculars."""
_VOLUME_LATITUDE = 0.1
_NARROWER_SECTION, _WIDER_SECTION = 0.85, 1.1
"""A section's breadth over the hull's at its place."""
_WIDER_THAN_GENERATED = 1.3
"""The same where the hull is generated, and so only a guess away from amidships."""
_SHALLOWER_SECTION, _DEEPER_SECTION = 0.8, 1.6
"""A section's depth over the ship's. Coamings, trunks and a superstructure stand above the deck."""


def check_mass(mass_t: float, design_t: float) -> ResultWarning | None:
    """Warn of a loading that is far too light, or too heavy, for her displacement at the design draught."""
    if mass_t < _LIGHTEST_SHIP * design_t:
        return caution("weights-too-light", mass_t=mass_t, displacement_t=design_t)
    if mass_t > _HEAVIEST_SHIP * design_t:
        return caution("weights-too-heavy", mass_t=mass_t, displacement_t=design_t)
    return None


def check_offsets(ship: Particulars, hull: HullForm) -> Iterator[ResultWarning]:
    """Warn of each of the particulars that a hull from an offsets table does not have."""
    box = ship.length_m * ship.breadth_m * ship.draught_m
    for key, found, latitude in (
        ("length_m", hull.ends_m[1] - hull.ends_m[0], _LENGTH_LATITUDE),
        ("breadth_m", 2 * float(hull.half_breadths_m.max()), _BREADTH_LATITUDE),
        ("block_coefficient", hull.volume_m3(ship.draught_m) / box, _VOLUME_LATITUDE),
    ):
        if abs(found / (given := getattr(ship, key)) - 1) > latitude:
            yield caution("offsets-against-particulars", key=key, offsets=found, given=given)


def check_section_size(
    ship: Particulars, hull: HullForm, is_generated: bool, section: DrawnSection
) -> ResultWarning | None:
    """Warn of a section that is not the size of the ship, or of her hull at its place."""
    breadths = hull.breadths_m(np.linspace(*section.drawn_at_m, 9))
    least, most = float(breadths.min()), float(breadths.max())
    is_midships = least > (1 - _BREADTH_LATITUDE) * ship.breadth_m
    is_narrow = section.breadth_m < _NARROWER_SECTION * least and (is_midships or not is_generated)
    widest = _WIDER_THAN_GENERATED if is_generated else _WIDER_SECTION
    name, breadth, depth = section.name, section.breadth_m, section.depth_m
    if breadth > _WIDER_SECTION * ship.breadth_m or (is_narrow and is_midships):
        return _against_particulars(name, "breadth", breadth, ship.breadth_m)
    if is_narrow or breadth > widest * most:
        place, there = sum(section.drawn_at_m) / 2, least if is_narrow else most
        return caution("section-against-hull", section=name, drawn_m=breadth, hull_m=there, x_m=place)
    if depth > _DEEPER_SECTION * ship.depth_m or (depth < _SHALLOWER_SECTION * ship.depth_m and is_midships):
        return _against_particulars(name, "depth", depth, ship.depth_m)
    return None


def _against_particulars(name: str | None, size: str, drawn_m: float, given_m: float) -> ResultWarning | None:
    if name is None:
        return None  # The main section's own problems say so already.
    return caution("section-against-particulars", section=name, size=size, drawn_m=drawn_m, given_m=given_m)


def check_rao_size(
    tables: Iterable[RaoTable], length_m: float, breadth_m: float, density_t_m3: float, position: float
) -> ResultWarning | None:
    """Warn of a vertical moment's RAO that is far from the usual. The other loads may rightly vanish."""
    scale = density_t_m3 * GRAVITY / 1000 * breadth_m * length_m**2
    usual = _USUAL_RAO_PEAK * scale * wave_moment_factor(position)
    for peak in (max(map(max, each.amplitudes_MNm_per_m)) for each in tables if each.component == "vertical"):
        if usual and not usual / _RAO_LATITUDE < peak < usual * _RAO_LATITUDE:
            return caution("rao-size", peak_MNm_per_m=peak, usual_MNm_per_m=usual)
    return None

"""Inputs that can be calculated with, but are so unlike a ship's that a wrong unit is likely."""

from __future__ import annotations

from collections.abc import Iterable

from hullgui.loads.particulars import GRAVITY
from hullgui.model.seaway import RaoTable
from hullgui.rules.ur_s11 import wave_moment_factor
from hullgui.runtime.warnings import ResultWarning, caution

_LIGHTEST_SHIP = 0.1
"""Of the design displacement. The largest tankers weigh about 0.12 of it when empty."""
_USUAL_RAO_PEAK = 0.02
"""Of the vertical moment amidships, over rho g B L²."""
_RAO_LATITUDE = 50.0
"""Lets a table for beam seas pass, and still catches a unit that is out by a thousand."""
_OTHER_LOADING = 0.2
"""A displacement this far from the design one is a loading that the estimated RAOs are not for."""


def check_mass(mass_t: float, design_t: float) -> ResultWarning | None:
    """Warn of weights that are far too light for her displacement at the design draught."""
    if mass_t >= _LIGHTEST_SHIP * design_t:
        return None
    return caution("weights-too-light", mass_t=mass_t, displacement_t=design_t)


def check_estimated_draught(mass_t: float, design_t: float) -> ResultWarning | None:
    """Warn of weights that do not float her near the draught for which the RAOs are estimated."""
    share = mass_t / design_t
    return caution("raos-for-another-draught", share=share) if abs(share - 1) > _OTHER_LOADING else None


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

"""Where steel pays: the ultimate moment that a tonne added to each member buys.

A tonne means a tonne for each metre of the ship's length, since a section says nothing of how far it runs.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hullgui.assessment.section.analysis import SectionAnalysis
from hullgui.assessment.section.girder import Girder
from hullgui.model.fabrication import members
from hullgui.model.layout import strakes
from hullgui.model.profiles import Profile
from hullgui.model.project import Structure
from hullgui.model.section import Plate
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import Recent
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import Warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG

STEP = 0.05
"""The share by which a member is thickened: about 1 mm, which is far above the rounding of the solver."""


class MemberGain(NamedTuple):
    """What thickening one plate or one row of stiffeners buys, its mirror image included."""

    plate: int
    row: int | None
    """None for the plate itself."""
    added_t_m: float
    hogging_MNm_per_t_m: float | None
    sagging_MNm_per_t_m: float | None
    """None if either section has no ultimate moment."""


@dataclass(frozen=True, eq=False)
class SteelGains:
    """The gain of every member of a girder, intact or damaged."""

    girder: Girder
    members: tuple[MemberGain, ...]
    warnings: Warnings


def steel_gains(girder: Girder, fixed_axis: bool = False, progress: Progress | None = None) -> SteelGains:
    """Thicken each member in turn by `STEP`, and find the collapse afresh, with the girder's damage.

    The whole member is paid for, even where the damage takes part of it away.
    """
    kept: Recent[SteelGains] = girder.caches.setdefault(steel_gains, Recent(2))
    return kept.get(fixed_axis, lambda: _find_gains(girder, fixed_axis, progress or Progress()))


def _find_gains(girder: Girder, fixed_axis: bool, progress: Progress) -> SteelGains:
    structure = girder.structure
    before, weight = _moments(girder, fixed_axis), steel_weight_t_m(structure)
    keys = members(structure.section)
    found = []
    for number, (plate, row) in enumerate(keys):
        progress.report(number / len(keys))
        try:
            thicker = thickened(structure, plate, row)
            # Not `girder_of`: a hundred trial sections would push the user's own out of the pool.
            trial = SectionAnalysis(thicker).girder(girder.damage, girder.family, girder.cut_edges)
        except InputError:  # Already as thick as a member may be.
            found.append(MemberGain(plate, row, 0.0, None, None))
            continue
        added = steel_weight_t_m(thicker) - weight
        if added > 0:
            gains = (_moments(trial, fixed_axis) - before) / added
            found.append(MemberGain(plate, row, added, *map(finite_or_none, gains.tolist())))
    return SteelGains(girder, tuple(found), girder.warnings)


def steel_weight_t_m(structure: Structure) -> float:
    """The weight of the plates and stiffeners as built, before corrosion, in tonnes for each metre."""
    areas_mm2 = {name: profile.scantling().area for name, profile in structure.profiles.items()}
    laid, t_m3 = strakes(structure), {name: each.density_t_m3 for name, each in structure.materials.items()}
    plating = sum(t_m3[each.plate.material] * each.line.length * each.plate.thickness_mm for each in laid)
    rows = (bar.row for strake in laid for bar in strake.stiffeners)
    return plating / 1e3 + sum(t_m3[row.material] * areas_mm2[row.profile] for row in rows) / 1e6


def thickened(structure: Structure, plate_index: int, row_index: int | None) -> Structure:
    """The structure with one plate, or the webs and flanges of one row of stiffeners, thicker by `STEP`."""
    section, profiles = structure.section, dict(structure.profiles)
    plate: Plate = section.plates[plate_index]
    if row_index is None:
        plate = plate.replace(thickness_mm=plate.thickness_mm * (1 + STEP))
    else:
        rows = list(plate.stiffeners)
        name = next(name for number in range(len(profiles) + 1) if (name := f"+{number}") not in profiles)
        profiles[name] = _thicker_profile(profiles[rows[row_index].profile])
        rows[row_index] = rows[row_index].replace(profile=name)
        plate = plate.replace(stiffeners=tuple(rows))
    plates = (*section.plates[:plate_index], plate, *section.plates[plate_index + 1 :])
    return Structure(section.replace(plates=plates), structure.materials, profiles, structure.curves)


def _thicker_profile(profile: Profile) -> Profile:
    sizes = {key: size * (1 + STEP) for key, size in vars(profile).items() if key.endswith("thickness_mm")}
    return profile.replace(**sizes)


def _moments(girder: Girder, fixed_axis: bool) -> Floats:
    return girder.ultimate_moments([HOGGING_DEG, SAGGING_DEG], fixed_axis).ultimate_MNm

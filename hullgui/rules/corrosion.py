"""What each rule takes off a member for corrosion, from the spaces on its two faces. Millimetres."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from hullgui.model.spaces import CorrosionFaces, SpaceUse
from hullgui.runtime.arrays import Floats, Ints

Exposure = SpaceUse | Literal["sea", "weather"]

RESERVE_MM = 0.5
"""Part of every addition, and the whole of it for aluminium and stainless steel in the CSR."""
GIRDER_SHARE = 0.5
"""Of the addition: what the section properties and the ultimate moment go without."""
TOP_ZONE_M = 3.0
LEVEL_DEG = 25.0
"""UR S11 calls a surface level up to this slope."""
# The share of the thickness, and the least and the most, for each grade of UR S11's deduction.
_S11_GRADES = np.array([(0.0, 0.0, 0.0), (0.05, 0.5, 1.0), (0.10, 2.0, 3.0), (0.15, 2.0, 4.0)])


class MemberFace(NamedTuple):
    """One face of a member: what it looks into, and where in that space it lies."""

    exposure: Exposure
    zone: Literal["", "top", "bottom", "waterline", "deck"] = ""
    """The top of a tank under the weather deck or of a hold; a floor or hopper; shell between the ballast and
    the scantling draught; the weather deck."""
    is_face_plate: bool = False


def container_face_mm(face: MemberFace) -> float:
    """One face's part of the addition by UR S11A. A dry bulk hold counts as a hold."""
    if face.exposure in ("sea", "weather", "ballast", "container-hold", "bulk-hold"):
        return 1.0
    return 0.0 if face.exposure == "accommodation" else 0.5


def container_addition_mm(one: MemberFace, other: MemberFace) -> float:
    """The corrosion addition tc of UR S11A."""
    return container_face_mm(one) + container_face_mm(other) + RESERVE_MM


def csr_face_mm(face: MemberFace, values: CorrosionFaces) -> float:
    """One face's part of the addition by the CSR."""
    is_top = face.zone == "top"
    match face.exposure:
        case "ballast" if face.is_face_plate:
            return values.ballast_face_plate_top_mm if is_top else values.ballast_face_plate_mm
        case "ballast":
            return values.ballast_top_mm if is_top else values.ballast_mm
        case "cargo-oil":
            elsewhere = values.cargo_oil_face_plate_mm if face.is_face_plate else values.cargo_oil_mm
            zones = {"top": values.cargo_oil_top_mm, "bottom": values.cargo_oil_bottom_mm}
            return zones.get(face.zone, elsewhere)
        case "bulk-hold" | "container-hold":
            return {"top": values.hold_upper_mm, "bottom": values.hold_bottom_mm}.get(
                face.zone, values.hold_mm
            )
        case "sea":
            return values.waterline_mm if face.zone == "waterline" else values.sea_mm
        case "weather":
            return values.weather_deck_mm if face.zone == "deck" else values.weather_mm
        case "void" | "fuel" | "fresh-water":
            return values.void_mm
    return values.dry_mm


def csr_addition_mm(one: MemberFace, other: MemberFace, values: CorrosionFaces) -> float:
    """The corrosion addition tc of the CSR."""
    both = csr_face_mm(one, values) + csr_face_mm(other, values)
    return float(np.ceil(2 * both - 1e-9)) / 2 + RESERVE_MM


def s11_grade(one: MemberFace, other: MemberFace, is_level: bool) -> int:
    """Which of UR S11's standard deductions applies, from 0 for none to 3 for 15 %."""
    exposures = one.exposure, other.exposure
    if wet := sum(exposure in ("ballast", "cargo-oil") for exposure in exposures):
        return wet + is_level
    return int("bulk-hold" in exposures)


def s11_deduction_mm(grade: Ints, thickness_mm: Floats) -> Floats:
    """What UR S11 takes off a thickness for buckling."""
    share, least, most = _S11_GRADES[grade].T
    deduction: Floats = np.clip(share * thickness_mm, least, most)
    return deduction


def ballast_draught_m(length_m: float, draught_m: float) -> float:
    """The least draught at sea: MARPOL's for a tanker in ballast, which stands for every ship's."""
    return min(2 + 0.02 * length_m, draught_m)

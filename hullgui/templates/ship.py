"""From a ship's members to a project whose deck and bottom meet the rule section modulus."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.model.catalogue import STEELS
from hullgui.model.project import Project, Ship
from hullgui.model.section import Section
from hullgui.rules.ur_s4 import material_factor
from hullgui.rules.ur_s7 import least_modulus
from hullgui.runtime.errors import InputError
from hullgui.strength.elements.division import divide
from hullgui.strength.elements.properties import section_properties
from hullgui.templates.members import StiffenedBay, TemplatePlate, bays, plate_of
from hullgui.templates.scantlings import THICKEST_MM, MemberSizer, Practice
from hullgui.templates.values import Values, require

# A first guess at corrosion and at buckling short of yield. The whole ship is then sized by her rule.
_MODULUS_MARGIN = 1.12


def check_proportions(values: Values) -> None:
    """Raise InputError if the main dimensions are out of a ship's proportions."""
    length, breadth, depth = values["length_m"], values["breadth_m"], values["depth_m"]
    require(values, "breadth_m", f"for a ship {length:g} m long", least=length / 12, most=length / 3)
    require(values, "depth_m", f"for a breadth of {breadth:g} m", least=breadth / 3.5, most=breadth)
    require(values, "depth_m", f"for a ship {length:g} m long", least=length / 20)
    require(values, "draught_m", "to leave some freeboard", most=0.95 * depth)
    require(values, "frame_spacing_mm", "with these stiffeners", least=values["stiffener_spacing_mm"])


def ship_project(values: Values, members: Sequence[TemplatePlate], practice: Practice) -> Project:
    """Size every member for its local load, then thicken deck and bottom until the modulus is met."""
    sizer = MemberSizer(values, practice)
    laid = [(member, bays(member, members, values["stiffener_spacing_mm"])) for member in members]
    least = least_modulus(values["length_m"], values["breadth_m"], values["block_coefficient"])
    deck_modulus, bottom_modulus = (
        _MODULUS_MARGIN * material_factor(STEELS[steel].yield_MPa) * least
        for steel in (practice.deck_steel, practice.hull_steel)
    )
    deck_mm = min(sizer.thickness_mm(member, 0) for member in members if member.deck_share == 1)
    bottom_mm = min(sizer.thickness_mm(member, 0) for member in members if member.bottom_share == 1)
    while max(deck_mm, bottom_mm) <= THICKEST_MM:
        project = _sized(laid, sizer, deck_mm, bottom_mm)
        section = section_properties(divide(project.structure))
        assert section is not None
        deck_need = deck_modulus / section.modulus_top_m3
        bottom_need = bottom_modulus / section.modulus_bottom_m3
        if max(deck_need, bottom_need) <= 1:
            return project
        deck_mm, bottom_mm = _thicker(deck_mm, deck_need), _thicker(bottom_mm, bottom_need)
    raise InputError(
        f"is too small for this length: the rule section modulus would need plates over {THICKEST_MM:g} mm",
        "depth_m",
    )


def _thicker(thickness_mm: float, need: float) -> float:
    # The modulus grows more slowly than the thickness, so these steps approach it from below.
    return thickness_mm if need <= 1 else max(thickness_mm * need, thickness_mm + 0.5)


def _sized(
    laid: Sequence[tuple[TemplatePlate, list[StiffenedBay]]],
    sizer: MemberSizer,
    deck_mm: float,
    bottom_mm: float,
) -> Project:
    plates, profiles = [], {}
    for member, member_bays in laid:
        flange_mm = max(member.deck_share * deck_mm, member.bottom_share * bottom_mm)
        thickness = sizer.thickness_mm(member, flange_mm)
        profile = sizer.profile(member, thickness)
        plates.append(plate_of(member, member_bays, thickness, sizer.steel(member), profile))
        if member_bays:
            profiles[profile.label()] = profile
    return Project(
        ship=Ship.checked({key: sizer.values[key] for key in Ship.model_fields if key in sizer.values}),
        materials={plate.material: STEELS[plate.material] for plate in plates},
        profiles=dict(sorted(profiles.items())),
        section=Section(mirror=True, frame_spacing_mm=sizer.values["frame_spacing_mm"], plates=tuple(plates)),
    )

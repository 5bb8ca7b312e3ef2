"""The first lines of a buckling calculation: the member's sizes and the hull girder's stresses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.assessment.checks.buckling.members import MemberLoads, NetMembers
from hullgui.assessment.checks.buckling.trials import MemberSheet, Unconfirmed
from hullgui.assessment.checks.limits import SITUATION_LABELS
from hullgui.assessment.checks.net_scantlings import NetScantlings
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses, stiffness_share
from hullgui.rules.buckling.shapes import FLAT
from hullgui.runtime.arrays import Bools, Floats


@dataclass(frozen=True, eq=False)
class BucklingGivens:
    """A section's members and their stresses in each load case."""

    net: NetScantlings
    members: NetMembers
    stresses: GirderStresses
    cases: tuple[GirderLoadCase, ...]
    on_panels: MemberLoads
    on_bars: MemberLoads

    @property
    def is_unusual(self) -> Bools:
        """Whether a panel is curved or has a free edge, which the confirmed formulas do not cover."""
        panels = self.members.panels
        return panels.has_free_edge | (panels.radius < 1e3 * panels.shear_width)

    @property
    def unconfirmed_panels(self) -> Unconfirmed:
        panels = self.members.panels
        return {
            "a free edge": panels.has_free_edge,
            "a curved panel": self.is_unusual,
            "a seam within a panel": np.abs(panels.width - panels.shear_width) >= 1e-3,
        }

    def panel_sheet(self, case: int, index: int) -> MemberSheet:
        """A sheet with the panel's net thickness, its sides, its steel and its stresses."""
        sheet, panels = MemberSheet(), self.members.panels
        self._put_thickness(sheet, "plate", "t", int(self.members.plate_member[index]))
        sheet.put("Frame spacing", "l", panels.span[index], "mm")
        edge = ", to a free edge" if panels.has_free_edge[index] else ""
        sheet.put(f"Width of the panel{edge}", "s", panels.shear_width[index], "mm")
        meaning = "Width of the flat panel of this thickness that buckles alike"
        is_plain = abs(panels.width[index] - panels.shear_width[index]) < 1e-3
        sheet.put(meaning, "se", panels.width[index], "mm", "{s}" if is_plain else "", not is_plain)
        sheet.put("Yield stress", "R", panels.yield_stress[index], "MPa")
        sheet.put("Young's modulus", "E", panels.modulus[index], "MPa")
        levels = self.net.spaces.plating.pieces.stressed_z[index]
        level = levels[0] if self.cases[case].moment_MNm > 0 else levels[1]
        self._put_stresses(sheet, self.on_panels, case, index, level, panels.modulus)
        sheet.put("Stress at the other edge, over that one", "ψ", self.on_panels.ratio[case, index])
        return sheet

    def bar_sheet(self, case: int, index: int) -> MemberSheet:
        """A sheet with the stiffener's net sizes, its plating, its steel and its stresses."""
        sheet, bars, plating = MemberSheet(), self.members.bars, self.net.spaces.plating
        member = int(self.members.bar_member[index])
        self._put_thickness(sheet, "plate", "t", int(plating.first_member[plating.stiffeners.plate[index]]))
        sheet.put("Web height", "hw", bars.web_height[index], "mm")
        self._put_thickness(sheet, "web", "tw", member)
        if bars.kind[index] != FLAT:
            sheet.put("Flange width", "bf", bars.flange_width[index], "mm")
            self._put_thickness(sheet, "flange", "tf", member)
        sheet.put("Spacing", "s", bars.spacing[index], "mm")
        sheet.put("Span", "l", bars.span[index], "mm")
        sheet.put("Yield stress of the stiffener", "Rs", bars.yield_stress[index], "MPa")
        sheet.put("Yield stress of the plate", "Rp", bars.plate_yield_stress[index], "MPa")
        sheet.put("Young's modulus", "E", bars.modulus[index], "MPa")
        self._put_stresses(sheet, self.on_bars, case, index, plating.stiffeners.root[index, 1], bars.modulus)
        return sheet

    def _put_thickness(self, sheet: MemberSheet, part: str, symbol: str, member: int) -> None:
        net, is_flange = self.net, part == "flange"
        built = (net.sizes.flange_thickness if is_flange else net.sizes.thickness)[member]
        loss, addition = net.addition_mm[member, int(is_flange)], net.additions[member]
        faces = " and ".join(dict.fromkeys(face.exposure.replace("-", " ") for face in addition.faces))
        source = (
            "as entered" if addition.is_overridden else faces if addition.is_known else f"{faces}, assumed"
        )
        source = "none, since no space has a use" if net.is_as_given else source
        meaning = "Deduction" if net.rule == "s11" else "Corrosion addition"
        is_unconfirmed = net.rule == "csr" and not (addition.is_overridden or net.is_as_given)
        sheet.put(f"Thickness of the {part} as built", f"{symbol}0", built, "mm")
        sheet.put(f"{meaning} ({source})", f"{symbol}c", loss, "mm", is_unconfirmed=is_unconfirmed)
        sheet.put(
            f"Net thickness of the {part}", symbol, built - loss, "mm", f"{{{symbol}0}} − {{{symbol}c}}"
        )

    def _put_stresses(
        self, sheet: MemberSheet, loads: MemberLoads, case: int, index: int, level: float, modulus: Floats
    ) -> None:
        situation, x_m, moment, shear = self.cases[case]
        moduli, sense = self.stresses.moduli, "Hogging" if moment > 0 else "Sagging"
        sheet.put(f"{sense} moment {SITUATION_LABELS[situation]}, at x = {x_m:.1f} m", "M", moment, "MN·m")
        sheet.put("Shear force", "Q", shear, "MN")
        sheet.put("Second moment of the section", "Iy", moduli.inertia_m4, "m⁴")
        sheet.put("Height of the neutral axis", "zn", moduli.neutral_axis_m, "m")
        sheet.put("Height of the member where it is most compressed", "z", level, "m")
        formula = "max(0, {M} × ({zn} − {z}) / {Iy})"
        if (share := stiffness_share(modulus, self.stresses.stiffest_MPa)[index]) < 1:
            sheet.put("Its Young's modulus over that of the stiffest material", "nE", share)
            formula = "{nE} × " + formula
        sheet.put("Compression by the hull girder", "σg", loads.stress[case, index], "MPa", formula)
        sheet.put("Shear stress, from the shear flow", "τg", loads.shear[case, index], "MPa")

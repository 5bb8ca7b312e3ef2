"""Where steel pays, as the plain data of the command and of the scripting function."""

from __future__ import annotations

from hullgui.assessment.section.steel_gain import steel_gains
from hullgui.editing.section_views import choose_section
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.project import Project
from hullgui.presentation.checks.steel_gain import SENSES, MemberGainJson, Sense, gains_json
from hullgui.presentation.strength.json import GirderJson, girder_json, named_girder
from hullgui.runtime.errors import InputError


class SteelGainJson(GirderJson):
    """What was analysed, and every member with the best first."""

    members: list[MemberGainJson]


def steel_gain(
    project: Project,
    *,
    bending: Sense = "sagging",
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    cut_edges: CutEdges = "free",
) -> SteelGainJson:
    """The strength that a tonne buys in each member, with the keys of `hullgui steel-gain --json`."""
    if bending not in SENSES:
        raise InputError(f'must be one of {", ".join(SENSES)}, not "{bending}"', "bending")
    project = choose_section(project, section, damage)
    girder = named_girder(project, damage, curves, cut_edges)
    members = gains_json(steel_gains(girder, fixed_axis), bending)
    return {**girder_json(project, damage, girder), "members": members}

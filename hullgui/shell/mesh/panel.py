"""Meshes one stiffener and its plating, as part of a wide panel of many bays."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hullgui.model.geometry import MidLine
from hullgui.model.materials import Material
from hullgui.model.network import groups
from hullgui.model.profiles import Scantling
from hullgui.model.section import Imperfections
from hullgui.model.shell_results import MeshSetting
from hullgui.runtime.errors import InputError
from hullgui.shell.mesh.extrusion import extrude
from hullgui.shell.mesh.members import PlateChain, ShellPlate, ShellStiffener, ShellWall
from hullgui.shell.mesh.options import ORDINARY, MeshVariant
from hullgui.shell.mesh.outline import MeshOutline
from hullgui.shell.mesh.sizing import buckles, choose_sizes
from hullgui.shell.mesh.walls import outline_of
from hullgui.shell.model import ShellModel, ShellTie

_SAME_M = 1e-9
_ALONG_Y, _ALONG_Z, _ABOUT_X, _ABOUT_Z = 1, 2, 3, 5


def mesh_panel(
    spacing_mm: float,
    thickness_mm: float,
    profile: Scantling | None,
    span_mm: float,
    plate_steel: Material,
    profile_steel: Material | None = None,
    imperfections: Imperfections | None = None,
    setting: MeshSetting = "normal",
    variant: MeshVariant = ORDINARY,
) -> ShellModel:
    """A stiffener at y = 0 with half a bay of plating on each side, meshed as it would be in a girder.

    The long edges are planes of symmetry, which stay straight and are free to draw in. Without a profile,
    the plating is simply supported along the stiffener's line.
    """
    spacing = spacing_mm / 1000
    line = MidLine((-spacing, 0.0), (spacing, 0.0))
    plate = ShellPlate(
        line, thickness_mm / 1000, plate_steel, span_mm / 1000, imperfections or Imperfections()
    )
    if profile is None:
        halves = [plate._replace(line=line.between(at, at + spacing)) for at in (0.0, spacing)]
        walls = [ShellWall(PlateChain([half]), (), (end, end + 1)) for end, half in enumerate(halves)]
    else:
        steel = profile_steel or plate_steel
        three = tuple(ShellStiffener(index * spacing, 1, profile, steel) for index in range(3))
        walls = [ShellWall(PlateChain([plate]), three, (None, None))]
    sizes = choose_sizes([*buckles(walls)], setting, variant)
    outline = outline_of(walls, (), sizes)
    if outline.lumps or spacing < sizes.element_m:
        raise InputError("the stiffener or its spacing is too small, beside the plate and the span, to mesh")
    return _supported(extrude(_middle(outline, spacing / 2), sizes), spacing / 2, profile is None)


def _middle(outline: MeshOutline, half: float) -> MeshOutline:
    """The middle stiffener, with the plating within `half` of it."""
    y, z = np.array(outline.points).T
    is_cut = (np.abs(y) > half + _SAME_M) & (np.abs(z) < _SAME_M)
    strips = [strip for strip in outline.strips if not (is_cut[strip.start] or is_cut[strip.end])]
    group = groups(len(y), (strip[:2] for strip in strips))
    middle = group[int(np.hypot(y, z).argmin())]
    return replace(outline, strips=[strip for strip in strips if group[strip.start] == middle])


def _supported(model: ShellModel, half: float, is_bare: bool) -> ShellModel:
    _, y, z = model.perfect_m.T
    is_plate, is_central = np.abs(z) < _SAME_M, np.abs(y) < _SAME_M
    right, left = (np.flatnonzero(is_plate & (np.abs(y - edge) < _SAME_M)) for edge in (half, -half))
    held = np.zeros((len(y), 6), dtype=bool)
    held[np.append(left, right)[:, None], [_ABOUT_X, _ABOUT_Z]] = True
    held[left, _ALONG_Y] = True
    held[is_central & is_bare, _ALONG_Z] = True
    ties = [ShellTie(right, _ALONG_Y)]
    for frame in model.frames:
        held[frame[is_plate[frame]], _ALONG_Z] = True
        if not is_bare:
            ties.append(ShellTie(frame[is_central[frame]], _ALONG_Y))  # The frame keeps the web upright.
    return replace(model, frames=(), held=held, ties=tuple(ties))

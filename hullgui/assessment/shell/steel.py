"""The steel that progressive collapse analyses, intact or damaged, in the mesher's terms."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from hullgui.assessment.section.remains.afresh import remaining_runs
from hullgui.assessment.section.remains.framework import framework_of
from hullgui.model.damage import Damage
from hullgui.model.fabrication import imperfections_of
from hullgui.model.geometry import Vector
from hullgui.model.problems import require_sound
from hullgui.model.project import Structure
from hullgui.runtime.errors import InputError
from hullgui.shell.mesh.members import (
    NO_LENGTH_M,
    PlateChain,
    ShellLump,
    ShellPlate,
    ShellStiffener,
    ShellWall,
)
from hullgui.strength.elements.facets import find_facets
from hullgui.strength.elements.runs import Run
from hullgui.strength.elements.supports import frame_spacing


class SteelToMesh(NamedTuple):
    """What is left of a section."""

    runs: list[Run]
    walls: list[ShellWall]
    lumps: list[ShellLump]


def steel_to_mesh(structure: Structure, damage: Damage | None) -> SteelToMesh:
    """Raises InputError if the section has a fault that rules out a result, or no plating is left."""
    require_sound(structure)
    framework = framework_of(structure)
    runs, shares = framework.runs, [1.0] * len(framework.lumps)
    if damage is not None and damage.shapes:
        runs, shares = remaining_runs(structure, damage)
    runs = [run for run in runs if run.length > 10 * NO_LENGTH_M]
    if not runs:
        raise InputError("leaves no plating to mesh", f"damage '{damage.name}'" if damage else "section")
    lumps = [
        ShellLump(point, share * lump.area_cm2 / 1e4, structure.materials[lump.material])
        for (lump, point), share in zip(framework.lumps, shares, strict=True)
        if share > 1e-9
    ]
    joints: dict[Vector, int] = {}
    return SteelToMesh(runs, [_wall(structure, run, joints) for run in runs], lumps)


def _wall(structure: Structure, run: Run, joints: dict[Vector, int]) -> ShellWall:
    """A ring is opened at its first stiffener, so that none of its bays is cut."""
    origin = run.mounts[0].position if run.is_ring and run.mounts else 0.0
    supports = sorted({origin, origin + run.length, *(mount.position for mount in run.mounts)})
    chain = PlateChain(
        [plate for low, high in pairwise(supports) for plate in _plates(structure, run, low, high)]
    )
    stiffeners = []
    for position, stiffener, _ in run.mounts:
        at = min(position - origin, chain.length)
        left = chain.normal(at)
        side = 1 if left[0] * stiffener.normal[0] + left[1] * stiffener.normal[1] > 0 else -1
        steel = structure.materials[stiffener.row.material]
        stiffeners.append(ShellStiffener(at, side, stiffener.scantling, steel, stiffener.row.continuous))
    first, last = (
        None if node.kind == "free" else joints.setdefault(node.point, len(joints))
        for node in (run.first, run.last)
    )
    return ShellWall(chain, tuple(stiffeners), (first, last), run.is_ring and first == last)


def _plates(structure: Structure, run: Run, low: float, high: float) -> Iterator[ShellPlate]:
    """Those of one bay, with the widths that progressive collapse finds for their buckles."""
    section = structure.section
    for facet in find_facets(run, low, high) if high - low > NO_LENGTH_M else ():
        is_whole_bay = min(facet.reaches) == 1 and not (run.is_ring and not run.mounts)
        for strake, start, end in run.between(facet.low, facet.high):
            yield ShellPlate(
                strake.line.between(start, end),
                strake.thickness_mm / 1000,
                structure.materials[strake.plate.material],
                frame_spacing(strake, section.frame_spacing_mm) / 1000,
                imperfections_of(section, strake.plate_index),
                math.inf if is_whole_bay else facet.width,
            )

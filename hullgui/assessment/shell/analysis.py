"""The entry points of the shell model: its estimate, its mesh and its run.

Each raises InputError for a section with a fault, a damage that leaves nothing, or a model too large.
"""

from __future__ import annotations

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.shell.limits import mesh_warnings
from hullgui.assessment.shell.parts import sliding_points
from hullgui.assessment.shell.result import GirderMesh, ShellResult
from hullgui.assessment.shell.steel import SteelToMesh, steel_to_mesh
from hullgui.model.damage import Damage
from hullgui.model.project import Structure
from hullgui.model.shell_results import MeshSetting
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import merge_warnings
from hullgui.shell.estimate import estimate_run, refuse_if_too_large
from hullgui.shell.mesh.extrusion import extrude
from hullgui.shell.mesh.options import ORDINARY, MeshVariant
from hullgui.shell.mesh.outline import MeshOutline
from hullgui.shell.mesh.sizing import BayBuckle, MeshSizes, buckles, choose_sizes, rough_element_count
from hullgui.shell.mesh.walls import outline_of
from hullgui.shell.model import Stepping
from hullgui.shell.results import ShellEstimate
from hullgui.shell.solver import bend_girder
from hullgui.strength.collapse.results import SAGGING_DEG


def estimate_shell(
    structure: Structure, damage: Damage | None = None, setting: MeshSetting = "normal", slower: bool = False
) -> ShellEstimate:
    """The elements, time and memory of a run in any direction, found without building the mesh."""
    _, _, sizes, outline = _plan(structure, damage, setting, ORDINARY, SAGGING_DEG)
    return estimate_run(_element_count(outline, sizes), _stepping(setting, slower))


def mesh_girder(
    structure: Structure,
    damage: Damage | None = None,
    setting: MeshSetting = "normal",
    variant: MeshVariant = ORDINARY,
    direction_deg: float = SAGGING_DEG,
) -> GirderMesh:
    """The shell model of the steel that a damage leaves. The direction sets its deflections' signs."""
    steel, found, sizes, outline = _plan(structure, damage, setting, variant, direction_deg)
    refuse_if_too_large(_element_count(outline, sizes))
    girder = girder_of(structure, damage)
    outline.parts = sliding_points(outline, girder)
    warnings = mesh_warnings(girder, steel.runs, found, sizes)
    return GirderMesh(extrude(outline, sizes), warnings)


def run_shell(
    structure: Structure,
    damage: Damage | None,
    direction_deg: float,
    setting: MeshSetting = "normal",
    *,
    slower: bool = False,
    variant: MeshVariant = ORDINARY,
    progress: Progress | None = None,
    cores: int | None = None,
) -> ShellResult:
    """Bend the girder past its peak. `progress` is given a ShellCurve as it grows.

    `slower` loads the same mesh as slowly as the next finer setting does, to show what haste added.
    """
    mesh = mesh_girder(structure, damage, setting, variant, direction_deg)
    run = bend_girder(
        mesh.model, direction_deg, stepping=_stepping(setting, slower), cores=cores, progress=progress
    )
    return ShellResult(mesh.model, run, merge_warnings(run.warnings, mesh.warnings))


def expected_curvature(structure: Structure, damage: Damage | None, direction_deg: float) -> Floats:
    """The gradient of strain in y and z at the peak, in 1/m, by progressive collapse with imperfections."""
    collapse = girder_of(structure, damage, "imperfect").collapse(direction_deg)
    if not len(collapse.moment_MNm):
        raise InputError(f"cannot be bent in the direction {direction_deg:g}°: {collapse.status}", "section")
    # The start of a long plateau stands for its peak.
    near_peak = int(np.argmax(collapse.moment_MNm >= 0.995 * collapse.moment_MNm.max()))
    return np.asarray(collapse.strain_planes[near_peak, 1:])


def _plan(
    structure: Structure,
    damage: Damage | None,
    setting: MeshSetting,
    variant: MeshVariant,
    direction_deg: float,
) -> tuple[SteelToMesh, list[BayBuckle], MeshSizes, MeshOutline]:
    """Mesh the cross-section, unless a rough count already shows that the model would be too large."""
    steel = steel_to_mesh(structure, damage)
    found = list(buckles(steel.walls))
    lines = [each.plate.line for each in found]
    extent = np.ptp([line.point(share * line.length) for line in lines for share in (0, 0.5, 1)], axis=0)
    sizes = choose_sizes(found, setting, variant, float(extent.min()))
    refuse_if_too_large(rough_element_count(steel.walls, found, sizes))
    outline = outline_of(steel.walls, steel.lumps, sizes, direction_deg)
    if not outline.strips:
        raise InputError(
            "has no plate wide enough to mesh", f"damage '{damage.name}'" if damage else "section"
        )
    return steel, found, sizes, outline


def _element_count(outline: MeshOutline, sizes: MeshSizes) -> int:
    return len(outline.strips) * (len(sizes.stations()[0]) - 1)


def _stepping(setting: MeshSetting, slower: bool) -> Stepping:
    if not slower:
        return setting
    return "normal" if setting == "quick" else "fine" if setting == "normal" else "finest"

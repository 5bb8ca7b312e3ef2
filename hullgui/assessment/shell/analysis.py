"""The entry points of the shell model: its estimate, its mesh and its run.

Each raises InputError for a section with a fault, a damage that leaves nothing, or a model too large.
"""

from __future__ import annotations

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.shell.result import GirderMesh, ShellResult
from hullgui.model.damage import Damage
from hullgui.model.project import Structure
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import merge_warnings
from hullgui.shell.mesh.options import ORDINARY, Fineness, MeshVariant
from hullgui.shell.results import ShellEstimate
from hullgui.shell.solver import bend_girder


def estimate_shell(
    structure: Structure, damage: Damage | None = None, setting: Fineness = "normal"
) -> ShellEstimate:
    """The elements, time and memory of a run in any direction, found without building the mesh."""
    raise NotImplementedError


def mesh_girder(
    structure: Structure,
    damage: Damage | None = None,
    setting: Fineness = "normal",
    variant: MeshVariant = ORDINARY,
) -> GirderMesh:
    """The shell model of the steel that a damage leaves. It serves every direction."""
    raise NotImplementedError


def run_shell(
    structure: Structure,
    damage: Damage | None,
    direction_deg: float,
    setting: Fineness = "normal",
    *,
    variant: MeshVariant = ORDINARY,
    progress: Progress | None = None,
    cores: int | None = None,
) -> ShellResult:
    """Bend the girder past its peak. `progress` is given a ShellCurve as it grows."""
    mesh = mesh_girder(structure, damage, setting, variant)
    rule, imperfect = (
        girder_of(structure, damage, family).collapse(direction_deg).ultimate_MNm
        for family in ("rule", "imperfect")
    )
    run = bend_girder(mesh.model, direction_deg, stepping=setting, cores=cores, progress=progress)
    warnings = merge_warnings(run.warnings, mesh.warnings)
    name = damage.name if damage else None
    return ShellResult(direction_deg, name, setting, mesh.model, run, rule, imperfect, warnings)

"""The shear mesh of the steel that a damage leaves. Only the runs that it touches are meshed afresh."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.section.remains.afresh import remaining_runs
from hullgui.assessment.section.remains.framework import framework_of
from hullgui.model.damage import Damage
from hullgui.model.layout import lumps
from hullgui.model.network import Node
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned
from hullgui.strength.elements.runs import Run
from hullgui.strength.shear.mesh import Mesh, Walls, mesh_of_runs


def remaining_mesh(structure: Structure, damage: Damage) -> Mesh:
    """As `mesh_of_runs` gives it for the remaining runs, but for the order of its joints."""
    runs, lump_shares = remaining_runs(structure, damage)
    if any(lump_shares):  # A lumped corner goes to the nearest joint of all.
        return mesh_of_runs(structure, runs, lump_shares)
    intact = _intact_meshes(structure)
    return _joined(runs, [intact.get(id(run)) or _run_mesh(structure, run) for run in runs])


@owned
def _intact_meshes(structure: Structure) -> dict[int, Mesh]:
    """By each run's identity, since a run with a damaged stiffener equals the intact one."""
    return {id(run): _run_mesh(structure, run) for run in framework_of(structure).runs}


def _run_mesh(structure: Structure, run: Run) -> Mesh:
    return mesh_of_runs(structure, [run], [0.0] * len(lumps(structure)))


def _joined(runs: list[Run], meshes: list[Mesh]) -> Mesh:
    starts = np.cumsum([0, *(len(mesh.points) for mesh in meshes)])
    same = np.arange(starts[-1])
    at_node: dict[Node, int] = {}
    for run, mesh, start in zip(runs, meshes, starts.tolist(), strict=False):
        if not run.is_ring:
            for node, joint in ((run.first, mesh.joints[0, 0]), (run.last, mesh.joints[-1, 1])):
                same[start + joint] = at_node.setdefault(node, start + joint)
    kept, number = np.unique(same, return_inverse=True)
    return Mesh(
        np.vstack([mesh.points for mesh in meshes])[kept],
        number[np.vstack([mesh.joints + start for mesh, start in zip(meshes, starts, strict=False)])],
        Walls._make(map(np.concatenate, zip(*(mesh.walls for mesh in meshes), strict=True))),
        np.bincount(number, np.concatenate([mesh.lumped_stiffness for mesh in meshes])).astype(np.float64),
    )

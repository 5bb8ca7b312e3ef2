"""What the page shows before a run: the estimates and the mesh."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.model.damage import Damage
from hullgui.model.project import Structure
from hullgui.model.shell_results import MeshSetting, ShellChoices
from hullgui.presentation.shell.review import estimate_text
from hullgui.presentation.shell.scene import MeshScene, mesh_scene
from hullgui.presentation.shell.standing import MESHES
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.quantities import number
from hullgui.runtime.warnings import Warnings


class MeshPreview(NamedTuple):
    """The chosen mesh before bending, or why there is none."""

    estimates: dict[MeshSetting, tuple[str, str]]
    """For each mesh, a few words and a tooltip."""
    scene: MeshScene | None = None
    warnings: Warnings = ()
    refusal: str = ""


def preview_mesh(structure: Structure, damage: Damage | None, choices: ShellChoices) -> MeshPreview:
    """Estimate a run on each mesh, and build the chosen one to look at."""
    from hullgui.assessment.shell.analysis import estimate_shell, mesh_girder  # The solver loads slowly.

    estimates, refusals = {}, {}
    for mesh in MESHES:
        try:
            estimate = estimate_shell(structure, damage, mesh, slower=choices.slower)
            estimates[mesh] = (estimate_text(estimate), f"{number(estimate.elements, 1)} elements")
        except InputError as error:
            refusals[mesh] = plainly(error)
            estimates[mesh] = ("refused", refusals[mesh])
    if choices.mesh in refusals:
        return MeshPreview(estimates, refusal=refusals[choices.mesh])
    built = mesh_girder(structure, damage, choices.mesh)
    return MeshPreview(estimates, mesh_scene(built.model.nodes_m, built.model.quads), built.warnings)

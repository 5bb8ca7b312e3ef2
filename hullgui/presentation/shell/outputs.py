"""The files that the shell model writes: their names, and their content for ParaView and CalculiX."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from hullgui.assessment.shell.analysis import mesh_girder
from hullgui.assessment.shell.result import ShellResult
from hullgui.files.shell.calculix import write_deck
from hullgui.model.project import Project
from hullgui.model.shell_results import ShellChoices
from hullgui.presentation.shell.standing import bent_steel
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings
from hullgui.shell.model import ShellModel
from hullgui.shell.results import ShellSnapshot

File = str | PathLike[str]
_SUFFIXES = (".vtu", ".inp", ".hull")


def checked_output(output: File | None) -> Path | None:
    """Refuse a file that cannot be written before the run, which may be long."""
    path = None if output is None else Path(output)
    if path and path.suffix.lower() not in _SUFFIXES:
        raise InputError("the name must end in .vtu, .inp or .hull", file=path)
    if path and (path.is_dir() or not path.parent.is_dir()):
        cause = "it is a folder" if path.is_dir() else "its folder does not exist"
        raise InputError(f"cannot be written: {cause}", file=path)
    return path


def write_state(path: Path, model: ShellModel, snapshot: ShellSnapshot | None) -> None:
    """Write a VTU file."""
    from hullgui.files.shell.vtu import write_vtu  # meshio loads slowly.

    write_vtu(path, model, snapshot)


def write_model(project: Project, choices: ShellChoices, path: Path) -> Warnings:
    """Write the model before bending: as a deck for CalculiX if the name ends in .inp, or else as VTU."""
    structure, damage = bent_steel(project, choices)
    if path.suffix.lower() == ".inp":
        return write_deck(path, structure, damage, choices.direction_deg, choices.mesh)
    mesh = mesh_girder(structure, damage, choices.mesh, direction_deg=choices.direction_deg)
    write_state(path, mesh.model, None)
    return mesh.warnings


def write_peak(path: Path, result: ShellResult) -> None:
    """Write the girder at its peak as a VTU file or, after a failed run, as it was last seen."""
    shots = result.run.snapshots
    peak = [each for each in shots if each.index == result.run.peak_index] or shots[-1:]
    write_state(path, result.model, peak[0] if peak else None)

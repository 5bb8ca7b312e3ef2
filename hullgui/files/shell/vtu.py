"""The shell model and its state as a VTU file, which ParaView opens."""

from __future__ import annotations

import tempfile
from pathlib import Path

import meshio
import numpy as np

from hullgui.files.safe_io import write_atomically
from hullgui.shell.model import ShellModel
from hullgui.shell.results import ShellSnapshot


def write_vtu(path: Path, model: ShellModel, snapshot: ShellSnapshot | None = None) -> None:
    """Write the unloaded shape in metres and, with a snapshot, its displacement, stress and plastic strain.

    Lumped steel is written as lines, which have no values. Raises InputError if the file cannot be written.
    """
    of_nodes: dict[str, np.ndarray] = {"imperfection_m": model.nodes_m - model.perfect_m}
    of_shells: dict[str, np.ndarray] = {
        "thickness_mm": 1000 * model.thickness_m,
        "yield_MPa": model.yield_mpa,
        "residual_stress_MPa": model.initial_stress_mpa,
    }
    if snapshot is not None:
        of_nodes["displacement_m"] = snapshot.displacement_m
        of_shells |= {
            "von_mises_stress_MPa": snapshot.stress_mpa,
            "plastic_strain": snapshot.plastic_strain,
            "axial_stress_MPa": snapshot.axial_stress_mpa,
        }
    cells, values = [("quad", model.quads)], {name: [own] for name, own in of_shells.items()}
    # The stays of lumped steel lie across the ship, and are no part of her.
    lumps = model.bars.nodes[np.ptp(model.perfect_m[model.bars.nodes, 0], axis=1) > 0]
    if len(lumps):
        cells.append(("line", lumps))
        for blocks in values.values():
            blocks.append(np.full(len(lumps), np.nan, blocks[0].dtype))
    with tempfile.TemporaryDirectory() as folder:  # meshio writes only to a named file.
        scratch = Path(folder) / "model.vtu"
        meshio.vtu.write(str(scratch), meshio.Mesh(model.nodes_m, cells, of_nodes, values))
        write_atomically(path, scratch.read_bytes())

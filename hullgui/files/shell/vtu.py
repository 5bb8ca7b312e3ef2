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

    Lumped steel is written as lines, with no thickness. Raises InputError if the file cannot be written.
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
    is_lump = model.is_lump
    if is_lump.any():
        cells.append(("line", model.bars.nodes[is_lump]))
        of_bars = _bar_values(model, snapshot)
        for name, blocks in values.items():
            blocks.append(of_bars.get(name, np.zeros(len(is_lump)))[is_lump].astype(blocks[0].dtype))
    with tempfile.TemporaryDirectory() as folder:  # meshio writes only to a named file.
        scratch = Path(folder) / "model.vtu"
        meshio.vtu.write(str(scratch), meshio.Mesh(model.nodes_m, cells, of_nodes, values))
        write_atomically(path, scratch.read_bytes())


def _bar_values(model: ShellModel, snapshot: ShellSnapshot | None) -> dict[str, np.ndarray]:
    """Those that are not zero. The stress follows from the stretch, as if a bar had never unloaded."""
    bars = model.bars
    if snapshot is None:
        return {"yield_MPa": bars.yield_mpa}
    aft, fore = snapshot.displacement_m[bars.nodes.T, 0]
    strain = (fore - aft) / model.length_m
    stress = np.clip(bars.modulus_mpa * strain, -bars.yield_mpa, bars.yield_mpa)
    return {
        "yield_MPa": bars.yield_mpa,
        "von_mises_stress_MPa": np.abs(stress),
        "plastic_strain": np.maximum(np.abs(strain) - bars.yield_mpa / bars.modulus_mpa, 0),
        "axial_stress_MPa": stress,
    }

"""The shell model as a VTU file, and as a deck that CalculiX runs."""

import meshio
import numpy as np
import pytest

from hullgui.assessment.shell.analysis import mesh_girder
from hullgui.files.shell.calculix import write_deck
from hullgui.files.shell.vtu import write_vtu
from hullgui.runtime.errors import InputError
from hullgui.shell.results import ShellSnapshot
from tests.calculix import run_calculix
from tests.small_girder import small_girder
from tests.support import case

FLAWLESS = {"residual_stress_ratio": 0, "plate_deflection_ratio": 0, "stiffener_bow_ratio": 0}
LUMP = {"at_m": (0.25, 0.35), "area_cm2": 10, "material": "steel"}


def test_a_vtu_file_holds_the_state(tmp_path):
    model = mesh_girder(small_girder(lumped_corners=[LUMP]).structure).model
    rng = np.random.default_rng(1)
    moved, (stress, strain) = rng.random(model.nodes_m.shape, "f"), rng.random((2, len(model.quads)), "f")
    snapshot = ShellSnapshot(0, moved, stress_mpa=stress, plastic_strain=strain, axial_stress_mpa=-stress)
    write_vtu(tmp_path / "girder.vtu", model, snapshot)

    read = meshio.read(tmp_path / "girder.vtu")
    assert (read.points == model.nodes_m).all() and (read.cells_dict["quad"] == model.quads).all()
    assert len(read.cells_dict["line"]) == 1
    assert all(np.isfinite(block).all() for blocks in read.cell_data.values() for block in blocks)
    assert read.cell_data["von_mises_stress_MPa"][1] == pytest.approx(315)  # It is stretched at random.
    assert (read.point_data["displacement_m"] == moved).all()
    assert (read.cell_data["von_mises_stress_MPa"][0] == stress).all()
    assert (read.cell_data["plastic_strain"][0] == strain).all()
    with pytest.raises(InputError, match="cannot be written"):
        write_vtu(tmp_path / "no folder" / "girder.vtu", model)


def test_calculix_finds_the_stiffness_of_an_unsymmetric_girder_in_a_skew_direction(tmp_path):
    project = small_girder(imperfections=FLAWLESS, lumped_corners=[LUMP])
    assert not write_deck(tmp_path / "girder.inp", project.structure, None, 120, "quick")
    curvature, moment = run_calculix(tmp_path / "girder.inp", increments=1)

    # By hand, in mm: area, y, z and own second moments of the flanges, the sides, the flat bar and the lump.
    parts = [(2400, 0, z, 4 * 600**3 / 12, 0) for z in (0, 300)]
    parts += [(1200, y, 150, 0, 4 * 300**3 / 12) for y in (-300, 300)]
    table = np.array([*parts, (250, 0, 273, 0, 5 * 50**3 / 12), (1000, 250, 350, 0, 0)])
    area, places = table[:, 0], table[:, 1:3] - np.average(table[:, 1:3], axis=0, weights=table[:, 0])
    inertia = (area * places.T) @ places + np.diag(table[:, 3:].sum(axis=0))
    along = np.array([np.sin(np.radians(120)), np.cos(np.radians(120))])
    stiffness = 206_000 / (along @ np.linalg.solve(inertia, along)) / 1e12
    assert moment[0] / curvature[0] == pytest.approx(stiffness, rel=0.01)


def test_a_ships_deck_says_that_it_may_be_too_large(tmp_path):
    project = case("tanker")
    warnings = write_deck(tmp_path / "tanker.inp", project.structure, project.damages[0], 180, "quick")
    assert [warning.code for warning in warnings] == ["shell-deck-large"]
    head = (tmp_path / "tanker.inp").read_text()[:900].replace("\n** ", " ")
    assert "more than CalculiX can solve" in head

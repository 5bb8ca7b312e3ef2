"""Every section meshes into sound elements that hold its steel, with the imperfections that it asks for."""

import math
from pathlib import Path

import numpy as np
import pytest

from hullgui.assessment.shell.analysis import estimate_shell, mesh_girder
from hullgui.files.project_file import load
from hullgui.model.damage import Box, Damage
from hullgui.model.materials import Material
from hullgui.model.profiles import Scantling
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Level
from hullgui.shell.mesh.options import MeshVariant
from hullgui.shell.mesh.panel import mesh_panel
from tests.random_sections import random_project, reversed_plate, split_plate, with_plates
from tests.shell_meshes import assert_same_steel, assert_sound, properties, sides
from tests.support import FIXTURES, box_plates, case, plate, project_of, row

STEEL = Material(yield_MPa=315)


def box(deck=None, more=(), **section):
    """4 by 2 m, of 12 mm plate, with four tees under the deck 800 mm apart."""
    plates = box_plates(4.0, 2.0, 12)
    plates[2] |= {"stiffeners": [row(800, 800, 4)], **(deck or {})}
    return project_of([*plates, *more], **section)


def hole(y, z):
    return Damage(name="hole", shapes=[Box(y_m=y, z_m=z)])


def meshed(project, damage=None, setting="normal", **variant):
    mesh = mesh_girder(project.structure, damage, setting, MeshVariant(**variant))
    assert_sound(mesh.model)
    assert_same_steel(mesh.model, project.structure, damage)
    return mesh


def codes(mesh):
    """Apart from the one that the bare bottom and sides of `box` always earn."""
    return {each.code: each.level for each in mesh.warnings if each.code != "shell-very-slender"}


def deck_at(model, x):
    """The y of the deck's nodes in one row, in order, and how far each is raised."""
    at = np.flatnonzero(np.isclose(model.perfect_m[:, [0, 2]], [x, 2.0]).all(axis=1))
    at = at[np.argsort(model.perfect_m[at, 1])]
    return model.perfect_m[at, 1], (model.nodes_m - model.perfect_m)[at, 2]


@pytest.mark.parametrize("seed", [*range(6), 16, 61])
def test_random_sections_keep_their_steel(seed):
    project = random_project(seed)
    meshed(project, project.damages[0] if seed % 2 else None, "quick")


@pytest.mark.parametrize("path", sorted((FIXTURES / "remains").glob("*.hull")), ids=lambda path: path.stem)
def test_what_awkward_damages_leave(path: Path):
    project = load(path)
    meshed(project, project.damages[-1] if project.damages else None, "quick")


def circle():
    return project_of([plate((-1, 1), (1, 1), 8, arc_deg=180), plate((1, 1), (-1, 1), 8, arc_deg=180)])


AWKWARD = {
    "stiffeners that all but touch": box(
        {"stiffeners": [row(3), row(800), row(803, side="right"), row(830)]}
    ),
    "a stiffener on a corner": box({"stiffeners": [row(0, 1000, 4)]}),
    "an opening beside a stiffener": box({"openings": [{"from_mm": 1604, "to_mm": 2200}]}),
    "a stub 4 mm wide": box(more=[plate((2, 1), (2.004, 1), 12)]),
    "girders 20 mm apart": box(more=[plate((y, 0), (y, 2), 8) for y in (0.1, 0.12)]),
    "a deck drawn to the face of the side": box(more=[plate((-1.994, 1), (1.994, 1), 8)]),
    "a loose plate": box(more=[plate((-1, 1), (1, 1), 8)]),
    "corrosion": box({"corrosion": {"amount": 4}}),
    "a lump above the deck": box(lumped_corners=[{"at_m": (1.5, 2.6), "area_cm2": 150, "material": "steel"}]),
    "a pipe": circle(),
    "a stiffened pipe": with_plates(
        circle(), [each.replace(stiffeners=[row(300, 800, 4)]) for each in circle().section.plates]
    ),
    "no residual stress": box(imperfections={"residual_stress_ratio": 0}),
    "hardly any": box(imperfections={"residual_stress_ratio": 0.001}),
    "the most": box(imperfections={"residual_stress_ratio": 0.8}),
}


@pytest.mark.parametrize("name", AWKWARD)
@pytest.mark.parametrize("quadratic", [False, True])
def test_awkward_drawings(name, quadratic):
    meshed(AWKWARD[name], quadratic=quadratic)


@pytest.mark.parametrize("depth", [0.003, 0.0065, 0.012, 0.2, 0.41])
def test_damage_that_thins_the_deck_or_shortens_webs(depth):
    meshed(box(), hole((-1.5, 0.401), (2.006 - depth, 3)))
    stubs = mesh_girder(box().structure, hole((-1.5, 0.6), (1, 1.994 - depth))).model
    assert_sound(stubs)
    profile = 0.011 * min(depth, 0.4) + 0.15 * max(depth - 0.4, 0)
    assert properties(stubs).area == pytest.approx(12 * 0.012 + 0.00665 + 3 * profile, rel=1e-5)


def test_the_weld_elements_are_the_tension_blocks():
    model = meshed(box()).model
    y, _ = deck_at(model, 0.0)
    block = 0.8 * 0.2 / (2 * 1.2)
    assert np.diff(y) == pytest.approx(5 * [block, *[(0.8 - 2 * block) / 6] * 6, block])
    on_deck = np.isclose(model.perfect_m[model.quads, 2], 2.0).all(axis=1)
    assert np.unique(model.initial_stress_mpa[on_deck].round(6)) == pytest.approx([-0.2 * 315, 315])


def test_the_deck_has_its_bow_and_its_plate_deflection():
    model = meshed(box()).model
    y, rise = deck_at(model, 0.0)
    bow, dish = 0.0015 * 4, 0.005 * 0.8
    assert np.interp([-2, -1.2, -0.4, 0.4, 1.2, 2], y, rise) == pytest.approx([0, *[-bow] * 4, 0])
    crests = np.interp([-0.8, 0, 0.8], y, rise) + bow
    assert crests * np.sign(crests[0]) == pytest.approx([dish, -dish, dish])
    assert deck_at(model, 2.0)[1] == pytest.approx(0, abs=1e-12)
    assert deck_at(model, 4.0)[1] == pytest.approx(-rise)
    along = np.isclose(model.perfect_m[:, 1:], [0, 2]).all(axis=1)
    x = model.perfect_m[along, 0]
    waves = crests[1] * np.cos(5 * math.pi * x / 4) - bow * np.cos(math.pi * x / 4)
    assert (model.nodes_m - model.perfect_m)[along, 2] == pytest.approx(waves)


def test_the_variants():
    usual = meshed(box()).model
    assert np.interp(0.4, *deck_at(meshed(box(), reverse_bow=True).model, 0.0)) == pytest.approx(0.006)
    double = meshed(box(), double_length=True).model
    assert [double.perfect_m[frame[0], 0] for frame in double.frames] == pytest.approx([2, 6])
    assert deck_at(double, 8.0)[1] == pytest.approx(deck_at(usual, 0.0)[1])
    perfect = meshed(box(), perfect=True).model
    assert (perfect.nodes_m == usual.perfect_m).all() and not perfect.initial_stress_mpa.any()


def test_a_plate_takes_its_own_imperfections():
    model = meshed(box({"imperfections": {"plate_deflection_ratio": 0, "stiffener_bow_ratio": 0.003}})).model
    assert np.interp([-0.4, 0, 0.4], *deck_at(model, 0.0)) == pytest.approx(-0.012)


def test_a_transversely_framed_deck_is_held_and_dished_at_its_own_spacing():
    mesh = meshed(box({"stiffeners": [], "framing": "transverse", "frame_spacing_mm": 1000}))
    model = mesh.model
    assert not codes(mesh)
    places = [model.perfect_m[frame] for frame in model.frames]
    assert [each[0, 0] for each in places if np.allclose(each[:, 2], 2)] == pytest.approx(
        [0.5, 1.5, 2.5, 3.5]
    )
    y, rise = deck_at(model, 0.0)
    assert np.abs(rise[np.abs(y) < 1.5]) == pytest.approx(0.005)
    assert deck_at(model, 0.5)[1] == pytest.approx(0, abs=1e-12)


def test_neither_a_seam_nor_the_way_a_plate_is_drawn_changes_the_bow():
    project = box()
    *others, deck, last = project.section.plates
    redrawn = with_plates(project, [*others, *split_plate(reversed_plate(deck), 0.31), last])
    (y, rise), (other_y, other_rise) = (deck_at(meshed(each).model, 0.0) for each in (project, redrawn))
    assert other_y == pytest.approx(y)
    assert other_rise[::8] == pytest.approx(rise[::8])


def test_a_stiffener_that_is_not_continuous_is_cut_at_the_frame():
    mesh = meshed(box({"stiffeners": [row(2000, continuous=False)]}))
    model = mesh.model
    slit = model.quads[model.slit_elements]
    is_aft = model.perfect_m[slit, 0].mean(axis=1) < 2
    (shared,) = np.intersect1d(slit[is_aft], slit[~is_aft])
    assert model.perfect_m[shared] == pytest.approx([2, 0, 2])
    assert codes(mesh) == {"shell-slit-stiffeners": Level.INFO}


def test_what_the_model_cannot_represent_is_said():
    assert not codes(meshed(box()))
    assert "shell-drawn-corners" in codes(meshed(box(hard_corners=[{"at_m": (0, 0)}])))
    framed = box({"framing": "transverse", "frame_spacing_mm": 1000})
    assert codes(meshed(framed)) == {"shell-frames-hold-longitudinals": Level.CAUTION}
    assert "shell-span-changed" in codes(meshed(box({"frame_spacing_mm": 780})))
    own = box().model_dump(exclude_unset=True) | {"curves": {"own": {"points": [(0, 0), (1, 0.8)]}}}
    own["section"]["plates"][2]["curve"] = "own"
    assert codes(meshed(Project.checked(**own))) == {"shell-own-curves": Level.CAUTION}
    slit = hole((-3, 3), (1.0, 1.1))
    assert codes(mesh_girder(box().structure, slit)) == {"shell-parts-slide": Level.CAUTION}
    assert codes(meshed(box(), slit.replace(held_by_frames=True))) == {"shell-parts-held": Level.INFO}
    assert codes(meshed(box(frame_spacing_mm=3100))) == {"shell-mixed-waves": Level.INFO}


def test_wide_bare_plating_does_not_coarsen_the_mesh_of_a_narrow_deck():
    mesh = meshed(box(), hole((0, 3), (1.0, 3)), "quick")
    assert sides(mesh.model)[0].max() < 0.8 / 3.5
    assert not codes(mesh)


def test_the_estimate_counts_the_elements():
    structure = case("dowling-2").structure
    counts = [estimate_shell(structure, None, setting).elements for setting in ("quick", "normal", "fine")]
    assert counts[0] < counts[1] < counts[2]
    assert counts[1] == len(mesh_girder(structure).model.quads)


def test_a_model_too_large_or_with_nothing_left_is_refused():
    plates = box_plates(60, 30)
    plates[0] |= {"frame_spacing_mm": 20}
    with pytest.raises(InputError):
        estimate_shell(project_of(plates, frame_spacing_mm=20_000).structure)
    with pytest.raises(InputError, match="leaves no plating"):
        mesh_girder(box().structure, hole((-3, 3), (-1, 3)))


@pytest.mark.parametrize(
    "bar",
    [Scantling("flat", 200, 15), Scantling("angle", 250, 9, 90, 14), Scantling("tee", 400, 11, 500, 15)],
)
def test_a_panel_has_one_stiffener_and_one_spacing_of_plate(bar):
    model = mesh_panel(800, 14, bar, 3200, STEEL, Material(yield_MPa=355))
    assert_sound(model)
    found = properties(model)
    assert found.area * 1e6 == pytest.approx(800 * 14 + bar.area)
    assert found.squash * 1e6 == pytest.approx(800 * 14 * 315 + bar.area * 355)
    assert found.z * 1000 == pytest.approx(bar.area * (7 + bar.centroid) / (800 * 14 + bar.area), rel=2e-3)
    assert model.length_m == pytest.approx(3.2)
    assert model.perfect_m[model.held[:, 1], 1] == pytest.approx(-0.4)
    assert model.perfect_m[model.ties[0].nodes, 1] == pytest.approx(0.4)
    assert model.perfect_m[model.held[:, 2], 0] == pytest.approx(1.6)


def test_a_bare_panel_is_supported_along_its_middle():
    model = mesh_panel(800, 14, None, 2400, STEEL)
    assert properties(model).area == pytest.approx(0.8 * 0.014)
    assert model.held[np.isclose(model.perfect_m[:, 1], 0), 2].all()
    assert sides(model)[1][:8].sum() == pytest.approx(0.8)

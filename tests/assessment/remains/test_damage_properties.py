"""What must hold for any damage on any ship, from small craft to large, however she is framed."""

import numpy as np
import pytest

from hullgui.assessment.residual.study import run_study
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import apply_damage
from hullgui.model.accidents import AccidentStudy
from hullgui.model.damage import Box, Damage, Ellipse
from hullgui.model.network import network_of
from tests.random_ships import random_design, random_ship, ship_of

SEEDS = range(12)


def moments(project, *shapes):
    intact = girder_of(project.structure)
    beam = apply_damage(intact, Damage(name="test", shapes=shapes)) if shapes else intact
    return np.nan_to_num(beam.ultimate_moments([0, 180]).ultimate_MNm)


def point_on(project, rng):
    chords = network_of(project.structure).chords
    ends = chords.ends[rng.choice(len(chords.area), p=chords.area / chords.area.sum())]
    return ends[:2] + rng.random() * (ends[2:] - ends[:2])


@pytest.mark.parametrize("seed", SEEDS)
def test_more_damage_never_gains_more_than_a_hundredth(seed):
    project, rng = random_ship(seed), np.random.default_rng(seed)
    depth = network_of(project.structure).extent[1]
    for _ in range(3):
        centre, shape = point_on(project, rng) + rng.normal(0, 0.03 * depth, 2), rng.uniform(0.3, 1, 2)
        least = moments(project)
        for size in depth * np.geomspace(0.01, 0.6, 8):
            hole = Ellipse(centre_m=centre.tolist(), breadth_m=size * shape[0], height_m=size * shape[1])
            found = moments(project, hole)
            assert (found <= 1.01 * least).all(), (hole, found / least)
            least = np.minimum(least, found)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_painted_hole_is_a_drawn_opening(seed):
    project, rng = random_ship(seed), np.random.default_rng(seed)
    plates = list(project.section.plates)
    index = next(k for k, each in enumerate(plates) if each.name == "side")
    (y, foot), height = plates[index].start_m, plates[index].line.length
    low, high = np.sort(rng.uniform(0.1, 0.9, 2)) * height
    plates[index] = plates[index].replace(openings=[{"from_mm": 1000 * low, "to_mm": 1000 * high}])
    deleted = project.replace(section=project.section.replace(plates=plates))
    holes = [Box(y_m=sorted((s * (y - 0.4), s * (y + 1))), z_m=(foot + low, foot + high)) for s in (1, -1)]
    painted = girder_of(project.structure, Damage(name="test", shapes=holes, held_by_frames=True))
    assert painted.ultimate_moments([0, 180]).ultimate_MNm == pytest.approx(moments(deleted), rel=0.01)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_double_bottom_painted_away_is_one_never_drawn(seed):
    design = random_design(seed)._replace(has_double_bottom=True, bilge="chine").scaled("deadrise", 0)
    design = design._replace(
        counts={name: count for name, count in design.counts.items() if name != "bottom"}
    )
    reach, top = design.sizes["girder"] + 0.5, design.sizes["floor"] + 0.5
    painted = moments(ship_of(design), Box(y_m=(-reach, reach), z_m=(0.002, top)))
    assert painted == pytest.approx(moments(ship_of(design._replace(has_double_bottom=False))), rel=0.01)


@pytest.mark.parametrize("kind", ["collision", "grounding"])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_study_agrees_with_its_accidents_painted(seed, kind):
    project = random_ship(seed)
    result = run_study(project, AccidentStudy(kind=kind, samples=12, seed=seed), cores=1)
    painted = [moments(project, *result.damage(index).shapes) for index in range(len(result))]
    assert result.strengths.ultimate_MNm == pytest.approx(np.array(painted), rel=0.01)

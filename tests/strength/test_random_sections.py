"""What must hold for every section and damage."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from hullgui.files.project_file import dumps, loads
from hullgui.presentation.strength.json import named_girder
from hullgui.strength.curves.tabulation import STRAINS
from tests import random_sections as sections

DIRECTIONS = np.arange(0, 360, 45.0)
projects = st.integers(0, 10**6).map(sections.random_project)
damages = st.sampled_from([None, "hole"])
few = settings(max_examples=25)


def sound_girder(project, damage, curves="rule"):
    girder = named_girder(project, damage, curves)
    assume(not girder.failure)
    return girder


def strength(project, damage, directions=DIRECTIONS):
    return sound_girder(project, damage).ultimate_moments(directions).ultimate_MNm


@few
@given(projects, damages, st.floats(0, 360))
def test_every_point_is_in_equilibrium_and_keeps_the_moments_direction(project, damage, direction):
    girder = sound_girder(project, damage)
    result, fibres = girder.collapse(direction), girder.elements.fibres
    assert result.converged
    assert result.peak_index < len(result.moment_MNm) - 1
    strain = result.strain_planes @ [np.ones_like(fibres.y), fibres.y, fibres.z]
    if girder.parts:
        strain += result.slips[:, girder.parts.of_fibre]
    shortening = -strain * fibres.modulus / fibres.yield_stress
    ratio = np.transpose(
        [np.interp(shortening[:, i], STRAINS, girder.curves[c]) for i, c in enumerate(fibres.curve)]
    )
    force, found = -ratio * fibres.area * fibres.yield_stress, girder.properties
    assert np.abs(force.sum(axis=1)).max() < 1e-5 * found.squash_load_MN
    angle, slack = math.radians(direction), 1e-3 * result.ultimate_MNm
    assert force @ (fibres.z - found.centroid_z_m) == pytest.approx(
        result.moment_MNm * math.cos(angle), abs=slack
    )
    assert force @ (fibres.y - found.centroid_y_m) == pytest.approx(
        result.moment_MNm * math.sin(angle), abs=slack
    )


@few
@given(projects, damages)
def test_no_ultimate_moment_exceeds_the_plastic_one(project, damage):
    plastic = sound_girder(project, damage, "plastic")
    limit = plastic.ultimate_moments(DIRECTIONS).ultimate_MNm
    assert (strength(project, damage) <= limit * (1 + 1e-4)).all()
    assert limit[0] <= plastic.properties.plastic_moment_MNm * (1 + 1e-4)
    held = plastic.collapse(0, fixed_axis=True).ultimate_MNm
    assert held == pytest.approx(plastic.properties.plastic_moment_MNm, rel=5e-4)


@few
@given(projects, damages)
def test_the_quick_peak_is_the_curves_peak(project, damage):
    girder = sound_girder(project, damage)
    assert strength(project, damage) == pytest.approx(
        [girder.collapse(d).ultimate_MNm for d in DIRECTIONS], rel=1e-3
    )


@few
@given(projects, damages)
def test_a_mirror_image_has_the_mirrored_strength(project, damage):
    mirrored = strength(sections.reflected(project), damage, -DIRECTIONS)
    assert mirrored == pytest.approx(strength(project, damage), rel=1e-5)


@few
@given(projects, damages, st.floats(-500, 500), st.floats(-500, 500))
def test_the_origin_does_not_matter(project, damage, dy, dz):
    assert strength(sections.shifted(project, dy, dz), damage) == pytest.approx(
        strength(project, damage), rel=1e-5
    )


@few
@given(projects, damages)
def test_the_order_and_direction_of_plates_do_not_matter(project, damage):
    plates = [sections.reversed_plate(p) if i % 3 else p for i, p in enumerate(project.section.plates)]
    turned = sections.with_plates(project, reversed(plates))
    assert strength(turned, damage) == pytest.approx(strength(project, damage), rel=1e-5)


@few
@given(projects, damages, st.floats(0.01, 0.49), st.floats(0.5, 0.99))
def test_seams_do_not_matter(project, damage, first, second):
    parts = [part for plate in project.section.plates for part in sections.split_plate(plate, first, second)]
    split = sections.with_plates(project, parts)
    assert strength(split, damage) == pytest.approx(strength(project, damage), rel=1e-4)


@few
@given(projects)
def test_a_project_is_the_same_after_saving_and_loading(project):
    assert loads(dumps(project)) == project

"""Every template, over its range of dimensions, and every sample makes a sound section."""

import math
import random

import pytest
import shapely

from hullgui.assessment.section.analysis import girder_of
from hullgui.files.project_file import dumps, load, loads
from hullgui.model.network import network_of
from hullgui.model.problems import find_problems
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from hullgui.templates.registry import TEMPLATES
from tests.support import case

SHIPS = ["aframax-tanker", "vlcc", "bulk-carrier", "container-ship", "frigate"]
GIRDERS = ["reckling-23", "dowling-2"]
# IACS UR S4, by yield stress.
MATERIAL_FACTOR = {235: 1.0, 315: 0.78, 355: 0.72, 390: 0.68}
MEANT_TO_END_FREE = {"centre girder face", "deck girder face", "coaming top"}


def sample(name):
    return load(SAMPLES / f"{name}.hull")


def rule_modulus_m3(ship):
    """C L² B (Cb + 0.7) of IACS UR S7, for mild steel."""
    length = ship.length_m
    wave = 10.75 - (max(300 - length, 0) / 100) ** 1.5 - (max(length - 350, 0) / 150) ** 1.5
    wave = wave if length >= 90 else 0.0856 * length
    return wave * length**2 * ship.breadth_m * (max(ship.block_coefficient, 0.6) + 0.7) / 1e6


def assert_sound(project):
    structure = project.structure
    assert find_problems(structure) == ()
    plating = network_of(structure)
    for edge in plating.edges:
        if "free" in (plating.nodes[edge.start_node].kind, plating.nodes[edge.end_node].kind):
            assert plating.strakes[edge.strake].plate.name in MEANT_TO_END_FREE
    junctions = [node.point for node in plating.nodes if node.kind == "corner"]
    for strake in plating.strakes:
        for bar in strake.stiffeners:
            assert min(math.dist(bar.root, point) for point in junctions) > bar.row.spacing_mm / 4000

    intact = girder_of(structure)
    for direction in (0, 180):
        assert 0.3 < intact.collapse(direction).ultimate_MNm / intact.properties.plastic_moment_MNm <= 1
    if project.ship:
        assert_meets_the_rule_modulus(project, intact.properties)


def assert_meets_the_rule_modulus(project, properties):
    plates = project.section.plates
    highest, lowest = max(plates, key=lambda p: p.end_m[1]), min(plates, key=lambda p: p.start_m[1])
    for plate, z in ((highest, highest.end_m[1]), (lowest, 0)):
        factor = MATERIAL_FACTOR[project.materials[plate.material].yield_MPa]
        modulus = properties.inertia_vertical_m4 / abs(z - properties.centroid_z_m)
        assert modulus >= factor * rule_modulus_m3(project.ship)


def test_the_rule_modulus_of_an_aframax_by_hand():
    # C = 10.75 - 0.66^1.5 = 10.214
    assert rule_modulus_m3(sample("aframax-tanker").ship) == pytest.approx(35.94, abs=0.01)


@pytest.mark.parametrize("key", TEMPLATES)
@pytest.mark.parametrize("share", [0, 0.25, 0.6, 1])
def test_one_dimension_is_enough_from_the_smallest_size_to_the_largest(key, share):
    size = TEMPLATES[key].dimensions[0]
    assert_sound(TEMPLATES[key].build_section(**{size.key: size.low + share * (size.high - size.low)}))


@pytest.mark.parametrize("key", TEMPLATES)
def test_any_dimensions_give_a_sound_section_or_name_the_one_at_fault(key):
    template, generator, built = TEMPLATES[key], random.Random(key), 0
    for _ in range(16):
        given = {}
        for dimension in template.dimensions:
            value = dimension.usual(given) * generator.uniform(0.65, 1.4)
            given[dimension.key] = round(min(max(value, dimension.low), dimension.high), dimension.decimals)
        try:
            project = template.build_section(**given)
        except InputError as error:
            assert error.place in given
            continue
        assert_sound(project)
        built += 1
    assert built >= 3


@pytest.mark.parametrize("key", TEMPLATES)
def test_the_default_fills_its_dimensions_and_its_stiffeners_stand_clear_inside(key):
    project, values = TEMPLATES[key].build(), TEMPLATES[key].complete({})
    assert loads(dumps(project)) == project
    laid = network_of(project.structure).strakes
    outline = shapely.MultiLineString([strake.line.polyline() for strake in laid]).convex_hull
    assert outline.bounds[:3] == pytest.approx((-values["breadth_m"] / 2, 0, values["breadth_m"] / 2))
    webs = [
        [
            bar.root,
            [at + way * bar.scantling.height / 1000 for at, way in zip(bar.root, bar.normal, strict=True)],
        ]
        for strake in laid
        for bar in strake.stiffeners
    ]
    assert shapely.MultiLineString(webs).is_simple
    assert outline.buffer(0.002).contains(shapely.MultiLineString(webs))


def test_the_box_has_the_area_of_its_plates_and_bars():
    project = TEMPLATES["box-girder"].build(
        breadth_m=9, depth_m=4, stiffener_spacing_mm=1000, flange_thickness_mm=20, web_thickness_mm=10,
        stiffener_height_mm=200, stiffener_thickness_mm=15,
    )  # fmt: skip
    by_hand = 2 * 9 * 0.02 + 2 * 4 * 0.01 + 2 * (8 + 3) * 0.2 * 0.015
    assert girder_of(project.structure).properties.area_m2 == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("key", "given", "message"),
    [
        ("double-hull-tanker", {"draught_m": 21}, "draught_m: must be at most 19 m"),
        ("double-hull-tanker", {"breadth_m": 10}, "breadth_m: must be at least 19.5 m for a ship 234 m long"),
        ("double-hull-tanker", {"hopper_height_m": 2.55}, "hopper_height_m: .* above the inner bottom"),
        ("double-hull-tanker", {"length_m": 234_000}, "length_m: must be from 60 to 420 m"),
        ("double-hull-tanker", {"length_m": math.nan}, "length_m: must be from"),
        ("single-hull-tanker", {"bulkheads": 1.5}, "bulkheads: must be a whole number"),
        ("bulk-carrier", {"hatch_width_m": 44}, "hatch_width_m: must be at most 33.75 m"),
        ("container-ship", {"length_m": 400, "breadth_m": 60, "depth_m": 20}, "depth_m: .* over 100 mm"),
        ("frigate", {"bilge_radius_m": 9}, "bilge_radius_m: must be at most"),
        ("frigate", {"lenght_m": 100}, "lenght_m"),
        ("box-girder", {"depth_m": 1, "stiffener_height_mm": 600}, "stiffener_height_mm: .* 450 mm"),
    ],
)
def test_impossible_dimensions_are_refused_with_the_cause(key, given, message):
    with pytest.raises(InputError, match=message):
        TEMPLATES[key].build(**given)


@pytest.mark.parametrize("name", SHIPS)
def test_a_sample_ship_is_sound_and_weakened_by_its_damages(name):
    project = sample(name)
    assert_sound(project)
    assert "illustrative" in project.notes
    intact = girder_of(project.structure).interaction(8)
    for damage in ("collision", "grounding"):
        # The bulk carrier's collision cuts her topside tank loose, and parted she keeps less than half.
        damaged = girder_of(project.structure, project.damage(damage).replace(held_by_frames=True))
        left = damaged.interaction(8).ultimate_MNm / intact.ultimate_MNm
        assert 0.5 < left.min() < 0.95


@pytest.mark.parametrize("name", GIRDERS)
def test_a_sample_girder_is_the_one_that_was_validated(name):
    assert sample(name).structure == case(name).structure
    assert sample(name).notes


def test_the_aframax_has_its_stated_geometry():
    plates = {plate.name: plate for plate in sample("aframax-tanker").section.plates}
    assert plates["inner bottom"].end_m == plates["hopper"].start_m == (16.4, 2.3)
    assert plates["hopper"].end_m == plates["inner side 1"].start_m == (18.95, 5.3)
    assert plates["bilge"].arc_deg == 90
    assert plates["deck 1"].start_m[1] > plates["deck 3"].end_m[1] == 20

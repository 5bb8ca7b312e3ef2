"""The ship templates and the sample ships are whole ships that float as they should, and are safe intact."""

from functools import cache

import numpy as np
import pytest

from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.stretches import sections_along
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.files.project_file import load
from hullgui.model.fingerprint import is_stale
from hullgui.model.network import network_of
from hullgui.model.problems import find_problems
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.warnings import Level
from hullgui.strength.elements.division import divide
from hullgui.templates.registry import TEMPLATES
from hullgui.templates.whole_ship.assembly import complete_ship
from hullgui.templates.whole_ship.samples import SAMPLE_SHIPS, complete_sample
from hullgui.templates.whole_ship.warping import warping_torque
from tests.support import estimated

SHIP_TEMPLATES = [key for key, template in TEMPLATES.items() if template.ship_type]
SHIPS = [*SAMPLE_SHIPS, *(f"template {key}" for key in SHIP_TEMPLATES)]


@cache
def ship(name):
    if name in SAMPLE_SHIPS:
        return load(SAMPLES / f"{name}.hull")
    return TEMPLATES[name.removeprefix("template ")].build()


def conditions(project):
    return [project.in_condition(each.name) for each in project.loads.conditions]


def objections(verdict):
    return [warning.code for warning in verdict.warnings if warning.level > Level.INFO]


def assert_is_whole_and_floats_to_her_marks(project):
    particulars, analysis = project.ship, analyse_ship(project)
    assert len(project.sections) >= 4
    assert not any(stretch.is_assumed for stretch in sections_along(project))
    for section in project.sections:
        assert find_problems(project.structure_of(section.name)) == ()
    hull_m3 = analysis.hull.volume_m3(particulars.depth_m)
    assert sum(space.volume_m3 for space in analysis.spaces) == pytest.approx(hull_m3, rel=0.01)
    assert analysis.warnings == ()
    deep, light = (analyse_ship(each).flotation().afloat for each in conditions(project))
    assert deep.draught_m == pytest.approx(particulars.draught_m, rel=0.02)
    assert abs(deep.trim_m) < 0.003 * particulars.length_m
    assert 0.33 * deep.draught_m < light.draught_m < 0.97 * deep.draught_m
    assert -0.015 * particulars.length_m < light.trim_m < 0.002 * particulars.length_m


@pytest.mark.parametrize("name", SHIPS)
def test_an_intact_ship_is_whole_and_green_in_both_conditions(name):
    project = ship(name)
    assert_is_whole_and_floats_to_her_marks(project)
    assert project.loads.voyage and not project.loads.flooded
    assert all(weight.z_m for weight in project.loads.carried_weights)
    for loaded in conditions(project):
        verdict, analysis = judge_ship(loaded), analyse_ship(loaded)
        assert (verdict.status, objections(verdict)) == ("safe", [])
        afloat, rule = analysis.flotation().afloat, analysis.rule_loads()
        assert afloat.heel_deg == pytest.approx(0, abs=0.01)
        assert afloat.largest_hogging_MNm < rule.still_water_hogging_MNm
        assert afloat.largest_sagging_MNm < rule.still_water_sagging_MNm
    assert 0.02 < judge_ship(project).stability.gm_m / project.ship.breadth_m < 0.15


@pytest.mark.parametrize("name", [name for name in SHIPS if name != "frigate"])
def test_a_ship_passes_her_rule_with_every_space_known(name):
    found = check_class(ship(name))
    assert found.passed
    assert set(objections(found)) == ({"naval-ship", "outside-rule-range"} if "frigate" in name else set())


@pytest.mark.parametrize("name", SAMPLE_SHIPS)
def test_further_sections_follow_the_hull_and_hold_less_steel(name):
    project = ship(name)
    hull, midship = analyse_ship(project).hull, divide(project.structure).fibres.area.sum()
    for section in project.sections:
        structure = project.structure_of(section.name)
        there = hull.breadths_m(np.array([np.mean(section.x_m)]))[0]
        assert network_of(structure).extent[0] == pytest.approx(there, rel=0.02)
        assert divide(structure).fibres.area.sum() < 1.05 * midship
    assert divide(project.structure_of("Bow")).fibres.area.sum() < 0.6 * midship


@pytest.mark.parametrize("key", SHIP_TEMPLATES)
@pytest.mark.parametrize("end", ["low", "high"])
def test_the_smallest_and_the_largest_ship_float_to_their_marks(key, end):
    template = TEMPLATES[key]
    assert_is_whole_and_floats_to_her_marks(template.build(length_m=getattr(template.dimensions[0], end)))


@pytest.mark.parametrize("bulkheads", [0, 1])
def test_a_single_hull_without_wing_tanks_still_has_room_for_ballast(bulkheads):
    project = TEMPLATES["single-hull-tanker"].build(length_m=120, bulkheads=bulkheads)
    assert_is_whole_and_floats_to_her_marks(project)


def test_a_ship_that_is_not_sound_says_why():
    template = TEMPLATES["single-hull-tanker"]
    section = template.build_section(length_m=400, bulkheads=0)
    verdict = judge_ship(complete_ship(section, template.ship_type, keeps_steel=True))
    assert (verdict.status, verdict.mode) == ("unsafe", "shear")
    assert "overloaded" in objections(verdict)


def test_the_box_girder_stays_a_section():
    project = TEMPLATES["box-girder"].build()
    assert (project.ship, project.loads, project.sections) == (None, None, ())


@pytest.mark.parametrize("name", SAMPLE_SHIPS)
def test_a_sample_is_what_the_templates_make_of_her_section(name):
    """If this fails after a change to the templates, run packaging/samples.py."""
    assert complete_sample(name, ship(name)) == ship(name)


@pytest.mark.parametrize("name", SAMPLE_SHIPS)
def test_a_sample_opens_with_the_answers_of_her_studies(name):
    """If an answer has gone stale, run packaging/samples.py."""
    project = ship(name)
    assert [study.kind for study in project.studies] == ["intact", "voyage"]
    assert all(study.last_run.beta is not None and not is_stale(project, study) for study in project.studies)


@pytest.mark.parametrize(
    ("name", "damage", "flooded"),
    [
        ("aframax-tanker", "collision", {"Ballast 4 port", "Cargo 4 port"}),
        ("bulk-carrier", "collision", {"Double bottom 5 port", "Hold 5", "Topside 5 port"}),
        ("container-ship", "collision", {"Passage 5 port", "Wing 5 port"}),
        ("vlcc", "grounding", {"Cargo 5 centre", "Ballast 5 port", "Cargo 6 centre", "Cargo 6 port"}),
        ("frigate", "bow", {"Fore stores", "Fore peak"}),
    ],
)
def test_a_sample_damage_floods_what_it_opens(name, damage, flooded):
    project = ship(name)
    assert all(each.x_m for each in project.damages)
    opened = analyse_ship(project).flooded_by(project.damage(damage))
    assert {project.loads.compartments[index].name for index in opened} == flooded


def test_the_hole_in_the_frigates_bow_moves_the_danger_to_her_middle_body():
    project = estimated(ship("frigate").in_condition("Light"))
    intact, holed = judge_ship(project), judge_ship(project, project.damage("bow"))
    at_hole = holed.along.safety_factors[holed.along.stations.weakening == 1].min()
    assert (holed.status, holed.mode, holed.stretch.section, objections(holed)) == (
        "safe",
        "bending",
        None,
        [],
    )
    assert 0.4 * 120 <= holed.x_m <= 0.62 * 120
    assert holed.safety_factor < 0.9 * intact.safety_factor
    assert holed.safety_factor < 0.7 * at_hole
    assert at_hole > intact.safety_factor


def test_the_warping_torque_of_a_plain_channel():
    breadth, depth, thickness, length, count = 40.0, 20.0, 0.02, 200.0, 4_000
    along = (np.arange(count) + 0.5) / count
    y = np.concatenate([breadth * (along - 0.5), np.repeat([-breadth / 2, breadth / 2], count)])
    z = np.concatenate([0 * along, depth * along, depth * along])
    area = np.repeat([breadth, depth, depth], count) * thickness / count
    # The textbook shear centre and warping constant of a channel, and the sectorial coordinate at its lips.
    below_keel = 3 * depth**2 / (6 * depth + breadth)
    constant = thickness * depth**3 * breadth**2 / 12 * (3 * depth + 2 * breadth) / (6 * depth + breadth)
    bimoment = 315 * constant / (breadth / 2 * (depth - below_keel))
    found = warping_torque(y, z, area, np.full(len(y), 315.0), length)
    assert found == pytest.approx(2 * bimoment / length, rel=1e-3)


def test_the_container_ship_says_where_her_torque_comes_from():
    for project in (ship("container-ship"), ship("template container-ship")):
        assert project.capacity.torque_for(None)
        assert "yields in warping" in project.notes

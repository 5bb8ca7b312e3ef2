import pytest

from hullgui.assessment.residual.collision_estimate import estimate_collision
from hullgui.assessment.residual.rule_cases import RULE_CASES
from hullgui.assessment.residual.scenarios import compare_scenarios
from hullgui.assessment.residual.sweeps import round_hole, vulnerability_map
from hullgui.model.accidents import Collision
from hullgui.model.damage import Box, Damage
from hullgui.model.method import Method
from hullgui.presentation.damage.json import collision_damage, damage_study
from hullgui.presentation.damage.painted import RULE_EXTENTS, scenario_table
from hullgui.presentation.warnings.wording import colour_of
from tests.support import box_plates, case, plate, project_of, thin_box

SHIP = {"length_m": 100, "breadth_m": 10, "depth_m": 5, "draught_m": 3, "block_coefficient": 0.8}


def levels(result):
    return {warning["code"]: warning["level"] for warning in result["warnings"]}


def test_the_section_s_warnings_reach_a_study_a_map_and_a_comparison():
    loose = project_of([*box_plates(), plate((-1, 2), (1, 2))])
    assert levels(damage_study(loose, "grounding", samples=5))["plates-loose"] == "caution"
    hole = round_hole(loose.structure)
    swept = vulnerability_map(loose.structure, hole, Method())
    for result in (swept, *compare_scenarios(loose.replace(damages=[hole]), Method())):
        assert "plates-loose" in [warning.code for warning in result.warnings]


def test_particulars_that_disagree_reach_a_study_and_a_collision():
    project = thin_box().replace(ship=SHIP | {"breadth_m": 14})
    for result in (damage_study(project, "collision", samples=5), collision_damage(project)):
        assert levels(result)["sized-by-section"] == "caution"


@pytest.mark.parametrize(("equations", "worst"), [("derived", "info"), ("published", "caution")])
def test_only_another_ship_s_equations_are_a_caution(equations, worst):
    found = damage_study(
        case("tanker"), "collision", samples=20, method="design-equations", equations=equations
    )
    assert found["warnings"][0]["level"] == levels(found)[f"equations-{equations}"] == worst


def test_a_collision_takes_the_colour_of_what_it_leaves():
    project = thin_box().replace(ship=SHIP)
    gentle, through = (
        estimate_collision(project, Collision(striking_speed_kn=speed), Method()) for speed in (1, 40)
    )
    assert (colour_of(gentle.warnings), colour_of(through.warnings)) == ("good", "bad")


def test_a_damage_s_remark_has_the_colour_of_its_warning():
    spans = ((4, 6), (-9, 9), (20, 21))
    damages = [Damage(name=f"{y_m}", shapes=(Box(y_m=y_m, z_m=(2, 3)),)) for y_m in spans]
    table = scenario_table(compare_scenarios(thin_box().replace(damages=damages), Method()), ("MN·m", 1.0))
    intact, holed, severed, missed = (row[table.header.index("Remark")] for row in table.rows)
    assert intact == holed == ""
    assert (severed, severed.colour) == ("part of the section is cut loose", "warning")
    assert (missed, missed.colour) == ("the damage takes no steel", "warning")


def test_every_rule_case_is_described():
    assert RULE_EXTENTS.keys() == RULE_CASES.keys()

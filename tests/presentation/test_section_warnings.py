import pytest

import hullgui
from hullgui.assessment.section.closed_forms import compare_senses
from hullgui.model.damage import Box, Damage
from hullgui.model.project import Ship
from hullgui.presentation.methods.closed_forms import closed_form_table
from hullgui.presentation.strength.json import named_girder
from hullgui.runtime.folders import SAMPLES
from tests.support import case, thin_box

CALCULATIONS = [
    hullgui.ultimate_strength,
    hullgui.interaction_curve,
    hullgui.closed_forms,
    hullgui.biaxial_strength,
    hullgui.shear_and_torsion,
    lambda project, **options: hullgui.moment_curvature(project, 0, **options),
]


def levels(result):
    assert result["notes"] == [each["text"] for each in result["warnings"]]
    return {each["code"]: each["level"] for each in result["warnings"]}


@pytest.mark.parametrize("calculate", CALCULATIONS)
def test_the_warnings_of_the_girder_and_the_project_are_passed_up(calculate):
    everything = Damage(name="all", shapes=[Box(y_m=(-50, 50), z_m=(-50, 50))])
    project = thin_box().replace(damages=[everything], ship=Ship(breadth_m=40.0))
    found = levels(calculate(project, damage="all"))
    assert (found["nothing-left"], found["particulars-disagree"]) == ("danger", "caution")


@pytest.mark.parametrize("calculate", CALCULATIONS)
def test_a_sound_ship_has_no_caution(calculate):
    assert set(levels(calculate(hullgui.load(SAMPLES / "aframax-tanker.hull"))).values()) <= {"info"}


def test_a_formula_outside_its_range_is_amber_and_named():
    tanker = case("tanker")
    table = closed_form_table(compare_senses(named_girder(tanker), "commonest", False), str)
    vasta = next(row for row in table.rows if row[0] == "Vasta")
    assert vasta[table.header.index("Range")].colour == "warning"
    notes = hullgui.closed_forms(tanker)["notes"]
    assert any("Vasta" in note and "elsewhere in the section yields" in note for note in notes)

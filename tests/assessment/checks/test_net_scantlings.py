"""Corrosion additions from the spaces around each member. The CSR's totals are from CSR-OT Table 6.3.1."""

import pytest

import hullgui
from hullgui.assessment.checks.buckling.members import net_members
from hullgui.assessment.checks.design_loads import design_loads
from hullgui.assessment.checks.net_scantlings import girder_scantlings
from hullgui.assessment.checks.section import check_section
from hullgui.editing.spaces import with_cell_use
from hullgui.editing.symmetry import set_mirror
from hullgui.model.fabrication import Member
from hullgui.model.layout import strakes
from hullgui.model.spaces import propose_use
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Level
from tests.assessment.checks.double_hull import (
    BOTTOM_TANK,
    CARGO,
    PLATES,
    WING,
    double_hull,
    room,
    with_plate,
)


def additions(project, rule="csr"):
    """By a plate's name, and for its stiffeners by that name and "bars"."""
    plates = project.section.plates
    return {
        plates[each.member.plate].name + ("" if each.member.row is None else " bars"): each.mm
        for each in girder_scantlings(project, None, rule).additions
    }


def cautions(project, rule="csr"):
    return [each.code for each in girder_scantlings(project, None, rule).warnings if each.level > Level.INFO]


def thickness(structure, name):
    return next(strake.thickness_mm for strake in strakes(structure) if strake.plate.name == name)


def test_a_tanker_has_the_additions_of_the_csr():
    expected = {
        "bottom": 3.0,
        "deck": 4.0,
        "inner bottom": 4.0,
        "girder": 3.0,
        "bottom bars": 3.0,
        "upper side bars": 4.0,
        "bulkhead": 2.5,
        "upper bulkhead": 4.0,
        "deck bars": 4.0,
        "inner side": 3.0,
        "side": 3.5,
    }
    assert expected.items() <= additions(double_hull()).items()
    assert cautions(double_hull()) == []


def test_a_container_ship_has_the_additions_of_s11a():
    project = double_hull("container", cargo="container-hold", wing="void")
    net = girder_scantlings(project, None, "s11a")
    bottom = [plate.name for plate in project.section.plates].index("bottom")
    in_buckling = net_members(net).panels.thickness[net.spaces.plating.pieces.plate == bottom]
    assert (thickness(net.structure, "bottom"), set(in_buckling)) == (18.75, {17.5})
    expected = {"bottom": 2.5, "bottom bars": 2.5, "inner side": 2.0, "upper side bars": 1.5}
    assert expected.items() <= additions(project, "s11a").items()
    assert additions(double_hull(wing="accommodation"), "s11a")["upper side bars"] == 0.5


def test_a_bulk_hold_wears_its_floor_most():
    found = additions(double_hull("bulk-carrier", cargo="bulk-hold"))
    assert (found["inner bottom"], found["upper bulkhead"]) == (5.5, 4.5)


def test_s11_deducts_for_buckling_alone():
    project = double_hull(wing="void")
    # Of 20 mm: level and wet on one face, on both; steep and wet on one face, on both; dry.
    expected = {"bottom": 2.0, "inner bottom": 3.0, "inner side": 1.0, "bulkhead": 2.0, "upper side": 0.0}
    assert expected.items() <= additions(project, "s11").items()
    assert girder_scantlings(project, None, "s11").structure is project.structure
    assert additions(double_hull(cargo="bulk-hold", wing="void"), "s11")["inner side"] == 1.0


def test_a_plate_that_passes_several_spaces_takes_the_worst():
    found = additions(double_hull(wing="void", bottom="fuel"))
    assert found["deck"] == 4.0  # 3.0 over the void wing.
    assert found["bottom"] == 2.5


def test_a_tank_below_the_weather_deck_has_no_top_zone():
    assert additions(double_hull(wing="void"))["girder"] == 3.0


def test_the_worse_side_of_a_mirrored_section_counts():
    project = double_hull(wing="void")
    assert additions(project)["upper side bars"] == 2.0
    assert additions(with_cell_use(project, (-WING[0], WING[1]), "ballast"))["upper side bars"] == 4.0


def test_unknown_spaces_are_taken_at_their_worst_and_are_not_green():
    project = with_cell_use(double_hull(), (-CARGO[0], CARGO[1]), None)
    assert cautions(project) == cautions(project, "s11a") == ["spaces-unknown"]
    assert additions(project)["inner bottom"] == 4.0
    known = {each.member: each.is_known for each in girder_scantlings(project, None, "csr").additions}
    assert known[Member(PLATES.index("bottom"))]
    assert not known[Member(PLATES.index("deck"))]


def test_plating_behind_a_gap_is_not_taken_for_shell():
    leaking = with_plate(double_hull(), "bottom", start_m=(3.0, 0.0), stiffeners=())
    assert cautions(with_plate(leaking, "inner bottom", start_m=(3.0, 2.0), stiffeners=())) == [
        "spaces-unknown"
    ]


def test_a_point_outside_every_cell_is_refused():
    with pytest.raises(InputError, match="no closed cell"):
        with_cell_use(double_hull(), (40.0, 5.0), "void")


def test_compartments_go_before_the_sections_entries_and_the_worst_length_counts():
    rooms = [room("Void 1", (50, 100), WING), room("Wing 2", (100, 150), WING, liquid="Sea water")]
    rooms.append(room("Void 3", (50, 150), (-WING[0], WING[1])))
    project = double_hull(wing="fuel").replace(loads={"compartments": rooms})
    assert additions(project)["upper side bars"] == 4.0
    cells = girder_scantlings(project, None, "csr").spaces.cells
    assert {cell.uses for cell in cells if cell.from_compartments} == {("void", "ballast"), ("void",)}


def test_a_compartment_over_part_of_the_length_does_not_speak_for_the_rest():
    bare, both = with_cell_use(double_hull(), WING, None), (WING, (-WING[0], WING[1]))
    assert cautions(bare.replace(loads={"compartments": [room("Void", (90, 110), *both)]})) == [
        "spaces-unknown"
    ]
    assert cautions(bare.replace(loads={"compartments": [room("Void", (50, 150), *both)]})) == []
    assert cautions(bare.replace(loads={"compartments": [room("A", (50, 150), *both)]})) == ["spaces-unknown"]


def test_a_box_names_the_cells_within_it():
    box = {"name": "Fuel", "x_m": (0, 200), "y_m": (-20, 20), "z_m": (0, 2.05), "density_t_m3": 0.9}
    found = additions(double_hull().replace(loads={"compartments": [box]}))
    assert (found["girder"], found["bulkhead"]) == (2.0, 2.5)


@pytest.mark.parametrize("basis", ["net", "gross"])
def test_an_entered_addition_replaces_the_rules_and_is_taken_off_once(basis):
    project = with_plate(double_hull(), "bottom", corrosion={"amount": 25, "unit": "percent"})
    corrosion = {"basis": basis, "wastage_ratio": 1.0, "groups": [("deck", {"amount": 6})]}
    project = project.replace(section=project.section.replace(corrosion=corrosion))
    net = girder_scantlings(project, None, "csr")
    assert [thickness(net.structure, name) for name in ("bottom", "deck", "girder")] == [17.5, 17.0, 18.5]
    assert additions(project)["deck bars"] == 6
    assert thickness(girder_scantlings(project, None, "s11").structure, "deck") == 20
    assert thickness(project.structure, "deck") == (14 if basis == "net" else 20)


def test_an_entered_addition_below_the_rules_is_not_green():
    assert cautions(with_plate(double_hull(), "deck", corrosion={"amount": 1})) == ["addition-below-rule"]


def test_the_face_values_can_be_changed():
    project = double_hull().replace(loads={"corrosion_faces": {"ballast_mm": 1.6}})
    assert additions(project)["girder"] == 4.0


def test_aluminium_has_only_the_reserve():
    alloy = {"steel": {"yield_MPa": 215.0, "youngs_modulus_MPa": 70000.0}}
    assert set(additions(double_hull().replace(materials=alloy)).values()) == {0.5}


def test_a_change_of_thickness_keeps_the_spaces():
    project = double_hull()
    thicker = with_plate(project, "deck", thickness_mm=23.5)
    assert girder_scantlings(thicker, None, "csr").spaces is girder_scantlings(project, None, "csr").spaces
    refilled = with_cell_use(project, BOTTOM_TANK, "fuel")
    assert (
        girder_scantlings(refilled, None, "csr").spaces is not girder_scantlings(project, None, "csr").spaces
    )


@pytest.mark.parametrize(
    ("name", "liquid", "kind", "use"),
    [
        ("Tank 3", "Fuel oil", None, "fuel"),
        ("Tank 3", "Crude", None, "cargo-oil"),
        ("Engine room double bottom", "Sea water", None, "ballast"),
        ("FW tank", "Fresh water", None, "fresh-water"),
        ("Cargo 2", "Molasses", "tanker", None),
        ("No. 3 hold", "", "bulk-carrier", "bulk-hold"),
        ("Hold 3", "", "container", "container-hold"),
        ("Hold 3", "", None, None),
        ("Double bottom under hold 3", "", "container", None),
        ("Hold 3 port wing", "", "container", "ballast"),
        ("Hold 3 port hopper", "", "bulk-carrier", "ballast"),
        ("Hold 3 port", "", "tanker", "cargo-oil"),
        ("Fore peak", "", None, "ballast"),
        ("Hold 3 centre double bottom", "", "naval", None),
        ("Cofferdam", "", None, "void"),
        ("Compartment 4", "", "tanker", None),
    ],
)
def test_a_use_is_proposed_from_what_a_compartment_says(name, liquid, kind, use):
    assert propose_use(name, liquid, bool(liquid), kind) == use


@pytest.mark.parametrize("extension", ["csv", "xlsx", "dxf"])
def test_the_uses_of_the_cells_survive_an_export(tmp_path, extension):
    path = tmp_path / f"section.{extension}"
    hullgui.export_section(double_hull(), path)
    assert hullgui.import_section(path)[0].section.spaces == double_hull().section.spaces


def test_the_uses_of_the_cells_survive_unmirroring():
    lopsided = with_cell_use(double_hull(wing="void"), (-WING[0], WING[1]), "ballast")
    cells = girder_scantlings(set_mirror(lopsided, False), None, "csr").spaces.cells
    assert [cell.uses for cell in cells] == [
        cell.uses for cell in girder_scantlings(lopsided, None, "csr").spaces.cells
    ]


@pytest.mark.parametrize(
    ("deck_mm", "kind", "level"), [(30, "modulus", Level.INFO), (9, "plate-buckling", Level.DANGER)]
)
def test_a_section_that_says_nothing_is_checked_as_given_and_is_not_green(deck_mm, kind, level):
    project = with_plate(double_hull(), "deck", thickness_mm=deck_mm)
    project = project.replace(section=project.section.replace(spaces=()))
    assert girder_scantlings(project, None, "csr").structure is project.structure
    found = check_section(project, None, design_loads(project), [kind])
    levels = {each.code: each.level for each in found.warnings}
    assert not found.is_net
    assert levels["thicknesses-as-given"] == Level.CAUTION
    assert levels["usage-with-assumed-additions"] == level

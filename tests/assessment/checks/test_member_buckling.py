"""Buckling of a section's members, under stresses set so that the hand values of the formulas apply."""

import math
import re

import numpy as np
import pytest

from hullgui.assessment.checks.buckling.checks import buckling_checks
from hullgui.assessment.checks.net_scantlings import girder_scantlings
from hullgui.assessment.checks.results import SectionModuli
from hullgui.assessment.checks.spaces.surroundings import static_pressures
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses
from hullgui.editing.spaces import with_cell_use
from hullgui.runtime.warnings import Level
from hullgui.strength.shear.mesh import shear_mesh
from tests.assessment.checks.double_hull import CARGO, PLATES, double_hull, room, with_plate

HEAD_MPA = 1.025 * 9.81e-3


def buckle(project, rule="csr", moment=-180.0, shear=0.0, situation="sea"):
    """The moment is the stress at the deck and the keel, and the shear force the stress everywhere."""
    structure = girder_scantlings(project, None, rule).structure
    mesh, moduli = shear_mesh(structure), SectionModuli(9.0, 9.0, 1.0, 1.0, 18.0, 0.0, 9.0)
    cases = (GirderLoadCase(situation, 100.0, moment, shear),)
    return buckling_checks(
        project, rule, GirderStresses(None, structure, moduli, mesh, np.ones(len(mesh.joints)), cases)
    )


def check_at(usages, y, z):
    """Of the panel whose middle, or the stiffener whose root, is nearest."""
    ends = usages.ends_m
    places = np.where(usages.row[:, None] < 0, (ends[:, :2] + ends[:, 2:]) / 2, ends[:, :2])
    return usages.check_of(int(np.hypot(*(places - (y, z)).T).argmin()))


def values(check):
    return {step.symbol: step.value for step in check.calculate()}


def cautions(checks):
    return {each.code for check in checks for each in check.warnings if each.level > Level.INFO}


@pytest.fixture
def ship():
    """Her deck is 15 mm net by the CSR, on tees of 400 x 11 + 150 x 15."""
    return with_plate(double_hull(), "deck", thickness_mm=19)


def test_a_deck_panel_by_the_csr(ship):
    _, (panels, _) = buckle(ship, shear=40 / 0.7)
    assert check_at(panels, 4.4, 18).usage == pytest.approx(0.727, abs=6e-4)


def test_a_deck_stiffener_under_pressure(ship):
    # She is sunk until the sea presses on her deck with 0.15 MPa.
    deep = ship.replace(ship=ship.ship.replace(length_m=1000.0, draught_m=18 + 0.15 / HEAD_MPA))
    deep = with_plate(
        deep,
        "deck",
        stiffeners=[row.replace(corrosion={"amount": 4}) for row in deep.section.plates[2].stiffeners],
        corrosion={"amount": 4},
    )
    _, (_, bars) = buckle(deep)
    assert check_at(bars, 4.0, 18).usage == pytest.approx(0.692, abs=6e-4)


def test_a_deck_panel_by_s11():
    _, (panels, _) = buckle(with_plate(double_hull(), "deck", thickness_mm=17), "s11")
    check = check_at(panels, 4.4, 18)
    assert (check.demand, check.capacity) == pytest.approx((180, 219.9), abs=0.06)


def test_s11_asks_a_least_stress_of_plating_in_tension():
    _, (panels, bars) = buckle(double_hull(), "s11")
    assert check_at(panels, 4.4, 0).demand == pytest.approx(30 / 0.78)
    assert values(check_at(bars, 4.0, 18))["σ"] == pytest.approx(1.1 * 180)


def test_hogging_buckles_the_bottom_and_sagging_the_deck(ship):
    (sagging, _), _ = buckle(ship)
    (hogging, _), (panels, _) = buckle(ship, moment=180.0)
    assert (sagging.place.point_m[1], check_at(panels, 4.4, 18).usage) == (18, 0)
    assert hogging.place.point_m[1] < 2.5


def test_the_csr_allows_less_in_harbour(ship):
    (at_sea, _), _ = buckle(ship)
    (in_harbour, _), _ = buckle(ship, situation="harbour")
    assert in_harbour.usage == pytest.approx(at_sea.usage / 0.8)


def test_a_transversely_framed_deck(ship):
    framed = with_plate(
        ship,
        "deck",
        stiffeners=ship.section.plates[2].stiffeners[4:5],
        framing="transverse",
        frame_spacing_mm=800,
    )
    _, (panels, _) = buckle(framed, moment=-90.0)
    assert check_at(panels, 2.0, 18).usage == pytest.approx(90 / (0.3175 * 315), rel=3e-4)


def test_the_pressures_of_sea_and_tanks(ship):
    def pressures(project, y, z):
        around = girder_scantlings(project, None, "csr").spaces
        index = np.hypot(*(around.plating.stiffeners.root - (y, z)).T).argmin()
        return pytest.approx(static_pressures(around, 1.0)[index] / HEAD_MPA)

    # Her ballast draught is 6 m. The inner ballast cell of the bottom is one tank with the wing.
    assert pressures(ship, 4, 0) == [6 - 18, 12]
    assert pressures(ship, 4, 2) == [-16, 16]
    assert pressures(ship, 8, 1) == [0, 0]
    assert pressures(ship, 0, 8) == [-10, 10]
    heavy = [room("Cargo", (0, 200), CARGO, (-7, 10), liquid="Oil", density_t_m3=2.05)]
    assert pressures(ship.replace(loads={"compartments": heavy}), 4, 2) == [-16, 32]
    assert pressures(double_hull(cargo="bulk-hold", bottom="void"), 4, 2) == [0, 16 / 1.025]


def test_a_panel_runs_on_across_a_seam(ship):
    _, (panels, _) = buckle(ship, shear=50.0)
    assert check_at(panels, 16, 14.2).usage == pytest.approx(check_at(panels, 16, 13.8).usage)
    _, (panels, _) = buckle(with_plate(ship, "side", thickness_mm=16))
    # 12.5 mm net beside 16.5 mm: 400 + 400 (12.5/16.5)^1.5.
    assert values(check_at(panels, 16, 13.8))["se"] == pytest.approx(663.75, abs=0.01)
    assert values(check_at(panels, 16, 14.2))["se"] == pytest.approx(800)


def test_an_opening_leaves_free_edges(ship):
    _, (panels, _) = buckle(with_plate(ship, "deck", openings=[{"from_mm": 4400, "to_mm": 4700}]))
    assert check_at(panels, 4.2, 18).usage == pytest.approx(180 / (0.305 * 315), rel=2e-3)


def test_a_round_bilge_is_stronger_than_a_flat_one(ship):
    def bilge(arc_deg):
        rows = [row for row in ship.section.plates[0].stiffeners if row.first_mm < 14_000]
        cut = with_plate(ship, "bottom", end_m=(14.0, 0.0), stiffeners=rows)
        cut = with_plate(cut, "side", start_m=(16.0, 2.0), stiffeners=cut.section.plates[4].stiffeners[:14])
        plate = {
            "start_m": (14, 0),
            "end_m": (16, 2),
            "arc_deg": arc_deg,
            "thickness_mm": 20,
            "material": "steel",
        }
        cut = cut.replace(section=cut.section.replace(plates=[*cut.section.plates, plate]))
        _, (panels, bars) = buckle(cut, moment=180.0)
        return panels.usage[panels.plate == len(PLATES)].max(), values(check_at(bars, 13.6, 0))["s"]

    usage, spacing = bilge(90)
    assert usage < 0.7 < 1.5 < bilge(0)[0]
    # The arc carries its own load. With half of it, the last longitudinal would have a spacing of 2.6 m.
    assert 600 < spacing < 900


def test_what_is_not_checked_is_named(ship):
    assert cautions(buckle(ship)[0]) == set()
    sniped = [row.replace(continuous=False) for row in ship.section.plates[3].stiffeners]
    checks, (_, bars) = buckle(with_plate(ship, "girder", stiffeners=sniped))
    assert cautions(checks) == {"buckling-sniped-stiffeners"}
    assert PLATES.index("girder") not in bars.plate
    holes = [{"from_mm": 4100, "to_mm": 4200}, {"from_mm": 4500, "to_mm": 4600}]
    assert cautions(buckle(with_plate(ship, "deck", openings=holes))[0]) == {"buckling-unheld-plating"}
    slender = {"tee": ship.profiles["tee"].replace(web_thickness_mm=9.0)}
    assert cautions(buckle(ship.replace(profiles=slender))[0]) == {"buckling-slender-profiles"}


def test_entered_additions_do_not_tell_the_pressure(ship):
    unknown = with_cell_use(ship, CARGO, None)
    corrosion = {"groups": [(name, {"amount": 4}) for name in PLATES]}
    entered = unknown.replace(section=unknown.section.replace(corrosion=corrosion))
    assert cautions(buckle(unknown, "s11")[0]) == {"spaces-unknown"}
    assert cautions(buckle(entered)[0]) == {"buckling-pressure-unknown"}


@pytest.mark.parametrize("rule", ["s11", "csr"])
def test_a_section_without_stiffeners_or_steel_to_spare_fails(ship, rule):
    plates = [plate.replace(stiffeners=(), thickness_mm=3.0) for plate in ship.section.plates]
    (check,), _ = buckle(ship.replace(section=ship.section.replace(plates=plates)), rule)
    assert 10 < check.usage < math.inf


@pytest.mark.parametrize("rule", ["s11", "s11a", "csr"])
def test_every_line_of_a_calculation_gives_its_value(ship, rule):
    flat = {"kind": "flat", "web_height_mm": 250, "web_thickness_mm": 18}
    varied = with_plate(ship, "deck", openings=[{"from_mm": 4400, "to_mm": 4700}])
    varied = with_plate(varied, "inner side", stiffeners=(), framing="transverse", frame_spacing_mm=800)
    rows = [row.replace(profile="flat") for row in ship.section.plates[5].stiffeners]
    varied = with_plate(
        varied.replace(profiles={**ship.profiles, "flat": flat}),
        "upper side",
        stiffeners=rows,
        frame_spacing_mm=1200,
    )
    for usages in buckle(varied, rule, shear=70.0, situation="harbour")[1]:
        for index in range(0, len(usages.usage), 3):
            check = usages.check_of(index)
            steps = check.calculate()
            assert steps[-1].value == pytest.approx(check.usage) == usages.usage[index]
            for step in (step for step in steps if step.template):
                assert worked_out(step) == pytest.approx(step.value, rel=1e-6, abs=1e-9), step


def worked_out(step):
    text = re.sub(r"\{([^}]+)\}", lambda found: f"({step.inputs[found[1]]!r})", step.template)
    text = re.sub(r"√(\d)", r"√(\1)", text)
    for sign, code in {"×": "*", "−": "-", "²": "**2", "⁴": "**4", "^": "**", "√": "sqrt", "π": "pi"}.items():
        text = text.replace(sign, code)
    return eval(text, {"sqrt": math.sqrt, "pi": math.pi})

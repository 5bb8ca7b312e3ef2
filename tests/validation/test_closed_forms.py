import numpy as np
import pytest

from hullgui.presentation.methods.closed_forms import closed_forms
from hullgui.strength.elements.arrays import Fibres
from hullgui.strength.formulas import panels as formulas
from hullgui.strength.formulas.stress_blocks import caldwell_stress, moment_of, paik_mansour_state
from tests.support import case
from tests.validation.evidence import HAND, PUBLISHED

PAPER = PUBLISHED("Frieze and Lin (1991)")
DOWLING_RATIOS = {"vasta": 0.626, "caldwell": 0.840, "mansour_faulkner": 0.689, "faulkner_sadden": 0.768}


@pytest.mark.parametrize(
    ("sense", "column", "plate", "phi", "ratio"),
    [
        ("sagging", 0.644, 1.873, 0.664, 0.694),
        ("sagging", 0.465, 1.173, 0.829, 0.859),
        ("sagging", 0.466, 3.666, 0.505, 0.516),
        ("hogging", 0.548, 1.582, 0.741, 0.831),
        ("hogging", 0.413, 1.481, 0.802, 0.877),
    ],
)
def test_frieze_and_lins_table(compare, sense, column, plate, phi, ratio):
    ours, panel = formulas.frieze_lin_strength(column, plate), f"lambda {column}, beta {plate}"
    compare(f"Frieze-Lin phi, {panel}", ours, phi, source=PAPER, abs=0.001)
    moment = formulas.frieze_lin_ratio(ours, sense == "hogging")
    compare(f"Frieze-Lin Mu/Mp in {sense}, {panel}", moment, ratio, source=PAPER, abs=0.001)


@pytest.mark.parametrize(
    ("name", "column", "plate", "ratio"),
    [("dowling-2", 0.644, 1.873, 0.694), ("reckling-23", 0.465, 1.173, 0.859)],
)
def test_the_critical_panels_of_the_tested_girders(compare, name, column, plate, ratio):
    result = closed_forms(case(name))["sagging"]
    panel = result["critical_panel"]
    assert panel["plate"] == "deck"
    compare(
        f"{name}: lambda of the critical panel", panel["column_slenderness"], column, source=PAPER, rel=0.01
    )
    compare(f"{name}: beta of the critical panel", panel["plate_slenderness"], plate, source=PAPER, rel=0.01)
    ours = result["methods"]["frieze_lin"]["ratio_to_plastic"]
    compare(f"{name}: Frieze-Lin Mu/Mp", ours, ratio, source=PAPER, rel=0.01)


@pytest.mark.parametrize("method", DOWLING_RATIOS)
def test_the_older_formulas_on_dowlings_girder(compare, method):
    # The rebuilt girder's inertia and plastic moment are each within 3 % of the paper's.
    ours = closed_forms(case("dowling-2"))["sagging"]["methods"][method]["ratio_to_plastic"]
    title = method.replace("_", "-").title()
    compare(f"dowling-2: {title} Mu/Mp", ours, DOWLING_RATIOS[method], source=PAPER, rel=0.05)


def test_the_older_formulas_from_the_published_section_modulus():
    phi = 0.664
    flange_yields = DOWLING_RATIOS["vasta"] / phi
    assert flange_yields * formulas.mansour_faulkner_ratio(phi) == pytest.approx(0.689, abs=0.001)
    assert flange_yields * formulas.faulkner_sadden_ratio(phi) == pytest.approx(0.768, abs=0.001)


def box_fibres(deck_area=0.2, strips=2000):
    """A box 5 m deep, with a bottom of 0.2 m² and sides of 0.2 m² together."""
    z = np.array([0.0, *(np.arange(strips) + 0.5) * 5 / strips, 5.0])
    area = np.array([0.2, *[0.2 / strips] * strips, deck_area])
    return Fibres(0 * z, z, area, 0 * z + 315, 0 * z + 206_000, np.zeros(len(z), np.int64))


@pytest.mark.parametrize("hogging", [False, True])
def test_caldwell_by_hand(hogging):
    # With a strength of 0.8 the axis is 5/3 m from the tension flange, and M = 1.1 m³ x 315 MPa.
    fibres = box_fibres()
    stress = caldwell_stress(fibres, np.array([0.8]), hogging)
    assert moment_of(fibres, stress) == pytest.approx(346.5, rel=1e-5)
    assert stress[0] == (-252 if hogging else 315)


@pytest.mark.parametrize(
    ("what", "deck_area", "strength", "moment", "bands"),
    [("collapsed", 0.2, 0.8, 336.0, (0, 5 / 3)), ("yielded", 0.3, 1.0, 446.25, (2.5, 0))],
)
def test_paik_mansour_by_hand(compare, what, deck_area, strength, moment, bands):
    # Collapsed band: 0.2 (1 - 0.8) + 0.04 (0.1 H - 0.8 (5 - H)) = 0 puts the core's top at H = 10/3 m.
    # Yielded band: the deck's extra 0.1 m² is balanced by 2.5 m of the sides.
    fibres = box_fibres(deck_area)
    stress = np.empty(len(fibres.z))
    ours, *heights = paik_mansour_state(fibres, np.array([strength]), False, stress)
    title = f"Modified Paik-Mansour, box with a {what} band"
    compare(title, ours, moment, source=HAND("Balance of force on a thin box"), unit="MN·m", rel=1e-4)
    assert heights == pytest.approx(bands, abs=1e-3)
    assert stress @ fibres.area == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("column", "plate", "strength"),
    [(0.5, 2.0, 2.0928125**-0.5), (0.0, 0.0, 1.0), (2.0, 1.0, 0.25), (6.0, 1.0, 1 / 36)],
)
def test_paik_thayamballi_by_hand_and_its_caps(column, plate, strength):
    assert formulas.paik_thayamballi_strength(column, plate) == pytest.approx(strength)

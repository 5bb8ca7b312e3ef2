"""The imperfect curves against tests, and against published analyses."""

from itertools import product

import numpy as np
import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.editing.fabrication import with_imperfections
from hullgui.model.profiles import Scantling
from hullgui.model.section import QUALITIES, Imperfections
from hullgui.strength.curves.tabulation import STRAINS, panel_curve
from hullgui.strength.elements.panels import Panel
from tests.strength.panels import ANGLE, FLAT, TEE, peak, stiffened, unstiffened
from tests.support import case
from tests.validation.evidence import PROGRAM, PUBLISHED, TEST

PAPER = "Frieze and Lin (1991)"
FRIEZE_LIN = PUBLISHED(PAPER)
KNOWN = "the result was known when the plating's buckles were chosen"
TESTED = TEST(f"Collapse test, in {PAPER}", not_blind=KNOWN)
DEEP_TEE = Scantling("tee", 400, 11, 150, 15)
SMALL_TEE = Scantling("tee", 120, 7, 60, 10)


def sagging_kNm(project):
    return 1000 * girder_of(project.structure, None, "imperfect").collapse(180).ultimate_MNm


def over_phi(bar):
    ratios = []
    for lam, beta in product((0.3, 0.5, 0.7, 0.9), (0.8, 1.25, 1.7, 2.15, 2.6, 3.05, 3.5)):
        squares = 0.960 + 0.765 * lam**2 + 0.176 * beta**2 + 0.131 * (lam * beta) ** 2 + 1.046 * lam**4
        ratios.append(peak(stiffened(lam, beta, bar)) * squares**0.5)
    return np.array(ratios)


def test_peaks_follow_frieze_and_lins_formula(compare):
    ratios = np.array([over_phi(bar) for bar in (DEEP_TEE, TEE, ANGLE, FLAT, SMALL_TEE)])
    what = "Imperfect peak stress / φ, λ 0.3 to 0.9, β 0.8 to 3.5"
    compare(f"{what}, five profiles: mean", ratios.mean(), 1.0, source=FRIEZE_LIN, rel=0.05)
    compare(f"{what}, five profiles: COV", ratios.std() / ratios.mean(), 0.029, source=FRIEZE_LIN)
    compare(f"{what}, tee 400x11+150x15: mean", ratios[0].mean(), 1.0, source=FRIEZE_LIN)
    compare(f"{what}, tee 120x7+60x10: mean", ratios[-1].mean(), 1.0, source=FRIEZE_LIN)
    assert ratios.std() / ratios.mean() < 0.08


MODEL_PANEL = Panel("stiffener", 246, 210_000, 2.5, 85.714, 500, Scantling("tee", 27.5, 2.5, 20, 2.5), 246)
DECK_PANEL = Panel("stiffener", 315, 206_000, 18, 850, 5000, DEEP_TEE, 315)
LIGHT_PANEL = Panel("stiffener", 235, 206_000, 12, 750, 2500, Scantling("tee", 200, 9, 90, 12), 235)


@pytest.mark.parametrize(
    ("panel", "bow", "deflection", "at_peak", "past_peak"),
    [
        (MODEL_PANEL, 0.001, 0.007292, 0.854, 0.813),
        (MODEL_PANEL, 0.002, 0.007292, 0.820, 0.789),
        (MODEL_PANEL, 0.001, 0.0257, 0.831, 0.738),
        (DECK_PANEL, 0.0015, 0.005, 0.761, 0.525),
        (LIGHT_PANEL, 0.0015, 0.005, 0.691, 0.603),
    ],
)
def test_panels_against_shell_models(compare, panel, bow, deflection, at_peak, past_peak):
    """Each model takes minutes, so its stresses are stored.

    Corotational ASDShellQ4 shells of von Mises steel over two half spans, 13 round the section and four to a
    buckle, with straight edges, residual stress 0.2 as an initial strain, and a tilt of span / 2000.
    Some steps near the peak were accepted out of balance, by up to 0.6 % of the squash load.

    The models had only the Fourier term of `deflection`, in half-waves of 2/3 of the spacing. HullGUI's
    input is the deflection in square waves, so it is given the one with the same curvature.
    """
    in_waves = deflection * 4 / np.pi * (2 / 3) * panel.width / panel.span
    sizes = Imperfections(stiffener_bow_ratio=bow, plate_deflection_ratio=in_waves / (2 / 3) ** 2)
    ours, source = (
        panel_curve(panel._replace(imperfections=sizes), "imperfect"),
        PROGRAM("OpenSees, shell model"),
    )
    what = f"tee on {panel.width:.0f}x{panel.thickness:g}, bow {bow:g}, deflection {in_waves:.2g}"
    compare(f"Peak stress / yield, {what}", ours.max(), at_peak, source=source, rel=0.05)
    compare(f"At 1.5 times yield strain, {what}", np.interp(1.5, STRAINS, ours), past_peak, source=source)


def test_dowlings_girder(compare):
    what, source = "Dowling 2, sagging, imperfect curves", TESTED
    compare(what, sagging_kNm(case("dowling-2")), 1543, source=source, unit="kN·m", rel=0.06)


def test_recklings_girder(compare):
    what, ours = "Reckling 23, sagging, imperfect curves", sagging_kNm(case("reckling-23"))
    compare(
        what, ours, 237.9, source=PUBLISHED(f"Analysis by {PAPER}", not_blind=KNOWN), unit="kN·m", rel=0.05
    )
    compare(what, ours, 249.4, source=TESTED, unit="kN·m")
    assert ours < 249.4, "a known disagreement, which must stay on the safe side"


@pytest.mark.parametrize("beta", [1.5, 2.0, 2.5, 3.0, 4.0, 6.0])
def test_long_plates_follow_faulkners_formula(compare, beta):
    ours = peak(unstiffened(beta, residual_stress_ratio=0.0))
    what = f"Long plate strength / yield at β = {beta}, no residual stress"
    compare(what, ours, 2 / beta - 1 / beta**2, source=PUBLISHED("Faulkner's formula"), rel=0.15)


def test_the_presets_are_in_order_on_a_girder():
    moments = [sagging_kNm(with_imperfections(case("tanker"), **sizes)) for sizes in QUALITIES.values()]
    assert moments[0] > 1.02 * moments[1] > 1.04 * moments[2]

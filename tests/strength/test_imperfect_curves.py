import math

import numpy as np
import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.editing.fabrication import with_imperfections
from hullgui.model.materials import UserCurve
from hullgui.model.profiles import Scantling
from hullgui.model.project import Project
from hullgui.model.section import Imperfections
from hullgui.presentation.warnings.wording import word
from hullgui.strength.curves.imperfect.column import stiffener_curve, strip_curve
from hullgui.strength.curves.imperfect.plating import long_plate_curve, plating_curves
from hullgui.strength.curves.imperfect.tracing import sampled
from hullgui.strength.curves.tabulation import SHORTENINGS, STRAINS, compression_modes, panel_curve
from hullgui.strength.elements.panels import Panel
from tests.small_girder import small_girder
from tests.strength.panels import (
    ANGLE,
    FLAT,
    MODULUS,
    ROOT,
    TEE,
    YIELD,
    peak,
    steel_profile,
    stiffened,
    unstiffened,
)
from tests.support import case

PERFECT = {"residual_stress_ratio": 0.0, "plate_deflection_ratio": 0.0, "stiffener_bow_ratio": 0.0}
STEEL = np.array([[0.0, 1.0, 1e3], [0.0, 1.0, 1.0]])
NOISE = 0.005


def stress_at(strain, panel):
    return np.interp(strain, STRAINS, panel_curve(panel, "imperfect"))


@pytest.mark.parametrize("slenderness", [1.5, 3.0, 30.0])
def test_a_straight_slender_column_reaches_eulers_stress(slenderness):
    assert peak(stiffened(slenderness, 0.5, **PERFECT)) == pytest.approx(slenderness**-2, rel=0.01)


def test_a_bowed_elastic_column_shortens_as_its_bow_is_amplified():
    panel, stress = stiffened(2.0, 1.0, stiffener_bow_ratio=0.002), 0.125  # Half of Euler's: the bow doubles.
    strain = stress + (math.pi * 0.002 / ROOT) ** 2 / 4 * (2**2 - 1)
    assert np.interp(strain, *stiffener_curve(panel, TEE, steel_profile(STEEL))) == pytest.approx(
        stress, rel=0.01
    )


def test_a_flat_strip_buckles_as_a_wide_column():
    assert strip_curve(3.0, 0.0)[1].max() == pytest.approx(math.pi**2 / 10.92 / 9, rel=0.01)


def test_a_flat_plate_leaves_the_elastic_line_at_its_buckling_stress():
    critical = (2 / 3 + 3 / 2) ** 2 * math.pi**2 / 10.92 / 3.5**2
    flat = long_plate_curve(3.5, 0.0, 0.0)
    assert np.interp(0.9 * critical, *flat) == pytest.approx(0.9 * critical, rel=0.005)
    assert np.interp(1.3 * critical, *flat) < 1.15 * critical


def test_a_stocky_welded_plate_yields_in_its_middle_first_and_its_edges_last():
    # With r = 0.25 the middle yields at 0.75. The edge bands, a fifth of the width, then yield at 2.
    plate = unstiffened(0.3, residual_stress_ratio=0.25, plate_deflection_ratio=0.0)
    assert stress_at([0.7, 1.25, 2.1], plate) == pytest.approx([0.7, 0.85, 1.0], abs=0.005)


def test_a_stocky_perfect_panel_reaches_yield():
    panel = stiffened(0.05, 0.3, FLAT._replace(web_thickness=200), **PERFECT)
    assert stress_at([0.5, 1.0], panel) == pytest.approx([0.5, 1.0], abs=0.005)


@pytest.mark.parametrize("residual", [0.0, 0.2])
@pytest.mark.parametrize(("column", "plate"), [(0.2, 2.0), (0.3, 2.5), (0.5, 1.2), (0.7, 2.5), (1.2, 3.5)])
@pytest.mark.parametrize(
    ("key", "sizes"),
    [
        ("stiffener_bow_ratio", (0.0, 0.0002, 0.001, 0.0015, 0.003, 0.01, 0.05)),
        ("plate_deflection_ratio", (0.0, 0.001, 0.0025, 0.005, 0.01, 0.03, 0.1)),
    ],
)
def test_more_distortion_never_raises_a_peak(residual, column, plate, key, sizes):
    panels = (stiffened(column, plate, ANGLE, residual_stress_ratio=residual, **{key: s}) for s in sizes)
    peaks = np.array([peak(panel) for panel in panels])
    assert (peaks <= np.minimum.accumulate(peaks) * (1 + NOISE)).all()
    assert peaks[-1] < peaks[0]


def test_the_peak_is_smooth_in_the_thickness():
    panel = stiffened(0.6, 2.0)
    peaks = [peak(panel._replace(thickness=panel.thickness * f)) for f in np.linspace(0.9, 1.1, 21)]
    assert np.abs(np.diff(peaks, 2)).max() < NOISE


def test_a_plate_is_continuous_from_long_to_wide_and_then_weakens():
    long, square, wide, wider = (peak(unstiffened(2.0, width, 800.0)) for width in (799, 801, 2400, 8000))
    assert square == pytest.approx(long, rel=0.005)
    assert square > wide > wider > strip_curve(2.0, 0.005 / ROOT)[1].max()


def test_any_panel_has_a_curve_between_nothing_and_its_steel():
    random = np.random.default_rng(4)

    def between(low, high, zeros=0.0):
        return float(np.exp(random.uniform(np.log(low), np.log(high))) * (random.random() >= zeros))

    for _ in range(200):
        bar = Scantling("flat", between(10, 2000), between(2, 50))
        if random.random() < 0.6:
            bar = bar._replace(kind="angle", flange_width=between(10, 500), flange_thickness=between(2, 50))
        sizes = (between(0.01, 0.8, 0.2), between(1e-4, 0.1, 0.2), between(1e-5, 0.05, 0.2))
        steel = (between(100, 1000), between(7e4, 2.1e5))
        plating = (between(1, 100), between(1e-3, 2e4, 0.05), between(100, 3e4))
        imperfections = Imperfections(**dict(zip(PERFECT, sizes, strict=True)))
        panel = Panel("stiffener", *steel, *plating, bar, between(100, 1000), imperfections)
        if random.random() < 0.25 and panel.width:
            panel = panel._replace(kind="plate", profile=None)
        stress = panel_curve(panel, "imperfect")[-len(SHORTENINGS) :]
        assert ((stress > 0) & (stress <= np.minimum(SHORTENINGS, 1))).all(), panel


def test_a_tall_thin_flat_bar_trips_and_a_stocky_one_does_not():
    bar = Scantling("flat", 500, 10)
    panel = stiffened(0.15, 1.0, bar)
    tripped = compression_modes(panel, "imperfect")["tripping"]
    assert (
        tripped.max() < 0.95 * stiffener_curve(panel, bar, steel_profile(plating_curves(panel)[-1]))[1].max()
    )
    assert "tripping" not in compression_modes(stiffened(0.15, 1.0, FLAT), "imperfect")


def test_sampling_keeps_a_sharp_peak_and_spreads_a_snap():
    snapping = np.array([[0.0, 0.55, 0.551, 9.0], [0.0, 0.55, 0.1, 0.1]])
    assert sampled(snapping, np.array([0.5, 0.6, 0.7, 0.8])) == pytest.approx([0.5, 0.55, 0.4, 0.1])


def test_residual_stress_in_tension_follows_frieze_and_lin():
    r, e = 0.2, 1.25
    curved = (-(e**2) + (2 + 4 * r) * e - 1) / (4 * r * (1 + r))
    plate = unstiffened(2.0, residual_stress_in_tension=True)
    assert stress_at([-0.5, -e, -1.5], plate) == pytest.approx([-0.5 / (1 + r), -curved, -1.0])
    assert stress_at(-1.0, unstiffened(2.0)) == -1.0


def test_a_profile_carries_no_residual_stress_in_tension():
    panel = stiffened(0.5, 2.0, residual_stress_in_tension=True)
    assert stress_at(-1.0, panel) == pytest.approx(-(panel.plate_area / 1.2 + TEE.area) / panel.area)


@pytest.mark.parametrize("follows", ["panel", "plate"])
def test_a_hard_corner_follows_its_neighbour(follows):
    beside = stiffened(0.9, 2.0)
    imperfections = Imperfections(hard_corners=follows)
    corner = Panel("corner", YIELD, MODULUS, imperfections=imperfections, neighbour=beside)
    expected = beside if follows == "panel" else unstiffened(2.0, span=beside.span)
    assert panel_curve(corner, "imperfect") == pytest.approx(panel_curve(expected, "imperfect"))

    def sagging(project):
        return girder_of(project.structure, None, "imperfect").collapse(180).ultimate_MNm

    assert sagging(with_imperfections(case("dowling-2"), hard_corners=follows)) < sagging(case("dowling-2"))


def test_a_users_curve_stands_in_for_all_but_the_plastic_one():
    panel = stiffened(0.5, 2.0)._replace(user_curve=UserCurve(points=((0, 0), (1, 0.6), (2, 0.4))))
    for family in ("rule", "imperfect"):
        stress = np.interp([-2, 0.5, 1.5, 9], STRAINS, panel_curve(panel, family))
        assert stress == pytest.approx([-1, 0.3, 0.5, 0.4])
    assert panel_curve(panel, "plastic").max() == 1


@pytest.mark.parametrize("name", ["dowling-2", "reckling-23", "tanker"])
def test_more_residual_stress_never_raises_a_girders_strength(name):
    projects = (
        with_imperfections(case(name), residual_stress_ratio=r) for r in (0, 0.05, 0.1, 0.2, 0.3, 0.5)
    )
    girders = (girder_of(project.structure, None, "imperfect") for project in projects)
    moments = [[girder.collapse(direction).ultimate_MNm for direction in (0, 180)] for girder in girders]
    assert (np.diff(moments, axis=0) < 0).all()


@pytest.mark.parametrize(
    ("thickness_mm", "bar_mm", "codes"),
    [(4, 5, []), (3, 5, ["imperfect-slender-plating"]), (4, 2, ["imperfect-slender-flat-bars"])],
)
def test_a_caution_names_the_panels_that_the_curves_overrate(thickness_mm, bar_mm, codes):
    # The deck's bays are 300 mm wide, so β is 2.9 or 3.9. The bar is 10 or 25 thicknesses high.
    data = small_girder().model_dump()
    data["profiles"]["flat"]["web_thickness_mm"] = bar_mm
    data["section"]["plates"][2]["thickness_mm"] = thickness_mm
    structure = Project.checked(**data).structure
    for family, expected in (("imperfect", codes), ("rule", [])):
        warnings = [each for each in girder_of(structure, None, family).warnings if "imperfect" in each.code]
        assert [each.code for each in warnings] == expected
        assert all("% of the steel" in word(each).text for each in warnings)

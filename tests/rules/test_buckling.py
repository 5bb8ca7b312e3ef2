"""The buckling formulas, against values worked by hand from UR S11, UR S11A and UR S35."""

import numpy as np
import pytest
from scipy.optimize import brentq

from hullgui.rules.buckling import general, plates, stiffeners, tripping
from hullgui.rules.buckling.shapes import ANGLE, FLAT, TEE, Longitudinals, PlatePanels

ONE = np.ones(1)


def panel(width=800.0, span=4000.0, factor=1.0, free=False, radius=np.inf):
    values = (15.0, width, span, 315.0, 206000.0, factor, free, width, radius)
    return PlatePanels(*(np.array([value]) for value in values))


def bar(kind=TEE, sizes=(400.0, 11.0, 150.0, 15.0), plate=15.0, span=4000.0):
    values = (kind, *sizes, plate, 800.0, span, 315.0, 315.0, 206000.0)
    return Longitudinals(*(np.array([value]) for value in values))


def column(bars):
    return stiffeners.beam_column(bars, 0.8584 * ONE, tripping.tripping_s11a(bars))


def near(value, digits):
    return pytest.approx([value], abs=0.51 * 10**-digits)


def test_a_plate_by_s11():
    elastic = general.elastic_compression(panel(), ONE)
    assert elastic == near(260.7, 1)
    assert general.critical_stress(elastic, 315 * ONE) == near(219.9, 1)
    assert general.elastic_shear(panel()) == near(358.5, 1)
    assert general.critical_shear(panel()) == near(158.8, 1)


def test_a_transversely_framed_plate_by_s11_stays_elastic():
    # K = 1.05 (1 + 0.04)² = 1.1357, and 0.9 x 206000 x (15/800)² = 65.18.
    elastic = general.elastic_compression(panel(4000.0, 800.0, 1.05), ONE)
    assert general.critical_stress(elastic, 315 * ONE) == near(74.0, 1)


def test_a_column_and_a_web_by_s11():
    elastic = general.elastic_column(50000e4 * ONE, 180e2 * ONE, 4000 * ONE, 206000 * ONE)
    assert general.critical_stress(elastic, 315 * ONE) == near(308.1, 1)
    assert general.elastic_web(bar()) == near(592.0, 1)


def test_a_long_plate_by_s11a():
    factor = plates.edge_support(np.array([TEE]), 11 * ONE, 15 * ONE)
    assert factor == near(1.1183, 4)
    long = panel(factor=factor[0])
    reduction = plates.compression_reduction(long, ONE)
    assert reduction.slenderness == near(1.0372, 4)
    assert reduction.share == near(0.8584, 4)
    assert plates.shear_reduction(long).share == [1]
    assert plates.interaction_exponent(long) == near(1.6643, 4)
    assert plates.plate_usage(long, 180 * ONE, ONE, 40 * ONE) == near(0.727, 3)


def test_a_wide_plate_by_s11a():
    assert plates.compression_reduction(panel(4000.0, 800.0), ONE).share == near(0.3175, 4)


@pytest.mark.parametrize(("ratio", "factor"), [(0.5, 5.25), (0.0, 7.636), (-0.5, 13.26), (-2.0, 53.775)])
def test_the_buckling_factor_follows_the_ratio_of_the_edge_stresses(ratio, factor):
    assert plates.compression_reduction(panel(), ratio * ONE).buckling_factor == near(factor, 3)


def test_a_square_plate_is_as_strong_long_as_wide():
    long, wide = (plates.compression_reduction(panel(800 + step, 800.0), ONE).share for step in (-0.01, 0.01))
    assert long == pytest.approx(wide, rel=1e-4)


def test_a_plate_with_a_free_edge():
    # K = 0.425 + 0.01, the reference stress is 261.8, λ² = 2.766 and C = 1/(2.766 + 0.51).
    assert plates.compression_reduction(panel(400.0, free=True), ONE).share == near(0.305, 3)


def test_a_stiffener_under_pressure_by_s11a():
    tee = column(bar())
    assert tee.bending.inertia / 1e8 == near(4.331, 3)
    assert tee.tripping_stress == near(599.5, 1)
    assert tee.warping_stress == near(10.33, 2)
    loads = 180 * ONE, 0 * ONE, 0.15 * ONE
    assert stiffeners.stiffener_usage(tee, *loads, at_flange=True) == near(0.570, 3)
    assert stiffeners.stiffener_usage(tee, *loads, at_flange=False) == near(0.692, 3)


@pytest.mark.parametrize("shear", [0.0, 60.0, 150.0])
@pytest.mark.parametrize("stress", [0.0, 20.0, 180.0])
@pytest.mark.parametrize("bars", [bar(), bar(FLAT, (150.0, 12.0, 0.0, 0.0), 9.0), bar(span=1200.0)])
def test_the_closed_form_solves_the_rules_equation(bars, stress, shear):
    strut, pressure = column(bars), 0.02 * ONE
    moment, deflection = stiffeners.pressure_bending(strut, pressure, at_flange=False)

    def excess(factor):
        load = stiffeners.lateral_load(strut, factor * stress * ONE, factor * shear * ONE)
        if load >= strut.foundation:
            return 1e9
        bow = strut.euler_force * load * deflection / (strut.foundation - load)
        return (factor * stress * strut.stress_factor + (bow + moment) / strut.bending.plate_modulus - 315)[0]

    expected = 1 / brentq(excess, 0, 1e6, xtol=1e-12) if stress or shear else 0.0
    found = stiffeners.stiffener_usage(strut, stress * ONE, shear * ONE, pressure, at_flange=False)
    assert found == pytest.approx([expected], rel=1e-6)


def test_a_stiffener_that_pressure_or_tripping_alone_fails_has_the_highest_usage():
    weak = column(bar(FLAT, (500.0, 6.0, 0.0, 0.0), 4.0))
    assert stiffeners.stiffener_usage(weak, ONE, ONE, 0 * ONE, at_flange=True) == [stiffeners.MOST_USAGE]
    pressed = stiffeners.stiffener_usage(column(bar()), ONE, ONE, -2 * ONE, at_flange=True)
    assert pressed == [stiffeners.MOST_USAGE]


def test_the_usage_takes_no_step_at_a_span_of_two_spacings():
    loads = 150 * ONE, 170 * ONE, 0.1 * ONE
    short, long = (
        stiffeners.stiffener_usage(column(bar(span=span)), *loads, True) for span in (1599.9, 1600.1)
    )
    assert short == pytest.approx(long, rel=1e-3)


def test_tripping_by_both_editions():
    assert tripping.tripping_s35(bar(plate=18.0)) == near(731.8, 1)
    assert tripping.tripping_s11a(bar(plate=18.0)) == near(636.0, 1)


def test_the_warping_constant_of_an_angle_by_s35():
    # (2250³ + 4400³)/36 + 407.5² (51 157 400/3 - 385 900²/26 600)
    warping = tripping.torsion_constants(bar(ANGLE), is_s35=True).warping
    assert warping == pytest.approx([2.6826e9 + 407.5**2 * (17_052_467 - 5_598_452)], rel=1e-5)


def test_buckled_plating_does_not_hold_a_flat_bar_by_s11():
    # Without a spring, a long flat bar twists at G It/Ip = E/2.6 (t/h)² (1 - 0.63 t/h).
    flat = bar(FLAT, (200.0, 10.0, 0.0, 0.0), span=40_000.0)
    assert tripping.tripping_s11(flat, ONE) == near(191.8, 1)

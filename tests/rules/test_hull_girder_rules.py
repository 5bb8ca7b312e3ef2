"""The rules' formulas against values worked by hand from their text."""

import numpy as np
import pytest

from hullgui.model.loads import RuleFactors
from hullgui.model.rules import proposed_rule
from hullgui.rules import rec34, ur_s4, ur_s5, ur_s7, ur_s11, ur_s11a
from hullgui.rules.csr import loads as csr
from hullgui.rules.requirements import bending_limit, partial_factors, shear_limit, ultimate_factors

SHIP = 234, 42, 0.83
FACTORS = RuleFactors()
MIDDLE = np.array([0.5])
BOXSHIP = ur_s11a.ContainerHull(285, 40, 14, 0.65, 0.85, 1.0)


def near(expected):
    """To the four figures that the values were worked to."""
    return pytest.approx(np.array(expected), rel=6e-4)


@pytest.mark.parametrize(
    ("kind", "length", "rule"),
    [
        ("container", 285, "s11a"),
        ("tanker", 234, "csr"),
        ("tanker", 120, "s11"),
        ("bulk-carrier", 120, "csr"),
        ("general", 234, "s11"),
        ("naval", 120, "s11"),
        (None, 234, "s11"),
    ],
)
def test_the_rule_follows_the_kind_of_ship(kind, length, rule):
    assert proposed_rule(kind, length) == rule


def test_material_factors():
    grades = np.array([235.0, 315, 355, 390, 460, 117.5, 690])
    assert ur_s4.material_factor(grades) == near([1, 0.78, 0.72, 0.68, 0.62, 2, 0.62])
    assert ur_s4.material_factor(390.0, RuleFactors(steel_390=0.66)) == 0.66


@pytest.mark.parametrize(("y", "z", "modulus"), [(0, 24.8, 35.71), (17, 26, 31.73)])
def test_a_coaming_lowers_the_deck_modulus_and_a_camber_does_not(y, z, modulus):
    assert 500 / ur_s5.deck_lever(np.array([20.0, y]), np.array([24.0, z]), 10, 24, 40) == near(modulus)


def test_least_modulus_and_inertia():
    assert ur_s11.wave_coefficient(234) == near(10.2138)
    assert [ur_s7.least_modulus(*SHIP, k=0.78), ur_s11.least_inertia(*SHIP)] == near([28.03, 252.3])
    assert ur_s7.least_modulus(234, 42, 0.5) == ur_s7.least_modulus(234, 42, 0.6)


def test_wave_and_least_still_water_moments():
    assert np.ravel(ur_s11.wave_moments(*SHIP, MIDDLE)) == near([3704, 3953])
    assert np.ravel(csr.wave_moments(*SHIP, MIDDLE, FACTORS)) == near([3704, 3960])
    hogging, sagging = csr.still_water_moments(*SHIP, np.array([0.3, 0.7, 0.1, 1]), FACTORS)
    assert hogging == near([2441, 2441, 0.15 * 2441, 0])
    assert sagging == near([1857, 1857, 0.15 * 1857, 0])


def test_wave_shear_forces():
    places = np.array([0.25, 0.5, 0.8])
    assert np.array(ur_s11.wave_shears(*SHIP, places)) == near([[39.72, 32.25, 46.08], [42.39, 32.25, 43.17]])
    by_csr = np.array(csr.wave_shears(*SHIP, places, FACTORS))
    assert by_csr == near([[39.86, 30.33, 46.32], [42.62, 30.33, 43.32]])


def test_wave_torque():
    assert [csr.wave_torque(234, 42, 20, 14, 0.83, x, (0.4, 0.22)) for x in (0.25, 0.5)] == near([874, 769.8])


@pytest.mark.parametrize(
    ("rule", "situation", "force"), [("s11", "sea", 90.26), ("csr", "sea", 98.46), ("csr", "harbour", 86.15)]
)
def test_shear_capacity(rule, situation, force):
    assert 1e-6 * shear_limit(rule, situation, FACTORS).amidships_MPa / 0.78 * 16 / 2.5e-5 == near(force)


def test_permissible_still_water_shear():
    assert 90.26 - ur_s11.wave_shears(*SHIP, np.array([0.75]))[0][0] == near(44.18)


@pytest.mark.parametrize(("rule", "moment"), [("s11", 3767), ("csr", 4344)])
def test_permissible_moment_with_a_hold_flooded(rule, moment):
    limit = bending_limit(rule, "flooded", FACTORS)
    assert limit.amidships_MPa / 0.78 * 30 - limit.wave * 3704.3 == near(moment)


@pytest.mark.parametrize(
    ("factors", "still_water", "wave", "ultimate", "load", "usage"),
    [
        (ultimate_factors("csr", "sea", FACTORS), 2441, 3704, 11_000, 7109, 0.782),
        (
            ultimate_factors("csr", "sea", RuleFactors(double_bottom_hogging=1.25)),
            2441,
            3704,
            11_000,
            7109,
            0.889,
        ),
        (partial_factors("csr", FACTORS, "collision", fixed_axis=True), 2441, 3704, 9_000, 5167, 0.632),
        (ultimate_factors("s11a", "sea", FACTORS), 3900, 4382, 16_000, 9158, 0.691),
    ],
)
def test_ultimate_and_residual_usage_in_hogging(factors, still_water, wave, ultimate, load, usage):
    demand = factors.still_water * still_water + factors.wave * wave
    assert demand == near(load)
    assert demand * factors.hogging / ultimate == pytest.approx(usage, abs=6e-4)


def test_a_container_ships_wave_moments():
    assert [BOXSHIP.wave_parameter(), BOXSHIP.wave_parameter(330)] == near([0.9788, 0.9720])
    assert [BOXSHIP.hogging_factor, BOXSHIP.sagging_factor] == near([0.8584, 1.4457])
    hogging, sagging = ur_s11a.wave_moments(BOXSHIP, np.array([0.1, 0.35, 0.55, 0.8]))
    assert hogging == near(4382 * np.array([0.15, 1, 1, 0.25]))
    assert sagging == near(7379 * np.array([0.1 / 0.35, 1, 1, 0.5]))


def test_a_container_ships_wave_shear_forces_and_permissible_stress():
    positive, negative = ur_s11a.wave_shears(BOXSHIP, np.array([0, 0.2, 0.45, 0.7]))
    assert positive == near([0, 55.54, 47.42, 90.17])
    assert negative == near([80.89 / 4, 80.89, 47.42, 58.01])
    assert bending_limit("s11a", "sea", FACTORS).amidships_MPa / 0.68 == near(278.7)


def test_the_period_of_the_revised_wave_climate():
    frequency = np.linspace(0.3, 20, 20_000)  # Over that of the peak.
    peak = np.exp(-0.5 * ((frequency - 1) / np.where(frequency < 1, 0.07, 0.09)) ** 2)
    jonswap = frequency**-5 * np.exp(-1.25 * frequency**-4) * 1.5**peak
    mean_over_peak = (jonswap / frequency).sum() / jonswap.sum()
    assert mean_over_peak == pytest.approx(rec34.REV2_MEAN_OVER_PEAK_PERIOD, abs=1e-3)

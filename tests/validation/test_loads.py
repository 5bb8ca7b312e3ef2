"""Loads against hand calculations, closed forms and a simulated sea."""

import numpy as np
import pytest
from scipy.integrate import quad

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.inputs import particulars_of, rule_loads
from hullgui.loads.raos.estimates import STRIP_HEADINGS_DEG, estimate_frequencies, strip_loads
from hullgui.loads.rule_loads import wave_coefficient
from hullgui.model.project import Project
from hullgui.rules.rec34 import CROSSING_PERIODS_S, HEIGHTS_M, OCCURRENCES
from tests.loads.ships import RHO_G, TANKER, barge, block, flat_raos, leg, mean_and_sd, rao, room
from tests.validation.evidence import HAND, PUBLISHED, RECOMPUTED

BY_HAND = HAND("Hydrostatics of a box")
SIMULATED = RECOMPUTED("600 simulated Gaussian time series")


@pytest.mark.parametrize(
    ("key", "by_hand", "unit"),
    [
        # C = 10.75 - 0.66^1.5 = 10.21381; C L² B = 23 489 238 m³; C L² = 559 267.6 m².
        ("wave_hogging_MNm", 23_489.238 * 0.19 * 0.83, "MN·m"),
        ("wave_sagging_MNm", 23_489.238 * 0.11 * 1.53, "MN·m"),
        ("still_water_hogging_MNm", 23_489.238 * 0.11005, "MN·m"),
        ("still_water_sagging_MNm", 23_489.238 * 0.065 * 1.53, "MN·m"),
        ("wave_horizontal_MNm", 559.2676 * 0.9 * 0.3935714 * 14 * 0.83, "MN·m"),
        ("wave_torque_MNm", 0.22 * 10.21381 * 0.234 * 42**2 * 0.83, "MN·m"),
        ("wave_shear_MN", 0.21 * 10.21381 * 0.234 * 42 * 1.53, "MN"),
    ],
)
def test_rule_formulas(compare, key, by_hand, unit):
    ours = getattr(rule_loads(Project.checked(ship=TANKER)), key)
    what = "Tanker, rule " + key.rsplit("_", 1)[0].replace("_", " ")
    compare(what, ours, by_hand, source=HAND("The formulas of IACS UR S11 and the CSR"), unit=unit, rel=1e-5)


@pytest.mark.parametrize(
    ("length", "by_hand"), [(50, 4.28), (90, 7.7068), (200, 9.75), (300, 10.75), (340, 10.75), (500, 9.75)]
)
def test_wave_coefficient(length, by_hand):
    assert wave_coefficient(length) == pytest.approx(by_hand, abs=1e-4)


def test_barge_flooded_amidships(compare):
    afloat = analyse_ship(barge(room(), weights=[block(0, 100, 10_250)])).flotation().afloat
    compare("Flooded barge, draught", afloat.draught_m, 6.25, source=BY_HAND, unit="m", rel=1e-9)
    compare("Flooded barge, shear", afloat.largest_shear_MN, 10.05525, source=BY_HAND, unit="MN", rel=1e-6)
    compare("Flooded barge, sagging", -afloat.loads_at(50)[0], 251.381, source=BY_HAND, unit="MN·m", rel=2e-6)


def test_barge_flooded_on_one_side(compare):
    # The waterplane left is 1900 m², with its centre 0.39474 m to starboard and I = 60 537.3 m⁴.
    # T = 5.26316, BM = 6.05373, GM = 2.68531, and tan(heel) (GM + BM tan²/2) = 0.39474 gives 0.143657.
    afloat = analyse_ship(barge(room(y=(5, 10)), centre_of_gravity_z_m=6)).flotation().afloat
    heel = np.degrees(np.arctan(0.143657))
    compare("Barge flooded to port, heel", afloat.heel_deg, heel, source=BY_HAND, unit="°", rel=1e-4)
    assert afloat.draught_m == pytest.approx(5.26316 + 0.39474 * 0.143657, rel=1e-5)
    # Each end has 20 x 0.31987 m² too much buoyancy over 40 m: 1000 m² times that in moment.
    sagging = RHO_G * 20 * 0.31987 * 1000
    vertical, horizontal, _, _ = afloat.loads_at(50)
    assert vertical == pytest.approx(-sagging * np.cos(np.radians(heel)), rel=1e-4)
    # Sagging stretches what is lowest, which is now partly the port side.
    assert horizontal == pytest.approx(sagging * np.sin(np.radians(heel)), rel=1e-4)


@pytest.mark.parametrize(
    ("spectrum", "period", "extreme"), [("bretschneider", 7.11, 3.83), ("jonswap", 7.78, 3.80)]
)
def test_unit_rao(compare, spectrum, period, extreme):
    response = (
        analyse_ship(barge(raos=flat_raos(1, 1, 1, 1), voyage=[leg(spectrum=spectrum)])).voyage().legs[0]
    )
    source = RECOMPUTED("Separate implementation of Akpan et al. (2012), equations 1 to 9")
    name = f"Unit RAO, {spectrum}"
    compare(
        f"{name}, Tz", 1 / response.moments.crossing_rate_hz[0], period, source=source, unit="s", abs=0.005
    )
    compare(f"{name}, 3 h extreme", response.most_probable[0], extreme, source=source, unit="m", abs=0.005)


def test_closed_form_vertical_moment():
    # At 10 kn, 150 degrees, 0.5 rad/s: k = 0.0254842, ke L = 5.16438, F_C = 0.73225, Fn = 0.107373.
    bracket = (1 - np.cos(2.58219) - 1.291095 * np.sin(2.58219)) / 5.16438**2
    factors = np.exp(-0.308980) * (1 - 0.356779) * 0.73225 * (1 + 3 * 0.107373**2) * 0.866025 ** (1 / 3)
    raos = analyse_ship(Project.checked(ship=TANKER, loads={"wave_engine": "estimate"})).raos()
    ours = np.interp(0.5, raos.frequencies, np.abs(raos.at(np.array([150.0]), 10)[0, 0]))
    assert ours == pytest.approx(RHO_G * 42 * 234**2 * bracket * factors, rel=5e-4)


def test_strips_on_a_box_give_the_closed_forms(compare):
    project, heading, frequency = barge(), 16, 45
    ours = (
        np.abs(
            strip_loads(analyse_ship(project).hull, particulars_of(project), 50.0, 5.0)[:, heading, frequency]
        )
        * 1.025
    )
    k, angle = estimate_frequencies(100)[frequency] ** 2 / 9.81, np.radians(STRIP_HEADINGS_DEG[heading])
    along, across, floor = k * abs(np.cos(angle)), k * np.sin(angle), np.exp(-5 * k)
    lift, wall = floor * 2 * np.sin(10 * across) / across, 2 * np.sin(10 * across)
    sway = wall * (1 - floor) / k
    roll = floor * quad(lambda y: y * np.sin(across * y), -10, 10)[0]
    roll += wall * quad(lambda z: z * np.exp(k * z), -5, 0)[0]
    a = 50 * along
    bending = (1 - np.cos(a) - a / 2 * np.sin(a)) / along**2
    shear = (1 - np.cos(a) - 1.5 * (np.sin(a) / a - np.cos(a))) / along
    exact = RHO_G * np.abs([lift * bending, sway * bending, roll * (1 - np.cos(a)) / along, lift * shear])
    for name, value, reference in zip(
        ("vertical", "horizontal", "torque", "shear"), ours, exact, strict=True
    ):
        unit = "MN/m" if name == "shear" else "MN·m/m"
        compare(
            f"Box in an oblique wave, {name} RAO",
            value,
            reference,
            source=HAND("Closed form"),
            unit=unit,
            rel=0.005,
        )


def simulated(voyage, records=600, steps=8192):
    """Gaussian time series of the vertical moment, as the moving ship meets the waves: [record, time]."""
    rng, own, series = np.random.default_rng(1), np.linspace(0.1, 3, 50_000), []
    for response in voyage.legs:
        towards = response.leg.speed_kn * 0.514444 * np.cos(np.radians(response.leg.heading_deg))
        energy = np.interp(own, voyage.frequencies_rad_s, response.response_spectra[0]) * (own[1] - own[0])
        met = np.abs(own - own**2 * towards / 9.81)
        harmonic = np.rint(met * response.leg.hours * 3600 / (2 * np.pi)).astype(int)
        sizes = np.sqrt(np.bincount(harmonic, energy, steps // 2 + 1)[: steps // 2 + 1])
        waves = sizes * (rng.normal(size=(records, len(sizes))) + 1j * rng.normal(size=(records, len(sizes))))
        series.append(np.fft.irfft(waves) * steps / 2)
    return np.hstack(series)


def test_a_simulated_voyage_has_the_predicted_extremes(compare):
    common = {"spectrum": "bretschneider", "hours": 0.5}
    legs = [leg(6, 11, speed_kn=5, **common), leg(6.5, 12, heading_deg=30, **common)]
    voyage = analyse_ship(barge(raos=[rao("vertical", [1, 1], frequencies=(0.05, 3))], voyage=legs)).voyage()
    largest, predicted = simulated(voyage).max(axis=1), voyage.distribution("vertical")
    mean, sd = mean_and_sd(predicted)
    where = {"source": SIMULATED, "unit": "m"}
    compare("Largest wave of a voyage, mean", mean, largest.mean(), rel=0.03, **where)
    compare("Largest wave of a voyage, sd", sd, largest.std(), rel=0.15, **where)
    compare(
        "Largest wave of a voyage, 90 %", predicted.ppf(0.9), np.quantile(largest, 0.9), rel=0.02, **where
    )


def test_a_narrow_band_moment_is_overestimated(compare):
    """Its crossings come in clumps. Their number is right, but the Poisson law takes each as a new chance."""
    legs = [leg(6, 11, speed_kn=12, hours=0.5), leg(6.5, 12, speed_kn=6, heading_deg=30, hours=0.5)]
    voyage = analyse_ship(
        Project.checked(ship=TANKER, loads={"voyage": legs, "short_crested": False})
    ).voyage()
    series, predicted = simulated(voyage, steps=4096), voyage.distribution("vertical")
    level, source = predicted.level_exceeded(20), SIMULATED
    crossings = ((series[:, :-1] <= level) & (series[:, 1:] > level)).sum(axis=1).mean()
    compare("Tanker's moment, crossings of a high level", 20, crossings, source=source, rel=0.05)
    mean, found = mean_and_sd(predicted)[0], series.max(axis=1).mean()
    compare("Tanker's largest moment in an hour, mean", mean, found, source=source, unit="MN·m")
    assert mean > found


def test_long_term_wave_amplitude(compare):
    """With a unit RAO, a sea has m0 = Hs²/16 and 1/Tz cycles a second."""
    assert OCCURRENCES.sum() == pytest.approx(100_000, abs=1)
    fit = analyse_ship(barge(raos=flat_raos(1, 1, 1, 1))).long_term()["vertical"].overall
    cycles = OCCURRENCES / CROSSING_PERIODS_S
    chance = (cycles * np.exp(-8 * fit.level() ** 2 / HEIGHTS_M[:, None] ** 2)).sum() / cycles.sum()
    compare(
        "Unit RAO, chance of the long-term level (1e-8)",
        chance * 1e8,
        1,
        source=RECOMPUTED("Direct sum"),
        rel=0.01,
    )
    assert fit.scale * np.log(1e8) ** (1 / fit.shape) == pytest.approx(fit.level(), rel=0.02)


def test_long_term_moment_of_the_tanker_beside_the_rule(compare):
    """The estimate is linear, so hogging and sagging are alike. The gaps are recorded, not held."""
    project = Project.checked(ship=TANKER, loads={"wave_engine": "estimate"})
    statistics, rule = analyse_ship(project).long_term(), rule_loads(project)
    for name, key in (
        ("vertical", "wave_hogging_MNm"),
        ("vertical", "wave_sagging_MNm"),
        ("horizontal", "wave_horizontal_MNm"),
        ("torsion", "wave_torque_MNm"),
        ("shear", "wave_shear_MN"),
    ):
        what, unit = (
            f"Tanker at 1e-8 by estimated RAOs, {key.split('_')[1]}",
            "MN" if name == "shear" else "MN·m",
        )
        compare(
            what,
            statistics[name].overall.level(),
            getattr(rule, key),
            source=PUBLISHED("IACS rule value"),
            unit=unit,
        )
    by_heading = [fit.level() for fit in statistics["vertical"].headings]
    assert min(by_heading) == by_heading[3] < statistics["vertical"].overall.level() < by_heading[6]

import numpy as np
import pytest
from scipy.integrate import quad

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.loads.waves.extremes import ExtremeDistribution
from hullgui.runtime.errors import InputError
from tests.loads.ships import barge, flat_raos, leg, mean_and_sd, rao, said

UNIT = flat_raos(1, 1, 1, 1)


def bretschneider(w):
    """Hs 4 m, Tp 10 s."""
    return 5 * (0.2 * np.pi) ** 4 / w**5 * np.exp(-1.25 * (0.2 * np.pi / w) ** 4)


@pytest.mark.parametrize(("heading", "towards"), [(180, -1), (60, 0.5)])
def test_moments_are_taken_over_the_frequency_of_encounter(heading, towards):
    raos = [rao("vertical", [0, 2, 0], frequencies=(0.2, 0.7, 2.0))]
    legs = [leg(spectrum="bretschneider", speed_kn=10, heading_deg=heading)]
    response = analyse_ship(barge(raos=raos, voyage=legs, short_crested=False)).voyage().legs[0]

    def moment(power):
        def density(w):
            met = w - w * w * 5.14444 * towards / 9.81
            return met**power * np.interp(w, (0.2, 0.7, 2.0), (0, 2, 0)) ** 2 * bretschneider(w)

        return quad(density, 0.2, 2, points=[0.7])[0]

    m0, m2, m4 = map(moment, (0, 2, 4))
    a = m2 / np.sqrt(m0 * m4)
    maxima = 10_800 * np.sqrt(m2 / m0) / (2 * np.pi) * (1 + a) / (2 * a)
    assert [m[0] for m in vars(response.moments).values()] == pytest.approx([m0, m2, m4], rel=1e-3)
    assert response.extremes[0] == pytest.approx(np.sqrt(2 * m0 * np.log(maxima)), rel=1e-3)


def test_spreading_is_cos_squared():
    """An RAO of |cos| in head seas keeps the mean of cos⁴ over the mean of cos²: three quarters."""
    headings = list(range(0, 181, 15))
    raos = [rao("vertical", *([abs(np.cos(np.radians(h)))] * 2 for h in headings), headings_deg=headings)]
    short, long = (
        analyse_ship(barge(raos=raos, voyage=[leg()], short_crested=s)).voyage().legs[0]
        for s in (True, False)
    )
    assert short.moments.m0[0] == pytest.approx(0.75 * long.moments.m0[0])


def test_each_companion_is_read_at_the_leaders_peak():
    at = (0.1, 0.5, 0.7, 0.9, 4)
    shapes = ([0, 100, 50, 20, 0], [0, 10, 40, 30, 0], [0, 1, 2, 5, 0], [0, 3, 1, 1, 0])
    raos = [rao(table["component"], shape, frequencies=at) for table, shape in zip(UNIT, shapes, strict=True)]
    voyage = analyse_ship(barge(raos=raos, voyage=[leg()])).voyage()
    (amplitudes,), (loads,) = voyage.combinations()
    v, h, t, f = voyage.extremes
    assert amplitudes == pytest.approx([v / 100, h / 40, t / 5])
    assert loads == pytest.approx(
        np.array([[v, v / 10, v / 100, f], [h * 1.25, h, h / 20, f], [4 * t, 6 * t, t, f]])
    )


def test_a_storm_is_no_safer_for_being_cut_into_legs():
    whole, parts = (
        analyse_ship(barge(voyage=legs)).voyage() for legs in ([leg(hours=24)], [leg(hours=2)] * 12)
    )
    assert parts.combinations()[1][5] == pytest.approx(whole.combinations()[1][0])
    assert parts.distribution("shear").cdf(2.0) == pytest.approx(whole.distribution("shear").cdf(2.0))


def test_long_crested_head_seas_do_not_twist_her():
    voyage = analyse_ship(barge(voyage=[leg()], short_crested=False)).voyage()
    assert voyage.extremes[0] > 0
    assert not voyage.extremes[1:3].any()
    assert np.isfinite(voyage.combinations()[1]).all()
    assert voyage.distribution("torsion").most_probable == 0


def test_the_distribution_is_consistent_far_into_its_tail():
    law = ExtremeDistribution(np.array([1.0, 2.0, 0.0]), np.array([5e4, 30.0, 0.0]))
    assert law.cdf(5.0) == pytest.approx(np.exp(-5e4 * np.exp(-12.5) - 30 * np.exp(-6.25)))
    for chance in (0.9, 0.5, 1e-3, 1e-21):
        assert law.sf(law.isf(chance)) == pytest.approx(chance, rel=1e-8, abs=0)
    assert quad(law.pdf, 0, 15, points=[4.7])[0] == pytest.approx(1)
    assert mean_and_sd(law)[0] == pytest.approx(quad(law.sf, 0, 15, points=[4.7])[0], rel=1e-4)


def test_samples_keep_the_phases_between_the_loads():
    turned = zip(flat_raos(10, 5, 2, 1), (0, 180, 90, 60), strict=True)
    raos = [table | {"phases_deg": [[phase, phase]]} for table, phase in turned]
    voyage = analyse_ship(barge(raos=raos, voyage=[leg(), leg(3.8)], short_crested=False)).voyage()
    loads = voyage.sample("vertical", 20_000, np.random.default_rng(0))
    mean = mean_and_sd(voyage.distribution("vertical"))[0]
    assert loads.mean(axis=0) == pytest.approx([mean, -mean / 2, 0, mean / 20], abs=0.08)


def test_tables_are_interpolated_and_mirrored():
    slow = rao("horizontal", [1, 1], [3, 3], headings_deg=[90, 120])
    fast = rao("horizontal", [5, 5], [7, 7], headings_deg=[90, 120], speed_kn=10)
    raos = analyse_ship(barge(raos=[fast, slow])).raos()
    values = raos.at(np.array([105.0, 270.0]), 2.5)[1, :, 100]
    assert values == pytest.approx([3, -2])
    assert raos.covers_speed(10.5)
    assert not raos.covers_speed(12)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (
            rao("vertical", [1, 1], frequencies=(0.02, 0.3)),
            r"voyage\[0\].*not cover the spectrum.*0.3 rad/s.*100 %",
        ),
        (rao("vertical", [1, 1], frequencies=(0.2, 0.9)), "not cover the spectrum"),
        (rao("torsion", [1, 1], headings_deg=[90]), "torque does not cover a heading of 180°: it has 90°"),
    ],
)
def test_an_rao_that_does_not_cover_a_leg(table, message):
    with pytest.raises(InputError, match=message):
        analyse_ship(barge(raos=[table], voyage=[leg()])).voyage()


def test_one_heading_serves_a_leg_but_not_a_lifetime():
    project = barge(raos=[rao("vertical", [1, 1], headings_deg=[180])], voyage=[leg()])
    assert "long-crested" in said(analyse_ship(project).voyage())
    with pytest.raises(InputError, match="does not cover a heading"):
        analyse_ship(project).long_term()


def test_a_negative_wave_height_is_named():
    with pytest.raises(InputError, match=r"loads.voyage\[0\].significant_height_m: must be .*, not -4"):
        barge(voyage=[leg(-4)])

"""The deterministic check of a stiffener, against a hand calculation."""

import math

import pytest

from hullgui.assessment.reliability.stiffener_check import check_modulus
from hullgui.model.studies import StiffenerStudy
from hullgui.probability.marginals import of_family

LEVEL = math.log(1e8)
SIZES = {"spacing": 800, "span": 3, "f_bend": 12, "lever": 10, "I": 400}
VARIABLES = {
    **{name: of_family("constant", size, 0) for name, size in SIZES.items()},
    "yield": of_family("lognormal", 348, 20),
    "M_still": of_family("normal", 1400, 400),
}


def check(**constants):
    def heading(deg, pressure_kPa, moment_MNm):
        scales = {"pressure_scale_kPa": pressure_kPa / LEVEL, "moment_scale_MNm": moment_MNm / LEVEL}
        return {"heading_deg": deg, "pressure_shape": 1, "moment_shape": 1, **scales}

    headings = [heading(180, 20, 4000), heading(90, 60, 1000)]
    condition = {"name": "full", "share_of_life": 1, "static_pressure_kPa": 100, "headings": headings}
    return check_modulus(
        StiffenerStudy.checked(name="bar", conditions=[condition], deterministic=constants), VARIABLES
    )


def test_the_three_load_cases():
    # s l² / 12 = 600. The moments of 2000, 6000 and 4000 MN·m stress the girder to 50, 150 and 100 MPa.
    needed = [100 * 600 / (0.85 * 315 - 50), 120 * 600 / (315 - 150), 160 * 600 / (315 - 100)]
    assert [case.required_cm3 for case in check().cases] == pytest.approx(needed)
    assert check().governing.name == "largest wave pressure"
    assert check().passes(447) and not check().passes(446)


def test_the_local_stress_has_a_limit_of_its_own():
    assert check(still_water_MNm=40, yield_MPa=200).cases[0].required_cm3 == pytest.approx(100 * 600 / 150)


def test_no_modulus_helps_an_overstressed_girder():
    assert not check(still_water_MNm=9000).passes(1e9)

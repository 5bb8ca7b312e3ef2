import math

import numpy as np
import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.shear import shear_capacity
from hullgui.model.damage import Damage
from hullgui.presentation.warnings.wording import word
from tests.support import box_plates, plate, project_of, row, thin_box
from tests.validation.evidence import HAND

BY_HAND = HAND("Thin-walled beam theory")
TAU = 315 / math.sqrt(3)


def capacity(project, *shapes, curves="plastic"):
    return shear_capacity(girder_of(project.structure, Damage.checked(name="hole", shapes=shapes), curves))


def box(y, z, **more):
    return {"kind": "box", "y_m": y, "z_m": z, **more}


def two_cells(narrow=20, bulkhead=20):
    """The box with a bulkhead at y = 1: cells of 30 m² and 20 m²."""
    wide = [plate((1, 5), (-5, 5)), plate((-5, 5), (-5, 0)), plate((-5, 0), (1, 0))]
    other = [plate(*ends, narrow) for ends in (((1, 0), (5, 0)), ((5, 0), (5, 5)), ((5, 5), (1, 5)))]
    return project_of([*wide, *other, plate((1, 0), (1, 5), bulkhead)])


def flow_at(result, flow, point):
    ends = result.mesh.ends.reshape(-1, 2)
    return abs(flow.ravel()[np.hypot(*(ends - point).T).argmin()])


def test_the_box(compare):
    result = capacity(thin_box())
    compare(
        "Box: ultimate shear force, 2 h t tau", result.shear_MN, 36.373, source=BY_HAND, unit="MN", rel=1e-4
    )
    compare(
        "Box: ultimate torque, 2 A t tau", result.torque_MNm, 363.73, source=BY_HAND, unit="MN·m", rel=1e-4
    )
    ours = flow_at(result, result.flow.vertical, (5, 2.5))
    compare(
        "Box: shear flow at the neutral axis under 1 MN", ours, 3 / 28, source=BY_HAND, unit="MN/m", rel=1e-6
    )
    assert flow_at(result, result.flow.vertical, (5, 5)) == pytest.approx(0.5 / (2 * 35 / 12))
    assert flow_at(result, result.flow.vertical, (0, 5)) == pytest.approx(0, abs=1e-9)
    assert np.abs(result.flow.torsion) == pytest.approx(1 / 100)
    assert result.flow.shear_centre == pytest.approx((0, 2.5), abs=1e-9)
    assert not result.torque_warnings


def test_two_cells_twisted_elastically(compare):
    # Equal twist: 22 q1 - 5 q2 = 60 k and 18 q2 - 5 q1 = 40 k, so q1 : q2 : T = 1280 : 1180 : 124000.
    result = capacity(two_cells())
    for what, point, share in (
        ("wide cell", (-5, 2), 1280),
        ("narrow cell", (5, 2), 1180),
        ("bulkhead", (1, 2), 100),
    ):
        ours = flow_at(result, result.flow.torsion, point)
        compare(
            f"Two cells: flow in the {what} under 1 MN·m",
            ours,
            share / 124_000,
            source=BY_HAND,
            unit="MN/m",
            rel=1e-6,
        )
    assert result.flow.torsional_stiffness_MNm2 == pytest.approx(206_000 / 2.6 * 0.02 * 124_000 / 371)
    assert result.flow.cells == 2


def test_two_cells_at_their_limit(compare):
    # The narrow cell's 10 mm and the bulkhead's 5 mm together let the wide cell use 15 mm of its 20.
    torque = capacity(two_cells(narrow=10, bulkhead=5)).torque_MNm
    hand = 2 * (30 * 0.015 + 20 * 0.010) * TAU
    compare("Two cells: ultimate torque", torque, hand, source=BY_HAND, unit="MN·m", rel=1e-6)
    shear = capacity(two_cells()).shear_MN
    compare("Two cells: ultimate shear force", shear, 3 * 5 * 0.02 * TAU, source=BY_HAND, unit="MN", rel=1e-6)


def test_a_hole_opens_one_of_two_cells(compare):
    result = capacity(two_cells(), box((4, 6), (2, 3)))
    compare(
        "Two cells, one holed: ultimate torque",
        result.torque_MNm,
        1.2 * TAU,
        source=BY_HAND,
        unit="MN·m",
        rel=1e-6,
    )
    assert result.flow.cells == 1
    assert "60 %" in word(*result.torque_warnings).text


def test_a_holed_box_has_one_web_and_no_torque():
    result = capacity(thin_box(), box((4, 6), (2, 3)))
    assert result.shear_MN == pytest.approx(5 * 0.02 * TAU)
    assert result.torque_MNm is None
    assert "open" in word(*result.torque_warnings).text


def test_thinning_limits_the_torque_without_opening_the_cell():
    result = capacity(thin_box(), box((4, 6), (2.1, 2.9), thinning_percent=40))
    assert result.torque_MNm == pytest.approx(100 * 0.012 * TAU)


def test_a_channels_shear_centre(compare):
    result = capacity(thin_box(), box((4.99, 6), (-1, 6)))
    hand = -5 - 3 * 10**2 / (6 * 10 + 5)
    compare("Channel: shear centre", result.flow.shear_centre[0], hand, source=BY_HAND, unit="m", rel=1e-6)


def test_an_open_trough_carries_its_elastic_shear():
    # No deck: the centroid is 1.25 m up, I = 1.0417 m⁴, and above it each side has S = 0.02 x 3.75² / 2.
    result = capacity(project_of([each for each in box_plates() if each["name"] != "deck"]))
    assert result.shear_MN == pytest.approx(0.02 * TAU * (25 / 24) / 0.140625, rel=1e-3)


def test_a_tube(compare):
    halves = [plate((0, 0), (0, 4), arc_deg=180), plate((0, 4), (0, 0), arc_deg=180)]
    result = capacity(project_of(halves))
    hand = 2 * math.pi * 2**2 * 0.02 * TAU
    compare("Tube: ultimate torque", result.torque_MNm, hand, source=BY_HAND, unit="MN·m", rel=1e-3)
    assert result.first_failure(result.flow.vertical) == pytest.approx(math.pi * 2 * 0.02 * TAU, rel=1e-3)


def test_panels_buckle_between_their_stiffeners():
    # 1250 x 4000 x 10: K = 9.926, the reference stress is 11.916 MPa, lambda = 1.632 and tau = 93.61 MPa.
    plates = box_plates()
    for side in (1, 3):
        plates[side] |= {"thickness_mm": 10, "stiffeners": [row(1250, 1250, 3)]}
    result = capacity(project_of(plates), curves="rule")
    assert result.shear_MN == pytest.approx(2 * 5 * 0.010 * 93.61, rel=2e-4)
    assert result.torque_MNm == pytest.approx(100 * 0.010 * 93.61, rel=2e-4)


def test_a_bilge_is_as_strong_as_a_curved_panel():
    # R 2500, t 20, frames 4000 apart: K = 107.67, the reference stress is 4.6546 MPa and lambda = 0.7928.
    half = [
        plate((0, 0), (2.5, 0)),
        plate((2.5, 0), (5, 2.5), arc_deg=90),
        plate((5, 2.5), (5, 5)),
        plate((5, 5), (0, 5)),
    ]
    result = capacity(project_of(half, mirror=True), curves="rule")
    assert result.strength_MPa[result.mesh.walls.plate == 1] == pytest.approx(0.7301 * TAU, rel=1e-3)


def test_stiffeners_take_up_shear_flow():
    # A tee of 0.00665 m² in the middle of each flange: the flow there jumps by A z / I, half to each side.
    plates = box_plates()
    for flange in (0, 2):
        plates[flange] |= {"stiffeners": [row(5000)]}
    result = capacity(project_of(plates))
    inertia = 35 / 12 + 2 * 0.00665 * 2.5**2
    assert flow_at(result, result.flow.vertical, (0, 5)) == pytest.approx(0.00665 * 2.5 / inertia / 2)

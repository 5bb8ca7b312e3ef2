"""Plating with free edges, and curved plating. The steel yields at 315 MPa; expected values are by hand."""

import math

import numpy as np
import pytest

from hullgui.strength.curves.tabulation import STRAINS, panel_curve
from hullgui.strength.elements.division import divide
from tests.support import plate, project_of, row


def at_yield(panel, family="rule"):
    return np.interp(1, STRAINS, panel_curve(panel, family))


def only_panel(plates, **section):
    (panel,) = divide(project_of(plates, **section).structure).panels
    return panel


def angle(leg):
    return [plate((0, leg), (0, 0)), plate((0, 0), (leg, 0))]


@pytest.mark.parametrize(("leg", "share"), [(0.2, 1.0), (0.4, 0.6826), (0.8, 0.3717)])
def test_an_outstand_follows_the_eurocode(leg, share):
    # The slenderness is (c/20) / (28.4 sqrt(0.43) sqrt(235/315)) = c/321.7.
    assert at_yield(only_panel(angle(leg), frame_spacing_mm=40_000)) == pytest.approx(share, rel=0.001)


def test_an_imperfect_outstand_follows_it_too():
    panel = only_panel(angle(0.8), frame_spacing_mm=40_000)
    assert at_yield(panel, "imperfect") == pytest.approx(0.3717, rel=0.001)


def test_plating_with_two_free_edges_is_a_column():
    euler = math.pi**2 * 206_000 * (20 / 4000) ** 2 / 12
    assert at_yield(only_panel([plate((0, 0), (1, 0))])) == pytest.approx(euler / 315, rel=0.001)


def test_a_stiffener_between_two_free_edges_has_two_outstands():
    panel = only_panel([plate((0, 0), (0.8, 0), stiffeners=[row(400)])])
    assert panel.outstands == ((400, 400), (400, 400))
    # The outstands carry 0.687 of 16 000 mm², and the tee at most all its 6 650 mm².
    upper = (0.687 * 16_000 + 6650) / 22_650
    assert 0.9 * upper < at_yield(panel) < upper
    assert at_yield(panel, "imperfect") < upper


@pytest.mark.parametrize(("radius", "knockdown"), [(6, 0.4042), (20, 0.2238), (60, 0.1284)])
def test_a_tube_is_the_flat_plate_that_buckles_at_the_same_stress(radius, knockdown):
    ends = [(radius, 0), (-radius, 0)]
    panel = only_panel([plate(*ends, arc_deg=180), plate(*ends[::-1], arc_deg=180)])
    flat = 4 * math.pi**2 / 10.92 * (20 / panel.width) ** 2
    assert panel.is_curved
    assert flat == pytest.approx(knockdown * 0.605 * 0.02 / radius, rel=0.1)


@pytest.mark.parametrize("family", ["rule", "imperfect"])
def test_a_curved_panel_runs_from_a_flat_plate_to_a_hard_corner(family):
    def carried(arc_deg):
        ends = [{"at_m": (y, 0), "reach_mm": 1} for y in (0, 2)]
        elements = divide(project_of([plate((0, 0), (2, 0), arc_deg=arc_deg)], hard_corners=ends).structure)
        shares = np.array([at_yield(panel, family) for panel in elements.panels])
        return np.average(shares[elements.fibres.curve], weights=elements.fibres.area)

    found = [carried(arc) for arc in (0, 0.1, 10, 30, 90, 180)]
    assert found[1] == pytest.approx(found[0], rel=1e-4)
    assert (np.diff(found[1:5]) > 0).all()
    if family == "rule":
        # Flat, beta = 3.910.
        assert (found[0], found[-1]) == pytest.approx((0.4936, 1.0), rel=0.002)

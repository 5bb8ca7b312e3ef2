"""How plating is shared out. The expected areas are worked by hand, in m²."""

import math
from itertools import pairwise

import numpy as np
import pytest

from hullgui.presentation.strength.json import named_girder
from hullgui.strength.curves.tabulation import STRAINS, panel_curve
from hullgui.strength.elements.division import divide
from hullgui.strength.elements.panels import Panel
from tests.support import box_plates, plate, project_of, row

TEE = 0.00665


def areas(plates, **section):
    """The total area of each kind of element."""
    elements = divide(project_of(plates, **section).structure)
    kinds = np.array([panel.kind for panel in elements.panels])[elements.fibres.curve]
    return {kind: elements.fibres.area[kinds == kind].sum() for kind in set(kinds)}


def panels(plates, kind, **section):
    return [panel for panel in divide(project_of(plates, **section).structure).panels if panel.kind == kind]


def box_with_deck(**deck):
    plates = box_plates()
    plates[2] |= deck
    return plates


def test_a_corner_reaches_twenty_thicknesses_into_a_bare_panel():
    assert areas(box_plates()) == pytest.approx({"corner": 8 * 0.4 * 0.02, "plate": 0.6 - 0.064})
    assert {panel.width for panel in panels(box_plates(), "plate")} == {10_000, 5_000}


def test_a_corner_reaches_half_a_spacing_into_a_stiffened_panel():
    found = areas(box_with_deck(stiffeners=[row(1000, 1000, 9)]))
    assert found["stiffener"] == pytest.approx(9 * (0.02 + TEE))
    assert found["corner"] == pytest.approx((6 * 0.4 + 2 * 0.5) * 0.02)


def test_one_stiffener_does_not_make_a_wide_panel_a_hard_corner():
    found = areas(box_with_deck(stiffeners=[row(5000)]))
    assert found == pytest.approx({"corner": 0.064, "stiffener": 0.08 + TEE, "plate": 0.456})


@pytest.mark.parametrize(("thickness", "taken"), [(10.01, 1000), (9.99, 999), (5, 600)])
def test_a_stiffeners_plating_does_not_drop_as_its_bay_becomes_a_wide_panel(thickness, taken):
    plates = box_with_deck(thickness_mm=thickness, stiffeners=[row(1000, 1000, 9)])
    assert [panel.width for panel in panels(plates, "stiffener", frame_spacing_mm=600)] == [taken]


def test_thinner_plating_on_close_frames_is_never_stronger():
    def sagging(thickness):
        plates = box_with_deck(thickness_mm=thickness, stiffeners=[row(1000, 1000, 9)])
        return named_girder(project_of(plates, frame_spacing_mm=600)).collapse(180).ultimate_MNm

    assert (np.diff([sagging(thickness) for thickness in (7, 8, 9, 9.99, 10.01, 11)]) > 0).all()


def test_transverse_framing_gives_a_wide_plate_on_the_plates_own_spacing():
    plates = box_with_deck(framing="transverse", frame_spacing_mm=700, stiffeners=[row(1000, 1000, 9)])
    assert (1000, 700) in {(panel.width, panel.span) for panel in panels(plates, "plate")}
    assert [(panel.width, panel.span) for panel in panels(plates, "stiffener")] == [(800, 4000)]


def test_plate_curves():
    # beta = 40 sqrt(315 / 206000) = 1.5642, so w = 0.92755.
    long, wide = Panel("plate", 315, 206000, 20, 800, 4000), Panel("plate", 315, 206000, 20, 4000, 800)
    assert np.interp(1, STRAINS, panel_curve(long, "rule")) == pytest.approx(0.92755, rel=1e-4)
    assert np.interp(1, STRAINS, panel_curve(wide, "rule")) == pytest.approx(
        0.2 * 0.92755 + 0.08 * 1.98452, rel=1e-4
    )
    assert (panel_curve(wide._replace(width=810), "rule")[STRAINS > 0] > 0).all()


def test_thickness_is_averaged_across_a_seam():
    plates = box_plates()
    plates[2:3] = [
        plate((5, 5), (0.25, 5), 20, stiffeners=[row(1000, 1000, 4)]),
        plate((0.25, 5), (-5, 5), 12, stiffeners=[row(250, 1000, 5)]),
    ]
    assert {panel.thickness for panel in panels(plates, "stiffener")} == {20, 14, 12}


@pytest.mark.parametrize(("angle", "reach"), [(14, 0), (22.5, 0.2), (30, 0.4), (31, 0.4)])
def test_a_knuckle_grows_into_a_hard_corner(angle, reach):
    end = (3 + 3 * math.cos(math.radians(angle)), 3 * math.sin(math.radians(angle)))
    points = [(0, 0), (3, 0), end, (0, 6), (0, 0)]
    found = areas([plate(*ends) for ends in pairwise(points)])
    assert found["corner"] == pytest.approx((6 * 0.4 + 2 * reach) * 0.02)


def test_a_slight_camber_is_a_flat_panel():
    plates = box_with_deck(arc_deg=4, stiffeners=[row(1000, 1000, 9)])
    assert areas(plates)["stiffener"] == pytest.approx(9 * (0.02 + TEE), rel=0.001)


def test_crossing_plates_and_a_plate_that_stops_at_a_face_make_junctions():
    cross = [plate((-2, 0), (2, 0)), plate((0, -2), (0, 2))]
    for plates in (cross, [cross[0], plate((0, 0.01), (0, 2.01))]):
        assert {(panel.width, panel.free_edges) for panel in panels(plates, "plate")} == {(2000, 1)}


def test_a_stiffened_ring_keeps_all_its_steel():
    rows = [row(100, math.pi * 200, 10)]
    halves = [plate(a, b, arc_deg=180, stiffeners=rows) for a, b in (((2, 0), (-2, 0)), ((-2, 0), (2, 0)))]
    assert sum(areas(halves).values()) == pytest.approx(4 * math.pi * 0.02 + 20 * TEE)
    assert len(panels(halves, "stiffener")) == 1


def test_members_on_the_centreline_count_once():
    plates = [
        plate((0, 0), (4, 0), stiffeners=[row(0, 1000, 4)]),
        plate((0, 0), (0, 3), stiffeners=[row(1500)]),
    ]
    assert sum(areas(plates, mirror=True).values()) == pytest.approx(11 * 0.02 + 8 * TEE)


def test_stiffeners_back_to_back_share_their_plating():
    found = areas(box_with_deck(stiffeners=[row(1000, 1000, 9), row(1000, 1000, 9, side="right")]))
    assert found["stiffener"] == pytest.approx(9 * (0.02 + 2 * TEE))


def test_openings_and_stiffeners_that_are_not_continuous_carry_nothing():
    assert sum(areas(box_with_deck(openings=[{"from_mm": 4000, "to_mm": 6000}])).values()) == pytest.approx(
        0.56
    )
    ribbed = box_with_deck(stiffeners=[row(1000, 1000, 9, continuous=False)])
    assert sum(areas(ribbed).values()) == pytest.approx(0.6)
    assert 1000 in {panel.width for panel in panels(ribbed, "plate")}


@pytest.mark.parametrize(
    ("corner", "length"),
    [
        ({"at_m": (5, 5), "reach_mm": 1000}, 4.4),
        ({"at_m": (5, 5), "removed": True}, 2.4),
        ({"at_m": (1, 5)}, 4.0),
    ],
)
def test_drawn_hard_corners(corner, length):
    found = areas(box_plates(), hard_corners=[corner])
    assert found == pytest.approx({"corner": length * 0.02, "plate": 0.6 - length * 0.02})


def test_a_lumped_corner_adds_its_area_on_both_sides():
    lump = {"at_m": (2, 3), "area_cm2": 100, "material": "steel"}
    found = named_girder(project_of([plate((0, 0), (2, 0))], mirror=True, lumped_corners=[lump])).properties
    assert (found.area_m2, found.centroid_z_m) == pytest.approx((0.1, 0.6))


@pytest.mark.parametrize(
    ("allowance", "corrosion", "lost"),
    [
        ({"amount": 4}, None, 0.002 * (10 + 0.55)),
        ({"amount": 4}, {"basis": "gross"}, 0),
        ({"amount": 10, "unit": "percent"}, {"wastage_ratio": 1}, 0.1 * (0.2 + TEE)),
    ],
)
def test_corrosion(allowance, corrosion, lost):
    plates = box_with_deck(corrosion=allowance, stiffeners=[row(5000, corrosion=allowance)])
    assert sum(areas(plates, corrosion=corrosion).values()) == pytest.approx(0.6 + TEE - lost)


def test_a_deep_stiffener_element_keeps_the_sections_stiffness():
    plates = box_plates(2, 2)
    for side in (1, 3):
        plates[side]["stiffeners"] = [row(1000)]
    girder = named_girder(project_of(plates), curves="plastic")
    assert girder.properties.plastic_moment_MNm == pytest.approx(315 * 0.02 * (4 + 2), rel=0.005)


def test_an_edit_gives_the_elements_of_a_section_that_was_never_seen():
    """Runs are cached, so each kind of edit must reach them. A new name for the steel empties the cache."""
    before = project_of(box_with_deck(stiffeners=[row(1000, 1000, 9)], corrosion={"amount": 2}))
    section, tee = before.section, before.profiles["tee"]
    edits = [
        {"materials": {"steel": {"yield_MPa": 235}}},
        {"profiles": {"tee": tee.replace(web_height_mm=200)}},
        {"section": section.replace(frame_spacing_mm=2000)},
        {"section": section.replace(corrosion={"basis": "gross"})},
        {"section": section.replace(imperfections={"residual_stress_ratio": 0.1})},
        {"section": section.replace(hard_corners=[{"at_m": (5, 5), "removed": True}])},
        {"section": section.replace(plates=[*section.plates, plate((0.5, 0), (0.5, 5))])},
    ]
    divide(before.structure)
    for number, edit in enumerate(edits):
        after = before.replace(**edit)
        unseen = after.replace(materials=after.materials | {f"spare {number}": {"yield_MPa": 100}})
        edited, fresh = divide(after.structure), divide(unseen.structure)
        assert edited.panels == fresh.panels != divide(before.structure).panels
        assert np.array_equal(edited.fibres, fresh.fibres)

"""The rule curves and the collapse solver against a separate implementation, hand calculations and tests."""

import numpy as np
import pytest

from hullgui.model.profiles import BulbFlat, Scantling
from hullgui.presentation.strength.json import named_girder
from hullgui.strength.curves.rule import tripping_stress
from hullgui.strength.curves.tabulation import STRAINS, panel_curve
from hullgui.strength.elements.panels import Panel
from hullgui.strength.elements.properties import elastic_section
from tests.support import case, thin_box
from tests.validation.evidence import HAND, PUBLISHED, RECOMPUTED, TEST

AGAIN = RECOMPUTED("Separate implementation of the CSR method")
BY_HAND = HAND("Thin-walled beam theory")


@pytest.mark.parametrize(
    ("bar", "steel", "span", "tripping", "stresses"),
    [
        (Scantling("tee", 400, 11, 150, 15), 315, 5000, 579.8, (152.8, 269.4, 218.4, 157.6)),
        (Scantling("angle", 300, 11, 90, 16), 315, 4000, 852.9, (151.4, 262.2, 210.2, 155.8)),
        (Scantling("flat", 300, 20), 315, 4000, 573.3, (149.3, 256.6, 201.3, 139.5)),
        (Scantling("tee", 550, 8, 100, 12), 355, 5000, None, (149.6, 243.2, 179.8, 131.0)),
        (Scantling("flat", 120, 10), 235, 4000, None, (53.4, 51.2, 24.4, 11.5)),
    ],
)
def test_stiffener_curves(compare, bar, steel, span, tripping, stresses):
    panel = Panel("stiffener", 315, 206000, 18, 850, span, bar, steel)
    ours = np.interp([0.5, 1, 2, 4], STRAINS, panel_curve(panel, "rule")) * panel.yield_stress
    assert ours == pytest.approx(stresses, abs=0.05)
    what = f"{bar.kind} {bar.web_height}x{bar.web_thickness} on 850x18: stress at yield strain"
    compare(what, ours[1], stresses[1], source=AGAIN, unit="MPa", abs=0.05)
    if tripping:
        assert tripping_stress(panel, bar) == pytest.approx(tripping, abs=0.05)


@pytest.mark.parametrize(("height", "thickness", "area"), [(200, 10, 25.6), (300, 11, 46.7), (400, 14, 81.4)])
def test_a_bulb_has_its_catalogue_area(compare, height, thickness, area):
    ours = BulbFlat(height_mm=height, thickness_mm=thickness).scantling().area / 100
    compare(
        f"HP {height}x{thickness}: area",
        ours,
        area,
        source=PUBLISHED("Bulb flat catalogue"),
        unit="cm²",
        rel=0.02,
    )


@pytest.mark.parametrize(
    ("key", "value", "unit"),
    [
        ("area_m2", 0.6, "m²"),
        ("inertia_vertical_m4", 2.917, "m⁴"),
        ("inertia_horizontal_m4", 8.333, "m⁴"),
        ("first_yield_moment_MNm", 367.5, "MN·m"),
        ("first_yield_horizontal_MNm", 525.0, "MN·m"),
        ("plastic_moment_MNm", 393.75, "MN·m"),
        ("plastic_horizontal_MNm", 630.0, "MN·m"),
    ],
)
def test_thin_walled_box_properties(compare, key, value, unit):
    ours = getattr(named_girder(thin_box()).properties, key)
    what = key.rsplit("_", 1)[0].replace("_", " ")
    compare(f"Box 10 m x 5 m: {what}", ours, value, source=BY_HAND, unit=unit, rel=5e-4)


def test_thin_walled_box_without_buckling(compare):
    box = named_girder(thin_box(), curves="plastic")
    hogging, oblique = box.collapse(0), box.collapse(45)
    assert hogging.ultimate_MNm == pytest.approx(393.75, rel=5e-4)
    assert box.collapse(90).ultimate_MNm == pytest.approx(630, rel=5e-4)
    assert hogging.moment_MNm[1] / hogging.curvature_per_m[1] == pytest.approx(206000 * 35 / 12, rel=5e-4)
    angle = -oblique.neutral_axis_deg(1)
    compare("Box 10 m x 5 m: neutral axis at 45°", angle, 19.3, source=BY_HAND, unit="°", abs=0.05)
    # At a corner, M / sqrt(2) (2.5 / 2.917 + 5 / 8.333) = 315.
    assert elastic_section(box.elements).first_yield(45) == pytest.approx(305.72, rel=1e-4)


def test_tanker_properties(compare):
    found = named_girder(case("tanker")).properties
    for what, ours, value, unit in [
        ("area", found.area_m2, 5.097, "m²"),
        ("centroid", found.centroid_z_m, 8.338, "m"),
        ("inertia", found.inertia_vertical_m4, 309.4, "m⁴"),
        ("plastic moment", found.plastic_moment_MNm, 10613, "MN·m"),
    ]:
        compare(f"Tanker: {what}", ours, value, source=AGAIN, unit=unit, rel=0.001)


@pytest.mark.parametrize(
    ("damage", "free", "fixed"),
    [
        (None, (9706, 10766, 15579, 9402, 7429, 15588), (9706, 7429)),
        ("collision", (7755, 8051, 12522, 8489, 5681, 12369), (8091, 5895)),
        ("grounding", (8151, 9897, 14035, 8027, 7070, 12970), (8209, 7147)),
    ],
)
def test_tanker_ultimate_moments(compare, damage, free, fixed):
    girder = named_girder(case("tanker"), damage)
    runs = zip((0, 45, 90, 135, 180, 270, 0, 180), [False] * 6 + [True] * 2, free + fixed, strict=True)
    for direction, fixed_axis, value in runs:
        what = f"Tanker, {damage or 'intact'}, {direction}°{', fixed axis' if fixed_axis else ''}"
        ours = girder.collapse(direction, fixed_axis).ultimate_MNm
        compare(what, ours, value, source=AGAIN, unit="MN·m", rel=0.02)


@pytest.mark.parametrize(
    ("name", "recomputed", "tested"), [("reckling-23", 242.5, 249.4), ("dowling-2", 1800, 1543)]
)
def test_box_girders(compare, name, recomputed, tested):
    ours = 1000 * named_girder(case(name)).collapse(180).ultimate_MNm
    what = f"{name.replace('-', ' ').title()}, sagging, rule curves"
    compare(what, ours, recomputed, source=AGAIN, unit="kN·m", rel=0.03)
    compare(what, ours, tested, source=TEST("Collapse test, in Frieze and Lin (1991)"), unit="kN·m")

"""A section's strength has no cliffs: sections that once had one, and seeded random ships."""

import math
from itertools import pairwise

import numpy as np
import pytest

from hullgui.presentation.strength.json import named_girder
from hullgui.strength.shear.mesh import shear_mesh, shear_strength
from tests.random_sections import with_plates
from tests.random_ships import random_design, ship_of, with_stiffener
from tests.support import box_plates, case, plate, project_of, row

FAMILIES = pytest.mark.parametrize("curves", ["rule", "imperfect"])
SEEDS = pytest.mark.parametrize("seed", range(12))


def moments(project, curves="rule"):
    """Hogging and sagging, MN·m."""
    return np.array([peak.ultimate_MNm for peak in named_girder(project, curves=curves).peaks()])


def codes(project):
    return [warning.code for warning in named_girder(project).warnings]


def changed(project, name, **change):
    plates = [each.replace(**change) if each.name == name else each for each in project.section.plates]
    return with_plates(project, plates)


@FAMILIES
@pytest.mark.parametrize(
    "pair", [("bilge-7.99", "bilge-8.01"), ("chine-30.0", "chine-30.1"), ("wide-bay-7.99", "wide-bay-8.01")]
)
def test_sections_a_hair_apart_are_equally_strong(pair, curves):
    first, second = (moments(case(f"sections/{name}"), curves) for name in pair)
    assert first == pytest.approx(second, rel=0.005)


@FAMILIES
def test_longitudinals_on_a_bilge_cost_nothing(curves):
    bare, stiffened = (moments(case(f"sections/bilge-{name}"), curves) for name in ("bare", "stiffened"))
    assert (stiffened > 0.99 * bare).all()


def test_a_knuckle_near_thirty_degrees_is_reported_until_the_user_chooses():
    chine = case("sections/chine-30.0")
    assert codes(chine) == codes(case("sections/chine-30.1")) == ["knuckle-near-step"]
    assert codes(with_plates(chine, chine.section.plates, hard_corners=[{"at_m": (4, 0)}])) == []
    assert codes(case("sections/bilge-bare")) == []


def test_a_knuckle_s_support_grows_smoothly_with_its_angle():
    def hogging(angle):
        foot = (6, 2 * math.tan(math.radians(angle)))
        return moments(changed(changed(chine, "chine", end_m=foot), "side", start_m=foot))[0]

    chine = case("sections/chine-30.0")
    found = np.array([hogging(angle) for angle in np.arange(0, 32.1, 0.5)])
    assert np.abs(np.diff(np.log(found))).max() < 0.01
    assert hogging(0.01) == pytest.approx(found[0], rel=0.001)


def test_a_chain_of_flats_tends_to_its_arc():
    ship = case("sections/bilge-three-flats")
    rest = [each for each in ship.section.plates if each.name != "bilge"]
    first = next(each for each in ship.section.plates if each.name == "bilge")

    def flats(count, digits=12):
        angles = np.linspace(0, math.pi / 2, count + 1)
        points = np.round([20 + 2.5 * np.sin(angles), 2.5 - 2.5 * np.cos(angles)], digits).T.tolist()
        bilge = [first.replace(start_m=start, end_m=end) for start, end in pairwise(points)]
        return moments(with_plates(ship, [*rest, *bilge]))[0]

    arc = moments(with_plates(ship, [*rest, first.replace(end_m=(22.5, 2.5), arc_deg=90)]))[0]
    assert 0.981 * arc < flats(2) < moments(ship)[0] < flats(4) < flats(12) < arc
    assert [flats(30), flats(200, digits=3)] == pytest.approx([arc, arc], rel=0.002)


def test_a_tight_gunwale_tends_to_a_sharp_corner():
    def box(radius):
        side, deck = (5, 4 - radius), (5 - radius, 4)
        half = [plate((0, 0), (5, 0)), plate((5, 0), side), plate(deck, (0, 4))]
        return project_of(half + ([plate(side, deck, arc_deg=90)] if radius else []), mirror=True)

    assert moments(box(0.005)) == pytest.approx(moments(box(0)), rel=0.005)


@pytest.mark.parametrize("is_open", [False, True])
def test_a_stiffener_moves_off_a_corner_or_a_free_edge_without_a_step(is_open):
    def with_bar(first):
        plates = [each for each in box_plates(4, 3, 10) if not (is_open and each["name"] == "deck")]
        plates[1]["stiffeners"] = [row(first)]
        return moments(project_of(plates))

    assert with_bar(2998) == pytest.approx(with_bar(3000), rel=0.005)


def test_a_bilge_s_shear_strength_has_no_step():
    thin, thick = (shear_mesh(case(f"sections/bilge-{t}").structure).walls for t in ("7.99", "8.01"))
    assert shear_strength(thin) == pytest.approx(shear_strength(thick), rel=0.005)


@pytest.mark.parametrize(
    ("offset", "count", "warned"),
    [(0.0006, 1, False), (-0.0006, 1, False), (0.004, 1, True), (0.02, 2, True), (0.4, 2, False)],
)
def test_a_girder_beside_the_centreline(offset, count, warned):
    def moved(y):
        return changed(case("sections/off-centreline"), "centre girder", start_m=(y, 0), end_m=(y, 2.3))

    added = named_girder(moved(offset)).properties.area_m2 - named_girder(moved(0)).properties.area_m2
    assert added == pytest.approx((count - 1) * (2.3 * 0.0125 + 2 * 0.2 * 0.012), abs=1e-9)
    assert ("beside-centreline" in codes(moved(offset))) == warned


def test_a_bulkhead_a_hair_off_the_centreline_counts_once():
    assert moments(case("sections/off-centreline"))[1] == pytest.approx(10_098, rel=0.001)


@SEEDS
def test_a_thousandth_on_any_dimension_moves_the_strength_little(seed):
    design = random_design(seed)
    before = moments(ship_of(design))
    for name in design.sizes:
        assert moments(ship_of(design.scaled(name, 1.001))) == pytest.approx(before, rel=0.005), name


@SEEDS
def test_more_steel_never_costs_strength(seed):
    design, rng = random_design(seed), np.random.default_rng(seed)
    ship = ship_of(design)
    least = 0.99 * moments(ship)
    for name in design.sizes:
        if name.endswith("thickness"):
            assert (moments(ship_of(design.scaled(name, rng.uniform(1.01, 1.3)))) > least).all(), name
    for index in range(len(ship.section.plates)):
        assert (moments(with_stiffener(ship, index, rng.random())) > least).all(), index

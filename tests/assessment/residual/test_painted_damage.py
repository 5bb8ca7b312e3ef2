"""Thinning, severance, rule extents, sweeps and the comparison of damages."""

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar

from hullgui.assessment.residual.losses import LossCalculator
from hullgui.assessment.residual.rule_cases import RULE_CASES, rule_damage
from hullgui.assessment.residual.scenarios import compare_scenarios
from hullgui.assessment.residual.sweeps import round_hole, size_curve, vulnerability_map
from hullgui.assessment.section.analysis import girder_of
from hullgui.model.damage import Box, Damage
from hullgui.model.method import Method
from hullgui.presentation.damage.painted import scenario_table
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress
from hullgui.strength.curves.tabulation import STRAINS
from tests.support import box_plates, case, plate, project_of, thin_box

PLASTIC = Method(curves="plastic", fixed_axis=True, cut_edges="supported")


def box(y, z, **harm):
    return Damage(name="test", shapes=(Box(y_m=y, z_m=z, **harm),))


def built_thinner(project, keeps):
    def thinner(member):
        return member.replace(**{k: v * keeps for k, v in vars(member).items() if k.endswith("thickness_mm")})

    return project.replace(
        section=project.section.replace(plates=[thinner(plate) for plate in project.section.plates]),
        profiles={name: thinner(profile) for name, profile in project.profiles.items()},
    )


def test_thinned_steel_is_as_weak_as_steel_that_was_built_thinner():
    tanker = case("tanker")
    thinned = girder_of(tanker.structure, box((-99, 99), (-99, 99), thinning_percent=30))
    found = thinned.ultimate_moments([0, 180]).ultimate_MNm
    assert found == pytest.approx(
        girder_of(built_thinner(tanker, 0.7).structure).ultimate_moments([0, 180]).ultimate_MNm, rel=0.01
    )
    by_area_alone = 0.7 * girder_of(tanker.structure).ultimate_moments([0, 180]).ultimate_MNm
    assert (found < 0.98 * by_area_alone).all()


def test_thinning_changes_the_curves_of_the_covered_elements_alone():
    structure = case("tanker").structure
    wastage = box((3, 12), (19, 21), thinning_percent=40)
    intact, thinned = girder_of(structure), girder_of(structure, wastage, "rule", "supported")
    changed, fibres = thinned.elements.fibres.curve != intact.elements.fibres.curve, intact.elements.fibres
    assert changed.any()
    assert (np.abs(fibres.y[changed] - 7.5) < 5).all()
    assert (fibres.z[changed] > 19).all()
    thicknesses = {panel.thickness for panel in thinned.elements.panels[len(intact.curves) :]}
    assert min(thicknesses) == pytest.approx(0.6 * 17.5)


@pytest.mark.parametrize(
    ("key", "penetration", "low_z"),
    [
        ("csr-collision", 42 / 16, 8),
        ("abs-collision", 2.009, 15),
        ("lr-collision-a", 8.4, 14),
        ("lr-collision-bc", 8.4, -1.05),
    ],
)
def test_rule_collisions_on_the_tanker(key, penetration, low_z):
    (shape,) = rule_damage(case("tanker"), key).shapes
    assert (21 - shape.y_m[0], shape.z_m[0]) == pytest.approx((penetration, low_z))
    assert shape.y_m[1] > 21
    assert shape.z_m[1] > 20


@pytest.mark.parametrize(
    ("key", "breadth", "height"),
    [("csr-grounding-tanker", 25.2, 2), ("abs-grounding", 7, 2.254), ("lr-grounding", 5, 1)],
)
def test_rule_groundings_on_the_tanker_are_at_their_worst_position(key, breadth, height):
    tanker = case("tanker")
    damage = rule_damage(tanker, key)
    assert (np.ptp(damage.shapes[0].y_m), damage.shapes[0].z_m[1]) == pytest.approx(
        (breadth, height), abs=1e-3
    )
    others = [box((y, y + breadth), (-1, height)) for y in np.linspace(-21, 21 - breadth, 23).tolist()]
    found, *rest = (
        LossCalculator(tanker.structure, Method(cut_edges="supported")).losses([damage, *others]).worse
    )
    assert found >= max(rest) - 0.06


def test_a_single_side_takes_the_deeper_csr_extent_on_the_side_that_loses_most():
    plates = box_plates()
    plates[3]["thickness_mm"] = 40
    (shape,) = rule_damage(project_of(plates), "csr-collision").shapes
    assert (shape.y_m[1], shape.z_m[0]) == pytest.approx((-5 + 10 / 16, 1.25))


def test_an_inner_bottom_that_the_extent_only_just_reaches_is_spared():
    project = project_of([*box_plates(), plate((-5, 0.5), (5, 0.5))])
    assert 0.49 < rule_damage(project, "csr-grounding-bulk-carrier", PLASTIC).shapes[0].z_m[1] < 0.5


def test_only_the_rule_from_the_waterline_needs_the_particulars():
    for key in RULE_CASES.keys() - {"lr-collision-a"}:
        assert rule_damage(thin_box(), key, PLASTIC).shapes
    with pytest.raises(InputError, match="draught_m"):
        rule_damage(thin_box(), "lr-collision-a")


def test_the_map_of_a_thin_box_by_hand():
    structure = thin_box().structure
    found = vulnerability_map(structure, round_hole(structure, 1.0), PLASTIC)

    def loss_at(point):
        return found.losses.percent[np.hypot(*(found.positions - point).T).argmin()]

    # In units of yield stress times thickness the intact moment is 62.5 m². A metre of flange takes 2.5, and
    # the axis moves 0.25 m, which takes 0.125 more. A metre of web at the axis takes 0.25.
    assert loss_at((1, 0)) == pytest.approx([4.2, 4.2], abs=0.05)
    assert loss_at((5, 2.5)) == pytest.approx([0.4, 0.4], abs=0.05)
    assert sum(np.hypot(*np.diff(line, axis=0).T).sum() for line in found.stretches) == pytest.approx(30)


def test_a_swept_collision_enters_the_far_side_as_deeply():
    tanker = case("tanker")
    found = vulnerability_map(tanker.structure, tanker.damage("collision"), Method())
    port, starboard = (np.hypot(*(found.positions - (y, 14)).T).argmin() for y in (21, -21))
    assert found.damages[port].shapes[0].y_m[0] == pytest.approx(-found.damages[starboard].shapes[0].y_m[1])
    assert found.losses.percent[port] == pytest.approx(found.losses.percent[starboard], abs=0.1)


def test_the_size_curve_grows_each_hole_where_it_is():
    holes = Damage(name="two", shapes=(Box(y_m=(-0.5, 0.5), z_m=(-1, 1)), Box(y_m=(2, 3), z_m=(4.5, 1e9))))
    curve = size_curve(thin_box().structure, holes.replace(held_by_frames=True), PLASTIC)
    assert curve.residual_percent[:, 0] == pytest.approx(100 - 8 * curve.scale, abs=0.1)
    assert curve.extent_m is None


def test_a_damage_that_covers_nothing_cannot_be_swept():
    with pytest.raises(InputError, match="covers no plating"):
        vulnerability_map(thin_box().structure, box((0, 1), (2, 3)), Method())


def test_a_sweep_can_be_cancelled():
    progress = Progress(lambda share, _: share > 0.05 and progress.cancel())
    with pytest.raises(Cancelled):
        vulnerability_map(thin_box().structure, box((0, 1), (-1, 1)), PLASTIC, progress)


def test_scenarios_compare_with_the_intact_section():
    damages = [box((4, 6), (2, 3)), box((-9, 9), (2, 3)).replace(name="severed")]
    intact, holed, severed = compare_scenarios(thin_box().replace(damages=damages), PLASTIC)
    assert (intact.name, intact.residual_percent) == (None, (100, 100))
    assert holed.area_lost_percent == pytest.approx(100 / 30)
    assert holed.residual_percent == pytest.approx((99.6, 99.6), abs=0.05)
    # Each part has its plastic axis in its flange, and two webs 2 m high: 315 MPa x 0.02 m x 8 m² in all.
    assert severed.residual_percent == pytest.approx((100 * 50.4 / 393.75,) * 2, abs=0.05)
    assert severed.warnings[0].code == "parts-cut-loose"


def test_a_damage_is_compared_with_the_section_at_its_hole():
    fore = {"name": "fore", "x_m": (80, 100), "frame_spacing_mm": 4000, "plates": box_plates(breadth=6)}
    hole = box((-1, 1), (-1, 1))
    damages = [hole.replace(name="bow", x_m=(85, 90)), hole.replace(name="midships")]
    found = compare_scenarios(thin_box().replace(sections=[fore], damages=damages), PLASTIC)
    names = [(None, None), ("midships", None), (None, "fore"), ("bow", "fore")]
    assert [(each.name, each.section) for each in found] == names
    # 2 m of girths of 30 m and 22 m.
    assert [each.area_lost_percent for each in found] == pytest.approx([0, 200 / 30, 0, 200 / 22])
    # The plastic modulus over the thickness falls from 42.5 m² to 37 m², as the axis rises 0.5 m.
    assert found[3].residual_percent == pytest.approx((100 * 37 / 42.5,) * 2, abs=0.1)
    table = scenario_table(found, ("MN·m", 1.0))
    assert [row[table.header.index("Section")] for row in table.rows] == ["Main", "Main", "fore", "fore"]


def test_a_hole_just_on_the_stretched_side_of_the_axis_raises_the_peak_in_a_plain_solver_too():
    def by_bisection(beam):
        fibres = beam.elements.fibres

        def forces(axis_z, curvature):
            strains = curvature * (axis_z - fibres.z) * fibres.modulus / fibres.yield_stress
            stresses = [
                np.interp(e, STRAINS, beam.curves[row]) for e, row in zip(strains, fibres.curve, strict=True)
            ]
            return fibres.area * fibres.yield_stress * stresses

        def moment(curvature):
            axis_z = brentq(lambda z: forces(z, curvature).sum(), fibres.z.min(), fibres.z.max())
            return -forces(axis_z, curvature) @ fibres.z

        return -minimize_scalar(lambda curvature: -moment(curvature / 1000), bounds=(1, 5)).fun

    section = case("dowling-2").structure
    top = girder_of(section).elements.fibres.z.max()
    hole = Damage(name="hole", shapes=(Box(y_m=(0.5, 2), z_m=(0.62 * top, 0.85 * top)),))
    beams = girder_of(section), girder_of(section, hole)
    whole, holed = map(by_bisection, beams)
    assert holed > 1.002 * whole
    assert [beam.collapse(0, True).ultimate_MNm for beam in beams] == pytest.approx([whole, holed], rel=1e-3)

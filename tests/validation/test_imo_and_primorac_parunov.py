"""IMO resolution MEPC.110(49), and Primorac and Parunov (2015)."""

import numpy as np
import pytest

from hullgui.assessment.residual.study import run_study
from hullgui.assessment.section.analysis import girder_of
from hullgui.damage.accidents import imo_accidents, uniform_numbers
from hullgui.damage.design_equations import CONDITIONS, PUBLISHED_COLLISION
from hullgui.damage.section_form import section_form
from hullgui.model.accidents import AccidentStudy
from hullgui.presentation.damage.json import damage_study
from hullgui.rules import mepc110
from tests.support import case
from tests.validation.evidence import HAND, NO_TEST, PUBLISHED, RECOMPUTED

PAPER = "Primorac and Parunov (2015)"


@pytest.mark.parametrize(
    ("name", "mean"),
    [
        ("SIDE_PENETRATION", 0.0465),
        ("SIDE_HEIGHT", 0.300),
        ("SIDE_LEVEL", 0.656),
        ("SIDE_LENGTH", 0.0666),
        ("BOTTOM_PENETRATION", 0.0718),
        ("BOTTOM_BREADTH", 0.312),
        ("BOTTOM_LENGTH", 0.220),
    ],
)
def test_means_of_the_sampled_densities(compare, name, mean):
    drawn = getattr(mepc110, name).quantile(np.random.default_rng(1).random(400_000))
    what = f"Sampled mean of the {name.lower().replace('_', ' ')} ratio"
    compare(what, drawn.mean(), mean, source=HAND("The densities of MEPC.110(49), integrated"), rel=0.006)


def test_accidents_are_made_from_the_right_densities():
    crashes, rocks = (
        imo_accidents(section_form(case("tanker")), kind, uniform_numbers(50_000, 1))
        for kind in ("collision", "grounding")
    )
    means = [crashes.penetration.mean() / 42, crashes.centre_z.mean() / 20, crashes.length_ratio.mean()]
    means += [rocks.height.mean() / 20, rocks.length_ratio.mean(), rocks.place_ratio.mean()]
    assert means == pytest.approx([0.0465, 0.656, 0.0666, 0.0718, 0.220, 0.7], rel=0.02)


@pytest.mark.parametrize(
    ("upper", "lower", "printed"),
    [
        (25, 75, (0.29, 3.64, 1.66, 7.37)),
        (40, 60, (0.00, 1.34, 0.23, 2.82)),
        (10, 30, (1.56, 3.66, 3.15, 6.49)),
        (70, 90, (1.26, 0.18, 1.81, 0.43)),
    ],
)
def test_table_1(compare, upper, lower, printed):
    for shells, both, pair in (("outer shell", False, printed[:2]), ("both shells", True, printed[2:])):
        ours = PUBLISHED_COLLISION.between(np.array([upper]), np.array([lower]), both)[0].clip(0)
        for condition, loss, expected in zip(CONDITIONS, ours, pair, strict=True):
            what = f"Loss, {shells}, {upper} to {lower} % of the depth, {condition}"
            compare(what, loss, expected, source=PUBLISHED(f"{PAPER}, Table 1"), unit="%", abs=0.011)


@pytest.mark.parametrize(
    ("kind", "recomputed", "deviations", "printed"),
    [
        ("grounding", (7.33, 5.35), (8.09, 7.30), (6.16, 4.16)),
        ("collision", (1.63, 3.80), (1.92, 3.90), (1.47, 3.45)),
    ],
)
def test_mean_loss_by_the_published_equations(compare, kind, recomputed, deviations, printed):
    """The tanker has the hull geometry of the paper's Aframax, which is all that the equations use."""
    found = damage_study(
        case("tanker"), kind, samples=40_000, method="design-equations", equations="published"
    )
    again, paper = RECOMPUTED(f"{PAPER}, recomputed with 2,000,000 samples"), PUBLISHED(PAPER)
    for condition, mean, deviation, in_print in zip(CONDITIONS, recomputed, deviations, printed, strict=True):
        what, ours = f"{kind} loss, {condition}, published equations", found[condition]
        compare(f"Mean {what}", ours["mean_loss_percent"], mean, source=again, unit="%", rel=0.03)
        compare(f"Deviation of {what}", ours["sd_loss_percent"], deviation, source=again, unit="%", rel=0.03)
        compare(f"Mean {what}", ours["mean_loss_percent"], in_print, source=paper, unit="%")


@pytest.mark.parametrize("kind", ["collision", "grounding"])
@pytest.mark.parametrize(("cuts", "within"), [("supported", 0.002), ("free", 0.01)])
def test_fast_cutting_against_the_painted_shape(compare, kind, cuts, within):
    tanker = case("tanker")
    result = run_study(tanker, AccidentStudy(kind=kind, samples=600, cut_edges=cuts))
    rows = [*range(50), *result.worst]
    beams = [girder_of(tanker.structure, result.damage(index), "rule", cuts) for index in rows]
    painted = np.array([[beam.collapse(direction).ultimate_MNm for direction in (0, 180)] for beam in beams])
    fast = result.strengths.ultimate_MNm[rows]
    worst = np.unravel_index(np.abs(fast / painted - 1).argmax(), fast.shape)
    what = f"Ultimate moment in a {kind} study, {cuts} cuts, the furthest of 120"
    source = NO_TEST("HullGUI's own result for the same shape, painted")
    compare(what, fast[worst], painted[worst], source=source, unit="MN·m", rel=within)

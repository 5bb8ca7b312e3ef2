"""The Ritz plate and beam-column against finite element models of the same members."""

import math
from itertools import pairwise, product

import numpy as np
import pytest

from hullgui.strength.curves.imperfect.column import stiffener_curve
from hullgui.strength.curves.imperfect.plating import HALF_WAVE, long_plate_curve, plating_curves
from tests.strength.panels import ANGLE, FLAT, MODULUS, ROOT, SPACING, TEE, YIELD, steel_profile, stiffened
from tests.support import peer
from tests.validation.evidence import PROGRAM

STEEL = np.array([[0.0, 1.0, 1e3], [0.0, 1.0, 1.0]])


@pytest.fixture
def ops():
    program = peer("openseespy.opensees")
    program.wipe()
    yield program
    program.wipe()


def shortened(ops, node, length, area, reach, step):
    """Strain and stress ratios under a load on `node`, as far as `reach` or as the program converges."""
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(node, -area * YIELD, *[0.0] * (len(ops.nodeDisp(node)) - 1))
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-5, 60)
    ops.algorithm("KrylovNewton")
    ops.integrator("DisplacementControl", node, 1, -step * ROOT**2 * length)
    ops.analysis("Static")
    points = [(0.0, 0.0)]
    while points[-1][0] < reach - 1e-9 and ops.analyze(1) == 0:
        points.append((-ops.nodeDisp(node, 1) / length / ROOT**2, ops.getLoadFactor(1)))
    return np.transpose(points)


def two_half_spans(ops, panel, plating):
    """Corotational fibre beams along the centroid, on a frame, between two planes of symmetry."""
    bar, t, count = panel.profile, panel.thickness, 16
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for i in range(count + 1):
        bow = panel.imperfections.stiffener_bow_ratio * panel.span
        ops.node(i, panel.span * i / count, bow * math.cos(math.pi * i / count))
    ops.fix(0, 1, 0, 1)
    ops.fix(count // 2, 0, 1, 0)
    ops.fix(count, 0, 0, 1)
    ops.uniaxialMaterial("Steel01", 1, YIELD, MODULUS, 1e-5)
    if plating is STEEL:
        ops.uniaxialMaterial("Steel01", 2, YIELD, MODULUS, 1e-5)
    else:
        strain, stress = np.append(-plating[:, ::-1], [[1.0], [1.0]], axis=1)
        ops.uniaxialMaterial(
            "ElasticMultiLinear", 2, "-strain", *strain * ROOT**2, "-stress", *stress * YIELD
        )
    ops.section("Fiber", 1)
    ops.patch("rect", 2, 4, 1, -t, -panel.width / 2, 0.0, panel.width / 2)
    ops.patch("rect", 1, 24, 1, 0.0, 0.0, float(bar.web_height), float(bar.web_thickness))
    if bar.flange_area:
        ops.patch("rect", 1, 2, 1, float(bar.web_height), 0.0, float(bar.height), float(bar.flange_width))
    ops.geomTransf("Corotational", 1)
    ops.beamIntegration("Legendre", 1, 1, 2)
    for i in range(count):
        ops.element("dispBeamColumn", i + 1, i, i + 1, 1, 1)
    return shortened(ops, count, panel.span, panel.area, 2.0, 0.005)


@pytest.mark.parametrize(
    ("bar", "column", "plate", "buckles"),
    [
        (TEE, 0.3, 1.5, False),
        (TEE, 0.6, 1.5, False),
        (FLAT, 0.9, 2.0, False),
        (ANGLE, 1.4, 2.0, False),
        (TEE, 0.5, 2.0, True),
        (ANGLE, 0.8, 3.0, True),
    ],
)
def test_beam_column(ops, compare, bar, column, plate, buckles):
    panel = stiffened(column, plate, bar)
    plating = plating_curves(panel)[-1] if buckles else STEEL
    ours, theirs = stiffener_curve(panel, bar, steel_profile(plating)), two_half_spans(ops, panel, plating)
    what = f"two-span {bar.kind} at λ = {column}, " + (f"β = {plate}" if buckles else "plating unbuckled")
    source = PROGRAM("OpenSees, corotational fibre beams")
    compare(f"Peak stress / yield, {what}", ours[1].max(), theirs[1].max(), source=source, rel=0.02)
    if not buckles and bar is TEE:
        assert theirs[0, -1] == pytest.approx(2.0)
        compare(f"At twice yield strain, {what}", np.interp(2, *ours), theirs[1, -1], source=source, rel=0.1)


def quarter_buckle(ops, slenderness, deflection):
    """Layered shells with von Mises steel. The corner of the plate is at node (0, 0)."""
    along, across, thickness = 6, 8, SPACING * ROOT / slenderness
    length, width = HALF_WAVE * SPACING / 2, SPACING / 2
    tag = {place: number + 1 for number, place in enumerate(product(range(along + 1), range(across + 1)))}
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for (i, j), node in tag.items():
        rise = math.sin(math.pi / 2 * i / along) * math.sin(math.pi / 2 * j / across)
        ops.node(node, -length * i / along, width * j / across, deflection * ROOT * SPACING * rise)
        held = (i == along, j == across, i == 0 or j == 0, j == across, i == along, i == along or j == across)
        ops.fix(node, *map(int, held))
        if (i == 0) != (j == 0):  # The edges stay straight.
            ops.equalDOF(tag[0, 0], node, 1 if i == 0 else 2)
    ops.nDMaterial("J2Plasticity", 1, MODULUS / 1.2, MODULUS / 2.6, YIELD, YIELD, 0.0, 1.0)
    ops.nDMaterial("PlateFiber", 2, 1)
    ops.section("PlateFiber", 1, 2, thickness)
    for (i, k), (j, m) in product(pairwise(range(along + 1)), pairwise(range(across + 1))):
        ops.element("ASDShellQ4", tag[i, j], tag[i, j], tag[i, m], tag[k, m], tag[k, j], 1, "-corotational")
    return shortened(ops, tag[0, 0], length, width * thickness, 2.0, 0.05)


@pytest.mark.parametrize("slenderness", [1.5, 2.5])
def test_plate(ops, compare, slenderness):
    deflection = 0.1
    ours, theirs = (
        long_plate_curve(slenderness, deflection, 0.0),
        quarter_buckle(ops, slenderness, deflection),
    )
    assert theirs[0, -1] == pytest.approx(2.0)
    for strain in (0.5, 1.0, 2.0):
        what = f"Plate stress / yield at β = {slenderness} and {strain:g} times yield strain"
        mine, reference = np.interp(strain, *ours), np.interp(strain, *theirs)
        compare(what, mine, reference, source=PROGRAM("OpenSees, layered corotational shells"), rel=0.03)

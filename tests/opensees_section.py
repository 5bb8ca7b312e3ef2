"""The same fibres and curves as a fibre section in OpenSees."""

import math

import numpy as np

from hullgui.strength.curves.tabulation import STRAINS
from tests.support import peer


class OpenSeesSection:
    """A section of zero length under a moment of fixed direction, with no axial force. MN and m."""

    def __init__(self, girder, direction_deg, fixed_axis=False):
        self.ops = ops = peer("openseespy.opensees")
        fibres = girder.elements.fibres
        kept = np.flatnonzero(fibres.area > 0)
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        tags = {}
        keys = [
            (int(fibres.curve[i]), round(fibres.yield_stress[i], 6), round(fibres.modulus[i], 3))
            for i in kept
        ]
        for curve, yield_stress, modulus in dict.fromkeys(keys):
            tags[curve, yield_stress, modulus] = tag = len(tags) + 1
            # OpenSees takes tension as positive, and extends the last segment of a curve.
            strain = (-STRAINS[::-1] * yield_stress / modulus).tolist()
            stress = (-girder.curves[curve, ::-1] * yield_stress).tolist()
            ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, "-strain", *strain, "-stress", *stress)
        ops.section("Fiber", 1, "-GJ", 1.0)
        for i, key in zip(kept, keys, strict=True):
            # There the strain is e - y kz + z ky, so hogging is +Mz if its y points down.
            ops.fiber(-float(fibres.z[i]), float(fibres.y[i]), float(fibres.area[i]), tags[key])
        ops.node(1, 0, 0, 0)
        ops.node(2, 0, 0, 0)
        ops.fix(1, 1, 1, 1, 1, 1, 1)
        ops.fix(2, 0, 1, 1, 1, int(fixed_axis), 0)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        self.cos, self.sin = math.cos(math.radians(direction_deg)), math.sin(math.radians(direction_deg))
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, 0, 0, 0, 0, self.sin, self.cos)
        ops.system("BandGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormUnbalance", 5e-6 * girder.properties.squash_load_MN, 50)
        ops.algorithm("Newton")

    def bend(self, to_curvature, steps):
        """Curvatures in the moment's direction, and moments, while the larger rotation is stepped."""
        ops = self.ops
        freedom, share = (6, self.cos) if abs(self.cos) >= abs(self.sin) else (5, self.sin)
        ops.integrator("DisplacementControl", 2, freedom, to_curvature * share / steps)
        ops.analysis("Static")
        points = []
        for _ in range(steps):
            assert ops.analyze(1) == 0
            points.append(
                (ops.nodeDisp(2, 6) * self.cos + ops.nodeDisp(2, 5) * self.sin, ops.getLoadFactor(1))
            )
        return np.transpose(points)

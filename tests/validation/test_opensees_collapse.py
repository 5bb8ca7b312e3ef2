import numpy as np
import pytest

from hullgui.presentation.strength.json import named_girder
from tests.opensees_section import OpenSeesSection
from tests.support import case
from tests.validation.evidence import PROGRAM


@pytest.mark.parametrize(
    ("name", "damage", "direction", "fixed_axis"),
    [
        ("tanker", None, 0, False),
        ("tanker", None, 180, False),
        ("tanker", "collision", 180, False),
        ("tanker", "collision", 45, False),
        ("tanker", "collision", 0, True),
        ("tanker", "grounding", 270, False),
        ("dowling-2", None, 180, False),
    ],
)
def test_the_same_elements_collapse_alike_in_opensees(compare, name, damage, direction, fixed_axis):
    girder = named_girder(case(name), damage)
    ours = girder.collapse(direction, fixed_axis)
    reach = ours.curvature_per_m[-1] * (1.5 if direction == 45 else 1)
    curvature, moment = OpenSeesSection(girder, direction, fixed_axis).bend(reach, 3000)

    assert 0 < moment.argmax() < len(moment) - 1
    what = (
        f"{name}, {damage or 'intact'}, {direction}°{', fixed axis' if fixed_axis else ''}: ultimate moment"
    )
    source = PROGRAM("OpenSees, given HullGUI's own elements and curves: a check of the solver only")
    compare(what, ours.ultimate_MNm, moment.max(), source=source, unit="MN·m", rel=0.001)
    shared = (ours.curvature_per_m >= curvature[0]) & (ours.curvature_per_m <= curvature[-1])
    assert shared.sum() > 250
    theirs = np.interp(ours.curvature_per_m[shared], curvature, moment)
    assert ours.moment_MNm[shared] == pytest.approx(theirs, rel=0.001)

from dataclasses import replace

import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.presentation.methods.tables import reserve_outcome, usage_outcome
from hullgui.presentation.strength.charts import curvature_chart
from hullgui.presentation.strength.tables import property_rows, strength_table
from tests.support import thin_box


@pytest.mark.parametrize(("y_m", "text"), [(5e-5, "0"), (-4e-4, "0"), (0.007759, "0.008"), (-1.5, "-1.500")])
def test_a_centroid_is_given_to_the_millimetre(y_m, text):
    box = girder_of(thin_box().structure)
    properties = replace(box.properties, centroid_y_m=y_m)
    assert dict(property_rows([properties], ("MN·m", 1.0)))["Centroid, y (m)"] == text
    assert dict(strength_table(box.peaks(), properties).rows)["Centroid, y"] == f"{text}\N{NO-BREAK SPACE}m"


def test_a_narrow_failure_is_not_rounded_into_a_pass():
    outcomes = (usage_outcome(1.0002, ()), reserve_outcome(0.9998, ()), usage_outcome(1.0, ()))
    assert [(each, each.colour) for each in outcomes] == [
        ("1.001 (fails)", "bad"),
        ("0.999 (collapses)", "bad"),
        ("1.000", "good"),
    ]


def test_a_chart_draws_sagging_to_the_lower_left_as_the_window_does():
    hogging, sagging = curvature_chart(girder_of(thin_box().structure).peaks(), ("MN·m", 1.0)).series
    assert min(hogging.x.min(), hogging.y.min()) >= 0 > sagging.y.min()
    assert max(sagging.x.max(), sagging.y.max()) <= 0

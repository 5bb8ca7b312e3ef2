import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullgui.model.damage import Damage
from hullgui.presentation.charts import BarChart, LineChart, Series
from hullgui.report.drawings.axes import span_of, ticks
from hullgui.report.drawings.charts import draw_bar_chart, draw_line_chart
from hullgui.report.drawings.marks import Shape, Words
from hullgui.report.drawings.section import damage_drawing, section_drawing
from tests.report.projects import hole
from tests.support import thin_box


def shapes(drawing, colour):
    return [mark for mark in drawing.marks if isinstance(mark, Shape) and colour in (mark.stroke, mark.fill)]


def bounds(drawing, colour):
    points = np.concatenate([path for shape in shapes(drawing, colour) for path in shape.paths])
    return points.min(axis=0), points.max(axis=0)


@given(st.lists(st.floats(-1e12, 1e12), max_size=3))
def test_every_tick_reads_as_its_value(values):
    low, high = span_of(np.array(values))
    found = ticks((low, high), 5)
    assert 2 <= len(found) <= 10
    for value, text in found:
        assert float("".join(text.split())) == pytest.approx(value, abs=(high - low) / 100)


def test_the_section_is_true_to_scale_with_each_plate_labelled_along_it():
    drawing, left_out = section_drawing(thin_box().structure, 2.5)
    plating = np.concatenate(shapes(drawing, "navy")[0].paths)
    (left, top), (right, bottom) = plating.min(axis=0), plating.max(axis=0)
    assert right - left == pytest.approx(2 * (bottom - top), abs=0.3)
    labels = [mark for mark in drawing.marks if isinstance(mark, Words) and mark.text == "20 steel"]
    assert not left_out
    assert sorted(m.x for m in labels if m.turn_deg == 90) == pytest.approx([left, right], abs=9)
    assert sorted(m.y for m in labels if m.turn_deg == 0) == pytest.approx([top, bottom], abs=9)


def test_a_damage_is_drawn_where_it_is():
    damage = Damage.checked(hole("upper port quarter", [0, 5], [2.5, 5]))
    drawing = damage_drawing(thin_box().structure, damage, "", 140)
    (left, top), (right, bottom) = bounds(drawing, "steel")
    area = shapes(drawing, "bad")[0].paths[0]
    assert area.min(axis=0) == pytest.approx([(left + right) / 2, top], abs=0.1)
    assert area.max(axis=0) == pytest.approx([right, (top + bottom) / 2], abs=0.1)


def test_a_missing_point_leaves_a_gap_and_a_log_axis_spaces_decades_evenly():
    series = Series("", np.arange(6.0), np.array([1e-6, 1e-5, 1e-4, math.nan, 0.0, 1e-2]))
    (line,) = shapes(draw_line_chart(LineChart("", "", "p", [series], log_y=True)), "blue")
    first, _ = line.paths
    assert first[0, 1] - first[1, 1] == pytest.approx(first[1, 1] - first[2, 1])


def test_a_plot_without_values_says_so():
    drawing = draw_line_chart(LineChart("", "x", "y", [Series("lost", np.zeros(2), np.full(2, math.nan))]))
    assert "No result" in [mark.text for mark in drawing.marks if isinstance(mark, Words)]


def test_bars_are_in_proportion_and_run_from_zero():
    drawing = draw_bar_chart(BarChart("", "", ["a", "b"], [0.8, -0.4]))
    (zero, _), (right, _) = bounds(drawing, "blue")
    (left, _), (end, _) = bounds(drawing, "red")
    assert (end, right - zero) == pytest.approx((zero, 2 * (zero - left)))

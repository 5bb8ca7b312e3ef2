import math

import numpy as np
import pytest
import shapely

from hullgui.damage.cutting import cut_segments, share_left
from hullgui.damage.outlines import cutters, holes, outline
from hullgui.damage.placing import Placement, placed_shape
from hullgui.files.project_file import load, save
from hullgui.model.damage import Box, Brush, Damage, Ellipse, Eraser, Polygon, Rock
from hullgui.runtime.errors import InputError
from tests.support import thin_box

BOTTOM = np.array([[-10.0, 0.0, 10.0, 0.0]])
SHAPES = [
    Box(y_m=(1, 3), z_m=(-1, 2), margin_m=0.25),
    Polygon(points_m=((0, -1), (4, -1), (1, 2)), thinning_percent=30),
    Ellipse(centre_m=(1, 0.5), breadth_m=4, height_m=2, rotation_deg=25),
    Rock(y_m=2, breadth_m=4, height_m=1, apex_angle_deg=90),
    Brush(points_m=((0, 0), (2, 1), (3, 0)), radius_m=0.5),
    Eraser(points_m=((1, 0),), radius_m=0.5),
]


def damage(*shapes):
    return Damage(name="test", shapes=shapes)


def steel_lost(*shapes):
    """From a level plate, as metres of its whole thickness."""
    return 20 * (1 - cut_segments(BOTTOM, cutters(damage(*shapes))).share.sum())


@pytest.mark.parametrize(
    ("shape", "metres"),
    [
        (Polygon(points_m=((0, -1), (4, -1), (2, 1))), 2),
        (Polygon(points_m=((0, -1), (4, 3), (0, 3), (4, -1))), 2),  # A bow tie.
        (Ellipse(centre_m=(0, 1), breadth_m=8, height_m=4), 8 * math.sqrt(0.75)),
        (Ellipse(centre_m=(0, 0), breadth_m=8, height_m=4, rotation_deg=90), 4),
        (Rock(y_m=1, breadth_m=6, height_m=2), 6),
        (Rock(y_m=1, base_z_m=-1, breadth_m=6, height_m=2, apex_angle_deg=90), 4),
        (Rock(y_m=1, base_z_m=-4, breadth_m=6, height_m=9, apex_angle_deg=90), 0),  # Its apex is too low.
        (Brush(points_m=((0, 0),), radius_m=1.5), 3),
        (Brush(points_m=((0, -2), (0, 2), (5, 2)), radius_m=0.5), 1),
        (Box(y_m=(0, 2), z_m=(-1, 1), margin_m=0.5), 3),
        (Box(y_m=(0, 2), z_m=(-1, 1), thinning_percent=25), 0.5),
    ],
)
def test_each_shape_takes_the_plating_that_it_covers(shape, metres):
    assert steel_lost(shape) == pytest.approx(metres, abs=2e-3)


def test_where_shapes_overlap_the_worse_one_counts():
    assert steel_lost(Box(y_m=(0, 4), z_m=(-1, 1), thinning_percent=50), Box(y_m=(3, 5), z_m=(-1, 1))) == (
        pytest.approx(1.5 + 2)
    )


def test_an_eraser_undoes_only_what_was_painted_before_it():
    box, eraser = Box(y_m=(0, 4), z_m=(-1, 1)), Eraser(points_m=((2, 0),), radius_m=0.5)
    assert steel_lost(box, eraser) == pytest.approx(3)
    assert steel_lost(eraser, box) == pytest.approx(4)
    assert share_left(np.array([[2.0, 0.0], [1.0, 0.0]]), cutters(damage(box, eraser))).tolist() == [1, 0]
    assert cutters(damage(box, Eraser(points_m=((2, 0),), radius_m=9))) == ()


def test_margins_and_thinned_steel_let_no_water_in():
    opened = holes(
        damage(Box(y_m=(0, 2), z_m=(0, 1), margin_m=1), Box(y_m=(5, 6), z_m=(0, 1), thinning_percent=90))
    )
    assert opened.bounds == pytest.approx((0, 0, 2, 1), abs=1e-6)


@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: shape.kind)
def test_a_placed_shape_is_the_image_of_the_original(shape):
    found = outline(placed_shape(shape, Placement((1, 0), (-5, 3), scale=2, mirrored=True)))
    expected = shapely.transform(outline(shape), lambda p: (p - (1, 0)) * (-2, 2) + (-5, 3))
    assert found.symmetric_difference(expected).area < 2e-3 * expected.area


def test_every_shape_is_saved_and_read_back(tmp_path):
    project = thin_box().replace(damages=[damage(*SHAPES)])
    save(project, tmp_path / "a.hull")
    assert load(tmp_path / "a.hull") == project


def test_a_plain_box_is_written_with_the_keys_of_the_contract_alone():
    assert set(Box(y_m=(0, 1), z_m=(0, 1)).model_dump()) == {"kind", "y_m", "z_m"}


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        ({"kind": "star"}, r"shapes\[0\]: 'kind' must be one of"),
        ({"kind": "polygon", "points_m": [[0, 0], [1, 1]]}, r"shapes\[0\].points_m: has 2 entries"),
        (
            {"kind": "rock", "y_m": 0, "breadth_m": -1, "height_m": 1},
            r"shapes\[0\].breadth_m: must be above 0",
        ),
        ({"kind": "box", "y_m": [0, 1], "z_m": [0, 1], "thinning_percent": 120}, "must be at most 100"),
    ],
)
def test_a_faulty_shape_is_named(shape, message):
    with pytest.raises(InputError, match=message):
        Damage.checked(name="test", shapes=[shape])

"""Drawings that hold more than the longitudinal steel. Expected values are by hand."""

import pytest

from hullgui.files.dxf.layers import is_transverse_layer
from hullgui.files.imported import NO_FRAME_SPACING
from hullgui.files.key_figures import key_figures
from hullgui.files.section_exchange import import_drawing
from tests.files.dxf.test_office_drawings import HALF, HALF_AREA, SHELL, area, with_half
from tests.files.sections import drawn

BARS = {"layer": "FB200x10"}
BAR_AREA = 2 * 0.2 * 0.01
OUTLINES = {
    "flat": [(-5, 0), (5, 0), (5, 200), (-5, 200)],
    "bulb": [(-5, 0), (5, 0), (5, 168), (33, 185), (33, 196), (29, 200), (-5, 200)],
    "angle": [(-5, 0), (5, 0), (5, 188), (85, 188), (85, 200), (-5, 200)],
    "tee": [(-5, 0), (5, 0), (5, 188), (50, 188), (50, 200), (-50, 200), (-50, 188), (-5, 188)],
}


def stiffened(folder, *lines):
    """The half with one flat bar, and each (start, end, attributes) drawn in."""

    def draw(space):
        for line in [((1000, 0), (1000, 200), BARS), *lines]:
            space.add_line(*line)

    return with_half(folder, draw)


def doubted(imported, words):
    return any(words in doubt for doubt in imported.doubts)


def test_a_plain_drawing_raises_no_doubt(tmp_path):
    coaming = ((6000, 10_000), (6000, 11_000), SHELL)
    hopper = ((7000, 0), (10_000, 3000), SHELL)
    assert stiffened(tmp_path, coaming, hopper).doubts == (NO_FRAME_SPACING,)


@pytest.mark.parametrize("exploded", [False, True])
@pytest.mark.parametrize("kind", OUTLINES)
def test_outlines_among_plates_are_stiffeners(tmp_path, kind, exploded):
    def draw(space):
        for y in (1000, 1700, 2400):
            points = [(y + across, 6 + up) for across, up in OUTLINES[kind]]
            bar = space.add_lwpolyline(points, close=True, dxfattribs=SHELL)
            if exploded:
                bar.explode()

    project = with_half(tmp_path, draw).project
    (row,) = project.section.plates[0].stiffeners
    assert (len(project.section.plates), row.first_mm, row.spacing_mm, row.count) == (3, 1000, 700, 3)
    assert project.profiles[row.profile].kind == kind


@pytest.mark.parametrize(
    ("corners", "layer"),
    [
        (((6000, 10_006), (6012, 10_900)), "SHELL 12mm"),  # A coaming.
        (((6000, 6), (6015, 406)), "GIRDER 15mm"),
        (((9994, 10_000), (10_006, 10_200)), "SHELL 12mm"),  # The sheer strake above the deck.
    ],
)
def test_outlines_of_plates_stay_plates(tmp_path, corners, layer):
    (left, low), (right, high) = corners
    points = [(left, low), (right, low), (right, high), (left, high)]
    imported = with_half(
        tmp_path, lambda s: s.add_lwpolyline(points, close=True, dxfattribs={"layer": layer})
    )
    assert [plate.stiffeners for plate in imported.project.section.plates] == [()] * 4


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (((9000, 0), (10_000, 1000), {"layer": "BKT 10mm"}), "transverse structure"),
        (((9500, 0), (9500, 10_000), {"layer": "Web frames t10"}), "transverse structure"),
        (((9500, 0), (9500, 10_000), BARS), "from plate to plate"),
        (((14_000, 0), (19_000, 3000), SHELL), "Another view"),
        (((-500, 6000), (10_500, 6000), {"layer": "DWL"}), None),
        (((2000, 0.8), (7000, 0.8), SHELL), None),
        (((0, 0), (10_000, 0), {"layer": "0"}), None),
    ],
)
def test_lines_that_are_left_out(tmp_path, line, words):
    imported = stiffened(tmp_path, line)
    assert area(imported) == pytest.approx(HALF_AREA + BAR_AREA)
    assert len(imported.skipped) == 1
    assert doubted(imported, words) if words else imported.doubts == (NO_FRAME_SPACING,)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([((9200, 10_000), (10_000, 9000), SHELL)], "bracket"),
        ([((10_000, 5000), (11_000, 5600), SHELL)], "leader"),
        ([((y, 0), (y, 200), SHELL) for y in (2000, 2700, 3400)], "layer of their own"),
        ([((100, 1500), (10_000, 1500), SHELL)], "a little short"),
        ([((5000, 0), (5000, 9900), SHELL)], "a little short"),
        ([((2000, 0), (2000, 900), BARS)], "900 mm high"),
        ([((2000, 0), (2000, 200), {"layer": "Stiffeners"})], "10 mm is assumed"),
    ],
)
def test_lines_that_are_read_and_doubted(tmp_path, lines, words):
    assert doubted(stiffened(tmp_path, *lines), words)


def test_transverse_layers_by_name():
    transverse = ["FLOORS", "Deck beams", "Transverse bulkhead", "WEB_FRAME", "Frame t8", "Spanten"]
    others = [
        "Shell frame 45",
        "Bottom plating, transverse framing",
        "Longitudinal frames",
        "Title frame",
        "Web t10",
    ]
    assert list(filter(is_transverse_layer, transverse + others)) == transverse


def test_a_section_on_a_layer_named_for_its_frame(tmp_path):
    path = drawn(tmp_path, lambda space: space.add_lwpolyline(HALF, dxfattribs={"layer": "Frame 45 t12"}))
    assert area(import_drawing(path)) == pytest.approx(HALF_AREA)


@pytest.mark.parametrize("units", [0, 4])
def test_inches_taken_for_millimetres_are_doubted(tmp_path, units):
    inches = [(y / 25.4, z / 25.4) for y, z in HALF]
    path = drawn(tmp_path, lambda space: space.add_lwpolyline(inches, dxfattribs=SHELL), units)
    assert doubted(import_drawing(path), "unit")


def closed_half(space, x):
    space.add_lwpolyline([(x + y, z) for y, z in HALF], dxfattribs=SHELL)
    space.add_line((x, 0), (x, 10_000), {"layer": "Bulkhead 8mm"})


def test_a_barge_half_that_a_bulkhead_closes(tmp_path):
    def with_axis(space):
        closed_half(space, 0)
        space.add_line((0, -500), (0, 10_500), {"layer": "Centreline"})

    assert area(import_drawing(drawn(tmp_path, with_axis))) == pytest.approx(HALF_AREA + 10 * 0.008)
    on_sheet = import_drawing(drawn(tmp_path, lambda space: closed_half(space, 50_000)))
    assert doubted(on_sheet, "different thicknesses")


def test_stiffeners_on_one_side_only_are_doubted(tmp_path):
    imported = with_half(
        tmp_path,
        lambda space: (
            space.add_lwpolyline([(-y, z) for y, z in HALF], dxfattribs=SHELL),
            space.add_line((1000, 0), (1000, 200), BARS),
        ),
    )
    assert key_figures(imported.project.structure).stiffeners == 1
    assert doubted(imported, "one side only")

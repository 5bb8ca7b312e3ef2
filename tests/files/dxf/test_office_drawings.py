"""Drawings as design offices keep them. Expected values are by hand, or from a plain drawing."""

import math
from functools import partial

import numpy as np
import pytest
import shapely

from hullgui.files.imported import Choices
from hullgui.files.key_figures import key_figures
from hullgui.files.section_exchange import faults, import_drawing
from hullgui.runtime.errors import InputError
from tests.files.sections import drawn, edited_export
from tests.support import FIXTURES, case

SHELL = {"layer": "SHELL 12mm"}
HALF = [(0, 0), (10_000, 0), (10_000, 10_000), (0, 10_000)]
HALF_AREA = 2 * 30 * 0.012
PLAIN_AREA = 2 * (8 + math.pi + 8 + 10) * 0.012


def sample(name):
    return import_drawing(FIXTURES / "drawings" / f"{name}.dxf", Choices(3000))


def area(imported):
    assert faults(imported) == []
    return key_figures(imported.project.structure).area_m2


def with_half(folder, draw, **options):
    def both(space):
        space.add_lwpolyline(HALF, dxfattribs=SHELL)
        draw(space)

    return import_drawing(drawn(folder, both), **options)


def outline(space, shape, layer, exploded=False):
    for ring in (shape.exterior, *shape.interiors):
        polyline = space.add_lwpolyline(ring.coords[:-1], close=True, dxfattribs={"layer": layer})
        if exploded:
            polyline.explode()


@pytest.mark.parametrize(
    ("name", "expected", "skipped"),
    [
        ("plain", PLAIN_AREA, ""),
        ("frozen-block", PLAIN_AREA, 'frozen layer "OLD"'),
        ("iso-chain-line", PLAIN_AREA, "a chain line"),
        ("upright-hidden-line", PLAIN_AREA, '"BORDER"'),
        ("polyline-elevation", 2 * (8 + math.sqrt(8) + 8 + 10 + 10) * 0.012, ""),
        ("seam-tick", 2 * 32 * 0.015, "a seam mark"),
    ],
)
def test_sample_drawings(name, expected, skipped):
    imported = sample(name)
    assert area(imported) == pytest.approx(expected, rel=1e-3)
    assert [skipped in line for line in imported.skipped] == ([True] if skipped else [])


def test_sample_outlines_and_sheet():
    assert sample("stiffener-outlines").project.section == sample("stiffener-outlines-ref").project.section
    on_sheet = sample("half-on-sheet")
    assert (on_sheet.size_m(), on_sheet.project.section.mirror) == ((20, 12), True)


@pytest.mark.parametrize(
    "name", ["HIDDEN2", "DASHED", "ACAD_ISO02W100", "Centre", "JIS_08_15", "site|PHANTOM", "ours"]
)
@pytest.mark.parametrize("given_by", ["entity", "layer", "block"])
def test_broken_lines_are_no_steel(tmp_path, name, given_by):
    def draw(space):
        space.doc.linetypes.add("ours", [9.0, 6.0, -3.0])
        ends = ((0, 5000), (10_000, 5000))
        if given_by == "entity":
            space.add_line(*ends, SHELL | {"linetype": name})
        elif given_by == "layer":
            space.doc.layers.add("DECK 9mm", linetype=name)
            space.add_line(*ends, {"layer": "DECK 9mm"})
        else:
            space.doc.blocks.new("b").add_line(*ends, SHELL | {"linetype": "BYBLOCK"})
            space.add_blockref("b", (0, 0), {"linetype": name})

    imported = with_half(tmp_path, draw)
    assert (len(imported.project.section.plates), len(imported.skipped)) == (3, 1)


@pytest.mark.parametrize("way", ["frozen", "frozen inside", "off inside", "off around layer 0", "invisible"])
def test_what_cad_hides_in_nested_blocks_stays_out(tmp_path, way):
    def draw(space):
        old = space.doc.layers.add("old")
        (old.freeze if "frozen" in way else old.off)()
        layer = "old" if "inside" in way else "0" if "layer 0" in way else "DECK 9mm"
        space.doc.blocks.new("inner").add_line((0, 5000), (10_000, 5000), {"layer": layer})
        space.doc.blocks.new("outer").add_blockref("inner", (0, 0))
        around = {"invisible": 1} if way == "invisible" else {} if "inside" in way else {"layer": "old"}
        space.add_blockref("outer", (0, 0), around)

    imported = with_half(tmp_path, draw)
    assert (len(imported.project.section.plates), len(imported.skipped)) == (3, 1)


def test_paper_space(tmp_path):
    def on_paper(space):
        space.doc.layout("Layout1").add_lwpolyline([(x / 50, y / 50) for x, y in HALF], dxfattribs=SHELL)

    assert "in paper space" in with_half(tmp_path, on_paper).skipped[0]
    with pytest.raises(InputError, match=r"paper space.*give its scale"):
        import_drawing(drawn(tmp_path, on_paper))
    assert area(import_drawing(drawn(tmp_path, on_paper), scale=50)) == pytest.approx(HALF_AREA)


@pytest.mark.parametrize("exploded", [False, True])
@pytest.mark.parametrize("is_merged", [False, True])
def test_plates_drawn_as_outlines(tmp_path, is_merged, exploded):
    strakes = [
        shapely.box(0, -10, 10_007, 10),
        shapely.box(9993, 10, 10_007, 9992),
        shapely.box(0, 9992, 10_007, 10_008),
        shapely.box(0, 1994, 9993, 2006),
        shapely.box(3995, 10, 4005, 1994),
    ]

    def draw(space):
        for shape in [shapely.union_all(strakes).simplify(0)] if is_merged else strakes:
            outline(space, shape, "Steel", exploded)

    imported = import_drawing(drawn(tmp_path, draw))
    assert area(imported) == pytest.approx(2 * (10 * (20 + 14 + 16 + 12) + 2 * 10) / 1000)
    assert {plate.thickness_mm for plate in imported.project.section.plates} == {20, 14, 16, 12, 10}
    assert imported.size_m() == (20, 10)


def test_a_bilge_drawn_by_its_faces(tmp_path):
    def draw(space):
        for out in (-6, 6):
            corners = [(0, -out, 0), (8000, -out, math.tan(math.pi / 8)), (10_000 + out, 2000, 0)]
            space.add_lwpolyline([*corners, (10_000 + out, 10_000 + out, 0), (0, 10_000 + out, 0)], "xyb")

    imported = import_drawing(drawn(tmp_path, draw))
    assert area(imported) == pytest.approx(PLAIN_AREA, rel=1e-3)
    assert [round(plate.arc_deg) for plate in imported.project.section.plates] == [0, 90, 0, 0]


WEB = shapely.box(-6, 0, 6, 300)


@pytest.mark.parametrize("exploded", [False, True])
@pytest.mark.parametrize(
    ("parts", "profile"),
    [
        ([WEB], "FB 300x12"),
        ([WEB, shapely.box(-50, 300, 50, 320)], "T 300x12+100x20"),
        ([WEB | shapely.box(-50, 300, 50, 320)], "T 300x12+100x20"),
        ([WEB | shapely.box(-6, 300, 84, 316)], "L 300x12+90x16"),
        ([WEB | shapely.Polygon([(6, 255), (45, 280), (49, 292), (40, 300), (6, 300)])], "HP 300x12"),
    ],
)
def test_stiffeners_drawn_as_outlines(tmp_path, parts, profile, exploded):
    def draw(space):
        for part in parts:
            bar = part.simplify(0)
            for x in (1000, 2000):
                outline(space, shapely.transform(bar, partial(np.add, [x, 6])), "Stiffeners", exploded)
            turned = shapely.transform(bar, lambda p: p[:, ::-1] * [-1, 1] + [9994, 4000])
            outline(space, turned, "Stiffeners", exploded)

    imported = with_half(tmp_path, draw)
    rows = [row for plate in imported.project.section.plates for row in plate.stiffeners]
    assert [(r.profile, r.side, r.positions_mm()) for r in rows] == [
        (profile, "left", [1000, 2000]),
        (profile, "left", [4000]),
    ]
    assert imported.skipped == ()


@pytest.mark.parametrize("shift", [(150_000, 100_000), (1500, 700), (-4000, -3000), (-80_000, 0)])
@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("kind", ["open", "bulkhead and axis", "bulkhead and bilge", "keel across"])
def test_a_half_anywhere_on_a_sheet(tmp_path, shift, side, kind):
    def placed(points):
        return [(side * x + shift[0], y + shift[1]) for x, y in points]

    def draw(space):
        chine = [(0, 0), (9000, 0), (10_000, 1000), *HALF[2:]]
        corners = {"bulkhead and bilge": chine, "keel across": [(-900, 0), (900, 0), *HALF[1:]]}.get(
            kind, HALF
        )
        space.add_lwpolyline(placed(corners), close="bulkhead" in kind, dxfattribs=SHELL)
        if "axis" in kind:
            space.add_line(*placed([(0, -500), (0, 11_000)]), {"linetype": "CENTER"})

    imported = import_drawing(drawn(tmp_path, draw))
    assert (imported.size_m(), imported.origin) == ((20, 10), pytest.approx(shift))
    is_guess = kind in ("bulkhead and bilge", "keel across")
    assert any("centreline" in doubt for doubt in imported.doubts) == is_guess


def test_an_export_that_was_put_on_a_sheet(tmp_path):
    def move(space):
        for entity in space:
            entity.translate(150_000, 100_000, 0)

    assert (
        import_drawing(edited_export(case("tanker"), tmp_path, move)).project.section
        == case("tanker").section
    )


def test_a_sheets_border_is_no_hull(tmp_path):
    def draw(space):
        outline(space, shapely.box(-9000, -5000, 33_000, 24_700), "0")
        outline(space, shapely.box(20_000, -4000, 32_000, -1000), "0")

    imported = with_half(tmp_path, draw)
    assert area(imported) == pytest.approx(HALF_AREA)
    assert imported.skipped == ('8 lines on layer "0": taken for the sheet\'s border',)


def test_ticks_and_stubs_go_and_a_face_plate_stays(tmp_path):
    def draw(space):
        for ends in [
            ((3000, -100), (3000, 100)),
            ((9950, 4950), (10_050, 5050)),
            ((7000, 0), (7000, 25)),
            ((0, 2000), (10_030, 2000)),
            ((5000, 10_020), (5000, 9000)),
            ((4900, 9000), (5100, 9000)),
        ]:
            space.add_line(*ends, SHELL)

    imported = with_half(tmp_path, draw)
    assert area(imported) == pytest.approx(HALF_AREA + 2 * (10 + 1 + 0.2) * 0.012)
    assert "Trimmed 3 stubs past a plate, up to 30 mm." in imported.notes
    assert [line.split()[0] for line in imported.skipped] == ["1", "2"]


def test_overlapping_lines_are_butted(tmp_path):
    def draw(space):
        space.add_line((0, 2000), (5020, 2000), SHELL)
        space.add_line((5000, 2000), (10_000, 2000), SHELL)

    assert area(with_half(tmp_path, draw)) == pytest.approx(HALF_AREA + 2 * 10 * 0.012)

"""Drawings from other programs, and our own after they were edited."""

import math

import ezdxf
import pytest
from ezdxf.math import Matrix44

from hullgui.files.dxf.layers import DxfLayer, layer_from_name
from hullgui.files.imported import Choices
from hullgui.files.section_exchange import export_section, faults, import_drawing
from hullgui.model.layout import strakes
from hullgui.runtime.errors import InputError
from tests.files.sections import drawn, edited_export, everything
from tests.support import box_plates, case, plate, project_of, row

BOX = [(-5000, 0), (5000, 0), (5000, 5000), (-5000, 5000)]


def box(space, layer="0", scale=1, shift=(0, 0)):
    corners = [(x * scale + shift[0], y * scale + shift[1]) for x, y in BOX]
    return space.add_polyline2d(corners, close=True, dxfattribs={"layer": layer})


def plates_of(path, **options):
    return import_drawing(path, **options).project.section.plates


def stiffener_places(project):
    placed = [stiffener for strake in strakes(project.structure) for stiffener in strake.stiffeners]
    return sorted(tuple(round(value, 4) for value in (*s.root, *s.normal)) for s in placed)


@pytest.mark.parametrize(
    ("scale", "saving"),
    [
        (1, {}),
        (1, {"units": 0}),
        (1, {"units": 6}),  # States metres, drawn in millimetres.
        (0.001, {"units": 0}),
        (0.001, {"units": 4}),
        (1 / 25.4, {"units": 1}),
        (1, {"fmt": "bin"}),
        (1, {"version": "R12", "units": 0}),
    ],
)
def test_a_plain_box_in_any_unit_and_version(tmp_path, scale, saving):
    imported = import_drawing(drawn(tmp_path, lambda space: box(space, "Böden", scale), **saving))
    plates = imported.project.section.plates
    assert [p.start_m for p in plates] == [(-5, 0), (5, 0), (5, 5), (-5, 5)]
    assert (plates[0].name, plates[0].thickness_mm) == ("Böden 1", 10)
    assert any("10 mm is assumed" in note for note in imported.notes)


def test_arcs_and_bulges_keep_their_sense_in_mirrored_blocks(tmp_path):
    def draw(space):
        half = space.doc.blocks.new("half")
        half.add_lwpolyline(
            [(0, 0, 0), (3000, 0, math.tan(math.pi / 8)), (5000, 2000, 0), (5000, 4000, 0)], "xyb"
        )
        half.add_arc((4000, 4000), 1000, 0, 90)
        half.add_line((4000, 5000), (0, 5000))
        space.doc.blocks.new("outer").add_blockref("half", (0, 0), {"xscale": -1})
        space.add_blockref("half", (0, 0), {"layer": "shell 14mm"})
        space.add_blockref("outer", (0, 0), {"layer": "shell 14mm"})

    imported = import_drawing(drawn(tmp_path, draw))
    plates = imported.project.section.plates
    assert sum(p.line.length for p in plates) == pytest.approx(2 * (3 + math.pi + 2 + math.pi / 2 + 4))
    middles = sorted(p.line.point(p.line.length / 2) for p in plates if p.arc_deg)
    assert middles[0] == pytest.approx((-4 - math.sqrt(0.5), 4 + math.sqrt(0.5)))
    assert middles[1] == pytest.approx((-3 - math.sqrt(2), 2 - math.sqrt(2)))
    assert {p.thickness_mm for p in plates} == {14}
    assert faults(imported) == []


def test_gaps_close_within_the_tolerance_only(tmp_path):
    def draw(space):
        for start, end in [
            ((-5000, 0), (5000, 0)),
            ((5000, 4), (5000, 5000)),
            ((5003, 5000), (-5000, 5000)),
            ((-5000, 5000), (-5000, 0)),
            ((1000, 6), (1000, 4970)),
        ]:
            space.add_line(start, end)

    path = drawn(tmp_path, draw)
    imported = import_drawing(path)
    plates = imported.project.section.plates
    assert (plates[1].start_m, plates[2].start_m) == ((5, 0), (5, 5))
    assert (plates[4].start_m, plates[4].end_m) == ((1, 0), (1, 4.97))
    assert "Closed 3 gaps between plates, up to 6 mm." in imported.notes
    assert plates_of(path, gap_tolerance_mm=40)[4].end_m == (1, 5)
    assert plates_of(path, gap_tolerance_mm=0)[1].start_m == (5, 0.004)


def test_what_is_skipped_is_listed(tmp_path):
    def draw(space):
        box(space, "shell")
        space.add_line(BOX[1], BOX[0], {"layer": "shell"})
        space.add_circle((0, 2000), 300, {"layer": "shell"})
        space.add_text("Frame 40", dxfattribs={"layer": "shell"})
        space.add_line((0, -500), (0, 6000), {"layer": "Centreline"})
        space.doc.layers.add("old").off()
        box(space, "old", 2)

    path = drawn(tmp_path, draw)
    assert set(import_drawing(path).skipped) == {
        '1 line on layer "Centreline": the layer is not chosen',
        '4 lines on layer "old": the layer is not chosen',
        '1 CIRCLE on layer "shell": taken for a hole',
        '1 TEXT on layer "shell": not a line or an arc',
        '1 line on layer "shell": drawn twice',
    }
    chosen = plates_of(path, layers=["OLD"], thickness_mm={"old": 22})
    assert [(p.start_m[0], p.thickness_mm) for p in chosen] == [(-10, 22), (10, 22), (10, 22), (-10, 22)]
    with pytest.raises(InputError, match='has no layer "deck"'):
        import_drawing(path, layers=["deck"])


def test_an_axis_is_no_plate_and_a_plate_drawn_by_its_faces_is_one(tmp_path):
    def draw(space):
        box(space)
        space.add_line((0, -500), (0, 6000), {"linetype": "CENTER2"})
        for level in (1992, 2008):
            space.add_line((-5000, level), (5000, level))

    imported = import_drawing(drawn(tmp_path, draw))
    assert imported.skipped == ('1 LINE on layer "0": a chain line, taken for an axis',)
    decks = [p for p in imported.project.section.plates if p.start_m[1] == p.end_m[1] == 2]
    assert [(p.line.length, p.thickness_mm) for p in decks] == [(10, 16)]
    assert len(imported.project.section.plates) == 5


@pytest.mark.parametrize("side", [1, -1])
def test_a_half_section_on_a_sheet_is_mirrored_about_its_open_side(tmp_path, side):
    points = [(90_000 + side * x, 40_000 + y) for x, y in ((3, 0), (6000, 0), (6000, 4000), (0, 4000))]
    imported = import_drawing(drawn(tmp_path, lambda space: space.add_lwpolyline(points)))
    assert imported.size_m() == (12, 4)
    assert imported.project.section.plates[0].start_m == (0, 0)


def test_a_section_on_a_sheet_is_brought_to_the_origin(tmp_path):
    path = drawn(tmp_path, lambda space: box(space, shift=(80_000, 30_000)))
    assert plates_of(path)[0].start_m == (-5, 0)
    assert plates_of(path, origin=(75_000, 29_000))[0].start_m == (0, 1)


def test_a_section_cut_from_a_3d_model(tmp_path):
    path = drawn(
        tmp_path, lambda space: space.add_polyline3d([(60_000, *corner) for corner in BOX], close=True)
    )
    assert plates_of(path)[1].end_m == (5, 5)


def test_an_ellipse_becomes_flat_plates(tmp_path):
    plates = plates_of(drawn(tmp_path, lambda space: space.add_ellipse((0, 3000), (5000, 0), 0.6)))
    assert sum(p.line.length for p in plates) == pytest.approx(25.527, rel=1e-3)  # Ramanujan's perimeter.


def test_drawn_stiffeners_become_rows(tmp_path):
    def draw(space):
        box(space, "PL20")
        for x in (-2000, -1000, 0, 1000):
            space.add_line((x, 200), (x, 10), {"layer": "HP200x10 AH36"})
        space.add_line((0, 5000), (0, 4684), {"layer": "stiffeners t12"})
        space.add_line((-50, 4684), (50, 4684), {"layer": "stiffeners t12"})
        space.add_line((0, 2000), (0, 2200), {"layer": "stiffeners t12"})

    imported = import_drawing(drawn(tmp_path, draw))
    bottom, _, deck, _ = imported.project.section.plates
    assert [(r.profile, r.material, r.side, r.positions_mm()) for r in bottom.stiffeners] == [
        ("HP 200x10", "AH36", "left", [3000, 4000, 5000, 6000])
    ]
    assert deck.stiffeners[0].profile == "T 300x12+100x12"
    assert imported.skipped == ('1 stiffener line on layer "stiffeners t12": standing on no plate',)


@pytest.mark.parametrize(
    ("name", "layer"),
    [
        ("DECK_12.5mm_AH36", DxfLayer("plates", 12.5, "AH36")),
        ("Bottom T17", DxfLayer("plates", 17)),
        ("PLATE 11MM A", DxfLayer("plates", 11, "A")),
        ("Deck A", DxfLayer("plates")),
        ("Deck 2", DxfLayer("plates")),
        ("Centre girder", DxfLayer("plates")),
        ("Longitudinal bulkhead", DxfLayer("plates")),
        ("Stiffened deck", DxfLayer("plates")),
        ("DIMENSIONS", DxfLayer("skip")),
        ("T400x11+150x15", DxfLayer("stiffeners", profile="T 400x11+150x15")),
    ],
)
def test_what_a_layers_name_tells(name, layer):
    assert layer_from_name(name, is_shown=True) == layer


def stiffened_box():
    plates = box_plates()
    plates[0]["stiffeners"] = [row(1000, 1000, 9)]
    plates[2] = plate((5, 5), (-5, 5), 12, name="deck", stiffeners=[row(2000, 2000, 4)])
    plates[2]["openings"] = [{"from_mm": 6500, "to_mm": 7000}]
    return project_of(plates)


def test_a_raised_deck_wins_and_takes_its_stiffeners_along(tmp_path):
    def raise_deck(space):
        for line in space.query("LINE"):
            for end in ("start", "end"):
                if line.dxf.get(end).y == 5000:
                    line.dxf.set(end, line.dxf.get(end).replace(y=6000))

    imported = import_drawing(edited_export(stiffened_box(), tmp_path, raise_deck))
    deck = imported.project.section.plates[2]
    assert deck == stiffened_box().section.plates[2].replace(start_m=(5, 6), end_m=(-5, 6))
    assert "3 plates changed shape or place since the export." in imported.notes


def test_deleted_moved_and_added_members_win(tmp_path):
    def edit(space):
        stiffeners = space.query("LWPOLYLINE")
        space.delete_entity(stiffeners[3])
        stiffeners[8].translate(250, 0, 0)
        space.add_line((500, 0), (500, 5000), {"layer": "PLATE 12MM STEEL"})
        space.query("LINE")[1].dxf.layer = "PLATE 12MM STEEL"

    plates = plates_of(edited_export(stiffened_box(), tmp_path, edit))
    positions = [at for each in plates[0].stiffeners for at in each.positions_mm()]
    assert positions == [1000, 2000, 3000, 5000, 6000, 7000, 8000, 9250]
    assert [(p.thickness_mm, p.material) for p in (plates[1], plates[4])] == [(12, "steel")] * 2


def test_a_plate_split_in_two_shares_out_its_stiffeners_and_openings(tmp_path):
    def split(space):
        deck = space.query("LINE")[2]
        other = deck.copy()
        space.add_entity(other)
        deck.dxf.end = other.dxf.start = (0, 5000)

    project = import_drawing(edited_export(stiffened_box(), tmp_path, split)).project
    assert stiffener_places(project) == stiffener_places(stiffened_box())
    assert [[(o.from_mm, o.to_mm) for o in project.section.plates[i].openings] for i in (2, 4)] == [
        [],
        [(1500, 2000)],
    ]


def test_a_half_mirrored_in_the_cad_program_is_the_same_ship(tmp_path):
    def mirror(space):
        for entity in space.query("LINE LWPOLYLINE"):
            space.add_entity(entity.copy().transform(Matrix44.scale(-1, 1, 1)))

    project = import_drawing(edited_export(case("tanker"), tmp_path, mirror)).project
    assert not project.section.mirror
    ours, original = (strakes(each.structure) for each in (project, case("tanker")))
    assert sum(s.line.length for s in ours) == pytest.approx(sum(s.line.length for s in original))
    off_centre = [[s for s in stiffener_places(each) if s[0]] for each in (project, case("tanker"))]
    assert off_centre[0] == off_centre[1]


def test_a_program_that_drops_extended_data_still_leaves_the_scantlings(tmp_path):
    def strip(space):
        for entity in space:
            entity.discard_xdata("HULLGUI")

    project = import_drawing(edited_export(case("tanker"), tmp_path, strip), Choices(4030)).project
    assert stiffener_places(project) == stiffener_places(case("tanker"))
    for ours, original in zip(project.section.plates, case("tanker").section.plates, strict=True):
        assert ours.thickness_mm == original.thickness_mm
        assert project.materials[ours.material] == case("tanker").materials[original.material]


def test_a_thickness_given_for_a_layer_wins_over_the_exported_one(tmp_path):
    export_section(stiffened_box(), tmp_path / "a.dxf")
    plates = plates_of(tmp_path / "a.dxf", thickness_mm={"PLATE 12MM STEEL": 30, "": 5})
    assert [p.thickness_mm for p in plates] == [20, 20, 30, 20]


def test_the_export_is_a_sound_drawing(tmp_path):
    export_section(everything(), tmp_path / "a.dxf")
    auditor = ezdxf.readfile(tmp_path / "a.dxf").audit()
    assert not auditor.errors
    assert not auditor.fixes


def nest(space):
    space.doc.blocks.new("a").add_blockref("a", (0, 0))
    space.add_blockref("a", (0, 0))


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda space: space.add_text("empty"), "no layer of plates holds a line"),
        (lambda space: space.add_line((0, 0), (math.inf, 0)), 'on layer "0": has a coordinate'),
        (nest, 'block "a": holds itself'),
    ],
)
def test_an_unusable_drawing_is_explained(tmp_path, draw, message):
    with pytest.raises(InputError, match=message):
        import_drawing(drawn(tmp_path, draw))


def test_a_file_cut_short_is_refused(tmp_path):
    content = drawn(tmp_path, box).read_bytes()
    (tmp_path / "cut.dxf").write_bytes(content[: content.rindex(b"VERTEX")])
    with pytest.raises(InputError, match="not a readable DXF"):
        import_drawing(tmp_path / "cut.dxf")

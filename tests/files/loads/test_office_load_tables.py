"""Loading tables, offsets and RAOs as design offices keep them."""

import pytest

from hullgui.files.loads.kinds import import_load_table
from hullgui.files.tables.mapping import TableOptions
from hullgui.files.tables.questions import OpenQuestion
from hullgui.presentation.imported_loads import glance_at
from hullgui.runtime.errors import InputError
from tests.files.loads.test_load_tables import HYDROSTAR
from tests.files.tables import FIXTURES, SHIP, saved

WEIGHTS = "name,aft,fore,mass\nLightship,0,120,4000\nHold,20,100,7600\nFuel 1,50,60,150\nFuel 2,60,70,250\n"
BLOCKS = [(0, 120, 4000), (20, 100, 7600), (50, 60, 150), (60, 70, 250)]


@pytest.fixture
def read(tmp_path):
    def from_content(kind, content, **answers):
        (tmp_path / "table").write_bytes(content if isinstance(content, bytes) else content.encode())
        return import_load_table(kind, tmp_path / "table", SHIP, TableOptions(answers=answers))

    return from_content


def fixture(kind, name, **answers):
    return import_load_table(kind, FIXTURES / name, SHIP, TableOptions(answers=answers))


def blocks(imported):
    return [pytest.approx((block.aft_m, block.fore_m, block.mass_t)) for block in imported.weights]


def told(imported):
    return "\n".join(imported.notes + imported.skipped)


@pytest.mark.parametrize("name", ["lcg-heading", "subtotal"])
def test_weights_are_those_of_their_plain_twin(name):
    assert fixture("weights", f"{name}.csv").weights == fixture("weights", f"{name}-ref.csv").weights


def test_the_displacement_and_the_lcg_are_shown():
    summary = glance_at(fixture("weights", "lcg-heading.csv")).summary.replace("\xa0", " ")
    assert summary == "Displacement 12 000 t, LCG 58.00 m from the AP"  # (54 + 34 + 86) / 3


def test_empty_tanks_are_listed_and_overhangs_kept():
    imported = fixture("weights", "empty-tank.csv")
    assert (blocks(imported)[2:], imported.skipped) == ([(30, 40, 0)], [])
    assert blocks(fixture("weights", "overhang.csv"))[:2] == [
        (-3, 57, 4000 * 66 / 126),
        (57, 123, 4000 * 60 / 126),
    ]


@pytest.mark.parametrize(
    "rows",
    [
        "Total fuel,50,70,400",
        "Fuel sub-total,,,400",
        ",50,70,400",
        "Fuel oil,,,400",
        "Deadweight,20,100,8000\nDisplacement,0,120,12000",
        "DWT,,,8000\nTOTAL:,,,12000",
        "Ballast\nWB 1,0,10,-\nWB 2,,,0\nTotal ballast,0,20,0",
    ],
)
def test_sums_and_subheadings_are_listed_and_not_counted(read, rows):
    imported = read("weights", WEIGHTS + rows)
    assert blocks(imported) == BLOCKS
    assert len(imported.skipped) == len(rows.splitlines())


@pytest.mark.parametrize("row", ["Total stores,10,20,90", "Bunkers,50,70,400"])
def test_a_row_that_may_or_may_not_be_a_sum_is_asked_about(read, row):
    with pytest.raises(OpenQuestion, match="row 6, column D"):
        read("weights", WEIGHTS + row)
    assert [len(read("weights", WEIGHTS + row, totals=answer).weights) for answer in ("skip", "count")] == [
        4,
        5,
    ]


def test_a_deadweight_that_is_not_itemised_counts(read):
    text = "name,aft,fore,mass\nLightship,0,120,4000\nDeadweight,20,100,7600\nDisplacement,0,120,11600"
    assert blocks(read("weights", text)) == BLOCKS[:2]


def test_a_total_that_disagrees_is_told(read):
    assert "Check that no weight is missing" in told(read("weights", WEIGHTS + "Total,,,12500"))


@pytest.mark.parametrize(
    "text",
    [
        "Item,Aft end (m),Fwd end (m),Weight (MT)\na,0,120,4000\nb,20,100,7600",
        "No.,Description,From,To,Weight (tons)\n1,a,0,120,4000\n2,b,20,100,7600",
        "aft,fore,Weight (kN)\n0,120,39226.6\n20,100,74530.54",
        "aft,fore,Weight (t/m)\n0,120,33.33333333\n20,100,95",
        "a,0,120,4000\nb,20,100,7600",
        "aft,fore,mass\n-60,60,4000\n-40,40,7600",
        "Aft (m from FP),Fore (m from FP),mass\n120,0,4000\n100,20,7600",
        "Lengths from midships (+ aft)\naft,fore,mass\n60,-60,4000\n40,-40,7600",
        "aft,fore,mass\n60 A,60 F,4000\n40A,40F,7600",
        "name,mass,L.C.G.,length\na,4000,60,120\nb,7600,60,80",
        "Item,Weight,Extent,,LCG\n,,aft,fwd,from midships\n,t,m,m,m\na,4000,0,120,0\nb,7600,20,100,0",
    ],
)
def test_one_loading_in_many_words(read, text):
    assert blocks(read("weights", text)) == BLOCKS[:2]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("LCG fwd of A.P. [m]", 7),
        ("Long. centre of gravity", 7),
        ("XG (mm)", 7000),
        ("LCG (m from midships)", -53),
        ("LCG aft of midships", 53),
        ("Long. moment (t.m)", 700),
    ],
)
def test_the_centre_of_gravity_by_any_name(read, heading, cell):
    assert blocks(read("weights", f"aft,fore,mass,{heading}\n0,10,100,{cell}")) == [(0, 7, 30), (7, 10, 70)]


def test_a_transverse_centre_keeps_its_side(read):
    for heading, cell in (("TCG", "3 S"), ("TCG (+ stbd)", 3), ("TCG (m, + port)", -3)):
        assert read("weights", f"aft;fore;mass;{heading}\n0;120;4000;{cell}").weights[0].y_m == -3


@pytest.mark.parametrize("heading", ["LCG from frame 50", "Schwerpunkt", ""])
def test_a_column_that_looks_like_the_lcg_is_asked_about(read, heading):
    with pytest.raises(OpenQuestion, match=r'row 1, column D.*looks like "lcg'):
        read("weights", f"aft,fore,mass,{heading}\n0,120,4000,54\n20,60,4000,34")


def test_an_lcg_from_another_origin_is_recognised_by_its_numbers(read):
    with pytest.raises(OpenQuestion, match='looks like "lcg'):
        read("weights", "aft,fore,mass,Arm 2\n0,120,4000,-6\n20,50,4000,-26\n70,100,4000,26")


def test_the_weights_of_two_conditions_are_not_added_up(read):
    with pytest.raises(OpenQuestion, match=r"column D.*several conditions"):
        read("weights", "aft,fore,mass,condition\n0,120,9000,Laden\n0,120,5000,Ballast\n")


def test_point_weights(read):
    text = "aft,fore,mass,lcg\n0,120,4000,\n30,30,50,\n,,20,90\n"
    assert blocks(read("weights", text))[1:] == [(30, 30, 50), (90, 90, 20)]
    with pytest.raises(OpenQuestion, match=r"row 5, column C.*has no ends"):
        read("weights", text + ",,6000,60")
    assert blocks(read("weights", text + ",,6000,60", point_length=20))[3] == (50, 70, 6000)


def test_frames_need_their_spacing(read):
    text = "From frame,To frame,mass\n0,150,4000\nFr. 25,125,7600"
    with pytest.raises(OpenQuestion, match="frame spacing"):
        read("weights", text)
    assert blocks(read("weights", text, frame_pitch=0.8)) == BLOCKS[:2]


def test_hidden_weights_are_asked_about(read):
    content = saved([["aft", "fore", "mass"], *map(list, BLOCKS)], "xlsx", hidden=[3, 4])
    with pytest.raises(OpenQuestion, match="row 4: is hidden"):
        read("weights", content)
    assert [len(read("weights", content, hidden_rows=answer).weights) for answer in ("skip", "read")] == [
        2,
        4,
    ]


def test_numbered_waterlines_need_their_spacing():
    with pytest.raises(OpenQuestion, match=r"row 1, column B.*their spacing"):
        fixture("offsets", "numbered-waterlines.csv")
    spaced = fixture("offsets", "numbered-waterlines.csv", waterline_spacing=1.5)
    assert spaced.offsets == fixture("offsets", "numbered-waterlines-ref.csv").offsets


@pytest.mark.parametrize(
    "text",
    [
        "x,0 WL,1.5 WL,12 WL\n0,1,2,5\n60,8,9,10\n120,0,1,3",
        "Station,BL,WL 1.5,Deck\nAP,1,2,5\n60,8,9,10\nFP,0,1,3",
        "Station,x (m),0,1.5,12\n0,0,1,2,5\n10,60,8,9,10\n20,120,0,1,3",
        "Stn,Base,1.5 m WL,Main deck\n0,1,2,5\n5,8,9,10\n10,0,1,3",
        "x,0,1.5,12\n-60,1,2,5\n0,8,9,10\n60,0,1,3",
        "Half-breadths\n,St 0 (AP),St 10,St 20 (FP)\nBL,1,8,0\nWL 1.5,2,9,1\nDeck,5,10,3",
        "Station,BL,1.5,12\n0 (FP),0,1,3\n5,8,9,10\n10 (AP),1,2,5",
        "x,WL0,WL1,WL2\nz (m),0,1.5,12\n0,1,2,5\n60,8,9,10\n120,0,1,3",
        "x (m),WL 0,WL 1500,WL 12000,Remarks\n0,1000,2000,5000,transom\n60,8000,9000,10000,\n"
        "120,-,1000,3000,",
        "0,1,0\n0,2,1.5\n0,5,12\n60,8,0\n60,9,1.5\n60,10,12\n120,0,0\n120,1,1.5\n120,3,12",
        "0 0 1\n0 1.5 2\n0 12 5\n60 0 8\n60 1.5 9\n60 12 10\n120 0 0\n120 1.5 1\n120 12 3",
        "Station,x from AP,Height above BL,Half-breadth\nAP,0,0,1\n,,1.5,2\n,,12,5\n5,60,0,8\n"
        ",,1.5,9\n,,12,10\n"
        "FP,120,0,0\n,,1.5,1\n,,12,3",
    ],
)
def test_one_hull_in_many_words(read, text):
    table = read("offsets", text).offsets
    columns = [table.waterlines_m.index(z) for z in (0, 1.5, 12)]
    assert table.stations_m == (0, 60, 120)
    assert [[row[c] for c in columns] for row in table.half_breadths_m] == [[1, 2, 5], [8, 9, 10], [0, 1, 3]]


def test_a_waterline_without_offsets_is_listed(read):
    assert read("offsets", "x,0,6,12\n0,1,,5\n120,8,,10").skipped == [
        'Row 1, column C ("6"): nothing stands under it'
    ]


def test_a_tunnel_is_refused_and_a_bulb_or_a_closed_outline_is_not(read):
    with pytest.raises(InputError, match=r"row 2: the station at x = 0 m has a tunnel"):
        fixture("offsets", "tunnel-offsets.csv")

    def prism(*points):
        return "x,y,z\n" + "".join(f"{x},{y},{z}\n" for x in (0, 120) for y, z in points)

    with pytest.raises(InputError, match="twin hulls"):
        read("offsets", prism((4, 6), (5, 1), (7, 0), (9, 1), (10, 12)))
    read("offsets", prism((0.3, 0), (2, 2), (0, 6), (10, 12)))
    box = read("offsets", prism((0, 12), (10, 12), (10, 0), (0, 0), (0, 12)))
    assert "displacement 17 220 t, LCB 60.00 m" in glance_at(box).summary.replace(
        "\xa0", " "
    )  # 120 20 7 1.025


def test_a_heading_column_is_not_dropped(read):
    assert fixture("rao", "heading-column.csv").raos[0].headings_deg == (90,)
    table = "180 = head sea\nfrequency (rad/s),{},VBM (kNm/m)\n0.2,90,1\n0.3,90,2\n"
    assert read("rao", table.format("Rel. wave direction [°]")).raos[0].headings_deg == (90,)
    with pytest.raises(OpenQuestion, match='looks like "heading'):
        read("rao", table.format("Kurswinkel"))


def test_a_title_may_name_the_sea(read):
    table = "{} seas\nfrequency (rad/s),VBM (kNm/m)\n0.2,1\n0.3,2"
    assert read("rao", table.format("Beam")).raos[0].headings_deg == (90,)
    with pytest.raises(OpenQuestion, match="gives no angle"):
        read("rao", table.format("Quartering"))


def test_headings_and_speeds_stated_above_their_rows(read):
    text = (
        "180 = head sea\nSpeed: 5 kn\nw (rad/s),VBM (MNm/m)\n-,-\nHeading 90 deg\n0.2,1\n0.3,2\n"
        "Heading,180\n0.2,3\n0.3,4"
    )
    (table,) = read("rao", text).raos
    assert (table.speed_kn, table.headings_deg, table.amplitudes_MNm_per_m) == (
        5,
        (90, 180),
        ((1, 2), (3, 4)),
    )


@pytest.mark.parametrize("units", ["rad/s,-,MNm/m", "[rad/s],[-],[MNm/m]", "---,---,---\nrad/s,--,MNm/m"])
def test_a_row_of_units_with_dashes(read, units):
    (table,) = read("rao", f"frequency,component,RAO\n{units}\n0.2,VBM,1\n0.3,VBM,2").raos
    assert table.amplitudes_MNm_per_m == ((1, 2),)


def test_only_a_hydrostar_table_of_internal_loads_by_frequency_is_read(read):
    with pytest.raises(InputError, match="RAOTYPE is LOAD"):
        fixture("rao", "excitation.rao")
    with pytest.raises(InputError, match="line 9: the rows are places along the ship"):
        read("rao", HYDROSTAR.replace("w(r/s)", "m"))


def about(x, z, component=5):
    return f"# Reference point of body 1: (  {x}  0.0000  {z})\n" + HYDROSTAR.replace(
        ":  5", f":  {component}"
    )


def test_a_hydrostar_reference_point_is_held_against_the_section(read):
    imported = read("rao", about(30, 0).replace("1.0", "9.0") + about(60, 0))
    assert (imported.raos[0].amplitudes_MNm_per_m[0][0], imported.settings) == (1, {})
    assert "x = 30 m" in told(imported)
    with pytest.raises(OpenQuestion, match=r"at x = 30 m, and the section at 60 m.*about z = 2 m"):
        read("rao", about(30, -5, 4))
    moved = read("rao", about(30, -5, 4), rao_reference="use").applied_to(SHIP.loads)
    assert (moved.section_position, moved.torsion_axis_z_m) == (0.25, 2)
    assert read("rao", about(30, -5, 4), rao_reference="ignore").settings == {}

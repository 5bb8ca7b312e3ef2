"""Habits of design offices that a reader could take wrongly without a word."""

import pytest

from hullgui.files.designations import profile_named
from hullgui.files.imported import NO_FRAME_SPACING, Choices
from hullgui.files.interaction_points import read_interaction_points
from hullgui.files.loads.kinds import import_load_table
from hullgui.files.section_exchange import import_table
from hullgui.files.study_tables import pasted_heading_loads
from hullgui.files.user_curve import read_user_curve
from hullgui.runtime.errors import InputError
from tests.files.tables import FIXTURES, SHIP, saved, stiffeners_of


@pytest.fixture
def file(tmp_path):
    def holding(text, way=","):
        (tmp_path / "table").write_bytes(saved([line.split(",") for line in text.split("\n")], way))
        return tmp_path / "table"

    return holding


def box(heading, cells, title=""):
    rows = "".join(f"\n{ends},{cells}" for ends in ("0,0,10,0", "10,0,10,12", "10,12,0,12"))
    return f"{title}y1,z1,y2,z2,{heading}{rows}"


def test_a_spacing_merged_over_two_strakes_leaves_no_double_bay():
    imported = import_table(FIXTURES / "merged-profile.xlsx", Choices(3000))
    deck = [y for y, z, *_ in stiffeners_of(imported.project) if z == 12]
    assert deck == pytest.approx([0.4 + 0.8 * index for index in range(12)])
    assert "falls on a seam" in imported.doubts[0]


@pytest.mark.parametrize("way", [",", "xlsx", "xls", "ods"])
def test_a_size_in_the_title_is_not_the_unit_of_the_columns(file, way):
    imported = import_table(file(box("t", "12", "Web frame spacing 3600 mm\n"), way), Choices())
    assert imported.size_m() == (20, 12)
    assert imported.doubts == (NO_FRAME_SPACING,)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("t (in),profile,s (in)", "0.5,FB 6x0.5,24"), ("t,profile (in),s", "12,FB 6x0.5,600")],
)
def test_profiles_in_inches(file, heading, cells):
    profiles = import_table(file(box(heading, cells)), Choices()).project.profiles
    assert list(profiles.values()) == [profile_named("FB 152.4x12.7")]


def test_a_flange_that_is_named_first_stays_the_flange():
    assert profile_named("150x20FF+400x12") == profile_named("T 400x12+150x20")


@pytest.mark.parametrize(
    ("heading", "cells", "place"),
    [("t,radius (m)", "12,2", "row 1, column F"), ("t,material,yield", "6,AL 5083,215", "row 2, column F")],
)
def test_a_radius_and_aluminium_are_not_passed_over(file, heading, cells, place):
    with pytest.raises(InputError, match=place):
        import_table(file(box(heading, cells)), Choices())


@pytest.mark.parametrize(
    ("text", "mass", "lcg"),
    [
        ("item,weight,LCG,length\nA,4000,-4,110\nB,4000,10,30", 8000, 63),
        ("item,weight,LCG,length\nA,4000,4,20\nLCG from midships positive aft", 4000, 56),
        ("LCG from midship (- forward)\nitem,weight,LCG,length\nA,4000,4,100", 4000, 56),
        ("Lengths in feet and weights in long tons\nitem,weight,aft,fore\nA,1000,0,100", 1016.047, 15.24),
        ("item,weight,aft (ft),fore (ft),LCG\nA,1000,0,300,100", 1000, 30.48),
        ("Bezeichnung,Masse,von,bis\nA,4000,0,120\nB,1000,0,20\nTotaal,5000,0,120", 5000, 50),
    ],
)
def test_weights_have_their_mass_and_centre(file, text, mass, lcg):
    blocks = import_load_table("weights", file(text), SHIP).weights
    moment = sum(block.mass_t * (block.aft_m + block.fore_m) / 2 for block in blocks)
    assert (sum(block.mass_t for block in blocks), moment / mass) == pytest.approx((mass, lcg))


def test_a_grid_of_offsets_has_the_unit_of_its_title(file):
    offsets = import_load_table("offsets", file("Offsets in feet\nx,0,40\n0,0,20\n400,25,30"), SHIP).offsets
    sizes = (offsets.stations_m[-1], offsets.waterlines_m[-1], offsets.half_breadths_m[-1][-1])
    assert sizes == pytest.approx((121.92, 12.192, 9.144))


def test_moments_give_the_other_two_centres(file):
    text = "item,weight,aft,fore,V.Mom (tm),T.Mom (tm)\nA,4000,0,120,28000,400"
    (block,) = import_load_table("weights", file(text), SHIP).weights
    assert (block.y_m, block.z_m) == pytest.approx((0.1, 7))


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("item,qty,weight,aft,fore\nA,1,4000,0,120\nBoxes,100,20,20,60", "row 1, column B"),
        ("item,weight,aft (#),fore (#)\nA,4000,0,100", "row 2, column C.*frame number"),
        ("item,aft,fore,mass\nA,0,120,400\nB,0,9,50\nitem,aft,fore,mass\nA,0,120,400", "row 5"),
    ],
)
def test_pieces_frames_and_a_second_condition_are_not_guessed(file, text, place):
    with pytest.raises(InputError, match=place):
        import_load_table("weights", file(text), SHIP)


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("weights", "item,weight,aft,fore\nA,4000,0,120\nB,,20,60", "is blank"),
        ("offsets", "x,-7,0,5\n0,0,2,6\n60,8,10,10\n120,0,1,3", "above the baseline"),
    ],
)
def test_what_is_implausible_is_to_be_checked(file, kind, text, words):
    assert words in import_load_table(kind, file(text), SHIP).doubts[0]


@pytest.mark.parametrize(
    ("read", "heading"), [(read_user_curve, "strain,stress"), (read_interaction_points, "Mv,Mh")]
)
def test_small_tables_list_what_they_leave_out(file, read, heading):
    notes = " ".join(read(file(f"Run 7\n{heading},remark\n1,0.9,peak\n,,buckled\n3,0.5")).notes)
    assert all(words in notes for words in ('Row 1: "Run 7"', 'Column "remark"', 'Row 4: "buckled"'))


def test_a_study_lists_what_it_leaves_out_and_refuses_what_it_may_need():
    text = "heading\tpressure shape\tpressure scale\tmoment shape\tmoment scale\t{}\n0\t1\t2\t1\t300\t0.5"
    pasted_heading_loads(text.format("run"), notes := [])
    assert 'Column "run"' in notes[0]
    with pytest.raises(InputError, match="row 1, column F"):
        pasted_heading_loads(text.format("probability"))

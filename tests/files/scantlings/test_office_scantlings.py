"""Scantling lists as design offices keep them."""

import pytest

import hullgui
from hullgui.files.designations import profile_named, steel_named
from hullgui.files.imported import Choices
from hullgui.files.section_exchange import faults, import_table
from hullgui.files.tables.questions import OpenQuestion
from hullgui.runtime.errors import InputError
from tests.files.tables import FIXTURES, WORKBOOKS, saved, stiffeners_of

ENDS = "y1,z1,y2,z2"


@pytest.fixture
def read(tmp_path):
    def from_content(content, **options):
        (tmp_path / "list").write_bytes(content if isinstance(content, bytes) else content.encode())
        return import_table(tmp_path / "list", Choices(3000), **options)

    return from_content


def fixture(name):
    return import_table(FIXTURES / name, Choices(3000))


def told(imported):
    return "\n".join(imported.notes + imported.skipped)


@pytest.mark.parametrize("name", ["merged-profile.xlsx", "strakes.csv", "flat-bar-thickness-first.csv"])
def test_a_list_gives_the_stiffeners_of_its_plain_twin(name):
    assert stiffeners_of(fixture(name).project) == stiffeners_of(fixture(name.replace(".", "-ref.")).project)


@pytest.mark.parametrize(("name", "sagging"), [("strakes.csv", 1798), ("flat-bar-thickness-first.csv", 1554)])
def test_a_list_has_the_strength_of_its_plain_twin(name, sagging):
    result = hullgui.ultimate_strength(fixture(name).project)
    assert result["sagging"]["ultimate_MNm"] == pytest.approx(sagging, rel=0.005)


@pytest.mark.parametrize("keel", ["-0.9,0,0.9,0", "0.9,0,-0.9,0"])
def test_a_row_starts_from_the_centreline_on_a_keel_that_lies_across_it(read, keel):
    rows = f"{keel},18,FB 90x8,800\n0.9,0,4.4,0,16,FB 90x8,800\n4.4,0,4.4,4,12\n4.4,4,0,4,12"
    project = read(f"{ENDS},t,profile,spacing\n{rows}").project
    assert [stiffener[0] for stiffener in stiffeners_of(project)] == [0.4, 1.2, 2.0, 2.8, 3.6]


def test_a_type_column_may_hold_the_profiles_kind():
    profiles = fixture("type-column.csv").project.profiles
    assert list(profiles) == ["T 400x11+150x15", "T 300x10+100x12", "FB 250x20"]


@pytest.mark.parametrize(
    ("deck", "places"),
    [
        ("0,12,2,12,9,FB 90x8,800\n4,12,2,12,9,FB 90x8,800", [0.4, 1.2, 2.0, 2.8, 3.6]),
        ("2,12,4,12,9,FB 90x8,800\n0,12,2,12,9,FB 90x8,800,,100", [0.1, 0.9, 1.7, 2.5, 3.3]),
        ("0,12,2,12,9,FB 90x8,1000\n2,12,4,12,9,FB 90x8,500", [0.5, 1.5, 2.25, 2.75, 3.25, 3.75]),
        ("0,12,2,12,9,FB 90x8,,2\n2,12,4,12,9,FB 90x8,,2", [0.5, 1.5, 2.4, 3.2]),
        ("0,12,2,12,9,FB 90x8,800\n2,12,4,12,9,FB 90x8,800\n2,12,2,11,9", [0.4, 1.2, 2.8, 3.6]),
    ],
    ids=["either way", "from a first one", "two spacings", "counts", "a girder at the seam"],
)
def test_a_seam_is_no_support(read, deck, places):
    project = read(f"{ENDS},t,profile,spacing,count,first\n{deck}\n4,12,4,0,9\n4,0,0,0,9").project
    assert [stiffener[0] for stiffener in stiffeners_of(project)] == places


@pytest.mark.parametrize("way", WORKBOOKS)
def test_merged_cells_and_two_rows_of_headings(read, way):
    rows = [
        ["Midship section"],
        ["Strake", "Start (mm)", "", "End (mm)", "", "Plate", "", "Longitudinals", "", ""],
        ["", "y", "z", "y", "z", "thk.", "grade", "size", "spacing", "grade"],
        ["A", 0, 0, 2000, 0, 16, "NV-32", "BP 200x10", 800, "NV-36"],
        ["B", 2000, 0, 4000, 0, 15, "", "", "", ""],
        ["C", 4000, 0, 4000, 3000, 14, "A"],
    ]
    merged = [(1, 2, 0, 0), (1, 1, 1, 2), (1, 1, 3, 4), (1, 1, 5, 6), *((3, 4, c, c) for c in range(6, 10))]
    imported = read(saved(rows, way, merged))
    project = imported.project
    assert [
        (p.name, p.end_m, p.thickness_mm, project.materials[p.material].yield_MPa)
        for p in project.section.plates
    ] == [
        ("A", (2, 0), 16, 315),
        ("B", (4, 0), 15, 315),
        ("C", (4, 3), 14, 235),
    ]
    assert [(s[0], s[3]) for s in stiffeners_of(project)] == [(y, 355) for y in (0.4, 1.2, 2, 2.8, 3.6)]
    assert "Merged cells" in told(imported)
    assert '"Midship section", above the table' in told(imported)


@pytest.mark.parametrize("way", WORKBOOKS)
def test_hidden_rows_are_left_out_and_listed(read, way):
    rows = [[*ENDS.split(","), "t"], [0, 0, 5, 0, 20], [0, 1, 5, 1, 9], [5, 0, 5, 3, 12]]
    content = saved(rows, way, hidden=[2])
    assert [plate.thickness_mm for plate in read(content).project.section.plates] == [20, 12]
    assert 'row 3: "0 1 5 1 9", hidden in the workbook' in told(read(content))
    assert len(read(content, answers={"hidden_rows": "read"}).project.section.plates) == 3


def test_a_plate_merged_over_two_rows_of_stiffeners_is_one_plate(read):
    rows = [
        [*ENDS.split(","), "t", "profile", "first"],
        [0, 0, 5, 0, 20, "FB 90x8", 1000],
        [""] * 5 + ["FB 99x9", 2000],
    ]
    (plate,) = read(saved(rows, "xlsx", [(1, 2, c, c) for c in range(5)])).project.section.plates
    assert [row.profile for row in plate.stiffeners] == ["FB 90x8", "FB 99x9"]


def test_a_merged_count_is_not_taken_for_each_strake(read):
    rows = [[*ENDS.split(","), "t", "profile", "count"], [0, 0, 2, 0, 9, "FB 90x8", 5], [2, 0, 4, 0, 9]]
    with pytest.raises(InputError, match=r"row 3, column G.*for each row or for all"):
        read(saved(rows, "xlsx", [(1, 2, 5, 5), (1, 2, 6, 6)]))


@pytest.mark.parametrize("mark", ['"', '""""', "''", "〃", "ditto", "do.", "-//-", "same", "”"])
def test_ditto_marks(read, mark):
    text = (
        f"{ENDS},t,steel,profile,spacing\n0,0,4,0,16,AH36,FB 90x8,800\nSide\n"
        f"4,0,4,4,{mark},{mark},{mark},{mark}\n"
    )
    bottom, side = read(text).project.section.plates
    assert (side.thickness_mm, side.material, side.stiffeners[0].spacing_mm) == (16, bottom.material, 800)


@pytest.mark.parametrize(
    ("columns", "cells", "thickness", "said"),
    [
        ("thickness (net)", "14", 14, "headed as net"),
        ("Net thk. [mm],corrosion", "14,2", 14, "the thickness is net already"),
        ("t net (mm),t gross (mm)", "14,16", 16, "the gross thickness is read"),
        ("As-built thickness,spacing", "16,800", 16, "it adds no stiffeners"),
        ("Thickness t,kind,hw,tw,bf,tf", "16,FB,200,10,90,12", 16, "a flat bar has no flange"),
        ("t,kind,hw,tw", "16,F.B.,10,200", 16, "is read as FB 200x10"),
        ("t,stiffener type,size", "16,HP,10x200", 16, "is read as HP 200x10"),
    ],
)
def test_what_is_put_right_is_told(read, columns, cells, thickness, said):
    imported = read(f"{ENDS},{columns}\n0,0,5,0,{cells}\n")
    (plate,) = imported.project.section.plates
    assert (plate.thickness_mm, plate.corrosion) == (thickness, None)
    assert said in told(imported)


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("t,stiffener", "16 AH32,400x12+150x20 AH36 @ 800"),
        ("t,stiffener,spacing", "16AH32,T 400x12+150x20 (NV-36),800"),
        ("t,steel,Web (mm),Face plate (mm),stiffener steel,s", "16,AH32,400x12,150x20,AH36,800"),
    ],
)
def test_members_as_a_drawing_calls_them_out(read, columns, cells):
    project = read(f"{ENDS},{columns}\n0,0,2,0,{cells}\n").project
    (plate,) = project.section.plates
    assert (plate.thickness_mm, project.materials[plate.material].yield_MPa) == (16, 315)
    assert stiffeners_of(project) == [(y, 0, ("tee", 400, 12, 150, 20), 355) for y in (0.4, 1.2)]


def test_units_given_twice_and_a_total_of_every_column(read):
    text = "name,y1 (m),z1,y2 (m),z2,t (mm)\n,m,m,m,m,mm\na,0,0,5,0,9\nb,5,0,5,3,9\nTotal,5,0,10,3,18"
    assert len(read(text).project.section.plates) == 2


def test_sizes_beside_a_designation_keep_its_kind(read):
    assert (
        read(f"{ENDS},t,profile,hw,tw\n0,0,5,0,9,HP 200x10,200,10").project.profiles["HP 200x10"].kind
        == "bulb"
    )


@pytest.mark.parametrize("second", ["4.98,0,10,0", "10,0,4.98,0"])
@pytest.mark.parametrize("first", ["0,0,5,0", "5,0,0,0"])
def test_a_small_overlap_is_trimmed(read, first, second):
    text = (
        f"{ENDS},t,profile,first\n{first},16,FB 90x8,2500\n{second},16,FB 90x8,2510\n"
        f"10,0,10,5,12\n10,5,0,5,12"
    )
    imported = read(text)
    assert sum(plate.line.length for plate in imported.project.section.plates[:2]) == pytest.approx(10)
    assert [stiffener[0] for stiffener in stiffeners_of(imported.project)] == [2.5, 7.49]
    assert "Trimmed 20 mm" in told(imported)
    assert faults(imported) == []


@pytest.mark.parametrize(
    ("heading", "cell", "key"),
    [
        ("Raidisseur", "HP 200x10", "profile"),
        ("Acier", "AH36", "material"),
        ("Min. yield at 20 C", "355", "yield"),
    ],
)
def test_a_column_that_looks_needed_is_asked_about(read, heading, cell, key):
    text = f"{ENDS},t,{heading}\n0,0,5,0,12,{cell}\n"
    with pytest.raises(OpenQuestion, match=f'row 1, column F.*looks like "{key}'):
        read(text)
    assert read(text, columns={key: "F"}).skipped == ()
    assert read(text, skip_columns=[heading]).skipped == (f'Column "{heading}": left out, as you chose',)


@pytest.mark.parametrize(
    ("names", "label"),
    [
        ("BP 200x10;Bulb flat 200x10;H.P. 200*10;200x10 BP;HP 10x200;HP200x10 mm", "HP 200x10"),
        ("F.B. 150x12;Flat bar 150x12;150x12 F.B.;FB 12x150;FL150X12;150 x 12 (FB)", "FB 150x12"),
        (
            "400x12+150x20;T 12x400+20x150;T 400x12/150x20;W400x12+F150x20;400x12 + 150x20 FB;"
            "400x12W+150x20F;T-bar 420x150x12x20;400x12+150x20 (T);Web 400x12 + Flange 150x20",
            "T 400x12+150x20",
        ),
        ("L 250x90x10/15;IA 250x90x10x15;Angle bar 235x10+90x15;250x90x10/15 I.A.", "L 235x10+90x15"),
    ],
)
def test_profiles_by_their_designations(names, label):
    assert {name: profile_named(name).label() for name in names.split(";")} == dict.fromkeys(
        names.split(";"), label
    )


@pytest.mark.parametrize(
    ("names", "yield_MPa"),
    [
        ("NV-NS;S235JR;LR A;KD;Gr. B;ABS Grade A;Q235B", 235),
        ("ASTM A36", 250),
        ("A27S;NV D27S", 265),
        ("VL-32;KA32;BV AH32;RD32;HT-32", 315),
        (
            "NV-36;S355J2;LR AH36;GL-A36;AB/DH36;S355J2+N;EH36-Z35;S355G10+M;ASTM A131 AH36;DNV GL EH36 TM",
            355,
        ),
        ("YP40;FH40", 390),
        ("YP47;EH47 BCA1;S460ML;NV E460", 460),
    ],
)
def test_steels_by_their_designations(names, yield_MPa):
    assert {name: steel_named(name).yield_MPa for name in names.split(";")} == dict.fromkeys(
        names.split(";"), yield_MPa
    )


@pytest.mark.parametrize("name", ["AH", "HT", "36", "SS400", "5083-H116", "deck"])
def test_a_name_that_gives_no_yield_stress_is_no_steel(name):
    assert steel_named(name) is None

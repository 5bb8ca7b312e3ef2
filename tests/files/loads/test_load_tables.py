import math

import openpyxl
import pytest

from hullgui.files.loads.kinds import import_load_table
from hullgui.files.loads.rao_file import Answers
from hullgui.files.loads.raos import read_raos
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError

HYDROSTAR = """# Project :
#            Forward speed :   2.5722  m/s
#   AMP/PHASE
#RAOTYPE    :  INTERNALLOAD
#COMPONENT  :  5
#UNIT       :  N.m/m
#NBHEADING  2
#HEADING     90.00   180.00
#---w(r/s)---------------------------
  0.2000  1.000000E+06  2.000000E+06  10.0  20.0
  0.4000  3.000000E+06  4.000000E+06  30.0  40.0
#------------------------------------
#ENDFILE
"""


def read_offsets(path):
    return import_load_table("offsets", path, Project()).offsets


def read_weights(path):
    return import_load_table("weights", path, Project()).weights


@pytest.fixture
def write(tmp_path):
    def to_file(text, encoding="utf-8"):
        path = tmp_path / "table.csv"
        path.write_bytes(text.encode(encoding))
        return path

    return to_file


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_hydrostar_needs_no_questions(write, encoding):
    second = HYDROSTAR.replace(":  5", ":  3").replace("N.m/m", "N/m")
    content = read_raos(write((HYDROSTAR + second).replace("\n", "\r\n"), encoding))
    assert content.questions() == []
    moment, shear = content.tables(Answers(head_sea_deg=0, moment_unit="kNm/m"))
    assert (moment.component, shear.component, moment.speed_kn, moment.headings_deg) == (
        "vertical",
        "shear",
        5,
        (90, 180),
    )
    assert moment.amplitudes_MNm_per_m == shear.amplitudes_MNm_per_m == ((1, 3), (2, 4))
    assert moment.phases_deg == ((10, 30), (20, 40))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("INTERNALLOAD", "MOTION", "RAOTYPE is MOTION"),
        (":  5", ":  1", "COMPONENT is 1"),
        ("  30.0  40.0", "  30.0", "line 11: has 3 values"),
        ("#NBHEADING  2", "#NBHEADING  3", "lists 2"),
        ("N.m/m", "deg/m", 'unit "deg/m" does not suit'),
        ("3.000000E+06", "NaN", "line 11"),
    ],
)
def test_a_bad_hydrostar_file(write, old, new, message):
    with pytest.raises(InputError, match=f"table.csv.*{message}"):
        read_raos(write(HYDROSTAR.replace(old, new))).tables(Answers())


def test_a_table_that_says_everything(write):
    text = (
        "RAOs amidships (180 = head sea)\n\n"
        "Frequency [Hz];Heading (deg);Speed (kn);VBM (kNm/m);Shear force (kN)\n"
        "0,2;180;5;2000,5;30\n0,1;180;5;1000;10\n"
    )
    content = read_raos(write(text))
    assert content.questions() == []
    moment, shear = content.tables(Answers())
    assert moment.frequencies_rad_s == pytest.approx((0.2 * math.pi, 0.4 * math.pi))
    assert (moment.amplitudes_MNm_per_m, shear.amplitudes_MNm_per_m) == (((1, 2.0005),), ((0.01, 0.03),))


def test_nothing_is_guessed_about_a_grid_of_headings(write):
    content = read_raos(write("frequency,0°,90°\n0.1,1,2\n0.2,3,4\n"))
    assert content.unanswered(Answers()) == ["component", "frequency_unit", "moment_unit", "head_sea_deg"]
    with pytest.raises(InputError, match=r"does not say which load.*rad/s or Hz"):
        content.tables(Answers())
    (table,) = content.tables(Answers("torsion", "rad/s", "t·m/m", head_sea_deg=0))
    assert table.headings_deg == (180, 270)
    assert table.amplitudes_MNm_per_m[1] == pytest.approx((0.0196133, 0.0392266))


def test_a_workbook_of_periods(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Period (s)", "RAO (MN·m/m)", "Phase"], [5, 1.5, 90], [10, 2.5, 0]):
        book.active.append(row)
    book.save(tmp_path / "rao.xlsx")
    (table,) = read_raos(tmp_path / "rao.xlsx").tables(Answers("vertical", heading_deg=150))
    assert table.frequencies_rad_s == pytest.approx((0.2 * math.pi, 0.4 * math.pi))
    assert (table.headings_deg, table.amplitudes_MNm_per_m, table.phases_deg) == (
        (150,),
        ((2.5, 1.5),),
        ((0, 90),),
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("frequency,vertical\n0.1,1\n0.2,-3\n", "row 3, column B.*cannot be negative"),
        ("frequency,vertical\n0.1,1\n0.1,3\n", "row 3.*repeats"),
        ("frequency,vertical\n0.1,1\n", "at least two"),
        ("frequency,heading,vertical\n0.1,0,1\n0.2,0,1\n0.1,90,1\n", "no value at 0.2 rad/s and 90°"),
        ("encounter frequency,vertical\n0.1,1\n0.2,1\n", "not of encounter"),
        ("frequency,heave\n0.1,1\n0.2,1\n", 'no column is headed "amplitude"'),
        ("0.1,1,2,3\n0.2,1,2,3\n", "needs a row of headings"),
    ],
)
def test_a_bad_rao_table(write, text, message):
    with pytest.raises(InputError, match=message):
        read_raos(write(text)).tables(Answers("vertical", "rad/s", "MNm/m", head_sea_deg=180))


@pytest.mark.parametrize(
    "text",
    [
        "x,0,4,8\n0,,2,5\n50,8,10,10\n100,0,1,3\n",
        "Half-breadths\nz (mm);0;50000;100000\n0;0;8000;0\n4000;2000;10000;1000\n8000;5000;10000;3000\n",
        "x,z,y\n0,0,0\n0,4,2\n0,8,5\n50,0,0\n50,0,8\n50,4,10\n100,8,-3\n100,4,-1\n100,0,0\n",
    ],
)
def test_offsets_in_three_layouts(write, text):
    table = read_offsets(write(text))
    assert table.stations_m == (0, 50, 100)
    columns = [table.waterlines_m.index(z) for z in (0, 4, 8)]
    assert [[row[c] for c in columns] for row in table.half_breadths_m] == [[0, 2, 5], [8, 10, 10], [0, 1, 3]]


@pytest.mark.parametrize("text", ["x,0,4\n0,1,2\n100,1,wide\n", "x,0,,4\n0,1,,2\n100,1,3,4\n"])
def test_a_bad_offset_is_placed(write, text):
    with pytest.raises(InputError, match=r"table\.csv: row 3, column C"):
        read_offsets(write(text))


@pytest.mark.parametrize(
    "text",
    [
        "Item;From (mm);To (mm);Weight (kg);VCG (m)\n"
        "A;0;2000;1500;\nB;2000;5000;2500;3,5\nTotal;2000;7000;4000;\n",
        "0 2 1.5\n2 5 2.5 0 3.5\n",
        "MASSDI\t2\n! BLOCK\tAFT X\tFWD X\tMASS (N*s^2/mm)\tz\n1\t0\t2000\t1.5\n2\t2000\t5000\t2.5\t3500\n"
        "ENDMAS\n",
    ],
)
def test_weights(write, text):
    blocks = read_weights(write(text))
    assert [(b.aft_m, b.fore_m, b.mass_t, b.z_m) for b in blocks] == [(0, 2, 1.5, None), (2, 5, 2.5, 3.5)]


def test_weights_that_add_up_to_less_than_nothing_are_refused(write):
    with pytest.raises(InputError, match="the weights add up to -1 t"):
        read_weights(write("aft,fore,mass\n0,2,-1\n"))


def test_a_weight_keeps_its_centre_of_gravity(write):
    blocks = read_weights(write("aft,fore,mass,LCG\n0,10,100,7\n10,20,50,15\n20,30,5,\nTotal,,155,\n"))
    # 30 t at 3.5 m and 70 t at 8.5 m are 100 t at 7 m.
    assert [(b.aft_m, b.fore_m) for b in blocks] == [(0, 7), (7, 10), (10, 20), (20, 30)]
    assert [b.mass_t for b in blocks] == pytest.approx([30, 70, 50, 5])
    with pytest.raises(InputError, match=r'row 2, column D \("LCG"\): must lie between'):
        read_weights(write("aft,fore,mass,LCG\n0,10,100,-43\n"))


def test_offsets_in_unstated_millimetres(write):
    with pytest.raises(InputError, match=r"row 2, column B.*put \(mm\) in the heading"):
        read_offsets(write("x,0,4000\n0,8000,10000\n100000,8000,10000\n"))


@pytest.mark.parametrize("label", ["Total", "Sub total", "Sub-total:", "GRAND TOTAL", "Total mass", "Sum"])
def test_a_row_of_totals_does_not_count_the_weights_twice(tmp_path, label):
    path = tmp_path / "weights.csv"
    path.write_text(f"name,aft,fore,mass\nHull,0,50,100\nCargo,50,100,200\n{label},0,100,300\n")
    assert [block.mass_t for block in read_weights(path)] == [100, 200]

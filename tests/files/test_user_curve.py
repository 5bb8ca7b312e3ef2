import pytest

from hullgui.files.tables.writer import write_table
from hullgui.files.user_curve import read_user_curve
from hullgui.model.materials import Material
from hullgui.runtime.errors import InputError

STEEL = Material(yield_MPa=300, youngs_modulus_MPa=200_000)
POINTS = [0, 0, 0.5, 0.5, 1, 0.8, 3, 0.6]


def read(tmp_path, text, steel=STEEL):
    path = tmp_path / "curve.csv"
    path.write_text(text, encoding="utf-8")
    return read_user_curve(path, steel)


def flat(imported):
    return [value for point in imported.curve.points for value in point]


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("strain,stress\n0,0\n0.5,0.5\n1,0.8\n3,0.6\n", ""),
        ("Panel 4\n\nσ/σy;ε/εy\n0,5;0,5\n0,8;1\n0,8;1\n0,6;3\n", 'Row 1: "Panel 4"'),
        ("strain ratio,stress ratio\n-3,-0.6\n-1,-0.8\n-0.5,-0.5\n0,0\n", ""),
        ("0.5\t0.5\n1\t0.8\n3\t0.6\n", "no heading"),
        ("strain (%),stress (MPa)\n0.075,150\n0.15,240\n0.45,180\n", "yield strain of 0.15 %"),
        ("strain,stress [kPa]\n0.00075,150000\n0.0015,240000\n0.0045,180000\n", "yield stress of 300 MPa"),
        ("strain,stress\n0.00075,150\n0.0015,240\n0.0045,180\n", "taken to be in MPa"),
    ],
)
def test_the_forms_of_one_curve_read_alike(tmp_path, text, note):
    imported = read(tmp_path, text)
    assert flat(imported) == pytest.approx(POINTS)
    assert note in " ".join(imported.notes) if note else not imported.notes


def test_a_workbook(tmp_path):
    write_table(tmp_path / "c.xlsx", [["Strain", "Stress"], [0.5, 0.5], [1.0, 0.8], [3.0, 0.6]])
    assert flat(read_user_curve(tmp_path / "c.xlsx")) == POINTS


def test_a_curve_that_stops_early_says_so(tmp_path):
    assert "stays level" in read(tmp_path, "strain,stress\n0.9,0.8\n").notes[0]


@pytest.mark.parametrize(
    ("rows", "place", "cause"),
    [
        ("", "", "no points"),
        ("0,0\n", "row 2", "no load"),
        ("0.5,0.5\n1,0.8\n0.9,0.7\n2,0.5\n", "row 4", "must grow"),
        ("-1,-1\n0,0\n1,0.8\n2,0.6\n", "row 2", "compression branch"),
        ("0,0.3\n1,0.8\n", "row 2", "must be 0"),
        ("0.5,0.5\n1,high\n", "row 3", "high"),
        ("0.5,0.5\n1,\n", "row 3", "number is needed"),
        ("0.001,2e8\n", "row 2", "times yield"),
        ("0.075,150\n0.15,240\n0.45,180\n", "row 2", "elastic slope"),
        ("750,150\n1500,240\n", "row 2", "elastic slope"),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, rows, place, cause):
    with pytest.raises(InputError) as raised:
        read(tmp_path, "strain,stress\n" + rows)
    assert place in raised.value.place
    assert cause in raised.value.cause
    assert raised.value.file.endswith("curve.csv")


def test_stresses_need_a_steel(tmp_path):
    with pytest.raises(InputError, match="one steel"):
        read(tmp_path, "strain,stress (MPa)\n1,240\n", None)

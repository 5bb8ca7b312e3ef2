"""What every import puts right or asks about, and the figures that it shows."""

import json

import pytest

from hullgui.cli.main import main
from hullgui.files.imported import Choices
from hullgui.files.key_figures import key_figures
from hullgui.files.section_exchange import faults, import_section
from hullgui.model.layout import strakes
from hullgui.runtime.errors import InputError
from tests.files.sections import drawn

HEADING = "name,y1 (m),z1 (m),y2 (m),z2 (m),thickness (mm),profile,first (mm),spacing (mm),count,side"
SIDE_AND_DECK = ["side,10,0,10,12,14,,,,,", "deck,10,12,0,12,15,,,,,"]


def table(folder, *rows):
    (folder / "a.csv").write_text("\n".join([HEADING, *rows]))
    return folder / "a.csv"


@pytest.mark.parametrize("mirror", [None, True])
@pytest.mark.parametrize("side", [1, -1])
def test_a_keel_given_whole_leaves_a_half_section(tmp_path, side, mirror):
    rows = [
        "keel,-0.9,0,0.9,0,16,FB 100x10,400,500,3,up",
        f"bottom,{0.9 * side},0,{10 * side},0,16,,,,,",
        f"side,{10 * side},0,{10 * side},12,14,,,,,",
        f"deck,{10 * side},12,0,12,15,,,,,",
        *(f"duct,{y},0,{y},1,10,,,,," for y in (-0.9, 0.9)),
    ]
    imported = import_section(table(tmp_path, *rows), Choices(mirror=mirror))
    figures = key_figures(imported.project.structure)
    assert figures.area_m2 == pytest.approx(20 * 0.016 + 24 * 0.014 + 20 * 0.015 + 2 * 0.01 + 3 * 0.001)
    roots = [bar.root[0] for strake in strakes(imported.project.structure) for bar in strake.stiffeners]
    assert sorted(roots) == pytest.approx([-0.5, 0, 0.5])
    assert any('Cut plate "keel"' in note for note in imported.notes)
    assert imported.skipped == ('Plate "duct": the mirror image stands there',)


def test_a_section_that_is_neither_half_nor_whole_is_asked_about(tmp_path):
    path = table(tmp_path, "bottom,-2,0,10,0,16,,,,,", "girder,-2,0,-2,3,10,,,,,", *SIDE_AND_DECK)
    with pytest.raises(InputError, match="half or whole"):
        import_section(path)
    assert not import_section(path, Choices(mirror=False)).project.section.mirror


@pytest.mark.parametrize(("start", "is_trimmed"), [(3.98, True), (3.95, True), (3.5, False)])
def test_a_small_overlap_is_trimmed_and_its_stiffeners_stay(tmp_path, start, is_trimmed):
    outer = f"outer,{start},0,10,0,16,FB 100x10,{1000 * (5 - start):.0f},1000,2,up"
    imported = import_section(table(tmp_path, "inner,0,0,4,0,20,,,,,", outer, *SIDE_AND_DECK))
    plate = imported.project.section.plates[1]
    assert plate.start_m == (4 if is_trimmed else start, 0)
    assert plate.line.point(plate.stiffeners[0].first_mm / 1000) == pytest.approx((5, 0))
    assert any("Trimmed" in note for note in imported.notes) == is_trimmed == (not faults(imported))


def test_the_command_gives_the_figures_to_check(tmp_path, capsys):
    bottom = "bottom,0,0,10,0,16,FB 200x10,1000,1000,9,up"
    side = [
        "lower,10,0,10,5,14,FB 200x10,1000,1000,2,inboard",
        "upper,10,5,10,12,14,FB 200x10,4000,1000,1,inboard",
    ]
    path = table(tmp_path, bottom, *side, "deck,10,12,0,12,15,FB 200x10,1000,1000,9,down")
    words = ["import", str(path), "-o", str(tmp_path / "a.hull")]
    assert main([*words, "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    area = 0.32 + 0.336 + 0.3 + 42 * 0.002
    moment = 0.336 * 6 + 0.3 * 12 + 0.036 * (0.108 + 11.8925) + 0.004 * (1 + 2 + 9)
    assert (report["area_m2"], report["centroid_z_m"]) == pytest.approx((area, moment / area))
    assert (report["stiffeners_in_section"], report["widest_bay_mm"]) == (42, 7000)  # Across the seam.
    assert main(words) == 0
    assert 'Check: The widest bay, at plate "upper"' in capsys.readouterr().out


def test_the_centreline_and_the_baseline_by_flags(tmp_path, capsys):
    path = drawn(
        tmp_path, lambda space: space.add_lwpolyline([(90, 40), (190, 40), (190, 90), (90, 90)], close=True)
    )
    flags = ["--centreline", "90", "--scale", "1:100", "--mirror", "--json"]
    assert main(["import", str(path), "-o", str(tmp_path / "a.hull"), *flags, "--baseline", "40"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert (report["breadth_m"], report["centroid_z_m"]) == pytest.approx((20, 2.5))

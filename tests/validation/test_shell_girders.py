"""The shell model against tested girders, and against CalculiX on the deck that it exports."""

import pytest

from hullgui.assessment.shell.analysis import run_shell
from hullgui.files.shell.calculix import write_deck
from tests.calculix import require_calculix, run_calculix
from tests.small_girder import small_girder
from tests.support import case
from tests.validation.evidence import PROGRAM, TEST


@pytest.mark.parametrize(
    ("name", "title", "tested_kNm", "chosen"),
    [
        ("dowling-2", "Dowling 2", 1543, "the mesh and the rate of loading were developed on this girder"),
        (
            "reckling-23",
            "Reckling 23",
            249.4,
            "the rule for the number of half-waves was changed for this girder, after seeing -11.2 %",
        ),
    ],
)
def test_the_tested_girders(compare, name, title, tested_kNm, chosen):
    ours = 1000 * run_shell(case(name).structure, None, 180, cores=1).ultimate_MNm
    source = TEST("Collapse test, in Frieze and Lin (1991)", not_blind=chosen)
    compare(
        f"{title}, sagging, shell model at the normal setting",
        ours,
        tested_kNm,
        source=source,
        unit="kN·m",
        rel=0.10,
    )


def test_calculix_collapses_a_small_girder_alike(compare, tmp_path):
    require_calculix()
    structure = small_girder().structure
    write_deck(tmp_path / "girder.inp", structure, None, 180)
    _, moments = run_calculix(tmp_path / "girder.inp")
    assert moments[-1] < moments.max(), "CalculiX did not pass the peak"

    ours = run_shell(structure, None, 180, cores=1)
    what = "A box 600 x 300 x 4 mm with one stiffener and average imperfections, sagging"
    source = PROGRAM("CalculiX, eight-node shells, on the exported deck")
    compare(what, 1000 * ours.ultimate_MNm, 1000 * moments.max(), source=source, unit="kN·m", rel=0.03)

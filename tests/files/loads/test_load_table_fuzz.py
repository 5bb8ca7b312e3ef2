"""Seeded damage to good load tables: each is refused with its cause, or gives finite loads."""

import numpy as np
import pytest

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.files.loads.rao_file import Answers
from hullgui.files.loads.raos import read_raos
from hullgui.files.project_file import dumps, loads
from tests.files.loads.test_load_tables import HYDROSTAR, read_offsets, read_weights
from tests.files.test_fuzz import damaged, fuzz
from tests.loads.ships import barge, flat_raos, leg

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def saved(project):
    assert loads(dumps(project)) == project
    return project


def with_offsets(path):
    assert np.isfinite(analyse_ship(saved(barge(offsets=read_offsets(path)))).still_water().cases).all()


def with_weights(path):
    assert np.isfinite(analyse_ship(saved(barge(weights=read_weights(path)))).still_water().cases).all()


def with_raos(path):
    project = barge(raos=flat_raos(1, 1, 1, 1), voyage=[leg()])
    tables = read_raos(path).tables(Answers("vertical", "rad/s", "MNm/m", "MN/m", head_sea_deg=180))
    assert np.isfinite(
        analyse_ship(saved(project.replace(loads=project.loads.with_raos(tables)))).voyage().extremes
    ).all()


@pytest.mark.parametrize(
    ("use", "text"),
    [
        (with_offsets, "x (m),0,4,10\n0,,2,5\n50,8,10,10\n100,0,1,3\n"),
        (with_offsets, "x,z,y\n0,0,0\n0,4,2\n0,8,5\n50,0,8\n50,4,10\n100,8,3\n100,4,1\n100,0,0\n"),
        (
            with_weights,
            "Item;From;To;Mass (t);VCG;LCG\nA;0;50;5000;;26\nB;50;100;5250;3,5;\nTotal;;;10250;;\n",
        ),
        (with_weights, "0 40 4000\n40 100 6250 0.1 3.5\n"),
        (with_raos, HYDROSTAR.replace("0.4000", "4.0000")),
        (with_raos, "frequency,90,180\n0.1,1,2\n0.6,30,40\n5,0,0\n"),
        (
            with_raos,
            "Frequency [Hz];Heading;Speed (kn);VBM (kNm/m);Phase\n0,9;180;5;2000,5;30\n0,01;180;5;1000;10\n",
        ),
    ],
    ids=["offset grid", "offset list", "weights", "bare weights", "hydrostar", "rao grid", "rao list"],
)
def test_load_tables(tmp_path, use, text):
    path = tmp_path / "table.csv"

    def read(content):
        path.write_bytes(content)
        use(path)

    read(text.encode())
    fuzz(text.encode(), damaged, read, 80)

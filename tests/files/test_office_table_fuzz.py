"""Seeded damage to tables as offices keep them: each gives a result or an InputError, and nothing else."""

import io
import zipfile
from contextlib import suppress

import pytest

from hullgui.files.loads.kinds import import_load_table
from hullgui.files.section_exchange import import_table
from hullgui.files.tables.mapping import TableOptions
from hullgui.files.tables.reader import sheets_of
from hullgui.presentation.imported_loads import glance_at
from hullgui.runtime.errors import InputError
from tests.files.loads.test_office_load_tables import about
from tests.files.tables import SHIP, saved
from tests.files.test_fuzz import damaged, fuzz

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

ROWS = [
    ["y1", "z1", "y2", "z2", "t", "steel"],
    [0, 0, 5, 0, 12.5, "AH36"],
    [5, 0, 5, 4, 9, ""],
    [5, 4, 0, 4, 9, "A"],
]
ANSWERS = {
    "frame_pitch": 0.8,
    "totals": "count",
    "point_length": 5,
    "waterline_spacing": 1.5,
    "rao_reference": "use",
}
TABLES = {
    "scantlings": "Strake;Start;;End;;Plate;Stiffener;;\n;y;z;y;z;t net;size;spacing;first\n"
    ";m;m;m;m;mm;-;mm;mm\n"
    'Bottom\nA;0;0;2,42;0;16;400x12+150x20;800;300\nB;2,4;0;5;0;";";";\n'
    "C;5;0;5;4;12;FB 12x150;700;\nTotal;;;;;40;;;\n",
    "weights": "Item;Aft;Fore;Weight (tons);LCG from midships;TCG\nLightship;0;120;4000;6 A;0\nCargo\n"
    "Hold;20;60;3000;-22;2 S\nCrane;;;50;10;\nTotal cargo;;;3050;;\nEmpty;0;9;0;;\n"
    "Displacement;0;120;7050;;\n",
    "weights by frame": "From frame;To frame;Mass (t/m);Long. moment\n0;150;30;200000\nFr. 25;125;95;\n",
    "offsets": "Station;BL;WL 1;2 WL;Deck;Note\nAP;-;2;3;5;a\n5;8;9;9;10;\n9 1/2;1;2;3;4;\nFP;0;1;2;3;\n",
    "offsets as points": "-60 0 0\n-60 4 5\n-60 6 12\n60 0 0\n60 10 3\n60 10 12\n",
    "rao": "180 = head sea\nSpeed 5 kn\nw;VBM\nrad/s;kNm/m\nHeading 90\n0,2;1\n0,3;2\nHeading 180\n"
    "0,2;3\n0,3;4\n",
    "rao from Hydrostar": about(30, -5, 4) + about(58, -1, 4),
}


@pytest.mark.parametrize("name", TABLES)
def test_damaged_tables(tmp_path, name):
    path, kind = tmp_path / "table.csv", name.split()[0]

    def read(content):
        path.write_bytes(content)
        if kind == "scantlings":
            import_table(path)
            return
        with suppress(InputError):
            import_load_table(kind, path, SHIP.replace(ship=None))
        imported = import_load_table(kind, path, SHIP, TableOptions(answers=ANSWERS))
        imported.applied_to(SHIP.loads)
        assert "nan" not in glance_at(imported).summary

    read(TABLES[name].encode())
    fuzz(TABLES[name].encode(), damaged, read, 100)


def in_content(content, chance):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w") as new:
        new.writestr("content.xml", damaged(old.read("content.xml"), chance))
    return stream.getvalue()


def in_bytes(content, chance):
    changed, filled = bytearray(content), [at for at, byte in enumerate(content) if byte not in (0, 255)]
    for _ in range(chance.choice((1, 2, 8))):
        changed[min(chance.choice(filled) + chance.randrange(3), len(content) - 1)] = chance.choice(
            (0, 1, 127, 255)
        )
    return bytes(changed)


@pytest.mark.parametrize(("way", "damage"), [("ods", in_content), ("xls", in_bytes)])
def test_damaged_workbooks(way, damage):
    fuzz(saved(ROWS, way, merged=[(1, 2, 5, 5)], hidden=[3]), damage, sheets_of, 150)

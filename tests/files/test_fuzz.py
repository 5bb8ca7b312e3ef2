"""Seeded damage to good files: each gives a result or an InputError, and never another exception."""

import io
import json
import os
import random
import re
import zipfile

import pytest

from hullgui.files.project_file import dumps, loads
from hullgui.files.section_exchange import export_section, faults, import_section
from hullgui.runtime.errors import InputError
from tests.files.sections import drawn, everything

SCALE = int(os.environ.get("HULLGUI_FUZZ_SCALE", "1"))
WORDS = [
    *(
        b"",
        b"0",
        b"-1",
        b"1e308",
        b"1e-300",
        b"nan",
        b"inf",
        b"9" * 400,
        b"1,234",
        b"2.5",
        b"99999",
        b"null",
        b"true",
    ),
    *(
        b'"',
        b"[]",
        b"{}",
        b"\0",
        b"\xff\xfe",
        b"\n",
        b";",
        b"=1",
        b"plate",
        b"LINE",
        b"INSERT",
        "٣²".encode(),
        b"x" * 600,
    ),
]
VALUES = [None, True, "", "x", "\ud800", -1, 0, 1e308, 10**30, 0.5, 350, [], {}, [[]], [0, 0], {"kind": []}]


def damaged(content, chance):
    for _ in range(chance.choice((1, 1, 2, 4))):
        words = list(re.finditer(rb"[\w.-]+", content))
        lines = content.splitlines(keepends=True) or [b""]
        at, way = chance.randrange(len(lines)), chance.random()
        if way < 0.7 and words:
            word = chance.choice(words)
            new = chance.choice(WORDS) if way < 0.55 else chance.choice(words)[0]
            content = content[: word.start()] + new + content[word.end() :]
        elif way < 0.95:
            content = b"".join(lines[:at] + chance.choices(lines, k=chance.randrange(3)) + lines[at + 1 :])
        else:
            content = content[: chance.randrange(len(content) + 1)]
    return content


def in_entities(content, chance):
    start = content.index(b"ENTITIES") if chance.random() < 0.8 else 0
    end = content.rindex(b"OBJECTS") if b"OBJECTS" in content else len(content)
    return content[:start] + damaged(content[start:end], chance) + content[end:]


def in_archive(content, chance):
    if chance.random() < 0.2:
        return damaged(content, chance)
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w") as new:
        victim = chance.choice(old.namelist() + ["xl/worksheets/sheet1.xml"] * 20)
        for name in old.namelist():
            new.writestr(name, damaged(old.read(name), chance) if name == victim else old.read(name))
    return stream.getvalue()


def in_values(content, chance):
    data = holder = json.loads(content)
    while True:
        key = chance.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if not (holder[key] and isinstance(holder[key], dict | list)) or chance.random() < 0.1:
            holder[key] = chance.choice(VALUES)
            return json.dumps(data).encode()
        holder = holder[key]


def fuzz(content, damage, read, rounds):
    refused = 0
    for seed in range(rounds * SCALE):
        try:
            read(damage(content, random.Random(seed)))
        except InputError as error:
            assert error.cause
            refused += 1
        except Exception as error:
            raise AssertionError(f"seed {seed}") from error
    assert 0 < refused < rounds * SCALE


def importer(path):
    def read(content):
        path.write_bytes(content)
        imported = import_section(path)
        faults(imported)
        assert loads(dumps(imported.project)) == imported.project

    return read


@pytest.mark.parametrize("damage", [damaged, in_values])
def test_project_files(damage):
    def read(content):
        project = loads(content)
        assert loads(dumps(project)) == project

    fuzz(dumps(everything()), damage, read, 300)


@pytest.mark.parametrize(
    ("suffix", "damage", "rounds"),
    [("csv", damaged, 150), ("xlsx", in_archive, 50), ("dxf", in_entities, 60)],
)
def test_exported_files(tmp_path, suffix, damage, rounds):
    path = tmp_path / f"a.{suffix}"
    export_section(everything(), path)
    fuzz(path.read_bytes(), damage, importer(path), rounds)


def test_typed_tables(tmp_path):
    table = (
        b"y1;z1;y2;z2;t;profile;spacing;n;first\n0;0;5;0;20;HP 200x10;800;;\n5;0;5;4,5;12;FB 90x8;;3;100\n"
    )
    fuzz(table, damaged, importer(tmp_path / "a.csv"), 300)


def test_foreign_drawings(tmp_path):
    def draw(space):
        space.doc.blocks.new("b").add_arc((0, 0), 900, 0, 90)
        space.add_blockref(
            "b", (100, 0), {"xscale": 2, "rotation": 30, "column_count": 2, "column_spacing": 9}
        )
        space.add_lwpolyline([(0, 0, 0.4), (5000, 0, 0), (5000, 4000, 0)], "xyb", close=True)
        space.add_spline([(0, 0), (900, 500), (2000, 3000)])
        space.add_circle((0, 0), 3000)
        space.add_line((5000, 900), (4800, 900), {"layer": "stiffeners"})
        space.add_lwpolyline([(4000, 990), (5000, 990), (5000, 1002), (4000, 1002)], close=True)
        bar = [(5000, 1500), (4800, 1500), (4800, 1512), (5000, 1512)]
        space.add_polyline2d(bar, close=True, dxfattribs={"layer": "stiffeners"})
        space.add_line((4992, 2000), (5008, 2000))
        space.add_line((0, -900), (0, 5000), {"linetype": "CENTER"})
        space.doc.layout("Layout1").add_line((0, 0), (297, 0))

    path = drawn(tmp_path, draw)
    fuzz(path.read_bytes(), in_entities, importer(path), 60)

"""Tables rewritten at random as offices keep them give the same result, or a refusal that names the cell."""

import random
import re
from itertools import pairwise

import pytest

from hullgui.files.imported import Choices
from hullgui.files.loads.kinds import import_load_table
from hullgui.files.section_exchange import import_table
from hullgui.files.tables.questions import OpenQuestion
from tests.files.tables import SHIP, WORKBOOKS, saved, stiffeners_of
from tests.files.test_fuzz import SCALE

LENGTH = {"m": 1, "mm": 1000, "cm": 100}
SIZE = {"mm": 1, "cm": 0.1}
MASS = {"t": 1, "MT": 1, "tonnes": 1, "tons": 1, "kg": 1000, "kN": 9.80665}
STEELS = {235: "A,NV-NS,S235JR,Grade A,mild", 355: "AH36,NV-36,S355J2,LR AH36,GL-A36,KA36"}
PROFILES = (
    "400x12+150x20,T 12x400+20x150,T 400x12+150x20",
    "BP 200x10,Bulb flat 200x10,HP200x10",
    "F.B. 150x12,FB 12x150",
)


class Office:
    """One office's habits. With no seed, it writes the plain table. A heading marked ! is foreign."""

    def __init__(self, seed):
        self.chance, self.is_plain, self.is_foreign = random.Random(seed), seed is None, False

    def pick(self, choices):
        choices = choices.split(",") if isinstance(choices, str) else list(choices)
        return choices[0] if self.is_plain else self.chance.choice(choices)

    def does(self, share=0.35):
        return not self.is_plain and self.chance.random() < share

    def column(self, names, cells, units=None, repeats=False):
        name, unit = self.pick(names), self.pick(units) if units else ""
        if name.startswith("!") and self.does(0.7):
            name = names.split(",")[0]
        self.is_foreign |= name.startswith("!")
        scaled = [cell * units[unit] if units and cell != "" else cell for cell in cells]
        return {"name": name.lstrip("!"), "unit": unit, "cells": scaled, "repeats": repeats}

    def heading(self, columns):
        """A slash in a name is where it may break over two rows."""
        case, form = (
            self.pick([str, str.upper, str.title]),
            self.pick(["{} ({})", "{} [{}]", "{}, {}", "{} in {}"]),
        )
        has_units_row = self.does()
        names = [[case(part) for part in column["name"].split("/")] for column in columns]
        rows = [[" ".join(parts) for parts in names]]
        if self.does() and any(len(parts) > 1 for parts in names):
            rows = [[parts[0] for parts in names], ["".join(parts[1:]) for parts in names]]
        for index, column in enumerate(columns):
            row = rows[-1] if rows[-1][index] else rows[0]
            if column["unit"] and not has_units_row:
                row[index] = form.format(row[index], column["unit"])
        dash = self.pick(["", "-", "[-]"])
        return rows + ([[column["unit"] or dash for column in columns]] if has_units_row else [])

    def file(self, columns, closing=None):
        """`closing` holds the cells of a last row that is no data, by the columns' first positions."""
        way, count = self.pick((",", ";", "\t", *WORKBOOKS)), len(columns[0]["cells"])
        order = list(range(len(columns)))
        if self.does():
            columns = [*columns, self.column("Remarks,Rev.,Drawing", ["see dwg", *[""] * (count - 1)])]
            order.append(len(order))
        if self.does():
            order[1:] = self.chance.sample(order[1:], len(order) - 1)
        columns = [columns[index] for index in order]
        rows = [
            ["180 = head sea"],
            *([["Hull 712", "", "Rev. C"], []] if self.does() else []),
            *self.heading(columns),
        ]
        mark = self.pick(["", '"', "ditto", "-//-", *(["merge"] * 2 if way in WORKBOOKS else [])])
        merged, tops = {}, {}
        for at in range(count):
            if at and mark != "merge" and self.does(0.1):
                rows.append(self.pick([[], ["Port side"], ["# checked"]]))
            row = [column["cells"][at] for column in columns]
            for index, column in enumerate(columns):
                if mark and column["repeats"] and at and row[index] == column["cells"][at - 1] != "":
                    row[index] = "" if mark == "merge" else mark
                    merged[tops[index], index] = len(rows)
                else:
                    tops[index] = len(rows)
            rows.append(row)
        if closing and self.does():
            rows.append([closing.get(index, "") for index in order])
        spans = [(top, bottom, index, index) for (top, index), bottom in merged.items() if mark == "merge"]
        return saved(rows, way, spans)


def section(office, path):
    steels = {stress: office.pick(names) for stress, names in STEELS.items()}
    panels = [((0, 0, 8, 0), 16, 355, 800), ((8, 0, 8, 6), 14, 235, 750), ((8, 6, 0, 6), 14, 355, 800)]
    plates = []
    for ((y1, z1, y2, z2), thickness, stress, spacing), names in zip(panels, PROFILES, strict=True):
        seams, profile = office.pick([(0, 1), (0, 0.25, 1), (0, 0.3, 0.5, 1)]), office.pick(names)
        points = [(y1 + share * (y2 - y1), z1 + share * (z2 - z1)) for share in seams]
        plates += [(*a, *b, thickness, steels[stress], profile, spacing) for a, b in pairwise(points)]
    y1, z1, y2, z2, thickness, steel, profile, spacing = zip(*plates, strict=True)
    columns = [
        office.column("name,Strake,Plate/name,Item", [f"S{index}" for index in range(len(plates))]),
        office.column("y1,Start/y,y/from,Y1 from CL", y1, LENGTH),
        office.column("z1,Start/z,z/from,z1 above BL", z1, LENGTH, repeats=True),
        office.column("y2,End/y,y/to,y coord. end", y2, LENGTH),
        office.column("z2,End/z,z/to", z2, LENGTH, repeats=True),
        office.column(
            "thickness,Plate/thk.,Thickness/as built,Gross/thickness,tp", thickness, SIZE, repeats=True
        ),
        office.column("material,Plate/grade,Steel/quality,Mat.,!Acier", steel, repeats=True),
        office.column(
            "profile,Stiffener/size,Stiffener/type,Longitudinals,!Raidisseur", profile, repeats=True
        ),
        office.column("spacing,Stiff./spacing,Spacing of/longs,!Entraxe", spacing, SIZE, repeats=True),
    ]
    path.write_bytes(office.file(columns, {0: "Total steel"}))
    project = import_table(path, Choices(3000)).project
    plating = sum(
        p.line.length * p.thickness_mm * project.materials[p.material].yield_MPa
        for p in project.section.plates
    )
    return round(plating, 3), project.section.mirror, stiffeners_of(project)


def weights(office, path):
    origin, shift = office.pick([("", 0), (" from AP", 0), (" from midships", -60)])
    aft, fore, centre = (
        [x + shift for x in xs] for xs in ((0, 20, 20, 50), (120, 60, 60, 70), (54, 34, 45, 60))
    )
    columns = [
        office.column("name,Item,Description,Tank/name", ["Lightship", "Hold 1", "Deck cargo", "Fuel"]),
        office.column("aft,Aft/end,From,x/aft,Aft limit", aft, LENGTH, repeats=True),
        office.column("fore,Fwd/end,To,x/fwd,Forward limit", fore, LENGTH, repeats=True),
        mass := office.column("mass,Weight,Wt.", [4000, 5200, 700, 350], MASS),
        office.column(f"lcg{origin},L.C.G.{origin},Long./CG{origin},!Schwerpunkt", centre, LENGTH),
        office.column("z,VCG/above BL,KG,Vert./centre of gravity", [7, 6, 13, 1], LENGTH),
    ]
    total = {0: office.pick("Total,Displacement,Grand total,Total weights"), 3: sum(mass["cells"])}
    path.write_bytes(office.file(columns, total))
    blocks = import_load_table("weights", path, SHIP).weights
    return [(b.name, *(round(value, 3) for value in (b.aft_m, b.fore_m, b.mass_t, b.z_m))) for b in blocks]


def offsets(office, path):
    stations, heights, grid = (
        (0, 30, 60, 120),
        (0, 1.5, 6, 12),
        ((1, 2, 4, 5), (6, 7, 9, 9.5), (8, 9, 10, 10), (0, 1, 2, 3)),
    )
    shift = office.pick([0, -60])
    if office.does(0.5):
        points = [
            (x + shift, y, z)
            for x, row in zip(stations, grid, strict=True)
            for y, z in zip(row, heights, strict=True)
        ]
        x, y, z = zip(*points, strict=True)
        columns = [
            office.column("x,Distance,Long./position", x, LENGTH, repeats=True),
            office.column("y,Half/breadth,Half-beam,Offset/from CL", y, LENGTH),
            office.column("z,Height/above BL,Waterline/height", z, LENGTH),
        ]
        path.write_bytes(office.file(columns))
    else:
        form, scale = office.pick("{:g},WL {:g},{:g} WL,{:g} m WL,z={:g}"), office.pick([1, 1000])
        across = [
            office.pick(["BL", form.format(0)]),
            *map(form.format, heights[1:3]),
            office.pick(["Deck", "12"]),
        ]
        down = office.pick(
            [[x + shift for x in stations], ["AP", "St 5", "St 10", "St 20 (FP)"], ["0", "2½", "5", "10"]]
        )
        rows = [
            ["Station", *across],
            *([x, *(y * scale for y in row)] for x, row in zip(down, grid, strict=True)),
        ]
        if office.does():
            rows = [["WL", *down], *map(list, list(zip(*rows, strict=True))[1:])]
        path.write_bytes(saved([["Half-breadths"], *rows], office.pick((",", ";", *WORKBOOKS))))
    return import_load_table("offsets", path, SHIP).offsets


def raos(office, path):
    columns = [
        office.column("frequency,Wave/freq.,Omega,Circular/frequency", [0.2, 0.5, 0.8] * 2, {"rad/s": 1}),
        office.column(
            "heading,Heading/angle,Wave/direction,Wave dir.,!Kurs",
            [90] * 3 + [180] * 3,
            {"deg": 1},
            repeats=True,
        ),
        office.column(
            "speed,Ship/speed,Forward speed,!Speed through water",
            [5] * 6,
            {"kn": 1, "knots": 1},
            repeats=True,
        ),
        office.column(
            "vertical,VBM/amplitude,Vertical bending moment/RAO,My",
            [1, 20, 3, 4, 50, 6],
            {"MNm/m": 1, "kN.m/m": 1000},
        ),
    ]
    path.write_bytes(office.file(columns))
    return import_load_table("rao", path, SHIP).raos


@pytest.mark.parametrize("table", [section, weights, offsets, raos])
def test_a_rewritten_table_reads_the_same_or_asks(tmp_path, table):
    path = tmp_path / "table"
    expected = table(Office(None), path)
    for seed in range(60 * SCALE):
        office = Office(seed)
        try:
            assert table(office, path) == expected, f"seed {seed}"
        except OpenQuestion as question:
            assert office.is_foreign, f"seed {seed}"
            assert re.search(r"row \d+, column [A-Z]", question.place), f"seed {seed}"
        except Exception as error:
            raise AssertionError(f"seed {seed}") from error

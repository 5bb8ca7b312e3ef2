"""What a midship drawing labels, and with which words. Sizes are as built, in millimetres."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple

from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import PlacedStiffener, Strake, strakes
from hullgui.model.project import Structure

LabelKind = Literal["thickness", "steel", "profile"]
LABEL_KINDS: tuple[LabelKind, ...] = ("thickness", "steel", "profile")

_LONGEST_NAME = 16
_IN_LINE = math.cos(math.radians(10))
"""Two plates that meet at a smaller angle than this are joined by a seam, and not at a corner."""


class Labelled(NamedTuple):
    """A run of like plating, or a row of stiffeners."""

    text: str
    plates: tuple[int, ...]
    """The indices of its plates, or of the plate that the row stands on."""
    line: MidLine | None = None
    """Of plating, on the port half of a mirrored section."""
    bars: tuple[PlacedStiffener, ...] = ()
    """Of a row, likewise."""
    thickness_m: float = 0.0

    @property
    def extent_m(self) -> float:
        if self.line:
            return self.line.length
        return len(self.bars) * max(self.bars[0].row.spacing_mm, self.bars[0].scantling.height) / 1000

    @property
    def middle(self) -> Vector:
        return self.line.point(self.line.length / 2) if self.line else self.bars[len(self.bars) // 2].root


class Seam(NamedTuple):
    """Where the label of the plating changes along a line."""

    point: Vector
    normal: Vector


def plating_runs(structure: Structure, kinds: Collection[LabelKind]) -> tuple[list[Labelled], list[Seam]]:
    """Join straight plates that continue one another and read alike, and find the seams between the rest."""
    laid = [strake for strake in strakes(structure) if not strake.mirrored]
    texts = [_plate_text(strake, kinds) for strake in laid]
    run_of = {index: [index] for index, text in enumerate(texts) if text}
    seams = []
    for first, second, seam in _butts(laid) if run_of else ():
        if texts[first] != texts[second]:
            seams.append(seam)
        elif run_of[first] is not run_of[second] and _are_collinear(laid[first].line, laid[second].line):
            longer, shorter = sorted((run_of[first], run_of[second]), key=len, reverse=True)
            longer += shorter
            run_of |= dict.fromkeys(shorter, longer)
    runs = [
        Labelled(
            texts[index],
            tuple(sorted({laid[each].plate_index for each in run})),
            _joined([laid[each].line for each in run]),
            thickness_m=max(laid[each].thickness_mm for each in run) / 1000,
        )
        for index, run in run_of.items()
        if index == run[0]
    ]
    return runs, seams


def stiffener_rows(structure: Structure, kinds: Collection[LabelKind]) -> list[Labelled]:
    """Each row with its count, profile and spacing, and its steel where that is not its plate's."""
    if "profile" not in kinds:
        return []
    rows: dict[tuple[int, int], list[PlacedStiffener]] = defaultdict(list)
    for strake in strakes(structure):
        for bar in () if strake.mirrored else strake.stiffeners:
            rows[bar.plate_index, bar.row_index].append(bar)
    found = []
    for (index, _), bars in rows.items():
        row = bars[0].row
        text = structure.profiles[row.profile].label().replace("x", "×").replace("+", " + ")
        if "steel" in kinds and row.material != structure.section.plates[index].material:
            text = _with_steel(text, _short(row.material))
        if len(bars) > 1:
            text = f"{len(bars)} × {text} @ {row.spacing_mm:.0f}"
        found.append(Labelled(text, (index,), bars=tuple(bars)))
    return found


def _plate_text(strake: Strake, kinds: Collection[LabelKind]) -> str:
    thickness = f"{round(strake.plate.thickness_mm, 2):g}" if "thickness" in kinds else ""
    steel = _short(strake.plate.material) if "steel" in kinds else ""
    return _with_steel(thickness, steel)


def _with_steel(text: str, steel: str) -> str:
    """A steel may be named by its yield stress, and "8 235" would read as one number."""
    return f"{text} ({steel})" if text and steel[:1].isdigit() else f"{text} {steel}".strip()


def _short(name: str) -> str:
    """On one line. A long name loses its middle, because grades often differ only at the end."""
    name, half = " ".join(name.split()) or "?", _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"


def _butts(laid: Sequence[Strake]) -> Iterator[tuple[int, int, Seam]]:
    """Each pair of strakes that meet end to end without a corner."""
    ends: dict[Vector, list[tuple[int, Vector]]] = defaultdict(list)
    for index, strake in enumerate(laid):
        line = strake.line
        for (y, z), distance, sign in ((line.start, 0.0, 1), (line.end, line.length, -1)):
            ny, nz = line.left_normal(distance)
            met = ends[round(y, 3), round(z, 3)]
            for other, (oy, oz) in met:
                if -sign * (ny * oy + nz * oz) > _IN_LINE:
                    yield other, index, Seam((y, z), (ny, nz))
            met.append((index, (sign * ny, sign * nz)))


def _are_collinear(first: MidLine, second: MidLine) -> bool:
    return (
        not (first.arc_deg or second.arc_deg) and abs(math.sin(first.heading(0) - second.heading(0))) < 1e-4
    )


def _joined(lines: Sequence[MidLine]) -> MidLine:
    """Collinear lines as one."""
    if len(lines) == 1:
        return lines[0]
    ny, nz = lines[0].left_normal(0)
    ends = sorted(
        (end for line in lines for end in (line.start, line.end)), key=lambda end: end[0] * nz - end[1] * ny
    )
    return MidLine(ends[0], ends[-1])
